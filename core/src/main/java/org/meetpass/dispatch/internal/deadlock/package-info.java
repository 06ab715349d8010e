/** The deadlock test, D5. It reads only the track model, and uses times only to choose what to try first. */
@NullMarked
package org.meetpass.dispatch.internal.deadlock;

import org.jspecify.annotations.NullMarked;
