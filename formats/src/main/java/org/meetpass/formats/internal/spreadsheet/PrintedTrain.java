package org.meetpass.formats.internal.spreadsheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meetpass.internal.Midnight;
import org.meetpass.plan.internal.days.Weekdays;

/** One train as a table gives it, whether that is a column, a row or a list of calls. It is filled as the table is read. */
final class PrintedTrain {
    /** {@code event} says which time it is, if the table does. */
    record Call(String station, Entry entry, @Nullable Word event) {}

    final List<Call> calls = new ArrayList<>();
    final List<String> notes = new ArrayList<>();

    /** By station. */
    final Map<String, String> tracks = new HashMap<>();

    final Map<String, String> remarks = new HashMap<>();
    String name = "";
    String trainClass = "";
    double length;
    /** What stands between it and the next train, such as "then every hour until". */
    String between = "";

    /** The days of its table, and those of its own; see {@link Days}. */
    int tableDays = Weekdays.ALL;

    int ownDays = Weekdays.ALL;

    @Nullable
    Word half;

    /** Whether it is printed against the order of the table's stations. */
    boolean upwards;

    /** Whether its arrivals and its departures have a column each. */
    boolean isInPairs;

    /** In whichever order its two columns stand, a train arrives before it leaves. */
    void arrivalsFirst() {
        for (int i = 1; isInPairs && i < calls.size(); i++) {
            if (calls.get(i).event() == Word.ARRIVAL
                    && calls.get(i).station().equals(calls.get(i - 1).station())) {
                Collections.swap(calls, i - 1, i);
            }
        }
    }

    List<PrintedTime> clocks() {
        return calls.stream().flatMap(call -> call.entry().clocks().stream()).toList();
    }

    boolean isATrain() {
        return calls.stream()
                        .filter(call -> call.entry().isTime())
                        .map(Call::station)
                        .distinct()
                        .count()
                > 1;
    }

    /** Above 0 if its times mostly rise in the order of its calls, and below 0 if they fall. */
    int trend() {
        List<PrintedTime> clocks = isInPairs
                ? calls.stream()
                        .filter(call -> call.entry().isTime())
                        .collect(Collectors.toMap(
                                Call::station,
                                call -> call.entry().clocks().get(0),
                                (one, other) -> one,
                                LinkedHashMap::new))
                        .values()
                        .stream()
                        .toList()
                : clocks();
        return trend(clocks);
    }

    static int trend(List<PrintedTime> clocks) {
        return IntStream.range(1, clocks.size())
                .map(i -> Long.signum(step(clocks.get(i - 1), clocks.get(i))))
                .sum();
    }

    /** Takes what the head of the column says in a row with this label. {@code legend} explains the table's own signs. */
    void describe(@Nullable Word label, Entry entry, Map<String, String> legend) {
        if (label == Word.CLASS) {
            trainClass = entry.text();
        } else if (label == Word.LENGTH && entry.text().matches("\\d{1,5}([.,]\\d\\d?)? ?m?")) {
            length = Double.parseDouble(entry.text().replace(',', '.').replace("m", ""));
        } else if (entry.word() == Word.AM || entry.word() == Word.PM) {
            half = entry.word();
        } else if (!entry.isEmpty()
                && !entry.isDirection()
                && (entry.isName() || !Word.isEvent(entry.word()))
                && label != Word.FROM
                && label != Word.TO
                && label != Word.ASIDE) {
            int days = Days.in(Stream.of(entry.text().split(" ", -1))
                    .map(sign -> legend.getOrDefault(sign, sign))
                    .collect(Collectors.joining(" ")));
            days = days == 0 ? Days.in(entry.text()) : days;
            if (days != 0) {
                ownDays &= days;
            } else {
                notes.add(legend.getOrDefault(entry.text(), entry.text()));
            }
        }
    }

    /** From one time to another, the nearer way round a clock face. */
    static long step(PrintedTime from, PrintedTime to) {
        long face = Math.max(from.hour(), to.hour()) > 12 ? Midnight.DAY : Midnight.DAY / 2;
        return Math.floorMod(to.seconds() - from.seconds() + face / 2, face) - face / 2;
    }
}
