package org.meetpass.formats.internal.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Settings;
import org.meetpass.plan.Station;
import org.meetpass.plan.Stop;
import org.meetpass.plan.Train;

/** The plan of an import while its tracks and ranks are still being worked out. */
final class PlanDraft {
    /** Of a published stay or layover, this much is taken as needed. The rest is slack that a late train can use. */
    private static final long LONGEST_DWELL = 60;

    private static final long LONGEST_TURNAROUND = 300;

    final boolean[] doubleTrack;
    final int[] tracks;
    /** Higher goes first; all 0 where the order of rows will do. */
    final int[] precedence;

    private final Published published;
    private final List<Estimate> estimates;
    private final Map<String, Trip> previous = new HashMap<>();

    PlanDraft(Published published, List<Estimate> estimates, ImportReport report) {
        this.published = published;
        this.estimates = estimates;
        doubleTrack = new boolean[published.line().size()];
        tracks = new int[doubleTrack.length];
        precedence = new int[estimates.size()];
        Arrays.fill(tracks, Station.UNLIMITED);
        for (int station = 0; station < tracks.length - 1; station++) {
            doubleTrack[station] = published.line().get(station).lineTracks() > 1;
        }
        Map<String, Trip> lastOfVehicle = new HashMap<>();
        for (Estimate estimate : estimates) {
            Trip trip = estimate.trip;
            Trip before = trip.vehicle().isEmpty() ? null : lastOfVehicle.put(trip.vehicle(), trip);
            if (before != null && before.terminal() == trip.origin() && before.end() <= trip.start()) {
                previous.put(trip.name(), before);
            } else if (before != null) {
                report.left("turnarounds that do not join up on this line", before.name() + " to " + trip.name());
            }
        }
    }

    int turnarounds() {
        return previous.size();
    }

    /** The plan whose trains, left alone, keep these times. */
    Plan plan(long[][] times) {
        List<Station> stations = new ArrayList<>();
        for (Place place : published.line()) {
            Station station = Station.named(place.name())
                    .withTracks(tracks[stations.size()])
                    .withLineTracks(doubleTrack[stations.size()] ? 2 : 1);
            stations.add(place.km() == null ? station : station.withKm(place.km()));
        }
        int highest = IntStream.of(precedence).max().orElse(0);
        List<Train> trains = new ArrayList<>();
        List<Stop> stops = new ArrayList<>();
        for (int i = 0; i < times.length; i++) {
            Train train = train(estimates.get(i).trip);
            trains.add(precedence[i] > 0 ? train.withPriority(highest + 1 - precedence[i]) : train);
            addStops(estimates.get(i), times[i], stops);
        }
        return Plan.of(stations, trains, stops, Settings.defaults().withName(published.name()));
    }

    private Train train(Trip trip) {
        Train train = Train.of(trip.name(), name(trip.origin()), name(trip.terminal()), trip.start())
                .withTrainClass(trip.trainClass())
                .withColour(trip.colour());
        Trip before = previous.get(trip.name());
        return before == null
                ? train
                : train.withAfter(before.name(), Math.min(LONGEST_TURNAROUND, trip.start() - before.end()));
    }

    private void addStops(Estimate estimate, long[] times, List<Stop> stops) {
        for (int call = 1; call <= estimate.lastCall(); call++) {
            long arrival = times[2 * call - 1];
            Stop stop =
                    Stop.of(estimate.trip.name(), name(estimate.station(call))).withRun(arrival - times[2 * call - 2]);
            if (call < estimate.lastCall() && (estimate.stops[call] || times[2 * call] > arrival)) {
                stop = stop.withDeparture(times[2 * call]);
                stop = times[2 * call] > arrival
                        ? stop.withDwell(Math.min(LONGEST_DWELL, times[2 * call] - arrival))
                        : stop;
            }
            stops.add(stop);
        }
    }

    private String name(int station) {
        return published.line().get(station).name();
    }
}
