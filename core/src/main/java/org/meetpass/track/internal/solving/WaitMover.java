package org.meetpass.track.internal.solving;

import static org.meetpass.track.internal.TrackModel.NONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meetpass.internal.IntList;
import org.meetpass.track.internal.Approach;
import org.meetpass.track.internal.TrackModel;

/**
 * Moves waits within a safe timetable, above all from the line and from halts back to a loop. The timetable stays safe, and
 * no train reaches the end of its leg later. A leg runs from one loop, or the origin, to the next loop or the terminal.
 */
public final class WaitMover {

    private final TrackModel model;
    private final long[] times;
    private final ClaimIndex claims;
    private final IntPredicate isThere;
    private final IntList near = new IntList();
    private IntPredicate mayMove = event -> true;

    /** It changes {@code times}, which nothing else may while it is in use. */
    public WaitMover(TrackModel model, long[] times) {
        this(model, times, new ClaimIndex(model, times, true), train -> true);
    }

    WaitMover(TrackModel model, long[] times, ClaimIndex claims, IntPredicate isThere) {
        this.model = model;
        this.times = times;
        this.claims = claims;
        this.isThere = isThere;
    }

    /** Lets only these events move. Facts never do. */
    public WaitMover onlyAt(IntPredicate events) {
        mayMove = events;
        return this;
    }

    /** The departures that begin the legs of some trains on which they lose more than so many seconds. */
    public static int[] legsThatLose(TrackModel model, long[] times, int[] trains, long seconds) {
        IntList legs = new IntList();
        for (int train : trains) {
            for (int departure = model.firstEvent(train); departure < model.lastEvent(train); ) {
                int end = Approach.nextLoop(model, departure);
                if (times[end] - times[departure] > seconds && lost(model, times, departure, end) > seconds) {
                    legs.add(departure);
                }
                departure = end + 1;
            }
        }
        return legs.toArray();
    }

    /** Holds some trains back before every leg on which they lose time that was not planned. */
    public void holdBackAll(int[] trains) {
        holdBackAll(legsThatLose(model, times, trains, 0), leg -> unplanned(leg) > 0);
    }

    /** Holds trains back before those of these legs that are {@code due}, until none can be. The last to leave goes first. */
    public void holdBackAll(int[] legs, IntPredicate due) {
        for (boolean moved = true; moved; ) {
            moved = false;
            for (int leg : IntStream.of(legs)
                    .boxed()
                    .sorted(Comparator.comparingLong(event -> -times[event]))
                    .toList()) {
                moved |= due.test(leg) && holdBack(leg);
            }
        }
    }

    /** The time that a train loses on a leg, beyond any slow run or long stop that it has with the railway to itself. */
    public long unplanned(int departure) {
        long lost = 0;
        for (int event = departure, end = Approach.nextLoop(model, departure); event < end; event++) {
            lost += Math.max(
                    0,
                    times[event + 1]
                            - times[event]
                            - Math.max(model.toNext(event, times), model.wished(event + 1) - model.wished(event)));
        }
        return lost;
    }

    private long lost(int departure) {
        return lost(model, times, departure, Approach.nextLoop(model, departure));
    }

    /** How long a train stands on a leg beyond its dwells. To follow a slower train is not to stand. */
    public long stood(int departure) {
        long stood = 0;
        for (int event = departure, end = Approach.nextLoop(model, departure); event < end; event++) {
            long ready = times[event] + model.toNext(event, times);
            if (TrackModel.isDeparture(event) && times[event + 1] > ready) {
                int section = model.firstTaken(event);
                for (int ahead : near(section)) {
                    if (model.use(ahead).sharesWith(model.use(section))
                            && times[model.from(ahead)] <= times[event]
                            && ahead != section) {
                        long out = times[model.from(ahead)] + model.toNext(model.from(ahead), times);
                        ready = Math.max(ready, out + model.place(section).followingGap());
                    }
                }
            }
            stood += Math.max(0, times[event + 1] - ready);
        }
        return stood;
    }

    /** Has a train lose as little as it can on a leg, by leaving later. Several legs are one in each run of a row, and move together. */
    public boolean holdBack(int... legs) {
        int whole = Approach.nextLoop(model, legs[0]) - legs[0];
        for (int length = whole; length > 0 && lost(model, times, legs[0], legs[0] + length) > 0; length -= 2) {
            if (clearOfWaits(legs, length)) {
                return true;
            }
        }
        return furthest(lost(legs[0]), later -> leaveLater(legs, later, whole, legs[0]) == NONE, true) > 0;
    }

    /** Moves all waits in the first so many events of a leg to the loop before; or if that has no room, to an earlier one. */
    private boolean clearOfWaits(int[] legs, int length) {
        int origin = model.firstEvent(model.trainOf(legs[0]));
        for (int start = legs[0]; start >= origin && !model.isPast(start); start -= 2) {
            int back = legs[0] - start;
            int[] from = IntStream.of(legs).map(leg -> leg - back).toArray();
            if (Approach.leavesRefuge(model, start)) {
                long most = furthest(
                        lost(model, times, start, legs[0] + length),
                        later -> leaving(from[0], later, length + back) != null);
                int obstacle = most == 0 ? legs[0] + 1 : leaveLater(from, most, length + back, legs[0]);
                if (obstacle == NONE || obstacle > start) {
                    return obstacle == NONE;
                }
            }
        }
        return false;
    }

    /** Brings a train that waits on the line into its station as soon as there is room. Says whether it moved. */
    public boolean bringIn(int arrival) {
        long lost = times[arrival] - times[arrival - 1] - model.least(arrival - 1);
        return furthest(lost, sooner -> trySooner(arrival, arrival, sooner, true), true) > 0;
    }

