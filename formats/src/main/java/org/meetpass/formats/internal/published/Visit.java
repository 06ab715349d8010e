package org.meetpass.formats.internal.published;

import java.util.ArrayList;
import java.util.List;
import org.meetpass.internal.Midnight;

/** A published call. Either time may be {@link #UNKNOWN}. {@code stops} is false where the train only passes. */
public record Visit(int station, long arrival, long departure, boolean stops, Terms terms) {
    /** Far below any real time, as those of the day before are negative. */
    public static final long UNKNOWN = Integer.MIN_VALUE;
    /** The station of a call somewhere off the line. */
    public static final int ELSEWHERE = -1;

    /** {@code approximate} times prove nothing about the track. Boarding and alighting are as GTFS numbers them: 0 is allowed. The texts may be empty. */
    public record Terms(boolean approximate, int boarding, int alighting, String track, String note) {
        public static final int NO = 1;
        public static final int REQUEST = 3;

        public Terms(boolean approximate, int boarding, int alighting) {
            this(approximate, boarding, alighting, "", "");
        }

        public static final Terms USUAL = new Terms(false, 0, 0);
    }

    public Visit(int station, long arrival, long departure, boolean stops) {
        this(station, arrival, departure, stops, Terms.USUAL);
    }

    public static Visit passing(int station) {
        return new Visit(station, UNKNOWN, UNKNOWN, false);
    }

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
        return new Visit(other, arrival, departure, stops, terms);
    }

    public Visit timed(long otherArrival, long otherDeparture) {
        return new Visit(station, otherArrival, otherDeparture, stops, terms);
    }

    public Visit approximately() {
        return new Visit(
                station,
                arrival,
                departure,
                stops,
                new Terms(true, terms.boarding, terms.alighting, terms.track, terms.note));
    }

    public Visit onTrack(String name, String note) {
        return new Visit(
                station,
                arrival,
                departure,
                stops,
                new Terms(terms.approximate, terms.boarding, terms.alighting, name, note));
    }

    public Visit forPassengers(int boarding, int alighting) {
        return new Visit(
                station,
                arrival,
                departure,
                stops,
                new Terms(terms.approximate, boarding, alighting, terms.track, terms.note));
    }

    public Visit shifted(long seconds) {
        return timed(
                arrival == UNKNOWN ? UNKNOWN : arrival + seconds, departure == UNKNOWN ? UNKNOWN : departure + seconds);
    }

    /**
     * Lets times that wrap at midnight run on past it. A first time before {@code dayStart} is late in the night. One time that
     * leaps far ahead does not put the rest on another day.
     */
    public static List<Visit> unwrapped(List<Visit> visits, long dayStart) {
        List<Visit> unwrapped = new ArrayList<>();
        long floor = dayStart;
        long before = UNKNOWN;
        for (Visit visit : visits) {
            long arrival = notBefore(visit.arrival, floor);
            long departure = notBefore(
                    visit.departure, before == UNKNOWN && arrival != UNKNOWN ? arrival - Midnight.DAY / 2 : floor);
            Visit moved = visit.timed(arrival, departure);
            if (moved.isTimed()) {
                boolean leap = before != UNKNOWN && moved.last() - before > Midnight.DAY / 2;
                floor = (leap ? before : moved.last()) - Midnight.DAY / 2;
                before = moved.last();
            }
            unwrapped.add(moved);
        }
        return unwrapped;
    }

    private static long notBefore(long time, long floor) {
        return time == UNKNOWN ? UNKNOWN : Midnight.notBefore(time, floor);
    }
}
