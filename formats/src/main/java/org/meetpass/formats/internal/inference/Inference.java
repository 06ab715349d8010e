package org.meetpass.formats.internal.inference;

import java.util.List;
import java.util.Map;
import org.meetpass.dispatch.Dispatcher;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.published.ImportReport;
import org.meetpass.formats.internal.published.Published;
import org.meetpass.formats.internal.published.Trip;
import org.meetpass.formats.internal.published.Visit;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.plan.InvalidPlanException;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Settings;

/** Makes a plan from a published timetable: the track for which there is evidence, and the clashes that are left. */
public final class Inference {
    /** The source is taken to give one time for each stop if at most one stop in so many has two. */
    private static final long ALMOST_NEVER = 20;

    private Inference() {}

    /** The plan's sheets. Each kind of day is worked out by itself, and the plan has the track that any of them needs. */
    public static Map<String, Sheet> plan(Published published, String source, ImportReport report) {
        Layout layout = new Layout(published.rows());
        try {
            List<InferredDay> days = cut(published, layout, source, report).stream()
                    .map(trips -> infer(published, layout, trips, report))
                    .toList();
            return PublishedSheets.of(InferredDay.joined(days), layout, published, report);
        } catch (InvalidPlanException e) {
            throw InputException.noValidPlan(source, e);
        }
    }

    /** The trains of each kind of day that has any on the line. */
    static List<List<Trip>> cut(Published published, Layout layout, String source, ImportReport report) {
        List<List<Trip>> days = published.byDays().stream()
                .map(day -> TripCutter.cut(day, layout, source, report))
                .filter(trips -> !trips.isEmpty())
                .toList();
        if (days.isEmpty()) {
            throw new InputException(
                    source, "no train has two times on this line; choose other stations or another day");
        }
        return days;
    }

    private static InferredDay infer(Published published, Layout layout, List<Trip> trips, ImportReport report) {
        RunningTimes running = new RunningTimes(layout, trips);
        List<Visit> stops = trips.stream()
                .flatMap(trip -> trip.visits().subList(1, trip.visits().size() - 1).stream())
                .filter(visit -> visit.isTimed() && visit.stops())
                .toList();
        boolean arrivalsAreCopies = ALMOST_NEVER
                        * stops.stream()
                                .filter(visit -> visit.arrival() != visit.departure())
                                .count()
                <= stops.size();
        List<Estimate> estimates = trips.stream()
                .map(trip -> new Estimate(trip, layout, running, arrivalsAreCopies))
                .toList();
        PlanDraft draft = new PlanDraft(
                Settings.defaults().withName(published.name()).withUnit(published.unit()), layout, estimates, report);
        DoubleTrack doubleTrack = new DoubleTrack(layout, running, draft.doubleTrack);
        TimeFitter fitter = new TimeFitter(estimates, draft);
        long[][] times = fitter.fit(doubleTrack);
        Priorities.rankTies(estimates, times, draft);
        StationTracks tracks = new StationTracks(draft, times);
        tracks.fit(fitter.crossings());
        Plan plan = draft.plan(times);
        InferenceReport account = new InferenceReport(estimates, draft, times, report);
        List<String> evidence = account.addTrack(doubleTrack, tracks);
        account.addTimes(Dispatcher.schedule(plan));
        return new InferredDay(plan, trips, evidence);
    }
}
