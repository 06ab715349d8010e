/** Rows and cells, from CSV files or a workbook. Not part of the API. */
@NullMarked
package org.meetpass.formats.internal.table;

import org.jspecify.annotations.NullMarked;
