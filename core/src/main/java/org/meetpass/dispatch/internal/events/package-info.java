/** The event loop, which runs D1 to D4. */
@NullMarked
package org.meetpass.dispatch.internal.events;

import org.jspecify.annotations.NullMarked;
