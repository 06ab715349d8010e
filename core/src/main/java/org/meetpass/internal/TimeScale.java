package org.meetpass.internal;

import java.math.BigInteger;

/** What a timetable's numbers stand for: a plan's seconds, or the exact minutes of a contest case. */
public interface TimeScale {
    @SuppressWarnings("ClassInitializationDeadlock") // Seconds is only ever made by way of this interface.
    TimeScale SECONDS = new Seconds(false);

    /** A plan's seconds. On a step of quarters or halves of a minute, people read those as fractions. */
    record Seconds(boolean fractions) implements TimeScale {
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
            return moment(from) + "-" + moment(to);
        }

        @Override
        public String moment(long time) {
            return fractions && time > 0 && time % 15 == 0 && time % 60 != 0
                    ? Words.clock(time, false) + "¼½¾".charAt((int) (time % 60 / 15 - 1))
                    : Words.clock(time);
        }

        @Override
        public String duration(Fraction span) {
            return Words.duration(span.ceiling().longValueExact());
        }
    }

    static Seconds onStep(long step) {
        return new Seconds(step % 15 == 0);
    }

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
