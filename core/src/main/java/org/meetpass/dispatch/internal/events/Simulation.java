package org.meetpass.dispatch.internal.events;

import java.util.BitSet;
import org.meetpass.dispatch.internal.time.Agenda;
import org.meetpass.dispatch.internal.time.Clock;
import org.meetpass.internal.IntList;

/**
 * The signaller: moves trains from one instant to the next by D1 to D4. In each instant, arrivals and newly ready trains
 * come first, and then departures by rank. A train that runs in no time arrives before the next departure is decided.
 *
 * <p>A lane is a section in one direction; two lanes that differ in their lowest bit are opposite.
 */
public final class Simulation {
    /**
     * The size and the manner of a simulation. It is {@code signalled} if the traffic may refuse a move, or if a move can
     * bear on another section within its own instant.
     */
    public record Rules(int trains, int lanes, BitSet doubleLanes, boolean firstCome, boolean signalled) {
        /** The clock has a slot for each train, each lane's last arrival and the present. Alarms are added as needed. */
        public int slots() {
            return trains + lanes + 1;
        }
    }

    private static final int NONE = WaitingTrains.NONE;
    private static final byte STANDING = 0;
    private static final byte WAITING = 1;
    private static final byte RUNNING = 2;
    private static final byte OUTSIDE = 3;

    private final Clock clock;
    private final Agenda agenda;
    private final WaitingTrains waiting;
    private final Candidates departures;
    private final Candidates arrivals = new Candidates(true);
    private final IntList atHomeSignals = new IntList();
    private final boolean signalled;
    private final boolean[] single;
    private final int[] trainsOn;
    private final int[] trainsWaiting;
    private final int[] laneOf;
    private final byte[] state;
    private final boolean[] apart;
    /** The train of each alarm. */
    private final IntList alarmed = new IntList();

    private final IntList freeAlarms = new IntList();
    private final long[] lastAlarm;
    private final int lastArrivals;
    private final int now;
    private int instant;

    /** {@code typicalRun} is in the clock's keys, and only affects speed. */
    public Simulation(Rules rules, Clock clock, long typicalRun) {
        this.clock = clock;
        signalled = rules.signalled();
        lastArrivals = rules.trains();
        now = lastArrivals + rules.lanes();
        agenda = new Agenda(clock, rules.trains(), typicalRun);
        waiting = new WaitingTrains(rules.trains(), rules.lanes(), rules.firstCome());
        departures = new Candidates(signalled);
        single = new boolean[rules.lanes()];
        for (int lane = 0; lane < single.length; lane++) {
            single[lane] = !rules.doubleLanes().get(lane);
        }
        trainsOn = new int[rules.lanes()];
        trainsWaiting = new int[rules.lanes()];
        laneOf = new int[rules.trains()];
        state = new byte[rules.trains()];
        apart = new boolean[rules.trains()];
        lastAlarm = new long[signalled ? rules.trains() : 0];
    }

    /** Runs until nothing is left to happen. */
    public void run(Traffic traffic) {
        while (agenda.advance(now)) {
            instant++;
            runInstant(traffic);
        }
    }

    /** The clock's slot for the present. */
    public int now() {
        return now;
    }

    /** Lower ranks higher. It holds from when a train starts to wait. */
    public long rank(int train) {
        return waiting.rank(train);
    }

    /** Has a train wait for a lane from a time on, in whole units. */
    public void send(int train, int lane, long ready) {
        laneOf[train] = lane;
        clock.set(train, ready);
        agenda.add(train);
    }

    /** Has a train that has just arrived wait for a lane from this instant on. */
    public void sendNow(int train, int lane, Traffic traffic) {
        laneOf[train] = lane;
        startWaiting(train, traffic);
    }

    /** Puts a train on a lane before the run begins. It is at the far end at a time, in whole units. */
    public void resume(int train, int lane, long arrival) {
        send(train, lane, arrival);
        trainsOn[lane]++;
        state[train] = RUNNING;
    }

    /** Puts a train that was refused a move up for a new decision in this instant. */
    public void recall(int train) {
        if (state[train] == OUTSIDE) {
            atHomeSignals.add(train);
        } else if (state[train] == WAITING && apart[train]) {
            departures.add(waiting.rank(train));
        } else if (state[train] == WAITING) {
            offer(laneOf[train]);
        }
    }

    /** The same at a later time, in whole units. */
    public void recallAt(int train, long time) {
        if (lastAlarm[train] == time) {
            return;
        }
        lastAlarm[train] = time;
        if (freeAlarms.isEmpty()) {
            freeAlarms.add(alarmed.size());
            alarmed.add(NONE);
            agenda.makeRoom(now + 1 + alarmed.size());
        }
        int alarm = freeAlarms.removeLast();
        alarmed.set(alarm, train);
        clock.set(now + 1 + alarm, time);
        agenda.add(now + 1 + alarm);
    }

