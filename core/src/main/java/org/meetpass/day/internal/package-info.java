/** The one replanner: what has happened by now, and the timetable from there. Not part of the API. */
@NullMarked
package org.meetpass.day.internal;

import org.jspecify.annotations.NullMarked;
