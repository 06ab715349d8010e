package org.meetpass.reports.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.meetpass.explain.Meet;
import org.meetpass.formats.internal.io.OutputFiles;
import org.meetpass.formats.internal.plan.PlanWriter;
import org.meetpass.formats.internal.plan.TimetableData;
import org.meetpass.formats.internal.table.Row;
import org.meetpass.formats.internal.table.WorkbookWriter;
import org.meetpass.plan.Timetable;

/** A timetable as a workbook: a grid for each line and direction, the meets, and the plain rows that can be read back. */
public final class TimetableWorkbook {
    private TimetableWorkbook() {}

    public static OutputFiles.Content write(Timetable timetable) {
        List<WorkbookWriter.Tab> tabs = new ArrayList<>();
        Workings workings = new Workings(timetable);
        Grid.of(timetable, workings).forEach(grid -> tabs.add(tab(grid)));
        List<List<Object>> meets =
                new ArrayList<>(List.of(List.of("Station", "Time", "Kind", "First train", "Second train")));
        for (Meet meet : workings.meets()) {
            meets.add(List.of(
                    timetable.plan().stations().get(meet.station()).name(),
                    new WorkbookWriter.Time(meet.time(), true, false),
                    meet.isOvertake() ? "overtake" : "meet",
                    meet.first().name(),
                    meet.second().name()));
        }
        tabs.add(new WorkbookWriter.Tab("Meets", 1, meets));
        tabs.add(PlanWriter.tab("Timetable", TimetableData.rows(timetable)));
        return WorkbookWriter.write(tabs);
    }

    private static WorkbookWriter.Tab tab(Grid grid) {
        boolean seconds = grid.needsSeconds();
        List<Object> header = new ArrayList<>(List.of("Station", ""));
        grid.columns().forEach(column -> header.add(column.name()));
        List<List<Object>> rows = new ArrayList<>(List.of(header));
        for (Grid.Row line : grid.rows()) {
            List<Object> row = new ArrayList<>(List.of(grid.label(line), Row.spell(line.kind())));
            grid.columns()
                    .forEach(column -> row.add(grid.entry(line, column)
                            .<Object>map(entry -> entry.name().isEmpty()
                                    ? new WorkbookWriter.Time(entry.time(), seconds, entry.held())
                                    : entry.name())
                            .orElse("")));
            rows.add(row);
        }
        return new WorkbookWriter.Tab((grid.timetable().plan().isOneDay() ? "What if - " : "") + grid.name(), 2, rows);
    }
}
