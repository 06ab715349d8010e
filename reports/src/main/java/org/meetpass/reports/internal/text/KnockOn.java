package org.meetpass.reports.internal.text;

import java.util.List;
import java.util.stream.IntStream;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Timetable;

/** What delays do to each train's arrival, against the same day without them. */
public record KnockOn(Timetable undisturbed, Timetable delayed) {
    public String text() {
        Columns columns = new Columns().add("Train", "Arrives", "Instead of", "Change", "");
        long others = 0;
        long total = 0;
        for (Journey journey : changed()) {
            long change = change(journey);
            boolean knockOn = change > 0 && !isDelayed(journey);
            others += knockOn ? 1 : 0;
            total += knockOn ? change : 0;
            columns.add(
                    journey.name(),
                    Words.clock(delayed.arrival(journey)),
                    Words.clock(undisturbed.arrival(journey)),
                    (change > 0 ? "+" : "") + Words.duration(change),
                    isDelayed(journey) ? "delayed" : knockOn ? "knock-on" : "");
        }
        return "Effect of the delays, against the dispatched day without them\n" + columns
                + (others == 0
                        ? "No other train is made late.\n"
                        : Words.count(others, "other train") + " made late, by " + Words.duration(total)
                                + " in all.\n");
    }

    public Iterable<Object> json() {
        return Json.array(
                changed(),
                journey -> Json.object(
                        "train", journey.name(), "delayed", isDelayed(journey), "change_seconds", change(journey)));
    }

    private List<Journey> changed() {
        return delayed.plan().journeys().stream()
                .filter(journey -> change(journey) != 0 || isDelayed(journey))
                .toList();
    }

    private long change(Journey journey) {
        return delayed.arrival(journey) - undisturbed.arrival(journey);
    }

    static boolean isDelayed(Journey journey) {
        return IntStream.range(0, journey.lastCall()).anyMatch(call -> journey.delay(call) > 0);
    }
}
