/** The input of the contest problem. Not part of the API. */
@NullMarked
package org.meetpass.formats.internal.contest;

import org.jspecify.annotations.NullMarked;
