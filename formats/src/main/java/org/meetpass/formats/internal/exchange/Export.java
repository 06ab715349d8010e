package org.meetpass.formats.internal.exchange;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Map;
import org.meetpass.formats.internal.gtfs.GtfsWriter;
import org.meetpass.formats.internal.io.OutputFiles;
import org.meetpass.formats.internal.report.PrintedSheets;
import org.meetpass.formats.internal.report.TimetableWorkbook;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.plan.Timetable;

/** The files that {@code export} writes, each named for its ending. */
public enum Export {
    XLSX,
    ZIP,
    HTML;

    public OutputFiles.Content of(Timetable timetable, Map<String, Sheet> sheets) {
        return switch (this) {
            case HTML -> OutputFiles.Content.of(PrintedSheets.of(timetable));
            case XLSX -> TimetableWorkbook.write(timetable);
            case ZIP -> GtfsWriter.write(timetable, sheets, LocalDate.now(ZoneId.systemDefault()));
        };
    }
}
