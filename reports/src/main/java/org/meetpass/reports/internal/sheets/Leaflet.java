package org.meetpass.reports.internal.sheets;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meetpass.formats.internal.io.Xml;
import org.meetpass.formats.internal.table.Row;
import org.meetpass.internal.Words;
import org.meetpass.plan.Boarding;
import org.meetpass.plan.internal.days.Season;
import org.meetpass.reports.internal.text.Footnotes;
import org.meetpass.reports.internal.text.Grid;
import org.meetpass.reports.internal.text.GridColumn;
import org.meetpass.reports.internal.text.Workings;

/** The public timetable. Departures are rounded down and arrivals up, so that no one misses a train or counts on a minute too few. */
final class Leaflet {
    private static final int TRAINS_ACROSS = 10;

    /** A stand of this length has its arrival shown too. */
    private static final long LONG_STAND = 300;

    /** A day that is named for a colour, as in a green timetable, gets a light tint of it. */
    private static final Map<String, String> NAMED_TINTS = Map.of(
            "green", "bfe3c0", "red", "f5bcbc", "blue", "bcd7f5", "yellow", "f7efa8", "orange", "fad2a0", "purple",
            "dcc6ef", "pink", "f9d0e4", "gold", "ecd68c");

    private static final List<String> TINTS = List.of("ffffff", "e2e6ea", "f3e3c8");

    private final Grid grid;
    private final Footnotes footnotes;
    private final Set<PublicStop> signs = EnumSet.noneOf(PublicStop.class);
    private final List<Table.Line> lines = new ArrayList<>();

    private Leaflet(Grid grid, Footnotes footnotes) {
        this.grid = grid;
        this.footnotes = footnotes;
    }

    static void print(List<Workings> days, Paper paper) {
        Footnotes footnotes = new Footnotes();
        List<Grid> grids = Grid.of(days, Leaflet::asPrinted);
        if (!grids.isEmpty()) {
            paper.title(Table.joined(
                    ": ",
                    "Train times",
                    days.size() == 1 ? Workings.days(grids.get(0).plan()) : ""));
        }
        for (Grid grid : grids) {
            grid.pages(paper.across(TRAINS_ACROSS))
                    .forEach(page -> paper.sheet(List.of(new Leaflet(page, footnotes).table(days.size() > 1)), ""));
        }
    }

    /** A column's times as the leaflet rounds them; empty for a train that serves no passengers on this line. */
    private static Optional<List<?>> asPrinted(GridColumn column) {
        List<List<Long>> times = stops(column)
                .mapToObj(call -> List.of(
                        showsArrival(column, call) ? roundedUp(column.arrival(call)) : 0,
                        showsDeparture(column, call) ? roundedDown(column.departure(call)) : 0))
                .toList();
        return times.size() + (column.comesFrom().isEmpty() && column.goesTo().isEmpty() ? 0 : 1) < 2
                ? Optional.empty()
                : Optional.of(times);
    }

    private Table table(boolean withDays) {
        about("Days", column -> withDays ? days(column) : "");
        about("", column -> Xml.escape(column.journey().train().trainClass()));
        about(
                "Notes",
                column -> Paper.bold(footnotes.mark(
                        Footnotes.forThePublic(column.journey().train().note()))));
        about("From", column -> Xml.escape(column.comesFrom()));
        int first = lines.size();
        for (int i = 0; i <= grid.line().last() - grid.line().first(); i++) {
            int row =
                    grid.direction() > 0 ? grid.line().first() + i : grid.line().last() - i;
            boolean arrivals = times(new Grid.Row(Grid.Kind.ARR, row, true));
            times(new Grid.Row(Grid.Kind.DEP, row, !arrivals));
        }
        List<String> served = lines.subList(first, lines.size()).stream()
                .map(Table.Line::heading)
                .filter(name -> !name.isEmpty())
                .toList();
        about("To", column -> Xml.escape(column.goesTo()));
        return new Table(
                "public",
                served.get(0) + " to " + served.get(served.size() - 1),
                "",
                Stream.concat(Stream.of("Train", ""), grid.columns().stream().map(GridColumn::name))
                        .toList(),
                lines,
                Stream.concat(
                                signs.stream()
                                        .filter(stop -> !stop.sign.isEmpty())
                                        .map(stop -> stop.sign + ": " + stop.meaning),
                                Stream.concat(
                                        Stream.of("|: Does not stop.")
                                                .filter(key -> lines.stream()
                                                        .anyMatch(line ->
                                                                line.cells().contains("|"))),
                                        footnotes.take().stream()))
                        .toList());
    }

