package org.meetpass.reports;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.plan.Timetable;
import org.meetpass.reports.internal.sheets.PrintedSheets;
import org.meetpass.reports.internal.text.TimetableWorkbook;
import org.meetpass.reports.internal.text.Workings;

/** The sheets to hand out, for one or more days of a plan. Immutable. */
public final class Sheets {
    /** The size of a page. */
    public enum PaperSize {
        A4,
        A5,
        LETTER
    }

    private final List<Timetable> days;
    private final List<String> kinds;
    private final PaperSize paper;
    private final boolean apart;

    private Sheets(List<Timetable> days, List<String> kinds, PaperSize paper, boolean apart) {
        this.days = days;
        this.kinds = kinds;
        this.paper = paper;
        this.apart = apart;
    }

    /**
     * The grids, and a sheet for each driver, vehicle and station, on A4.
     *
     * @param days a timetable for each of some {@linkplain Plan#dayGroups groups of days} of one plan
     * @throws IllegalArgumentException if there is none, or two are for one day
     */
    public static Sheets of(List<Timetable> days) {
        long groups = days.stream()
                .map(Timetable::plan)
                .map(Workings::days)
                .distinct()
                .count();
        if (days.isEmpty() || groups < days.size()) {
            throw new IllegalArgumentException("give one timetable for each day that differs from the others");
        }
        return new Sheets(List.copyOf(days), PrintedSheets.USUAL, PaperSize.A4, false);
    }

    /**
     * Chooses among {@code grid}, {@code drivers}, {@code vehicles}, {@code stations}, {@code public}, {@code duties}, {@code start} and {@code orders}.
     *
     * @throws IllegalArgumentException if one is none of those
     */
    public Sheets withKinds(List<String> typed) {
        List<String> chosen = typed.stream()
                .map(kind -> kind.strip().toLowerCase(Locale.ROOT))
                .toList();
        for (String kind : chosen.isEmpty() ? List.of("") : chosen) {
            if (!PrintedSheets.KINDS.contains(kind)) {
                throw new IllegalArgumentException(
                        "there are no sheets '" + kind + "'; choose from " + String.join(", ", PrintedSheets.KINDS));
            }
        }
        return new Sheets(days, chosen, paper, apart);
    }

    public Sheets withPaper(PaperSize size) {
        return new Sheets(days, kinds, size, apart);
    }

    /** Says whether each card, and each station's sheet, has a page of its own. */
    public Sheets withApart(boolean ownPages) {
        return new Sheets(days, kinds, paper, ownPages);
    }

    /** One page to print. */
    public String html() {
        return PrintedSheets.of(days, kinds, paper.name().toLowerCase(Locale.ROOT), apart);
    }

    /** Writes an .xlsx workbook with the grids, the meets, and rows that can be read back. The stream is left open. */
    public void writeWorkbook(OutputStream out) throws IOException {
        try {
            TimetableWorkbook.write(days).writeTo(out);
        } catch (InputException e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
