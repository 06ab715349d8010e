/** The deadlock test, D5. It knows the track model, and nothing of time. */
@NullMarked
package org.meetpass.dispatch.internal.deadlock;

import org.jspecify.annotations.NullMarked;
