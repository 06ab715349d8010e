package org.meetpass.dispatch;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meetpass.plan.ContestCase;

/** The contest's rules taken literally: points that move along the line, in exact fractions. Slow and plain. */
final class ContestReference {
    private record Ratio(BigInteger top, BigInteger bottom) implements Comparable<Ratio> {
        Ratio {
            BigInteger common = top.gcd(bottom);
            top = top.divide(common);
            bottom = bottom.divide(common);
        }

        static Ratio of(long whole) {
            return new Ratio(BigInteger.valueOf(whole), BigInteger.ONE);
        }

        Ratio plus(Ratio other, long times) {
            return new Ratio(
                    top.multiply(other.bottom).add(other.top.multiply(bottom).multiply(BigInteger.valueOf(times))),
                    bottom.multiply(other.bottom));
        }

        Ratio over(long divisor) {
            return new Ratio(top, bottom.multiply(BigInteger.valueOf(divisor)));
        }

        @Override
        public int compareTo(Ratio other) {
            return plus(other, -1).top.signum();
        }
    }

    private static final class Point {
        int number;
        int station;
        int way;
        Ratio km;
        long speed;
        BigInteger arrival;

        int section() {
            return Math.min(station, station + way);
        }
    }

    private final ContestCase contest;
    private final List<Point> points = new ArrayList<>();
    /** In the order in which they entered their sections. */
    private final List<Point> moving = new ArrayList<>();

    private Ratio now = Ratio.of(0);

    private ContestReference(ContestCase contest) {
        this.contest = contest;
        for (int train = 0; train < contest.trains(); train++) {
            Point point = new Point();
            point.number = train;
            point.station = contest.origin(train);
            point.way = Integer.signum(contest.terminal(train) - contest.origin(train));
            points.add(point);
        }
    }

    static List<BigInteger> solve(ContestCase contest) {
        ContestReference line = new ContestReference(contest);
        while (line.points.stream().anyMatch(point -> point.arrival == null)) {
            line.letTrainsGo();
            line.moveOn(line.timeToNextChange());
        }
        return line.points.stream().map(point -> point.arrival).toList();
    }

    private boolean waits(Point point) {
        return point.arrival == null
                && !moving.contains(point)
                && Ratio.of(contest.ready(point.number)).compareTo(now) <= 0;
    }

    private void letTrainsGo() {
        for (Point point : points) {
            boolean held = points.stream()
                    .filter(other -> other.section() == point.section())
                    .anyMatch(other -> moving.contains(other)
                            ? other.way != point.way
                            : other.number < point.number && waits(other));
            if (waits(point) && !held) {
                point.km = Ratio.of(0);
                moving.add(point);
            }
        }
    }

    private Ratio timeToNextChange() {
        List<Ratio> spans = new ArrayList<>();
        Map<Integer, Point> lastOnSection = new HashMap<>();
        for (Point point : moving) {
            Point ahead = lastOnSection.put(point.section(), point);
            point.speed = contest.speed(point.number);
            if (ahead != null && ahead.km.equals(point.km)) {
                point.speed = Math.min(point.speed, ahead.speed);
            } else if (ahead != null && point.speed > ahead.speed) {
                spans.add(ahead.km.plus(point.km, -1).over(point.speed - ahead.speed));
            }
            spans.add(Ratio.of(contest.sectionLength()).plus(point.km, -1).over(point.speed));
        }
        points.forEach(point -> spans.add(Ratio.of(contest.ready(point.number)).plus(now, -1)));
        return spans.stream()
                .filter(span -> span.top.signum() > 0)
                .min(Ratio::compareTo)
                .orElseThrow();
    }

    private void moveOn(Ratio span) {
        now = now.plus(span, 1);
        for (Point point : List.copyOf(moving)) {
            point.km = point.km.plus(span, point.speed);
            if (point.km.equals(Ratio.of(contest.sectionLength()))) {
                moving.remove(point);
                point.station += point.way;
                if (point.station == contest.terminal(point.number)) {
                    point.arrival =
                            now.top.add(now.bottom).subtract(BigInteger.ONE).divide(now.bottom);
                }
            }
        }
    }
}
