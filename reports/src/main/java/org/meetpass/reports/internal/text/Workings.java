package org.meetpass.reports.internal.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meetpass.explain.Awaits;
import org.meetpass.explain.Meet;
import org.meetpass.internal.TimeScale;
import org.meetpass.internal.Words;
import org.meetpass.plan.Boarding;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import org.meetpass.plan.Train;
import org.meetpass.plan.internal.days.Season;

/** What the trains of a timetable have to do with each other: whom each meets where, and what its vehicle does next. */
public final class Workings {
    public static final String WHAT_IF = "A what-if day, not the planned one.";

    private final Map<List<Integer>, List<Meet>> byCall = new HashMap<>();
    private final Map<Integer, List<Journey>> next;

    private final List<Meet> meets;
    private final Timetable timetable;
    private final Awaits awaits;
    private final Set<List<Integer>> feeders;

    public Workings(Timetable timetable) {
        this.timetable = timetable;
        awaits = Awaits.in(timetable);
        feeders = timetable.plan().pairings().stream()
                .filter(pairing -> !pairing.isMeet())
                .map(pairing -> List.of(pairing.other(), pairing.station()))
                .collect(Collectors.toSet());
        meets = Meet.in(timetable);
        meets.forEach(meet -> Stream.of(meet.first(), meet.second())
                .forEach(journey -> byCall.computeIfAbsent(
                                List.of(journey.index(), meet.station()), key -> new ArrayList<>())
                        .add(meet)));
        next = timetable.plan().journeys().stream()
                .filter(journey -> journey.after().isPresent())
                .collect(Collectors.groupingBy(journey -> journey.after().orElseThrow()));
    }

    public Timetable timetable() {
        return timetable;
    }

    /** In order of time. */
    public List<Meet> meets() {
        return meets;
    }

    public List<Meet> meetsAt(Journey journey, int call) {
        return byCall.getOrDefault(List.of(journey.index(), journey.station(call)), List.of());
    }

    /** Whether another train waits for its passengers at a call. */
    public boolean feedsAConnection(Journey journey, int call) {
        return feeders.contains(List.of(journey.index(), journey.station(call)));
    }

    public List<Journey> awaited(Journey journey, int call) {
        return awaits.at(journey, call);
    }

    /**
     * Whether it meets or overtakes a train at a call. At its origin, a train that it is held for counts too,
     * unless that brings its vehicle.
     */
    public boolean crosses(Journey journey, int call) {
        return !meetsAt(journey, call).isEmpty()
                || (call == 0
                        && isHeld(journey, 0)
                        && awaited(journey, 0).stream()
                                .anyMatch(other ->
                                        other.index() != journey.after().orElse(-1)
                                                && other.callAt(journey.station(0)) > 0
                                                && other.sectionAfter(other.callAt(journey.station(0)) - 1)
                                                        == journey.sectionAfter(0)));
    }

    /**
     * What a driver is told at a call: whom the train awaits, and until when it is held if those do not account for that.
     */
    public String waits(Journey journey, int call) {
        List<Journey> awaited = awaited(journey, call);
        long leaves = timetable.departure(journey, call);
        boolean unexplained = isHeld(journey, call)
                && awaited.stream()
                        .noneMatch(other -> awaits.isOvertaken(journey, call, other)
                                || timetable.arrival(other, other.callAt(journey.station(call)))
                                                + timetable.plan().settings().clearance()
                                        >= leaves);
        List<String> words = new ArrayList<>();
        for (Journey other : awaited) {
            words.add((call == 0 && takesOverFrom(journey, other) ? "follows on from " : "waits for ")
                    + other
                    + (awaits.isOvertaken(journey, call, other) ? " to overtake" : ""));
        }
        if (unexplained) {
            words.add("waits until "
                    + TimeScale.onStep(timetable.plan().settings().step()).moment(leaves));
        }
        return String.join(", ", words);
    }

    /** Whether a train has the other's vehicle, engine or crew, and so could not go without it. */
    private static boolean takesOverFrom(Journey journey, Journey other) {
        return other.terminal().equals(journey.origin())
                && (journey.after().orElse(-1) == other.index()
                        || Stream.<Function<Train, String>>of(Train::engine, Train::duty)
                                .anyMatch(name -> !name.apply(journey.train()).isEmpty()
                                        && name.apply(journey.train()).equals(name.apply(other.train()))));
    }

    /** Whether it leaves later than its own dwell and times would have it. */
    public boolean isHeld(Journey journey, int call) {
        long stayed = call == 0 ? 0 : timetable.arrival(journey, call) + journey.dwell(call);
        return call < journey.lastCall()
                && timetable.departure(journey, call) > Math.max(stayed, journey.earliestDeparture(call));
    }

    /** The trains that take its vehicle on: several, if it divides. */
    public List<Journey> nextTrains(Journey journey) {
        return next.getOrDefault(journey.index(), List.of());
    }

    public String forms(Journey journey) {
        return nextTrains(journey).stream().map(Journey::name).collect(Collectors.joining(", "));
    }

    /** Such as {@code Saturdays}; the empty string for a plan that names no days. */
    public static String days(Plan plan) {
        if (plan.days().isEmpty()) {
            return "";
        }
        Season season = Season.of(plan);
        return season.inWords(season.daysOf(plan));
    }

    /** The banner of a day with delays: when it was made, and which trains do not run. The empty string on other days. */
    public static String whatIf(Plan plan) {
        if (!plan.isOneDay()) {
            return "";
        }
        List<String> cancelled = plan.everyDay().journeys().stream()
                .map(Journey::name)
                .filter(name -> plan.find(name).isEmpty())
                .toList();
        return WHAT_IF
                + (plan.now().isPresent()
                        ? " It has what was known at " + Words.clock(plan.now().getAsLong()) + "."
                        : "")
                + (cancelled.isEmpty() ? "" : " Cancelled: " + String.join(", ", cancelled) + ".")
                + (plan.now().isPresent() ? " Work to it once the controller has issued it." : "");
    }

    public static Journey other(Meet meet, Journey journey) {
        return meet.first().equals(journey) ? meet.second() : meet.first();
    }

    /** Such as "overtaken by Express". */
    public static String words(Meet meet, Journey journey) {
        return (!meet.isOvertake() ? "meets " : meet.first().equals(journey) ? "overtaken by " : "overtakes ")
                + other(meet, journey);
    }

    /** A request stop is a stop, even if the plan allows no time for it. */
    public static boolean passes(Timetable timetable, Journey journey, int call) {
        return !journey.stopsAt(call)
                && journey.boarding(call) == Boarding.NO
                && journey.alighting(call) == Boarding.NO
                && timetable.arrival(journey, call) == timetable.departure(journey, call);
    }
}
