package org.meetpass.track.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The part of a {@link TrackModel} that each train has by itself: its times (S1), its facts and its cost.
 *
 * <p>A train is a run of numbered <em>events</em>, each with a least time to the next. After the trains' events come the
 * <em>fixed</em> ones, whose times never move: the plan's start, the edges of its closures, and its end. They belong to one more
 * train than there are.
 */
public sealed class TrainEvents permits TrackModel {
    public final Choices choices;

    private final int[] firstEvent;
    private final int[] trainOf;
    private final long[] least;
    private final long[] wished;
    private final long[] due;
    private final long[] weight;
    private final long[] flatCost;
    private final int tickBits;
    private final long[] braking;
    private final long[] starting;
    private final long step;
    private final BitSet halts;
    private final BitSet slowed;
    private final BitSet pinned;
    private final BitSet past;
    private final BitSet asRun;
    private final Map<Integer, List<Interference>> interferences;
    private final boolean hasIncidents;
    private final BitSet interferedWith = new BitSet();

    TrainEvents(ModelBuilder built) {
        firstEvent = built.firstEvent;
        least = built.least;
        choices = new Choices(built);
        slowed = built.slowed;
        wished = choices.count() == 0 ? built.wished : Arrays.copyOf(built.wished, least.length + choices.count());
        built.optionTaken.forEach((slot, option) -> wished[slot] = option);
        due = built.due;
        weight = built.weight;
        flatCost = built.flatCost;
        tickBits = built.tickBits;
        braking = built.braking;
        starting = built.starting;
        step = built.step;
        halts = built.halts;
        pinned = built.pinned;
        past = built.past;
        asRun = built.asRun;
        trainOf = new int[wished.length];
        for (int train = 0; train <= due.length; train++) {
            Arrays.fill(trainOf, firstEvent[train], firstEvent[train + 1], train);
        }
        for (int slot = least.length; slot < trainOf.length; slot++) {
            trainOf[slot] = trainOf[choices.events(slot)[0]];
        }
        interferences = built.interferences;
        hasIncidents = !interferences.isEmpty();
        for (int event : interferences.keySet()) {
            interferedWith.set(trainOf[event]);
        }
    }

    public int trains() {
        return due.length;
    }

    public int[] allTrains() {
        return IntStream.range(0, trains()).toArray();
    }

    /** In a plan, a train departs and arrives by turns, and so has an even number of events. */
    public static boolean isDeparture(int event) {
        return event % 2 == 0;
    }

    public int events() {
        return least.length;
    }

    /** The length of an array of times: the events, and then the slots of the {@link Choices}. */
    public int slots() {
        return wished.length;
    }

    public int firstEvent(int train) {
        return firstEvent[train];
    }

    public int lastEvent(int train) {
        return firstEvent[train + 1] - 1;
    }

    public int planStart() {
        return firstEvent[due.length];
    }

    public int planEnd() {
        return least.length - 1;
    }

    /**
     * Whether an event is the plan's start or end, or an edge of a closure. It is true for the slot of a choice too.
     */
    public boolean isFixed(int event) {
        return event >= planStart();
    }

    /** Whether a train's event is a fact, and so at its {@link #wished} time for good. */
    public boolean isPinned(int event) {
        return pinned.get(event);
    }

    public boolean hasFacts() {
        return !pinned.isEmpty();
    }

    /** Whether an event is a fact, or comes before one of its train's. */
    public boolean isPast(int event) {
        return past.get(event);
    }

    /** Every time falls on a multiple of this. */
    public long step() {
        return step;
    }

    /** Whether a train goes on from an arrival, and nothing can pass it there. */
    public boolean isHalt(int arrival) {
        return halts.get(arrival);
    }

    /** Whether its least times hang on where it stands, on when it runs, or on its tracks. */
    public boolean hasVaryingTimes(int train) {
        return hasConditionalRuns(train) || slowed.get(train);
    }

    /** Whether its least times hang on where it stands, or on when it runs. */
    public boolean hasConditionalRuns(int train) {
        return braking[train] > 0 || starting[train] > 0 || (hasIncidents && interferedWith.get(train));
    }

