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
import org.meetpass.internal.Words;
import org.meetpass.plan.Connection;
import org.meetpass.plan.Journey;
import org.meetpass.plan.NoTimetableException;
import org.meetpass.plan.PinnedMeet;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Problem;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;
import org.meetpass.track.internal.CompiledPlan;
import org.meetpass.track.internal.Place;
import org.meetpass.track.internal.SubModels;
import org.meetpass.track.internal.Tie;
import org.meetpass.track.internal.TrackModel;
import org.meetpass.track.internal.solving.Answer;
import org.meetpass.track.internal.solving.PathSearch;
import org.meetpass.track.internal.solving.Preferences;
import org.meetpass.track.internal.solving.Verdict;

/** Says why a plan has no timetable: the few rows that cannot be kept together, or the trains that cannot go on. */
public final class Clash {
    /** Events looked at in all, after which what is left is named as it is. */
    private static final long BUDGET = 3_000_000;

    private static final int MOST_ROWS = 20;

    private record Row(Tie.Kind kind, int row) {}

    private final CompiledPlan compiled;
    private final Plan plan;
    private final TrackModel whole;
    private final boolean proved;
    private long spent;

    private Clash(CompiledPlan compiled, boolean proved) {
        this.compiled = compiled;
        this.proved = proved;
        plan = compiled.plan();
        whole = compiled.model();
        spent = proved ? 0 : BUDGET;
    }

    /** The timetable of an answer, or else the exception that says why there is none. */
    public static Timetable timetableOf(CompiledPlan compiled, Answer answer) {
        if (answer.isFound()) {
            return compiled.timetable(answer.times());
        }
        Clash clash = new Clash(compiled, answer.verdict() == Verdict.IMPOSSIBLE);
        List<Integer> trains = clash.fewest(
                IntStream.of(answer.trains()).boxed().toList(), some -> clash.fails(clash.part(some, tie -> true)));
        throw trains.stream().anyMatch(train -> clash.whole.isPast(clash.whole.firstEvent(train)))
                ? clash.standstill(trains)
                : clash.ofRows(trains);
    }

    private NoTimetableException ofRows(List<Integer> trains) {
        List<Row> ties = fewest(
                part(trains, tie -> true).ties().stream()
                        .filter(Clash::isPairing)
                        .map(Clash::row)
                        .distinct()
                        .toList(),
                some -> fails(part(trains, among(some))));
        List<Problem> rows = new ArrayList<>(ties.stream().map(this::describe).toList());
        rows.addAll(layovers(part(trains, among(ties)), trains));
        trains.stream().map(this::describe).forEachOrdered(rows::add);
        return new NoTimetableException(plan, rows.subList(0, Math.min(MOST_ROWS, rows.size())), proved);
    }

    private NoTimetableException standstill(List<Integer> trains) {
        List<Problem> rows = trains.stream()
                .limit(MOST_ROWS)
                .map(plan.journeys()::get)
                .map(journey ->
                        new Problem("trains", plan.trains().indexOf(journey.train()), "", journey + whereItIs(journey)))
                .toList();
        return new NoTimetableException(
                plan,
                rows,
                proved,
                (proved
                                ? "these trains are in deadlock, or cannot have run as reported"
                                : "gave up looking for a way on for these trains, though there may be one")
                        + "; correct the reports, or one of them has to set back");
    }

    private String whereItIs(Journey journey) {
        int event = whole.lastEvent(journey.index());
        while (event >= whole.firstEvent(journey.index()) && !whole.isPinned(event)) {
            event--;
        }
        if (event < whole.firstEvent(journey.index())) {
            return " has yet to leave " + journey.origin();
        }
        return (TrackModel.isDeparture(event)
                        ? " left " + compiled.stationOf(event) + " for " + compiled.stationOf(event + 1)
                        : " reached " + compiled.stationOf(event))
                + " at " + Words.clock(whole.wished(event));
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
        Verdict verdict = PathSearch.forAll(part, Preferences.NONE).verdict();
        spent += verdict == Verdict.GAVE_UP ? BUDGET / 2 : part.events();
        return verdict == Verdict.IMPOSSIBLE;
    }

    private TrackModel part(List<Integer> trains, Predicate<Tie> ties) {
        return SubModels.of(whole, trains.stream().mapToInt(Integer::intValue).toArray(), ties);
    }

    private static Predicate<Tie> among(List<Row> rows) {
        Set<Row> kept = new HashSet<>(rows);
        // A vehicle's claim ends with its next train, so that one cannot be cut loose.
        return tie -> !isPairing(tie) || kept.contains(row(tie));
    }

    private static boolean isPairing(Tie tie) {
        return tie.kind() == Tie.Kind.MEET || tie.kind() == Tie.Kind.CONNECTION;
    }

    private static Row row(Tie tie) {
        return new Row(tie.kind(), tie.row());
    }

    private List<Problem> layovers(TrackModel core, List<Integer> trains) {
        Map<Integer, List<String>> vehicles = new LinkedHashMap<>();
        for (int claim = 0; claim < core.claims(); claim++) {
            if (core.isLayover(claim)
                    && core.place(claim).kind() != Place.Kind.POINTS
                    && core.place(claim).kind() != Place.Kind.TRACKS) {
                Journey journey = plan.journeys().get(trains.get(core.ownerOf(claim)));
                boolean first = core.from(claim) == core.planStart();
                vehicles.computeIfAbsent(journey.station(first ? 0 : journey.lastCall()), site -> new ArrayList<>())
                        .add(journey
                                + (first
                                        ? " (from the start of the day)"
                                        : core.to(claim) == core.planEnd() ? " (until the end of the day)" : ""));
            }
        }
        List<Problem> rows = new ArrayList<>();
        vehicles.forEach((site, names) -> {
            Station station = plan.stations().get(site);
            String room = station.isBlockPost()
                    ? "has " + Words.count(station.tracks(), "track")
                            + (plan.tracksAt(site).isEmpty() ? "" : ", as the table tracks gives them")
                    : "is inside a block";
            rows.add(new Problem(
                    "stations",
                    site,
                    station.saysLayover() ? "layover" : "",
                    station + " " + room + ", and holds the vehicle of "
                            + names.stream().limit(MOST_ROWS).collect(Collectors.joining(", "))));
            plan.closedTracks().stream()
                    .filter(closed -> !closed.isSection() && closed.site() == site)
                    .map(closed -> new Problem(
                            "closures",
                            closed.row(),
                            "",
                            station
                                    + (closed.track() > 0
                                            ? " loses track "
                                                    + plan.tracksAt(site).get(closed.track() - 1)
                                            : " has " + Words.count(closed.tracks(), "track"))
                                    + " from " + Words.clock(closed.start())))
                    .forEachOrdered(rows::add);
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
        String rosters = plan.rosters().stream()
                .filter(roster -> roster.journeys().contains(journey))
                .map(roster -> ", with " + roster)
                .collect(Collectors.joining());
        String fixed = journey.train().isFixed()
                ? ", and is fixed to leave at " + Words.clock(journey.earliestDeparture(0))
                : "";
        String length = journey.train()
                .length()
                .map(metres -> ", " + Words.length(metres) + " long")
                .orElse("");
        return new Problem(
                "trains",
                plan.trains().indexOf(journey.train()),
                "",
                journey + " runs from " + journey.origin() + " to " + journey.terminal() + after + length + rosters
                        + fixed);
    }
}
