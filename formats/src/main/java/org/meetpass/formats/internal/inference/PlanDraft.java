package org.meetpass.formats.internal.inference;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.meetpass.formats.internal.published.ImportReport;
import org.meetpass.formats.internal.published.Place;
import org.meetpass.formats.internal.published.Trip;
import org.meetpass.formats.internal.published.Visit;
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

    final Layout layout;
    final boolean[] doubleTrack;
    final int[] tracks;
    /** The stations where vehicles turn at a platform. */
    final BitSet layovers = new BitSet();
    /** Higher goes first; all 0 where the order of rows will do. */
    final int[] precedence;

    private final Settings settings;
    private final List<Estimate> estimates;
    private final Map<String, Trip> previous = new HashMap<>();
    private final Map<String, Integer> stationByName = new HashMap<>();

    PlanDraft(Settings settings, Layout layout, List<Estimate> estimates, ImportReport report) {
        this.settings = settings;
        this.layout = layout;
        this.estimates = estimates;
        doubleTrack = new boolean[layout.rows.size()];
        tracks = new int[doubleTrack.length];
        precedence = new int[estimates.size()];
        Arrays.fill(tracks, Station.UNLIMITED);
        for (int row = 0; row < tracks.length; row++) {
            doubleTrack[row] = layout.isSection(row) && layout.rows.get(row).lineTracks() > 1;
            stationByName.putIfAbsent(layout.name(row), row);
        }
        Map<String, Trip> lastOfVehicle = new HashMap<>();
        for (Estimate estimate : estimates) {
            Trip trip = estimate.trip;
            Trip before = trip.vehicle().isEmpty() ? null : lastOfVehicle.put(trip.vehicle(), trip);
            if (before != null && before.terminal() == trip.origin() && before.end() <= trip.start()) {
                previous.put(trip.name(), before);
            } else if (before != null) {
                report.leftOut("turnarounds that do not join up on this line", before.name() + " to " + trip.name());
            }
        }
    }

    /** The trips whose vehicle another takes over. */
    Collection<Trip> turnarounds() {
        return previous.values();
    }

    int station(Station station) {
        return requireNonNull(stationByName.get(station.name()));
    }

    /** The plan whose trains, left alone, keep these times. */
    Plan plan(long[][] times) {
        return plan(times, station -> tracks[station]);
    }

    /** The same with one track in every station. */
    Plan withHalts(long[][] times) {
        return plan(times, station -> 1);
    }

    private Plan plan(long[][] times, IntUnaryOperator tracksOf) {
        List<Station> stations = new ArrayList<>();
        for (Place place : layout.rows) {
            int row = stations.size();
            Station station = Station.named(place.name())
                    .withLine(place.line())
                    .withTracks(tracksOf.applyAsInt(layout.station(row)))
                    .withLineTracks(doubleTrack[row] ? 2 : 1);
            station = layovers.get(layout.station(row)) ? station.withLayover(Station.Layover.PLATFORM) : station;
            stations.add(place.km() == null ? station : station.withKm(place.km()));
        }
        int highest = IntStream.of(precedence).max().orElse(0);
        List<Train> trains = new ArrayList<>();
        List<Stop> stops = new ArrayList<>();
        for (int i = 0; i < times.length; i++) {
            Trip trip = estimates.get(i).trip;
            long[] own = times[i];
            // A train gets no braking and starting allowances if they would use up the whole of one of its runs.
            boolean allowed =
                    IntStream.range(1, trip.visits().size()).allMatch(call -> run(trip.details(), own, call) > 0);
            Trip.Details allowances = allowed ? trip.details() : Trip.Details.NONE;
            Train train = train(trip).withBraking(allowances.braking()).withStarting(allowances.starting());
            trains.add(precedence[i] > 0 ? train.withPriority(highest + 1 - precedence[i]) : train);
            addStops(trip, allowances, own, stops);
        }
        return Plan.of(stations, trains, stops, settings);
    }

    private Train train(Trip trip) {
        Train train = Train.of(trip.name(), layout.name(trip.origin()), layout.name(trip.terminal()), trip.start())
                .withVia(layout.via(trip.visits()))
                .withTrainClass(trip.trainClass())
                .withColour(trip.colour());
        train = trip.details().length() > 0 ? train.withLength(trip.details().length()) : train;
        Trip before = previous.get(trip.name());
        return before == null
                ? train
                : train.withAfter(before.name(), Math.min(LONGEST_TURNAROUND, trip.start() - before.end()));
    }

    private void addStops(Trip trip, Trip.Details allowances, long[] times, List<Stop> stops) {
        for (int call = 1; call < trip.visits().size(); call++) {
            Visit visit = trip.visits().get(call);
            Stop stop = Stop.of(trip.name(), layout.name(visit.station())).withRun(run(allowances, times, call));
            long stay = 2 * call < times.length ? times[2 * call] - times[2 * call - 1] : 0;
            if (2 * call < times.length && (visit.stops() || stay > 0)) {
                stop = stop.withDeparture(times[2 * call]);
            }
            stops.add(stay > 0 ? stop.withDwell(Math.min(LONGEST_DWELL, stay)) : stop);
        }
    }

    /** The time to a call, less what standing at either end adds. */
    private static long run(Trip.Details allowances, long[] times, int call) {
        return times[2 * call - 1]
                - times[2 * call - 2]
                - (call == 1 || times[2 * call - 2] > times[2 * call - 3] ? allowances.starting() : 0)
                - (2 * call == times.length || times[2 * call] > times[2 * call - 1] ? allowances.braking() : 0);
    }
}
