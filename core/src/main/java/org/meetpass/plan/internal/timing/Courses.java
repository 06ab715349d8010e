package org.meetpass.plan.internal.timing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.meetpass.internal.Midnight;
import org.meetpass.internal.Seconds;
import org.meetpass.internal.Words;
import org.meetpass.plan.Boarding;
import org.meetpass.plan.Settings;
import org.meetpass.plan.Station;
import org.meetpass.plan.Stop;
import org.meetpass.plan.Track;
import org.meetpass.plan.Train;
import org.meetpass.plan.internal.Problems;
import org.meetpass.plan.internal.routing.Railway;
import org.meetpass.plan.internal.routing.TrackTable;
import org.meetpass.plan.internal.routing.Way;

/** Works out a train's least times: from its stops, or else the timings, or else its speed and dwell. */
public final class Courses {
    private static final String STOPS = "stops";
    private static final long UNKNOWN = -1;

    private final Railway railway;
    private final Timings timings;
    private final List<Stop> stops;
    private final Settings settings;
    private final Problems problems;

    public Courses(Railway railway, Timings timings, List<Stop> stops, Settings settings, Problems problems) {
        this.railway = railway;
        this.timings = timings;
        this.stops = stops;
        this.settings = settings;
        this.problems = problems;
    }

    /** {@code ownStops} are the rows of the stops table that name the train. */
    public Course of(int row, Train train, Way way, List<Integer> ownStops) {
        Course course = new Course(way, settings.step());
        course.departure[0] = train.departure();
        Arrays.fill(course.dwell, train.dwell());
        for (int call = 1; call <= course.lastCall(); call++) {
            int from = way.station(call - 1);
            course.run[call] = timings.run(train, from, way.station(call)).orElse(UNKNOWN);
            course.dwell[call] = timings.dwell(train, from, way.station(call)).orElse(train.dwell());
        }
        refine(course, train, ownStops, 0);
        runBySpeed(row, train, course);
        return withTracks(row, train, rounded(course, train));
    }

    /** The course of a run that is {@code shift} after the train's first, and has rows of its own. */
    public Course ofOneRun(int row, Course shared, Train train, long shift, List<Integer> ownStops) {
        Course course = shared.copy();
        refine(course, train, ownStops, shift);
        return withTracks(row, train, rounded(course, train));
    }

    /**
     * Finds the tracks that suit each call on the way. Those at the two ends depend on the vehicle, and are found
     * later.
     */
    private Course withTracks(int row, Train train, Course course) {
        if (railway.trackTable.isEmpty()) {
            return course;
        }
        course.suitable = new long[course.lastCall() + 1];
        course.slower = new long[course.lastCall() + 1];
        for (int call = 1; call < course.lastCall(); call++) {
            List<Track> tracks = railway.tracksAt(course.way.station(call));
            List<TrackTable.Need> need = List.of(new TrackTable.Need(
                    train,
                    railway.name(course.way.station(call - 1)),
                    railway.name(course.way.station(call + 1)),
                    course.dwell[call] > 0,
                    course.tracks.getOrDefault(call, "")));
            course.suitable[call] = TrackTable.suiting(tracks, need);
            course.slower[call] = TrackTable.leastSlower(tracks, course.suitable[call]);
            if (course.suitable[call] == 0 && !tracks.isEmpty()) {
                problems.error(
                        "trains", row, "", TrackTable.whyNone(tracks, need) + "; correct the track or the train");
            }
        }
        return course;
    }

    private void pinTrack(Course course, int call, int row) {
        String name = stops.get(row).track();
        int station = course.way.station(call);
        List<String> names =
                railway.trackTable.listedAt(station).stream().map(Track::name).toList();
        boolean isLayover = !names.contains(name) && (name.equals("yard") || name.equals("platform"));
        if (isLayover && call > 0 && call < course.lastCall()) {
            problems.error(
                    STOPS,
                    row,
                    "track",
                    "'" + name + "' is for a train's first or last station; here, name a track or leave it blank");
        } else if (!isLayover && names.isEmpty()) {
            problems.warn(STOPS, row, "track", "ignored: " + railway.unknownTrack(station, name));
        } else if (!isLayover && !names.contains(name)) {
            problems.error(
                    STOPS, row, "track", "for " + stops.get(row).train() + ", " + railway.unknownTrack(station, name));
        } else if (isLayover || railway.stations.get(station).isBlockPost()) {
            course.tracks.put(call, name);
        } else if (names.indexOf(name) > 0
                && railway.stations.get(station).blockPostDays().isEmpty()) {
            problems.warn(
                    STOPS,
                    row,
                    "track",
                    "ignored, as " + railway.name(station) + " is not a block post, and so has no loop");
        }
    }

