package org.meetpass.plan;

/** Something wrong or doubtful in one cell of a plan. */
public final class Problem {
    private final String table;
    private final int row;
    private final String column;
    private final String message;

    public Problem(String table, int row, String column, String message) {
        this.table = table;
        this.row = row;
        this.column = column;
        this.message = message;
    }

    /** The table's name in the plan format, such as {@code stations}. */
    public String table() {
        return table;
    }

    /** The position in that table's list, from 0; or -1 where no one row is at fault. */
    public int row() {
        return row;
    }

    /** The column's or the setting's name in the plan format, or the empty string. */
    public String column() {
        return column;
    }

    /** What is wrong, and the likely cure. */
    public String message() {
        return message;
    }

    @Override
    public String toString() {
        return table + (row < 0 ? "" : "[" + row + "]") + (column.isEmpty() ? "" : "." + column) + ": " + message;
    }
}
