/** A timetable as another format gives it, and the choice of its line. Not part of the API. */
@NullMarked
package org.meetpass.formats.internal.published;

import org.jspecify.annotations.NullMarked;
