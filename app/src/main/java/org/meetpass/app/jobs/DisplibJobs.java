package org.meetpass.app.jobs;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.displib.DisplibFiles;
import org.meetpass.formats.internal.displib.DisplibSolution;
import org.meetpass.optimize.internal.Search;
import org.meetpass.optimize.internal.routes.RouteSearch;

/** What {@code optimize} and {@code check} do with a DISPLIB problem in place of a plan. */
public record DisplibJobs(Path file, @Nullable String encoding) {
    public static boolean isProblem(Path file) {
        return DisplibFiles.isProblem(file);
    }

    /** Its text is a summary, and its JSON the solution. It throws {@link NoSolution} if it finds none to start from. */
    public Running<Result> optimize(Duration limit) {
        long deadline = System.nanoTime() + limit.toNanos();
        DisplibFiles problem = new DisplibFiles(file, encoding);
        var compiled = problem.compiled().orElse(null);
        if (compiled != null) {
            Search search = Search.fromScratch(compiled.model(), deadline, this::noSolution);
            return new Running<>(
                    search::awaitEnd,
                    search::stop,
                    () -> Running.Progress.of(search.cost(), search.bound()),
                    () -> result(compiled.schedule(search.earliestTimes()), search.bound()));
        }
        var routed = problem.routed();
        RouteSearch search = RouteSearch.start(routed.graph(), deadline, this::noSolution);
        return new Running<>(
                search::awaitEnd, search::stop, () -> Running.Progress.of(search.cost(), search.bound()), () -> {
                    RouteSearch.Found best = search.result();
                    return result(routed.schedule(best.steps(), best.times(), best.cost()), search.bound());
                });
    }

    private NoSolution noSolution(boolean proved) {
        return new NoSolution(file + ": " + (proved ? "no solution" : "gave up looking for a solution that")
                + " keeps every start_ub and lets every train out");
    }

    private static Result result(DisplibSolution best, long bound) {
        long cost = best.claimedCost().orElseThrow();
        return new Result(
                () -> (cost == bound ? "Optimal" : "Feasible") + ": cost " + cost + ", bound " + bound + ".\n",
                best::json);
    }

    public PlanJobs.Checked check(Path solution, Consumer<String> warnings) {
        var verifier = new DisplibFiles(file, encoding).verify(solution, warnings);
        List<String> faults = verifier.faults();
        return new PlanJobs.Checked(
                new Result(
                        () -> faults.isEmpty()
                                ? "Feasible: cost " + verifier.cost() + ".\n"
                                : String.join("\n", faults) + "\n",
                        () -> Output.object(
                                "safe",
                                faults.isEmpty(),
                                "cost",
                                verifier.cost(),
                                "findings",
                                faults.stream()
                                        .map(fault -> Map.of("message", fault))
                                        .toList())),
                faults.isEmpty());
    }

    /** A valid problem for which no solution was found. */
    public static final class NoSolution extends RuntimeException {
        private static final long serialVersionUID = 1;

        NoSolution(String message) {
            super(message);
        }
    }
}
