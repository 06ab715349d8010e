package org.meetpass.explain;

import java.util.List;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Timetable;

/** Two trains changing places at a station: two meet if one leaves by the section that the other came in by, and of two that leave the same way the second overtakes. */
public final class Meet {
    private final Journey first;
    private final Journey second;
    private final int station;
    private final long time;
    private final boolean overtake;

    Meet(Journey first, Journey second, int station, long time, boolean overtake) {
        this.first = first;
        this.second = second;
        this.station = station;
        this.time = time;
        this.overtake = overtake;
    }

    /**
     * The meets and overtakes of a timetable, in time order. Trains that pass on double track, or that are both at an end
     * of their journey, do not count.
     */
    public static List<Meet> in(Timetable timetable) {
        return MeetFinder.find(timetable);
    }

    /** The train that is there first. */
    public Journey first() {
        return first;
    }

    public Journey second() {
        return second;
    }

    /** The station's position in the plan's list. */
    public int station() {
        return station;
    }

    /** When the second train is there too. */
    public long time() {
        return time;
    }

    public boolean isOvertake() {
        return overtake;
    }

    @Override
    public String toString() {
        return isOvertake() ? second + " overtakes " + first : first + " meets " + second;
    }
}
