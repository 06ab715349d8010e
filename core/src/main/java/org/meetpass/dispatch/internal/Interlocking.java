package org.meetpass.dispatch.internal;

import static org.meetpass.track.internal.TrackModel.NONE;

import java.util.Arrays;
import java.util.BitSet;
import org.meetpass.dispatch.internal.deadlock.DeadlockGuard;
import org.meetpass.dispatch.internal.deadlock.FirstOrder;
import org.meetpass.dispatch.internal.deadlock.Position;
import org.meetpass.dispatch.internal.events.Simulation;
import org.meetpass.internal.IntList;
import org.meetpass.track.internal.Tie;
import org.meetpass.track.internal.TrackModel;

/**
 * Clears a move only if the track model allows it, no other train has the turn (D6), and it leads to no deadlock (D5). A
 * train that is refused watches the place in question, and is recalled when anything changes there.
 */
final class Interlocking {
    /** The time of an event that has not come. */
    static final long NOT_YET = Long.MIN_VALUE;

    /**
     * Where a run through the day begins.
     *
     * @param past the events that have happened, in order
     * @param first a clearing order from there
     * @param whole whether that order has all trains; if not, the others join it as they set out
     * @param asWished by slot, the option that keeps the trains apart as wished
     * @param kept by slot, the option of the track to keep
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Start(int[] past, FirstOrder first, boolean whole, long[] asWished, int[] kept) {}

    final Position position;
    final long[] times;

    private final TrackModel model;
    private final Simulation simulation;
    /** Each train's number in the simulation. */
    private final int[] numberOf;

    private final Lookahead lookahead;
    private final boolean looksAhead;
    private final Spacing spacing;
    private final Turns turns;
    private final TrackPicker picker;
    private final DeadlockGuard guard;
    private final IntList[] watchers;
    /** The trains that were cleared through a station as they came in, and have yet to be sent on by the simulation. */
    private final BitSet passing = new BitSet();

    Interlocking(TrackModel model, Simulation simulation, int[] numberOf, Start start, Precautions precautions) {
        this.model = model;
        this.simulation = simulation;
        this.numberOf = numberOf;
        times = model.wishedTimes();
        Arrays.fill(times, 0, model.planStart(), NOT_YET);
        lookahead = new Lookahead(model, precautions, times, start.first().options());
        looksAhead = lookahead.hasClosures() || model.hasIncidents() || start.whole();
        position = lookahead.position();
        spacing = new Spacing(model, position, times);
        for (int slot = model.events(); slot < model.slots(); slot++) {
            int taken = model.from(model.choices.claims(slot)[0]);
            times[slot] = taken == model.planStart() || model.isPinned(taken) ? position.option(slot) : 0;
        }
        picker = new TrackPicker(model, position, times, start.kept(), start.asWished());
        for (int event : start.past()) {
            position.advance(model.trainOf(event));
            times[event] = model.wished(event);
            spacing.record(event);
        }
        turns = new Turns(model, position);
        guard = new DeadlockGuard(model, position, start.first().events(), this::countOn);
        watchers = IntList.several(model.places().size());
        for (int train = 0; train < model.trains(); train++) {
            simulation.setApart(numberOf[train], guard.countsOn(train));
        }
    }

    /** The departure that a train has before it, or has just been cleared for. */
    int departure(int train) {
        return position.next(train) - (passing.get(train) ? 1 : 0);
    }

    void waits(int train) {
        turns.waits(departure(train), simulation.rank(numberOf[train]));
    }

    boolean depart(int train, long now) {
        int event = departure(train);
        lookahead.setTime(now);
        if (passing.get(train)) {
            passing.clear(train);
        } else if (isKeptBack(train, now) || !moveOnAnyTrack(train, now)) {
            return false;
        } else {
            record(event, now);
        }
        recallWatchers(turns.lapse(event));
        return true;
    }

    boolean arrive(int train, long now) {
        int event = position.next(train);
        lookahead.setTime(now);
        if (model.opensAt(event, now) > now) {
            simulation.recallAt(numberOf[train], model.opensAt(event, now));
            return false;
        }
        if (!moveOnAnyTrack(train, now)) {
            if (model.isHalt(event)
                    && position.holders(model.placeOf(model.firstTaken(event - 1)))
                                    .get(0)
                            == model.firstTaken(event - 1)) {
                turns.waits(event + 1, simulation.rank(numberOf[train]));
            }
            return false;
        }
        if (model.isHalt(event) && readyAt(event + 1, now) > now) {
            recallWatchers(turns.lapse(event + 1));
        }
        // A train with no time to brake is cleared through at once. If it cannot be, it brakes and arrives a little
        // later.
        long braked = model.braked(event, times);
        boolean through =
                now < braked && isClear(train, event + 1, 0, now) && !mustGiveWay(train) && move(train, 0, now);
        record(event, through ? now : Math.max(now, braked));
        if (through) {
            record(event + 1, now);
            passing.set(train);
        }
        simulation.setApart(numberOf[train], through || guard.countsOn(train));
        return true;
    }

