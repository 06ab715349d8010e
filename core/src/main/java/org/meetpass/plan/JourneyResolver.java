package org.meetpass.plan;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.meetpass.internal.Midnight;
import org.meetpass.internal.Words;
import org.meetpass.plan.internal.Problems;
import org.meetpass.plan.internal.routing.Railway;
import org.meetpass.plan.internal.routing.Way;
import org.meetpass.plan.internal.routing.WayFinder;
import org.meetpass.plan.internal.timing.Course;
import org.meetpass.plan.internal.timing.Courses;
import org.meetpass.plan.internal.timing.Timings;

/** Checks a plan's trains and stops, and spells them out as journeys. */
final class JourneyResolver {
    private static final String TRAINS = "trains";
    private static final double LONGEST_ENGINE = 100;
    private static final String STOPS = "stops";

    private static final long MOST_CALLS = 10_000_000;
    private static final long MOST_WEIGHT = 1_000_000;

    private final Railway railway;
    private final ChosenDay day;
    private final WayFinder ways;
    private final Courses courses;
    private final List<Train> trains;
    private final List<Stop> stops;
    private final Problems problems;
    private final Map<String, Integer> rowByName = new LinkedHashMap<>();
    private final Map<String, List<Integer>> stopRows = new HashMap<>();
    private final List<Journey> journeys = new ArrayList<>();
    private final Set<String> runNames = new HashSet<>();
    private long calls;
    private long runs;

    JourneyResolver(Railway railway, Plan.Builder tables, ChosenDay day, Settings settings, Problems problems) {
        this.day = day;
        this.railway = railway;
        this.trains = tables.trains;
        this.stops = tables.stops;
        this.problems = problems;
        ways = new WayFinder(railway, problems);
        courses =
                new Courses(railway, new Timings(tables.timings, trains, railway, problems), stops, settings, problems);
    }

    List<Journey> resolve() {
        for (int row = 0; row < trains.size(); row++) {
            problems.register(TRAINS, row, trains.get(row).name(), rowByName);
        }
        for (int row = 0; row < stops.size(); row++) {
            stopRows.computeIfAbsent(stops.get(row).train(), name -> new ArrayList<>())
                    .add(row);
        }
        int[] firstJourney = new int[trains.size() + 1];
        for (int row = 0; row < trains.size(); row++) {
            resolve(row, trains.get(row));
            firstJourney[row + 1] = journeys.size();
        }
        stopRows.values().stream().flatMap(List::stream).sorted().forEachOrdered(row -> reportStray(row, firstJourney));
        if (!railway.trackTable.isEmpty()) {
            // Fleets are linked by running times, which include slow tracks. So each train first gets its ends alone.
            Berths.give(journeys, railway, (journey, why, instead) -> {});
        }
        new Turnarounds(trains, rowByName, firstJourney, journeys, problems).link(day);
        Set<String> told = new HashSet<>();
        Berths.give(journeys, railway, (journey, why, instead) -> {
            if (told.add(why)) {
                problems.error(
                        TRAINS,
                        rowByName.getOrDefault(journey.train().name(), -1),
                        "",
                        why + "; correct the track or the train, or give it the track yard in stops");
            }
        });
        if (!railway.trackTable.isEmpty()) {
            journeys.replaceAll(Journey::dueAlone);
        }
        return journeys;
    }

    private void reportStray(int row, int[] firstJourney) {
        String name = stops.get(row).train();
        Integer repeated = rowByName.get(name.replaceFirst("/\\d+$", ""));
        if (repeated == null) {
            problems.unknown(STOPS, row, "train", "train", name, rowByName.keySet());
        } else if (firstJourney[repeated + 1] > firstJourney[repeated]) {
            problems.error(
                    STOPS,
                    row,
                    "train",
                    "there is no train '" + name + "'; the last of that row is "
                            + journeys.get(firstJourney[repeated + 1] - 1));
        }
    }

