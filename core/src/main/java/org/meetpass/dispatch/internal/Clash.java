package org.meetpass.dispatch.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meetpass.dispatch.internal.deadlock.FirstOrder;
import org.meetpass.internal.Words;
import org.meetpass.plan.Connection;
import org.meetpass.plan.Journey;
import org.meetpass.plan.NoTimetableException;
import org.meetpass.plan.PinnedMeet;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Problem;
import org.meetpass.plan.Station;
import org.meetpass.track.internal.CompiledPlan;
import org.meetpass.track.internal.Parts;
import org.meetpass.track.internal.Place;
import org.meetpass.track.internal.Tie;
import org.meetpass.track.internal.TrackModel;

/** Narrows a plan that has no clearing order down to the few rows that cannot be kept together. */
final class Clash {
    private static final long QUICK_PATIENCE = 20_000;
    /** Events looked at in all, after which what is left is named as it is. */
    private static final long BUDGET = 30_000_000;

    private static final int MOST_ROWS = 20;

    private record Row(Tie.Kind kind, int row) {}

    private final Plan plan;
    private final TrackModel whole;
    private final FirstOrder.Outcome outcome;
    private long spent;

    Clash(CompiledPlan compiled, FirstOrder.Outcome outcome) {
        plan = compiled.plan();
        whole = compiled.model();
        this.outcome = outcome;
    }

    NoTimetableException report(long patience) {
        List<Integer> trains =
                fewest(IntStream.range(0, whole.trains()).boxed().toList(), some -> fails(part(some, tie -> true)));
        List<Row> ties = fewest(
                part(trains, tie -> true).ties().stream()
                        .filter(tie -> tie.kind() != Tie.Kind.TURNAROUND)
                        .map(Clash::row)
                        .distinct()
                        .toList(),
                some -> fails(part(trains, among(some))));
        TrackModel core = part(trains, among(ties));
        boolean exhausted = outcome == FirstOrder.Outcome.NONE
                || FirstOrder.find(core, new int[0], patience).outcome() == FirstOrder.Outcome.NONE;
        List<Problem> rows = new ArrayList<>(ties.stream()
                .filter(tie -> tie.kind() == Tie.Kind.MEET || tie.kind() == Tie.Kind.CONNECTION)
                .map(this::describe)
                .toList());
        rows.addAll(layovers(core, trains));
        trains.stream().map(this::describe).forEachOrdered(rows::add);
        return new NoTimetableException(
                plan, rows.subList(0, Math.min(MOST_ROWS, rows.size())), exhausted && !maySwapInASecond(core));
    }

    /** Vehicles that stand in a station from the start, and were not all away when its tracks were switched out. */
    static NoTimetableException withClosure(CompiledPlan compiled, int[] crowd) {
        TrackModel model = compiled.model();
        Clash clash = new Clash(compiled, FirstOrder.Outcome.GAVE_UP);
        List<Problem> rows = new ArrayList<>();
        for (int claim : crowd) {
            if (!model.isClosure(claim)) {
                rows.add(clash.describe(model.ownerOf(claim)));
                continue;
            }
            int site = model.place(claim).site();
            long start = model.wished(model.from(claim));
            compiled.plan().closedTracks().stream()
                    .filter(closed -> !closed.isSection() && closed.site() == site)
                    .filter(closed -> closed.start() <= start && closed.end() > start)
                    .map(closed -> new Problem(
                            "closures",
                            closed.row(),
                            "",
                            compiled.plan().stations().get(site) + " has " + Words.count(closed.tracks(), "track")
                                    + " from " + Words.clock(closed.start()) + ", but more vehicles stand there"))
                    .forEachOrdered(row -> rows.add(0, row));
        }
        return new NoTimetableException(compiled.plan(), rows, false);
    }

    /** Leaves out ever smaller runs of items, for as long as the rest still fails. */
    private <T> List<T> fewest(List<T> all, Predicate<List<T>> fails) {
        List<T> kept = all;
        for (int run = Math.max(1, all.size() / 2); run >= 1; run /= 2) {
            for (int end = kept.size(); end > 0 && spent < BUDGET; end -= run) {
                List<T> rest = new ArrayList<>(kept);
                rest.subList(Math.max(0, end - run), end).clear();
                kept = fails.test(rest) ? rest : kept;
            }
        }
        return kept;
    }

