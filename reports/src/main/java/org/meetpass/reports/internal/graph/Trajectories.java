package org.meetpass.reports.internal.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.meetpass.internal.TimeScale;
import org.meetpass.plan.Event;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Restriction;
import org.meetpass.plan.Timetable;
import org.meetpass.plan.Track;
import org.meetpass.reports.internal.drawing.Shape.Point;

/**
 * Where each train is at every moment, as points of seconds and of {@link GraphRows}. A timetable gives only the
 * ends of a section, so between them a train runs at full speed until it catches up, and then follows.
 */
public final class Trajectories {
    /** How far along its section a train stands when it waits outside a station. */
    private static final double OUTSIDE = 0.85;

    private final Timetable timetable;
    private final TimeScale scale;
    private final GraphRows rows;
    /** By journey and call: seconds, and the share of the section after the call that is behind it. */
    private final List<List<List<Point>>> sections = new ArrayList<>();

    public Trajectories(Timetable timetable, TimeScale scale, GraphRows rows) {
        this.timetable = timetable;
        this.rows = rows;
        this.scale = scale;
        record Passage(Journey journey, int call) {}
        Map<Integer, List<Passage>> lanes = new HashMap<>();
        for (Journey journey : timetable.plan().journeys()) {
            sections.add(new ArrayList<>(Collections.nCopies(journey.lastCall(), List.of())));
            for (int call = 0; call < journey.lastCall(); call++) {
                lanes.computeIfAbsent(
                                (journey.sectionAfter(call) + 1) * journey.directionAfter(call),
                                lane -> new ArrayList<>())
                        .add(new Passage(journey, call));
            }
        }
        for (List<Passage> lane : lanes.values()) {
            lane.sort(Comparator.comparingLong(
                            (Passage passage) -> timetable.departure(passage.journey(), passage.call()))
                    .thenComparingLong(passage -> timetable.arrival(passage.journey(), passage.call() + 1))
                    .thenComparingLong(passage -> -passage.journey().run(passage.call() + 1)));
            List<Point> ahead = List.of();
            for (Passage passage : lane) {
                ahead = trace(passage.journey(), passage.call(), ahead);
                sections.get(passage.journey().index()).set(passage.call(), ahead);
            }
        }
    }

    /** A train's line, in a piece for each stretch that it runs without leaving the graph or changing line. */
    public List<List<Point>> of(Journey journey) {
        List<List<Point>> pieces = new ArrayList<>();
        List<Point> piece = new ArrayList<>();
        for (int call = 0; call <= journey.lastCall(); call++) {
            List<Point> onward = onSection(journey, call);
            OptionalDouble stands = rows.heightAt(journey, call);
            if (stands.isPresent()) {
                extend(piece, new Point(scale.seconds(timetable.arrival(journey, call)), stands.getAsDouble()));
                extend(piece, new Point(scale.seconds(timetable.departure(journey, call)), stands.getAsDouble()));
                if (onward.isEmpty() || onward.get(0).y() != stands.getAsDouble()) {
                    pieces.add(piece);
                    piece = new ArrayList<>();
                }
            }
            for (Point point : onward) {
                extend(piece, point);
            }
        }
        return pieces;
    }

    /** From the departure at a call to the arrival at the next; nothing if that section is not drawn. */
    List<Point> onSection(Journey journey, int call) {
        return rows.shows(journey, call)
                ? sections.get(journey.index()).get(call).stream()
                        .map(point -> new Point(point.x(), rows.height(journey, call, point.y())))
                        .toList()
                : List.of();
    }

    private static void extend(List<Point> piece, Point point) {
        if (piece.isEmpty() || !point.equals(piece.get(piece.size() - 1))) {
            piece.add(point);
        }
    }

