package org.meetpass.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Timetable;

/** One thing that a controller must do differently from what was planned: a meet that moves, comes or goes, or a train to hold for longer. */
public final class Instruction {
    private final Journey train;
    private final Journey other;
    private final @Nullable String station;
    private final @Nullable String insteadOf;
    private final long time;
    private final boolean overtake;
    /** The end of a hold that is no new meet. */
    private final OptionalLong until;

    private Instruction(Wait wait, String station, long departure) {
        train = wait.journey();
        other = wait.other().orElseThrow();
        this.station = station;
        insteadOf = null;
        time = wait.from();
        overtake = false;
        until = OptionalLong.of(departure);
    }

    private Instruction(Meet meet, @Nullable String station, @Nullable String insteadOf) {
        // The train that is there first may only be ending its run.
        boolean firstWaits = meet.first().callAt(meet.station()) < meet.first().lastCall();
        train = firstWaits ? meet.first() : meet.second();
        other = firstWaits ? meet.second() : meet.first();
        this.station = station;
        this.insteadOf = insteadOf;
        time = meet.time();
        overtake = meet.isOvertake();
        until = OptionalLong.empty();
    }

    /** What turns one timetable into another, in order of time. It leaves out what is past in the second. Trains go by their names. */
    public static List<Instruction> between(Timetable planned, Timetable day) {
        long now = day.plan().now().orElse(Long.MIN_VALUE);
        Map<List<String>, List<Meet>> before = byPair(planned);
        List<Instruction> instructions = new ArrayList<>();
        byPair(day).forEach((pair, meets) -> {
            List<Meet> old = new ArrayList<>(Objects.requireNonNullElse(before.remove(pair), List.of()));
            List<Meet> moved = meets.stream()
                    .filter(meet -> !old.removeIf(same -> same.station() == meet.station()))
                    .toList();
            for (Meet meet : moved) {
                String insteadOf = old.isEmpty() ? null : name(planned, old.remove(0));
                if (meet.time() >= now) {
                    instructions.add(new Instruction(meet, name(day, meet), insteadOf));
                }
            }
            before.put(pair, old);
        });

        for (Meet meet : before.values().stream().flatMap(List::stream).toList()) {
            Instruction gone = new Instruction(meet, null, name(planned, meet));
            Journey held = day.plan().find(gone.train.name()).orElse(null);
            // A train that starts there is only waiting for the line.
            if (held != null
                    && gone.other.callAt(meet.station()) > 0
                    && held.callAt(meet.station()) > 0
                    && day.departure(held, held.callAt(meet.station())) >= now) {
                instructions.add(gone);
            }
        }
        instructions.addAll(holds(planned, day, instructions));
        instructions.sort(Comparator.comparingLong(Instruction::time));
        return List.copyOf(instructions);
    }

    /** The train that waits, or that was to. */
    public Journey train() {
        return train;
    }

    public Journey other() {
        return other;
    }

    /** Where it now waits; empty if the two no longer meet in a station. */
    public Optional<String> station() {
        return Optional.ofNullable(station);
    }

    /** Where they were to meet; empty if nowhere. */
    public Optional<String> insteadOf() {
        return Optional.ofNullable(insteadOf);
    }

    public long time() {
        return time;
    }

    @Override
    public String toString() {
        String purpose = other + (overtake ? " to overtake" : "");
        return station == null
                ? "Do not hold " + train + " at " + insteadOf + " for " + purpose + "."
                : "Hold " + train + " at " + station + " for " + purpose
                        + (until.isPresent() ? ", until " + Words.clock(until.getAsLong()) : "")
                        + (insteadOf == null ? "." : ", instead of " + insteadOf + ".");
    }

    /** Where a train waits for another and so leaves later than planned, unless a meet that is {@code told} says so already. */
    private static List<Instruction> holds(Timetable planned, Timetable day, List<Instruction> told) {

        Set<String> said = told.stream()
                .map(meet -> meet.train + "\n" + meet.other + "\n" + meet.station)
                .collect(Collectors.toCollection(HashSet::new));
        Explanation explanation = Explanation.of(day);
        List<Instruction> holds = new ArrayList<>();
        for (Journey journey : day.plan().journeys()) {
            Journey before = planned.plan().find(journey.name()).orElse(null);
            if (before == null || Arrays.equals(planned.times(before), day.times(journey))) {
                continue;
            }
            for (Wait wait : explanation.waits(journey)) {
                long departure = day.departure(journey, wait.call());
                String station =
                        day.plan().stations().get(journey.station(wait.call())).name();
                if (!wait.isOnSection()
                        && wait.other().isPresent()
                        && departure > planned.departure(before, wait.call())
                        && departure > day.plan().now().orElse(0)
                        && said.add(journey + "\n" + wait.other().get() + "\n" + station)) {
                    holds.add(new Instruction(wait, station, departure));
                }
            }
        }
        return holds;
    }

    private static Map<List<String>, List<Meet>> byPair(Timetable timetable) {
        return Meet.in(timetable).stream()
                .collect(Collectors.groupingBy(
                        meet -> meet.isOvertake()
                                ? List.of(meet.first().name(), meet.second().name())
                                : Stream.of(
                                                "",
                                                meet.first().name(),
                                                meet.second().name())
                                        .sorted()
                                        .toList(),
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    private static String name(Timetable timetable, Meet meet) {
        return timetable.plan().stations().get(meet.station()).name();
    }
}
