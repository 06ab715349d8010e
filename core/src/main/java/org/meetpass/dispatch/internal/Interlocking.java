package org.meetpass.dispatch.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The dispatcher where station tracks are limited (S4, D5). A train that has run its section waits outside until it has
 * a track, and no train enters a section or a station without the consent of the {@link DeadlockGuard}.
 */
final class Interlocking extends Simulation {
    private static final int RETRY_EFFORT = 4000;
    private static final long RETRY_SECONDS = 30;

    private final PlanTraffic traffic;
    private final DeadlockGuard guard;
    private final StationTracks[] stations;
    private final YardQueues yards;
    private final int laneCount;
    /** For each lane: its trains, foremost first. */
    private final List<Deque<Integer>> onLane = new ArrayList<>();
    /** For each section: the trains that are held at either end until another has entered it. */
    private final List<List<Integer>> held = new ArrayList<>();

    private final Set<Integer> doubtful = new LinkedHashSet<>();
    private final Candidates knocking = new Candidates(false);
    private final Candidates atStations = new Candidates(true);
    private final boolean[] outside;
    private final long[] arrivedAt;
    private final long[] nextExit;
    // A search that failed is repeated only once another train has entered the place in question.
    private final int[] entries;
    private final int[] searchedAfter;
    private int doubtfulUntried;
    private boolean movedSinceReconsidering;

    Interlocking(PlanTraffic traffic, Layout layout) {
        // An alarm at each end of each lane, and one for the doubtful trains.
        super(traffic, 4 * traffic.sections() + 1);
        this.traffic = traffic;
        guard = new DeadlockGuard(layout, traffic::wishedEntry);
        yards = new YardQueues(traffic, waiting);
        laneCount = 2 * traffic.sections();
        stations = new StationTracks[traffic.sections() + 1];
        for (int station = 0; station < stations.length; station++) {
            stations[station] = new StationTracks(layout.room(2 * station));
            held.add(new ArrayList<>());
            onLane.add(new ArrayDeque<>(2));
            onLane.add(new ArrayDeque<>(2));
        }
        outside = new boolean[traffic.trains()];
        arrivedAt = new long[traffic.trains()];
        nextExit = new long[laneCount];
        entries = new int[layout.places()];
        searchedAfter = new int[traffic.trains()];
        Arrays.fill(searchedAfter, NONE);
    }

    @Override
    void ring(int alarm) {
        if (alarm < laneCount) {
            offer(alarm);
        } else if (alarm < 2 * laneCount) {
            knock(alarm - laneCount);
        } else {
            retrySomeDoubtful();
        }
    }

    @Override
    void reachEnd(int train) {
        outside[train] = true;
        knock(laneOf[train]);
    }

    @Override
    boolean admitNext() {
        while (!knocking.isEmpty()) {
            int train = knocking.remove();
            // First the train whose section another is waiting for, as that may free a track for the next.
            boolean awaited = lanes.isSingle(laneOf[train]) && waiting.first(Lanes.opposite(laneOf[train])) != NONE;
            atStations.add((awaited ? 0 : 1L << Integer.SIZE) | train);
        }
        if (atStations.isEmpty()) {
            return false;
        }
        int train = atStations.remove();
        if (outside[train] && onLane.get(laneOf[train]).getFirst() == train) {
            admit(train, laneOf[train]);
        }
        return true;
    }

    private void admit(int train, int lane) {
        int station = Lanes.end(lane);
        boolean through = station != traffic.terminal(train);
        StationTracks tracks = stations[station];
        if (through && !tracks.hasRoom(Lanes.way(lane), time()) && passThrough(train, lane)) {
            return;
        }
        if (through && tracks.isFull()) {
            return;
        }
        if (time() < nextExit[lane] || (through && !tracks.hasRoom(Lanes.way(lane), time()))) {
            setAlarm(laneCount + lane, Math.max(nextExit[lane], time() + 1));
            return;
        }
        DeadlockGuard.Verdict verdict = ask(train, lane, 2 * station);
        if (verdict == DeadlockGuard.Verdict.DOUBTFUL) {
            doubtful.add(train);
        } else if (verdict == DeadlockGuard.Verdict.SAFE) {
            if (through) {
                tracks.enter(Lanes.way(lane), time());
            }
            bringIn(train, lane);
            retryDoubtful();
        }
    }

    /**
     * S4 lets a train that does not stop share a track with one of its direction that arrives in the same second. That
     * is granted only to a train that runs to its own time, so that no timetable that is safe as wished is upset.
     */
    private boolean passThrough(int train, int lane) {
        int station = Lanes.end(lane);
        int onward = Lanes.onward(lane);
        if (!stations[station].canShare(Lanes.way(lane), time())
                || time() < nextExit[lane]
                || time() != traffic.wishedEntry(train, Layout.sectionOf(onward))
                || time() != traffic.mayLeave(train, station, time())) {
            return false;
        }
        if (lanes.isBarred(onward)
                || lanes.isTooSoon(onward, time())
                || waiting.first(onward) != NONE
                || (lanes.isSingle(onward) && waiting.first(Lanes.opposite(onward)) != NONE)
                || ask(train, onward, Layout.sectionOf(onward)) != DeadlockGuard.Verdict.SAFE) {
            doubtful.add(train);
            return false;
        }
        stations[station].enter(Lanes.way(lane), time());
        bringIn(train, lane);
        sendOff(train, onward);
        return true;
    }

