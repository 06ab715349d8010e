/** Dispatches many days with random delays, to see how far lateness spreads. */
@NullMarked
package org.meetpass.stress;

import org.jspecify.annotations.NullMarked;
