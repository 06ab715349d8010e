package org.meetpass.formats.internal.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meetpass.explain.internal.TrackAllocation;
import org.meetpass.formats.internal.table.Row;
import org.meetpass.internal.Names;
import org.meetpass.internal.Spellings;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;
import org.meetpass.plan.Track;

/** The tracks that the rows of a timetable give. One that cannot be used is never dropped without a word. */
final class GivenTracks {
    private static final int MOST_WARNINGS = 5;

    private record Given(Row row, Journey journey, int call) {}

    private final Plan plan;
    private final Map<List<Integer>, Integer> named = new HashMap<>();
    /** Where tracks are only counted, Meetpass gives out the numbers itself. */
    private final List<Given> counted = new ArrayList<>();

    private int warnings;

    GivenTracks(Plan plan) {
        this.plan = plan;
    }

    void read(Row row, Journey journey, int call) {
        if (!row.has("track") && !row.has("track_number")) {
            return;
        }
        List<String> names =
                plan.tracksAt(journey.station(call)).stream().map(Track::name).toList();
        int track = row.has("track")
                ? 1 + names.indexOf(new Spellings(names).of(row.text("track")))
                : row.whole("track_number").orElse(0);
        if (names.isEmpty()) {
            counted.add(new Given(row, journey, call));
        } else if (track < 1 || track > names.size()) {
            row.error("track", Names.unknownTrack(row.text("station"), typed(row), names));
        } else if (journey.suitableTracks(call) == 0) {
            warn(
                    row,
                    journey.train().runsLight()
                            ? "ignored, as " + journey + " is a light engine, and takes no track at "
                                    + row.text("station")
                            : "ignored, as " + journey + " has the yard at " + row.text("station")
                                    + "; to use the track, give it in stops");
        } else {
            named.put(List.of(journey.index(), call), track);
            if (row.has("track_number") && !row.text("track_number").equals(Integer.toString(track))) {
                warn(
                        row,
                        journey + " has track_name " + typed(row) + " at " + row.text("station") + ", so its track "
                                + row.text("track_number") + " is ignored");
            }
        }
    }

    Timetable on(Timetable times) {
        Timetable timetable =
                times.withTracks((journey, call) -> named.getOrDefault(List.of(journey.index(), call), 0));
        TrackAllocation tracks = counted.isEmpty()
                ? null
                : new TrackAllocation(
                        timetable,
                        site -> plan.tracksAt(site).isEmpty()
                                && plan.stations().get(site).tracks() != Station.UNLIMITED);
        for (Given given : counted) {
            String own = requireNonNull(tracks).nameAt(given.journey(), given.call());
            if (!own.equals(typed(given.row()))) {
                warn(
                        given.row(),
                        "track " + typed(given.row()) + " of " + given.journey() + " is not kept"
                                + (own.isEmpty() ? "" : ", and it has track " + own) + ", as "
                                + given.row().text("station")
                                + " has no named tracks; to choose one, name them in the table tracks");
            }
        }
        return timetable;
    }

    private static String typed(Row row) {
        return row.text(row.has("track") ? "track" : "track_number");
    }

    private void warn(Row row, String message) {
        if (warnings++ < MOST_WARNINGS) {
            row.warn("track", message + (warnings == MOST_WARNINGS ? ". Any more such rows are not listed" : ""));
        }
    }
}