    public boolean hasIncidents() {
        return hasIncidents;
    }

    /** In order of their start. */
    public List<Interference> interferences(int event) {
        return hasIncidents ? interferences.getOrDefault(event, List.of()) : List.of();
    }

    /** The first moment from a time on at which no incident keeps an event from coming. A fact has come whatever did. */
    public long opensAt(int event, long time) {
        long opens = time;
        if (hasIncidents && !pinned.get(event)) {
            for (Interference one : interferences(event)) {
                opens = one.bars(opens) ? one.end() : opens;
            }
        }
        return opens;
    }

    /** What a run takes that begins at a time, with the speed limits and the failures that it meets. */
    public long withIncidents(int departure, long time, long usual) {
        if (!hasIncidents || asRun.get(departure)) {
            return usual;
        }
        long run = usual;
        for (Interference one : interferences(departure)) {
            run = one.covers(time) ? Math.max(run, usual + one.extra()) : run;
        }
        for (Interference one : interferences(departure)) {
            run += one.interrupts(time, run) ? one.end() - one.start() : 0;
        }
        return run;
    }

    /** The least time for the run after a departure, if the train need not brake at its end. */
    public long runThrough(int departure, long[] times) {
        return withIncidents(
                departure, times[departure], onItsTracks(departure, times) + startingFor(departure, times));
    }

    /** What the tracks that these times have add to a run, beyond the quickest. */
    public long slowerFor(int departure, long[] times) {
        return choices.count() == 0 || asRun.get(departure) ? 0 : choices.slowerFor(departure, times);
    }

    private long onItsTracks(int departure, long[] times) {
        return least[departure] + slowerFor(departure, times);
    }

    /** Demands an option of a choice or a later one, and the longer runs that this takes at least. */
    public boolean takeOption(int slot, int option, Arcs arcs) {
        boolean taken = choices.atLeast(slot, option, arcs);
        for (int event : choices.events(slot)) {
            int departure = runAt(event);
            taken = taken
                    && (choices.slower(slot, option) == 0
                            || asRun.get(departure)
                            || arcs.accept(departure, departure + 1, least[departure] + choices.slower(slot, option)));
        }
        return taken;
    }

    /** The departure of the run that an event begins or ends. */
    public static int runAt(int event) {
        return isDeparture(event) ? event : event - 1;
    }

    /** The slots of the choices that some trains have a share in, in rising order. */
    public int[] slotsOf(int... trains) {
        return choices.count() == 0
                ? new int[0]
                : IntStream.of(trains)
                        .flatMap(train -> IntStream.rangeClosed(firstEvent(train), lastEvent(train)))
                        .map(choices::slotAt)
                        .filter(slot -> slot != TrackModel.NONE)
                        .sorted()
                        .distinct()
                        .toArray();
    }

    /** The trains that have a share in a choice; none for NONE. */
    public IntStream trainsOf(int slot) {
        return slot == TrackModel.NONE
                ? IntStream.empty()
                : IntStream.of(choices.events(slot)).map(this::trainOf);
    }

    public long braking(int train) {
        return braking[train];
    }

    public long starting(int train) {
        return starting[train];
    }

    /** Whether an arrival is at a call on the way with no dwell, so that the least times allow for no stop there. */
    public boolean mayPass(int arrival) {
        return least[arrival] == 0 && goesOn(arrival);
    }

    /** What a run takes beyond its least time, because the train stood before it where it might have passed. */
    public long startingFor(int departure, long[] times) {
        int train = trainOf[departure];
        return starting[train] > 0
                        && departure > firstEvent[train]
                        && !asRun.get(departure)
                        && stands(departure - 1, times)
                ? starting[train]
                : 0;
    }

    /** The same for standing after it. */
    public long brakingFor(int departure, long[] times) {
        int train = trainOf[departure];
        return braking[train] > 0 && !asRun.get(departure) && stands(departure + 1, times) ? braking[train] : 0;
    }

