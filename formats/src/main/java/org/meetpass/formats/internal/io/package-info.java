/** Text decoding, safe writing, JSON and input errors. Not part of the API. */
@NullMarked
package org.meetpass.formats.internal.io;

import org.jspecify.annotations.NullMarked;
