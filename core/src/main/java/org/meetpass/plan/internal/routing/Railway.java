package org.meetpass.plan.internal.routing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.meetpass.internal.Names;
import org.meetpass.internal.Seconds;
import org.meetpass.internal.Spellings;
import org.meetpass.plan.Line;
import org.meetpass.plan.Settings;
import org.meetpass.plan.Station;
import org.meetpass.plan.Track;
import org.meetpass.plan.Train;
import org.meetpass.plan.internal.Problems;

/**
 * The stations table: checks it, joins the rows of each junction, finds stations by name, and works out running times.
 * A station goes by the number of its first row.
 */
public final class Railway {
    private static final String TABLE = "stations";
    private static final int MOST_STATIONS = 20_000;
    private static final int MOST_LINES_COMPARED = 50;

    public final List<Line> lines;
    public final int[] stationOfRow;
    /** The rows. Each row of a junction is completed from that junction's other rows. */
    public final List<Station> stations;

    public final TrackTable trackTable;

    private final RailwayMap map;
    /** On a model, scale and a fast clock both stretch a running time. */
    private final BigDecimal secondsPerHour;

    private final Problems problems;
    private final Map<String, Integer> byName = new LinkedHashMap<>();
    private final Set<Integer> reportedWithoutKm = new HashSet<>();

    public Railway(
            List<Station> rows, List<Track> tracks, Settings settings, Lines.Maker lineMaker, Problems problems) {
        secondsPerHour = BigDecimal.valueOf(3600)
                .multiply(settings.scale())
                .multiply(settings.fastClock())
                .abs();
        this.problems = problems;
        if (rows.size() > MOST_STATIONS) {
            problems.error(TABLE, -1, "", "there are " + rows.size() + " stations; the limit is 20,000");
            problems.throwIfAny();
        } else if (rows.size() < 2) {
            problems.error(TABLE, -1, "", "a line needs at least two stations; list them in line order");
        }
        stations = new ArrayList<>(rows);
        lines = Lines.of(rows, settings.unit(), lineMaker, problems);
        stationOfRow = new int[rows.size()];
        lines.forEach(this::register);
        joinJunctions();
        checkNoSectionIsListedTwice();
        map = new RailwayMap(lines, stationOfRow);
        trackTable = new TrackTable(tracks, this, settings.step(), problems);
        for (int row = 0; row < stations.size(); row++) {
            settle(row, settings.step());
        }
        if (!isAllJoined()) {
            warnOfNearJunctions();
        }
    }

    /** The same railway, for another job that reports to its own list. */
    public Railway reportingTo(Problems others) {
        return new Railway(this, others);
    }

    private Railway(Railway base, Problems problems) {
        lines = base.lines;
        stationOfRow = base.stationOfRow;
        stations = base.stations;
        map = base.map;
        trackTable = base.trackTable;
        secondsPerHour = base.secondsPerHour;
        byName.putAll(base.byName);
        this.problems = problems;
    }

    public RailwayMap map() {
        return map;
    }

    /** The named tracks that trains choose from. Inside a block there are none. */
    public List<Track> tracksAt(int station) {
        return stations.get(station).isBlockPost() ? trackTable.listedAt(station) : List.of();
    }

    private boolean isAllJoined() {
        return lines.stream().allMatch(line -> map.joins(0, stationOfRow[line.first()]));
    }

    public boolean areNeighbours(int one, int other) {
        return Arrays.stream(map.lanesFrom(one)).anyMatch(lane -> map.end(lane) == other);
    }

    /** The end of a line, a junction and a change between single and double track are always block posts. */
    public boolean mustBeBlockPost(int row) {
        int[] lanes = map.lanesFrom(stationOfRow[row]);
        return lanes.length != 2
                || lanes[0] >> 1 != row - 1
                || lanes[1] >> 1 != row
                || stations.get(row - 1).lineTracks() != stations.get(row).lineTracks();
    }

    /** Whether there is one line, and it is no ring. */
    public boolean isOnePlainLine() {
        return lines.size() == 1 && byName.size() == stations.size();
    }

