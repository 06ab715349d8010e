/** A picture as plain shapes, and that as SVG, PNG and PDF. Not part of the API. */
@NullMarked
package org.meetpass.reports.internal.drawing;

import org.jspecify.annotations.NullMarked;
