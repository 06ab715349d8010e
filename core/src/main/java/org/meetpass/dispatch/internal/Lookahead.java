package org.meetpass.dispatch.internal;

import static org.meetpass.track.internal.TrackModel.NONE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.meetpass.dispatch.internal.deadlock.Position;
import org.meetpass.internal.IntList;
import org.meetpass.track.internal.Approach;
import org.meetpass.track.internal.ClosureTable;
import org.meetpass.track.internal.Interference;
import org.meetpass.track.internal.Place;
import org.meetpass.track.internal.Tie;
import org.meetpass.track.internal.TrackModel;

/**
 * Keeps a train in a loop or at its origin while the way to the next is known to be shut for long: by a closure, or by
 * vehicles and trains that are bound to stand in a station there.
 */
final class Lookahead {
    /** How many loops ahead a queue of waiting trains is followed. */
    private static final int DEPTH = 2;

    private final TrackModel model;
    private final ClosureTable closures;
    private final Precautions precautions;
    private final Position position;
    private final long[] times;
    private final long[] keptUntil;
    private long now;

    Lookahead(TrackModel model, Precautions precautions, long[] times, long[] options) {
        this.model = model;
        this.precautions = precautions;
        this.times = times;
        closures = new ClosureTable(model);
        position = closures.isEmpty() ? new Position(model, options) : new Position(model, options, this::room);
        keptUntil = new long[model.trains()];
    }

    /** The position, in which a station has the tracks that each train is expected to find there. */
    Position position() {
        return position;
    }

    boolean hasClosures() {
        return !closures.isEmpty();
    }

    void setTime(long time) {
        now = time;
    }

    /** When a departure may be made, from the present on. */
    long clearTime(int departure) {
        return clearTime(departure, now, DEPTH);
    }

    /** The same for a train's next, which is then known to wait until then. */
    long keep(int train) {
        keptUntil[train] = clearTime(position.next(train));
        return keptUntil[train];
    }

    /** When a closure ends that leaves a claim fewer tracks than its station has; else the present. */
    long fullRoomAt(int claim) {
        int closure = closureOver(claim);
        return closure == NONE ? now : closures.end(closure) + lead(claim);
    }

    /** When the named track that an event would take under the options so far is open for its whole stay; else the present. */
    long trackOpens(int event) {
        long opens = now;
        for (int claim = model.firstTaken(event); hasClosures() && claim < model.firstTaken(event + 1); claim++) {
            if (model.place(claim).kind() == Place.Kind.TRACKS && model.isChosen(claim, times)) {
                opens = Math.max(opens, fullRoomAt(claim));
            }
        }
        return opens;
    }

    private int room(int claim) {
        int closure = closureOver(claim);
        return closure == NONE ? model.place(claim).tracks() : closures.tracksLeft(closure);
    }

    private int closureOver(int claim) {
        if (!closures.concerns(model.placeOf(claim))
                || (model.place(claim).tracks() == 1 && model.place(claim).kind() != Place.Kind.TRACKS)) {
            return NONE;
        }
        for (Precautions.Precaution precaution : precautions.of(claim)) {
            if (closures.end(precaution.closure()) + lead(claim) > now) {
                return precaution.closure();
            }
        }
        // Take the train to stay as late as it is now. Skip the moves that a search is only trying, which have no time.
        int next = position.next(model.ownerOf(claim));
        while (next > model.firstEvent(model.ownerOf(claim)) && times[next - 1] == Interlocking.NOT_YET) {
            next--;
        }
        long arrival =
                model.wished(model.from(claim)) + Math.max(0, now - model.wished(Math.min(next, model.from(claim))));
        return closures.during(
                model.placeOf(claim), arrival - lead(claim), leaves(claim, arrival) + precautions.margin());
    }

    private long clearTime(int departure, long from, int depth) {
        int nextLoop = Approach.nextLoop(model, departure);
        long start = from;
        long time = start;
        long sinceStart = 0;
        for (int event = departure; event <= nextLoop; event++) {
            time = Math.max(time, model.wished(event));
            long opens = event > departure && Approach.leavesRefuge(model, departure)
                    ? Math.max(time, tiedUntil(event))
                    : time;
            for (Interference one : model.interferences(event)) {
                opens = one.bars(time) && (event == departure || one.effect() == Interference.Effect.BLOCKS)
                        ? Math.max(opens, one.end())
                        : opens;
            }
            for (int claim = model.firstTaken(event); claim < model.firstTaken(event + 1); claim++) {
                opens = Math.max(
                        opens,
                        model.place(claim).kind() == Place.Kind.TRACKS
                                ? afterClosedTracks(claim, time)
                                : afterClosures(claim, departure, start, time));
                if (model.place(claim).kind() == Place.Kind.STATION
                        && depth > 0
                        && event > departure
                        && Approach.leavesRefuge(model, departure)) {
                    opens = Math.max(opens, afterLongStays(claim, departure, time, depth - 1));
                }
            }
            if (opens > time) {
                start = opens - sinceStart;
                time = start;
                sinceStart = 0;
                event = departure - 1;
            } else {
                time += model.least(event);
                sinceStart += model.least(event);
            }
        }
        return start;
    }

    /** When the first of a stay's named tracks is open. */
    private long afterClosedTracks(int claim, long time) {
        long opens = TrackModel.FOR_EVER;
        int slot = model.choices.slotOf(claim);
        for (int option : slot == NONE ? new int[] {claim} : model.choices.claims(slot)) {
            if (model.place(option).kind() == Place.Kind.TRACKS) {
                int closure = closures.during(model.placeOf(option), time - lead(option), leaves(option, time));
                opens = Math.min(opens, closure == NONE ? time : closures.end(closure) + lead(option));
            }
        }
        return opens;
    }