    /** The number of a station; or -1, after reporting the cell that names it. */
    public int find(String name, String table, int row, String column) {
        Integer index = byName.get(name);
        if (index == null) {
            problems.unknown(table, row, column, "station", name, byName.keySet());
        }
        return index == null ? -1 : index;
    }

    /** The name of a station as the plan spells it. It throws {@link IllegalArgumentException} if there is none. */
    public String spelled(String typed) {
        String name = new Spellings(byName.keySet()).of(typed);
        if (!has(name)) {
            throw new IllegalArgumentException(Names.unknown("station", typed, byName.keySet()));
        }
        return name;
    }

    /** A whole message for a name that is not that of one of a station's tracks. */
    public String unknownTrack(int station, String typed) {
        return Names.unknownTrack(
                name(station),
                typed,
                trackTable.listedAt(station).stream().map(Track::name).toList());
    }

    public boolean has(String name) {
        return byName.containsKey(name);
    }

    public String name(int station) {
        return stations.get(station).name();
    }

    /** Such as {@code line 'Main'}, for the line of a row. */
    public String lineOf(int row) {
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
    public Optional<BigDecimal> speed(Train train, int section) {
        Optional<BigDecimal> limit = stations.get(section).lineSpeed();
        return limit.isEmpty()
                ? train.speed()
                : limit.map(value -> value.min(train.speed().orElse(value)));
    }

    /** The seconds that a section takes, rounded up; 0 where a fault was reported instead. */
    public long runningTime(Train train, int section, BigDecimal speed) {
        Optional<BigDecimal> start = km(section, train);
        Optional<BigDecimal> end = km(section + 1, train);
        if (start.isEmpty() || end.isEmpty() || speed.signum() <= 0) {
            return 0;
        }
        return runningTime(section, speed).orElseThrow();
    }

    /** The same at any speed above 0; empty if an end has no position. */
    public OptionalLong runningTime(int section, BigDecimal speed) {
        Optional<BigDecimal> start = stations.get(section).km();
        Optional<BigDecimal> end = stations.get(section + 1).km();
        return start.isEmpty() || end.isEmpty()
                ? OptionalLong.empty()
                : OptionalLong.of(end.get()
                        .subtract(start.get())
                        .abs()
                        .multiply(secondsPerHour)
                        .divide(speed, 0, RoundingMode.CEILING)
                        .min(BigDecimal.valueOf(Seconds.LIMIT + 1))
                        .longValueExact());
    }

    private Optional<BigDecimal> km(int row, Train train) {
        Optional<BigDecimal> km = stations.get(row).km();
        if (km.isEmpty() && reportedWithoutKm.add(row)) {
            problems.error(
                    TABLE,
                    row,
                    "km",
                    name(row) + " has no position, which the running time of " + train
                            + " needs; give it, or give a run in timings or stops");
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
            } else if (before < row - 1 && !station.name().isBlank()) {
                problems.error(
                        TABLE,
                        row,
                        "name",
                        "'" + station + "' is used twice on one line; if a branch starts here, name it in the column"
                                + " line, and else give every station its own name");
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
        problems.checkAboveZero(TABLE, row, "loop_length", station.loopLength());
        problems.checkTime(TABLE, row, "entry_gap", station.entryGap().orElse(0));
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

    /** A line that joins no other is allowed, but not likely if one of its ends is nearly another station's name. */
    private void warnOfNearJunctions() {
        for (Line line : lines.subList(Math.min(1, lines.size()), Math.min(MOST_LINES_COMPARED, lines.size()))) {
            List<String> others = byName.entrySet().stream()
                    .filter(other -> !map.joins(other.getValue(), stationOfRow[line.first()]))
                    .map(Map.Entry::getKey)
                    .toList();
            for (int row : new int[] {line.first(), line.last()}) {
                int end = row;
                Names.nearest(name(row), others)
                        .filter(near -> near.length() > 3 && !map.joins(0, stationOfRow[end]))
                        .ifPresent(near -> problems.warn(
                                TABLE,
                                end,
                                "name",
                                lineOf(end) + " does not join the first; did you mean '" + near + "'?"));
            }
        }
    }

    private void settle(int row, long step) {
        Station station = stations.get(row);
        if (!station.isBlockPost() && mustBeBlockPost(row)) {
            problems.warn(
                    TABLE,
                    row,
                    "block_post",
                    "ignored: the end of a line, a junction and a change of line_tracks are always block posts");
            station = station.withBlockPost(true);
        } else if (!station.isBlockPost()
                && station.blockPostDays().isEmpty()
                && station.tracks() > 1
                && station.tracks() != Station.UNLIMITED) {
            problems.warn(
                    TABLE,
                    row,
                    "tracks",
                    "ignored, as trains cannot meet inside a block; for a loop, set block_post to yes");
        }
        OptionalLong gap = station.entryGap();
        if (gap.orElse(0) > 0
                && !station.isBlockPost()
                && station.blockPostDays().isEmpty()) {
            problems.warn(TABLE, row, "entry_gap", "ignored, as trains cannot meet inside a block; leave it blank");
        }
        stations.set(row, gap.isEmpty() ? station : station.withEntryGap(Seconds.roundUp(gap.getAsLong(), step)));
    }

    /** The rows of a junction describe one station, so each gets what any of them says. */
    private void joinJunctions() {
        for (int row = 0; row < stations.size(); row++) {
            if (stationOfRow[row] != row) {
                stations.set(stationOfRow[row], completed(stationOfRow[row], row));
            }
        }
        for (int row = 0; row < stations.size(); row++) {
            if (stationOfRow[row] != row) {
                stations.set(row, completed(row, stationOfRow[row]));
            }
        }
    }

    /** A row with its blanks filled from another of the same junction. */
    private Station completed(int row, int from) {
        Station own = stations.get(row);
        Station other = stations.get(from);
        Station whole = own.tracks() == Station.UNLIMITED ? own.withTracks(other.tracks()) : own;
        whole = !own.saysLayover() && other.saysLayover() ? whole.withLayover(other.layover()) : whole;
        whole = own.loopLength().isEmpty() && other.loopLength().isPresent()
                ? whole.withLoopLength(other.loopLength().get().doubleValue())
                : whole;
        whole = own.entryGap().isEmpty() && other.entryGap().isPresent()
                ? whole.withEntryGap(other.entryGap().getAsLong())
                : whole;
        if (from > row) {
            requireOneValue(
                    from,
                    "entry_gap",
                    other.entryGap().isEmpty() || other.entryGap().equals(whole.entryGap()));
            requireOneValue(from, "layover", !other.saysLayover() || other.layover() == whole.layover());
            requireOneValue(
                    from,
                    "loop_length",
                    other.loopLength().isEmpty() || other.loopLength().equals(whole.loopLength()));
            requireOneValue(from, "tracks", other.tracks() == Station.UNLIMITED || other.tracks() == whole.tracks());
        }
        return whole;
    }

    private void requireOneValue(int row, String column, boolean agrees) {
        if (!agrees) {
            problems.error(
                    TABLE,
                    row,
                    column,
                    name(row) + " has another value for " + column + " on an earlier row; the rows of a"
                            + " junction describe one station, so give it on one of them only");
        }
    }

    /** No {@code via} could tell two such sections apart. */
    private void checkNoSectionIsListedTwice() {
        Map<Long, Integer> sections = new HashMap<>();
        boolean doubled = false;
        for (Line line : lines.size() > 1 ? lines : List.<Line>of()) {
            for (int row = line.first(); row < line.last(); row++) {
                int one = stationOfRow[row];
                int other = stationOfRow[row + 1];
                Integer twin = sections.putIfAbsent((long) Math.min(one, other) << 16 | Math.max(one, other), row);
                if (twin != null) {
                    doubled = true;
                    problems.error(
                            TABLE,
                            row + 1,
                            "name",
                            name(row) + " and " + name(row + 1) + " are neighbours on " + lineOf(twin)
                                    + " already; list shared track once, or give a second route a station of its own");
                }
            }
        }
        if (doubled) {
            problems.throwIfAny();
        }
    }
}
