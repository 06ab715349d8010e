package org.meetpass.plan.internal.timing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.meetpass.internal.Midnight;
import org.meetpass.internal.Seconds;
import org.meetpass.plan.ClosedTrack;
import org.meetpass.plan.Closure;
import org.meetpass.plan.Line;
import org.meetpass.plan.Station;
import org.meetpass.plan.Track;
import org.meetpass.plan.internal.Problems;
import org.meetpass.plan.internal.routing.Railway;
import org.meetpass.plan.internal.routing.RailwayMap;

/** Checks the closures, and works out what each one closes. */
public final class Closures {
    /** Stands in for the constructor of {@link ClosedTrack}, which is kept out of the API. */
    public interface Maker {
        ClosedTrack make(int row, int site, long start, long end, int tracks, int track);
    }

    private static final String TABLE = "closures";
    private static final int MOST = 200_000;

    private final Railway railway;
    private final Problems problems;
    private final long step;
    private final Maker maker;
    private final List<ClosedTrack> closed = new ArrayList<>();

    private Closures(Railway railway, long step, Maker maker, Problems problems) {
        this.maker = maker;
        this.railway = railway;
        this.step = step;
        this.problems = problems;
    }

    public static List<ClosedTrack> of(List<Closure> rows, Railway railway, long step, Maker maker, Problems problems) {
        Closures closures = new Closures(railway, step, maker, problems);
        for (int row = 0; row < rows.size(); row++) {
            closures.add(row, rows.get(row));
            if (closures.closed.size() > MOST) {
                problems.error(TABLE, row, "", "over 200,000 sections are closed in all; plan a shorter period");
                break;
            }
        }
        return List.copyOf(closures.closed);
    }

    private void add(int row, Closure closure) {
        problems.checkTime(TABLE, row, "start", closure.start());
        problems.checkTime(TABLE, row, "end", closure.end());
        if (closure.start() == closure.end()) {
            problems.error(TABLE, row, "end", "it ends as it starts; for a whole day write 0:00 to 24:00");
        }
        long start = closure.start() - closure.start() % step;
        long end = Seconds.roundUp(Midnight.notBefore(closure.end(), closure.start()), step);
        int from = railway.find(closure.from(), TABLE, row, "from");
        int to = closure.to().isEmpty() ? from : railway.find(closure.to(), TABLE, row, "to");
        if (from < 0 || to < 0) {
            return;
        }
        List<String> names =
                railway.trackTable.listedAt(from).stream().map(Track::name).toList();
        if (!closure.track().isEmpty() && names.isEmpty()) {
            problems.warn(
                    TABLE,
                    row,
                    "track",
                    "ignored, so the station is left with one track: " + railway.unknownTrack(from, closure.track()));
        }
        if (!closure.track().isEmpty() && !names.isEmpty()) {
            if (names.contains(closure.track())) {
                addStation(
                        row, maker.make(row, from, start, end, names.size() - 1, 1 + names.indexOf(closure.track())));
            } else {
                problems.error(TABLE, row, "track", railway.unknownTrack(from, closure.track()));
            }
        } else if (closure.to().isEmpty()) {
            addStation(row, maker.make(row, from, start, end, closure.tracks(), 0));
        } else if (from == to) {
            problems.error(TABLE, row, "to", "it is the same as from; to switch out a loop, leave it blank");
        } else {
            sections(row, from, to).forEach(section -> closed.add(maker.make(row, section, start, end, 0, 0)));
        }
    }

    private void addStation(int row, ClosedTrack track) {
        Station station = railway.stations.get(track.site());
        if (track.tracks() < 1) {
            problems.error(
                    TABLE,
                    row,
                    track.track() > 0 ? "track" : "tracks",
                    (track.track() > 0 ? "it is the only track of " + station : track.tracks() + " is too few")
                            + "; to stop all trains, close the line beside it");
        } else if (!station.isBlockPost() && !station.blockPostDays().isEmpty()) {
            return; // Its box is shut today, so there is no loop to lose.
        } else if (track.tracks() >= station.tracks() || !station.isBlockPost()) {
            problems.warn(
                    TABLE,
                    row,
                    "from",
                    "this changes nothing, as " + station + " has no more tracks to lose; to close the line, give to");
        } else {
            closed.add(track);
            if (track.track() == 0 && !railway.tracksAt(track.site()).isEmpty()) {
                problems.warn(
                        TABLE,
                        row,
                        "track",
                        "trains may use any track of " + station + " meanwhile, " + track.tracks()
                                + " at a time; to keep them off one, name it here");
            }
        }
    }

    /** Where there are several ways, the one that is meant is the section between neighbours, or else a line's own. */
    private IntStream sections(int row, int from, int to) {
        RailwayMap map = railway.map();
        for (int lane : map.lanesFrom(from)) {
            if (map.end(lane) == to) {
                return IntStream.of(lane >> 1);
            }
        }
        if (map.joins(from, to) && IntStream.of(map.someWay(from, to)).noneMatch(map::isOnARing)) {
            return IntStream.of(map.someWay(from, to)).map(lane -> lane >> 1);
        }
        List<int[]> spans = new ArrayList<>();
        for (Line line : railway.lines) {
            int[] rows = IntStream.rangeClosed(line.first(), line.last())
                    .filter(at -> railway.stationOfRow[at] == from || railway.stationOfRow[at] == to)
                    .toArray();
            for (int i = 1; i < rows.length; i++) {
                if (railway.stationOfRow[rows[i - 1]] != railway.stationOfRow[rows[i]]) {
                    spans.add(new int[] {rows[i - 1], rows[i]});
                }
            }
        }
        if (spans.size() != 1) {
            problems.error(
                    TABLE,
                    row,
                    "to",
                    (map.joins(from, to) ? "there is more than one way" : "there is no way") + " from "
                            + railway.name(from) + " to " + railway.name(to)
                            + "; give a row for each pair of neighbours that is closed");
            return IntStream.empty();
        }
        return IntStream.range(spans.get(0)[0], spans.get(0)[1]);
    }
}
