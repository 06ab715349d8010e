/** The railway as a map, and the way that each train takes over it. */
@NullMarked
package org.meetpass.plan.internal.routing;

import org.jspecify.annotations.NullMarked;
