/** What the dispatcher and the optimiser share: earliest times, conflicts, paths among other trains, and where to wait. */
@NullMarked
package org.meetpass.track.internal.solving;

import org.jspecify.annotations.NullMarked;
