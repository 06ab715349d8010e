package org.meetpass.dispatch.internal;

import java.math.BigInteger;
import org.meetpass.internal.Fraction;

/**
 * Holds times in numbered slots and does the sums on them. This one counts ticks in a {@code long}; a {@link WideClock}
 * takes over where those would overflow. A plan's tick is one second.
 */
class Clock {
    /** Rises with the time in each slot. Here it is the time itself. */
    final long[] key;

    private final long ticksPerUnit;

    Clock(int slots, long ticksPerUnit) {
        this.key = new long[slots];
        this.ticksPerUnit = ticksPerUnit;
    }

    /** Sets a slot to a whole number of seconds or minutes. */
    void set(int slot, long units) {
        key[slot] = units * ticksPerUnit;
    }

    void copy(int to, int from) {
        key[to] = key[from];
    }

    /** Sets a slot to another's time plus a {@link Traffic#run}. */
    void add(int to, int from, long run) {
        key[to] = key[from] + run;
    }

    /** How far the key moves on in a {@link Traffic#run}. */
    long keySpan(long run) {
        return run;
    }

    Fraction exact(int slot) {
        return new Fraction(BigInteger.valueOf(key[slot]), BigInteger.valueOf(ticksPerUnit));
    }

    /** Orders two slots whose keys are equal. */
    int compareWithinKey(int a, int b) {
        return 0;
    }

    final boolean before(int a, int b) {
        return key[a] < key[b] || (key[a] == key[b] && compareWithinKey(a, b) < 0);
    }
}
