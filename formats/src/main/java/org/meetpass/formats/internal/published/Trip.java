package org.meetpass.formats.internal.published;

import java.util.List;

/** A published train. Trips with the same {@code vehicle}, unless it is empty, are worked in turn by one. */
public record Trip(String name, String trainClass, String colour, String vehicle, List<Visit> visits) {
    public Trip with(String otherName, List<Visit> otherVisits) {
        return new Trip(otherName, trainClass, colour, vehicle, otherVisits);
    }

    int origin() {
        return visits.get(0).station();
    }

    int terminal() {
        return visits.get(visits.size() - 1).station();
    }

    long start() {
        return visits.get(0).last();
    }

    long end() {
        return visits.get(visits.size() - 1).first();
    }
}
