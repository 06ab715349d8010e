/** Workbooks in .xlsx and .ods: read as they show, and edited in place. */
@NullMarked
package org.meetpass.formats.internal.workbook;

import org.jspecify.annotations.NullMarked;
