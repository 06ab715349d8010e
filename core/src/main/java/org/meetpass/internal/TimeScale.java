package org.meetpass.internal;

import java.math.BigInteger;

/** What a timetable's numbers stand for: a plan's seconds, or the exact minutes of a contest case. */
public interface TimeScale {
    TimeScale SECONDS = new TimeScale() {
        @Override
        public Fraction exact(long time) {
            return new Fraction(BigInteger.valueOf(time), BigInteger.ONE);
        }

        @Override
        public double seconds(long time) {
            return (double) time;
        }

        @Override
        public String period(long from, long to) {
            return Words.clock(from) + "-" + Words.clock(to);
        }

        @Override
        public String moment(long time) {
            return Words.clock(time);
        }

        @Override
        public String duration(Fraction span) {
            return Words.duration(span.ceiling().longValueExact());
        }
    };

    Fraction exact(long time);

    /** Near enough to draw. */
    double seconds(long time);

    String moment(long time);

    String period(long from, long to);

    String duration(Fraction span);

    default Fraction span(long from, long to) {
        return exact(to).minus(exact(from));
    }

    /** The sentence for a wait. */
    default String waits(String train, String where, long from, long to, String why) {
        return train + " waits " + duration(span(from, to)) + " " + where + ", " + period(from, to) + ", " + why + ".";
    }
}
