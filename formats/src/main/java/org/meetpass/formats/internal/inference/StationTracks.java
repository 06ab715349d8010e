package org.meetpass.formats.internal.inference;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meetpass.check.Checker;
import org.meetpass.check.Finding;
import org.meetpass.dispatch.Dispatcher;
import org.meetpass.explain.Meet;
import org.meetpass.formats.internal.published.Trip;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.NoTimetableException;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;

/** Finds the least tracks in each station with which the dispatcher keeps an import's times. */
final class StationTracks {
    private static final int MOST_PASSES = 30;
    /** A follower that arrives up to this long before the train ahead leaves may be a slip, unless the station is overfull {@link #OFTEN} times. */
    private static final long SLIP = 60;

    private static final int OFTEN = 3;
    /** Two trains with the same times run as one. */
    private static final long COUPLED = Long.MIN_VALUE;

    private final PlanDraft draft;
    private final Layout layout;
    private final long[][] times;
    /** Why each station has the tracks that it has, beyond what the source says. */
    private final Map<Integer, String> evidence = new TreeMap<>();

    StationTracks(PlanDraft draft, long[][] times) {
        this.draft = draft;
        this.layout = draft.layout;
        this.times = times;
    }

    /** Sets them in the draft, starting from those that the source gives. {@code clashes} are the crossings on single track. */
    void fit(List<Crossing> clashes) {
        List<Meet> afterWaiting = clashes.isEmpty() ? List.of() : Meet.in(Dispatcher.schedule(draft.plan(times)));
        for (int row = 0; row < draft.tracks.length; row++) {
            if (layout.station(row) == row && !layout.isEnd(row)) {
                draft.tracks[row] = Math.max(1, layout.rows.get(row).tracks());
            }
        }
        for (int section = 0; section < draft.tracks.length; section++) {
            for (int end = section; draft.doubleTrack[section] && end <= section + 1; end++) {
                draft.tracks[layout.station(end)] = Math.max(2, draft.tracks[layout.station(end)]);
            }
        }
        boolean anyFull = true;
        while (anyFull) {
            anyFull = addTracksWhereFull();
        }
        addLoopsFor(clashes, afterWaiting);
        Timetable dispatched = Dispatcher.schedule(draft.plan(times));
        boolean safe = Checker.check(Timetable.wished(dispatched.plan())).isEmpty();
        for (int pass = 0; safe && pass < MOST_PASSES && addTrackAtFirstHold(dispatched); pass++) {
            dispatched = Dispatcher.schedule(draft.plan(times));
        }
        addLayovers(dispatched);
    }

    /** Empty if no train shows that it needs more tracks than the source or the line gives. */
    String evidence(int station) {
        return evidence.getOrDefault(station, "");
    }

    private boolean addTracksWhereFull() {
        Timetable wished = Timetable.wished(draft.plan(times));
        Map<Integer, List<Finding>> full = Checker.check(wished).stream()
                .filter(finding -> finding.rule() == Finding.Rule.S4)
                .collect(Collectors.groupingBy(
                        finding -> draft.station(finding.stations().get(0))));
        boolean any = false;
        for (Map.Entry<Integer, List<Finding>> entry : full.entrySet()) {
            int station = entry.getKey();
            List<Finding> findings = entry.getValue().stream()
                    .filter(finding -> shared(wished, finding, station) != COUPLED)
                    .toList();
            Optional<Finding> proof = findings.stream()
                    .filter(finding -> findings.size() >= OFTEN || shared(wished, finding, station) > SLIP)
                    .findFirst();
            if (proof.isPresent()) {
                draft.tracks[station]++;
                evidence.put(
                        station,
                        together(proof.get().journeys(), proof.get().time())
                                + (findings.size() > 1
                                        ? ", and " + Words.count(findings.size() - 1L, "more time")
                                        : ""));
                any = true;
            }
        }
        return any;
    }

    /** For how long a follower shares a station with the train ahead; for ever if it is a meet or an overtake. */
    private static long shared(Timetable wished, Finding finding, int station) {
        Journey ahead = finding.journeys().get(0);
        Journey behind = finding.journeys().get(finding.journeys().size() - 1);
        int first = ahead.callAt(station);
        int second = behind.callAt(station);
        if (finding.journeys().size() != 2 || ahead.sectionAfter(first - 1) != behind.sectionAfter(second - 1)) {
            return Long.MAX_VALUE;
        }
        long leaves = wished.departure(ahead, first);
        if (wished.arrival(ahead, first) == wished.arrival(behind, second)
                && wished.departure(ahead, first - 1) == wished.departure(behind, second - 1)) {
            return COUPLED;
        }
        boolean overtakes = leaves > wished.departure(behind, second)
                || (leaves == wished.departure(behind, second)
                        && wished.arrival(ahead, first + 1) > wished.arrival(behind, second + 1));
        return overtakes ? Long.MAX_VALUE : leaves - wished.arrival(behind, second);
    }

    /** Two trains that clash on the line still have to meet somewhere, and the dispatcher shows where. */
    private void addLoopsFor(List<Crossing> clashes, List<Meet> meets) {
        Set<Set<String>> pairs = clashes.stream()
                .map(clash -> Set.of(clash.one().trip.name(), clash.other().trip.name()))
                .collect(Collectors.toSet());
        for (Meet meet : meets) {
            if (draft.tracks[meet.station()] == 1
                    && pairs.contains(Set.of(meet.first().name(), meet.second().name()))) {
                draft.tracks[meet.station()] = 2;
                evidence.put(
                        meet.station(),
                        together(List.of(meet.first(), meet.second()), meet.time()) + ", once one has waited");
            }
        }
    }

    /** Where the source counts a station's tracks and turns vehicles there, they stand on those tracks, if that changes no time. */
    private void addLayovers(Timetable dispatched) {
        int[] turning = draft.turnarounds().stream()
                .mapToInt(Trip::terminal)
                .filter(station -> layout.rows.get(station).tracks() > 0)
                .sorted()
                .distinct()
                .toArray();
        for (int station : IntStream.of(turning).limit(MOST_PASSES).toArray()) {
            int before = draft.tracks[station];
            draft.tracks[station] =
                    before == Station.UNLIMITED ? layout.rows.get(station).tracks() : before;
            draft.layovers.set(station);
            if (!keepsTimes(dispatched)) {
                draft.tracks[station] = before;
                draft.layovers.clear(station);
            }
        }
    }

    private boolean keepsTimes(Timetable dispatched) {
        try {
            return Dispatcher.schedule(draft.plan(times)).hasSameTimes(dispatched);
        } catch (NoTimetableException e) {
            return false;
        }
    }

    private static String together(List<Journey> journeys, long time) {
        return journeys.stream().limit(4).map(Journey::name).collect(Collectors.joining(" and ")) + " at "
                + Words.clock(time);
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
                evidence.put(held.station(call), held + " would otherwise be held at " + Words.clock(firstHold));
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
