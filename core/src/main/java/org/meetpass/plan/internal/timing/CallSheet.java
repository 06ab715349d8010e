package org.meetpass.plan.internal.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.meetpass.internal.Midnight;
import org.meetpass.internal.Names;
import org.meetpass.internal.Seconds;
import org.meetpass.internal.Spellings;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Problem;
import org.meetpass.plan.Station;
import org.meetpass.plan.TimedCall;
import org.meetpass.plan.Track;
import org.meetpass.plan.internal.routing.Railway;

/** Sorts the rows of a timetable out to a plan's journeys, and tells of those that do not fit. */
public final class CallSheet {
    /** For each journey its times in running order, some {@link Seconds#UNKNOWN}; or none, if it has no row. */
    public final long[][] times;
    /** The same for its named tracks, by call and counted from 1; 0 where it has none. */
    public final int[][] tracks;
    /** The tracks that were given and cannot be used, with the reason. */
    public final List<Problem> strayTracks = new ArrayList<>();
    /** The first row of each journey that has one. */
    public final int[] firstRow;

    /** The journeys that have a row for a station which is not on their way. */
    public final BitSet hasMisfit = new BitSet();

    private final List<Station> stations;
    private final Railway railway;
    private final List<Problem> misfits = new ArrayList<>();
    private final String table;

    public CallSheet(String table, List<TimedCall> rows, Railway railway, List<Journey> journeys, long step) {
        this.table = table;
        this.railway = railway;
        stations = railway.stations;
        tracks = new int[journeys.size()][0];
        times = new long[journeys.size()][0];
        firstRow = new int[journeys.size()];
        Map<String, Journey> byName = new LinkedHashMap<>();
        journeys.forEach(journey -> byName.put(journey.name(), journey));
        Map<String, Integer> rowOfStation = new HashMap<>();
        IntStream.range(0, stations.size())
                .forEach(row -> rowOfStation.putIfAbsent(stations.get(row).name(), row));
        Spellings trainNames = new Spellings(byName.keySet());
        Spellings stationNames = new Spellings(rowOfStation.keySet());
        Set<String> told = new HashSet<>();
        for (int row = 0; row < rows.size(); row++) {
            TimedCall call = rows.get(row);
            Journey journey = byName.get(trainNames.of(call.train()));
            Integer station = rowOfStation.get(stationNames.of(call.station()));
            if (journey != null && (station == null || !journey.callsAt(station))) {
                hasMisfit.set(journey.index());
            }
            if (journey == null && told.add("train " + call.train())) {
                misfit(
                        row,
                        "train",
                        told.size() > 20
                                ? "there is no train '" + call.train() + "'"
                                : Names.unknown("train", call.train(), byName.keySet()));
            } else if (journey != null && station == null && told.add("station " + call.station())) {
                misfit(row, "station", Names.unknown("station", call.station(), rowOfStation.keySet()));
            } else if (journey != null && station != null) {
                add(row, call, journey, journey.callAt(station), step);
            }
        }
        journeys.forEach(this::checkOrder);
    }

    public List<Problem> misfits() {
        return misfits;
    }

    private void add(int row, TimedCall given, Journey journey, int call, long step) {
        if (call < 0 || call > journey.lastCall()) {
            misfit(row, "station", given.station() + " is not on the way of " + journey);
            return;
        }
        if (times[journey.index()].length == 0) {
            times[journey.index()] = new long[2 * journey.lastCall()];
            Arrays.fill(times[journey.index()], Seconds.UNKNOWN);
            firstRow[journey.index()] = row;
        }
        if (!given.track().isEmpty()) {
            addTrack(row, given, journey, call);
        }
        long[] own = times[journey.index()];
        for (int event = Math.max(0, 2 * call - 1); event <= Math.min(own.length - 1, 2 * call); event++) {
            String column = event % 2 == 0 ? "departure" : "arrival";
            OptionalLong time = event % 2 == 0 ? given.departure() : given.arrival();
            if (time.orElse(0) < 0 || time.orElse(0) > Seconds.LIMIT) {
                misfit(row, column, "the time is not between 0 and 100,000 hours");
            } else if (time.isPresent() && own[event] != Seconds.UNKNOWN) {
                misfit(row, column, journey + " has two of them at " + given.station());
            } else if (time.isPresent()) {
                own[event] = Seconds.roundUp(Midnight.near(time.getAsLong(), journey.wishedDeparture()), step);
            }
        }
    }

    private void addTrack(int row, TimedCall given, Journey journey, int call) {
        Station station = railway.stations.get(journey.station(call));
        if (!station.isBlockPost() && !station.blockPostDays().isEmpty()) {
            // The track is for the days on which the box is open.
            return;
        }
        List<String> names = railway.tracksAt(journey.station(call)).stream()
                .map(Track::name)
                .toList();
        if (journey.train().runsLight() && journey.suitableTracks(call) == 0 && names.contains(given.track())) {
            // A light engine takes no track at its ends, though it may be sent to one.
            return;
        }
        int track =
                names.indexOf(names.contains(given.track()) ? given.track() : new Spellings(names).of(given.track()));
        if (track >= 0) {
            tracks[journey.index()] =
                    tracks[journey.index()].length > 0 ? tracks[journey.index()] : new int[journey.lastCall() + 1];
            tracks[journey.index()][call] = track + 1;
        }
        if (track < 0 || (journey.suitableTracks(call) >> track & 1) == 0) {
            strayTracks.add(new Problem(
                    table,
                    row,
                    "track",
                    track < 0
                            ? Names.unknownTrack(given.station(), given.track(), names)
                                    .replaceFirst("; ", ", so that is set aside; ")
                            : journey.suitableTracks(call) == 0
                                    ? journey + " has the yard at " + given.station() + ", so track " + given.track()
                                            + " is set aside; to use it, give it in stops"
                                    : "track " + given.track() + " at " + given.station() + " does not suit " + journey
                                            + ", so it gets another"));
        }
    }

    private void checkOrder(Journey journey) {
        long[] own = times[journey.index()];
        long latest = Seconds.UNKNOWN;
        for (int event = 0; event < own.length; event++) {
            if (own[event] != Seconds.UNKNOWN && own[event] < latest) {
                misfit(
                        firstRow[journey.index()],
                        "",
                        "the times of " + journey + " run backwards at "
                                + stations.get(journey.station((event + 1) / 2)));
                latest = Seconds.UNKNOWN;
                break;
            }
            latest = Math.max(latest, own[event]);
        }
        if (latest == Seconds.UNKNOWN) {
            times[journey.index()] = new long[0];
        }
    }

    private void misfit(int row, String column, String message) {
        misfits.add(new Problem(table, row, column, message));
    }
}
