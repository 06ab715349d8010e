package org.meetpass.reports.internal.text;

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
                        ? "  Every meet stays where it was planned.\n"
                        : lines.stream().map(line -> "  " + line + "\n").collect(Collectors.joining()));
    }

    public List<String> sentences() {
        return Stream.concat(
                        cancelled().stream().map(name -> name + " is cancelled."),
                        Instruction.between(planned, day).stream().map(Instruction::toString))
                .toList();
    }

    public Map<String, @Nullable Object> json() {
        return Json.object(
                "now",
                        day.plan().now().isPresent()
                                ? Times.format(day.plan().now().getAsLong())
                                : null,
                "cancelled", cancelled(),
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
        Set<String> running = day.plan().journeys().stream().map(Journey::name).collect(Collectors.toSet());
        return planned.plan().journeys().stream()
                .map(Journey::name)
                .filter(name -> !running.contains(name))
                .toList();
    }
}
