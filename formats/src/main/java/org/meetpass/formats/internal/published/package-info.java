/** Turns a timetable in any other format into a plan. Not part of the API. */
@NullMarked
package org.meetpass.formats.internal.published;

import org.jspecify.annotations.NullMarked;