    /** Gives a choice the quickest option that is free at these times. Says whether that is quicker than the one that it had. */
    public boolean takeQuickerOption(int slot) {
        long own = times[slot];
        for (times[slot] = 0;
                model.choices.slower(slot, times[slot]) < model.choices.slower(slot, own);
                times[slot]++) {
            if (IntStream.of(model.choices.claims(slot)).noneMatch(this::clashes)) {
                return true;
            }
        }
        times[slot] = own;
        return false;
    }

    /** How much sooner, up to a limit, a train's events from one to another could all be. */
    public long roomBefore(int first, int last, long most) {
        return furthest(most, sooner -> trySooner(first, last, sooner, false));
    }

    /** The claims that are near one in time, itself included. */
    public int[] near(int claim) {
        near.clear();
        claims.listNear(claim, 0, near);
        return near.toArray();
    }

    private static long lost(TrackModel model, long[] times, int departure, int end) {
        long lost = times[end] - times[departure];
        for (int event = departure; event < end; event++) {
            lost -= model.toNext(event, times);
        }
        return lost;
    }

    private long furthest(long most, LongPredicate works) {
        return furthest(most, works, false);
    }

    /** The most steps, up to a limit, for which a trial works. With {@code keeps}, each that works stays, and the next adds to it. */
    private long furthest(long most, LongPredicate works, boolean keeps) {
        long step = model.step();
        long good = 0;
        // Most can go all the way or not at all.
        for (long limit = most / step * step, bad = limit + step, trial = limit; good + step < bad; ) {
            if (works.test(keeps ? trial - good : trial)) {
                good = trial;
            } else {
                bad = trial;
            }
            trial = trial == limit ? good + step : good + (bad - good) / step / 2 * step;
        }
        return good;
    }

    private boolean trySooner(int first, int last, long sooner, boolean keep) {
        long[] own =
                Arrays.stream(times, first, last + 1).map(time -> time - sooner).toArray();
        Arrays.setAll(own, i -> first == last ? own[i] : Math.max(own[i], model.wished(first + i)));
        long[] was = swap(first, own);
        boolean safe = obstacle(first, own, was) == NONE;
        if (!safe || !keep) {
            swap(first, was);
        }
        return safe;
    }

    /** Keeps the change if it is safe and gains on the leg, and gives NONE; else the last event at which it is not. */
    private int leaveLater(int[] departures, long later, int length, int leg) {
        long lostBefore = lost(leg);
        long[][] own = new long[departures.length][];
        long[][] was = new long[departures.length][];
        for (int run = 0; run < own.length; run++) {
            own[run] = leaving(departures[run], later, length);
            if (own[run] == null) {
                return leg + 1;
            }
        }
        Arrays.setAll(was, run -> swap(firstToMove(departures[run]), own[run]));
        int obstacle = lost(leg) < lostBefore ? NONE : leg + 1;
        for (int run = 0; run < own.length && obstacle == NONE; run++) {
            obstacle = obstacle(firstToMove(departures[run]), own[run], was[run]);
            obstacle -= obstacle == NONE ? 0 : departures[run] - departures[0];
        }
        for (int run = 0; run < own.length && obstacle != NONE; run++) {
            swap(firstToMove(departures[run]), was[run]);
        }
        return obstacle;
    }

    /** A train that is to stand where it passed has to brake first, and so arrives later. */
    private int firstToMove(int departure) {
        return Math.max(departure - 1, model.firstEvent(model.trainOf(departure)));
    }

    /** The times of a train that leaves later and runs on at once; null if that makes it late so many events further on. */
    private long @Nullable [] leaving(int departure, long later, int length) {
        int first = firstToMove(departure);
        int end = departure + length;
        long[] was = Arrays.copyOfRange(times, first, end + 2);
        times[departure] += later;
        model.runOn(first | 1, end, times);
        long[] own = times[end] == was[end - first] ? Arrays.copyOfRange(times, first, end) : null;
        System.arraycopy(was, 0, times, first, was.length);
        return own;
    }

    /** Gives the times that these replace. */
    private long[] swap(int first, long[] own) {
        long[] was = Arrays.copyOfRange(times, first, first + own.length);
        for (int i = 0; i < own.length; i++) {
            if (own[i] != was[i]) {
                claims.move(first + i, own[i]);
            }
        }
        return was;
    }

    /** The last event at which new times for a train break a rule; or NONE. */
    private int obstacle(int first, long[] own, long[] was) {
        int train = model.trainOf(first);
        int last = first + own.length - 1;
        for (int event = Math.min(model.lastEvent(train), last + 2);
                event >= Math.max(model.firstEvent(train), first - 2);
                event--) {
            boolean moved = event >= first && event <= last && own[event - first] != was[event - first];
            if ((moved && !mayMove.test(event))
                    || !model.keepsItsTimes(event, times)
                    || !keepsTies(event)
                    || !isClear(event)) {
                return event;
            }
        }
        return NONE;
    }

    private boolean keepsTies(int event) {
        return !model.isTied(event)
                || model.tiesAt(event).stream()
                        .allMatch(tie -> tie.isKept(times) || !isThere.test(model.trainOf(tie.to())));
    }

    private boolean isClear(int event) {
        for (int claim = model.firstTaken(event); claim < model.firstTaken(event + 1); claim++) {
            if (clashes(claim)) {
                return false;
            }
        }
        for (int claim = model.firstFreed(event); claim != NONE; claim = model.nextFreed(claim)) {
            if (model.isLong(claim) && clashes(claim)) {
                return false;
            }
        }
        return true;
    }

    private boolean clashes(int claim) {
        return claims.finder.canFill(model.placeOf(claim))
                && model.isChosen(claim, times)
                && !claims.finder.among(near(claim), times).isEmpty();
    }
}
