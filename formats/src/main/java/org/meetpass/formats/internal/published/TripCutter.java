package org.meetpass.formats.internal.published;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Cuts trips down to their runs along the line: one direction, timed at both ends, with times that never go back. */
final class TripCutter {
    private TripCutter() {}

    /** The runs in order of departure, each with a name of its own. */
    static List<Trip> cut(List<Trip> trips, ImportReport report) {
        List<Trip> runs = new ArrayList<>();
        for (Trip trip : trips) {
            List<List<Visit>> pieces = pieces(withoutRepeats(trip.visits()));
            String name = trip.name().isBlank() ? "(unnamed)" : trip.name();
            if (pieces.isEmpty()) {
                report.left("trains with no two times on this line", name);
            } else if (!pieces.stream().allMatch(TripCutter::runsForwards)) {
                report.left("trains whose times run backwards", name);
            } else {
                if (pieces.size() > 1) {
                    report.inferred("split where they reverse or leave the line", name);
                } else if (pieces.get(0).size() < withoutRepeats(trip.visits()).size()) {
                    report.left("calls off this line, or with no time at either end of the run, of", name);
                }
                pieces.forEach(piece -> runs.add(trip.with(trip.name(), piece)));
            }
        }
        runs.sort(Comparator.comparingLong(Trip::start));
        UniqueNames names = new UniqueNames();
        runs.replaceAll(run -> {
            String name = names.of(run.name(), "Train");
            if (!name.equals(run.name())) {
                report.inferred("train names that were missing or used twice", name);
            }
            return run.with(name, run.visits());
        });
        return runs;
    }

    /** Two calls in a row at one station, as at a junction or two platforms, are one. */
    private static List<Visit> withoutRepeats(List<Visit> visits) {
        List<Visit> merged = new ArrayList<>();
        for (Visit visit : visits) {
            Visit last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            if (last != null && last.station() == visit.station()) {
                merged.set(
                        merged.size() - 1,
                        new Visit(
                                visit.station(),
                                last.isTimed() ? last.first() : visit.arrival(),
                                visit.isTimed() ? visit.last() : last.departure(),
                                last.stops() || visit.stops()));
            } else {
                merged.add(visit);
            }
        }
        return merged;
    }

    private static List<List<Visit>> pieces(List<Visit> visits) {
        List<List<Visit>> pieces = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= visits.size(); end++) {
            boolean leaves = end == visits.size()
                    || visits.get(end).station() == Visit.ELSEWHERE
                    || visits.get(end - 1).station() == Visit.ELSEWHERE;
            boolean reverses = !leaves && end - start > 1 && step(visits, end) != step(visits, end - 1);
            if (leaves || reverses) {
                List<Visit> piece = visits.subList(start, end);
                int[] timed = IntStream.range(0, piece.size())
                        .filter(i -> piece.get(i).isTimed())
                        .toArray();
                if (timed.length > 1) {
                    pieces.add(List.copyOf(piece.subList(timed[0], timed[timed.length - 1] + 1)));
                }
                start = reverses ? end - 1 : end;
            }
        }
        return pieces;
    }

    private static int step(List<Visit> visits, int to) {
        return Integer.signum(visits.get(to).station() - visits.get(to - 1).station());
    }

    private static boolean runsForwards(List<Visit> visits) {
        long[] times = visits.stream()
                .filter(Visit::isTimed)
                .flatMapToLong(visit -> LongStream.of(visit.first(), visit.last()))
                .toArray();
        return IntStream.range(2, times.length - 1).allMatch(i -> times[i] >= times[i - 1]);
    }
}
