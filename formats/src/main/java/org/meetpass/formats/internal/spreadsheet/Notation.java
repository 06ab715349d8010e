package org.meetpass.formats.internal.spreadsheet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.published.ImportReport;
import org.meetpass.formats.internal.published.Visit;
import org.meetpass.internal.Midnight;
import org.meetpass.internal.Words;

/** Settles what the times of a file mean: by how it writes all of them, and by the order of its trains. */
final class Notation {
    private static final long FACE = Midnight.DAY / 2;
    /** A train may start this much before the one to its left, as when it comes from further away. */
    private static final long OUT_OF_ORDER = 3 * 3600;
    /** Before this, a time is more likely to end a day, or on a twelve-hour clock to be in the afternoon. */
    private static final long DAWN = 4 * 3600;

    private final Set<ReadAs> readings;
    private final List<PrintedTable> blocks;
    private final boolean dotted;
    private final boolean lettersAreHalves;
    /** The trains that are printed by a twelve-hour clock. */
    private final Set<PrintedTrain> twelveHours = new HashSet<>();

    private final boolean droppedZero;
    private final Map<PrintedTrain, Long> starts = new HashMap<>();

    Notation(List<PrintedTable> blocks, Set<ReadAs> readings, ImportReport report) {
        this.blocks = blocks;
        this.readings = readings;
        List<PrintedTime> all =
                trains().flatMap(train -> train.clocks().stream()).toList();
        dotted = 2
                        * all.stream()
                                .filter(clock -> clock.style() == PrintedTime.Style.DOTTED
                                        || clock.style() == PrintedTime.Style.DOTTED_SHORT)
                                .count()
                > all.stream()
                        .filter(clock -> clock.style() != PrintedTime.Style.BARE)
                        .count();
        lettersAreHalves = 4
                        * all.stream()
                                .filter(clock -> "aApP".indexOf(clock.letter()) >= 0)
                                .count()
                > 3L * all.size();
        droppedZero = dropsZeros(all);

        Map<List<Object>, List<PrintedTrain>> sequences = new LinkedHashMap<>();
        for (PrintedTable block : blocks) {
            for (PrintedTrain train : block.trains()) {
                List<Object> key = block.inOrder()
                        ? List.of(block.title(), block.stations(), train.upwards, train.tableDays)
                        : List.of(sequences.size());
                sequences.computeIfAbsent(key, any -> new ArrayList<>()).add(train);
            }
        }
        boolean throughout = hasTwelveHours(all);
        sequences.values().stream()
                .filter(trains -> throughout || showsTwelveHours(trains))
                .forEach(twelveHours::addAll);
        requireAKnownHalf(sequences.values());
        sequences.values().forEach(this::place);
        long inferred = trains().filter(
                        train -> twelveHours.contains(train) && half(train) == null && start(train) >= FACE)
                .count();
        if (inferred > 0) {
            report.remark(
                    "The clock has twelve hours; " + Words.count(inferred, "train")
                            + " with no am or pm came out after noon, by their order. If the hours are as written, give --read-as as-written.");
        }
    }

    /** Whether the file runs its hours on past midnight, and so is no table for every day. */
    boolean runsOn() {
        return trains().flatMap(train -> train.clocks().stream())
                .anyMatch(clock -> plain(clock).hour() > 24);
    }

    /** A train's calls, with stations by the numbers that {@code station} gives. */
    List<Visit> visits(PrintedTrain train, ToIntFunction<String> station) {
        List<Visit> visits = new ArrayList<>();
        long before = start(train);
        long dayShift = before - first(train).seconds();
        for (PrintedTrain.Call call : train.calls) {
            int number = station.applyAsInt(call.station());
            if (call.entry().passes()) {
                add(visits, Visit.passing(number));
            }
            for (int i = 0; i < call.entry().clocks().size(); i++) {
                PrintedTime clock = plain(call.entry().clocks().get(i));
                long time = twelveHours.contains(train)
                        ? before + Math.floorMod(clock.seconds() - before + FACE / 4, FACE) - FACE / 4
                        : clock.seconds() + dayShift;
                before = time;
                Word event =
                        call.entry().clocks().size() > 1 ? i == 0 ? Word.ARRIVAL : Word.DEPARTURE : event(call, clock);
                add(
                        visits,
                        new Visit(
                                        number,
                                        event == Word.ARRIVAL ? time : Visit.UNKNOWN,
                                        event == Word.ARRIVAL ? Visit.UNKNOWN : time,
                                        event != Word.PASSING)
                                .onTrack(
                                        train.tracks.getOrDefault(call.station(), ""),
                                        train.remarks.getOrDefault(call.station(), "")));
                visits.set(visits.size() - 1, withSign(visits.get(visits.size() - 1), clock));
            }
        }
        visits.replaceAll(visit -> visit.stops() ? visit : visit.timed(visit.last(), visit.last()));
        return Visit.unwrapped(visits, 0);
    }

