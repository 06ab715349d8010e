package org.meetpass.plan;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meetpass.internal.Midnight;
import org.meetpass.internal.Words;

/** Checks a plan's trains and stops, and spells them out as journeys. */
final class JourneyResolver {
    private static final String TRAINS = "trains";
    private static final String STOPS = "stops";
    private static final long MOST_JOURNEYS = 200_000;
    private static final long MOST_CALLS = 10_000_000;
    private static final long MOST_WEIGHT = 1_000_000;

    private final Railway railway;
    private final WayFinder ways;
    private final List<Train> trains;
    private final List<Stop> stops;
    private final Problems problems;
    private final Map<String, Integer> rowByName = new LinkedHashMap<>();
    private final Map<String, List<Integer>> stopRows = new HashMap<>();
    private final List<Journey> journeys = new ArrayList<>();
    private long calls;

    JourneyResolver(Railway railway, List<Train> trains, List<Stop> stops, Problems problems) {
        this.railway = railway;
        ways = new WayFinder(railway, problems);
        this.trains = trains;
        this.stops = stops;
        this.problems = problems;
    }

    List<Journey> resolve() {
        for (int row = 0; row < trains.size(); row++) {
            problems.register(TRAINS, row, trains.get(row).name(), rowByName);
        }
        for (int row = 0; row < stops.size(); row++) {
            String train = stops.get(row).train();
            if (rowByName.containsKey(train)) {
                stopRows.computeIfAbsent(train, name -> new ArrayList<>()).add(row);
            } else {
                problems.unknown(STOPS, row, "train", "train", train, rowByName.keySet());
            }
        }
        int[] firstJourney = new int[trains.size() + 1];
        for (int row = 0; row < trains.size(); row++) {
            resolve(row, trains.get(row));
            firstJourney[row + 1] = journeys.size();
        }
        return new Turnarounds(trains, rowByName, firstJourney, journeys, problems).link();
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
        if (journeys.size() + repeats > MOST_JOURNEYS || calls > MOST_CALLS) {
            problems.error(
                    TRAINS,
                    row,
                    repeats > 1 ? "every" : "",
                    "with " + train + " the plan passes the limit of"
                            + " 200,000 trains or 10,000,000 calls; plan a shorter period");
            problems.throwIfAny();
        }
        Course course = course(row, train, new Course(way), ownStops);
        long due = train.due().isPresent() ? train.onItsDay(train.due().getAsLong()) : course.arrivalAlone();
        for (int repeat = 0; repeat < repeats; repeat++) {
            long shift = repeat * train.every().orElse(0);
            String name = train.every().isPresent() ? train.name() + "/" + (repeat + 1) : train.name();
            if (train.every().isPresent() && rowByName.containsKey(name)) {
                problems.error(TRAINS, row, "name", "its repeat '" + name + "' has another row's name; rename one");
            }
            journeys.add(new Journey(journeys.size(), name, train, course, shift, due + shift));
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
        problems.checkSpeed(TRAINS, row, "speed", train.speed());
        if (train.weight() < 0 || train.weight() > MOST_WEIGHT) {
            problems.error(TRAINS, row, "weight", train.weight() + " is not between 0 and 1,000,000");
        }
        if (train.every().orElse(1) == 0) {
            problems.error(TRAINS, row, "every", "0 is no interval; give the minutes between departures");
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

    private Course course(int row, Train train, Course course, List<Integer> ownStops) {
        course.departure[0] = train.departure();
        Arrays.fill(course.dwell, 1, course.lastCall(), train.dwell());
        Arrays.fill(course.run, 1, course.run.length, -1);
        BitSet refined = new BitSet();
        ownStops.forEach(stop -> refine(stop, train, course, refined));
        boolean reported = false;
        for (int call = 1; call <= course.lastCall(); call++) {
            if (course.run[call] >= 0) {
                continue;
            }
            int section = course.way.section(call - 1);
            Optional<BigDecimal> speed = railway.speed(train, section);
            course.run[call] = speed.isPresent() ? railway.runningTime(train, section, speed.get()) : 0;
            if (!reported && (speed.isEmpty() || course.run[call] > Times.LIMIT)) {
                String way = " from " + railway.name(course.way.station(call - 1)) + " to "
                        + railway.name(course.way.station(call));
                problems.error(
                        TRAINS,
                        row,
                        "speed",
                        speed.isEmpty()
                                ? train + " has no running time" + way
                                        + "; give a speed, a line_speed, or a run in stops"
                                : train + " would take over 100,000 hours" + way + "; check the speed and the km");
                reported = true;
            }
        }
        return course;
    }

    private void refine(int row, Train train, Course course, BitSet refined) {
        Stop stop = stops.get(row);
        problems.checkTime(STOPS, row, "run", stop.run().orElse(0));
        problems.checkTime(STOPS, row, "dwell", stop.dwell().orElse(0));
        problems.checkTime(STOPS, row, "departure", stop.departure().orElse(0));
        int station = railway.find(stop.station(), STOPS, row, "station");
        int call = course.way.callAt(station);
        if (station < 0) {
            return;
        }
        if (call < 0 || call > course.lastCall()) {
            problems.error(
                    STOPS,
                    row,
                    "station",
                    stop.station() + " is not on the way of " + train + " from " + train.from() + " to " + train.to()
                            + "; remove the row, or extend the train");
            return;
        }
        if (refined.get(call)) {
            problems.error(STOPS, row, "station", train + " has two rows for " + stop.station() + "; merge them");
        }
        refined.set(call);
        boolean last = call == course.lastCall();
        if (call > 0) {
            course.run[call] = stop.run().orElse(-1);
        } else if (stop.run().orElse(0) > 0) {
            problems.warn(STOPS, row, "run", "ignored at the origin: run is the time from the station before");
        }
        if (call > 0 && !last) {
            course.dwell[call] = stop.dwell().orElse(train.dwell());
        } else if (stop.dwell().orElse(0) > 0) {
            problems.warn(STOPS, row, "dwell", "ignored at the first and last station; use turnaround instead");
        }
        if (stop.departure().isPresent() && last) {
            problems.warn(STOPS, row, "departure", "ignored at the terminal; use the train's due instead");
        } else if (stop.departure().isPresent()) {
            course.departure[call] = Math.max(
                    course.departure[call], train.onItsDay(stop.departure().getAsLong()));
        }
    }
}