    /** Makes a train's next move, with the first option that is clear. It takes the time that a slow track needs. */
    private boolean moveOnAnyTrack(int train, long now) {
        int event = position.next(train);
        int slot = model.choiceMadeAt(event);
        for (int option : picker.options(event, now)) {
            setOption(slot, option);
            if (!isClear(train, event, option, now)) {
                continue;
            }
            if (TrackModel.isDeparture(event)) {
                if (!mustGiveWay(train) && move(train, option, now)) {
                    return true;
                }
                continue;
            }
            long reached = option == 0 ? now : times[event - 1] + model.runThrough(event - 1, times);
            if (reached > now) {
                simulation.recallAt(numberOf[train], reached);
                watchAll(train, event);
                break;
            }
            long braked = model.braked(event, times);
            if (now < braked && !looksClearThrough(train, now, braked)) {
                break;
            } else if (move(train, option, now)) {
                return true;
            }
        }
        setOption(slot, 0);
        return false;
    }

    private void setOption(int slot, int option) {
        if (slot != NONE) {
            times[slot] = option;
        }
    }

    /** If the road beyond the station is not yet clear, the train slows down, and may find it clear before it has to stop. */
    private boolean looksClearThrough(int train, long now, long braked) {
        int departure = position.next(train) + 1;
        boolean clear = readyAt(departure, now) <= now
                && (!looksAhead || lookahead.clearTime(departure) <= now)
                && position.cannotTake(departure, 0) == NONE
                && spacing.earliestToTake(departure) <= now;
        if (!clear) {
            simulation.recallAt(numberOf[train], braked);
            watchAll(train, departure);
        }
        return clear;
    }

    private boolean isKeptBack(int train, long now) {
        long clear = looksAhead ? lookahead.keep(train) : now;
        if (clear > now) {
            simulation.postpone(numberOf[train], clear);
            recallWatchers(turns.lapse(position.next(train)));
        }
        return clear > now;
    }

    private boolean isClear(int train, int event, int option, long now) {
        int obstructed = position.obstructed(event, option);
        long earliest = obstructed == NONE
                ? Math.max(spacing.earliest(event), lookahead.trackOpens(event))
                : lookahead.fullRoomAt(obstructed);
        if (obstructed != NONE) {
            watch(train, obstructed);
        }
        if (earliest > now) {
            simulation.recallAt(numberOf[train], earliest);
            // A track that is left in the meantime may open sooner.
            watchAll(train, event);
        }
        return obstructed == NONE && earliest <= now;
    }

    /** D3 and D6: a train gives way to a higher-ranked one that waits, unless that one cannot go before it has. */
    private boolean mustGiveWay(int train) {
        int event = position.next(train);
        long rank = simulation.rank(numberOf[train]);
        for (int claim = model.firstTaken(event); claim < model.firstTaken(event + 1); claim++) {
            Turns.Turn higher = turns.above(train, rank, model.placeOf(claim));
            if (higher != null
                    && (!guard.countsOn(train) || guard.tryToGiveWay(claim, higher.claim(), higher.rank()))) {
                watch(train, claim);
                return true;
            }
        }
        return false;
    }

    private boolean move(int train, int option, long now) {
        int event = position.next(train);
        if (!guard.tryMove(train, option, now)) {
            watchAll(train, event);
            return false;
        }
        times[event] = now;
        return true;
    }

    private void record(int event, long time) {
        times[event] = time;
        spacing.record(event);
        for (int claim = model.firstTaken(event); claim < model.firstTaken(event + 1); claim++) {
            recallWatchers(claim);
        }
        for (int claim = model.firstFreed(event); claim != NONE; claim = model.nextFreed(claim)) {
            recallWatchers(claim);
        }
    }

    private void countOn(int train) {
        simulation.setApart(numberOf[train], true);
        simulation.recall(numberOf[train]);
    }

    private void watchAll(int train, int event) {
        for (int claim = model.firstTaken(event); claim < model.firstTaken(event + 1); claim++) {
            watch(train, claim);
        }
    }

    private void watch(int train, int claim) {
        IntList watching = watchers[model.placeOf(claim)];
        if (watching.indexOf(train) < 0) {
            watching.add(train);
        }
    }

    private void recallWatchers(IntList claims) {
        for (int i = 0; i < claims.size(); i++) {
            recallWatchers(claims.get(i));
        }
    }

    private void recallWatchers(int claim) {
        IntList watching = watchers[model.placeOf(claim)];
        while (!watching.isEmpty()) {
            simulation.recall(numberOf[watching.removeLast()]);
        }
    }

    /** From when a train that arrived at a time may make a departure; FOR_EVER while that hangs on another's event. */
    long readyAt(int departure, long arrival) {
        long ready = model.wished(departure);
        if (departure > model.firstEvent(model.trainOf(departure))) {
            ready = Math.max(ready, arrival + model.least(departure - 1));
        }
        if (model.isTied(departure)) {
            for (Tie tie : model.tiesAt(departure)) {
                if (tie.to() == departure) {
                    ready = Math.max(
                            ready, position.isDone(tie.from()) ? times[tie.from()] + tie.gap() : TrackModel.FOR_EVER);
                }
            }
        }
        return ready;
    }
}
