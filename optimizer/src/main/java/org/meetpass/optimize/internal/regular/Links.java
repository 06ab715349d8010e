package org.meetpass.optimize.internal.regular;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Train;
import org.meetpass.track.internal.CompiledPlan;
import org.meetpass.track.internal.Tie;

/**
 * Which runs share a vehicle, connect or meet. These links depend on the free rows' offsets. A cut is a difference
 * between two offsets at which they may change; between two cuts, in a span, they stay the same.
 */
final class Links {
    /** Offset {@code later} is {@code least} to {@code most} units above offset {@code earlier}. */
    record Span(int earlier, int later, long least, long most) {}

    private record Pair(int earlier, int later) {}

    private static final long FAR = 1L << 30;
    /** The cache of plans is emptied when they have this many events in all. */
    private static final int MOST_KEPT = 2_000_000;

    private final Rows rows;
    /** The cuts of each pair, each the first difference of a new span. An empty set means a cut at every difference. */
    private final Map<Pair, NavigableSet<Long>> cuts = new LinkedHashMap<>();

    private final Set<String> fleets;
    private final CompiledPlan loosest;
    private final Map<List<Span>, CompiledPlan> plans = new HashMap<>();

    Links(Rows rows) {
        this.rows = rows;
        fleets = rows.free.stream()
                .map(Train::fleet)
                .filter(fleet -> !fleet.isEmpty())
                .collect(Collectors.toSet());
        List<Journey> sharing = rows.plan.journeys().stream()
                .filter(journey -> fleets.contains(journey.train().fleet())
                        || (!rows.free.isEmpty() && journey.train().after().isPresent()))
                .toList();
        sharing.forEach(one -> sharing.forEach(other -> cutByFleet(one, other)));
        rows.plan.pairings().forEach(pairing -> cutEverywhere(pairing.journey(), pairing.other()));
        loosest = areSettled() ? rows.compiled : CompiledPlan.withoutLayovers(rows.plan);
    }

    /** Whether all links are the same for any offsets. */
    boolean areSettled() {
        return cuts.isEmpty();
    }

    /** Whether a tie from one journey to another is there for any offsets. */
    boolean alwaysHolds(Tie.Kind kind, int from, int to) {
        return !(mayChange(from) || mayChange(to))
                || kind == Tie.Kind.ENGINE
                || kind == Tie.Kind.DUTY
                || (kind == Tie.Kind.TURNAROUND
                        && (rows.journey(to).train().fleet().isEmpty()
                                || rows.journey(to).train().after().isPresent()));
    }

    private boolean mayChange(int journey) {
        return !areSettled()
                && (rows.offsetOf(journey) > 0
                        || fleets.contains(rows.journey(journey).train().fleet()));
    }

    boolean chooseVehicles() {
        return !fleets.isEmpty() && !areSettled();
    }

    /** The plan with what holds for any offsets: no vehicle stands at a platform. */
    CompiledPlan loosest() {
        return loosest;
    }

    /** The spans around some offsets. */
    List<Span> around(long[] offsets) {
        List<Span> spans = new ArrayList<>();
        cuts.forEach((pair, at) -> {
            long difference = offsets[pair.later()] - offsets[pair.earlier()];
            spans.add(new Span(
                    pair.earlier(),
                    pair.later(),
                    at.isEmpty() ? difference : Objects.requireNonNullElse(at.floor(difference), -FAR),
                    at.isEmpty() ? difference : Objects.requireNonNullElse(at.higher(difference), FAR) - 1));
        });
        return spans;
    }

    /** A plan that has the links of these offsets. */
    synchronized CompiledPlan at(long[] offsets) {
        if (plans.size() > MOST_KEPT / rows.compiled.model().events()) {
            plans.clear();
        }
        return plans.computeIfAbsent(around(offsets), spans -> CompiledPlan.of(rows.moved(offsets)));
    }

    /**
     * A fleet's turns, and a train's division, depend on the order of departures, the order of arrivals, and which
     * vehicle is ready for which train. So there is a cut wherever one of those changes.
     */
    private void cutByFleet(Journey one, Journey other) {
        if (rows.offsetOf(one.index()) == rows.offsetOf(other.index())) {
            return;
        }
        if (one.station(0) == other.station(0)) {
            cut(one, one.wishedDeparture(), other, other.wishedDeparture());
        }
        if (one.station(one.lastCall()) == other.station(other.lastCall())) {
            cut(one, arrival(one), other, arrival(other));
        }
        if (one.station(one.lastCall()) == other.station(0)) {
            cut(one, arrival(one) + other.turnaround(), other, other.wishedDeparture());
        }
    }

    /** Cuts where the second time comes to be no earlier than the first. */
    private void cut(Journey one, long first, Journey other, long second) {
        int from = rows.offsetOf(one.index());
        int to = rows.offsetOf(other.index());
        long difference = -Math.floorDiv(second - first, rows.unit);
        if (Math.abs(first - second) <= Math.max(rows.interval(one.index()), rows.interval(other.index()))) {
            cuts.computeIfAbsent(new Pair(Math.min(from, to), Math.max(from, to)), pair -> new TreeSet<>())
                    .add(from < to ? difference : 1 - difference);
        }
    }

    private void cutEverywhere(int one, int other) {
        int from = rows.offsetOf(one);
        int to = rows.offsetOf(other);
        if (from != to) {
            cuts.put(new Pair(Math.min(from, to), Math.max(from, to)), new TreeSet<>());
        }
    }

    private long arrival(Journey journey) {
        return rows.compiled.model().wished(rows.compiled.model().lastEvent(journey.index()));
    }
}
