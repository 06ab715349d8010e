package org.meetpass.formats.internal.workbook;

/** A range of merged cells. Rows and columns count from 0, and the last are included. */
record Merge(int firstRow, int lastRow, int firstColumn, int lastColumn) {
    int height() {
        return lastRow - firstRow + 1;
    }

    int width() {
        return lastColumn - firstColumn + 1;
    }
}
