package org.meetpass.formats.internal.inference;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meetpass.check.Checker;
import org.meetpass.check.Finding;
import org.meetpass.formats.internal.published.ImportReport;
import org.meetpass.formats.internal.published.Place;
import org.meetpass.formats.internal.published.Trip;
import org.meetpass.formats.internal.published.Visit;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Stop;
import org.meetpass.plan.Timetable;
import org.meetpass.plan.Track;
import org.meetpass.plan.Train;

/** Names the tracks of an inferred plan as its source does, and keeps each train to its own, wherever that changes no time. */
final class Platforms {
    private static final int MOST_TRACKS = 60;
    private static final String LEFT = "tracks that cannot be kept with these times";

    private final Plan plan;

    private final ImportReport report;

    /** By station, the names of its tracks; and by train and station, the track of a call. */
    private final Map<String, Set<String>> names = new LinkedHashMap<>();

    private final Map<List<String>, String> pins = new LinkedHashMap<>();

    /** The plan has a train for each trip. */
    Platforms(Plan plan, Layout layout, List<Trip> trips, ImportReport report) {
        this.plan = plan;

        this.report = report;
        for (int row = 0; row < trips.size(); row++) {
            for (Visit visit : trips.get(row).visits()) {
                Place place = layout.rows.get(visit.station());
                if (!visit.terms().track().isEmpty()) {
                    names.computeIfAbsent(place.name(), name -> new LinkedHashSet<>(place.trackNames()))
                            .add(visit.terms().track());
                    pins.put(
                            List.of(plan.trains().get(row).name(), place.name()),
                            visit.terms().track());
                }
            }
        }
    }

    Plan named() {
        for (Station station : plan.stations()) {
            int count = names.getOrDefault(station.name(), Set.of()).size();
            if (count > MOST_TRACKS
                    || (count > 0 && count < station.tracks() && station.tracks() != Station.UNLIMITED)) {
                leave(station.name(), "its trains need " + Words.count(station.tracks(), "track"));
            }
        }
        // A vehicle has one track for its whole stay.
        for (Train train : plan.trains()) {
            List<String> leaves = List.of(train.name(), train.from());
            List<String> came = List.of(train.after().orElse(""), train.from());
            if (pins.containsKey(leaves)
                    && pins.containsKey(came)
                    && !Objects.equals(pins.get(leaves), pins.get(came))) {
                report.leftOut(
                        LEFT, came.get(0) + " on " + pins.remove(came) + " at " + train.from() + ", which is shunted");
            }
        }
        if (names.isEmpty()) {
            return plan;
        }
        Set<String> old = faults(plan).map(Finding::toString).collect(Collectors.toSet());
        faults(withTracks())
                .filter(finding -> !old.contains(finding.toString()))
                .forEach(this::unpin);
        faults(withTracks())
                .filter(finding -> !old.contains(finding.toString()))
                .forEach(finding -> finding.stations().forEach(station -> leave(station.name(), finding.message())));
        return withTracks();
    }

    private void unpin(Finding finding) {
        Journey last = finding.journeys().get(finding.journeys().size() - 1);
        for (Station station : finding.stations()) {
            String track = pins.remove(List.of(last.name(), station.name()));
            if (track != null) {
                report.leftOut(LEFT, last + " on " + track + " at " + station);
            }
        }
    }

    private void leave(String station, String why) {
        if (names.remove(station) != null) {
            pins.keySet().removeIf(call -> call.get(1).equals(station));
            report.leftOut(LEFT, "all at " + station + " (" + why + ")");
        }
    }

    private static Stream<Finding> faults(Plan plan) {
        Stream<Plan> days = plan.days().isEmpty()
                ? Stream.of(plan)
                : plan.dayGroups().stream().map(group -> plan.forDay(group.get(0)));
        return days.flatMap(day -> Checker.check(Timetable.wished(day)).stream());
    }

    private Plan withTracks() {
        Map<List<String>, Stop> stops = PublishedSheets.byCall(plan.stops());
        pins.forEach((call, track) -> stops.put(
                call,
                stops.getOrDefault(call, Stop.of(call.get(0), call.get(1))).withTrack(track)));
        return plan.tables()
                .withStations(plan.stations().stream()
                        .map(station -> station.withTracks(
                                names.containsKey(station.name())
                                        ? names.get(station.name()).size()
                                        : station.tracks()))
                        .toList())
                .withTracks(names.entrySet().stream()
                        .flatMap(station -> station.getValue().stream().map(name -> Track.of(station.getKey(), name)))
                        .toList())
                .withStops(List.copyOf(stops.values()))
                .build();
    }
}
