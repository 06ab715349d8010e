package org.meetpass.formats.internal.published;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.meetpass.internal.Spellings;
import org.meetpass.internal.Words;

/** The one test of whether something that has been read can be a railway. It serves every reader. */
public final class Plausibility {
    private static final double FASTEST_KM_PER_HOUR = 600;

    /** Published times are rounded, so a short run may seem this much quicker than it is. */
    private static final long ROUNDING = 120;

    private static final Pattern HEADING = Pattern.compile(
            "(arr|arrives?|arrivals?|dep|departs?|departures?|ankunft|abfahrt|planned|scheduled|actual|time|times|offset|wait|dwell|delay|duration|headway|distance)"
                    + "(time|arrival|departure)?|(station|stop|train|trip)(id|name|number|no)|#.+");
    private static final Pattern DIRECTION =
            Pattern.compile("[nsew]b?|up|down|(north|south|east|west|in|out)(bound|wards?)?");

    private Plausibility() {}

    /**
     * Why these cannot be a line's stations, in words; empty if they can. A real station may be called Arrivals, so
     * half of the names must look like headings.
     */
    public static Optional<String> faultInStations(List<String> names) {
        List<String> headings = names.stream()
                .filter(name -> HEADING.matcher(plain(name)).matches())
                .toList();
        if (!headings.isEmpty() && 2 * headings.size() >= names.size()) {
            return Optional.of("'" + headings.get(0) + "' is a heading, and no station");
        }
        return !names.isEmpty()
                        && names.stream()
                                .allMatch(name -> DIRECTION.matcher(plain(name)).matches())
                        && names.stream()
                                .anyMatch(name -> name.length() < 3 || name.matches("(?i).*(bound|wards?)|down"))
                ? Optional.of(Words.list(names.stream().limit(3).toList()) + " are directions, and no stations")
                : Optional.empty();
    }

    /** Why this cannot be a train, in words; empty if it can. {@code km} gives the distance between two stations, or NaN. */
    public static Optional<String> faultInTrain(Trip trip, ToDoubleBiFunction<Integer, Integer> km) {
        List<Visit> timed = trip.visits().stream().filter(Visit::isTimed).toList();
        if (HEADING.matcher(plain(trip.name())).matches() && !trip.name().startsWith("#")) {
            return Optional.of("'" + trip.name() + "' is a heading, and no train");
        } else if (timed.size() < 2
                || timed.get(0).station() == timed.get(timed.size() - 1).station()) {
            return Optional.empty();
        }
        String train = trip.name().isBlank()
                ? "the train at " + Words.clock(timed.get(0).last())
                : trip.name();
        LongSummaryStatistics times = timed.stream()
                .flatMapToLong(visit -> LongStream.of(visit.first(), visit.last()))
                .summaryStatistics();
        long seconds = times.getMax() - times.getMin();
        double distance = km.applyAsDouble(
                timed.get(0).station(), timed.get(timed.size() - 1).station());
        if (seconds == 0) {
            return Optional.of(train + " would take no time");
        }
        return 3600 * distance / (double) (seconds + ROUNDING) > FASTEST_KM_PER_HOUR
                ? Optional.of(train + " would run at " + Math.round(3600 * distance / (double) seconds) + " km/h")
                : Optional.empty();
    }

    private static String plain(String name) {
        return Spellings.fold(name).replaceAll("[ ._-]", "");
    }
}
