package org.meetpass.formats.internal.published;

/** What the bare distances of a source may be in. */
public enum DistanceUnit {
    KM(1),
    MILES(1.609344),
    METRES(0.001),
    FEET(0.0003048);

    public final double km;

    DistanceUnit(double km) {
        this.km = km;
    }
}
