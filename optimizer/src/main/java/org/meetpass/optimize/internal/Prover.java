package org.meetpass.optimize.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meetpass.internal.IntList;
import org.meetpass.track.internal.SubModels;
import org.meetpass.track.internal.Tie;
import org.meetpass.track.internal.TrackModel;
import org.meetpass.track.internal.solving.ConflictFinder;
import org.meetpass.track.internal.solving.Conflicts;

/**
 * Solves groups of trains exactly, each as if it had the line to itself, and joins groups whose timetables clash. The
 * groups' bounds always add up to a lower bound, and once none clash they make an optimal timetable. So the parts of a day
 * that do not affect each other are never searched together, and a hard group does not hold up the others.
 */
final class Prover {
    /** In events moved: some hundredths of a second. */
    private static final long SLICE = 1_000_000;
    /** A plan with no more trains than this is also searched whole, which spares a hard one the joins on the way. */
    private static final int MOST_TRAINS_WHOLE = 50;
    /** Until that search has the better bound, it gets one turn in so many. */
    private static final int TURNS_FOR_ONE_WHOLE = 4;
    /** An open case takes up to 250 bytes. */
    private static final long MOST_CASES =
            Math.min(3_000_000, Runtime.getRuntime().maxMemory() / 750);

    private final TrackModel model;
    private final Incumbent incumbent;
    private final ConflictFinder finder;
    private final long[] times;
    private final long[] middle;
    private final Group[] groupOf;
    /** The joins that were not solved at once. Their trains wait for them. */
    private final Deque<CaseWorker> hard = new ArrayDeque<>();

    private final BitSet waiting = new BitSet();
    private boolean mayJoin = true;
    private int turns;
    private @Nullable CaseWorker whole;
    private volatile @Nullable Proof shared;
    private volatile boolean depthFirst;

    Prover(TrackModel model, Incumbent incumbent, Windows windows) {
        this.model = model;
        this.incumbent = incumbent;
        finder = new ConflictFinder(model);
        times = model.wishedTimes();
        middle = IntStream.range(0, model.trains()).mapToLong(windows::middle).toArray();
        groupOf = IntStream.range(0, model.trains())
                .mapToObj(train ->
                        new Group(new int[] {train}, List.of(), model.cost(train, times[model.lastEvent(train)])))
                .toArray(Group[]::new);
    }

    /** A short spell of work. */
    void step() {
        if (mayJoin) {
            mayJoin = join();
        } else if (hard.isEmpty()) {
            incumbent.offer(times);
            incumbent.stop();
        } else {
            workOnHardGroups();
        }
    }

    /**
     * The one proof that the plan's bound now depends on, if there is one. A second thread can {@link #work} on it too.
     */
    @Nullable
    Proof bottleneck() {
        return shared;
    }

    /** One slice of work on a proof. Any thread may call this, with a worker of its own. */
    void work(CaseWorker worker) {
        Proof proof = worker.proof;
        proof.offer(SubModels.timesIn(proof.part, model, proof.trains, incumbent.best().times));
        worker.work(SLICE, depthFirst, incumbent::isOver);
        if (proof.trains.length == model.trains()) {
            long bound = proof.bound();
            incumbent.offer(proof.trains, proof.best());
            incumbent.prove(bound);
        }
    }

    private void workOnHardGroups() {
        if (whole == null
                && model.trains() <= MOST_TRAINS_WHOLE
                && hard.element().proof.trains.length < model.trains()) {
            whole = new CaseWorker(new Proof(model, groups(), incumbent.best().times, Probing.Scoring.SUM));
        } else if (whole != null) {
            whole.proof.regroup(groups());
        }
        depthFirst =
                hard.stream().mapToLong(worker -> worker.proof.size()).sum() + (whole == null ? 0 : whole.proof.size())
                        > MOST_CASES;
        if (whole != null && whole.proof.bound() > bound()) {
            shared = whole.proof;
            work(whole);
            return;
        } else if (whole != null && turns++ % TURNS_FOR_ONE_WHOLE == 0) {
            work(whole);
        }
        CaseWorker next = hard.remove();
        work(next);
        shared = hard.isEmpty() ? next.proof : null;
        mayJoin = settle(next);
    }

