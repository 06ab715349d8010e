package org.meetpass.formats.internal.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.formats.internal.table.Schema;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.formats.internal.table.Table;
import org.meetpass.internal.Midnight;
import org.meetpass.internal.Words;
import org.meetpass.plan.Times;
import org.meetpass.plan.Train;

/** Moves a train in time by editing its cells: its departure, and with it every other clock time that it has. */
public final class Retiming {

    private Retiming() {}

    /** The sheets with this train, and all its repeats, so many seconds later; but not before midnight. */
    public static Map<String, Sheet> move(Map<String, Sheet> sheets, Train train, long seconds) {
        long shift = Math.max(seconds, -train.departure());
        Map<String, Sheet> moved = new LinkedHashMap<>(sheets);
        moved.computeIfPresent("trains", (name, sheet) -> move(sheet, PlanTables.TRAINS, "name", train, shift));
        moved.computeIfPresent("stops", (name, sheet) -> move(sheet, PlanTables.STOPS, "train", train, shift));
        return moved;
    }

    private static Sheet move(Sheet sheet, Schema schema, String nameColumn, Train train, long shift) {
        int at = Table.headerIndex(sheet, schema);
        if (at < 0) {
            return sheet;
        }
        List<String> header =
                sheet.lines().get(at).cells().stream().map(Cells::keyword).toList();
        List<Sheet.Line> lines = new ArrayList<>(sheet.lines());
        for (int row = at + 1; row < lines.size(); row++) {
            Sheet.Line line = lines.get(row);
            if (Cells.tidy(line.cell(header.indexOf(nameColumn))).equals(train.name())) {
                lines.set(
                        row,
                        new Sheet.Line(
                                line.number(),
                                IntStream.range(0, line.cells().size())
                                        .mapToObj(column -> column < header.size()
                                                        && PlanTables.CLOCK_COLUMNS.contains(header.get(column))
                                                ? shifted(line.cell(column), train, shift)
                                                : line.cell(column))
                                        .toList()));
            }
        }
        return new Sheet(sheet.source(), sheet.delimiter(), lines);
    }

    private static String shifted(String cell, Train train, long shift) {
        String text = Cells.tidy(cell);
        return text.isEmpty()
                ? cell
                : Words.clock(Math.max(0, Midnight.near(Times.clock(text), train.departure()) + shift));
    }
}
