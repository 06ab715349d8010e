/** Tests a timetable against the safety rules. Shares no logic with what makes timetables. */
@NullMarked
package org.meetpass.check;

import org.jspecify.annotations.NullMarked;