    /** Has a train that waits stand back, so that it holds up no one, and wait anew from a later time. */
    public void postpone(int train, long ready) {
        int lane = laneOf[train];
        if (!apart[train]) {
            waiting.remove(lane, train);
            offerBothWays(lane);
        }
        trainsWaiting[lane]--;
        state[train] = STANDING;
        send(train, lane, ready);
    }

    /**
     * Says whether a train waits apart from its lane's queue. Others may depend on its moving, so it is put to the traffic
     * whatever its rank, and the traffic keeps D3 for it.
     */
    public void setApart(int train, boolean value) {
        if (value && !apart[train] && state[train] == WAITING) {
            waiting.remove(laneOf[train], train);
            offerBothWays(laneOf[train]);
        }
        apart[train] = value;
    }

    private void runInstant(Traffic traffic) {
        while (true) {
            int slot = agenda.takeDue(now);
            if (slot != Agenda.NONE) {
                wake(slot, traffic);
            } else if (signalled && anyAtHomeSignal()) {
                int train = arrivals.remove();
                if (state[train] == OUTSIDE) {
                    arrive(train, traffic);
                }
            } else if (departures.isEmpty()) {
                return;
            } else {
                decide(departures.remove(), traffic);
            }
        }
    }

    private void wake(int slot, Traffic traffic) {
        if (slot > now) {
            freeAlarms.add(slot - now - 1);
            recall(alarmed.get(slot - now - 1));
        } else if (state[slot] == STANDING) {
            startWaiting(slot, traffic);
        } else if (signalled) {
            state[slot] = OUTSIDE;
            atHomeSignals.add(slot);
        } else {
            arrive(slot, traffic);
        }
    }

    /** First comes a train whose section another is waiting for, as that may free a track for the next. */
    private boolean anyAtHomeSignal() {
        while (!atHomeSignals.isEmpty()) {
            int train = atHomeSignals.removeLast();
            boolean awaited = single[laneOf[train]] && trainsWaiting[laneOf[train] ^ 1] > 0;
            arrivals.add((awaited ? 0 : 1L << Integer.SIZE) | train);
        }
        return !arrivals.isEmpty();
    }

    private void arrive(int train, Traffic traffic) {
        int lane = laneOf[train];
        state[train] = STANDING;
        if (!traffic.arrive(train, lane)) {
            state[train] = OUTSIDE;
        } else if (--trainsOn[lane] == 0) {
            offer(lane ^ 1);
        }
    }

    private void startWaiting(int train, Traffic traffic) {
        state[train] = WAITING;
        trainsWaiting[laneOf[train]]++;
        waiting.startWaiting(train, instant);
        if (apart[train]) {
            departures.add(waiting.rank(train));
        } else {
            waiting.add(laneOf[train], train);
            offer(laneOf[train]);
        }
        traffic.waits(train);
    }

    /** Puts the first train that waits for a lane up for a decision in this instant. */
    private void offer(int lane) {
        int train = waiting.first(lane);
        if (train != NONE && !isBarred(lane)) {
            departures.addFirstOf(lane, waiting.rank(train));
        }
    }

    private void offerBothWays(int lane) {
        offer(lane);
        offer(lane ^ 1);
    }

    private boolean isBarred(int lane) {
        return trainsOn[lane ^ 1] > 0 && single[lane];
    }

    private void decide(int train, Traffic traffic) {
        int lane = laneOf[train];
        if (apart[train]) {
            if (state[train] == WAITING && traffic.depart(train)) {
                setOff(train, lane, traffic);
            }
        } else if (waiting.first(lane) == train && !isBarred(lane) && !isOutranked(train, lane)) {
            if (traffic.depart(train)) {
                waiting.remove(lane, train);
                setOff(train, lane, traffic);
                offer(lane);
            }
        }
    }

    private boolean isOutranked(int train, int lane) {
        int rival = waiting.first(lane ^ 1);
        return rival != NONE && single[lane] && waiting.rank(rival) < waiting.rank(train);
    }

    /** D4: it arrives no sooner than the train ahead. */
    private void setOff(int train, int lane, Traffic traffic) {
        clock.add(train, now, traffic.run(train));
        int ahead = lastArrivals + lane;
        if (clock.before(train, ahead)) {
            clock.copy(train, ahead);
        } else {
            clock.copy(ahead, train);
        }
        trainsWaiting[lane]--;
        trainsOn[lane]++;
        state[train] = RUNNING;
        agenda.add(train);
    }
}
