/** jTrainGraph and FPLedit files. Not part of the API. */
@NullMarked
package org.meetpass.formats.internal.fpl;

import org.jspecify.annotations.NullMarked;
