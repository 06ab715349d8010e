package org.meetpass.reports.internal.sheets;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meetpass.formats.internal.io.Xml;
import org.meetpass.formats.internal.table.Row;
import org.meetpass.plan.Line;
import org.meetpass.plan.Plan;
import org.meetpass.plan.internal.days.Season;
import org.meetpass.reports.internal.text.Footnotes;
import org.meetpass.reports.internal.text.Grid;
import org.meetpass.reports.internal.text.GridColumn;
import org.meetpass.reports.internal.text.Workings;

/** The working timetable: every train of every day, with all its times. */
final class GridSheets {
    private static final int TRAINS_ACROSS = 12;
    private static final int WIDE_TRAINS_ACROSS = 9;
    private static final int LONGEST_NARROW_NAME = 9;

    private GridSheets() {}

    static void print(List<Workings> days, Paper paper) {
        Footnotes footnotes = new Footnotes();
        for (Grid grid : Grid.of(days)) {
            boolean wide = grid.needsSeconds()
                    || grid.columns().stream().anyMatch(column -> column.name().length() > LONGEST_NARROW_NAME);
            grid.pages(paper.across(wide ? WIDE_TRAINS_ACROSS : TRAINS_ACROSS))
                    .forEach(page -> paper.sheet(List.of(table(page, footnotes, days)), ""));
        }
    }

    private static Table table(Grid grid, Footnotes footnotes, List<Workings> days) {
        List<Table.Line> lines = new ArrayList<>();
        for (Grid.Row row : grid.rowsInFull()) {
            List<String> cells = new ArrayList<>(List.of(Row.spell(row.kind())));
            grid.columns()
                    .forEach(column -> cells.add(grid.entry(row, column)
                            .map(entry -> cell(grid, row, column, entry, footnotes))
                            .orElse("")));
            lines.add(new Table.Line(
                    grid.label(row),
                    switch (row.kind()) {
                        case ARR, DEP -> "";
                        case TRACK -> "track";
                        default -> "about";
                    },
                    cells));
        }
        return new Table(
                "grid",
                grid.title(),
                "Italics in brackets: no stop. Bold: after a wait. ×: meets or overtakes here"
                        + (days.size() > 1 ? ", on some or all of its days." : "."),
                Stream.concat(Stream.of("", ""), grid.columns().stream().map(GridColumn::name))
                        .toList(),
                lines,
                Stream.concat(closures(grid, days), footnotes.take().stream()).toList());
    }

    private static Stream<String> closures(Grid grid, List<Workings> days) {
        Line line = grid.line();
        Season season = grid.season();
        Map<String, Long> notes = new LinkedHashMap<>();
        for (Workings day : days) {
            Plan plan = day.timetable().plan();
            new ClosureNotes(plan)
                    .of(
                            section -> section >= line.first() && section < line.last(),
                            site -> IntStream.rangeClosed(line.first(), line.last())
                                    .anyMatch(row -> plan.stationOf(row) == site))
                    .forEach(note -> notes.merge(note, season.daysOf(plan), (one, other) -> one | other));
        }
        return notes.entrySet().stream()
                .map(note -> (days.size() > 1 ? season.label(note.getValue()) + ": " : "") + note.getKey());
    }

    private static String cell(Grid grid, Grid.Row row, GridColumn column, Grid.Entry entry, Footnotes footnotes) {
        if (row.kind() == Grid.Kind.NOTES) {
            return Paper.bold(footnotes.mark(entry.name()));
        }
        String text = grid.text(entry, false);
        String mark = footnotes.mark(grid.note(row, column));
        return (entry.passes() ? "<i>(" + text + ")</i>" : entry.held() ? Paper.bold(text) : Xml.escape(text))
                + (entry.crosses() ? "×" : "")
                + (mark.isEmpty() ? "" : "<sup>" + mark + "</sup>");
    }
}
