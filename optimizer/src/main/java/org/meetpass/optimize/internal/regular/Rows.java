package org.meetpass.optimize.internal.regular;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.meetpass.internal.Names;
import org.meetpass.internal.Spellings;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Roster;
import org.meetpass.plan.Train;
import org.meetpass.track.internal.CompiledPlan;
import org.meetpass.track.internal.TrackModel;

/**
 * A plan's rows, as the search for a clock-face timetable sees them. Each free row has an offset, numbered from 1, that says by how
 * many units it starts later than in the plan. Offset 0 is that of all other trains, and is always 0.
 */
public final class Rows {
    private static final int MOST_FREE = 10;
    private static final long MINUTE = 60;

    final Plan plan;
    final CompiledPlan compiled;
    /** The seconds in one unit of an offset. */
    final long unit;

    final List<Train> free = new ArrayList<>();
    /** The first run of each journey's row. One that a closure catches is a row by itself. */
    final int[] firstRun;

    private final BitSet caught;
    private final int[] offsetOf;
    private final int[] firstNode;
    private int nodes = 1;

    /** Throws {@link IllegalArgumentException} if a name is not that of a repeated row. */
    public Rows(Plan plan, List<String> names) {
        this.plan = plan;
        if (plan.now().isPresent()) {
            throw new IllegalArgumentException("a day that has begun cannot be made regular");
        }
        compiled = CompiledPlan.of(plan);
        long step = plan.settings().step();
        unit = MINUTE
                * step
                / BigInteger.valueOf(step).gcd(BigInteger.valueOf(MINUTE)).longValue();
        List<String> known = plan.trains().stream().map(Train::name).toList();
        for (String name : names) {
            int row = known.indexOf(new Spellings(known).of(name));
            if (row < 0 || plan.trains().get(row).every().isEmpty()) {
                throw new IllegalArgumentException(
                        row < 0
                                ? Names.unknown("row", name, known)
                                : name + " does not repeat, so it has no minutes to choose; give it every and until");
            } else if (plan.trains().get(row).isFixed()) {
                throw new IllegalArgumentException(
                        name + " is fixed, so it has no minutes to choose; clear its cell fixed");
            } else if (!free.contains(plan.trains().get(row))) {
                free.add(plan.trains().get(row));
            }
        }
        if (free.size() > MOST_FREE) {
            throw new IllegalArgumentException(free.size() + " rows are free; the limit is " + MOST_FREE);
        }
        Map<Train, Integer> first = new HashMap<>();
        caught = CaughtRuns.in(plan, free);
        firstRun = plan.journeys().stream()
                .mapToInt(journey -> caught.get(journey.index())
                        ? journey.index()
                        : first.computeIfAbsent(journey.train(), row -> journey.index()))
                .toArray();
        offsetOf = plan.journeys().stream()
                .mapToInt(journey -> 1 + free.indexOf(journey.train()))
                .toArray();
        firstNode = new int[firstRun.length];
        for (int journey = 0; journey < firstRun.length; journey++) {
            firstNode[journey] = firstRun[journey] == journey ? nodes : firstNode[firstRun[journey]];
            nodes += firstRun[journey] == journey ? 2 * journey(journey).lastCall() : 0;
        }
    }

    /** A set, an engine or a duty works its trains in the order wished, so no offset may change that order. */
    List<Offsets.Limit> rosterLimits() {
        List<Offsets.Limit> limits = new ArrayList<>();
        for (Roster roster : plan.rosters()) {
            for (int i = 1; i < roster.journeys().size(); i++) {
                Journey before = roster.journeys().get(i - 1);
                Journey next = roster.journeys().get(i);
                limits.add(new Offsets.Limit(
                        offsetOf[next.index()],
                        offsetOf[before.index()],
                        Math.max(0, next.wishedDeparture() - before.wishedDeparture() - 1) / unit));
            }
        }
        return limits.stream()
                .filter(limit -> limit.one() != limit.other())
                .distinct()
                .toList();
    }

    static int vehicles(Plan plan) {
        return plan.vehicles().values().stream().mapToInt(count -> count).sum();
    }

    /** A node stands for one event in all runs of a row, or for the choice of track at one event of one run. */
    int nodes() {
        return nodes + (plan.tracks().isEmpty() ? 0 : compiled.model().planStart());
    }

    /** The events count from 0 in running order. */
    int nodeOfChoice(int journey, int event) {
        return nodes + compiled.model().firstEvent(journey) + event;
    }

    int firstNode(int journey) {
        return firstNode[journey];
    }

    /** Those of some journeys that are on the line in one interval in the middle of their day, or would be at some offset. */
    int[] sampleOf(int[] journeys) {
        long longest = IntStream.of(journeys).mapToLong(this::interval).max().orElse(0);
        long middle = IntStream.of(journeys)
                .mapToLong(journey -> journey(journey).wishedDeparture())
                .sorted()
                .skip(journeys.length / 2)
                .findFirst()
                .orElse(0);
        TrackModel model = compiled.model();
        return IntStream.of(journeys)
                .filter(journey -> model.wished(model.firstEvent(journey)) < middle + longest
                        && model.wished(model.lastEvent(journey)) + longest > middle)
                .toArray();
    }

    int offsets() {
        return 1 + free.size();
    }

    int offsetOf(int journey) {
        return offsetOf[journey];
    }

    Journey journey(int index) {
        return plan.journeys().get(index);
    }

    /** Whether a closure frees a run from its row's pattern. */
    public boolean isCaught(int journey) {
        return caught.get(journey);
    }

    /** 0 for a train that runs once, or keeps no pattern. */
    long interval(int journey) {
        return caught.get(journey) ? 0 : journey(journey).train().every().orElse(0);
    }

    /** How much later than the first of its row a run is. */
    long shift(int journey) {
        return journey(journey).wishedDeparture() - journey(firstRun[journey]).wishedDeparture();
    }

    int[] journeys(IntPredicate chosen) {
        return IntStream.range(0, firstRun.length).filter(chosen).toArray();
    }

    /** The plan with all clock times of the free rows moved. */
    Plan moved(long[] offsets) {
        if (LongStream.of(offsets).allMatch(offset -> offset == 0)) {
            return plan;
        }
        Map<String, Long> seconds = new HashMap<>();
        for (Journey journey : plan.journeys()) {
            seconds.put(journey.name(), unit * offsets[offsetOf[journey.index()]]);
            seconds.put(journey.train().name(), unit * offsets[offsetOf[journey.index()]]);
        }
        return plan.tables()
                .withBooked(List.of())
                .withTrains(plan.trains().stream()
                        .map(row -> moved(row, seconds.getOrDefault(row.name(), 0L)))
                        .toList())
                .withStops(plan.stops().stream()
                        .map(stop -> stop.departure().isEmpty()
                                ? stop
                                : stop.withDeparture(
                                        stop.departure().getAsLong() + seconds.getOrDefault(stop.train(), 0L)))
                        .toList())
                .build();
    }

    private static Train moved(Train row, long seconds) {
        if (seconds == 0) {
            return row;
        }
        Train later = row.withDeparture(row.departure() + seconds)
                .withRepeat(row.every().orElseThrow(), row.until().orElseThrow() + seconds);
        return row.due().isPresent() ? later.withDue(row.due().getAsLong() + seconds) : later;
    }

    public List<String> freeNames() {
        return free.stream().map(Train::name).toList();
    }
}
