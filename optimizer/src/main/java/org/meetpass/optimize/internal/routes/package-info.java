/** The search among trains that choose their routes. */
@NullMarked
package org.meetpass.optimize.internal.routes;

import org.jspecify.annotations.NullMarked;
