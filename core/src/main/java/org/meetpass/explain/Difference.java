package org.meetpass.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.meetpass.day.internal.Previous;
import org.meetpass.internal.Seconds;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Timetable;
import org.meetpass.track.internal.CompiledPlan;

/** A day's timetable beside the previous one. Unless a name says otherwise, a journey is one of the day's. */
final class Difference {
    /** Two trains that take a section in the other order than they were to. {@code call} is where the second enters it. */
    record Swap(Journey first, Journey second, int call) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared for equality.
    private record Passage(Journey journey, int call, long[] times, long[] old) {
        int compare(Passage other, boolean before) {
            return Arrays.compare(
                    before ? old : times,
                    2 * call,
                    2 * call + 2,
                    before ? other.old : other.times,
                    2 * other.call,
                    2 * other.call + 2);
        }
    }

    final Timetable previous;
    final Timetable day;
    final Awaits awaits;
    final Awaits oldAwaits;
    final Explanation explanation;
    /** The swaps on sections that the second train has yet to enter. */
    final List<Swap> swaps = new ArrayList<>();

    private final long[][] oldTimes;
    private final Set<List<Journey>> swapped = new HashSet<>();

    Difference(Timetable previous, Timetable day) {
        this.previous = previous;
        this.day = day;
        awaits = Awaits.in(day);
        oldAwaits = Awaits.in(previous);
        explanation = Explanation.of(day);
        oldTimes = day.plan().journeys().stream()
                .map(journey -> Previous.timesIn(previous, journey))
                .toArray(long[][]::new);
        Map<Integer, List<Passage>> byTrack = new TreeMap<>();
        for (Journey journey : day.plan().journeys()) {
            long[] times = day.times(journey);
            for (int call = 0; call < journey.lastCall(); call++) {
                int lane = CompiledPlan.lane(journey, call);
                if (oldTime(journey, 2 * call) != Seconds.UNKNOWN) {
                    byTrack.computeIfAbsent(
                                    day.plan()
                                                            .stations()
                                                            .get(journey.sectionAfter(call))
                                                            .lineTracks()
                                                    == 1
                                            ? lane | 1
                                            : lane,
                                    key -> new ArrayList<>())
                            .add(new Passage(journey, call, times, oldTimes[journey.index()]));
                }
            }
        }
        byTrack.values().forEach(this::findSwaps);
    }

    /** {@link Seconds#UNKNOWN} where the previous timetable has none. Events count from 0 in running order. */
    long oldTime(Journey journey, int event) {
        return oldTimes[journey.index()][event];
    }

    Optional<Journey> before(Journey journey) {
        return previous.plan().find(journey.name());
    }

    /** The day's journey for one of the previous timetable. */
    Optional<Journey> today(Journey old) {
        return day.plan().find(old.name());
    }

    boolean isPast(Journey journey, int event) {
        return journey.knownTime(event).isPresent() && day.plan().now().isPresent();
    }

    boolean haveSwapped(Journey one, Journey other) {
        return swapped.contains(List.of(one, other)) || swapped.contains(List.of(other, one));
    }

    /** An order for a call is needed by the time that the train is there, or was to leave its origin. */
    long due(Journey journey, int call) {
        long old = call == 0 ? oldTime(journey, 0) : Seconds.UNKNOWN;
        return notPast(Math.min(
                day.arrival(journey, call),
                old == Seconds.UNKNOWN ? Long.MAX_VALUE : Math.max(old, journey.earliestDeparture(0))));
    }

    long notPast(long time) {
        return Math.max(time, day.plan().now().orElse(time));
    }

    String station(Journey journey, int call) {
        return day.plan().stations().get(journey.station(call)).name();
    }

    /** Sorting by insertion passes just the pairs that are out of order. Trains that went together have no order. */
    private void findSwaps(List<Passage> passages) {
        passages.sort(((Comparator<Passage>) (one, other) -> one.compare(other, true))
                .thenComparing((one, other) -> one.compare(other, false)));
        for (int next = 1; next < passages.size(); next++) {
            for (int at = next; at > 0 && passages.get(at).compare(passages.get(at - 1), false) < 0; at--) {
                Passage second = passages.get(at - 1);
                swapped.add(List.of(passages.get(at).journey(), second.journey()));
                if (!isPast(second.journey(), 2 * second.call())) {
                    swaps.add(new Swap(passages.get(at).journey(), second.journey(), second.call()));
                }
                Collections.swap(passages, at, at - 1);
            }
        }
    }
}
