package org.meetpass.dispatch.internal.time;

import java.math.BigInteger;
import org.meetpass.internal.Fraction;

/**
 * Holds times in numbered slots and does the sums on them. This one counts ticks in a {@code long}; a {@link WideClock}
 * takes over where those would overflow. A plan's tick is one second.
 */
public class Clock {
    /** Rises with the time in each slot. Here it is the time itself. */
    public long[] key;

    private final long ticksPerUnit;

    public Clock(int slots, long ticksPerUnit) {
        this.key = new long[slots];
        this.ticksPerUnit = ticksPerUnit;
    }

    /** Sets a slot to a whole number of seconds or minutes. */
    public void set(int slot, long units) {
        key[slot] = units * ticksPerUnit;
    }

    public void copy(int to, int from) {
        key[to] = key[from];
    }

    /** Sets a slot to another's time plus a running time. */
    public void add(int to, int from, long run) {
        key[to] = key[from] + run;
    }

    /** How far the key moves on in a running time. */
    public long keySpan(long run) {
        return run;
    }

    public Fraction exact(int slot) {
        return new Fraction(BigInteger.valueOf(key[slot]), BigInteger.valueOf(ticksPerUnit));
    }

    /** Orders two slots whose keys are equal. */
    int compareWithinKey(int a, int b) {
        return 0;
    }

    public final boolean before(int a, int b) {
        return key[a] < key[b] || (key[a] == key[b] && compareWithinKey(a, b) < 0);
    }
}
