package org.meetpass.formats.internal.published;

import java.util.List;
import java.util.stream.IntStream;
import org.meetpass.check.Checker;
import org.meetpass.check.Finding;
import org.meetpass.dispatch.Dispatcher;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;

/** Finds the least tracks in each station with which the dispatcher keeps an import's times. */
final class StationTracks {
    private static final int MOST_PASSES = 30;

    private final PlanDraft draft;
    private final long[][] times;

    StationTracks(PlanDraft draft, long[][] times) {
        this.draft = draft;
        this.times = times;
    }

    /** Sets them in the draft, starting from those that the source gives, and dispatches the result. */
    Timetable fit(List<Place> line) {
        for (int station = 1; station < draft.tracks.length - 1; station++) {
            draft.tracks[station] = Math.max(1, line.get(station).tracks());
        }
        boolean anyFull = true;
        while (anyFull) {
            anyFull = addTracksWhereFull();
        }
        Timetable dispatched = Dispatcher.schedule(draft.plan(times));
        boolean safe = Checker.check(Timetable.wished(dispatched.plan())).isEmpty();
        for (int pass = 0; safe && pass < MOST_PASSES && addTrackAtFirstHold(dispatched); pass++) {
            dispatched = Dispatcher.schedule(draft.plan(times));
        }
        return dispatched;
    }

    private boolean addTracksWhereFull() {
        Plan plan = draft.plan(times);
        int[] full = Checker.check(Timetable.wished(plan)).stream()
                .filter(finding -> finding.rule() == Finding.Rule.S4)
                .mapToInt(finding -> plan.stations().indexOf(finding.stations().get(0)))
                .distinct()
                .toArray();
        IntStream.of(full).forEach(station -> draft.tracks[station]++);
        return full.length > 0;
    }

    /** Times rounded to the minute can fit a station on paper that has no room for the moves one after another. */
    private boolean addTrackAtFirstHold(Timetable dispatched) {
        long firstHold = Long.MAX_VALUE;
        Journey held = null;
        int heldAt = 0;
        for (Journey journey : dispatched.plan().journeys()) {
            int call = firstChange(dispatched, journey, times);
            if (call >= 0 && times[journey.index()][Math.max(0, 2 * call - 1)] < firstHold) {
                firstHold = times[journey.index()][Math.max(0, 2 * call - 1)];
                held = journey;
                heldAt = call;
            }
        }
        // The nearest station from there on where a track more lets the train keep its time.
        for (int call = Math.max(1, heldAt); held != null && call < Math.min(held.lastCall(), heldAt + 4); call++) {
            draft.tracks[held.station(call)]++;
            int change = firstChange(Dispatcher.schedule(draft.plan(times)), held, times);
            if (change < 0 || change > heldAt) {
                return true;
            }
            draft.tracks[held.station(call)]--;
        }
        return false;
    }

    /** The first call at which a journey is off its times, or -1. */
    static int firstChange(Timetable dispatched, Journey journey, long[][] times) {
        long[] own = times[journey.index()];
        return IntStream.rangeClosed(0, journey.lastCall())
                .filter(call -> dispatched.arrival(journey, call) != own[Math.max(0, 2 * call - 1)]
                        || dispatched.departure(journey, call) != own[Math.min(own.length - 1, 2 * call)])
                .findFirst()
                .orElse(-1);
    }
}
