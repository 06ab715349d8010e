/** Timetables that people have typed into a spreadsheet, in the layouts that they use. */
@NullMarked
package org.meetpass.formats.internal.spreadsheet;

import org.jspecify.annotations.NullMarked;
