/** Which track of a station each train uses. */
@NullMarked
package org.meetpass.explain.internal;

import org.jspecify.annotations.NullMarked;
