/** The track model: the one place where a plan's rules become constraints. Not part of the API. */
@NullMarked
package org.meetpass.internal.track;

import org.jspecify.annotations.NullMarked;