    private Course rounded(Course course, Train train) {
        for (int call = 0; course.step > 1 && call <= course.lastCall(); call++) {
            course.run[call] = Seconds.roundUp(course.run[call], course.step);
            course.dwell[call] = Seconds.roundUp(course.dwell[call], course.step);
        }
        BigDecimal share =
                train.recovery().orElse(settings.recovery()).movePointLeft(2).min(BigDecimal.ONE);
        if (share.signum() > 0) {
            course.recovery = LongStream.of(course.run)
                    .map(run -> Seconds.roundUp(
                            share.multiply(BigDecimal.valueOf(run))
                                    .setScale(0, RoundingMode.CEILING)
                                    .longValue(),
                            course.step))
                    .toArray();
        }
        return course;
    }

    private void runBySpeed(int row, Train train, Course course) {
        boolean reported = false;
        for (int call = 1; call <= course.lastCall(); call++) {
            if (course.run[call] != UNKNOWN) {
                continue;
            }
            int section = course.way.section(call - 1);
            Optional<BigDecimal> speed = railway.speed(train, section);
            course.run[call] = speed.isPresent() ? railway.runningTime(train, section, speed.get()) : 0;
            if (!reported && (speed.isEmpty() || course.run[call] > Seconds.LIMIT)) {
                String way = " from " + railway.name(course.way.station(call - 1)) + " to "
                        + railway.name(course.way.station(call));
                problems.error(
                        "trains",
                        row,
                        "speed",
                        speed.isEmpty()
                                ? train + " has no running time" + way
                                        + "; give a speed, a line_speed, or a run in timings or stops"
                                : train + " would take over 100,000 hours" + way + "; check the speed and the km");
                reported = true;
            }
        }
    }

    private void refine(Course course, Train train, List<Integer> rows, long shift) {
        BitSet refined = new BitSet();
        for (int row : rows) {
            Stop stop = stops.get(row);
            problems.checkTime(STOPS, row, "run", stop.run().orElse(0));
            problems.checkTime(STOPS, row, "dwell", stop.dwell().orElse(0));
            problems.checkTime(STOPS, row, "departure", stop.departure().orElse(0));
            int station = railway.find(stop.station(), STOPS, row, "station");
            int call = course.way.callAt(station);
            if (station >= 0 && (call < 0 || call > course.lastCall())) {
                problems.error(
                        STOPS,
                        row,
                        "station",
                        stop.station() + " is not on the way of " + train + " from " + train.from() + " to "
                                + train.to() + "; remove the row, or extend the train");
            } else if (station >= 0) {
                if (refined.get(call)) {
                    problems.error(
                            STOPS,
                            row,
                            "station",
                            stop.train() + " has two rows for " + stop.station() + "; merge them");
                }
                refined.set(call);
                refine(course, call, row, train, shift);
            }
        }
    }

    private void refine(Course course, int call, int row, Train train, long shift) {
        Stop stop = stops.get(row);
        boolean last = call == course.lastCall();
        course.stops.merge(
                call,
                stop,
                (ofRow, own) -> own.withNote(own.note().isEmpty() ? ofRow.note() : own.note())
                        .withBoarding(own.boarding() == Boarding.YES ? ofRow.boarding() : own.boarding())
                        .withAlighting(own.alighting() == Boarding.YES ? ofRow.alighting() : own.alighting()));
        if (call > 0) {
            course.run[call] = stop.run().orElse(course.run[call]);
        } else if (stop.run().orElse(0) > 0) {
            problems.warn(STOPS, row, "run", "ignored at the origin: run is the time from the station before");
        }
        course.dwell[call] = stop.dwell().orElse(course.dwell[call]);
        if (!stop.track().isEmpty()) {
            pinTrack(course, call, row);
        }
        boolean inAYard = stop.track().isEmpty()
                ? railway.stations.get(course.way.station(call)).layover() == Station.Layover.YARD
                : stop.track().equals("yard");
        if ((call == 0 || last) && inAYard && stop.dwell().orElse(0) > 0) {
            problems.warn(
                    STOPS,
                    row,
                    "dwell",
                    "ignored, as the train starts or ends in the yard; give it a track here, or use turnaround");
        }
        if (stop.departure().isPresent() && last) {
            problems.warn(STOPS, row, "departure", "ignored at the terminal; use the train's due instead");
        } else if (stop.departure().isPresent()) {
            long time = Midnight.near(stop.departure().getAsLong(), train.departure() + shift) - shift;
            if (call > 0 && time < train.departure()) {
                problems.warn(
                        STOPS,
                        row,
                        "departure",
                        Words.clock(stop.departure().getAsLong()) + " is before " + stop.train()
                                + " sets out, at " + Words.clock(train.departure() + shift)
                                + "; correct it, or clear it");
            }
            course.departure[call] = call == 0 ? Math.max(train.departure(), time) : time;
        }
    }
}
