package org.meetpass.formats.internal.contest;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.meetpass.dispatch.Dispatcher;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.plan.PlanSheets;
import org.meetpass.formats.internal.published.ImportReport;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.internal.Words;
import org.meetpass.plan.ContestCase;
import org.meetpass.plan.InvalidPlanException;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Train;

/** A contest case as a plan. */
public final class ContestImport {
    private ContestImport() {}

    public static Map<String, Sheet> plan(ContestCase contest, String source, ImportReport report) {
        ContestTimetable.requireSmall(contest, source);
        List<Train> trains = new ArrayList<>();
        for (int i = 0; i < contest.trains(); i++) {
            if (Math.max(contest.ready(i), Math.max(contest.speed(i), contest.sectionLength())) > 1_000_000_000
                    || contest.sectionLength() * contest.sections() > 100_000_000_000L) {
                throw new InputException(
                        source, "its numbers are too large for a plan; solve, explain and graph take the file itself");
            }
            Train train =
                    ContestTimetable.train(contest, i, 60 * contest.ready(i)).withSpeed(60.0 * contest.speed(i));
            trains.add(train);
            if (60 * contest.sectionLength() % contest.speed(i) != 0) {
                report.leftOut("exact running times, which are rounded up to a second", train.name());
            }
        }
        try {
            Plan plan = Plan.of(ContestTimetable.stations(contest), trains);
            report.remark(
                    Words.count(plan.stations().size(), "station") + ", " + Words.count(trains.size(), "train") + ".");
            report.remark("The contest's answers: "
                    + Dispatcher.solve(contest).stream()
                            .limit(100)
                            .map(BigInteger::toString)
                            .collect(Collectors.joining(" "))
                    + (trains.size() > 100 ? " ..." : ""));
            return PlanSheets.of(plan);
        } catch (InvalidPlanException e) {
            throw InputException.noValidPlan(source, e);
        }
    }
}
