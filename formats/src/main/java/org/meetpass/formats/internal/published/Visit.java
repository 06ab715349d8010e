package org.meetpass.formats.internal.published;

import java.util.ArrayList;
import java.util.List;
import org.meetpass.internal.Midnight;

/** A published call. Either time may be {@link #UNKNOWN}. {@code stops} is false where the train only passes. */
public record Visit(int station, long arrival, long departure, boolean stops) {
    public static final long UNKNOWN = -1;
    /** The station of a call somewhere off the line. */
    public static final int ELSEWHERE = -1;

    public boolean isTimed() {
        return arrival != UNKNOWN || departure != UNKNOWN;
    }

    /** The arrival, or else the departure. */
    public long first() {
        return arrival == UNKNOWN ? departure : arrival;
    }

    /** The departure, or else the arrival. */
    public long last() {
        return departure == UNKNOWN ? arrival : departure;
    }

    public Visit at(int other) {
        return new Visit(other, arrival, departure, stops);
    }

    public Visit shifted(long seconds) {
        return new Visit(
                station,
                arrival == UNKNOWN ? UNKNOWN : arrival + seconds,
                departure == UNKNOWN ? UNKNOWN : departure + seconds,
                stops);
    }

    /** Lets times that wrap at midnight run on past it. A first time before {@code dayStart} is late in the night. */
    public static List<Visit> unwrapped(List<Visit> visits, long dayStart) {
        List<Visit> unwrapped = new ArrayList<>();
        long floor = dayStart;
        for (Visit visit : visits) {
            long arrival = notBefore(visit.arrival, floor);
            floor = arrival == UNKNOWN ? floor : arrival - Midnight.DAY / 2;
            long departure = notBefore(visit.departure, floor);
            floor = departure == UNKNOWN ? floor : departure - Midnight.DAY / 2;
            unwrapped.add(new Visit(visit.station, arrival, departure, visit.stops));
        }
        return unwrapped;
    }

    private static long notBefore(long time, long floor) {
        return time == UNKNOWN ? UNKNOWN : Midnight.notBefore(time, floor);
    }
}
