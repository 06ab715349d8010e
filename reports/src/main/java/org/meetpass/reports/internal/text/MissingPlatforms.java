package org.meetpass.reports.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.meetpass.plan.Boarding;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Timetable;
import org.meetpass.plan.Track;

/** Only a dwell makes a train need a platform (S10), but the leaflet also shows its other stops. */
final class MissingPlatforms {
    private static final int MOST_WARNINGS = 10;

    private MissingPlatforms() {}

    static List<String> warnings(Timetable timetable) {
        if (timetable.plan().tracks().stream().allMatch(Track::hasPlatform)) {
            return List.of();
        }
        List<String> warnings = new ArrayList<>();
        for (Journey journey : timetable.plan().journeys()) {
            for (int call = 1; call < journey.lastCall() && warnings.size() < MOST_WARNINGS; call++) {
                List<Track> tracks = timetable.plan().tracksAt(journey.station(call));
                int number = timetable.track(journey, call);
                Track track = number > 0 && number <= tracks.size() ? tracks.get(number - 1) : null;
                if (track != null && !track.hasPlatform() && takesPassengersWithNoDwell(journey, call)) {
                    warnings.add(journey + " stops for passengers at " + track.station() + " on track " + track
                            + ", which has no platform; give it a dwell there in stops, and it gets one");
                }
            }
        }
        return warnings;
    }

    private static boolean takesPassengersWithNoDwell(Journey journey, int call) {
        return journey.train().isPublic()
                && journey.dwell(call) == 0
                && (journey.boarding(call) != Boarding.NO || journey.alighting(call) != Boarding.NO);
    }
}
