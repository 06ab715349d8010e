package org.meetpass.plan;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A station, and the section that runs from it to the next one. Immutable. */
public final class Station {
    /** The {@link #tracks()} of a station that holds any number of trains. */
    public static final int UNLIMITED = Integer.MAX_VALUE;

    private final String name;
    private @Nullable BigDecimal km;
    private int tracks = UNLIMITED;
    private int lineTracks = 1;
    private @Nullable BigDecimal lineSpeed;

    private Station(String name) {
        this.name = requireNonNull(name);
    }

    /** A station with unlimited tracks and single track to the next. */
    public static Station named(String name) {
        return new Station(name);
    }

    /** Sets the position, which rises or falls along the line. */
    public Station withKm(double position) {
        return with(copy -> copy.km = BigDecimal.valueOf(position));
    }

    /** Sets how many trains it holds at once; 1 is a halt with no loop. */
    public Station withTracks(int count) {
        return with(copy -> copy.tracks = count);
    }

    /** Sets the tracks from here to the next station: 1, or 2 for one per direction. */
    public Station withLineTracks(int count) {
        return with(copy -> copy.lineTracks = count);
    }

    /** Sets the speed limit from here to the next station. */
    public Station withLineSpeed(double kmPerHour) {
        return with(copy -> copy.lineSpeed = BigDecimal.valueOf(kmPerHour));
    }

    public String name() {
        return name;
    }

    public Optional<BigDecimal> km() {
        return Optional.ofNullable(km);
    }

    public int tracks() {
        return tracks;
    }

    public int lineTracks() {
        return lineTracks;
    }

    public Optional<BigDecimal> lineSpeed() {
        return Optional.ofNullable(lineSpeed);
    }

    @Override
    public String toString() {
        return name;
    }

    private Station with(Consumer<Station> change) {
        Station copy = new Station(name);
        copy.km = km;
        copy.tracks = tracks;
        copy.lineTracks = lineTracks;
        copy.lineSpeed = lineSpeed;
        change.accept(copy);
        return copy;
    }
}