    /** When a claim can be taken, if it would otherwise be at this time by a train that sets off at {@code start}. */
    private long afterClosures(int claim, int departure, long start, long time) {
        if (!closures.concerns(model.placeOf(claim))) {
            return time;
        }
        int closure = model.place(claim).isLine()
                ? closures.during(model.placeOf(claim), time, leaves(claim, time) + precautions.margin())
                : NONE;
        for (Precautions.Precaution precaution : precautions.of(claim)) {
            if (precaution.waitsItOut()
                    && start >= precaution.since()
                    && closures.end(precaution.closure()) + lead(claim) > time
                    && (Approach.leavesRefuge(model, departure) || precaution.since() == Long.MIN_VALUE)) {
                closure = precaution.closure();
            }
        }
        if (closure != NONE
                && !Approach.leavesRefuge(model, departure)
                && position.next(model.trainOf(departure)) == departure) {
            precautions.strandedBy(closure, claim);
        }
        return closure == NONE ? time : closures.end(closure) + lead(claim);
    }

    /** When a station has a track for a claim, as far as that hangs on those that are there, or on their way, for long. */
    private long afterLongStays(int claim, int departure, long time, int depth) {
        List<Long> leaving = new ArrayList<>();
        IntList there = position.holders(model.placeOf(claim));
        long back = dueBack(claim);
        // A train that will wait here for a vehicle to come back has to leave it a track.
        leaving.add(back);
        for (int i = 0; i < there.size(); i++) {
            leaving.add(Math.max(boundToStay(there.get(i), depth), back > 0 ? dueBack(there.get(i)) : 0));
        }
        for (int event = departure; event < model.from(claim); event += 2) {
            int section = model.firstTaken(event);
            IntList ahead = position.holders(model.placeOf(section));
            for (int i = 0; i < ahead.size(); i++) {
                int stay = model.use(ahead.get(i)).side() == model.use(section).side()
                        ? nextOn(ahead.get(i), claim)
                        : NONE;
                leaving.add(stay == NONE ? 0 : boundToStay(stay, depth));
            }
        }
        int closure = closures.during(model.placeOf(claim), time, leaves(claim, time));
        int room = closure == NONE ? model.place(claim).tracks() : closures.tracksLeft(closure);
        if (leaving.size() < room) {
            return time;
        }
        leaving.sort(Collections.reverseOrder());
        long opens = Math.min(leaving.get(room - 1), closure == NONE ? TrackModel.FOR_EVER : closures.end(closure));
        return opens < TrackModel.FOR_EVER ? opens : time;
    }

    /** If a stay's next refuge is full of vehicles that come back this way, when the first is due in; else 0. */
    private long dueBack(int stay) {
        int departure = model.to(stay);
        if (departure == model.from(stay)
                || model.isFixed(departure)
                || model.place(stay).tracks() == 1) {
            return 0;
        }
        int nextLoop = Approach.nextLoop(model, departure);
        for (int claim = model.firstTaken(nextLoop); claim < model.firstTaken(nextLoop + 1); claim++) {
            IntList there = position.holders(model.placeOf(claim));
            if (model.place(claim).kind() == Place.Kind.STATION
                    && there.size() >= model.place(claim).tracks()) {
                long first = TrackModel.FOR_EVER;
                for (int i = 0; i < there.size(); i++) {
                    int leaves = model.to(there.get(i));
                    boolean laysOver = model.isLayover(there.get(i)) && !model.isFixed(leaves);
                    int back = laysOver && leaves != model.from(there.get(i))
                            ? nextOn(model.firstTaken(leaves), stay)
                            : NONE;
                    first = Math.min(first, back == NONE ? 0 : model.wished(model.from(back)));
                }
                return first;
            }
        }
        return 0;
    }

    /** The claim by which a train on a section goes on to the place of another claim, before any other refuge; or NONE. */
    private int nextOn(int running, int other) {
        int nextLoop = Approach.nextLoop(model, model.from(running));
        for (int claim = running; claim < model.firstTaken(nextLoop + 1); claim++) {
            if (model.placeOf(claim) == model.placeOf(other)) {
                return claim;
            }
        }
        return NONE;
    }

    /** Until when a layover, a tie or a closure keeps a claim in its station; 0 if none does. */
    private long boundToStay(int claim, int depth) {
        int departure = model.to(claim);
        if (departure == model.from(claim) || model.isFixed(departure)) {
            return departure == model.from(claim) ? 0 : TrackModel.FOR_EVER;
        }
        long until = Math.max(model.isLayover(claim) ? model.wished(departure) : 0, tiedUntil(departure));
        if (position.isDone(model.from(claim))) {
            return Math.max(until, keptUntil[model.trainOf(departure)]);
        }
        int running = position.next(model.ownerOf(claim)) - 1;
        long ready = Math.max(now, times[running] + model.wished(departure) - model.wished(running));
        long clear = clearTime(departure, ready, depth);
        return Math.max(until, clear > ready ? clear : 0);
    }

    /** The earliest that the trains which an event waits for can let it come. */
    private long tiedUntil(int event) {
        long until = 0;
        if (model.isTied(event)) {
            for (Tie tie : model.tiesAt(event)) {
                long other = position.isDone(tie.from()) ? times[tie.from()] : model.wished(tie.from());
                until = tie.to() == event ? Math.max(until, other + tie.gap()) : until;
            }
        }
        return until;
    }

    /** The earliest end of a claim that is taken at a time. */
    private long leaves(int claim, long time) {
        int from = model.from(claim);
        long own = model.to(claim) == from + 1 ? time + model.least(from) : time;
        return Math.max(own, model.wished(model.to(claim)))
                + model.use(claim).terms().linger();
    }

    private long lead(int claim) {
        return model.use(claim).terms().lead();
    }
}
