/** The search for the least cost on a track model. Not part of the API. */
@NullMarked
package org.meetpass.optimize.internal;

import org.jspecify.annotations.NullMarked;
