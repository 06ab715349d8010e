package org.meetpass.stress;

/** An estimate from random days, with its 95% confidence interval. */
public final class Figure {
    private final double value;
    private final double low;
    private final double high;

    Figure(double value, double low, double high) {
        this.value = value;
        this.low = low;
        this.high = high;
    }

    /** The share of trials that were hits, with Wilson's interval, which also holds near 0 and 1. */
    static Figure proportion(int hits, int trials) {
        double share = (double) hits / trials;
        double pull = Sums.Z * Sums.Z / trials;
        double centre = (share + pull / 2) / (1 + pull);
        double margin = Math.sqrt(pull * (share * (1 - share) + pull / 4)) / (1 + pull);
        return new Figure(share, Math.min(share, centre - margin), Math.max(share, centre + margin)).within(0, 1);
    }

    public double value() {
        return value;
    }

    public double low() {
        return low;
    }

    public double high() {
        return high;
    }

    @Override
    public String toString() {
        return value + " (" + low + " to " + high + ")";
    }

    Figure within(double least, double most) {
        return new Figure(value, Math.max(least, low), Math.min(most, high));
    }

    Figure atLeastZero() {
        return within(0, Double.MAX_VALUE);
    }
}
