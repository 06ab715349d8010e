package org.meetpass.explain;

import static org.meetpass.internal.track.TrackModel.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.meetpass.internal.IntList;
import org.meetpass.internal.track.Approach;
import org.meetpass.internal.track.CompiledPlan;
import org.meetpass.internal.track.Place;
import org.meetpass.internal.track.TrackModel;
import org.meetpass.plan.Journey;

/** Why a train with a clear road lets another go first: for rank, to keep out of deadlock, or as a timetable has it. */
final class Precedence {
    /** Of the trains that go first, so many are looked at for one of higher rank. */
    private static final int MOST_RIVALS = 500;

    private final CompiledPlan compiled;
    private final TrackModel model;
    private final long[] times;
    private final Occupancy occupancy;
    private final Readiness readiness;
    private final BooleanSupplier dispatched;
    private final IntList approach = new IntList();

    /** {@code dispatched} tells whether the dispatcher made the timetable; it holds a train only for a rule's sake. */
    Precedence(
            CompiledPlan compiled, long[] times, Occupancy occupancy, Readiness readiness, BooleanSupplier dispatched) {
        this.compiled = compiled;
        this.model = compiled.model();
        this.times = times;
        this.occupancy = occupancy;
        this.readiness = readiness;
        this.dispatched = dispatched;
    }

    Hindrance at(int event, long time) {
        int claim = model.firstTaken(event);
        if (claim == model.firstTaken(event + 1)) {
            return unforced(false, null, times[event]);
        }
        Occupancy.Sequence sequence = occupancy.around(claim);
        int own = occupancy.positionOf(claim);
        int next = Math.min(own, sequence.takenBy(time));
        if (next == own) {
            return unforced(dispatched.getAsBoolean(), null, times[event]);
        }
        for (int i = next; model.place(claim).isLine() && i < Math.min(own, next + MOST_RIVALS); i++) {
            Hindrance outranked = outranked(claim, sequence.claims()[i], time);
            if (outranked != null) {
                return outranked;
            }
        }
        int first = sequence.claims()[next];
        Journey other = compiled.journeyOf(model.from(first));
        List<String> halts = haltsBetween(claim, first, time);
        return halts.isEmpty()
                ? unforced(dispatched.getAsBoolean(), other, sequence.taken()[next])
                : new Hindrance(
                        Wait.Reason.DEADLOCK_AHEAD,
                        other,
                        sequence.taken()[next],
                        () -> String.join(", ", halts) + (halts.size() == 1 ? " has" : " have")
                                + " no loop, so they cannot meet there");
    }

    private @Nullable Hindrance outranked(int claim, int rival, long time) {
        int waiting = departureAwaited(rival, time);
        int own = model.from(claim);
        if (waiting == NONE
                || readiness.compare(waiting, own) >= 0
                || !haltsBetween(claim, rival, time).isEmpty()) {
            return null;
        }
        Journey other = compiled.journeyOf(waiting);
        boolean longer = readiness.isFirstCome() && readiness.of(waiting) < readiness.of(own);
        return new Hindrance(
                Wait.Reason.RANK,
                other,
                times[waiting],
                () -> other
                        + (waiting == model.from(rival)
                                ? longer ? " has waited longer for" : " ranks higher and also waits for"
                                : (longer ? " has waited longer" : " ranks higher") + ", and keeps its turn at "
                                        + Obstacles.station(compiled, waiting) + " for")
                        + " the line " + Obstacles.between(compiled, claim));
    }

    /** The departure that a claim's train is waiting to make at a time, if that gives it a turn for the claim. */
    private int departureAwaited(int claim, long time) {
        int event = model.from(claim);
        int first = model.firstEvent(model.trainOf(event));
        while (event > first && times[event - 1] > time && Approach.isHalt(model, event - 1)) {
            event -= 2;
        }
        if (readiness.of(event) > time || times[event] <= time) {
            return NONE;
        }
        Approach.list(model, event, approach);
        return approach.indexOf(claim) < 0 ? NONE : event;
    }

    /** The halts up to an opposing train, if it is already so near that there is nowhere else to meet it. */
    private List<String> haltsBetween(int own, int opposing, long time) {
        List<String> halts = new ArrayList<>();
        if (model.place(own).kind() != Place.Kind.SINGLE_TRACK
                || model.use(own).side() == model.use(opposing).side()) {
            return halts;
        }
        int first = model.firstEvent(model.trainOf(model.from(opposing)));
        int mine = model.from(own) + 1;
        for (int arrival = model.from(opposing) - 1; arrival > first; arrival -= 2, mine += 2) {
            if (!Approach.isHalt(model, arrival) || !Approach.isHalt(model, mine)) {
                break;
            }
            halts.add(Obstacles.station(compiled, arrival));
            Place before = model.place(model.firstTaken(arrival - 1));
            boolean contested = before.index() == model.placeOf(model.firstTaken(mine + 1));
            if (times[contested ? arrival - 1 : arrival] <= time) {
                return halts;
            } else if (!contested) {
                break;
            }
        }
        return List.of();
    }

    /** A wait that no train in the way accounts for. */
    private static Hindrance unforced(boolean dispatched, @Nullable Journey first, long until) {
        if (dispatched) {
            return new Hindrance(
                    Wait.Reason.DEADLOCK_AHEAD,
                    first,
                    until,
                    () -> first == null
                            ? "as going on could end in deadlock"
                            : "going ahead of it would leave trains with no room to pass, in deadlock");
        }
        return new Hindrance(
                Wait.Reason.TIMETABLE,
                first,
                until,
                () -> first == null
                        ? "as the timetable has it, though no train is in its way"
                        : "the timetable lets " + first + " go first");
    }
}