    /** The least time for the run after a departure, with both allowances. */
    public long run(int departure, long[] times) {
        return withIncidents(
                departure,
                times[departure],
                onItsTracks(departure, times) + startingFor(departure, times) + brakingFor(departure, times));
    }

    /** The least time from an event to its train's next, with the allowances of the stops that it makes at these times. */
    public long toNext(int event, long[] times) {
        return isDeparture(event) ? run(event, times) : least[event];
    }

    /** Whether an event keeps S1 and the facts: it is not too early, and nor is its train's next. */
    public boolean keepsItsTimes(int event, long[] times) {
        return (pinned.get(event)
                        ? times[event] == wished[event]
                        : times[event] >= wished[event] && opensAt(event, times[event]) == times[event])
                && (!goesOn(event) || times[event + 1] >= times[event] + toNext(event, times));
    }

    public boolean keepsAllItsTimes(int train, long[] times) {
        return IntStream.rangeClosed(firstEvent(train), lastEvent(train))
                .allMatch(event -> keepsItsTimes(event, times));
    }

    /** Runs a train from one of its arrivals to another as soon as S1 and the incidents allow, but nowhere before the times that it has. */
    public void runOn(int first, int last, long[] times) {
        times[first - 1] = opensAt(first - 1, times[first - 1]);
        for (int arrival = first; arrival <= last; arrival += 2) {
            times[arrival] =
                    opensAt(arrival, Math.max(times[arrival], times[arrival - 1] + runThrough(arrival - 1, times)));
            if (goesOn(arrival)) {
                if (opensAt(arrival + 1, Math.max(times[arrival + 1], times[arrival])) > times[arrival]) {
                    times[arrival] = opensAt(arrival, Math.max(times[arrival], braked(arrival, times)));
                }
                times[arrival + 1] =
                        opensAt(arrival + 1, Math.max(times[arrival + 1], times[arrival] + least[arrival]));
            }
        }
    }

    /** Every train's times with the railway to itself. */
    public long[] timesAlone() {
        long[] times = wishedTimes();
        for (int train = 0; train < trains(); train++) {
            if (hasVaryingTimes(train)) {
                runOn(firstEvent(train) + 1, lastEvent(train), times);
            }
        }
        return times;
    }

    /** The earliest time of an arrival from which the train can stand. */
    public long braked(int arrival, long[] times) {
        return times[arrival - 1]
                + withIncidents(
                        arrival - 1,
                        times[arrival - 1],
                        onItsTracks(arrival - 1, times)
                                + startingFor(arrival - 1, times)
                                + (mayPass(arrival) && !asRun.get(arrival - 1) ? braking[trainOf[arrival]] : 0));
    }

    private boolean stands(int arrival, long[] times) {
        return mayPass(arrival) && times[arrival + 1] > times[arrival];
    }

    public int trainOf(int event) {
        return trainOf[event];
    }

    /** The least time from an event to its train's next. */
    public long least(int event) {
        return least[event];
    }

    /** The earliest that an event can be, which is with no other train about. */
    public long wished(int event) {
        return wished[event];
    }

    public long[] wishedTimes() {
        return wished.clone();
    }

    public long cost(long[] times) {
        long cost = 0;
        for (int train = 0; train < due.length; train++) {
            cost += cost(train, times[lastEvent(train)]);
        }
        return cost;
    }

    /** What it costs if a train's last event is at this time. */
    public long cost(int train, long arrival) {
        return arrival < due[train] ? 0 : flatCost[train] + weight[train] * ((arrival - due[train]) >> tickBits);
    }

    public long due(int train) {
        return due[train];
    }

    public long weight(int train) {
        return weight[train];
    }

    boolean isSlowed(int train) {
        return slowed.get(train);
    }

    boolean isAsRun(int departure) {
        return asRun.get(departure);
    }

    long flatCost(int train) {
        return flatCost[train];
    }

    /** How many binary places of a second a time has. */
    public int tickBits() {
        return tickBits;
    }

    /** Whether an event is not its train's last. */
    boolean goesOn(int event) {
        return trainOf[event + 1] == trainOf[event];
    }
}
