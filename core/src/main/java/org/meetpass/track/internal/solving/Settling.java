package org.meetpass.track.internal.solving;

import java.util.Comparator;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.meetpass.internal.IntList;
import org.meetpass.track.internal.Approach;
import org.meetpass.track.internal.Place;
import org.meetpass.track.internal.Tie;
import org.meetpass.track.internal.TrackModel;

/** Moves the waits of a safe timetable to where a signaller would put them. It stays safe, and no train arrives later. */
public final class Settling {
    private final TrackModel model;
    private final ConflictFinder finder;
    private final long[] times;
    private final BooleanSupplier outOfTime;
    private final IntList places = new IntList();

    public Settling(TrackModel model, ConflictFinder finder, long[] times, BooleanSupplier outOfTime) {
        this.model = model;
        this.finder = finder;
        this.times = times;
        this.outOfTime = outOfTime;
    }

    /** Brings each train that waits on the line into its station as soon as there is room. Says whether any moved. */
    public boolean bringIn(int[] chronological) {
        boolean any = false;
        for (int event : chronological) {
            if (!model.isFixed(event)
                    && event % 2 == 1
                    && times[event] > unhindered(event)
                    && !outOfTime.getAsBoolean()) {
                any |= moveTowards(event, times[event - 1] + model.least(event - 1));
            }
        }
        return any;
    }

    /**
     * Holds a train in the loop before, instead of outside a station whose free track another train needs. With {@code
     * everywhere}, the same goes for any wait on the line or at a halt, which may then be a long one.
     */
    public void holdBack(int[] chronological, boolean everywhere) {
        for (int i = chronological.length - 1; i >= 0 && !outOfTime.getAsBoolean(); i--) {
            if (leavesARefuge(chronological[i])) {
                holdBack(chronological[i], everywhere);
            }
        }
    }

    /** Holds back just the trains that lose more than this between two refuges. */
    public void holdBackLongWaits(long seconds) {
        IntStream.range(0, model.planStart())
                .filter(event -> leavesARefuge(event) && lostAfter(event) > seconds)
                .boxed()
                .sorted(Comparator.comparingLong(departure -> -times[departure]))
                .forEachOrdered(departure -> holdBack(departure, true));
    }

    private boolean leavesARefuge(int event) {
        return !model.isFixed(event) && event % 2 == 0 && Approach.leavesRefuge(model, event);
    }

    private long lostAfter(int departure) {
        int refuge = Approach.refuge(model, departure);
        return times[refuge] - times[departure] - (model.wished(refuge) - model.wished(departure));
    }

    private void holdBack(int departure, boolean everywhere) {
        boolean moving = false;
        for (int event = Approach.refuge(model, departure) - 1; event >= departure; event--) {
            long latest = times[event + 1] - (event % 2 == 0 ? model.run(event, times) : model.least(event));
            moving |= latest > times[event] && (everywhere || (event % 2 == 0 && waitsBesideAFreeTrack(event + 1)));
            if (moving && latest > times[event]) {
                delay(event, latest);
            }
        }
    }

    /** A train that passed through has to brake and start again, if it is to wait there. */
    private void delay(int event, long latest) {
        int train = model.trainOf(event);
        boolean passes = event % 2 == 0 && event > model.firstEvent(train) && times[event] == times[event - 1];
        if (!passes || !model.hasAllowances(train)) {
            moveTowards(event, latest);
            return;
        }
        long passed = times[event];
        long braked = Math.max(passed, model.braked(event - 1, times));
        times[event - 1] = braked;
        times[event] = latest - model.starting(train);
        if (times[event] <= braked || !holds(event, passed) || !holds(event - 1, passed)) {
            times[event - 1] = passed;
            times[event] = passed;
        }
    }

    private long unhindered(int arrival) {
        return times[arrival - 1] + model.run(arrival - 1, times);
    }

    private boolean waitsBesideAFreeTrack(int arrival) {
        int claim = model.firstTaken(arrival);
        if (claim == model.firstTaken(arrival + 1) || model.place(claim).kind() != Place.Kind.STATION) {
            return false;
        }
        int section = model.firstTaken(arrival - 1);
        long from = unhindered(arrival);
        for (int other : finder.claimsOn(model.placeOf(section))) {
            if (times[model.from(other)] <= times[arrival - 1]
                    && other != section
                    && times[model.to(other)] <= times[arrival]) {
                from = Math.max(
                        from, times[model.to(other)] + model.place(section).followingGap());
            }
        }
        // The tracks' time is used up only if the station is full throughout.
        long used = 0;
        for (int other : finder.claimsOn(model.placeOf(claim))) {
            long free = times[model.to(other)] + model.use(other).gapTo(model.use(claim));
            used += Math.max(0, Math.min(free, times[arrival]) - Math.max(from, model.start(other, times)));
        }
        return used / model.place(claim).tracks() < times[arrival] - from;
    }

    /** Moves an event as near to a time as it safely can go. */
    private boolean moveTowards(int event, long target) {
        long original = times[event];
        long safe = original;
        long step = target < original ? -model.step() : model.step();
        // Most can go all the way or not at all.
        for (long unsafe = target + step, trial = target; safe + step != unsafe; ) {
            times[event] = trial;
            if (holds(event, original)) {
                safe = trial;
            } else {
                unsafe = trial;
            }
            trial = trial == target ? safe + step : safe + (unsafe - safe) / step / 2 * step;
        }
        times[event] = safe;
        return safe != original;
    }

    /** Whether all is still safe around an event that has moved from another time. */
    private boolean holds(int event, long was) {
        int train = model.trainOf(event);
        int first = Math.max(model.firstEvent(train), event - 2);
        int last = Math.min(model.lastEvent(train), event + 2);
        for (int at = first; at < last; at++) {
            if (times[at + 1] < times[at] + (at % 2 == 0 ? model.run(at, times) : model.least(at))) {
                return false;
            }
        }
        for (Tie tie : model.tiesAt(event)) {
            if (!tie.isKept(times)) {
                return false;
            }
        }
        places.clear();
        model.listPlacesConcerned(event, places);
        // A vehicle's claim can reach far beyond its train's own events.
        long since = Math.min(times[first], was);
        long until = Math.max(times[last], was);
        for (int claim = model.firstTaken(event); claim < model.firstTaken(event + 1); claim++) {
            since = Math.min(
                    since,
                    Math.min(was, times[event]) - model.use(claim).terms().lead());
            until = Math.max(
                    until,
                    Math.max(was, times[event]) + model.use(claim).terms().linger());
        }
        for (int i = 0; i < places.size(); i++) {
            if (!finder.isClear(places.get(i), since, until, times)) {
                return false;
            }
        }
        return model.isPinned(event) ? times[event] == model.wished(event) : times[event] >= model.wished(event);
    }
}