    private boolean fails(TrackModel part) {
        FirstOrder.Outcome found =
                FirstOrder.find(part, new int[0], QUICK_PATIENCE).outcome();
        spent += part.events() + (found == FirstOrder.Outcome.GAVE_UP ? 10 * QUICK_PATIENCE : 0);
        return found == FirstOrder.Outcome.NONE || found == outcome;
    }

    private TrackModel part(List<Integer> trains, Predicate<Tie> ties) {
        return Parts.of(whole, trains.stream().mapToInt(Integer::intValue).toArray(), ties);
    }

    private static Predicate<Tie> among(List<Row> rows) {
        Set<Row> kept = new HashSet<>(rows);
        // A vehicle's claim ends with its next train, so that one cannot be cut loose.
        return tie -> tie.kind() == Tie.Kind.TURNAROUND || kept.contains(row(tie));
    }

    private static Row row(Tie tie) {
        return new Row(tie.kind(), tie.row());
    }

    /** The search moves one train at a time. With no gaps, the rules also let several take each other's places at once. */
    private static boolean maySwapInASecond(TrackModel core) {
        boolean gapless = core.ties().stream().anyMatch(tie -> tie.gap() == 0);
        Map<List<Integer>, List<Integer>> bySide = new LinkedHashMap<>();
        for (int claim = 0; claim < core.claims(); claim++) {
            Place place = core.place(claim);
            gapless |= place.isLine() && Math.min(place.followingGap(), place.opposingGap()) == 0;
            if (place.kind() == Place.Kind.STATION || place.kind() == Place.Kind.POINTS) {
                bySide.computeIfAbsent(List.of(place.index(), core.use(claim).side()), side -> new ArrayList<>())
                        .add(claim);
            }
        }
        return gapless
                && bySide.values().stream()
                        .anyMatch(claims ->
                                claims.stream().map(core::ownerOf).distinct().count() > 1
                                        && claims.stream().anyMatch(claim -> !core.isFixed(core.to(claim)))
                                        && claims.stream().anyMatch(claim -> !core.isFixed(core.from(claim))));
    }

    private List<Problem> layovers(TrackModel core, List<Integer> trains) {
        Map<Integer, List<String>> vehicles = new LinkedHashMap<>();
        for (int claim = 0; claim < core.claims(); claim++) {
            if (core.isLayover(claim) && core.place(claim).kind() != Place.Kind.POINTS) {
                Journey journey = plan.journeys().get(trains.get(core.ownerOf(claim)));
                boolean first = core.from(claim) == core.planStart();
                vehicles.computeIfAbsent(journey.station(first ? 0 : journey.lastCall()), site -> new ArrayList<>())
                        .add(journey
                                + (first ? " from the start" : core.to(claim) == core.planEnd() ? " to the end" : ""));
            }
        }
        List<Problem> rows = new ArrayList<>();
        vehicles.forEach((site, names) -> {
            Station station = plan.stations().get(site);
            String room = station.isBlockPost() ? "has " + Words.count(station.tracks(), "track") : "is inside a block";
            rows.add(new Problem(
                    "stations",
                    site,
                    "layover",
                    station + " " + room + ", and holds the vehicle of "
                            + names.stream().limit(MOST_ROWS).collect(Collectors.joining(", "))));
        });
        return rows;
    }

    private Problem describe(Row tie) {
        if (tie.kind() == Tie.Kind.MEET) {
            PinnedMeet meet = plan.meets().get(tie.row());
            Station station = plan.stations().stream()
                    .filter(row -> row.name().equals(meet.station()))
                    .findFirst()
                    .orElseThrow();
            String room = station.tracks() == 1 || !station.isBlockPost() ? ", which has no loop" : "";
            return new Problem(
                    "meets", tie.row(), "", meet.train() + " meets " + meet.other() + " at " + station + room);
        }
        Connection connection = plan.connections().get(tie.row());
        return new Problem(
                "connections",
                tie.row(),
                "",
                connection.train() + " waits at " + connection.station() + " for " + connection.other());
    }

    private Problem describe(int train) {
        Journey journey = plan.journeys().get(train);
        String after = journey.after().isPresent()
                ? ", after " + plan.journeys().get(journey.after().getAsInt())
                : "";
        String length = journey.train()
                .length()
                .map(metres -> ", " + Words.number(metres) + " m long")
                .orElse("");
        return new Problem(
                "trains",
                plan.trains().indexOf(journey.train()),
                "",
                journey + " runs from " + journey.train().from() + " to "
                        + journey.train().to() + after + length);
    }
}
