package org.meetpass.formats.internal.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.meetpass.check.Checker;
import org.meetpass.check.Finding;
import org.meetpass.dispatch.Dispatcher;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.published.ImportReport;
import org.meetpass.formats.internal.published.Place;
import org.meetpass.formats.internal.published.Published;
import org.meetpass.formats.internal.published.Trip;
import org.meetpass.formats.internal.published.Visit;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.internal.Spellings;
import org.meetpass.internal.Words;
import org.meetpass.plan.InvalidPlanException;
import org.meetpass.plan.Journey;
import org.meetpass.plan.NoTimetableException;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Roster;
import org.meetpass.plan.Settings;
import org.meetpass.plan.Station;
import org.meetpass.plan.Stop;
import org.meetpass.plan.Timetable;
import org.meetpass.plan.Timing;
import org.meetpass.plan.Track;
import org.meetpass.plan.Train;

/** Makes a plan from a source that states its track. Nothing is added to that, so what clashes there is reported, and stays. */
public final class AsGiven {
    private final Layout layout;
    private final ImportReport report;
    private final List<Trip> trips;
    private final List<Timing> timings;
    private final List<Stop> stops = new ArrayList<>();

    private AsGiven(Published published, String source, ImportReport report) {
        this.report = report;
        timings = published.timings();
        layout = new Layout(published.rows());
        trips = new ArrayList<>(Inference.cut(published, layout, source, report).get(0));
    }

    /** The plan's sheets. */
    public static Map<String, Sheet> plan(Published published, String source, ImportReport report) {
        AsGiven given = new AsGiven(published, source, report);
        given.renameAfterUnplannedMoves(Roster.Kind.SET);
        given.renameAfterUnplannedMoves(Roster.Kind.ENGINE);
        try {
            Plan plan = given.plan(published);
            given.account(plan);
            return PublishedSheets.of(
                    plan,
                    given.layout,
                    given.trips,
                    Collections.nCopies(published.rows().size(), ""),
                    published);
        } catch (InvalidPlanException e) {
            throw InputException.noValidPlan(source, e);
        }
    }

    /** A vehicle that is moved by hand between two trains, or a set that is shunted, goes on under another name. */
    private void renameAfterUnplannedMoves(Roster.Kind kind) {
        Map<String, Trip> last = new HashMap<>();
        Map<String, Integer> parts = new HashMap<>();
        for (int row = 0; row < trips.size(); row++) {
            Trip trip = trips.get(row);
            String name = trip.cell(kind.column());
            Trip before = name.isEmpty() ? null : last.put(Spellings.fold(name), trip);
            if (before != null && !place(before, false, kind).equals(place(trip, true, kind))) {
                parts.merge(Spellings.fold(name), 1, Integer::sum);
                report.doubt(
                        "sets and engines that are not where their next train starts, and so go on under a new name",
                        name + " is at " + place(before, false, kind) + " after " + before.name() + ", and "
                                + trip.name() + " starts at " + place(trip, true, kind));
            }
            int part = parts.getOrDefault(Spellings.fold(name), 0);
            trips.set(row, part == 0 ? trip : trip.withCell(kind.column(), name + " (" + (part + 1) + ")"));
        }
    }

    private String place(Trip trip, boolean atStart, Roster.Kind kind) {
        Visit visit = trip.visits().get(atStart ? 0 : trip.visits().size() - 1);
        return layout.name(visit.station())
                + (kind == Roster.Kind.SET ? " " + visit.terms().track() : "");
    }

    private Plan plan(Published published) {
        RunningTimes running = new RunningTimes(layout, trips);
        List<Train> trains = trips.stream()
                .map(trip -> train(trip, new Estimate(trip, layout, running, false).guess))
                .toList();
        List<Station> stations = new ArrayList<>();
        List<Track> tracks = new ArrayList<>();
        for (Place place : layout.rows) {
            if (layout.station(stations.size()) == stations.size()) {
                place.trackNames().forEach(name -> tracks.add(Track.of(place.name(), name)));
            }
            Station station = Station.named(place.name())
                    .withLine(place.line())
                    .withLineTracks(place.lineTracks() > 1 ? 2 : 1)
                    .withBlockPost(true);
            stations.add(place.km() == null ? station : station.withKm(place.km()));
        }
        return Plan.builder(stations, trains)
                .withTracks(tracks)
                .withStops(stops)
                .withTimings(timings)
                .withSettings(Settings.defaults()
                        .withName(published.name())
                        .withFollowing(Settings.Following.BLOCK)
                        .withStep(trips.stream().mapToLong(AsGiven::step).min().orElse(1)))
                .build();
    }

