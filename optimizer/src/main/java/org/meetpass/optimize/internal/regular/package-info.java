/** The search among clock-face timetables. */
@NullMarked
package org.meetpass.optimize.internal.regular;

import org.jspecify.annotations.NullMarked;
