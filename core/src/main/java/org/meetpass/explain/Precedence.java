package org.meetpass.explain;

import static org.meetpass.track.internal.TrackModel.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meetpass.day.internal.Previous;
import org.meetpass.dispatch.internal.Dispatching;
import org.meetpass.internal.IntList;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Settings;
import org.meetpass.plan.Timetable;
import org.meetpass.track.internal.Approach;
import org.meetpass.track.internal.CompiledPlan;
import org.meetpass.track.internal.Place;
import org.meetpass.track.internal.TrackModel;

/** Why a train with a clear road lets another go first: for rank, to keep out of deadlock, or as a timetable has it. */
final class Precedence {
    /** Of the trains that go first, so many are looked at for one of higher rank. */
    private static final int MOST_RIVALS = 500;

    private final CompiledPlan compiled;
    private final TrackModel model;
    private final long[] times;
    private final Occupancy occupancy;
    private final Readiness readiness;
    private final RoadAhead roadAhead;
    private final BooleanSupplier dispatched;
    private final boolean hasPathsInTurn;
    private @Nullable Timetable previous;
    private final IntList approach = new IntList();

    /** {@code dispatched} tells whether the dispatcher made the timetable; it holds a train only for a rule's sake. */
    Precedence(
            CompiledPlan compiled,
            long[] times,
            Occupancy occupancy,
            Readiness readiness,
            RoadAhead roadAhead,
            BooleanSupplier dispatched) {
        this.compiled = compiled;
        this.model = compiled.model();
        this.times = times;
        this.occupancy = occupancy;
        this.readiness = readiness;
        this.roadAhead = roadAhead;
        this.dispatched = dispatched;
        hasPathsInTurn = compiled.plan().settings().dispatch() == Settings.Dispatch.KEEP_CLEAR
                || compiled.plan().journeys().stream()
                        .anyMatch(journey -> journey.train().isFixed());
    }

    Hindrance at(int event, long time) {
        boolean departs = TrackModel.isDeparture(event);
        int first = NONE;
        for (int claim = model.firstTaken(event); claim < model.firstTaken(event + 1); claim++) {
            if (!model.isChosen(claim, times)) {
                continue;
            }
            Occupancy.Sequence sequence = occupancy.around(claim);
            int own = occupancy.positionOf(claim);
            int next = Math.min(own, sequence.takenBy(time));
            for (int i = next; i < Math.min(own, next + MOST_RIVALS); i++) {
                int rival = sequence.claims()[i];
                if (model.isClosure(rival) || model.ownerOf(rival) == model.trainOf(event)) {
                    continue;
                }
                Hindrance outranked = departs && model.place(claim).isLine() ? outranked(claim, rival, time) : null;
                if (outranked != null) {
                    return outranked;
                }
                first = first == NONE ? rival : first;
                if (!model.place(claim).isLine()) {
                    break;
                }
            }
            if (first != NONE) {
                return after(first, claim, time);
            }
        }
        Hindrance shut = departs ? roadAhead.furtherOn(event, time, true) : null;
        shut = shut != null ? shut : new Incidents(compiled, times).waitingOut(event, time);
        boolean hasClaims = model.firstTaken(event) < model.firstTaken(event + 1);
        return shut != null ? shut : unforced(event, time, hasClaims, null, times[event]);
    }

    /** Why a claim lets another be taken first, whose train does not outrank it. */
    private Hindrance after(int first, int claim, long time) {
        int event = model.from(claim);
        long until = model.start(first, times);
        Hindrance special;
        if (TrackModel.isDeparture(event)) {
            special = roadAhead.furtherOn(event, time, false);
            special = special != null ? special : roadAhead.noMeetAhead(event, model.from(first), time, until);
        } else {
            special = roadAhead.noMeetAhead(event - 1, model.from(first), time, until);
        }
        if (special != null) {
            return special;
        }
        Journey other = compiled.journeyOf(model.from(first));
        List<String> halts = haltsBetween(claim, first, time);
        return halts.isEmpty()
                ? unforced(event, time, true, other, until)
                : new Hindrance(
                        Wait.Reason.DEADLOCK_AHEAD,
                        other,
                        until,
                        () -> String.join(", ", halts) + (halts.size() == 1 ? " has" : " have")
                                + " no loop, so they cannot meet there");
    }

    private @Nullable Hindrance outranked(int claim, int rival, long time) {
        int waiting = TrackModel.isDeparture(model.from(rival)) ? departureAwaited(rival, time) : NONE;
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
                                        + compiled.stationOf(waiting) + " for")
                        + " the line " + Obstacles.between(compiled, claim));
    }

    /** The departure that a claim's train is waiting to make at a time, if that gives it a turn for the claim. */
    private int departureAwaited(int claim, long time) {
        int event = model.from(claim);
        int first = model.firstEvent(model.trainOf(event));
        while (event > first && times[event - 2] > time && model.isHalt(event - 1)) {
            event -= 2;
        }
        // One that is held outside a halt keeps its turn beyond it.
        boolean outside = event > first && times[event - 1] > time;
        boolean heldOutside = outside && model.isHalt(event - 1) && readiness.own(event - 1) <= time;
        if ((readiness.of(event) > time && !heldOutside) || times[event] <= time) {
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
            if (!model.isHalt(arrival) || !model.isHalt(mine)) {
                break;
            }
            halts.add(compiled.stationOf(arrival).name());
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
    private Hindrance unforced(int event, long time, boolean mayLock, @Nullable Journey first, long until) {
        Journey journey = compiled.journeyOf(event);
        int own = event - model.firstEvent(journey.index());
        boolean reported = IntStream.range(own, 2 * journey.lastCall())
                .anyMatch(later -> journey.knownTime(later).isPresent());
        if (journey.isBooked() && time < journey.bookedTimes()[own]) {
            return new Hindrance(
                    Wait.Reason.TIMETABLE,
                    first,
                    Math.min(until, journey.bookedTimes()[own]),
                    () -> first == null
                            ? "as it is booked, though no train is in its way"
                            : "the booked timetable lets " + first + " go first");
        } else if (time < issuedTime(journey, own)) {
            return new Hindrance(
                    Wait.Reason.TIMETABLE,
                    first,
                    Math.min(until, issuedTime(journey, own)),
                    () -> first == null
                            ? "as the previous timetable has it, though no train is in its way"
                            : "the previous timetable lets " + first + " go first");
        } else if ((reported || time < compiled.plan().now().orElse(0))
                && (first == null || compiled.plan().now().isEmpty())) {
            return new Hindrance(Wait.Reason.TIMETABLE, first, until, () -> "as it has run on the day");
        } else if (first != null && first.train().isFixed()) {
            return new Hindrance(
                    Wait.Reason.RANK, first, until, () -> first + " is fixed, so other trains go round it");
        } else if (hasPathsInTurn && dispatched.getAsBoolean()) {
            return new Hindrance(
                    Wait.Reason.RANK,
                    first,
                    until,
                    () -> first == null
                            ? "as it keeps clear of a train further on"
                            : "it keeps clear, as " + first + " got its path first");
        } else if (mayLock && dispatched.getAsBoolean()) {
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

    /** The time in the previous timetable, where that holds the train; or else 0. */
    private long issuedTime(Journey journey, int event) {
        Plan plan = compiled.plan();
        if (!Dispatching.isHeldToPrevious(plan)) {
            return 0;
        }
        previous = previous != null ? previous : Previous.ifAny(plan).orElseGet(() -> Timetable.wished(plan));
        return Previous.timesIn(previous, journey)[event];
    }
}
