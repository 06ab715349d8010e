/** Plans and timetables as tables. Not part of the API. */
@NullMarked
package org.meetpass.formats.internal.plan;

import org.jspecify.annotations.NullMarked;
