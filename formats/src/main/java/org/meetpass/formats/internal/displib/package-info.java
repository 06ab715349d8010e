/** DISPLIB, the public benchmark of train dispatching: its problems and solutions. */
@NullMarked
package org.meetpass.formats.internal.displib;

import org.jspecify.annotations.NullMarked;
