package org.meetpass.formats.internal.graph;

import java.util.ArrayList;
import java.util.List;
import org.meetpass.formats.internal.drawing.Shape.Point;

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
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < trajectory.size(); i++) {
            Point point = trajectory.get(i);
            for (double edge : new double[] {window.start(), window.end()}) {
                Point before = trajectory.get(Math.max(0, i - 1));
                if (before.x() < edge && point.x() > edge) {
                    points.add(new Point(
                            x(edge),
                            y(Trajectories.between(before, point, (edge - before.x()) / (point.x() - before.x()))
                                    .y())));
                }
            }
            if (shows(point.x())) {
                points.add(new Point(x(point.x()), y(point.y())));
            }
        }
        return points;
    }
}
