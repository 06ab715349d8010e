package org.meetpass.formats.internal.gtfs;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.meetpass.formats.internal.published.DistanceUnit;
import org.meetpass.formats.internal.published.ImportReport;
import org.meetpass.formats.internal.published.TrackMap;
import org.meetpass.formats.internal.table.Row;

/** The length of each section of a feed's lines: along the shapes where the feed says, and else as the crow flies. */
final class FeedLengths {
    private final Stops stops;
    private final TrackMap shaped = new TrackMap();
    private final Optional<DistanceUnit> unit;

    FeedLengths(
            Stops stops,
            List<List<Integer>> lines,
            List<FeedTrip> trips,
            Optional<DistanceUnit> named,
            ImportReport report) {
        this.stops = stops;
        for (FeedTrip trip : trips) {
            for (int call = 1; call < trip.size(); call++) {
                if (trip.distance(call) > trip.distance(call - 1)) {
                    shaped.join(
                            trip.station(call - 1),
                            trip.station(call),
                            (double) trip.distance(call) - trip.distance(call - 1));
                }
            }
        }
        double along = 0;
        double direct = 0;
        boolean located = true;
        boolean anyShaped = false;
        for (List<Integer> line : lines) {
            for (int i = 1; i < line.size(); i++) {
                double crow = stops.km(line.get(i - 1), line.get(i));
                double shape = shaped.length(line.get(i - 1), line.get(i));
                located &= !Double.isNaN(crow);
                anyShaped |= shape > 0;
                direct += crow > 0 && shape > 0 ? crow : 0;
                along += crow > 0 && shape > 0 ? shape : 0;
            }
        }
        // GTFS leaves the unit open. Track is a little longer than the straight line, never shorter.
        double ratio = along / direct;
        List<DistanceUnit> fitting = Stream.of(DistanceUnit.values())
                .filter(one -> one.km * ratio > 0.95 && one.km * ratio < 3)
                .sorted(Comparator.comparingDouble(one -> one.km))
                .toList();
        unit = anyShaped ? named.or(() -> fitting.stream().findFirst()) : Optional.empty();
        String other = named.isEmpty() && fitting.size() > 1
                ? "; if they are " + Row.spell(fitting.get(1)) + ", give --unit " + Row.spell(fitting.get(1))
                : "";
        report.inferred(
                "km",
                unit.map(one -> "from shape distances, taken as " + Row.spell(one) + other)
                        .orElse((located ? "from coordinates, as the crow flies" : "none, as coordinates are missing")
                                + (anyShaped ? "; for the shape distances, give --unit" : "")));
    }

    /** NaN if unknown. */
    double km(int one, int other) {
        double along = shaped.length(one, other);
        return unit.isPresent() && along > 0 ? along * unit.get().km : stops.km(one, other);
    }
}
