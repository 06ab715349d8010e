package org.meetpass.optimize;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Settings;
import org.meetpass.plan.Timetable;

/**
 * A plan as numbered events, each a departure or an arrival, with a journey's own in running order. An event starts a
 * <em>use</em> of a section or a station, and the next event ends it; a use goes by the number of its first event. S2 to
 * S4 all come down to putting one use before another, which is a few {@link Arcs}.
 */
final class Network {
    static final int NONE = -1;

    /** Takes the demand that event {@code to} comes at least {@code gap} after event {@code from}. */
    interface Arcs {
        boolean accept(int from, int to, long gap);
    }

    final Plan plan;
    final int events;
    final int trains;
    /** Each train's first event, and one more entry to end the last. */
    final int[] firstEvent;

    final int[] trainOf;
    /** The least time from each event to its train's next. */
    final long[] gap;
    /** Each event's time with no other train in the way. */
    final long[] earliest;
    /** The least time from each event to its train's terminal. */
    final long[] tail;
    /** What each use occupies; NONE for a station that cannot fill, and for a train's last event. */
    final int[] resourceOf;

    final int[][] uses;
    final long[] due;
    final long[] weight;

    private final Timetable wished;
    private final List<Journey> journeys;
    private final boolean[] down;
    private final boolean block;
    private final boolean haltOrderNeedsSections;
    private final long headway;
    private final long clearance;

    private Network(Timetable wished, List<Journey> journeys) {
        this.wished = wished;
        this.journeys = journeys;
        plan = wished.plan();
        block = plan.settings().following() == Settings.Following.BLOCK;
        headway = plan.settings().headway();
        clearance = plan.settings().clearance();
        haltOrderNeedsSections = headway == 0 && plan.stations().stream().anyMatch(station -> station.tracks() == 1);
        trains = journeys.size();
        firstEvent = new int[trains + 1];
        for (int train = 0; train < trains; train++) {
            firstEvent[train + 1] = firstEvent[train] + 2 * journeys.get(train).lastCall();
        }
        events = firstEvent[trains];
        trainOf = new int[events];
        gap = new long[events];
        tail = new long[events];
        resourceOf = new int[events];
        down = new boolean[events];
        earliest = eventTimes(wished);
        due = journeys.stream().mapToLong(Journey::due).toArray();
        weight =
                journeys.stream().mapToLong(journey -> journey.train().weight()).toArray();
        IntStream.range(0, trains).forEach(this::describe);
        uses = groupUses();
    }

    static Network of(Plan plan) {
        return new Network(Timetable.wished(plan), plan.journeys());
    }

    /** Some of the trains, given in rising order, with the line to themselves. */
    Network part(int[] some) {
        return new Network(wished, IntStream.of(some).mapToObj(journeys::get).toList());
    }

    private void describe(int train) {
        Journey journey = journeys.get(train);
        int first = firstEvent[train];
        int last = lastEvent(train);
        Arrays.fill(trainOf, first, last + 1, train);
        Arrays.fill(down, first, last + 1, journey.direction() > 0);
        resourceOf[last] = NONE;
        for (int event = last - 1; event >= first; event--) {
            int call = (event - first + 1) / 2;
            if (isSection(event)) {
                int section = journey.sectionAfter(call);
                boolean ownTrack = !down[event] && plan.stations().get(section).lineTracks() == 2;
                resourceOf[event] = 3 * section + (ownTrack ? 2 : 1);
                gap[event] = journey.run(call + 1);
            } else {
                resourceOf[event] =
                        plan.stations().get(journey.station(call)).tracks() < trains ? 3 * journey.station(call) : NONE;
                gap[event] = journey.dwell(call);
            }
            tail[event] = tail[event + 1] + gap[event];
        }
    }

