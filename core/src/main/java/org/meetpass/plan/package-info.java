/** A line, the trains wished on it, and timetables for them. All times are whole seconds. */
@NullMarked
package org.meetpass.plan;

import org.jspecify.annotations.NullMarked;
