package org.meetpass.dispatch.internal.time;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.meetpass.internal.Fraction;

/** Exact fractions of any width. Each has a 62-bit rounded key, so that only near ties look at all the digits. */
public final class WideClock extends Clock {
    private static final int KEY_BITS = 61;

    private final Fraction[] runs;
    private final BigInteger unit;
    private final boolean sharedUnit;
    private final int keyShift;
    /** Null where the time is whole, which keeps a million trains that have yet to start small. */
    private final @Nullable Fraction[] times;

    private final long[] wholeTimes;

    /**
     * A running time is an index into {@code runs}. If they all have the denominator {@code unit}, sums need no
     * division; otherwise {@code unit} is 1. No time passes {@code horizon}.
     */
    public WideClock(int slots, Fraction[] runs, BigInteger unit, BigInteger horizon) {
        super(slots, 1);
        this.runs = runs;
        this.unit = unit;
        boolean shared = true;
        for (Fraction run : runs) {
            shared &= run.denominator().equals(unit);
        }
        this.sharedUnit = shared;
        this.keyShift = KEY_BITS - horizon.multiply(unit).bitLength();
        this.times = new Fraction[slots];
        this.wholeTimes = new long[slots];
    }

    @Override
    public void set(int slot, long units) {
        times[slot] = null;
        wholeTimes[slot] = units;
        key[slot] = keyOf(exact(slot));
    }

    @Override
    public void copy(int to, int from) {
        times[to] = exact(from);
        key[to] = key[from];
    }

    @Override
    public void add(int to, int from, long run) {
        Fraction sum = exact(from).plus(runs[(int) run]);
        times[to] = sum;
        key[to] = keyOf(sum);
    }

    @Override
    public long keySpan(long run) {
        return keyOf(runs[(int) run]);
    }

    @Override
    public Fraction exact(int slot) {
        Fraction time = times[slot];
        return time != null ? time : new Fraction(unit.multiply(BigInteger.valueOf(wholeTimes[slot])), unit);
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Most ties are copies of one time.
    int compareWithinKey(int a, int b) {
        if (times[a] == times[b]) {
            return times[a] == null ? Long.compare(wholeTimes[a], wholeTimes[b]) : 0;
        }
        return exact(a).compareTo(exact(b));
    }

    private long keyOf(Fraction time) {
        BigInteger scaled = time.numerator().shiftLeft(keyShift);
        return (sharedUnit ? scaled : scaled.divide(time.denominator())).longValue();
    }
}
