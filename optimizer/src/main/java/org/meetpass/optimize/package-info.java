/** Chooses the order of trains, and so every meet and overtake, for the least cost. */
@NullMarked
package org.meetpass.optimize;

import org.jspecify.annotations.NullMarked;