    private List<Point> trace(Journey journey, int call, List<Point> ahead) {
        long departure = timetable.departure(journey, call);
        long arrival = timetable.arrival(journey, call + 1);
        Point start = new Point(scale.seconds(departure), 0);
        Point end = new Point(scale.seconds(arrival), 1);
        long least = leastRun(journey, call);
        for (Restriction failure : timetable.plan().restrictions()) {
            if (failure.kind() == Event.Kind.FAILED
                    && failure.site() == journey.index()
                    && departure < failure.start()
                    && failure.start() < arrival
                    && failure.end() <= arrival) {
                double share = Math.min(OUTSIDE, (double) (failure.start() - departure) / (double) Math.max(1, least));
                return List.of(
                        start,
                        new Point((double) failure.start(), share),
                        new Point((double) failure.end(), share),
                        end);
            }
        }
        long unhindered = departure + least + addedTo(journey, call);
        if (arrival <= unhindered) {
            return List.of(start, end);
        }
        double run = scale.seconds(unhindered) - start.x();
        long headway = timetable.plan().settings().headway();
        List<Point> limit = ahead.stream()
                .map(point -> new Point(point.x() + headway, point.y()))
                .toList();
        List<Point> points = new ArrayList<>(List.of(start));
        boolean inOrder = !limit.isEmpty() && limit.get(limit.size() - 1).x() <= end.x();
        for (int i = 1; inOrder && i < limit.size(); i++) {
            // How much later the train ahead is at each point than this one could be.
            double before =
                    limit.get(i - 1).x() - start.x() - run * limit.get(i - 1).y();
            double after = limit.get(i).x() - start.x() - run * limit.get(i).y();
            if (after > 0 && points.size() == 1 && before < 0) {
                points.add(between(limit.get(i - 1), limit.get(i), -before / (after - before)));
            }
            if (after > 0) {
                points.add(limit.get(i));
            }
        }
        if (points.get(points.size() - 1).y() < 1) {
            points.add(new Point(start.x() + run, 1));
        }
        return points.get(points.size() - 1).x() < end.x() ? waitingOutside(points, end, run) : points;
    }

    private long leastRun(Journey journey, int call) {
        long departure = timetable.departure(journey, call);
        return timetable.plan().restrictions().stream()
                .filter(limit -> limit.kind() == Event.Kind.SLOW
                        && limit.site() == journey.sectionAfter(call)
                        && limit.start() <= departure
                        && departure < limit.end())
                .mapToLong(Restriction::run)
                .reduce(journey.run(call + 1), Math::max);
    }

    /** What a run may take beyond its least time with no train in its way: spare recovery time, slow tracks and allowances. */
    private long addedTo(Journey journey, int call) {
        return (journey.usesRecovery() ? journey.recovery(call + 1) : 0)
                + slower(journey, call + 1)
                + (call == 0 ? slower(journey, 0) : 0)
                + (stands(journey, call) ? journey.starting() : 0)
                + (stands(journey, call + 1) ? journey.braking() : 0);
    }

    private long slower(Journey journey, int call) {
        List<Track> named = timetable.plan().tracksAt(journey.station(call));
        int track = timetable.track(journey, call);
        return track > 0 && track <= named.size() ? named.get(track - 1).slower() : 0;
    }

    private boolean stands(Journey journey, int call) {
        return call == 0
                || call == journey.lastCall()
                || timetable.departure(journey, call) > timetable.arrival(journey, call);
    }

    private static List<Point> waitingOutside(List<Point> unhindered, Point end, double run) {
        List<Point> points = new ArrayList<>(
                unhindered.stream().takeWhile(point -> point.y() < OUTSIDE).toList());
        Point last = points.get(points.size() - 1);
        Point next = unhindered.get(points.size());
        Point stop = between(last, next, (OUTSIDE - last.y()) / (next.y() - last.y()));
        points.addAll(List.of(stop, new Point(Math.max(stop.x(), end.x() - (1 - OUTSIDE) * run), OUTSIDE), end));
        return points;
    }

    static Point between(Point from, Point to, double share) {
        return new Point(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
    }
}
