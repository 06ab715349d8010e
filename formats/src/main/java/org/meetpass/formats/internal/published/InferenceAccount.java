package org.meetpass.formats.internal.published;

import java.util.List;
import org.meetpass.check.Checker;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;

/** Tells the user what an {@link Inference} worked out, and what it could not keep. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record InferenceAccount(Published published, List<Estimate> estimates, PlanDraft draft, long[][] times) {
    void addTo(ImportReport report, Timetable dispatched) {
        Plan plan = dispatched.plan();
        List<Station> stations = plan.stations();
        for (int i = 0; i < stations.size(); i++) {
            Place place = published.line().get(i);
            int tracks = stations.get(i).tracks();
            if (tracks != Station.UNLIMITED && tracks != place.tracks()) {
                report.inferred(
                        tracks == 1 ? "halts with one track" : "loops",
                        place.name() + (tracks == 1 ? "" : " (" + tracks + " tracks)"));
            }
            if (draft.doubleTrack[i] && place.lineTracks() < 2) {
                report.inferred("double track", place.name() + " - " + stations.get(i + 1));
            }
        }
        long estimated = 0;
        for (Journey journey : plan.journeys()) {
            Estimate estimate = estimates.get(journey.index());
            for (Visit visit :
                    estimate.trip.visits().subList(1, estimate.trip.visits().size())) {
                if (visit.arrival() != Visit.UNKNOWN
                        && times[journey.index()][2 * estimate.callOf(visit.station()) - 1] != visit.arrival()) {
                    report.inferred(
                            "earlier arrivals, where the source gives one time for a wait",
                            journey + " at " + stations.get(visit.station()));
                }
            }
            estimated += journey.lastCall()
                    - estimate.trip.visits().stream()
                            .skip(1)
                            .filter(visit -> visit.arrival() != Visit.UNKNOWN)
                            .count();
            journey.train()
                    .priority()
                    .ifPresent(priority ->
                            report.inferred("a priority, to leave first of two in one second", journey.name()));
            if (StationTracks.firstChange(dispatched, journey, times) >= 0) {
                report.left(
                        "the times of trains that the rules delay",
                        journey + " from "
                                + stations.get(journey.station(StationTracks.firstChange(dispatched, journey, times))));
            }
        }
        Checker.check(Timetable.wished(plan))
                .forEach(finding -> report.left("moves that need more than two tracks", finding.toString()));
        if (estimated > 0) {
            report.inferred("arrival and passing times", estimated + " estimated");
        }
        report.remark(Words.count(stations.size(), "station") + " from " + stations.get(0) + " to "
                + stations.get(stations.size() - 1) + ", " + Words.count(times.length, "train") + ", "
                + Words.count(draft.turnarounds(), "turnaround") + ".");
        if (dispatched.hasSameTimes(Timetable.wished(plan))) {
            report.remark("Checked: the plan is safe, and schedule gives back every published departure.");
        }
    }
}