    /**
     * Joins the groups that clash and lie closest in time. So the trains of a busy hour come together first, and groups
     * stay apart only where few trains meet. False if there are none to join.
     */
    private boolean join() {
        List<int[]> clashes = clashes();
        clashes.removeIf(clash -> IntStream.of(clash).anyMatch(waiting::get));
        if (clashes.isEmpty()) {
            return false;
        }
        long[] spreads = clashes.stream().mapToLong(this::spread).toArray();
        int[] bySpread = IntList.orderOf(spreads.length, i -> spreads[i]);
        BitSet joined = new BitSet();
        for (int i : bySpread) {
            if (spreads[i] > spreads[bySpread[0]] * 3 / 2 || incumbent.isOver()) {
                break;
            } else if (IntStream.of(clashes.get(i)).noneMatch(joined::get)) {
                // These trains' times in the best timetable are safe for them alone too, so they are the ones to beat.
                CaseWorker worker = new CaseWorker(
                        new Proof(model, groupsOf(clashes.get(i)), incumbent.best().times, Probing.Scoring.PRODUCT));
                IntStream.of(worker.proof.trains).forEach(joined::set);
                work(worker);
                settle(worker);
            }
        }
        return true;
    }

    /** Takes a group's optimum if it is proved, and else puts it off. Says whether it was proved. */
    private boolean settle(CaseWorker worker) {
        Proof proof = worker.proof;
        boolean done = proof.isDone();
        if (done) {
            SubModels.putBack(proof.best(), model, proof.trains, times);
        } else {
            hard.add(worker);
        }
        Group group = new Group(proof.trains, proof.groups(), proof.bound());
        for (int train : proof.trains) {
            waiting.set(train, !done);
            groupOf[train] = group;
        }
        incumbent.prove(bound());
        return done;
    }

    private long bound() {
        long bound = model.cost(times);
        for (CaseWorker worker : hard) {
            bound += worker.proof.bound() - cost(worker.proof.trains);
        }
        return bound;
    }

    /** The trains of each conflict, and of each tie that is too short. */
    private List<int[]> clashes() {
        List<int[]> clashes = finder.all(times);
        clashes.replaceAll(claims -> IntStream.of(claims)
                .flatMap(claim -> IntStream.of(model.from(claim), model.to(claim)))
                .filter(event -> !model.isFixed(event))
                .flatMap(this::trainsAt)
                .toArray());
        List<int[]> runs = new ArrayList<>();
        IntStream.range(0, model.trains())
                .filter(model::hasVaryingTimes)
                .forEach(train -> Conflicts.findRuns(model, train, times, runs));
        runs.forEach(run -> clashes.add(IntStream.of(run[0], TrackModel.runAt(run[0]) + 1)
                .flatMap(this::trainsAt)
                .toArray()));
        for (Tie tie : model.ties()) {
            if (!tie.isKept(times)) {
                clashes.add(new int[] {model.trainOf(tie.from()), model.trainOf(tie.to())});
            }
        }
        return clashes;
    }

    /** An event's train, and those that share its track there. */
    private IntStream trainsAt(int event) {
        return IntStream.concat(IntStream.of(model.trainOf(event)), model.trainsOf(model.choices.slotAt(event)));
    }

    private List<Group> groups() {
        return groupsOf(model.allTrains());
    }

    private List<Group> groupsOf(int[] trains) {
        return IntStream.of(trains)
                .map(train -> groupOf[train].trains()[0])
                .distinct()
                .mapToObj(train -> groupOf[train])
                .toList();
    }

    /** The time from the first to the last of the middles of their groups' journeys. */
    private long spread(int[] trains) {
        long first = Long.MAX_VALUE;
        long last = 0;
        for (int one : trains) {
            for (int train : groupOf[one].trains()) {
                first = Math.min(first, middle[train]);
                last = Math.max(last, middle[train]);
            }
        }
        return last - first;
    }

    private long cost(int[] group) {
        long cost = 0;
        for (int train : group) {
            cost += model.cost(train, times[model.lastEvent(train)]);
        }
        return cost;
    }
}
