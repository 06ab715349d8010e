package org.meetpass.app;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.displib.CompiledInstance;
import org.meetpass.formats.internal.displib.DisplibReader;
import org.meetpass.formats.internal.displib.Instance;
import org.meetpass.formats.internal.displib.Schedule;
import org.meetpass.formats.internal.displib.Verifier;
import org.meetpass.formats.internal.io.Decoder;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.optimize.internal.FirstSolution;
import org.meetpass.optimize.internal.Search;
import org.meetpass.track.internal.solving.Answer;
import org.meetpass.track.internal.solving.SettledTrains;

/** What {@code optimize} and {@code check} do with a DISPLIB problem in place of a plan. */
final class Displib {
    private final Path file;
    private final Decoder decoder;
    private final Instance instance;
    private final Terminal terminal;

    Displib(PlanArgument problem, DayOptions day, Terminal terminal) {
        if (day.isGiven()) {
            throw new InputException(DayOptions.NAMES + " are for plans; in a DISPLIB problem, raise a start_lb");
        }
        this.terminal = terminal;
        file = problem.path();
        terminal.filesRead().add(file);
        decoder = new Decoder(problem.encoding(), new Notes());
        instance = DisplibReader.problem(file, decoder);
    }

    int optimize(long deadline, ResultOutput output) {
        output.format(Format.TEXT_OR_JSON);
        CompiledInstance compiled = compiled();
        Answer first = FirstSolution.of(
                compiled.model(),
                new SettledTrains(compiled.model()),
                compiled.model().allTrains());
        if (!first.isFound()) {
            terminal.err()
                    .println("error: " + file
                            + ": found no solution that keeps every start_ub and lets every train out");
            return Main.FOUND_FAULT;
        }
        Search search = Search.start(compiled.model(), first.times(), deadline);
        return new Watch(search::awaitEnd, search::cost, search::bound, search::stop).thenWrite(terminal, () -> {
            Schedule best = compiled.schedule(search.earliestTimes());
            long cost = best.claimedCost().orElseThrow();
            String summary = (cost == search.bound() ? "Optimal" : "Feasible") + ": cost " + cost + ", bound "
                    + search.bound() + ".\n";
            output.write(() -> summary, best::json, terminal);
            if (output.format(Format.TEXT_OR_JSON) == Format.JSON) {
                terminal.err().print(summary);
            }
        });
    }

    int check(@Nullable Path solution, ResultOutput output) {
        if (solution == null) {
            throw new InputException(
                    file.toString(), "a DISPLIB problem is checked with a solution; name its file too");
        }
        terminal.filesRead().add(solution);
        Schedule schedule = DisplibReader.solution(solution, decoder);
        Verifier verifier = new Verifier(instance, schedule);
        List<String> faults = verifier.faults();
        if (faults.isEmpty() && schedule.claimedCost().orElse(verifier.cost()) != verifier.cost()) {
            terminal.warn(solution + ": its objective_value is "
                    + schedule.claimedCost().getAsLong() + ", but it costs " + verifier.cost());
        }
        output.write(
                () -> faults.isEmpty() ? "Feasible: cost " + verifier.cost() + ".\n" : String.join("\n", faults) + "\n",
                () -> Json.object(
                        "safe",
                        faults.isEmpty(),
                        "cost",
                        verifier.cost(),
                        "findings",
                        Json.array(faults, fault -> Json.object("message", fault))),
                terminal);
        return faults.isEmpty() ? 0 : Main.FOUND_FAULT;
    }

    private CompiledInstance compiled() {
        try {
            return new CompiledInstance(instance);
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    file.toString(),
                    e.getMessage()
                            + "; optimize takes problems whose only choices are between identical parallel tracks");
        }
    }
}
