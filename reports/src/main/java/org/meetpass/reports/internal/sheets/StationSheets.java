package org.meetpass.reports.internal.sheets;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meetpass.explain.Explanation;
import org.meetpass.explain.Wait;
import org.meetpass.formats.internal.io.Xml;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Train;
import org.meetpass.reports.internal.text.Footnotes;
import org.meetpass.reports.internal.text.LongTrains;

/** The sheets of one day for the stations. Each has all that its operator needs, with no other sheet at hand. */
final class StationSheets {
    private final CallWords words;
    private final Plan plan;
    private final Explanation explanation;
    private final Footnotes footnotes;

    StationSheets(CallWords words, Footnotes footnotes) {
        this.words = words;
        this.footnotes = footnotes;
        plan = words.plan();
        explanation = Explanation.of(words.timetable());
    }

    static boolean isShut(Station station) {
        return !station.isBlockPost() && !station.blockPostDays().isEmpty();
    }

    Stream<List<Table>> all() {
        Map<Journey, List<Wait>> waits = new HashMap<>();
        return IntStream.range(0, plan.stations().size())
                .filter(row -> plan.stationOf(row) == row)
                .mapToObj(site -> List.of(sheet(site, journey -> waits.computeIfAbsent(journey, explanation::waits))));
    }

    private Table sheet(int site, Function<Journey, List<Wait>> waits) {
        Station station = plan.stations().get(site);
        List<Integer> sections = plan.lines().stream()
                .flatMap(line -> IntStream.range(line.first(), line.last()).boxed())
                .filter(section -> plan.stationOf(section) == site || plan.stationOf(section + 1) == site)
                .toList();
        Set<Integer> blocks = blocks(site, sections);
        List<Table.Line> lines = plan.journeys().stream()
                .filter(journey -> journey.callsAt(site))
                .sorted(Comparator.comparingLong(
                                (Journey journey) -> words.timetable().arrival(journey, journey.callAt(site)))
                        .thenComparing(
                                journey -> LongTrains.isTooLong(words.timetable(), journey, journey.callAt(site))))
                .map(journey -> line(
                        journey,
                        journey.callAt(site),
                        sections.size() > 2 || !journey.train().via().isEmpty(),
                        waits.apply(journey)))
                .toList();
        return new Table(
                "station",
                station.name(),
                Table.joined(
                        " ",
                        isShut(station) ? "The box is shut: no block post, and no loop." : "",
                        shutNeighbours(site, blocks),
                        "All trains in order of time. Italics: no stop."),
                List.of("Train", "Class", "From", "To", "Arr", "Dep", "Track", "Meets and waits", "Notes"),
                lines,
                Stream.concat(
                                new ClosureNotes(plan).of(blocks::contains, other -> other == site),
                                footnotes.take().stream())
                        .toList());
    }

    private Table.Line line(Journey journey, int call, boolean namesTheWay, List<Wait> waits) {
        boolean ends = call == journey.lastCall();
        Train train = journey.train();
        String vehicle = call > 0 && !ends
                ? ""
                : Table.joined(
                        ", ",
                        words.setOf(journey).isEmpty() ? "" : "set " + words.setOf(journey),
                        train.engine().isEmpty()
                                ? ""
                                : (train.runsLight() ? "light engine " : "engine ")
                                        + (ends ? train.engine() : words.engineOf(journey)),
                        ends
                                ? words.workings().nextTrains(journey).isEmpty()
                                        ? ""
                                        : "forms " + words.workings().forms(journey)
                                : journey.after().isEmpty()
                                        ? ""
                                        : "formed by "
                                                + plan.journeys()
                                                        .get(journey.after().getAsInt()));
        String mark = footnotes.mark(train.note());
        return new Table.Line(
                journey.name(),
                words.style(journey, call),
                List.of(
                        Xml.escape(train.trainClass()),
                        Xml.escape(
                                call == 0
                                        ? "starts here"
                                        : journey.origin()
                                                + (namesTheWay && call > 1
                                                        ? " by " + name(journey.station(call - 1))
                                                        : "")),
                        Xml.escape(
                                ends
                                        ? "ends here"
                                        : journey.terminal()
                                                + (namesTheWay && call + 1 < journey.lastCall()
                                                        ? " by " + name(journey.station(call + 1))
                                                        : "")),
                        words.arrival(journey, call),
                        words.departure(journey, call),
                        words.trackOrYard(journey, call),
                        words.meetsAndWaits(journey, call, waits, false),
                        Table.joined(
                                "; ",
                                words.work(journey, call),
                                Xml.escape(vehicle),
                                mark.isEmpty() ? "" : "note " + mark)));
    }

    /** The sections from a station to the next block post in each direction. Where a box is shut, the block runs on. */
    private Set<Integer> blocks(int site, List<Integer> sections) {
        Set<Integer> blocks = new TreeSet<>(sections);
        for (int section : sections) {
            int step = plan.stationOf(section) == site ? 1 : -1;
            for (int row = step > 0 ? section + 1 : section;
                    !plan.stations().get(row).isBlockPost();
                    row += step) {
                blocks.add(step > 0 ? row : row - 1);
            }
        }
        return blocks;
    }

    private String shutNeighbours(int site, Set<Integer> blocks) {
        return blocks.stream()
                .filter(row -> row != site && isShut(plan.stations().get(row)))
                .map(row -> "The box at " + name(row) + " is shut.")
                .collect(Collectors.joining(" "));
    }

    private String name(int row) {
        return plan.stations().get(row).name();
    }
}