    private String days(GridColumn column) {
        Season season = grid.season();
        return (season.isDaily(column.days()) ? List.of("Daily") : season.items(column.days()))
                .stream()
                        .map(day -> "<span style=\"background:#"
                                + NAMED_TINTS.getOrDefault(
                                        day.toLowerCase(Locale.ROOT),
                                        TINTS.get((season.names().indexOf(day) + 1) % TINTS.size()))
                                + "\">" + Xml.escape(day) + "</span>")
                        .collect(Collectors.joining(" "));
    }

    private void about(String heading, Function<GridColumn, String> cell) {
        List<String> cells =
                Stream.concat(Stream.of(""), grid.columns().stream().map(cell)).toList();
        if (cells.stream().anyMatch(text -> !text.isEmpty())) {
            lines.add(new Table.Line(heading, "about", cells));
        }
    }

    /** Adds a row, if any train has a time in it. */
    private boolean times(Grid.Row row) {
        boolean arrivals = row.kind() == Grid.Kind.ARR;
        List<String> cells = new ArrayList<>(List.of(Row.spell(row.kind())));
        boolean any = false;
        for (GridColumn column : grid.columns()) {
            int call = grid.call(row, column);
            boolean onItsWay = call >= column.first() && call <= column.last();
            PublicStop stop = onItsWay ? PublicStop.at(column.journey(), call) : PublicStop.NONE;
            if (stop != PublicStop.NONE && (arrivals ? showsArrival(column, call) : showsDeparture(column, call))) {
                boolean isLast = !arrivals || !showsDeparture(column, call);
                String marks = isLast
                        ? stop.sign
                                + footnotes.mark(
                                        Footnotes.forThePublic(column.journey().note(call)))
                        : "";
                cells.add(Words.clock(arrivals ? roundedUp(column.arrival(call)) : roundedDown(column.departure(call)))
                        + (marks.isEmpty() ? "" : "<sup>" + marks + "</sup>"));
                signs.add(stop);
                any = true;
            } else {
                cells.add(stop == PublicStop.NONE && call > column.first() && call < column.last() ? "|" : "");
            }
        }
        return any && lines.add(new Table.Line(grid.label(row), "", cells));
    }

    private static IntStream stops(GridColumn column) {
        return IntStream.rangeClosed(column.first(), column.last())
                .filter(call -> PublicStop.at(column.journey(), call) != PublicStop.NONE);
    }

    private static boolean showsArrival(GridColumn column, int call) {
        return call > column.first()
                && (!showsDeparture(column, call)
                        || column.departure(call) - column.arrival(call) >= LONG_STAND
                        || feedsAConnection(column, call));
    }

    /** Passengers who change trains need the time at which they get there. */
    private static boolean feedsAConnection(GridColumn column, int call) {
        return column.arrival(call) < column.departure(call)
                && column.runs().get(0).workings().feedsAConnection(column.journey(), call);
    }

    private static boolean showsDeparture(GridColumn column, int call) {
        return call < column.last()
                && (call == column.first() || column.journey().boarding(call) != Boarding.NO);
    }

    private static long roundedDown(long time) {
        return time - time % 60;
    }

    private static long roundedUp(long time) {
        return roundedDown(time + 59);
    }
}