    private void bringIn(int train, int lane) {
        outside[train] = false;
        onLane.get(lane).removeFirst();
        nextExit[lane] = time() + lanes.headway();
        arrivedAt[train] = time();
        arrive(train);
        knock(lane);
        if (Lanes.end(lane) != traffic.terminal(train)) {
            knock(Lanes.opposite(Lanes.onward(lane)));
        }
    }

    @Override
    void release(int train, int lane) {
        DeadlockGuard.Verdict verdict = ask(train, lane, Layout.sectionOf(lane));
        if (verdict == DeadlockGuard.Verdict.SAFE) {
            sendOff(train, lane);
        } else {
            hold(train, verdict == DeadlockGuard.Verdict.DOUBTFUL ? doubtful : held.get(lane / 2));
        }
    }

    private void sendOff(int train, int lane) {
        depart(train, lane);
        onLane.get(lane).addLast(train);
        int station = Lanes.start(lane);
        if (station == traffic.origin(train)) {
            int successor = yards.successorOf(train);
            if (successor != NONE) {
                held.get(lane / 2).add(successor);
            }
        } else {
            stations[station].leave(Lanes.way(lane), arrivedAt[train], time());
            knock(Lanes.into(station, 0));
            knock(Lanes.into(station, 1));
        }
        retry(held.get(lane / 2));
        retryDoubtful();
    }

    @Override
    void yieldTo(int rival) {
        int lane = laneOf[rival];
        if (guard.isDoomed(rival, Lanes.way(lane), Layout.sectionOf(lane), 2 * traffic.terminal(rival))) {
            hold(rival, held.get(lane / 2));
        }
    }

    /** With this, clearing the line rests on the guard's proofs of safety alone, and never on its verdicts of deadlock. */
    @Override
    boolean reconsider() {
        boolean worthIt = movedSinceReconsidering;
        movedSinceReconsidering = false;
        held.forEach(this::retry);
        retry(doubtful);
        IntStream.range(0, laneCount).forEach(this::knock);
        return worthIt;
    }

    private DeadlockGuard.Verdict ask(int train, int lane, int place) {
        boolean firstTry = searchedAfter[train] != entries[place];
        DeadlockGuard.Verdict verdict =
                guard.tryMove(train, Lanes.way(lane), place, 2 * traffic.terminal(train), time(), firstTry);
        searchedAfter[train] = verdict == DeadlockGuard.Verdict.DOUBTFUL ? entries[place] : NONE;
        if (verdict == DeadlockGuard.Verdict.SAFE) {
            entries[place]++;
            doubtful.remove(train);
            movedSinceReconsidering = true;
        }
        return verdict;
    }

    /** A held train stops waiting, so it holds no one else back. */
    private void hold(int train, Collection<Integer> until) {
        int lane = laneOf[train];
        waiting.removeFirst(lane);
        if (Lanes.start(lane) != traffic.origin(train) || !yards.park(train)) {
            until.add(train);
        }
        offerBothWays(lane);
    }

    /** After a move, any doubtful train may have become safe. */
    private void retryDoubtful() {
        doubtfulUntried = doubtful.size();
        retrySomeDoubtful();
    }

    /** All at once on an ordinary line. On a very crowded one, where a test is dear, they take turns. */
    private void retrySomeDoubtful() {
        if (doubtfulUntried == 0) {
            return;
        }
        int count = Math.min(doubtfulUntried, Math.max(1, RETRY_EFFORT / guard.effortOfATest()));
        List<Integer> longestHeld =
                new ArrayList<>(doubtful.stream().limit(count).toList());
        longestHeld.forEach(doubtful::remove);
        retry(longestHeld);
        doubtfulUntried -= count;
        if (doubtfulUntried > 0) {
            setAlarm(2 * laneCount, time() + RETRY_SECONDS);
        }
    }

    private void retry(Collection<Integer> trains) {
        for (int train : trains) {
            if (outside[train]) {
                knock(laneOf[train]);
            } else {
                waiting.add(laneOf[train], train);
                offer(laneOf[train]);
            }
        }
        trains.clear();
    }

    /** Puts a lane's foremost train up for admission in this instant, if it stands outside the station. */
    private void knock(int lane) {
        Integer train = onLane.get(lane).peekFirst();
        if (train != null && outside[train]) {
            knocking.add(train);
        }
    }
}