    /** At its two ends, a train's two times say how long it has its track. */
    private Train train(Trip trip, long[] times) {
        long step = step(trip);
        Arrays.setAll(times, event -> times[event] / step * step);
        int last = trip.visits().size() - 1;
        for (int call = 0; call <= last; call++) {
            Visit visit = trip.visits().get(call);
            Stop stop = Stop.of(trip.name(), layout.name(visit.station()))
                    .withTrack(visit.terms().track())
                    .withNote(visit.terms().note());
            long run = call == 0 ? 0 : times[2 * call - 1] - times[2 * call - 2];
            // A train that takes the route's own time has none of its own, so that it follows a change to the route.
            stop = call == 0 || isTheRoutesTime(trip.visits().get(call - 1), visit, run) ? stop : stop.withRun(run);
            long stay =
                    call == 0 || call == last ? visit.last() - visit.first() : times[2 * call] - times[2 * call - 1];
            stop = stay > 0 && !(call % last == 0 && visit.terms().track().isEmpty()) ? stop.withDwell(stay) : stop;
            stops.add(stay > 0 && call % last != 0 ? stop.withDeparture(times[2 * call]) : stop);
            if (!visit.isTimed()) {
                report.inferred("passing times", trip.name() + " at " + layout.name(visit.station()));
            }
        }
        return Train.of(trip.name(), layout.name(trip.origin()), layout.name(trip.terminal()), trip.start())
                .withVia(layout.via(trip.visits()))
                .withTrainClass(trip.trainClass())
                .withSet(trip.cell("set"))
                .withEngine(trip.cell("engine"))
                .withDuty(trip.cell("duty"));
    }

    private boolean isTheRoutesTime(Visit from, Visit to, long run) {
        Set<String> ends = Set.of(layout.name(from.station()), layout.name(to.station()));
        List<Timing> between = timings.stream()
                .filter(timing -> ends.contains(timing.from()) && ends.contains(timing.to()))
                .toList();
        return between.size() == 1 && between.get(0).run().equals(OptionalLong.of(run));
    }

    /** Estimated times fall on the minute where the published ones do. */
    private static long step(Trip trip) {
        return trip.visits().stream()
                        .filter(Visit::isTimed)
                        .allMatch(visit -> visit.first() % 60 == 0 && visit.last() % 60 == 0)
                ? 60
                : 1;
    }

    private void account(Plan plan) {
        report.remark(
                Words.count(layout.rows.stream().map(Place::name).distinct().count(), "station") + " with "
                        + Words.count(plan.tracks().size(), "track") + ", " + Words.count(trips.size(), "train") + ". "
                        + "The track is as the file gives it, with one train at a time between two stations.");
        stops.stream()
                .filter(stop -> stop.run().isPresent())
                .map(Stop::train)
                .distinct()
                .forEach(train -> report.inferred(
                        "trains with running times of their own in stops, which a change to timings does not reach",
                        train));
        Timetable wished = Timetable.wished(plan);
        List<Finding> clashes = Checker.check(wished);
        clashes.forEach(report::clash);
        if (clashes.isEmpty()) {
            report.remark(
                    report.hasLosses()
                            ? "Some of the source is not in the plan as published. See below."
                            : "Schedule gives back every published time and track.");
            return;
        }
        report.remark(
                "Not safe as published: it has " + Words.count(clashes.size(), "conflict")
                        + ". Correct the columns track and departure in the table stops before you book; until then schedule makes trains wait.");
        try {
            Timetable dispatched = Dispatcher.schedule(plan);
            long[][] times = plan.journeys().stream().map(wished::times).toArray(long[][]::new);
            for (Journey journey : plan.journeys()) {
                int call = StationTracks.firstChange(dispatched, journey, times);
                if (call >= 0) {
                    report.lost(
                            "trains that schedule has to delay",
                            journey + " from " + layout.name(journey.station(call)));
                }
            }
        } catch (NoTimetableException e) {
            report.remark("With these tracks, sets and duties, " + e.verdict() + ". Schedule names the rows.");
        }
    }
}
