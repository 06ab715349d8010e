package org.meetpass.dispatch.internal;

import java.util.Arrays;
import org.meetpass.plan.Settings;

/**
 * The dispatcher: moves trains from one instant to the next by D1 to D4. In each instant, arrivals and newly ready trains
 * come first, and then departures by rank. A train that runs in no time arrives before the next departure is decided.
 */
class Simulation {
    static final int NONE = -1;

    final Lanes lanes;
    final WaitingTrains waiting;
    /** The lane that each train is on, or will enter next. */
    final int[] laneOf;

    private final Traffic traffic;
    private final int trains;
    private final Clock clock;
    private final Agenda agenda;
    private final Vehicles vehicles;
    private final Candidates candidates;
    private final boolean[] running;
    private final boolean[] alarmSet;
    // After the trains' own, the clock has a slot for each alarm, one for each lane's last arrival, and the present.
    private final int alarms;
    private final int lastArrivals;
    private final int now;
    private int instant;
    private int finished;

    Simulation(Traffic traffic) {
        this(traffic, 2 * traffic.sections());
    }

    /** The first alarms are the lanes' own; any more are for a subclass. */
    Simulation(Traffic traffic, int alarmCount) {
        this.traffic = traffic;
        trains = traffic.trains();
        int laneCount = 2 * traffic.sections();
        alarms = trains;
        lastArrivals = alarms + alarmCount;
        now = lastArrivals + laneCount;
        clock = traffic.clock(now + 1);
        agenda = new Agenda(clock, trains, typicalRun());
        lanes = new Lanes(traffic);
        waiting = new WaitingTrains(trains, laneCount, traffic.settings().dispatch() == Settings.Dispatch.FIRST_COME);
        vehicles = new Vehicles(traffic);
        candidates = new Candidates(traffic.sectionsInteract());
        laneOf = new int[trains];
        running = new boolean[trains];
        alarmSet = new boolean[alarmCount];
        Arrays.fill(clock.key, lastArrivals, now, -lanes.headway());
    }

    final void run() {
        for (int train = 0; train < trains; train++) {
            laneOf[train] = Lanes.from(traffic.origin(train), traffic.terminal(train));
            if (traffic.after(train) == NONE) {
                schedule(train, traffic.ready(train));
            }
        }
        while (agenda.advance(now) || (finished < trains && reconsider())) {
            runInstant();
        }
        if (finished < trains) {
            throw new IllegalStateException((trains - finished) + " trains never arrived");
        }
    }

    private void runInstant() {
        instant++;
        while (true) {
            int slot = agenda.takeDue(now);
            if (slot != Agenda.NONE) {
                wake(slot);
            } else if (!admitNext()) {
                if (candidates.isEmpty()) {
                    return;
                }
                decide(candidates.remove());
            }
        }
    }

    private void wake(int slot) {
        if (slot >= alarms) {
            alarmSet[slot - alarms] = false;
            ring(slot - alarms);
        } else if (running[slot]) {
            reachEnd(slot);
        } else {
            startWaiting(slot);
        }
    }

    // Where station tracks are limited, the Interlocking overrides the next six.

    void ring(int alarm) {
        offer(alarm);
    }

    /** A train has run the length of its section. */
    void reachEnd(int train) {
        arrive(train);
    }

    /** Decides on one train that stands outside a station; false if there is none to decide on. */
    boolean admitNext() {
        return false;
    }

    /** D1 to D4 let this train go. */
    void release(int train, int lane) {
        depart(train, lane);
    }

    /** A higher-ranked train that cannot go yet keeps another from entering at the far end. */
    void yieldTo(int rival) {}

    /** Nothing is left to happen, yet trains remain. Says whether there is anything to try again. */
    boolean reconsider() {
        return false;
    }

    /** The present, in a plan's seconds. */
    final long time() {
        return clock.key[now];
    }

    final void arrive(int train) {
        int lane = laneOf[train];
        int station = Lanes.end(lane);
        long time = clock.key[now];
        running[train] = false;
        lanes.leave(lane, time);
        if (lanes.isEmpty(lane)) {
            offerBothWays(lane);
        }
        traffic.arrived(train, station, clock, now);
        if (station == traffic.terminal(train)) {
            finish(train, time);
            return;
        }
        laneOf[train] = Lanes.onward(lane);
        long mayLeave = traffic.mayLeave(train, station, time);
        if (mayLeave > time) {
            schedule(train, mayLeave);
        } else {
            startWaiting(train);
        }
    }

    private void finish(int train, long time) {
        finished++;
        clock.set(train, 0); // Frees a wide number.
        for (int next = vehicles.firstTaker(train); next != NONE; next = vehicles.nextTaker(next)) {
            schedule(next, Math.max(traffic.ready(next), time + traffic.turnaround(next)));
        }
    }

    private void startWaiting(int train) {
        waiting.startWaiting(train, instant);
        waiting.add(laneOf[train], train);
        offer(laneOf[train]);
    }

    /** Puts the first train that waits for a lane up for a decision in this instant. */
    final void offer(int lane) {
        int train = waiting.first(lane);
        if (train != NONE && !lanes.isBarred(lane)) {
            candidates.addFirstOf(lane, waiting.rank(train));
        }
    }

    final void offerBothWays(int lane) {
        offer(lane);
        offer(Lanes.opposite(lane));
    }

    private void decide(int train) {
        int lane = laneOf[train];
        if (waiting.first(lane) != train || lanes.isBarred(lane)) {
            return;
        }
        if (lanes.isTooSoon(lane, clock.key[now])) {
            setAlarm(lane, lanes.opensAt(lane));
            return;
        }
        int rival = waiting.first(Lanes.opposite(lane));
        if (rival == NONE || !lanes.isSingle(lane) || waiting.rank(train) < waiting.rank(rival)) {
            release(train, lane);
        } else {
            yieldTo(rival);
        }
    }

    final void depart(int train, int lane) {
        waiting.removeFirst(lane);
        traffic.departed(train, Lanes.start(lane), clock, now);
        clock.add(train, now, traffic.run(train, Lanes.end(lane)));
        int ahead = lastArrivals + lane;
        if (lanes.headway() > 0) {
            clock.add(ahead, ahead, lanes.headway());
        }
        if (clock.before(train, ahead)) {
            clock.copy(train, ahead);
        } else {
            clock.copy(ahead, train);
        }
        lanes.enter(lane, clock.key[now]);
        running[train] = true;
        agenda.add(train);
        offer(lane);
    }

    /** An alarm that is already set rings no later than this, and whatever it wakes sets it again. */
    final void setAlarm(int alarm, long time) {
        if (!alarmSet[alarm]) {
            alarmSet[alarm] = true;
            schedule(alarms + alarm, time);
        }
    }

    private void schedule(int slot, long time) {
        clock.set(slot, time);
        agenda.add(slot);
    }

    private long typicalRun() {
        long mean = 0;
        for (int train = 0; train < trains; train++) {
            mean += (clock.keySpan(traffic.run(train, traffic.terminal(train))) - mean) / (train + 1);
        }
        return mean;
    }
}
