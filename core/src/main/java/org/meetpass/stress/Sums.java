package org.meetpass.stress;

import java.math.BigInteger;

/** Whole-number samples, summed exactly so that their order cannot matter. */
final class Sums {
    /** 95% of a normal distribution lies within so many standard deviations of its mean. */
    static final double Z = 1.959964;

    private long count;
    private BigInteger sum = BigInteger.ZERO;
    private BigInteger squares = BigInteger.ZERO;

    void add(long sample) {
        count++;
        if (sample != 0) {
            BigInteger value = BigInteger.valueOf(sample);
            sum = sum.add(value);
            squares = squares.add(value.multiply(value));
        }
    }

    /** The mean of the samples, each divided by {@code divisor}. */
    Figure mean(long divisor) {
        double scale = (double) count * (double) divisor;
        double mean = sum.doubleValue() / scale;
        double spread =
                squares.multiply(BigInteger.valueOf(count)).subtract(sum.pow(2)).doubleValue();
        double margin = count < 2 ? 0 : Z * Math.sqrt(spread / (double) (count - 1)) / scale;
        return new Figure(mean, mean - margin, mean + margin);
    }
}
