package org.meetpass.formats.internal.inference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.published.ImportReport;
import org.meetpass.formats.internal.published.Place;
import org.meetpass.formats.internal.published.Plausibility;
import org.meetpass.formats.internal.published.Published;
import org.meetpass.formats.internal.published.Trip;
import org.meetpass.formats.internal.published.UniqueNames;
import org.meetpass.formats.internal.published.Visit;
import org.meetpass.internal.Words;

/** Cuts trips down to runs on the chosen lines: a visit to every station on the way, none twice, and times at both ends. */
final class TripCutter {
    private static final long MINUTE = 60;
    private static final int MOST_CALLS = 1_000_000;

    private final Layout layout;
    private final String source;
    private final ImportReport report;
    private long calls;

    private TripCutter(Layout layout, String source, ImportReport report) {
        this.layout = layout;
        this.source = source;
        this.report = report;
    }

    /** The runs in order of departure, each with a name of its own. */
    static List<Trip> cut(Published published, Layout layout, String source, ImportReport report) {
        TripCutter cutter = new TripCutter(layout, source, report);
        List<Trip> trips = published.trips().stream()
                .map(trip -> trip.with(trip.name(), cutter.located(trip.visits())))
                .toList();
        cutter.requireBelievable(trips);
        StrayTimes strays = new StrayTimes(layout, trips, report);
        List<Trip> runs = new ArrayList<>();
        trips.forEach(trip -> runs.addAll(cutter.runs(trip, strays)));
        long period = published.cycle().period();
        if (published.cycle().wraps()) {
            runs.replaceAll(run -> run.shifted(-Math.floorDiv(run.start(), period) * period));
        }
        runs.sort(Comparator.comparingLong(Trip::start));
        List<Trip> kept = new ArrayList<>(cutter.withoutCopies(runs));
        if (period > 0) {
            Nights.join(kept, period, report);
        }
        Map<String, Set<String>> ids = kept.stream()
                .collect(Collectors.groupingBy(
                        Trip::name, Collectors.mapping(run -> run.details().id(), Collectors.toSet())));
        UniqueNames names = new UniqueNames();
        kept.replaceAll(run -> {
            String name = names.of(
                    run.name()
                            + (ids.getOrDefault(run.name(), Set.of()).size() > 1
                                    ? " " + run.details().id()
                                    : ""),
                    cutter.label(run));
            if (!name.equals(run.name())) {
                report.inferred("train names that were missing or used twice", name);
            }
            return run.with(name, run.visits());
        });
        return kept;
    }

    /** A few impossible trains are slips in the source. If most are impossible, the source has been misread. */
    private void requireBelievable(List<Trip> trips) {
        List<String> faults = trips.stream()
                .flatMap(trip -> Plausibility.faultInTrain(trip, layout::km).stream())
                .toList();
        Optional<String> fault = Plausibility.faultInStations(
                        layout.rows.stream().map(Place::name).distinct().toList())
                .or(() -> faults.stream().findFirst().filter(first -> 2 * faults.size() > trips.size()));
        if (fault.isPresent()) {
            throw new InputException(
                    source,
                    "this makes no believable railway, as " + fault.get() + "; check the source"
                            + (fault.get().endsWith("km/h") ? ", and the unit of its distances" : ""));
        }
        faults.forEach(why -> report.doubt("trains with impossible times, kept as they are", why));
    }

    /** A train with no name goes by its first time and station. */
    private String label(Trip trip) {
        return !trip.name().isBlank()
                ? trip.name()
                : trip.visits().stream()
                        .filter(Visit::isTimed)
                        .findFirst()
                        .map(visit -> Words.clock(visit.last()) + " " + layout.name(visit.station()))
                        .orElse("");
    }

    private List<Trip> runs(Trip trip, StrayTimes strays) {
        List<Visit> visits = strays.mended(label(trip), trip.visits());
        List<List<Visit>> pieces = pieces(visits).stream()
                .map(Nights::fromMidnight)
                .filter(piece -> piece.size() > 1)
                .toList();
        if (visits.size() < trip.visits().size()) {
            report.lost("trains left out, as several of their times run backwards", label(trip));
        } else if (pieces.isEmpty()) {
            report.leftOut("trains with no two times on this line", label(trip));
        } else if (visits.size() > trip.visits().size()) {
            report.inferred("trains split at a stray time", label(trip));
        } else if (leavesAndRejoins(pieces)) {
            report.lost(
                    "trains that call off this line and come back to it, and so are cut in two; --network keeps them whole",
                    label(trip));
        } else if (pieces.size() > 1) {
            report.inferred("trains split where they reverse", label(trip));
        } else if (pieces.get(0).get(0).station() != trip.origin()
                || trip.with("", pieces.get(0)).terminal() != trip.terminal()) {
            report.leftOut("the rest of trains that go on off this line, or have no time at one end", label(trip));
        }
        return pieces.stream().map(piece -> trip.with(trip.name(), piece)).toList();
    }

