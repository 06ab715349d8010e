package org.meetpass.plan;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.meetpass.internal.Words;

/** The stations of a plan: checks them, finds them by name, and works out running times between them. */
final class Line {
    private static final String TABLE = "stations";
    private static final int MOST_STATIONS = 20_000;

    private final List<Station> stations;
    private final Problems problems;
    private final Map<String, Integer> byName = new LinkedHashMap<>();
    private final Set<Integer> reportedWithoutKm = new HashSet<>();

    Line(List<Station> stations, Problems problems) {
        this.stations = stations;
        this.problems = problems;
        if (stations.size() > MOST_STATIONS) {
            problems.error(TABLE, -1, "", "there are " + stations.size() + " stations; the limit is 20,000");
            problems.throwIfAny();
        } else if (stations.size() < 2) {
            problems.error(TABLE, -1, "", "a line needs at least two stations; list them in line order");
        }
        for (int row = 0; row < stations.size(); row++) {
            check(row, stations.get(row));
        }
        checkKmOrder();
    }

    /** The index of a station; or -1, after reporting the cell that names it. */
    int find(String name, String table, int row, String column) {
        Integer index = byName.get(name);
        if (index == null) {
            problems.unknown(table, row, column, "station", name, byName.keySet());
        }
        return index == null ? -1 : index;
    }

    String name(int station) {
        return stations.get(station).name();
    }

    /** The lower of a train's speed and a section's limit. */
    Optional<BigDecimal> speed(Train train, int section) {
        Optional<BigDecimal> limit = stations.get(section).lineSpeed();
        return limit.isEmpty()
                ? train.speed()
                : limit.map(value -> value.min(train.speed().orElse(value)));
    }

    /** The seconds that a section takes, rounded up; 0 where a fault was reported instead. */
    long runningTime(Train train, int section, BigDecimal speed) {
        Optional<BigDecimal> start = km(section, train);
        Optional<BigDecimal> end = km(section + 1, train);
        if (start.isEmpty() || end.isEmpty() || speed.signum() <= 0) {
            return 0;
        }
        BigDecimal distance = end.get().subtract(start.get()).abs();
        return distance.multiply(BigDecimal.valueOf(3600))
                .divide(speed, 0, RoundingMode.CEILING)
                .min(BigDecimal.valueOf(Times.LIMIT + 1))
                .longValueExact();
    }

    private Optional<BigDecimal> km(int row, Train train) {
        Optional<BigDecimal> km = stations.get(row).km();
        if (km.isEmpty() && reportedWithoutKm.add(row)) {
            problems.error(
                    TABLE,
                    row,
                    "km",
                    name(row) + " has no km, which the running time of " + train
                            + " needs; give it, or give a run in stops");
        }
        return km;
    }

    private void check(int row, Station station) {
        problems.register(TABLE, row, station.name(), byName);
        problems.checkSpeed(TABLE, row, "line_speed", station.lineSpeed());
        if (station.tracks() < 1) {
            problems.error(
                    TABLE,
                    row,
                    "tracks",
                    station.tracks() + " is too few; write 1 for a halt, or leave it blank for unlimited");
        }
        if (station.lineTracks() != 1 && station.lineTracks() != 2) {
            problems.error(
                    TABLE,
                    row,
                    "line_tracks",
                    station.lineTracks() + " is neither 1 (single track) nor 2 (one per direction)");
        }
    }

    private void checkKmOrder() {
        int[] rows = IntStream.range(0, stations.size())
                .filter(row -> stations.get(row).km().isPresent())
                .toArray();
        int[] steps = new int[rows.length];
        for (int i = 1; i < rows.length; i++) {
            steps[i] = position(rows[i]).compareTo(position(rows[i - 1]));
        }
        // The majority of steps says which way the line runs, so that one slip gives one error.
        int trend = IntStream.of(steps).sum() >= 0 ? 1 : -1;
        for (int i = 1; i < rows.length; i++) {
            if (steps[i] == -trend) {
                problems.error(
                        TABLE,
                        rows[i],
                        "km",
                        "km " + Words.number(position(rows[i])) + " is out of order after "
                                + name(rows[i - 1]) + " at km " + Words.number(position(rows[i - 1]))
                                + "; km must keep "
                                + (trend > 0 ? "rising" : "falling") + ", so correct it or move the row");
            }
        }
    }

    private BigDecimal position(int row) {
        return stations.get(row).km().orElseThrow();
    }
}
