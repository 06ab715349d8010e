package org.meetpass.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.meetpass.internal.Spellings;
import org.meetpass.plan.internal.Problems;
import org.meetpass.plan.internal.days.Season;

/** Works out a plan's tables for one of its days, before anything else is made of them. */
final class ChosenDay {
    final Season season;

    /** Empty in a plan that names no day. */
    final String name;

    /** With each box open or shut. */
    final List<Station> stations = new ArrayList<>();

    private final Plan.Builder tables;
    private final int day;
    private final long[] trainDays;
    private final long[] closureDays;
    private final long[] boxDays;
    private final long[] bookedDays;

    /** The names of the rows and the runs that do not run. */
    private final Spellings ofOtherDays;

    ChosenDay(Plan.Builder tables, Problems problems) {
        this.tables = tables;
        season = new Season(tables.trains, Season.otherCells(tables.stations, tables.closures), problems);
        // The season has reported what is wrong with the trains' days.
        trainDays = daysOf(tables.trains, Train::days, "trains", "days", new Problems());
        closureDays = daysOf(tables.closures, Closure::days, "closures", "days", problems);
        boxDays = daysOf(tables.stations, Station::blockPostDays, "stations", "block_post", problems);
        bookedDays = tables.booked.stream()
                .mapToLong(row -> BookedDays.days(season, row))
                .distinct()
                .toArray();
        day = tables.day.isEmpty() || problems.errorCount() > 0 ? busiest() : chosen();
        name = season.names().isEmpty() ? "" : season.names().get(day);
        for (int row = 0; row < boxDays.length; row++) {
            Station station = tables.stations.get(row);
            stations.add(station.blockPostDays().isEmpty() ? station : station.opened(has(boxDays[row])));
        }
        ofOtherDays = new Spellings(IntStream.range(0, trainDays.length)
                .filter(row -> !runs(row))
                .mapToObj(tables.trains::get)
                .flatMap(train -> Stream.concat(Stream.of(train.name()), train.runNames().stream()))
                .toList());
    }

    boolean runs(int trainRow) {
        return has(trainDays[trainRow]);
    }

    List<ClosedTrack> during(List<ClosedTrack> onAnyDay) {
        return onAnyDay.stream()
                .filter(closed -> has(closureDays[closed.row()]))
                .toList();
    }

    /** Whether a name is that of a row or a run which runs on other days only. */
    boolean isOfOtherDays(String train) {
        return ofOtherDays.has(ofOtherDays.ofTrain(train).replaceFirst("/\\d+$", ""))
                || ofOtherDays.has(ofOtherDays.of(train));
    }

    long bit() {
        return 1L << day;
    }

    /** The days that have just the trains, closures, boxes and bookings of this one. */
    long alike() {
        return alike(bit());
    }

    List<List<String>> groups() {
        return IntStream.range(0, season.names().size())
                .mapToLong(each -> alike(1L << each))
                .distinct()
                .mapToObj(season::names)
                .toList();
    }

    private long alike(long one) {
        return Stream.of(trainDays, closureDays, boxDays, bookedDays)
                .flatMapToLong(LongStream::of)
                .reduce(season.all(), (same, days) -> same & ((days & one) != 0 ? days : ~days));
    }

    /** The rows that run on a day which may follow this one; none in a plan that names no day. */
    Stream<Train> trainsOfNextDay() {
        return IntStream.range(0, name.isEmpty() ? 0 : trainDays.length)
                .filter(row -> (trainDays[row] & season.after(day)) != 0)
                .mapToObj(tables.trains::get);
    }

    /** Of the days that are like this one, those that may follow a day of a closure. */
    long daysAfter(ClosedTrack closed) {
        return alike()
                & each(closureDays[closed.row()]).mapToLong(season::after).reduce(0, (one, other) -> one | other);
    }

    /** The same for those that a day of the closure may follow. */
    long daysBefore(ClosedTrack closed) {
        return each(alike())
                .filter(one -> (season.after(one) & closureDays[closed.row()]) != 0)
                .mapToLong(one -> 1L << one)
                .sum();
    }

    private static IntStream each(long days) {
        return BitSet.valueOf(new long[] {days}).stream();
    }

    private boolean has(long days) {
        return (days >> day & 1) != 0;
    }

    private <T> long[] daysOf(List<T> rows, Function<T, String> cell, String table, String column, Problems problems) {
        return IntStream.range(0, rows.size())
                .mapToLong(row -> season.days(cell.apply(rows.get(row)), table, row, column, problems))
                .toArray();
    }

    private int chosen() {
        if (season.names().isEmpty()) {
            // Every train runs daily, and so on whichever weekday is asked for.
            new Season(List.of(), Stream.of(tables.day), new Problems()).days(tables.day);
            return 0;
        }
        long days = season.days(tables.day);
        int first = Long.numberOfTrailingZeros(days);
        if (Stream.of(trainDays, closureDays, boxDays)
                .flatMapToLong(LongStream::of)
                .anyMatch(own -> (own & days) != 0 && (own & days) != days)) {
            throw new IllegalArgumentException("'" + tables.day + "' is several days that differ; choose one, such as "
                    + season.names().get(first));
        }
        return first;
    }

    private int busiest() {
        long[] trains = new long[season.names().size()];
        for (int row = 0; row < trainDays.length; row++) {
            for (int each = 0; each < trains.length; each++) {
                trains[each] +=
                        (trainDays[row] >> each & 1) * tables.trains.get(row).repeats();
            }
        }
        return IntStream.range(0, trains.length)
                .reduce((best, each) -> trains[each] > trains[best] ? each : best)
                .orElse(0);
    }
}
