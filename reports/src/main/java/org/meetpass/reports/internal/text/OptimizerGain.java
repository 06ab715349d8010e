package org.meetpass.reports.internal.text;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meetpass.explain.Meet;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Timetable;

/** What optimising has saved against dispatching, and which meets it moved. No timetable costs less than the bound. */
public record OptimizerGain(Timetable dispatched, Timetable optimized, long bound) {
    private static final Comparator<Journey> DOWN_FIRST =
            Comparator.comparingInt((Journey journey) -> -journey.direction()).thenComparingInt(Journey::index);

    /** Two trains that change places somewhere else than before; empty means nowhere on the way. */
    private record Move(String trains, String before, String after) {}

    public boolean isOptimal() {
        return bound == optimized.cost();
    }

    public String text() {
        Columns columns = new Columns().add("Trains", "Dispatched", "Optimised");
        List<Move> moves = moves();
        moves.forEach(move -> columns.add(
                move.trains(),
                move.before().isEmpty() ? "-" : move.before(),
                move.after().isEmpty() ? "-" : move.after()));
        return (moves.isEmpty() ? "" : "Meets and overtakes that moved\n" + columns + "\n") + summary() + "\n";
    }

    public String summary() {
        long saved = dispatched.cost() - optimized.cost();
        return (isOptimal()
                        ? "Optimal: cost " + bound + ", proved by an equal lower bound. "
                        : "Feasible: cost " + optimized.cost() + ", with a proved lower bound of " + bound + ". ")
                + (dispatched.plan().booked().isEmpty() ? "Dispatching costs " : "Keeping to the booking costs ")
                + dispatched.cost()
                + (saved == 0
                        ? " too."
                        : ", so this saves " + saved + " (" + Math.round(100.0 * saved / dispatched.cost()) + "%).");
    }

    public Map<String, @Nullable Object> json() {
        return Json.object(
                "status", isOptimal() ? "optimal" : "feasible",
                "cost", optimized.cost(),
                "bound", bound,
                "dispatch_cost", dispatched.cost(),
                "moved_meets",
                        Json.array(
                                moves(),
                                move -> Json.object(
                                        "trains",
                                        move.trains(),
                                        "dispatched",
                                        move.before(),
                                        "optimized",
                                        move.after())));
    }

    private List<Move> moves() {
        Map<String, String> before = places(dispatched);
        Map<String, String> after = places(optimized);
        return Stream.concat(after.keySet().stream(), before.keySet().stream())
                .distinct()
                .map(pair -> new Move(pair, before.getOrDefault(pair, ""), after.getOrDefault(pair, "")))
                .filter(move -> !move.before().equals(move.after()))
                .toList();
    }

    private static Map<String, String> places(Timetable timetable) {
        Map<String, String> places = new LinkedHashMap<>();
        for (Meet meet : Meet.in(timetable)) {
            boolean swap = !meet.isOvertake() && DOWN_FIRST.compare(meet.first(), meet.second()) > 0;
            places.merge(
                    swap ? meet.second() + " meets " + meet.first() : meet.toString(),
                    timetable.plan().stations().get(meet.station()).name(),
                    (one, other) -> one + ", " + other);
        }
        return places;
    }
}