    private int[][] groupUses() {
        int[] count = new int[3 * plan.stations().size()];
        IntStream.of(resourceOf).filter(resource -> resource != NONE).forEach(resource -> count[resource]++);
        int[][] grouped = IntStream.of(count).mapToObj(int[]::new).toArray(int[][]::new);
        for (int use = events - 1; use >= 0; use--) {
            if (resourceOf[use] != NONE) {
                grouped[resourceOf[use]][--count[resourceOf[use]]] = use;
            }
        }
        return grouped;
    }

    static boolean isSection(int use) {
        return use % 2 == 0;
    }

    int lastEvent(int train) {
        return firstEvent[train + 1] - 1;
    }

    int stationAt(int event) {
        return journeys.get(trainOf[event]).station((event - firstEvent[trainOf[event]] + 1) / 2);
    }

    /** A train's departure from a station, or its event that is nearest to there. */
    int nearestEvent(int train, int station) {
        return Math.min(
                lastEvent(train),
                firstEvent[train] + 2 * Math.max(0, journeys.get(train).callAt(station)));
    }

    /** How many uses of a resource may be unordered with each other. */
    int capacity(int resource) {
        return resource % 3 == 0 ? plan.stations().get(resource / 3).tracks() : 1;
    }

    boolean opposed(int one, int other) {
        return down[one] != down[other];
    }

    boolean isDown(int use) {
        return down[use];
    }

    /** With no headway, only the sections on both sides show that there was no overtake at a halt. */
    boolean haltOrderNeedsSections() {
        return haltOrderNeedsSections;
    }

    /** No use waits for one that ended longer ago than this. */
    long longestSpacing() {
        return Math.max(1, Math.max(headway, clearance));
    }

    /** Gives the arcs that put one use before another, until one is refused. */
    boolean order(int first, int second, Arcs arcs) {
        if (opposed(first, second)) {
            return arcs.accept(first + 1, second, isSection(first) ? clearance : 1);
        }
        if (isSection(first)) {
            return block
                    ? arcs.accept(first + 1, second, headway)
                    : arcs.accept(first, second, headway) && arcs.accept(first + 1, second + 1, headway);
        }
        return arcs.accept(first + 1, second, 0)
                && (!haltOrderNeedsSections
                        || capacity(resourceOf[first]) > 1
                        || (arcs.accept(first - 1, second - 1, 0) && arcs.accept(first + 2, second + 2, 0)));
    }

    boolean isOrdered(int first, int second, long[] times) {
        return order(first, second, (from, to, least) -> times[to] >= times[from] + least);
    }

    /** Gives the arc of every turnaround between these trains. */
    void turnarounds(Arcs arcs) {
        for (int train = 0; train < trains; train++) {
            Journey journey = journeys.get(train);
            int before = journey.after().isEmpty()
                    ? NONE
                    : Collections.binarySearch(
                            journeys,
                            plan.journeys().get(journey.after().getAsInt()),
                            Comparator.comparingInt(Journey::index));
            if (before >= 0) {
                arcs.accept(
                        lastEvent(before), firstEvent[train], journey.train().turnaround());
            }
        }
    }

    long cost(int train, long arrival) {
        return weight[train] * Math.max(0, arrival - due[train]);
    }

    long cost(long[] times) {
        return IntStream.range(0, trains)
                .mapToLong(train -> cost(train, times[lastEvent(train)]))
                .sum();
    }

    long[] eventTimes(Timetable timetable) {
        long[] times = new long[events];
        for (int train = 0; train < trains; train++) {
            Journey journey = journeys.get(train);
            for (int call = 0; call < journey.lastCall(); call++) {
                times[firstEvent[train] + 2 * call] = timetable.departure(journey, call);
                times[firstEvent[train] + 2 * call + 1] = timetable.arrival(journey, call + 1);
            }
        }
        return times;
    }

    Timetable timetable(long[] times) {
        return Timetable.of(
                plan,
                IntStream.range(0, trains)
                        .mapToObj(train -> Arrays.copyOfRange(times, firstEvent[train], firstEvent[train + 1]))
                        .toArray(long[][]::new));
    }
}
