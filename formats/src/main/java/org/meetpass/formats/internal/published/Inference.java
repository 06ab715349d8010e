package org.meetpass.formats.internal.published;

import java.util.List;
import java.util.Map;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.plan.PlanSheets;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.plan.InvalidPlanException;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;

/** Makes a plan from a published timetable: the least track with which the dispatcher gives the same departures back. */
public final class Inference {
    private static final int MOST_CALLS = 1_000_000;

    private Inference() {}

    /** The plan's sheets. */
    public static Map<String, Sheet> plan(Published published, String source, ImportReport report) {
        List<Trip> trips = TripCutter.cut(published.trips(), report);
        if (trips.isEmpty()) {
            throw new InputException(
                    source, "no train has two times on this line; choose other stations or another day");
        }
        if (trips.stream()
                        .mapToLong(trip -> Math.abs(trip.terminal() - trip.origin()))
                        .sum()
                > MOST_CALLS) {
            throw new InputException(
                    source, "the trains make over 1,000,000 calls, the limit of an import; choose a shorter line");
        }
        try {
            Plan plan = infer(published, trips, report);
            return PlanSheets.of(plan, station -> published.line().get(station).extras(), published.settings());
        } catch (InvalidPlanException e) {
            throw new InputException(
                    source, "it makes no valid plan: " + e.problems().get(0).message());
        }
    }

    private static Plan infer(Published published, List<Trip> trips, ImportReport report) {
        RunningTimes running = new RunningTimes(published.line(), trips);
        boolean arrivalsAreCopies = trips.stream()
                .flatMap(trip -> trip.visits().subList(1, trip.visits().size() - 1).stream())
                .allMatch(visit -> visit.arrival() == visit.departure());
        List<Estimate> estimates = trips.stream()
                .map(trip -> new Estimate(trip, running, arrivalsAreCopies))
                .toList();
        PlanDraft draft = new PlanDraft(published, estimates, report);
        long[][] times = new TimeFitter(estimates, draft.doubleTrack).fit(draft::plan);
        Priorities.rankTies(estimates, times, draft);
        Timetable dispatched = new StationTracks(draft, times).fit(published.line());
        new InferenceAccount(published, estimates, draft, times).addTo(report, dispatched);
        return dispatched.plan();
    }
}
