package org.meetpass.formats.internal.published;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.meetpass.check.Checker;
import org.meetpass.check.Finding;
import org.meetpass.dispatch.Dispatcher;
import org.meetpass.explain.Meet;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.plan.PlanSheets;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.internal.Words;
import org.meetpass.plan.InvalidPlanException;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;

/** Makes a plan from a published timetable: the least track with which the dispatcher gives the same departures back. */
public final class Inference {
    private static final int MOST_CALLS = 1_000_000;
    private static final int MOST_PASSES = 30;

    private final Published published;
    private final ImportReport report;
    private final List<Estimate> estimates;
    private final PlanDraft draft;
    private final long[][] times;

    private Inference(Published published, List<Trip> trips, ImportReport report) {
        this.published = published;
        this.report = report;
        RunningTimes running = new RunningTimes(published.line(), trips);
        boolean arrivalsAreCopies = trips.stream()
                .flatMap(trip -> trip.visits().subList(1, trip.visits().size() - 1).stream())
                .allMatch(visit -> visit.arrival() == visit.departure());
        estimates = trips.stream()
                .map(trip -> new Estimate(trip, running, arrivalsAreCopies))
                .toList();
        draft = new PlanDraft(published, estimates, report);
        times = new TimeFitter(estimates, draft.doubleTrack).fit(draft::plan);
    }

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
            Plan plan = new Inference(published, trips, report).complete();
            return PlanSheets.of(plan, station -> published.line().get(station).extras(), published.settings());
        } catch (InvalidPlanException e) {
            throw new InputException(
                    source, "it makes no valid plan: " + e.problems().get(0).message());
        }
    }

    private Plan complete() {
        rankTies();
        for (int station = 1; station < draft.tracks.length - 1; station++) {
            draft.tracks[station] = Math.max(1, published.line().get(station).tracks());
        }
        boolean anyFull = true;
        while (anyFull) {
            anyFull = addTracksWhereFull();
        }
        addTracksForInstantOvertakes();
        Plan plan = draft.plan(times);
        Timetable dispatched = Dispatcher.schedule(plan);
        boolean safe = Checker.check(Timetable.wished(plan)).isEmpty();
        for (int pass = 0; safe && pass < MOST_PASSES && addTrackAtFirstHold(dispatched); pass++) {
            plan = draft.plan(times);
            dispatched = Dispatcher.schedule(plan);
        }
        describe(plan, dispatched);
        return plan;
    }

    /** Of trains that enter a section in one second, the dispatcher sends the higher rank first. */
    private void rankTies() {
        record Entry(int trip, long leave) {}
        Map<List<Long>, List<Entry>> entries = new HashMap<>();
        for (int trip = 0; trip < times.length; trip++) {
            Estimate estimate = estimates.get(trip);
            for (int call = 0; call < estimate.lastCall(); call++) {
                long track = draft.doubleTrack[estimate.section(call)] ? estimate.direction : 0;
                entries.computeIfAbsent(
                                List.of((long) estimate.section(call), track, times[trip][2 * call]),
                                key -> new ArrayList<>())
                        .add(new Entry(trip, times[trip][2 * call + 1]));
            }
        }
        entries.values().removeIf(tie -> tie.size() < 2);
        entries.values().forEach(tie -> tie.sort(Comparator.comparingLong(Entry::leave)));
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            for (List<Entry> tie : entries.values()) {
                for (int i = tie.size() - 1; i > 0; i--) {
                    int first = tie.get(i - 1).trip();
                    int second = tie.get(i).trip();
                    if (tie.get(i - 1).leave() < tie.get(i).leave()) {
                        draft.precedence[first] =
                                Math.max(draft.precedence[first], draft.precedence[second] + (first < second ? 0 : 1));
                    }
                }
            }
        }
    }

    private boolean addTracksWhereFull() {
        Plan plan = draft.plan(times);
        int[] full = Checker.check(Timetable.wished(plan)).stream()
                .filter(finding -> finding.rule() == Finding.Rule.S4)
                .mapToInt(finding -> plan.stations().indexOf(finding.stations().get(0)))
                .distinct()
                .toArray();
        IntStream.of(full).forEach(station -> draft.tracks[station]++);
        return full.length > 0;
    }

    /** S4 lets a train pass through in the second in which the one ahead arrives. A real station needs a track for that. */
    private void addTracksForInstantOvertakes() {
        Timetable wished = Timetable.wished(draft.plan(times));
        for (Meet meet : Meet.in(wished)) {
            int station = meet.station();
            if (meet.isOvertake()
                    && wished.departure(meet.second(), meet.second().callAt(station)) == meet.time()) {
                long standing = wished.plan().journeys().stream()
                        .filter(journey -> journey.callAt(station) > 0 && journey.callAt(station) < journey.lastCall())
                        .filter(journey -> wished.arrival(journey, journey.callAt(station)) <= meet.time()
                                && wished.departure(journey, journey.callAt(station)) > meet.time())
                        .count();
                draft.tracks[station] = (int) Math.max(draft.tracks[station], standing + 1);
            }
        }
    }

    /** Times rounded to the minute can fit a station on paper that has no room for the moves one after another. */
    private boolean addTrackAtFirstHold(Timetable dispatched) {
        long firstHold = Long.MAX_VALUE;
        Journey held = null;
        int heldAt = 0;
        for (Journey journey : dispatched.plan().journeys()) {
            int call = firstChange(dispatched, journey);
            if (call >= 0 && times[journey.index()][Math.max(0, 2 * call - 1)] < firstHold) {
                firstHold = times[journey.index()][Math.max(0, 2 * call - 1)];
                held = journey;
                heldAt = call;
            }
        }
        // The nearest station from there on where a track more lets the train keep its time.
        for (int call = Math.max(1, heldAt); held != null && call < Math.min(held.lastCall(), heldAt + 4); call++) {
            draft.tracks[held.station(call)]++;
            int change = firstChange(Dispatcher.schedule(draft.plan(times)), held);
            if (change < 0 || change > heldAt) {
                return true;
            }
            draft.tracks[held.station(call)]--;
        }
        return false;
    }

    /** The first call at which a journey is off its times, or -1. */
    private int firstChange(Timetable dispatched, Journey journey) {
        long[] own = times[journey.index()];
        return IntStream.rangeClosed(0, journey.lastCall())
                .filter(call -> dispatched.arrival(journey, call) != own[Math.max(0, 2 * call - 1)]
                        || dispatched.departure(journey, call) != own[Math.min(own.length - 1, 2 * call)])
                .findFirst()
                .orElse(-1);
    }

    private void describe(Plan plan, Timetable dispatched) {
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
            if (firstChange(dispatched, journey) >= 0) {
                report.left(
                        "the times of trains that the rules delay",
                        journey + " from " + stations.get(journey.station(firstChange(dispatched, journey))));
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
