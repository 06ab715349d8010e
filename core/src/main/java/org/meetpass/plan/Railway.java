package org.meetpass.plan;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The stations table: checks it, joins the rows of each junction, finds stations by name, and works out running times.
 * A station goes by the number of its first row.
 */
final class Railway {
    private static final String TABLE = "stations";
    private static final int MOST_STATIONS = 20_000;

    final List<Line> lines;
    final int[] stationOfRow;
    /** The rows, each of a junction's with all that any of them says of the station. */
    final List<Station> stations;

    private final Problems problems;
    private final Map<String, Integer> byName = new LinkedHashMap<>();
    private final Set<Integer> reportedWithoutKm = new HashSet<>();

    Railway(List<Station> rows, Problems problems) {
        this.problems = problems;
        if (rows.size() > MOST_STATIONS) {
            problems.error(TABLE, -1, "", "there are " + rows.size() + " stations; the limit is 20,000");
            problems.throwIfAny();
        } else if (rows.size() < 2) {
            problems.error(TABLE, -1, "", "a line needs at least two stations; list them in line order");
        }
        stations = new ArrayList<>(rows);
        lines = Lines.of(rows, problems);
        stationOfRow = new int[rows.size()];
        lines.forEach(this::register);
        joinJunctions();
        checkNoSectionIsListedTwice();
    }

    /** Whether there is one line, and it is no ring. */
    boolean isOnePlainLine() {
        return lines.size() == 1 && byName.size() == stations.size();
    }

    /** The number of a station; or -1, after reporting the cell that names it. */
    int find(String name, String table, int row, String column) {
        Integer index = byName.get(name);
        if (index == null) {
            problems.unknown(table, row, column, "station", name, byName.keySet());
        }
        return index == null ? -1 : index;
    }

    boolean has(String name) {
        return byName.containsKey(name);
    }

    String name(int station) {
        return stations.get(station).name();
    }

    /** Such as {@code line 'Main'}, for the line of a row. */
    String lineOf(int row) {
        for (Line line : lines) {
            if (row <= line.last() && !line.name().isEmpty()) {
                return "line '" + line.name() + "'";
            } else if (row <= line.last()) {
                break;
            }
        }
        return "the first line";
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

    private void register(Line line) {
        Map<String, Integer> onLine = new HashMap<>();
        for (int row = line.first(); row <= line.last(); row++) {
            Station station = stations.get(row);
            int before = onLine.getOrDefault(station.name(), row);
            boolean closesRing = row - before > 2 && (before == line.first() || row == line.last());
            if (closesRing) {
                onLine.put(station.name(), row);
            } else {
                problems.register(TABLE, row, station.name(), onLine);
            }
            Integer first = station.name().isBlank() ? null : byName.putIfAbsent(station.name(), row);
            stationOfRow[row] = first == null ? row : first;
            check(row, station);
        }
    }

    private void check(int row, Station station) {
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

    private void joinJunctions() {
        for (int row = 0; row < stations.size(); row++) {
            int first = stationOfRow[row];
            if (first != row) {
                for (String column : stations.get(first).disagreements(stations.get(row))) {
                    problems.error(
                            TABLE,
                            row,
                            column,
                            name(row) + " has another value for " + column + " on an earlier row; the rows of a"
                                    + " junction describe one station, so give it on one of them only");
                }
                stations.set(first, stations.get(first).completedFrom(stations.get(row)));
            }
        }
        for (int row = 0; row < stations.size(); row++) {
            if (stationOfRow[row] != row) {
                stations.set(row, stations.get(row).completedFrom(stations.get(stationOfRow[row])));
            }
        }
    }

    /** No {@code via} could tell two such sections apart. */
    private void checkNoSectionIsListedTwice() {
        Map<Long, Integer> sections = new HashMap<>();
        for (Line line : lines.size() > 1 ? lines : List.<Line>of()) {
            for (int row = line.first(); row < line.last(); row++) {
                int one = stationOfRow[row];
                int other = stationOfRow[row + 1];
                Integer twin = sections.putIfAbsent((long) Math.min(one, other) << 16 | Math.max(one, other), row);
                if (twin != null) {
                    problems.error(
                            TABLE,
                            row + 1,
                            "name",
                            name(row) + " and " + name(row + 1) + " are neighbours on " + lineOf(twin)
                                    + " already; list shared track once, or give a second route a station of its own");
                }
            }
        }
    }
}
