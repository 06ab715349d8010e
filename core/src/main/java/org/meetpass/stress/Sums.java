package org.meetpass.stress;

import java.math.BigInteger;

/** Whole-number samples, summed exactly so that their order cannot matter. */
final class Sums {
    /** 95% of a normal distribution lies within so many standard deviations of its mean. */
    static final double Z = 1.959964;

    private long count;
    // Samples go into these while they fit, which is cheaper.
    private long smallSum;
    private long smallSquares;
    private BigInteger largeSum = BigInteger.ZERO;
    private BigInteger largeSquares = BigInteger.ZERO;

    void add(long sample) {
        count++;
        if (Math.abs(sample) < Integer.MAX_VALUE && smallSquares < Long.MAX_VALUE / 2) {
            smallSum += sample;
            smallSquares += sample * sample;
        } else {
            largeSum = largeSum.add(BigInteger.valueOf(sample));
            largeSquares = largeSquares.add(BigInteger.valueOf(sample).pow(2));
        }
    }

    /** The mean of the samples, each divided by {@code divisor}. */
    Figure mean(long divisor) {
        BigInteger sum = largeSum.add(BigInteger.valueOf(smallSum));
        BigInteger squares = largeSquares.add(BigInteger.valueOf(smallSquares));
        double scale = (double) count * (double) divisor;
        double mean = sum.doubleValue() / scale;
        double spread =
                squares.multiply(BigInteger.valueOf(count)).subtract(sum.pow(2)).doubleValue();
        double margin = count < 2 ? 0 : Z * Math.sqrt(spread / (double) (count - 1)) / scale;
        return new Figure(mean, mean - margin, mean + margin);
    }
}