    private static boolean leavesAndRejoins(List<List<Visit>> pieces) {
        return IntStream.range(1, pieces.size())
                .anyMatch(i -> pieces.get(i).get(0).station()
                        != pieces.get(i - 1).get(pieces.get(i - 1).size() - 1).station());
    }

    /** By the layout's numbers. Two calls in a row at one station, as at a junction or two platforms, are one. */
    private List<Visit> located(List<Visit> visits) {
        List<Visit> merged = new ArrayList<>();
        for (Visit given : visits) {
            int station = layout.stationOfSource(given.station());
            Visit visit = station == Visit.ELSEWHERE ? Visit.passing(station) : given.at(station);
            Visit last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            if (last != null && last.station() == station) {
                merged.set(
                        merged.size() - 1,
                        (last.stops() ? last : visit)
                                .timed(
                                        last.isTimed() ? last.first() : visit.arrival(),
                                        visit.isTimed() ? visit.last() : last.departure()));
            } else {
                merged.add(visit);
            }
        }
        return merged;
    }

    private List<List<Visit>> pieces(List<Visit> visits) {
        List<List<Visit>> pieces = new ArrayList<>();
        List<Visit> piece = new ArrayList<>();
        Set<Integer> passed = new HashSet<>();
        for (Visit visit : visits) {
            Visit last = piece.isEmpty() ? null : piece.get(piece.size() - 1);
            List<Integer> way = last == null || visit.station() == Visit.ELSEWHERE
                    ? List.of()
                    : layout.way(last.station(), visit.station());
            if (way.isEmpty() || way.stream().skip(1).anyMatch(passed::contains)) {
                addTimedPart(piece, pieces);
                piece = new ArrayList<>(way.isEmpty() || last == null ? List.of() : List.of(last));
                passed.clear();
            }
            passed.addAll(way);
            for (int i = 1; i + 1 < way.size(); i++) {
                piece.add(Visit.passing(way.get(i)));
            }
            if (visit.station() != Visit.ELSEWHERE) {
                piece.add(visit);
            }
            calls += Math.max(0, way.size() - 1);
            if (calls > MOST_CALLS) {
                throw new InputException(
                        source, "the trains make over 1,000,000 calls, the limit of an import; choose a shorter line");
            }
        }
        addTimedPart(piece, pieces);
        return pieces;
    }

    private static void addTimedPart(List<Visit> piece, List<List<Visit>> pieces) {
        int[] timed = IntStream.range(0, piece.size())
                .filter(i -> piece.get(i).isTimed())
                .toArray();
        if (timed.length > 1) {
            pieces.add(List.copyOf(piece.subList(timed[0], timed[timed.length - 1] + 1)));
        }
    }

    /** A train that is within a minute of another all the way is that train listed twice, or a portion of it. */
    private List<Trip> withoutCopies(List<Trip> runs) {
        record Departure(int station, int next, long minute) {}
        record Call(Trip trip, int call) {}
        Map<Departure, Call> known = new HashMap<>();
        Set<Trip> copies = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Trip run : runs.stream()
                .sorted(Comparator.comparingInt(run -> -run.visits().size()))
                .toList()) {
            Call same = LongStream.of(0, -1, 1)
                    .mapToObj(off -> known.get(
                            new Departure(run.origin(), run.visits().get(1).station(), run.start() / MINUTE + off)))
                    .filter(call -> call != null
                            && isPartOf(
                                    run.visits(),
                                    call.trip()
                                            .visits()
                                            .subList(
                                                    call.call(),
                                                    call.trip().visits().size())))
                    .findFirst()
                    .orElse(null);
            if (same != null) {
                copies.add(run);
                report.doubt("duplicate trains, taken as one", label(run) + " has the times of " + label(same.trip()));
                continue;
            }
            for (int call = 0; call + 1 < run.visits().size(); call++) {
                Visit visit = run.visits().get(call);
                if (visit.isTimed()) {
                    known.putIfAbsent(
                            new Departure(
                                    visit.station(), run.visits().get(call + 1).station(), visit.last() / MINUTE),
                            new Call(run, call));
                }
            }
        }
        return runs.stream().filter(run -> !copies.contains(run)).toList();
    }

    private static boolean isPartOf(List<Visit> part, List<Visit> whole) {
        int last = part.size() - 1;
        return last < whole.size()
                && IntStream.rangeClosed(0, last)
                        .allMatch(i -> part.get(i).station() == whole.get(i).station()
                                && (i == 0
                                        || Math.abs(part.get(i).first()
                                                        - whole.get(i).first())
                                                < MINUTE)
                                && (i == last
                                        || Math.abs(part.get(i).last()
                                                        - whole.get(i).last())
                                                < MINUTE));
    }
}
