/** The time-distance graph. Not part of the API. */
@NullMarked
package org.meetpass.reports.internal.graph;

import org.jspecify.annotations.NullMarked;
