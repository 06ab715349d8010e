package org.meetpass.reports.internal.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meetpass.explain.Meet;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Timetable;

/** What the trains of a timetable have to do with each other: whom each meets where, and what its vehicle does next. */
public final class Workings {
    public static final String WHAT_IF = "A what-if day, not the planned one.";

    private final Map<List<Integer>, List<Meet>> byCall = new HashMap<>();
    private final Map<Integer, List<Journey>> next;

    private final List<Meet> meets;

    public Workings(Timetable timetable) {
        meets = Meet.in(timetable);
        meets.forEach(meet -> Stream.of(meet.first(), meet.second())
                .forEach(journey -> byCall.computeIfAbsent(
                                List.of(journey.index(), meet.station()), key -> new ArrayList<>())
                        .add(meet)));
        next = timetable.plan().journeys().stream()
                .filter(journey -> journey.after().isPresent())
                .collect(Collectors.groupingBy(journey -> journey.after().orElseThrow()));
    }

    /** In order of time. */
    public List<Meet> meets() {
        return meets;
    }

    public List<Meet> meetsAt(Journey journey, int call) {
        return byCall.getOrDefault(List.of(journey.index(), journey.station(call)), List.of());
    }

    /** The trains that take its vehicle on: several, if it divides. */
    public List<Journey> formedBy(Journey journey) {
        return next.getOrDefault(journey.index(), List.of());
    }

    public String forms(Journey journey) {
        return formedBy(journey).stream().map(Journey::name).collect(Collectors.joining(", "));
    }

    public static Journey other(Meet meet, Journey journey) {
        return meet.first().equals(journey) ? meet.second() : meet.first();
    }

    /** Such as "overtaken by Express". */
    public static String words(Meet meet, Journey journey) {
        return (!meet.isOvertake() ? "meets " : meet.first().equals(journey) ? "overtaken by " : "overtakes ")
                + other(meet, journey);
    }

    public static boolean passes(Timetable timetable, Journey journey, int call) {
        return !journey.stopsAt(call) && timetable.arrival(journey, call) == timetable.departure(journey, call);
    }
}
