package org.meetpass.plan;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A station, and the section that runs from it to the next one of its line. Immutable. */
public final class Station {
    /** The {@link #tracks()} of a station that holds any number of trains. */
    public static final int UNLIMITED = Integer.MAX_VALUE;

    private final String name;
    private String line = "";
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

    /** Starts a line of this name, which takes in the rows below until another is named. */
    public Station withLine(String lineName) {
        return with(copy -> copy.line = requireNonNull(lineName));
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

    /** The line as given on this row, or the empty string. {@link Plan#lines()} says which rows each line has. */
    public String line() {
        return line;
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

    /** The columns in which this row and another of the same junction both give a value, and differ. */
    List<String> disagreements(Station other) {
        return tracks != UNLIMITED && other.tracks != UNLIMITED && tracks != other.tracks
                ? List.of("tracks")
                : List.of();
    }

    /** With what it leaves blank about the station taken from another row of the same junction. */
    Station completedFrom(Station other) {
        return with(copy -> copy.tracks = tracks == UNLIMITED ? other.tracks : tracks);
    }

    private Station with(Consumer<Station> change) {
        Station copy = new Station(name);
        copy.line = line;
        copy.km = km;
        copy.tracks = tracks;
        copy.lineTracks = lineTracks;
        copy.lineSpeed = lineSpeed;
        change.accept(copy);
        return copy;
    }
}
