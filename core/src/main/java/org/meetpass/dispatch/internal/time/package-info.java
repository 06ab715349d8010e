/** Exact time, and what is due when. */
@NullMarked
package org.meetpass.dispatch.internal.time;

import org.jspecify.annotations.NullMarked;
