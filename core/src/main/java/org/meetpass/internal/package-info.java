/** Names, clock times and numbers as people write them. Not part of the API. */
@NullMarked
package org.meetpass.internal;

import org.jspecify.annotations.NullMarked;
