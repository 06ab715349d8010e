/** Paths for some trains among others whose times are settled. */
@NullMarked
package org.meetpass.dispatch.internal.paths;

import org.jspecify.annotations.NullMarked;
