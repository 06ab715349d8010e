package org.meetpass.reports.internal.text;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.internal.Words;
import org.meetpass.plan.Event;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Timetable;

/** How each train's arrival differs from the same day undisturbed. {@code baseline} says how that day was made. */
public record KnockOn(Timetable undisturbed, Timetable delayed, String baseline) {
    private record Change(Journey journey, long seconds) {}

    public String text() {
        Columns columns = new Columns().add("Train", "Arrives", "Instead of", "Change", "");
        long others = 0;
        long total = 0;
        for (Change change : changes()) {
            Journey journey = change.journey();
            boolean knockOn = change.seconds() > 0 && !isLateItself(journey);
            others += knockOn ? 1 : 0;
            total += knockOn ? change.seconds() : 0;
            columns.add(
                    journey.name(),
                    Words.clock(delayed.arrival(journey)),
                    Words.clock(delayed.arrival(journey) - change.seconds()),
                    (change.seconds() > 0 ? "+" : "") + Words.duration(change.seconds()),
                    isLateItself(journey) ? "delayed" : knockOn ? "knock-on" : "");
        }
        return (baseline.equals("previous")
                        ? "Changes from the previous timetable\n"
                        : "Effect of the delays, against the " + baseline + " day without them\n")
                + (changes().isEmpty() ? "" : columns)
                + (others == 0
                        ? "No other train is made late.\n"
                        : Words.count(others, "other train") + " made late, by " + Words.duration(total)
                                + " in all.\n");
    }

    public Map<String, @Nullable Object> json() {
        return Json.object("knock_on", changesAsJson(), "knock_on_against", baseline);
    }

    private Iterable<Object> changesAsJson() {
        return Json.array(
                changes(),
                change -> Json.object(
                        "train",
                        change.journey().name(),
                        "delayed",
                        isLateItself(change.journey()),
                        "change_seconds",
                        change.seconds()));
    }

    private List<Change> changes() {

        return delayed.plan().journeys().stream()
                .map(journey -> new Change(journey, delayed.arrival(journey) - expected(journey)))
                .filter(change ->
                        change.seconds() != 0 || (isDelayed(change.journey()) && !baseline.equals("previous")))
                .toList();
    }

    /** Whether it has a delay, a failure or a report of its own, so that its lateness does not count as knock-on. */
    private boolean isLateItself(Journey journey) {
        return isDelayed(journey)
                || journey.isReported()
                || delayed.plan().restrictions().stream()
                        .anyMatch(one -> one.kind() == Event.Kind.FAILED && one.site() == journey.index());
    }

    /** A train may now end short of its old terminal. One that is new counts from when it is due. */
    private long expected(Journey journey) {
        int terminal = journey.station(journey.lastCall());
        // The second part of a turned train, such as Down (2), was the end of the whole train until now.
        return undisturbed
                .plan()
                .find(journey.name())
                .or(() -> undisturbed
                        .plan()
                        .find(journey.name().replaceFirst(" \\(\\d+\\)$", ""))
                        .filter(whole ->
                                whole.train().name().equals(journey.train().name())))
                .filter(before -> before.callsAt(terminal) && before.callAt(terminal) > 0)
                .map(before -> undisturbed.arrival(before, before.callAt(terminal)))
                .orElse(Math.min(journey.due(), delayed.arrival(journey)));
    }

    private static boolean isDelayed(Journey journey) {
        return IntStream.range(0, journey.lastCall()).anyMatch(call -> journey.delay(call) > 0);
    }
}
