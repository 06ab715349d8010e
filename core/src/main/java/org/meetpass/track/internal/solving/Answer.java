package org.meetpass.track.internal.solving;

/** What a search for times found; or else the trains that it could not get past each other, in rising order. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Answer(Verdict verdict, long[] times, int[] trains) {
    public static Answer found(long[] times) {
        return new Answer(Verdict.FOUND, times, new int[0]);
    }

    public static Answer none(Verdict verdict, int... trains) {
        return new Answer(verdict, new long[0], trains);
    }

    public boolean isFound() {
        return verdict == Verdict.FOUND;
    }
}
