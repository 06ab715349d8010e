package org.meetpass.formats.internal.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meetpass.explain.internal.TrackAllocation;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.formats.internal.table.Table;
import org.meetpass.internal.Spellings;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.TimedCall;
import org.meetpass.plan.Timetable;
import org.meetpass.plan.Train;

/** Writes a timetable into a plan's sheets. Titles, and the user's own columns, stay with their rows. */
public final class BookedSheet {
    private static final int MOST_NAMED = 10;

    private BookedSheet() {}

    /** The sheets with a timetable booked. A row that the timetable's plan has moved is moved in the sheets too. */
    public static Map<String, Sheet> book(Plan plan, Map<String, Sheet> old, Timetable timetable) {
        Map<String, Sheet> sheets = old;
        for (Map.Entry<Train, Long> move : moves(plan, timetable).entrySet()) {
            Train train = move.getKey();
            sheets = train.every().isPresent()
                    ? PlanEdits.move(sheets, train, move.getValue() - train.departure())
                    : PlanEdits.set(sheets, PlanTables.TRAINS, train.name(), "departure", Words.clock(move.getValue()));
        }
        Map<String, Sheet> booked = new LinkedHashMap<>(sheets);
        booked.put(
                PlanTables.BOOKED.name(),
                filled(
                        blankOrOld(sheets),
                        plan.withBooking(TrackAllocation.withAllTracks(timetable))
                                .allBooked()));
        return booked;
    }

    /** Names the departures that booking this timetable changes, and the trains that keep another booking on other days. */
    public static String remark(Plan plan, Timetable timetable) {
        return Stream.concat(
                        moves(plan, timetable).entrySet().stream()
                                .map(move -> "The departure of " + move.getKey() + " is now "
                                        + Words.clock(move.getValue()) + "."),
                        ofOtherDays(plan, timetable).stream())
                .collect(Collectors.joining(" "));
    }

    private static Optional<String> ofOtherDays(Plan plan, Timetable timetable) {
        if (plan.allBooked().isEmpty() || plan.dayGroups().size() < 2) {
            return Optional.empty();
        }
        List<String> differing = plan.withBooking(TrackAllocation.withAllTracks(timetable)).allBooked().stream()
                .filter(row -> !row.days().isEmpty())
                .map(TimedCall::train)
                .distinct()
                .filter(train -> timetable.plan().find(train).isPresent())
                .toList();
        return differing.isEmpty()
                ? Optional.empty()
                : Optional.of("On other days, the booking differs for " + Words.some(differing, MOST_NAMED)
                        + ". To give all days this one, delete the table booked, and book again.");
    }

    /** The rows whose departure changes: a repeated one that the optimiser has shifted, and a single train that now leaves earlier. */
    private static Map<Train, Long> moves(Plan plan, Timetable timetable) {
        Map<String, Journey> firstRuns = timetable.plan().journeys().stream()
                .collect(Collectors.toMap(
                        journey -> journey.train().name(), journey -> journey, (first, later) -> first));
        Map<Train, Long> moves = new LinkedHashMap<>();
        for (Train train : plan.trains()) {
            Journey run = firstRuns.get(train.name());
            long departure = run == null
                    ? train.departure()
                    : train.every().isPresent()
                            ? run.train().departure()
                            : Math.min(train.departure(), timetable.departure(run, 0));
            if (departure != train.departure()) {
                moves.put(train, departure);
            }
        }
        return moves;
    }

    private static Sheet blankOrOld(Map<String, Sheet> sheets) {
        Sheet old = sheets.get(PlanTables.BOOKED.name());
        if (old == null || old.lines().stream().allMatch(Sheet.Line::isBlank)) {
            return new Sheet(
                    PlanTables.BOOKED.name(),
                    sheets.getOrDefault(PlanTables.TRAINS.name(), Sheet.of("", List.of()))
                            .delimiter(),
                    List.of(new Sheet.Line(1, PlanTables.BOOKED.required())));
        } else if (PlanReader.isSomethingElse(old, PlanTables.BOOKED)) {
            throw new InputException(
                    old.source(),
                    "this holds something other than a timetable, and would be lost; give it another name, and book again");
        }
        return old;
    }

    private static Sheet filled(Sheet old, List<TimedCall> calls) {
        int at = Table.headerIndex(old, PlanTables.BOOKED);
        List<String> names = new ArrayList<>(old.lines().get(at).cells());
        boolean withTracks = calls.stream().anyMatch(call -> !call.track().isEmpty());
        if (withTracks && names.stream().map(Cells::keyword).noneMatch("track"::equals)) {
            names.add("track");
        }
        boolean withDays = calls.stream().anyMatch(call -> !call.days().isEmpty());
        if (withDays && names.stream().map(Cells::keyword).noneMatch("days"::equals)) {
            names.add("days");
        }
        List<String> header = names.stream().map(Cells::keyword).toList();
        Map<List<String>, Sheet.Line> before = new HashMap<>();
        for (Sheet.Line line : old.lines()) {
            List<String> key = Stream.of("train", "station", "days")
                    .map(column -> header.contains(column)
                            ? Spellings.fold(Cells.tidy(line.cell(header.indexOf(column))))
                            : "")
                    .toList();
            before.put(key, line);
            // A call that gets a row of its own for some days starts with the cells of its first row.
            before.putIfAbsent(key.subList(0, 2), line);
        }
        List<Sheet.Line> lines = new ArrayList<>(old.lines().subList(0, at));
        lines.add(new Sheet.Line(old.lines().get(at).number(), names));
        for (TimedCall call : calls) {
            List<String> key = Stream.of(call.train(), call.station(), call.days())
                    .map(Spellings::fold)
                    .toList();
            Sheet.Line kept =
                    before.getOrDefault(key, before.getOrDefault(key.subList(0, 2), new Sheet.Line(0, List.of())));
            Map<String, String> cells = new HashMap<>(PlanSheets.call(call));
            // A plan that names no track may have a column of its own with that header.
            cells.keySet().removeIf(column -> column.equals("track") && !withTracks);
            lines.add(new Sheet.Line(
                    lines.get(lines.size() - 1).number() + 1,
                    IntStream.range(0, header.size())
                            .mapToObj(column -> cells.getOrDefault(header.get(column), kept.cell(column)))
                            .toList()));
        }
        return new Sheet(old.source(), old.delimiter(), lines);
    }
}
