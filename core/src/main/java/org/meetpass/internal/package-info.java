/** Helpers shared between Meetpass packages. Not part of the API. */
@NullMarked
package org.meetpass.internal;

import org.jspecify.annotations.NullMarked;
