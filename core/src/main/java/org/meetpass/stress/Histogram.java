package org.meetpass.stress;

import java.util.Arrays;

/** Counts of whole numbers, each rounded down to its leading bits. Its size does not grow with the number of samples. */
final class Histogram {
    private final int bits;
    private int[] counts = {};
    private int total;

    Histogram(int bits) {
        this.bits = bits;
    }

    void add(long sample) {
        int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(sample) - bits);
        int bin = (shift << (bits - 1)) + (int) (sample >> shift);
        if (bin >= counts.length) {
            counts = Arrays.copyOf(counts, bin + 1 + bin / 4);
        }
        counts[bin]++;
        total++;
    }

    /** The value that this share of the samples does not pass. Its interval comes from the ranks around it. */
    Figure percentile(double share) {
        double rank = share * total;
        double margin = Sums.Z * Math.sqrt(rank * (1 - share));
        return new Figure(ranked(Math.ceil(rank)), ranked(Math.floor(rank - margin)), ranked(Math.ceil(rank + margin)));
    }

    private double ranked(double rank) {
        int bin = 0;
        for (long seen = counts[0]; seen < Math.max(1, Math.min(total, rank)); seen += counts[bin]) {
            bin++;
        }
        int shift = Math.max(0, (bin >> (bits - 1)) - 1);
        return (double) ((long) (bin - (shift << (bits - 1))) << shift);
    }
}
