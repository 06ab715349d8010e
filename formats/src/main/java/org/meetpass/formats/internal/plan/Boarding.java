package org.meetpass.formats.internal.plan;

import java.util.List;

/** Whether passengers may get on or off at a stop. */
public enum Boarding {
    YES,
    NO,
    PHONE,
    REQUEST;

    private static final List<Boarding> BY_GTFS_TYPE = List.of(YES, NO, PHONE, REQUEST);

    public static Boarding ofGtfsType(int type) {
        return BY_GTFS_TYPE.get(type);
    }

    public int gtfsType() {
        return BY_GTFS_TYPE.indexOf(this);
    }
}
