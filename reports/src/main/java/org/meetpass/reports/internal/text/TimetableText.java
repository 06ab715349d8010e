package org.meetpass.reports.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meetpass.explain.Meet;
import org.meetpass.formats.internal.table.Row;
import org.meetpass.internal.TimeScale;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;

/** A timetable for people: the grids, then the meets, then who is late. */
public final class TimetableText {
    private static final int PAGE_WIDTH = 110;

    private TimetableText() {}

    public static String of(Timetable timetable) {
        StringBuilder text = new StringBuilder();
        String name = Stream.of(timetable.plan().settings().name(), Workings.days(timetable.plan()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        text.append(name.isEmpty() ? "" : name + "\n\n")
                .append(timetable.plan().isOneDay() ? Workings.WHAT_IF + "\n\n" : "");
        Set<String> signs = new TreeSet<>();
        Workings workings = new Workings(timetable);
        for (Grid grid : Grid.of(List.of(workings))) {
            boolean seconds = grid.showsSeconds();
            for (Grid page : grid.pages(trainsPerPage(grid, seconds))) {
                text.append(grid.title()).append('\n');
                appendPage(text, page, seconds, signs);
            }
        }
        text.append(signs.isEmpty() ? "" : String.join("   ", signs) + "\n\n");
        List<Meet> meets = workings.meets();
        return text.append(meets(timetable.plan(), meets, scale(timetable)))
                .append(lateTrains(timetable))
                .append(summary(timetable, meets))
                .append(
                        timetable.plan().isOneDay()
                                        || !timetable.plan().booked().isEmpty()
                                ? " " + latenessBasis(timetable.plan())
                                : "")
                .append('\n')
                .toString();
    }

    static String meets(Plan plan, List<Meet> meets, TimeScale scale) {
        Columns columns = new Columns();
        meets.forEach(meet -> columns.add(
                scale.moment(meet.time()), plan.stations().get(meet.station()).name(), meet.toString()));
        return meets.isEmpty() ? "" : "Meets and overtakes\n" + columns + "\n";
    }

    /** The counts of trains and meets, the lateness, the cost and the vehicles, in one line. */
    public static String summary(Timetable timetable, List<Meet> meets) {
        List<Journey> journeys = timetable.plan().journeys();
        long overtakes = meets.stream().filter(Meet::isOvertake).count();
        long late = journeys.stream()
                .filter(journey -> timetable.lateness(journey) > 0)
                .count();
        long lateness = journeys.stream().mapToLong(timetable::lateness).sum();
        return Words.count(journeys.size(), "train") + ", " + Words.count(meets.size() - overtakes, "meet") + ", "
                + Words.count(overtakes, "overtake") + ". "
                + (late == 0 ? "None is late." : late + " late, by " + Words.duration(lateness) + " in all.")
                + " Cost " + timetable.cost() + "." + vehicles(timetable.plan());
    }

    /**
     * Says what lateness counts from. A day counts from its booking, so its cost cannot be compared with the plan's.
     */
    public static String latenessBasis(Plan plan) {
        long booked = plan.journeys().stream()
                .filter(journey -> journey.isBooked() && journey.earliestArrival(1) > 0)
                .count();
        return "Lateness counts from the "
                + (booked == 0
                        ? "due times."
                        : booked == plan.journeys().size() ? "booked times." : "booked times, or else the due times.");
    }

    static String vehicles(Plan plan) {
        return plan.vehicles().entrySet().stream()
                .map(fleet -> " " + fleet.getKey() + " needs " + Words.count(fleet.getValue(), "vehicle") + ".")
                .collect(Collectors.joining());
    }

    private static TimeScale.Seconds scale(Timetable timetable) {
        return TimeScale.onStep(timetable.plan().settings().step());
    }

    private static boolean hasFractions(Grid grid) {
        return grid.scale().fractions() && grid.needsSeconds();
    }

    private static int trainsPerPage(Grid grid, boolean seconds) {
        int stations = grid.plan().stations().stream()
                .mapToInt(station -> Words.width(station.name()))
                .max()
                .orElse(0);
        int names = grid.columns().stream()
                .flatMap(column -> column.names(grid.season()))
                .mapToInt(Words::width)
                .max()
                .orElse(0);
        return Math.max(
                1, (PAGE_WIDTH - stations - 7) / (Math.max(names, seconds ? 8 : hasFractions(grid) ? 6 : 5) + 5));
    }

    private static void appendPage(StringBuilder text, Grid page, boolean seconds, Set<String> signs) {
        List<String> header = new ArrayList<>(List.of("", ""));
        page.columns().forEach(column -> header.add(column.name() + "  "));
        Columns columns = new Columns(2).add(header);
        boolean fractions = hasFractions(page);
        for (Grid.Row line : page.rows()) {
            List<String> row = new ArrayList<>(List.of(page.label(line), Row.spell(line.kind())));
            page.columns()
                    .forEach(column -> row.add(page.entry(line, column)
                            .map(entry -> cell(entry, page.text(entry, seconds), fractions, signs))
                            .orElse("")));
            columns.add(row);
        }
        text.append(columns).append('\n');
    }

    /** Minutes stand under minutes, whatever follows them. It notes the signs that it uses. */
    private static String cell(Grid.Entry entry, String text, boolean fractions, Set<String> signs) {
        String marks = sign(entry.passes(), "( ) passes", ")", signs)
                + sign(entry.held(), "* after a wait", "*", signs)
                + sign(entry.crosses(), "x meets or overtakes here", "x", signs);
        boolean fraction = entry.name().isEmpty() && !Character.isDigit(text.charAt(text.length() - 1));
        return (entry.passes() ? "(" : "")
                + text
                + marks
                + " ".repeat(Math.max(0, 2 - marks.length()) + (fractions && !fraction ? 1 : 0));
    }

    private static String sign(boolean applies, String meaning, String mark, Set<String> signs) {
        if (applies) {
            signs.add(meaning);
        }
        return applies ? mark : "";
    }

    private static String lateTrains(Timetable timetable) {
        List<Journey> late = timetable.plan().journeys().stream()
                .filter(journey -> timetable.lateness(journey) > 0)
                .toList();
        Columns columns = new Columns().add("Train", "Due", "Arrives", "Late by");
        late.forEach(journey -> columns.add(
                journey.name(),
                scale(timetable).moment(journey.due()),
                scale(timetable).moment(timetable.arrival(journey)),
                Words.duration(timetable.lateness(journey))));
        return late.isEmpty() ? "" : "Late trains\n" + columns + "\n";
    }
}
