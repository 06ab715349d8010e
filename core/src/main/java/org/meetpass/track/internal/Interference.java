package org.meetpass.track.internal;

/**
 * What an incident does to one event that comes from {@code start} until before {@code end}.
 *
 * @param extra for a speed limit, what it adds to the run
 */
public record Interference(Effect effect, long start, long end, long extra) {
    /** What it does. */
    public enum Effect {
        /** The event cannot come, as the line ahead is blocked. */
        BLOCKS,
        /** It cannot come, as the train has failed. If that catches it on the run after the event, the run takes so much longer. */
        STOPS,
        SLOWS
    }

    public boolean covers(long time) {
        return start <= time && time < end;
    }

    public boolean bars(long time) {
        return effect != Effect.SLOWS && covers(time);
    }

    /** Whether a train fails on a run that begins at a time. */
    public boolean interrupts(long departure, long run) {
        return effect == Effect.STOPS && departure < start && start < departure + run;
    }
}