    /** Of two times at a station the first is the arrival, whatever the marks say. */
    private static void add(List<Visit> visits, Visit visit) {
        Visit last = visits.isEmpty() ? null : visits.get(visits.size() - 1);
        if (last == null || last.station() != visit.station()) {
            visits.add(visit);
        } else if (visit.isTimed()) {
            visits.set(
                    visits.size() - 1,
                    last.isTimed()
                            ? new Visit(visit.station(), last.first(), visit.last(), true, last.terms())
                            : visit);
        }
    }

    /** The usual letters for a request stop, and for one that only sets down or picks up. */
    private static Visit withSign(Visit visit, PrintedTime clock) {
        return switch (clock.letter()) {
            case 'x', 'r', 'f' -> visit.forPassengers(Visit.Terms.REQUEST, Visit.Terms.REQUEST);
            case 's' -> visit.forPassengers(Visit.Terms.NO, 0);
            case 'u' -> visit.forPassengers(0, Visit.Terms.NO);
            default -> visit;
        };
    }

    private @Nullable Word event(PrintedTrain.Call call, PrintedTime clock) {
        return switch (lettersAreHalves ? ' ' : clock.letter()) {
            case 'a' -> Word.ARRIVAL;
            case 'd' -> Word.DEPARTURE;
            case 'p', '/' -> Word.PASSING;
            default -> call.event();
        };
    }

    private Stream<PrintedTrain> trains() {
        return blocks.stream().flatMap(block -> block.trains().stream());
    }

    private long start(PrintedTrain train) {
        return starts.getOrDefault(train, 0L);
    }

    private PrintedTime first(PrintedTrain train) {
        return plain(train.clocks().get(0));
    }

    private PrintedTime plain(PrintedTime clock) {
        if (clock.style() == PrintedTime.Style.BARE && dotted) {
            return clock.at(clock.minute(), 0);
        }
        return clock.style() == PrintedTime.Style.DOTTED_SHORT && droppedZero && clock.minute() < 6
                ? clock.at(clock.hour(), 10 * clock.minute())
                : clock;
    }

    private @Nullable Word half(PrintedTrain train) {
        PrintedTime first = first(train);
        if (first.hour() > 12 && first.hour() < 24) {
            return Word.PM;
        }
        if (lettersAreHalves && first.letter() != ' ') {
            return Character.toLowerCase(first.letter()) == 'p' ? Word.PM : Word.AM;
        }
        return first.half() != null ? first.half() : train.half;
    }

    /** 6.30 anywhere shows that zeros are kept; and 6.05 or a bare 7, that the cells are numbers. */
    private boolean dropsZeros(List<PrintedTime> all) {
        Optional<Entry> doubtful = trains().flatMap(train -> train.calls.stream())
                .map(PrintedTrain.Call::entry)
                .filter(entry -> entry.clocks().stream()
                        .anyMatch(clock -> clock.style() == PrintedTime.Style.DOTTED_SHORT
                                && clock.minute() % 10 < 6
                                && clock.minute() > 0))
                .findFirst();
        if (doubtful.isEmpty() || readings.contains(ReadAs.DROPPED_ZERO) || readings.contains(ReadAs.SINGLE_MINUTES)) {
            return readings.contains(ReadAs.DROPPED_ZERO);
        }
        boolean padded = all.stream()
                .anyMatch(clock -> (clock.style() == PrintedTime.Style.DOTTED && clock.minute() < 10)
                        || clock.style() == PrintedTime.Style.BARE);
        boolean kept = all.stream()
                .anyMatch(clock ->
                        (clock.style() == PrintedTime.Style.DOTTED && clock.minute() % 10 == 0 && clock.minute() > 0)
                                || (clock.style() == PrintedTime.Style.DOTTED_SHORT && clock.minute() > 5));
        int order = Long.compare(stepsBack(false), stepsBack(true));
        if (padded == kept && order == 0) {
            String time = doubtful.get().text().replaceAll("[.,]", ":");
            throw new InputException(
                    blocks.get(0).source(),
                    "'" + doubtful.get().text() + "' in " + doubtful.get().place() + " may be " + time + "0 or "
                            + time.replace(":", ":0")
                            + "; give --read-as dropped-zero for the first, or --read-as single-minutes");
        }
        return order != 0 ? order > 0 : padded;
    }

