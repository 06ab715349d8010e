package org.meetpass.dispatch.internal.time;

import java.util.Arrays;

/**
 * The clock slots that are due in the future, in time order. A timing wheel takes those of the near future at constant
 * cost; heaps order the present bucket and the far future. A slot keeps its time while it is here.
 */
public final class Agenda {
    public static final int NONE = -1;

    private static final int RUNS_PER_TURN = 16;
    private static final int MOST_BUCKETS = 1 << 14;

    private final Clock clock;
    private final SlotHeap present;
    private final SlotHeap far;
    private final int shift;
    private final int mask;
    private final int[] firstInBucket;
    private int[] nextInBucket;
    private final long[] filled;
    /** A bucket's list, taken whole because all in it have one time: a convoy, which is the common case. */
    private int convoy = NONE;

    private int filledBuckets;
    private long bucket = -1;

    /** {@code typicalRun} is in the clock's keys, and only affects speed. */
    public Agenda(Clock clock, int trains, long typicalRun) {
        this.clock = clock;
        present = new SlotHeap(clock);
        far = new SlotHeap(clock);
        int buckets = Math.max(Long.SIZE, Integer.highestOneBit(Math.min(MOST_BUCKETS, 4 * trains)));
        shift = Long.SIZE - Long.numberOfLeadingZeros(typicalRun / (buckets / RUNS_PER_TURN));
        mask = buckets - 1;
        firstInBucket = new int[buckets];
        Arrays.fill(firstInBucket, NONE);
        nextInBucket = new int[clock.key.length];
        filled = new long[buckets / Long.SIZE];
    }

    /** Makes sure of so many slots, here and in a clock that counts in a {@code long}. */
    public void makeRoom(int slots) {
        if (slots > nextInBucket.length) {
            nextInBucket = Arrays.copyOf(nextInBucket, slots + slots / 2);
            clock.key = Arrays.copyOf(clock.key, nextInBucket.length);
        }
    }

    public void add(int slot) {
        long ahead = (clock.key[slot] >> shift) - bucket;
        if (ahead <= 0) {
            present.add(slot);
        } else if (ahead > mask) {
            far.add(slot);
        } else {
            int index = (int) (bucket + ahead) & mask;
            filledBuckets += firstInBucket[index] == NONE ? 1 : 0;
            nextInBucket[slot] = firstInBucket[index];
            firstInBucket[index] = slot;
            filled[index >> 6] |= 1L << index;
        }
    }

    /** Sets the slot {@code now} to the earliest time here; false if there is none. */
    public boolean advance(int now) {
        if (present.isEmpty()) {
            if (filledBuckets == 0 && far.isEmpty()) {
                return false;
            }
            turn();
        }
        clock.copy(now, convoy == NONE ? present.first() : convoy);
        return true;
    }

    /** Takes out a slot that is due at {@code now}, or gives {@link #NONE}. */
    public int takeDue(int now) {
        int slot = convoy;
        if (slot != NONE) {
            convoy = nextInBucket[slot];
            return slot;
        }
        return present.isEmpty() || clock.before(now, present.first()) ? NONE : present.remove();
    }

    private void turn() {
        long firstFar = far.isEmpty() ? Long.MAX_VALUE : clock.key[far.first()] >> shift;
        bucket = filledBuckets == 0 ? firstFar : Math.min(firstFar, nextFilledBucket());
        int index = (int) bucket & mask;
        int first = firstInBucket[index];
        filledBuckets -= first == NONE ? 0 : 1;
        firstInBucket[index] = NONE;
        filled[index >> 6] &= ~(1L << index);
        if (firstFar != bucket && shareOneTime(first)) {
            convoy = first;
            return;
        }
        for (int slot = first; slot != NONE; slot = nextInBucket[slot]) {
            present.add(slot);
        }
        while (!far.isEmpty() && clock.key[far.first()] >> shift == bucket) {
            present.add(far.remove());
        }
    }

    private boolean shareOneTime(int first) {
        for (int slot = nextInBucket[first]; slot != NONE; slot = nextInBucket[slot]) {
            if (clock.key[slot] != clock.key[first] || clock.compareWithinKey(slot, first) != 0) {
                return false;
            }
        }
        return true;
    }

    private long nextFilledBucket() {
        long at = bucket + 1;
        long bits = filled[((int) at & mask) >> 6] >>> at;
        while (bits == 0) {
            at = (at | (Long.SIZE - 1)) + 1;
            bits = filled[((int) at & mask) >> 6];
        }
        return at + Long.numberOfTrailingZeros(bits);
    }
}
