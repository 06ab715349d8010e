/** The track model, and its compiler: the one place where a plan's rules become constraints. Not part of the API. */
@NullMarked
package org.meetpass.track.internal;

import org.jspecify.annotations.NullMarked;
