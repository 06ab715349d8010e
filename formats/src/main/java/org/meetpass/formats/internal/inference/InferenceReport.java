package org.meetpass.formats.internal.inference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.meetpass.check.Checker;
import org.meetpass.check.Finding;
import org.meetpass.formats.internal.published.ImportReport;
import org.meetpass.formats.internal.published.Place;
import org.meetpass.formats.internal.published.Visit;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;

/** Tells the user what an {@link Inference} worked out and why, and what it could not keep. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record InferenceReport(List<Estimate> estimates, PlanDraft draft, long[][] times, ImportReport report) {
    /** Gives the evidence for each row of the stations table. */
    List<String> addTrack(DoubleTrack doubleTrack, StationTracks stations) {
        Layout layout = draft.layout;
        List<String> evidence = new ArrayList<>(Collections.nCopies(layout.rows.size(), ""));
        for (int first = 0, end; first < evidence.size(); first = end + 1) {
            end = first;
            while (draft.doubleTrack[end] && layout.rows.get(end).lineTracks() < 2) {
                end++;
            }
            List<Crossing> crossings = doubleTrack.evidence(first, end);
            if (!crossings.isEmpty()) {
                report.evidence(
                        "double track",
                        layout.name(first) + " - " + layout.name(end) + ": " + crossing(crossings)
                                + (doubleTrack.mayBeALoop(first)
                                        ? "; always at one spot, so perhaps just a loop"
                                        : IntStream.range(first, end).anyMatch(doubleTrack::mayHideALoop)
                                                ? "; the stations are far apart, so it may be a loop that is not listed"
                                                : ""));
            }
            for (int section = first; section < end; section++) {
                List<Crossing> own = doubleTrack.evidence(section, section + 1);
                evidence.set(
                        section,
                        "double track onwards: "
                                + (own.isEmpty() ? "it lies between two stretches of it" : crossing(own)));
            }
        }
        for (int row = 0; row < evidence.size(); row++) {
            String why = stations.evidence(row);
            if (!why.isEmpty()) {
                String tracks = draft.tracks[row] + " tracks: " + why;
                report.evidence("loops", layout.name(row) + ", " + tracks);
                evidence.set(row, tracks + (evidence.get(row).isEmpty() ? "" : "; " + evidence.get(row)));
            } else if (draft.tracks[row] == 1 && layout.rows.get(row).tracks() == 0) {
                report.inferred("halts with one track, as no trains meet there", layout.name(row));
            }
            if (draft.layovers.get(row)) {
                report.inferred("stations where vehicles turn at the platform", layout.name(row));
            }
        }
        return evidence;
    }

    private static String crossing(List<Crossing> crossings) {
        return crossings.get(0)
                + (crossings.size() > 1 ? ", and " + Words.count(crossings.size() - 1L, "more pair") : "");
    }

    void addTimes(Timetable dispatched) {
        Plan plan = dispatched.plan();
        long estimated = plan.journeys().stream()
                .mapToLong(journey -> addTimes(dispatched, journey))
                .sum();
        if (estimated > 0) {
            report.inferred("arrival and passing times", estimated + " estimated");
        }
        List<Finding> clashes = Checker.check(Timetable.wished(plan));
        clashes.forEach(report::clash);
        List<Place> rows = draft.layout.rows;
        String days = estimates.get(0).trip.cell("days");
        String onDays = days.isEmpty() ? "" : days + ": ";
        report.remark(onDays
                + Words.count(rows.stream().map(Place::name).distinct().count(), "station")
                + (plan.lines().size() > 1
                        ? " on " + plan.lines().size() + " lines"
                        : " from " + rows.get(0).name() + " to "
                                + rows.get(rows.size() - 1).name())
                + ", " + Words.count(times.length, "train") + ", "
                + Words.count(draft.turnarounds().size(), "turnaround") + ".");
        if (!clashes.isEmpty()) {
            report.remark(
                    onDays + "Not safe as published: " + clashes.size()
                            + (clashes.size() == 1 ? " clash is" : " clashes are")
                            + " too little evidence for more track. Correct the times or the track; until then schedule makes a train wait.");
        } else if (report.hasLosses()) {
            report.remark(
                    "Some of the source is not in the plan as published, so the plan may look safer than the railway is. See below.");
        } else if (dispatched.hasSameTimes(Timetable.wished(plan))) {
            report.remark(onDays + "On the track below, schedule gives back every published departure on this line.");
        }
    }

    /** Gives how many of its arrivals were estimated. */
    private long addTimes(Timetable dispatched, Journey journey) {
        List<Visit> visits = estimates.get(journey.index()).trip.visits();
        for (int call = 1; call < visits.size(); call++) {
            Visit visit = visits.get(call);
            if (visit.arrival() != Visit.UNKNOWN
                    && !visit.terms().approximate()
                    && times[journey.index()][2 * call - 1] != visit.arrival()) {
                report.inferred(
                        "earlier arrivals, where the source gives one time for a wait",
                        journey + " at " + draft.layout.name(visit.station()));
            }
        }
        if (visits.stream().anyMatch(visit -> visit.isTimed() && visit.terms().approximate())) {
            report.doubt("trains with approximate times, which may have moved", journey.name());
        }
        if (journey.train().priority().isPresent()) {
            report.inferred("priorities, where two trains leave in the same second", journey.name());
        }
        int change = StationTracks.firstChange(dispatched, journey, times);
        if (change >= 0) {
            report.doubt(
                    "trains that the rules delay", journey + " from " + draft.layout.name(journey.station(change)));
        }
        return visits.stream()
                .skip(1)
                .filter(visit -> visit.arrival() == Visit.UNKNOWN)
                .count();
    }
}
