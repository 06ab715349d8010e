/** Runs trains by the dispatching rules. */
@NullMarked
package org.meetpass.dispatch;

import org.jspecify.annotations.NullMarked;