    private void resolve(int row, Train train) {
        long repeats = checkValues(row, train) ? train.repeats() : 1;
        Way way = ways.find(row, train);
        List<Integer> ownStops = requireNonNull(stopRows.getOrDefault(train.name(), List.of()));
        stopRows.remove(train.name());
        if (way == null) {
            ownStops.forEach(stop -> railway.find(stops.get(stop).station(), STOPS, stop, "station"));
            return;
        }
        calls += repeats * (way.lastCall() + 1);
        runs += repeats;
        if (runs > RunNames.MOST || calls > MOST_CALLS) {
            problems.error(
                    TRAINS,
                    row,
                    repeats > 1 ? "every" : "",
                    "with " + train + " the plan passes the limit of"
                            + " 200,000 trains or 10,000,000 calls; plan a shorter period");
            problems.throwIfAny();
        }
        Course course = courses.of(row, train, way, ownStops);
        for (int repeat = 0; repeat < repeats; repeat++) {
            long shift = repeat * train.every().orElse(0);
            String name = RunNames.of(train, repeat);
            if (train.every().isPresent() && (rowByName.getOrDefault(name, row) != row || !runNames.add(name))) {
                problems.error(
                        TRAINS,
                        row,
                        train.numbering() > 0 ? "numbering" : "name",
                        "its repeat '" + name + "' has the name of another train; rename one");
            }
            List<Integer> ofThisRun = new ArrayList<>();
            for (String spelling :
                    train.every().isPresent() ? List.of(name, RunNames.byCount(train, repeat)) : List.<String>of()) {
                ofThisRun.addAll(Objects.requireNonNullElse(
                        rowByName.containsKey(spelling) ? null : stopRows.remove(spelling), List.of()));
            }
            Course own = ofThisRun.isEmpty() ? course : courses.ofOneRun(row, course, train, shift, ofThisRun);
            if (day.runs(row)) {
                journeys.add(new Journey(journeys.size(), name, train, own, shift));
            }
        }
    }

    private boolean checkValues(int row, Train train) {
        int before = problems.errorCount();
        problems.checkTime(TRAINS, row, "departure", train.departure());
        problems.checkTime(TRAINS, row, "dwell", train.dwell());
        problems.checkTime(TRAINS, row, "due", train.due().orElse(0));
        problems.checkTime(TRAINS, row, "turnaround", train.turnaround());
        problems.checkTime(TRAINS, row, "every", train.every().orElse(0));
        problems.checkTime(TRAINS, row, "until", train.until().orElse(0));
        problems.checkTime(TRAINS, row, "braking", train.braking());
        problems.checkTime(TRAINS, row, "starting", train.starting());
        problems.checkAboveZero(TRAINS, row, "length", train.length());
        if (train.runsLight()
                && train.length()
                        .filter(metres -> metres.doubleValue() > LONGEST_ENGINE)
                        .isPresent()) {
            problems.warn(
                    TRAINS,
                    row,
                    "set",
                    train
                            + " has an engine and no set, so it runs as a light engine; if it has wagons or coaches, name them here");
        }
        problems.checkName(TRAINS, row, "fleet", train.fleet());
        for (Roster.Kind kind : Roster.Kind.values()) {
            problems.checkName(TRAINS, row, kind.column(), kind.of(train));
        }
        problems.checkRecovery(TRAINS, row, train.recovery().orElse(BigDecimal.ZERO));
        RunNames.check(row, train, problems);
        problems.checkSpeed(TRAINS, row, "speed", train.speed());
        if (train.weight() < 0 || train.weight() > MOST_WEIGHT) {
            problems.error(TRAINS, row, "weight", train.weight() + " is not between 0 and 1,000,000");
        }
        if (train.every().orElse(1) == 0) {
            problems.error(TRAINS, row, "every", "0 is not an interval; give the minutes between departures");
        }
        if (train.until().isPresent() && train.onItsDay(train.until().getAsLong()) < train.departure()) {
            long until = train.until().getAsLong();
            problems.error(
                    TRAINS,
                    row,
                    "until",
                    Words.clock(until) + " is before the departure, " + Words.clock(train.departure())
                            + "; for the next day write " + Words.clock(until + Midnight.DAY));
        }
        return problems.errorCount() == before;
    }
}
