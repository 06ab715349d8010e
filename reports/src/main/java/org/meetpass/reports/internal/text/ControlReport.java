package org.meetpass.reports.internal.text;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meetpass.explain.Instruction;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Station;
import org.meetpass.plan.Times;
import org.meetpass.plan.Timetable;

/** What a controller must do differently from the planned timetable. */
public record ControlReport(Timetable planned, Timetable day) {
    public String text() {
        List<String> lines = sentences();
        return "For the controller"
                + (day.plan().now().isPresent()
                        ? " at " + Words.clock(day.plan().now().getAsLong())
                        : "") + "\n"
                + (lines.isEmpty()
                        ? "  Nothing has to be done differently.\n"
                        : lines.stream().map(line -> "  " + line + "\n").collect(Collectors.joining()));
    }

    public List<String> sentences() {
        return Stream.of(
                        cancelled().stream().map(name -> name + " is cancelled."),
                        vehicles().stream(),
                        Instruction.between(planned, day).stream().map(Instruction::toString))
                .flatMap(lines -> lines)
                .toList();
    }

    /** What cancellations leave to be done: vehicles that stand in the way, and trains that have none. */
    private List<String> vehicles() {
        List<String> cancelled = cancelled();
        Set<String> stranded = planned.plan().journeys().stream()
                .filter(journey -> cancelled.contains(journey.name()))
                .flatMap(journey -> journey.after().stream()
                        .mapToObj(
                                before -> planned.plan().journeys().get(before).name()))
                .collect(Collectors.toCollection(HashSet::new));
        List<Journey> running = day.plan().journeys();
        running.forEach(journey -> journey.after()
                .ifPresent(before -> stranded.remove(running.get(before).name())));
        return Stream.concat(
                        running.stream()
                                .filter(journey -> stranded.contains(journey.name())
                                        && day.plan()
                                                        .stations()
                                                        .get(journey.station(journey.lastCall()))
                                                        .layover()
                                                == Station.Layover.PLATFORM)
                                .map(journey -> "Clear the vehicle of " + journey + " from its track at "
                                        + journey.train().to() + " by "
                                        + Words.clock(day.arrival(journey) + journey.platformTime(journey.lastCall()))
                                        + "."),
                        day.plan().dayWarnings().stream().map(warning -> warning.message() + "."))
                .toList();
    }

    public Map<String, @Nullable Object> json() {
        return Json.object(
                "now",
                day.plan().now().isPresent() ? Times.format(day.plan().now().getAsLong()) : null,
                "cancelled",
                cancelled(),
                "vehicle_changes",
                vehicles(),
                "instructions",
                Json.array(
                        Instruction.between(planned, day),
                        instruction -> Json.object(
                                "train", instruction.train().name(),
                                "other", instruction.other().name(),
                                "station", instruction.station().orElse(null),
                                "instead_of", instruction.insteadOf().orElse(null),
                                "time", Times.format(instruction.time()),
                                "text", instruction.toString())));
    }

    private List<String> cancelled() {

        return planned.plan().journeys().stream()
                .map(Journey::name)
                .filter(name -> day.plan().find(name).isEmpty())
                .toList();
    }
}
