/** OuDia and OuDiaSecond files. Not part of the API. */
@NullMarked
package org.meetpass.formats.internal.oudia;

import org.jspecify.annotations.NullMarked;
