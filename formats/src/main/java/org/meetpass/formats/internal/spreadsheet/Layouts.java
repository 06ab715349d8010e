package org.meetpass.formats.internal.spreadsheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.published.ImportOptions;
import org.meetpass.formats.internal.published.ImportReport;

/** Tries each way in which a sheet may be laid out. Where none passes its {@link TriedLayout}, or two do, it asks. */
final class Layouts {
    /** Stations are taken to be nearer each other in time than trains, if they are by this factor. */
    private static final int CLEARLY_NEARER = 3;

    private static final String SAY_WHICH =
            "; if it has a row for each call, say what each column holds with --columns, such as train,station,-,arrival,departure; if it is a grid, give --read-as stations-down or stations-across";

    private Layouts() {}

    /** Whether a page has anything that looks like trains. */
    static boolean looksLikeOne(Page page) {
        return !ListReader.read(page).isEmpty()
                || !grids(page, false).isEmpty()
                || !grids(page, true).isEmpty();
    }

    static List<PrintedTable> read(List<Page> all, ImportOptions choice, Set<ReadAs> readings, ImportReport report) {
        // A list of calls has every time exactly, so the grids that an export has beside it are not needed.
        List<Page> exported = all.stream()
                .filter(page -> page.name.matches("(?i)timetable( .+)?")
                        && !ListReader.read(page).isEmpty())
                .toList();
        List<PrintedTable> blocks = new ArrayList<>();
        List<InputException> refusals = new ArrayList<>();
        for (Page page : exported.isEmpty() ? all : exported) {
            List<TriedLayout> tried = tried(page, choice, readings);
            List<TriedLayout> passed =
                    tried.stream().filter(account -> account.fault().isEmpty()).toList();
            if (passed.isEmpty()) {
                String why = tried.stream()
                        .sorted(Comparator.comparing(account -> account.blocks.isEmpty()))
                        .findFirst()
                        .flatMap(TriedLayout::fault)
                        .orElse("");
                refusals.add(
                        tried.stream().anyMatch(account -> !account.blocks.isEmpty()) ? 0 : refusals.size(),
                        new InputException(
                                page.source,
                                "this is a table, but no timetable was found in it: " + why + SAY_WHICH
                                        + ColumnRoles.firstRows(page)));
                leave(page, why, report);
            } else {
                TriedLayout chosen =
                        passed.size() == 1 ? passed.get(0) : oneOf(passed.get(0), passed.get(1), page, report);
                chosen.report(report);
                blocks.addAll(chosen.blocks);
                page.unusedDayNotes().forEach(note -> report.doubt("notes about days that were not applied", note));
            }
        }
        if (blocks.isEmpty() && !refusals.isEmpty()) {
            throw refusals.get(0);
        }
        return blocks;
    }

    private static void leave(Page page, String why, ImportReport report) {
        if (looksLikeOne(page)) {
            report.lost("sheets with times that make no timetable", page.name + ": " + why);
        } else if (page.rows(false) > 0) {
            report.leftOut("sheets with no timetable", page.name);
        }
    }

    /** A header that names the columns, or the user, leaves just one way. Else the stations may run down or across. */
    private static List<TriedLayout> tried(Page page, ImportOptions choice, Set<ReadAs> readings) {
        String columns = choice.columns();
        List<PrintedTable> list =
                columns == null ? ListReader.read(page) : ListReader.read(page, ColumnRoles.of(columns, page));
        if (columns != null || !list.isEmpty()) {
            return List.of(new TriedLayout(page, list, null));
        }
        List<ReadAs> ways = List.of(ReadAs.STATIONS_DOWN, ReadAs.STATIONS_ACROSS);
        boolean isTold = ways.stream().anyMatch(readings::contains);
        return ways.stream()
                .filter(way -> !isTold || readings.contains(way))
                .map(way -> new TriedLayout(page, grids(page, way == ReadAs.STATIONS_ACROSS), isTold ? null : way))
                .toList();
    }

    private static TriedLayout oneOf(TriedLayout down, TriedLayout across, Page page, ImportReport report) {
        int lead = evidence(page, false) - evidence(page, true);
        long stepDown = Misreadings.usualStep(down.blocks);
        long stepAcross = Misreadings.usualStep(across.blocks);
        boolean isClear = CLEARLY_NEARER * Math.min(stepDown, stepAcross) <= Math.max(stepDown, stepAcross);
        boolean disagrees = isClear && (lead > 0) != (stepDown < stepAcross);
        if (Math.abs(lead) > (disagrees ? 1 : 0)) {
            return lead > 0 ? down : across;
        } else if (!isClear || lead != 0) {
            throw new InputException(
                    page.source,
                    "the stations may be " + some(down) + ", or they may be " + some(across)
                            + "; give --read-as stations-down for the first, or --read-as stations-across"
                            + ColumnRoles.firstRows(page));
        }
        TriedLayout nearer = stepDown < stepAcross ? down : across;
        report.remark("The table does not say which names are the stations. " + some(nearer)
                + " were taken, as their times lie nearer together; if that is wrong, give --read-as "
                + (stepDown < stepAcross ? "stations-across." : "stations-down."));
        return nearer;
    }

    private static List<PrintedTable> grids(Page page, boolean turned) {
        return Panel.on(page, turned).stream()
                .flatMap(panel -> GridReader.read(panel).stream())
                .toList();
    }

    private static int evidence(Page page, boolean turned) {
        return Panel.on(page, turned).stream().mapToInt(Panel::evidence).max().orElse(0);
    }

    private static String some(TriedLayout account) {
        return account.blocks.get(0).stations().stream().limit(3).collect(Collectors.joining(", "));
    }
}
