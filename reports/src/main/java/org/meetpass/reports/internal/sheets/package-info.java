/** Sheets to print and hand out. */
@NullMarked
package org.meetpass.reports.internal.sheets;

import org.jspecify.annotations.NullMarked;
