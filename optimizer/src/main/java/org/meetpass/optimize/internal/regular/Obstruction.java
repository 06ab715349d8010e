package org.meetpass.optimize.internal.regular;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meetpass.internal.Words;
import org.meetpass.plan.NoTimetableException;
import org.meetpass.plan.Problem;
import org.meetpass.track.internal.CompiledPlan;
import org.meetpass.track.internal.TrackModel;

/** Narrows a plan with no regular timetable down to the few rows and places that prevent one. */
final class Obstruction {
    private static final long NANOS = 2_000_000_000;
    private static final int MOST_PLACES = 4;

    private final Rows rows;
    private final Links links;
    private final long deadline = System.nanoTime() + NANOS;
    private final BitSet left = new BitSet();
    private final BitSet ignored = new BitSet();
    private BitSet places = new BitSet();

    Obstruction(Rows rows, Links links) {
        this.rows = rows;
        this.links = links;
    }

    NoTimetableException explain(boolean proved) {
        int[] firsts = rows.journeys(journey -> rows.firstRun[journey] == journey);
        IntStream.of(firsts).forEach(left::set);
        if (proved && isStillImpossible()) {
            BitSet singles = new BitSet();
            IntStream.of(firsts).filter(journey -> rows.interval(journey) == 0).forEach(singles::set);
            left.andNot(singles);
            if (!isStillImpossible()) {
                left.or(singles);
            }
            for (int journey : left.stream().toArray()) {
                left.clear(journey);
                left.set(journey, !isStillImpossible());
            }
            ignored.set(0, rows.compiled.model().places().size());
            ignored.andNot(places);
            for (int place : places.stream().toArray()) {
                ignored.set(place);
                ignored.set(place, isStillImpossible());
            }
        }
        List<String> names = places.stream()
                .filter(place -> proved && !ignored.get(place))
                .mapToObj(this::name)
                .distinct()
                .toList();
        String where = names.isEmpty()
                ? ""
                : " " + String.join(", or ", names.subList(0, Math.min(MOST_PLACES, names.size())))
                        + (names.size() > MOST_PLACES ? ", and so on" : "");
        List<Problem> problems = left.stream()
                .mapToObj(rows::journey)
                .filter(journey -> proved || rows.interval(journey.index()) > 0)
                .map(journey -> new Problem(
                        "trains",
                        rows.plan.trains().indexOf(journey.train()),
                        "every",
                        journey.train().name()
                                + (rows.interval(journey.index()) > 0
                                        ? " runs every " + Words.duration(rows.interval(journey.index()))
                                        : " runs once")))
                .toList();
        return new NoTimetableException(
                rows.plan,
                proved && isAtAStation() ? withTheirFleets(problems, firsts) : problems,
                proved,
                proved
                        ? "no regular timetable exists, as these rows "
                                + (names.isEmpty()
                                        ? "cannot keep their turns, connections and meets"
                                        : "always clash" + where)
                                + "; lengthen an interval, or add track"
                        : "found no regular timetable for these rows in the time, though there may be one; see what clashes with check, or raise the time limit");
    }

    private boolean isAtAStation() {
        return places.stream()
                .anyMatch(place -> !ignored.get(place)
                        && !rows.compiled.model().places().get(place).isLine());
    }

    /** A fleet's turns are worked out with all its rows, so the others decide how long a vehicle stands in a station. */
    private List<Problem> withTheirFleets(List<Problem> problems, int[] firsts) {
        Set<String> fleets = left.stream()
                .mapToObj(journey -> rows.journey(journey).train().fleet())
                .filter(fleet -> !fleet.isEmpty())
                .collect(Collectors.toSet());
        Stream<Problem> others = IntStream.of(firsts)
                .filter(journey -> !left.get(journey))
                .mapToObj(journey -> rows.journey(journey).train())
                .filter(train -> fleets.contains(train.fleet()))
                .map(train -> new Problem(
                        "trains",
                        rows.plan.trains().indexOf(train),
                        "fleet",
                        train.name() + " shares their vehicles, which may leave more of them standing there"));
        return Stream.concat(problems.stream(), others).toList();
    }

    private boolean isStillImpossible() {
        if (left.isEmpty() || System.nanoTime() > deadline) {
            return false;
        }
        Frontier frontier = new Frontier(false);
        PatternSearch search =
                new PatternSearch(rows, links, rows.journeys(journey -> left.get(rows.firstRun[journey])), frontier);
        search.ignored.or(ignored);
        search.search(() -> frontier.found().isPresent() || System.nanoTime() > deadline);
        boolean impossible = frontier.bound() == Offsets.IMPOSSIBLE;
        places = impossible ? search.decisive : places;
        return impossible;
    }

    private String name(int place) {
        CompiledPlan compiled = rows.compiled;
        TrackModel model = compiled.model();
        int[] claims = IntStream.range(0, model.claims())
                .filter(claim -> model.placeOf(claim) == place)
                .toArray();
        String closed = IntStream.of(claims).anyMatch(model::isClosure) ? " (where there is a closure)" : "";
        List<String> ends = IntStream.of(claims)
                .filter(claim -> !model.isClosure(claim))
                .limit(1)
                .flatMap(claim -> IntStream.of(model.from(claim), model.to(claim)))
                .filter(event -> !model.isFixed(event))
                .mapToObj(event -> compiled.stationOf(event).name())
                .distinct()
                .toList();
        return (ends.size() > 1 ? "between " : "at ") + String.join(" and ", ends) + closed;
    }
}
