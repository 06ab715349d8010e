package org.meetpass.bench;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.ArrayList;
import java.util.List;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;

/** The baseline: CP-SAT with an order variable for each pair of trains on each section. For unlimited stations. */
final class TextbookModel {
    record Outcome(boolean proved, long cost) {}

    private TextbookModel() {}

    static Outcome solve(Plan plan, double seconds) {
        Loader.loadNativeLibraries();
        CpModel model = new CpModel();
        Timetable wished = Timetable.wished(plan);
        long horizon = plan.journeys().stream().mapToLong(wished::arrival).max().orElse(0) + 86_400;
        List<IntVar[]> times = new ArrayList<>();
        LinearExprBuilder cost = LinearExpr.newBuilder();
        for (Journey journey : plan.journeys()) {
            IntVar[] own = new IntVar[2 * journey.lastCall()];
            for (int call = 0; call < journey.lastCall(); call++) {
                own[2 * call] = model.newIntVar(wished.departure(journey, call), horizon, "");
                own[2 * call + 1] = model.newIntVar(wished.arrival(journey, call + 1), horizon, "");
                model.addGreaterOrEqual(own[2 * call + 1], LinearExpr.affine(own[2 * call], 1, journey.run(call + 1)));
                if (call > 0) {
                    model.addGreaterOrEqual(
                            own[2 * call], LinearExpr.affine(own[2 * call - 1], 1, journey.dwell(call)));
                }
            }
            IntVar late = model.newIntVar(0, horizon, "");
            model.addGreaterOrEqual(late, LinearExpr.affine(own[own.length - 1], 1, -journey.due()));
            cost.addTerm(late, journey.train().weight());
            times.add(own);
            plan.journeys().subList(0, journey.index()).forEach(other -> separate(model, plan, times, journey, other));
        }
        model.minimize(cost);
        CpSolver solver = new CpSolver();
        solver.getParameters().setNumWorkers(2).setMaxTimeInSeconds(seconds);
        return new Outcome(solver.solve(model) == CpSolverStatus.OPTIMAL, Math.round(solver.objectiveValue()));
    }

    /** One train in a section at a time, with no headway or clearance, as in the plans that this is run on. */
    private static void separate(CpModel model, Plan plan, List<IntVar[]> times, Journey one, Journey other) {
        for (int call = 0; call < one.lastCall(); call++) {
            int section = one.sectionAfter(call);
            int its = Math.min(other.callAt(section), other.callAt(section + 1));
            if (its >= 0
                    && its < other.lastCall()
                    && (one.direction() == other.direction()
                            || plan.stations().get(section).lineTracks() == 1)) {
                BoolVar first = model.newBoolVar("");
                model.addLessOrEqual(times.get(one.index())[2 * call + 1], times.get(other.index())[2 * its])
                        .onlyEnforceIf(first);
                model.addLessOrEqual(times.get(other.index())[2 * its + 1], times.get(one.index())[2 * call])
                        .onlyEnforceIf(first.not());
            }
        }
    }
}
