package org.meetpass.plan;

import java.util.Arrays;

/**
 * One case of the contest problem: equal single-track sections between stations of unlimited size. Times are minutes,
 * speeds are km per minute, and a lower-numbered train ranks higher. Immutable.
 */
public final class ContestCase {
    private final int sections;
    private final long sectionLength;
    private final int[] origins;
    private final int[] terminals;
    private final long[] readyTimes;
    private final long[] speeds;

    private ContestCase(Builder builder) {
        sections = builder.sections;
        sectionLength = builder.sectionLength;
        origins = Arrays.copyOf(builder.origins, builder.trains);
        terminals = Arrays.copyOf(builder.terminals, builder.trains);
        readyTimes = Arrays.copyOf(builder.readyTimes, builder.trains);
        speeds = Arrays.copyOf(builder.speeds, builder.trains);
    }

    /**
     * Starts a case with stations 0 to {@code sections}, {@code sectionLength} km apart.
     *
     * @throws IllegalArgumentException if either is out of range
     */
    public static Builder builder(long sections, long sectionLength) {
        return new Builder(sections, sectionLength);
    }

    public int sections() {
        return sections;
    }

    public long sectionLength() {
        return sectionLength;
    }

    public int trains() {
        return origins.length;
    }

    public int origin(int train) {
        return origins[train];
    }

    public int terminal(int train) {
        return terminals[train];
    }

    public long ready(int train) {
        return readyTimes[train];
    }

    public long speed(int train) {
        return speeds[train];
    }

    /** Collects the trains of a case, highest rank first. */
    public static final class Builder {
        private static final int MOST_SECTIONS = 1_000_000;

        private final int sections;
        private final long sectionLength;
        private int trains;
        private int[] origins = new int[8];
        private int[] terminals = new int[8];
        private long[] readyTimes = new long[8];
        private long[] speeds = new long[8];

        private Builder(long sections, long sectionLength) {
            if (sections < 1 || sections > MOST_SECTIONS) {
                throw new IllegalArgumentException("N is " + sections + "; a line has 1 to 1,000,000 sections");
            }
            if (sectionLength < 1) {
                throw new IllegalArgumentException("S is " + sectionLength + "; a section is at least 1 km long");
            }
            this.sections = (int) sections;
            this.sectionLength = sectionLength;
        }

        /**
         * Adds the next train.
         *
         * @throws IllegalArgumentException with the likely cure, if it cannot run
         */
        public Builder train(long origin, long terminal, long ready, long speed) {
            checkStation("origin", origin);
            checkStation("terminal", terminal);
            if (origin == terminal) {
                throw new IllegalArgumentException("origin and terminal are both " + origin + "; they must differ");
            }
            if (ready < 0) {
                throw new IllegalArgumentException("ready time " + ready + " is negative; time starts at 0");
            }
            if (speed < 1) {
                throw new IllegalArgumentException("speed " + speed + " never arrives; give at least 1 km per minute");
            }
            if (trains == origins.length) {
                origins = Arrays.copyOf(origins, 2 * trains);
                terminals = Arrays.copyOf(terminals, 2 * trains);
                readyTimes = Arrays.copyOf(readyTimes, 2 * trains);
                speeds = Arrays.copyOf(speeds, 2 * trains);
            }
            origins[trains] = (int) origin;
            terminals[trains] = (int) terminal;
            readyTimes[trains] = ready;
            speeds[trains++] = speed;
            return this;
        }

        public ContestCase build() {
            return new ContestCase(this);
        }

        private void checkStation(String role, long station) {
            if (station < 0 || station > sections) {
                throw new IllegalArgumentException(
                        role + " " + station + " is off the line; stations are 0 to " + sections);
            }
        }
    }
}
