package org.meetpass.reports.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meetpass.check.Checker;
import org.meetpass.check.Finding;
import org.meetpass.dispatch.Fitting;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Times;

/** The paths that {@code fit} found, or what is in the way of one. */
public record PathsReport(Fitting fitting) {
    private static final int MOST_OBSTACLES = 10;

    public String text() {
        Journey train = fitting.journey();
        String window = " from " + Words.clock(fitting.from()) + " to " + Words.clock(fitting.until());
        if (fitting.paths().isEmpty()) {
            return (fitting.isComplete()
                            ? "No path for " + train + " leaves" + window
                            : "The search gave up, and there may be a path for " + train + window)
                    + ". In the way of one at " + Words.clock(fitting.from())
                    + ":\n"
                    + obstacles().stream().map(finding -> "  " + finding + "\n").collect(Collectors.joining())
                    + fitting.next()
                            .map(path -> "The next path leaves at " + Words.clock(path.departure())
                                    + ", and arrives at " + Words.clock(path.arrival()) + ".\n")
                            .orElse("");
        }
        Columns columns = new Columns().add("Leaves", "Arrives", "Takes", "Waits", "");
        Fitting.Path fastest = fitting.fastest().orElseThrow();
        for (Fitting.Path path : fitting.paths()) {
            long slack = path.lastDeparture() - path.departure();
            columns.add(
                    Words.clock(path.departure()) + (slack > 0 ? " to " + Words.clock(path.lastDeparture()) : ""),
                    Words.clock(path.arrival()) + (slack > 0 ? " to " + Words.clock(path.arrival() + slack) : ""),
                    Words.duration(path.arrival() - path.departure()),
                    waits(path),
                    path.equals(fastest) ? "fastest" : "");
        }
        return Words.count(fitting.paths().size(), "path") + " for " + train + ", leaving " + station(0) + window
                + ". No other train moves.\n" + columns
                + (fitting.isComplete() ? "" : "The search gave up in places, so there may be more.\n");
    }

    public Map<String, @Nullable Object> json() {
        Optional<Fitting.Path> fastest = fitting.fastest();
        return Json.object(
                "train",
                fitting.journey().name(),
                "from",
                Times.format(fitting.from()),
                "until",
                Times.format(fitting.until()),
                "paths",
                Json.array(
                        fitting.paths(),
                        path -> json(path, fastest.filter(path::equals).isPresent())),
                "complete",
                fitting.isComplete(),
                "in_the_way",
                fastest.isPresent() ? List.of() : Json.array(obstacles(), Finding::toString),
                "next",
                fitting.next().map(path -> json(path, false)).orElse(null));
    }

    private Object json(Fitting.Path path, boolean fastest) {
        long[] times = path.times();
        return Json.object(
                "departure", Times.format(path.departure()),
                "last_departure", Times.format(path.lastDeparture()),
                "arrival", Times.format(path.arrival()),
                "seconds", path.arrival() - path.departure(),
                "waits", waits(path),
                "fastest", fastest,
                "calls",
                        IntStream.rangeClosed(0, times.length / 2)
                                .mapToObj(call -> Json.object(
                                        "station", station(call),
                                        "arrival", call == 0 ? null : Times.format(times[2 * call - 1]),
                                        "departure", 2 * call == times.length ? null : Times.format(times[2 * call])))
                                .toList());
    }

    private String waits(Fitting.Path path) {
        long[] times = path.times();
        Journey train = fitting.journey();
        List<String> waits = new ArrayList<>();
        for (int call = 1; call < train.lastCall(); call++) {
            long wait =
                    times[2 * call] - Math.max(times[2 * call - 1] + train.dwell(call), train.earliestDeparture(call));
            if (wait > 0) {
                waits.add(Words.duration(wait) + " at " + station(call));
            }
        }
        return String.join(", ", waits);
    }

    private List<Finding> obstacles() {
        return Checker.check(fitting.unhindered()).stream()
                .limit(MOST_OBSTACLES)
                .toList();
    }

    private String station(int call) {
        return fitting.plan().stations().get(fitting.journey().station(call)).name();
    }
}
