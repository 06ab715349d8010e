package org.meetpass.optimize;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/** Solves with CP-SAT, and adds each conflict to the model only once a solution has shown it. */
final class SatSearch {
    /** CP-SAT reports bounds as doubles, which hold whole numbers exactly up to here. */
    private static final long LARGEST_COST = 1L << 52;

    private static final int MOST_EVENTS = 20_000;
    private static final long POLL_NANOS = 50_000_000;

    private final Network network;
    private final Incumbent incumbent;
    private final ConflictFinder finder;

    SatSearch(Network network, Incumbent incumbent) {
        this.network = network;
        this.incumbent = incumbent;
        finder = new ConflictFinder(network);
    }

    /** Throws a {@link LinkageError} or a {@link RuntimeException} where the native library cannot be had. */
    static void load() {
        Loader.loadNativeLibraries();
        // The loader keeps some failures to itself.
        new CpModel().newIntVar(0, 1, "");
    }

    void run() {
        long below = incumbent.best().cost;
        if (below > LARGEST_COST || network.events > MOST_EVENTS || incumbent.isOver()) {
            return;
        }
        SatModel model = new SatModel(network, below);
        while (!incumbent.isOver()) {
            List<int[]> conflicts = new ArrayList<>();
            CpSolver solver = new CpSolver();
            CpSolverStatus status = solve(solver, model, conflicts);
            if (status == CpSolverStatus.INFEASIBLE) {
                incumbent.prove(below);
            } else if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
                incumbent.prove((long) Math.floor(solver.bestObjectiveBound()));
            }
            if (status != CpSolverStatus.OPTIMAL) {
                return;
            }
            conflicts.forEach(model::forbid);
        }
    }

    private CpSolverStatus solve(CpSolver solver, SatModel model, List<int[]> conflicts) {
        solver.getParameters()
                .setNumWorkers(1)
                .setLinearizationLevel(0)
                .setCpModelProbingLevel(0)
                .setSymmetryLevel(0)
                .setCatchSigintSignal(false)
                .setMaxTimeInSeconds(Math.max(0, incumbent.nanosLeft()) / 1e9);
        AtomicBoolean done = new AtomicBoolean();
        Thread watcher = new Thread(() -> {
            while (!done.get()) {
                LockSupport.parkNanos(POLL_NANOS);
                if (incumbent.isOver()) {
                    solver.stopSearch();
                }
            }
        });
        watcher.start();
        try {
            return solver.solve(model.model, new CpSolverSolutionCallback() {
                @Override
                public void onSolutionCallback() {
                    long[] times = model.times(this::value);
                    List<int[]> found = finder.all(times);
                    conflicts.addAll(found);
                    if (found.isEmpty()) {
                        incumbent.offer(new Solution(network, times, finder));
                    }
                }
            });
        } finally {
            done.set(true);
        }
    }
}
