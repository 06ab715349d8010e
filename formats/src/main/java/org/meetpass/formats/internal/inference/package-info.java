/** Makes a plan from a published timetable: the times that it leaves out, and the track that it must have had. */
@NullMarked
package org.meetpass.formats.internal.inference;

import org.jspecify.annotations.NullMarked;
