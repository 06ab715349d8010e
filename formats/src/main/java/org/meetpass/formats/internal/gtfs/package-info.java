/** GTFS Schedule feeds. Not part of the API. */
@NullMarked
package org.meetpass.formats.internal.gtfs;

import org.jspecify.annotations.NullMarked;
