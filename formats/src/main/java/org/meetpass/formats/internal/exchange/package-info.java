/** Picks the format for an import. Not part of the API. */
@NullMarked
package org.meetpass.formats.internal.exchange;

import org.jspecify.annotations.NullMarked;
