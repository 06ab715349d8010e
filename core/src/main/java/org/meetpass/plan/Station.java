package org.meetpass.plan;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A station, and the section that runs from it to the next one of its line. Immutable. */
public final class Station {
    /** The {@link #tracks()} of a station that holds any number of trains. */
    public static final int UNLIMITED = Integer.MAX_VALUE;

    /** Where a vehicle stands when its train starts or ends at a station. */
    public enum Layover {
        /** Out of everyone's way. */
        YARD,
        /** On one of the station's tracks, between its trains. */
        PLATFORM,
        /** The same, and also from the plan's start until its first train, and from its last to the plan's end. */
        OVERNIGHT
    }

    private final String name;
    private String position = "";
    private String line = "";
    private String blockPostDays = "";
    private @Nullable BigDecimal km;
    private int tracks = UNLIMITED;
    private int lineTracks = 1;
    private @Nullable BigDecimal lineSpeed;
    private @Nullable Boolean blockPost;
    private @Nullable Layover layover;
    private @Nullable BigDecimal loopLength;
    private @Nullable Long entryGap;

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

    /** Says whether it ends a block. If not, it is a platform on the open line, and its tracks do not count. */
    public Station withBlockPost(boolean isOne) {
        return opened(isOne).with(copy -> copy.blockPostDays = "");
    }

    /** Makes it a block post on some days only. On the others its box is shut, and it has no loop. */
    public Station withBlockPostOn(String days) {
        return with(copy -> copy.blockPostDays = requireNonNull(days));
    }

    /** The days on which its box is open; or the empty string, if that does not hang on the day. */
    public String blockPostDays() {
        return blockPostDays;
    }

    /** Sets where vehicles stand between their trains. */
    public Station withLayover(Layover place) {
        return with(copy -> copy.layover = requireNonNull(place));
    }

    /** Sets the longest train that fits. A longer one fouls both ends of the station. */
    public Station withLoopLength(double metres) {
        return with(copy -> copy.loopLength = BigDecimal.valueOf(metres));
    }

    /** Sets the least time between two arrivals from different sections. */
    public Station withEntryGap(long seconds) {
        return with(copy -> copy.entryGap = seconds);
    }

    /** Sets the position as the sheets print it, such as {@code 10m 10ch}. It has no part in any running time. */
    public Station withPosition(String value) {
        return with(copy -> copy.position = requireNonNull(value));
    }

    public String position() {
        return position;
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

    public boolean isBlockPost() {
        return !Boolean.FALSE.equals(blockPost);
    }

    public Layover layover() {
        return layover == null ? Layover.YARD : layover;
    }

    public Optional<BigDecimal> loopLength() {
        return Optional.ofNullable(loopLength);
    }

    /** Empty where {@link Settings#entryGap()} applies. */
    public OptionalLong entryGap() {
        return entryGap == null ? OptionalLong.empty() : OptionalLong.of(entryGap);
    }

    @Override
    public String toString() {
        return name;
    }

    /** Whether {@link #withBlockPost} was given; false if the default holds. */
    public boolean saysBlockPost() {
        return blockPost != null;
    }

    /** Whether {@link #withLayover} was given; false if the default holds. */
    public boolean saysLayover() {
        return layover != null;
    }

    Station opened(boolean isOpen) {
        return with(copy -> copy.blockPost = isOpen);
    }

    private Station with(Consumer<Station> change) {
        Station copy = new Station(name);
        copy.line = line;
        copy.km = km;
        copy.tracks = tracks;
        copy.lineTracks = lineTracks;
        copy.lineSpeed = lineSpeed;
        copy.blockPost = blockPost;
        copy.layover = layover;
        copy.loopLength = loopLength;
        copy.entryGap = entryGap;
        copy.position = position;
        copy.blockPostDays = blockPostDays;
        change.accept(copy);
        return copy;
    }
}
