package org.meetpass.reports.internal.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.meetpass.reports.internal.drawing.Shape.Point;

/** The plot's place in the picture: time across, and the stations down at these heights. */
public record Frame(Window window, double left, double right, List<Double> heights) {
    double top() {
        return heights.get(0);
    }

    double bottom() {
        return heights.get(heights.size() - 1);
    }

    double x(double seconds) {
        return left + (seconds - window.start()) * pixelsPerSecond();
    }

    /** The height of a station, or of a point part of the way to the next. */
    double y(double station) {
        int before = Math.max(0, Math.min(heights.size() - 2, (int) station));
        return heights.get(before) + (station - before) * (heights.get(before + 1) - heights.get(before));
    }

    double pixelsPerSecond() {
        return (right - left) / window.length();
    }

    boolean shows(double seconds) {
        return seconds >= window.start() && seconds <= window.end();
    }

    /** The part of a trajectory that lies in the window, in the picture's units. */
    List<Point> project(List<Point> trajectory) {
        return cutAtEdges(trajectory).stream()
                .filter(point -> shows(point.x()))
                .map(point -> new Point(x(point.x()), y(point.y())))
                .toList();
    }

    /** The outline of the area between two trajectories, pressed into the window. */
    List<Point> between(List<Point> early, List<Point> late) {
        List<Point> outline = cutAtEdges(late);
        Collections.reverse(outline);
        outline.addAll(cutAtEdges(early));
        return outline.stream()
                .map(point -> new Point(Math.max(left, Math.min(right, x(point.x()))), y(point.y())))
                .toList();
    }

    /** With a point added wherever it crosses the start or the end of the window. */
    private List<Point> cutAtEdges(List<Point> trajectory) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < trajectory.size(); i++) {
            Point before = trajectory.get(Math.max(0, i - 1));
            Point point = trajectory.get(i);
            for (double edge : new double[] {window.start(), window.end()}) {
                if (before.x() < edge && point.x() > edge) {
                    points.add(new Point(
                            edge,
                            Trajectories.between(before, point, (edge - before.x()) / (point.x() - before.x()))
                                    .y()));
                }
            }
            points.add(point);
        }
        return points;
    }
}
