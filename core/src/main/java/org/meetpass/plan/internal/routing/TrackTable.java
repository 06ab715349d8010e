package org.meetpass.plan.internal.routing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meetpass.internal.Seconds;
import org.meetpass.internal.Words;
import org.meetpass.plan.Station;
import org.meetpass.plan.Track;
import org.meetpass.plan.Train;
import org.meetpass.plan.internal.Problems;

/** The tracks table: checks it, and says which tracks suit a train (S10). A set of a station's tracks is a bit for each. */
public final class TrackTable {
    private static final String TABLE = "tracks";
    private static final int MOST_TRACKS = 60;
    private static final int MOST_NAMED = 6;

    /**
     * What one train asks of a track. Where it starts or ends, {@code from} or {@code to} is empty, and it has to fit.
     *
     * @param pinned the one track that it may use, or the empty string
     */
    public record Need(Train train, String from, String to, boolean stops, String pinned) {
        /** Why a track does not suit; or the empty string. */
        String fault(Track track) {
            BigDecimal length =
                    train.length().filter(any -> from.isEmpty() || to.isEmpty()).orElse(BigDecimal.ZERO);
            if (!pinned.isEmpty() && !pinned.equals(track.name())) {
                return "is not the one that stops gives " + train;
            } else if (!from.isEmpty()
                    && !track.from().isEmpty()
                    && !track.from().contains(from)) {
                return "cannot be entered from " + from;
            } else if (!to.isEmpty() && !track.to().isEmpty() && !track.to().contains(to)) {
                return "cannot be left towards " + to;
            } else if (stops && train.isPublic() && !track.hasPlatform()) {
                return "has no platform";
            }
            return length.compareTo(track.length().orElse(length)) > 0
                    ? "has room for " + Words.length(track.length().orElseThrow()) + " of its " + Words.length(length)
                    : "";
        }
    }

    private final List<List<Track>> byStation;
    private final boolean empty;

    /** Also sets the count of tracks on each of the railway's stations that has named ones. */
    TrackTable(List<Track> rows, Railway railway, long step, Problems problems) {
        empty = rows.isEmpty();
        byStation = new ArrayList<>(Collections.nCopies(railway.stations.size(), List.of()));
        Map<Integer, List<Track>> listed = new TreeMap<>();
        Map<Integer, Map<String, Integer>> names = new HashMap<>();
        for (int row = 0; row < rows.size(); row++) {
            Track track = rows.get(row);
            int station = railway.find(track.station(), TABLE, row, "station");
            if (station >= 0) {
                problems.register(TABLE, row, track.name(), names.computeIfAbsent(station, key -> new HashMap<>()));
                check(row, track, station, railway, problems);
                BigDecimal length = track.length()
                        .or(railway.stations.get(station)::loopLength)
                        .orElse(null);
                listed.computeIfAbsent(station, key -> new ArrayList<>())
                        .add((length == null ? track : track.withLength(length.doubleValue()))
                                .withSlower(Seconds.roundUp(track.slower(), step)));
            }
        }
        listed.forEach((station, tracks) -> checkCount(station, tracks.size(), railway, problems));
        for (int row = 0; row < byStation.size(); row++) {
            List<Track> tracks = listed.get(railway.stationOfRow[row]);
            if (tracks != null) {
                byStation.set(row, List.copyOf(tracks.subList(0, Math.min(MOST_TRACKS, tracks.size()))));
                railway.stations.set(row, railway.stations.get(row).withTracks(tracks.size()));
            }
        }
    }

    public boolean isEmpty() {
        return empty;
    }

    /** With their lengths filled in. It has those of a station inside a block too, where they do not count. */
    public List<Track> listedAt(int station) {
        return byStation.get(station);
    }

    public static long suiting(List<Track> tracks, List<Need> needs) {
        long suiting = 0;
        for (int track = 0; track < tracks.size(); track++) {
            suiting |= fault(tracks.get(track), needs).isEmpty() ? 1L << track : 0;
        }
        return suiting;
    }

    /** What the quickest of some tracks adds to a run. */
    public static long leastSlower(List<Track> tracks, long among) {
        long least = among == 0 ? 0 : Long.MAX_VALUE;
        for (long left = among; left != 0; left &= left - 1) {
            least = Math.min(least, tracks.get(Long.numberOfTrailingZeros(left)).slower());
        }
        return least;
    }

    /** Such as {@code no track at Birch fits Ore: Loop has no platform}. */
    public static String whyNone(List<Track> tracks, List<Need> needs) {
        Set<String> pinned =
                needs.stream().map(Need::pinned).filter(name -> !name.isEmpty()).collect(Collectors.toSet());
        return "no track at " + tracks.get(0).station() + " fits "
                + (needs.size() > 1 ? "the vehicle of " : "")
                + needs.stream().map(need -> need.train().name()).collect(Collectors.joining(" and "))
                + ": "
                + (pinned.size() > 1
                        ? disagreement(needs)
                        : tracks.stream()
                                .filter(track -> pinned.isEmpty() || pinned.contains(track.name()))
                                .limit(MOST_NAMED)
                                .map(track -> "track " + track + " " + fault(track, needs))
                                .collect(Collectors.joining(", ")));
    }

    private static String disagreement(List<Need> needs) {
        return "it has one track for its whole stay, but stops gives "
                + Words.list(needs.stream()
                        .filter(need -> !need.pinned().isEmpty())
                        .map(need -> "track " + need.pinned() + " to " + need.train())
                        .toList());
    }

    private static String fault(Track track, List<Need> needs) {
        for (Need need : needs) {
            String fault = need.fault(track);
            if (!fault.isEmpty()) {
                return fault;
            }
        }
        return "";
    }

    private static void check(int row, Track track, int station, Railway railway, Problems problems) {
        problems.checkAboveZero(TABLE, row, "length", track.length());
        problems.checkTime(TABLE, row, "slower", track.slower());
        List<String> neighbours = IntStream.of(railway.map().lanesFrom(station))
                .mapToObj(lane -> railway.name(railway.map().end(lane)))
                .toList();
        for (String column : List.of("from", "to")) {
            for (String name : column.equals("from") ? track.from() : track.to()) {
                if (!neighbours.contains(name)) {
                    problems.error(
                            TABLE,
                            row,
                            column,
                            "'" + name + "' is not next to " + track.station() + "; give one or more of "
                                    + String.join("; ", neighbours));
                }
            }
        }
    }

    private static void checkCount(int row, int count, Railway railway, Problems problems) {
        Station station = railway.stations.get(row);
        if (count > MOST_TRACKS) {
            problems.error(
                    "stations",
                    row,
                    "tracks",
                    station + " has " + count + " named tracks; the limit is " + MOST_TRACKS);
        } else if (station.tracks() != Station.UNLIMITED && station.tracks() != count) {
            problems.error(
                    "stations",
                    row,
                    "tracks",
                    station + " has " + Words.count(station.tracks(), "track") + " here, and " + count
                            + " in the table tracks; leave this cell blank, and give each track a row there");
        }
    }
}
