/** Reads and writes the files of Meetpass. */
@NullMarked
package org.meetpass.formats;

import org.jspecify.annotations.NullMarked;
