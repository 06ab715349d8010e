package org.meetpass.dispatch.internal.events;

/** The trains that a {@link Simulation} moves. They are numbered by priority, highest first. */
public interface Traffic {
    /** Hears that a train now waits for its next section. */
    void waits(int train);

    /** Lets a train enter its section, or else sees that it is {@linkplain Simulation#recall recalled} in time. */
    boolean depart(int train);

    /** The running time over the section that a train has just entered, in a form that the clock can add. */
    long run(int train);

    /**
     * Lets a train into the station, or else sees that it is recalled. Once in, it is {@linkplain Simulation#send sent}
     * on, or is done.
     */
    boolean arrive(int train, int lane);
}
