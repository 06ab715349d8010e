package org.meetpass.reports.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.meetpass.explain.Meet;
import org.meetpass.explain.internal.TrackAllocation;
import org.meetpass.formats.internal.io.OutputFiles;
import org.meetpass.formats.internal.plan.PlanWriter;
import org.meetpass.formats.internal.plan.TimetableData;
import org.meetpass.formats.internal.plan.TimetableReader;
import org.meetpass.formats.internal.table.Row;
import org.meetpass.formats.internal.table.WorkbookWriter;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;

/** A timetable as a workbook: a grid for each line and direction, the meets, and the plain rows that can be read back. */
public final class TimetableWorkbook {
    private TimetableWorkbook() {}

    /** The grids and the meets have all the days. The plain rows have a sheet for each. */
    public static OutputFiles.Content write(List<Timetable> timetables) {
        List<WorkbookWriter.Tab> tabs = new ArrayList<>();
        List<Workings> days = timetables.stream()
                .map(TrackAllocation::withAllTracks)
                .map(Workings::new)
                .toList();
        Footnotes footnotes = new Footnotes();
        Grid.of(days).forEach(grid -> tabs.add(tab(grid, footnotes)));
        tabs.add(meets(days));
        for (Timetable day : timetables) {
            tabs.add(PlanWriter.tab(
                    TimetableReader.sheetFor(timetables.size() > 1 ? day.plan().chosenDay() : ""),
                    TimetableData.rows(day)));
        }
        return WorkbookWriter.write(tabs);
    }

    private static WorkbookWriter.Tab meets(List<Workings> days) {
        boolean named = !days.get(0).timetable().plan().days().isEmpty();
        List<List<Object>> rows =
                new ArrayList<>(List.of(List.of("Station", "Time", "Kind", "First train", "Second train", "Days")));
        for (Workings day : days) {
            Plan plan = day.timetable().plan();
            String when = Workings.days(plan);
            for (Meet meet : day.meets()) {
                rows.add(List.of(
                        plan.stations().get(meet.station()).name(),
                        new WorkbookWriter.Time(meet.time(), true, false),
                        meet.isOvertake() ? "overtake" : "meet",
                        meet.first().name(),
                        meet.second().name(),
                        when));
            }
        }
        rows.replaceAll(row -> named ? row : row.subList(0, row.size() - 1));
        return new WorkbookWriter.Tab("Meets", 1, rows);
    }

    private static WorkbookWriter.Tab tab(Grid grid, Footnotes footnotes) {
        boolean seconds = grid.showsSeconds();
        List<Object> header = new ArrayList<>(List.of("Station", ""));
        grid.columns().forEach(column -> header.add(column.name()));
        List<List<Object>> rows = new ArrayList<>(List.of(header));
        for (Grid.Row line : grid.rowsInFull()) {
            List<Object> row = new ArrayList<>(List.of(grid.label(line), Row.spell(line.kind())));
            for (GridColumn column : grid.columns()) {
                row.add(grid.entry(line, column)
                        .<Object>map(entry -> line.kind() == Grid.Kind.NOTES
                                ? footnotes.mark(entry.name())
                                : entry.name().isEmpty()
                                        ? time(
                                                entry,
                                                seconds ? "" : grid.text(entry, false),
                                                footnotes.mark(grid.note(line, column)))
                                        : entry.name())
                        .orElse(""));
            }
            rows.add(row);
        }
        rows.add(List.of(""));
        rows.add(List.of("Italics: no stop. Bold: after a wait. ×: meets or overtakes here."));
        footnotes.take().forEach(note -> rows.add(List.of(note)));
        return new WorkbookWriter.Tab((grid.plan().isOneDay() ? "What if - " : "") + grid.name(), 2, rows);
    }

    /** {@code printed} is the time to the minute, with any fraction; or empty, for one with seconds. */
    private static WorkbookWriter.Time time(Grid.Entry entry, String printed, String note) {
        return new WorkbookWriter.Time(
                entry.time(),
                printed.isEmpty(),
                entry.held(),
                entry.passes(),
                printed.replaceAll("[\\d:]", "") + (entry.crosses() ? "×" : "") + (note.isEmpty() ? "" : " " + note));
    }
}