    private long stepsBack(boolean withZero) {
        return trains().mapToLong(train -> {
                    List<PrintedTime> clocks = train.clocks().stream()
                            .filter(clock -> clock.style() != PrintedTime.Style.BARE)
                            .map(clock -> withZero && clock.style() == PrintedTime.Style.DOTTED_SHORT
                                    ? clock.at(clock.hour(), 10 * clock.minute())
                                    : clock)
                            .toList();
                    return IntStream.range(1, clocks.size())
                            .filter(i -> PrintedTrain.step(clocks.get(i - 1), clocks.get(i)) < 0)
                            .count();
                })
                .sum();
    }

    /**
     * Hours past 12 rule it out, but for a single slip. A leading 0 does too, unless 1 follows 12 or a train has am or
     * pm: a spreadsheet may have added the 0.
     */
    private boolean hasTwelveHours(List<PrintedTime> all) {
        if (readings.contains(ReadAs.AS_WRITTEN) || readings.contains(ReadAs.AM) || readings.contains(ReadAs.PM)) {
            return !readings.contains(ReadAs.AS_WRITTEN);
        }
        long late = all.stream()
                .map(this::plain)
                .filter(clock -> clock.hour() > 12 || clock.hour() == 0)
                .count();
        if (late > 1 || 10 * late > all.size()) {
            return false;
        }
        boolean passesNoon = trains().anyMatch(train -> passesNoon(train.clocks()))
                || blocks.stream()
                        .anyMatch(block -> block.inOrder()
                                && passesNoon(
                                        block.trains().stream().map(this::first).toList()));
        return passesNoon
                || trains().anyMatch(this::isMarked)
                || (all.stream().noneMatch(PrintedTime::padded)
                        && blocks.stream().allMatch(PrintedTable::inOrder));
    }

    /** Whether one table has a twelve-hour clock, although the file as a whole has hours past 12. */
    private boolean showsTwelveHours(List<PrintedTrain> trains) {
        List<PrintedTime> firsts = trains.stream().map(this::first).toList();
        return !readings.contains(ReadAs.AS_WRITTEN)
                && (trains.stream().anyMatch(this::isMarked)
                        || (firsts.stream().allMatch(clock -> clock.hour() > 0 && clock.hour() <= 12 && !clock.padded())
                                && passesNoon(firsts)));
    }

    private boolean isMarked(PrintedTrain train) {
        return first(train).hour() <= 12 && half(train) != null;
    }

    private boolean passesNoon(List<PrintedTime> clocks) {
        return IntStream.range(1, clocks.size())
                .anyMatch(i -> plain(clocks.get(i - 1)).hour() >= 10
                        && plain(clocks.get(i)).hour() < 4);
    }

    private void requireAKnownHalf(Collection<List<PrintedTrain>> sequences) {
        boolean open = trains().allMatch(twelveHours::contains)
                && !readings.contains(ReadAs.AM)
                && !readings.contains(ReadAs.PM)
                && trains().allMatch(train -> half(train) == null)
                && sequences.stream().allMatch(trains -> first(trains.get(0)).hour() < 4);
        if (open) {
            Entry first = blocks.get(0).trains().get(0).calls.stream()
                    .map(PrintedTrain.Call::entry)
                    .filter(entry -> !entry.clocks().isEmpty())
                    .findFirst()
                    .orElseThrow();
            throw new InputException(
                    blocks.get(0).source(),
                    "'" + first.text() + "' in " + first.place()
                            + " may be am or pm; give --read-as am or --read-as pm");
        }
    }

    /** Chooses the day, and the half of it, in which each train starts, so that it follows the train to its left. */
    private void place(List<PrintedTrain> trains) {
        long before = -1;
        for (PrintedTrain train : trains) {
            boolean twelve = twelveHours.contains(train);
            Word half = twelve ? half(train) : null;
            long period = twelve && half == null ? FACE : Midnight.DAY;
            long start = twelve
                    ? first(train).seconds() % FACE + (half == Word.PM ? FACE : 0)
                    : first(train).seconds();
            if (before < 0 && period == FACE) {
                start += startsAfterNoon(trains, start) ? FACE : 0;
            } else if (period == FACE) {
                start += start < before - OUT_OF_ORDER ? FACE : 0;
            }
            start += start % Midnight.DAY < DAWN && start < before - FACE ? Midnight.DAY : 0;
            start += period == FACE && start < before - OUT_OF_ORDER && start - FACE < DAWN ? FACE : 0;
            starts.put(train, start);
            before = start;
        }
    }

    private boolean startsAfterNoon(List<PrintedTrain> trains, long start) {
        if (readings.contains(ReadAs.AM) || readings.contains(ReadAs.PM)) {
            return readings.contains(ReadAs.PM)
                    || (start < DAWN && starts.values().stream().anyMatch(other -> other < FACE && other >= DAWN));
        }
        return start < DAWN
                && trains.stream()
                        .noneMatch(
                                train -> half(train) == Word.AM && first(train).seconds() % FACE >= start);
    }
}
