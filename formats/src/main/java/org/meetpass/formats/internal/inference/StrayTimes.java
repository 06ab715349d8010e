package org.meetpass.formats.internal.inference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.meetpass.formats.internal.published.ImportReport;
import org.meetpass.formats.internal.published.Trip;
import org.meetpass.formats.internal.published.Visit;
import org.meetpass.internal.IntList;
import org.meetpass.internal.Words;

/** Finds times that were mistyped, and leaves them to be estimated, so that a slip costs neither a train nor a second track. */
final class StrayTimes {

    private static final long FAR_TOO_SLOW = 45 * 60;
    private static final int TIMES_TOO_SLOW = 4;
    private static final int MOST_SLIPS = 3;
    private static final long SOME_RUN = 300;

    private final Layout layout;
    private final ImportReport report;
    /** The times that trains take between two stations with times, in order. */
    private final Map<List<Integer>, List<Long>> runs = new HashMap<>();

    StrayTimes(Layout layout, List<Trip> trips, ImportReport report) {
        this.layout = layout;
        this.report = report;
        for (Trip trip : trips) {
            List<Visit> timed = trip.visits().stream().filter(Visit::isTimed).toList();
            for (int i = 1; i < timed.size(); i++) {
                long run = timed.get(i).first() - timed.get(i - 1).last();
                if (run >= 0) {
                    runs.computeIfAbsent(pair(timed.get(i - 1), timed.get(i)), key -> new ArrayList<>())
                            .add(run);
                }
            }
        }
        runs.values().forEach(Collections::sort);
    }

    /**
     * The visits with times that never go back; or none, if too many do. A gap of over 12 hours gets a visit
     * {@link Visit#ELSEWHERE}, which cuts the train there.
     */
    List<Visit> mended(String train, List<Visit> visits) {
        int[] at = IntStream.range(0, visits.size())
                .filter(i -> visits.get(i).isTimed())
                .toArray();
        List<Visit> given = IntStream.of(at).mapToObj(visits::get).toList();
        List<Visit> timed = given;
        for (int slips = 0; stepsBack(timed).length > 0; slips++) {
            if (slips == MOST_SLIPS || (slips > 0 && 2 * slips + 2 >= at.length)) {
                return List.of();
            }
            timed = withoutASlip(timed, stepsBack(timed)[0]);
        }
        timed = withBelievableEnds(timed);
        List<Visit> mended = new ArrayList<>(visits);
        boolean afterALeap = false;
        for (int i = 0, added = 0; i < at.length; i++) {
            Visit visit = timed.get(i);
            if (visit.arrival() != given.get(i).arrival()
                    || visit.departure() != given.get(i).departure()) {
                boolean arrival = visit.arrival() != given.get(i).arrival()
                        && given.get(i).arrival() != Visit.UNKNOWN;
                report.lost(
                        "stray times, estimated instead",
                        place(
                                train,
                                visit,
                                arrival ? given.get(i).first() : given.get(i).last()));
            } else if (i > 0
                    && visit.isTimed()
                    && timed.get(i - 1).isTimed()
                    && visit.first() - timed.get(i - 1).last() > Trip.LEAP) {
                report.lost(
                        "stray times, kept as another train",
                        place(train, visit, visit.first()) + ", "
                                + Words.duration(
                                        visit.first() - timed.get(i - 1).last()) + " after its time before");
                mended.add(at[i] + added++, Visit.passing(Visit.ELSEWHERE));
                afterALeap = true;
            }
            mended.set(at[i] + added, afterALeap ? visit.approximately() : visit);
        }
        return mended;
    }

    private String place(String train, Visit visit, long time) {
        return train + " at " + layout.name(visit.station()) + " " + Words.clock(time);
    }

    /** The visits that have a time before the one before it. */
    private static int[] stepsBack(List<Visit> timed) {
        IntList back = new IntList();
        long before = Visit.UNKNOWN;
        for (int i = 0; i < timed.size(); i++) {
            Visit visit = timed.get(i);
            if (visit.isTimed()) {
                boolean stays = i > 0 && i + 1 < timed.size();
                if (visit.first() < before || (stays && visit.last() < visit.first())) {
                    back.add(i);
                }
                before = visit.last();
            }
        }
        return back.toArray();
    }

    /** Of the times on both sides of a step back, takes out that which leaves the rest most like other trains'. */
    private List<Visit> withoutASlip(List<Visit> timed, int step) {
        int before = step - 1;
        while (before > 0 && !timed.get(before).isTimed()) {
            before--;
        }
        List<List<Visit>> choices = new ArrayList<>();
        for (int kind = 0; kind < 3; kind++) {
            for (int i : new int[] {step, before}) {
                Visit visit = timed.get(i);
                List<Visit> choice = new ArrayList<>(timed);
                choice.set(
                        i,
                        visit.timed(
                                kind == 1 ? visit.arrival() : Visit.UNKNOWN,
                                kind == 0 ? visit.departure() : Visit.UNKNOWN));
                choices.add(choice);
            }
        }
        return Collections.min(
                choices,
                Comparator.comparingInt((List<Visit> choice) -> stepsBack(choice).length)
                        .thenComparingLong(this::strangeness));
    }

    private long strangeness(List<Visit> timed) {
        long sum = 0;
        for (int i = 1; i < timed.size(); i++) {
            Visit from = timed.get(i - 1);
            Visit to = timed.get(i);
            // So that, other things equal, the choice that keeps more times wins.
            sum += to.isTimed() ? 0 : SOME_RUN;
            sum += from.isTimed() && to.isTimed()
                    ? Math.abs(to.first() - from.last() - usual(from, to).orElse(0))
                    : 0;
        }
        return sum + (timed.get(0).isTimed() ? 0 : SOME_RUN);
    }

    /** Estimates a first or last time that is missing or far too slow. A slip there need not make the times run backwards. */
    private List<Visit> withBelievableEnds(List<Visit> timed) {
        List<Visit> ends = new ArrayList<>(timed);
        for (int end : timed.size() < 2 ? new int[0] : new int[] {timed.size() - 1, 0}) {
            Visit own = ends.get(end);
            Visit next = ends.get(end == 0 ? 1 : end - 1);
            if (next.isTimed() && (!own.isTimed() || (end == 0 ? isFarTooSlow(own, next) : isFarTooSlow(next, own)))) {
                long run = usual(own, next).orElse(SOME_RUN);
                long time = Math.max(0, end == 0 ? next.first() - run : next.last() + run);
                ends.set(end, own.timed(time, time).approximately());
            }
        }
        return ends;
    }

    private boolean isFarTooSlow(Visit from, Visit to) {
        long run = to.first() - from.last();
        List<Long> all = runs.getOrDefault(pair(from, to), List.of());
        // With no arrival, the time may include a long wait.
        boolean comparable = all.size() > 2 && to.arrival() != Visit.UNKNOWN;
        long others = comparable ? all.get(all.size() - 2) : 0;
        return run > Trip.LEAP || (comparable && run > TIMES_TOO_SLOW * others && run > others + FAR_TOO_SLOW);
    }

    private OptionalLong usual(Visit one, Visit other) {
        List<Long> all = runs.getOrDefault(pair(one, other), List.of());
        return all.isEmpty() || all.get((all.size() - 1) / 2) > Trip.LEAP
                ? OptionalLong.empty()
                : OptionalLong.of(all.get((all.size() - 1) / 2));
    }

    private static List<Integer> pair(Visit one, Visit other) {
        return List.of(Math.min(one.station(), other.station()), Math.max(one.station(), other.station()));
    }
}
