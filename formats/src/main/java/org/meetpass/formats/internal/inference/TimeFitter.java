package org.meetpass.formats.internal.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.meetpass.check.Checker;
import org.meetpass.check.Finding;
import org.meetpass.formats.internal.inference.TimeWindows.Demand;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Timetable;

/**
 * Moves estimated times, never exact published ones, until trains meet and overtake in stations. Where two opposing trains
 * cannot, that is a {@link Crossing}: evidence of double track, or else a clash.
 */
final class TimeFitter {
    private static final int MOST_ROUNDS = 60;
    private static final int MOST_RESTARTS = 10;
    /** A meet at a station that has had none yet counts as this many seconds of change. */
    private static final long NEW_LOOP = 120;

    /** On a section, or with {@code inStation} at the station after it. */
    private record Clash(int one, int other, int section, boolean inStation) {}

    private record Meeting(int station, List<Demand> demands) {}

    private final List<Estimate> estimates;
    private final PlanDraft draft;
    private final int[] firstEvent;
    private final Set<Integer> loops = new HashSet<>();
    /** Trains that could not be put in order, and so go first next time. */
    private final Set<Clash> awkward = new LinkedHashSet<>();

    private final List<Crossing> crossings = new ArrayList<>();
    /** With no demands, for what two trains could do alone. */
    private TimeWindows unconstrained;

    private TimeWindows windows;
    private long[] times;

    TimeFitter(List<Estimate> estimates, PlanDraft draft) {
        this.estimates = estimates;
        this.draft = draft;
        firstEvent = new int[estimates.size() + 1];
        for (int i = 0; i < estimates.size(); i++) {
            firstEvent[i + 1] = firstEvent[i] + estimates.get(i).guess.length;
        }
        unconstrained = new TimeWindows(estimates);
        windows = new TimeWindows(estimates);
        times = windows.times();
    }

    /** Each trip's times. */
    long[][] fit(DoubleTrack doubleTrack) {
        // Start with the crossings that no fitting could avoid, so that no times are moved for a meet where the line is
        // double.
        doubleTrack.weigh(clashes().stream()
                .filter(clash -> areOpposed(clash) && !canMeetAlone(clash))
                .map(this::crossing)
                .toList());
        for (int restarts = 0; ; startAgain()) {
            int awkwardBefore = awkward.size();
            Set<Clash> tried = new HashSet<>(awkward);
            for (int round = 0; round < MOST_ROUNDS && resolve(tried); round++) {
                times = windows.times();
            }
            boolean mayImprove = awkward.size() > awkwardBefore && restarts++ < MOST_RESTARTS;
            if (!mayImprove
                    && !doubleTrack.weigh(crossings)
                    && !(hurryThoseThatCross() && restarts++ < MOST_RESTARTS)) {
                return rows();
            }
        }
    }

    private boolean hurryThoseThatCross() {
        boolean any = false;
        for (Crossing crossing : crossings) {
            any |= crossing.one().hurry();
            any |= crossing.other().hurry();
        }
        return any;
    }

    /** The crossings that proved no double track. */
    List<Crossing> crossings() {
        return crossings;
    }

    /** New double track may have made earlier changes needless. */
    private void startAgain() {
        unconstrained = new TimeWindows(estimates);
        windows = new TimeWindows(estimates);
        times = windows.times();
        loops.clear();
        crossings.clear();
        List.copyOf(awkward).forEach(this::resolve);
        times = windows.times();
    }

    private long[][] rows() {
        return IntStream.range(0, estimates.size())
                .mapToObj(i -> Arrays.copyOfRange(times, firstEvent[i], firstEvent[i + 1]))
                .toArray(long[][]::new);
    }

    /** Checked with one track at every station, so that a follower that catches up in a station shows as a clash too. */
    private List<Clash> clashes() {
        List<Clash> clashes = new ArrayList<>();
        for (Finding finding : Checker.check(Timetable.wished(draft.withHalts(rows())))) {
            List<Journey> both = finding.journeys();
            if (both.size() == 2) {
                Estimate one = estimates.get(both.get(0).index());
                Estimate other = estimates.get(both.get(1).index());
                int[] calls = finding.stations().stream()
                        .mapToInt(station -> both.get(0).callAt(draft.station(station)))
                        .sorted()
                        .toArray();
                int section = one.section(calls.length == 1 ? calls[0] - 1 : calls[0]);
                if (calls.length > 1
                        || (other.callBefore(section) >= 0 && other.entersFrom(section) == one.entersFrom(section))) {
                    clashes.add(new Clash(both.get(0).index(), both.get(1).index(), section, calls.length == 1));
                }
            }
        }
        return clashes;
    }

    /** Resolves the clashes on the line, or else those in stations. Trains with the least slack go first, so that the rest can reuse their loops. */
    private boolean resolve(Set<Clash> tried) {
        List<Clash> open =
                clashes().stream().filter(clash -> !tried.contains(clash)).toList();
        boolean onTheLine = open.stream().anyMatch(clash -> !clash.inStation());
        open.stream()
                .filter(clash -> clash.inStation() != onTheLine && tried.add(clash))
                .sorted(Comparator.comparingLong(
                        clash -> room(clash.one(), clash.section()) + room(clash.other(), clash.section())))
                .toList()
                .forEach(this::resolve);
        return !open.isEmpty();
    }

    private void resolve(Clash clash) {
        if (clash.inStation()) {
            int first = times[entry(clash.one(), clash.section())] <= times[entry(clash.other(), clash.section())]
                    ? clash.one()
                    : clash.other();
            int leaves = entry(first, clash.section()) + 2;
            int arrives = entry(clash.one() + clash.other() - first, clash.section()) + 1;
            if (times[leaves] <= times[arrives + 1]) {
                windows.require(List.of(new Demand(leaves, arrives, 0)));
            }
        } else if (!areOpposed(clash)) {
            follow(clash);
        } else if (!draft.doubleTrack[clash.section()] && !meet(clash)) {
            crossings.add(crossing(clash));
            if (canMeetAlone(clash)) {
                awkward.add(clash);
            }
        }
    }

    private boolean areOpposed(Clash clash) {
        return estimates.get(clash.one()).entersFrom(clash.section())
                != estimates.get(clash.other()).entersFrom(clash.section());
    }

    private void follow(Clash clash) {
        int one = entry(clash.one(), clash.section());
        int other = entry(clash.other(), clash.section());
        // A second apart if they can be, which spares the dispatcher a tie.
        for (long gap = 1; gap >= 0; gap--) {
            List<List<Demand>> orders = new ArrayList<>(List.of(
                    List.of(new Demand(one, other, gap), new Demand(one + 1, other + 1, gap)),
                    List.of(new Demand(other, one, gap), new Demand(other + 1, one + 1, gap))));
            orders.sort(Comparator.comparingLong(this::change));
            if (orders.stream().anyMatch(windows::require)) {
                return;
            }
        }
        if (awkward.add(clash)) {
            estimates.get(clash.one()).allowAnySpeed();
            estimates.get(clash.other()).allowAnySpeed();
        }
    }

    private boolean meet(Clash clash) {
        List<Meeting> meetings = meetings(clash);
        meetings.sort(Comparator.comparingLong(meeting -> change(meeting.demands())
                + (meeting.station() < 0 || loops.contains(meeting.station()) ? 0 : NEW_LOOP)));
        for (Meeting meeting : meetings) {
            if (windows.require(meeting.demands())) {
                loops.add(meeting.station());
                return true;
            }
        }
        return false;
    }

    private boolean canMeetAlone(Clash clash) {
        return meetings(clash).stream().anyMatch(meeting -> unconstrained.allows(meeting.demands()));
    }

    private Crossing crossing(Clash clash) {
        int one = entry(clash.one(), clash.section());
        int other = entry(clash.other(), clash.section());
        return new Crossing(
                estimates.get(clash.one()),
                estimates.get(clash.other()),
                clash.section(),
                Math.max(times[one], times[other]),
                meetings(clash).stream()
                        .mapToLong(meeting -> change(meeting.demands()))
                        .min()
                        .orElse(0));
    }

    /** The places where two trains could meet on the stretch that they share. */
    private List<Meeting> meetings(Clash clash) {
        Estimate one = estimates.get(clash.one());
        Estimate other = estimates.get(clash.other());
        int first = one.callBefore(clash.section());
        int end = first;
        while (first > 0 && other.callBefore(one.section(first - 1)) >= 0) {
            first--;
        }
        while (end < one.lastCall() && other.callBefore(one.section(end)) >= 0) {
            end++;
        }
        int[] single = IntStream.range(first, end)
                .map(one::section)
                .filter(section -> !draft.doubleTrack[section])
                .toArray();
        List<Meeting> meetings = new ArrayList<>();
        // One train is first on the single track before the meet, and the other on that after it.
        for (int after = 0; after <= single.length; after++) {
            List<Demand> demands = new ArrayList<>();
            if (after > 0) {
                demands.add(new Demand(
                        entry(clash.one(), single[after - 1]) + 1, entry(clash.other(), single[after - 1]), 0));
            }
            if (after < single.length) {
                demands.add(new Demand(entry(clash.other(), single[after]) + 1, entry(clash.one(), single[after]), 0));
            }
            boolean needsLoop =
                    demands.size() == 2 && one.callBefore(single[after - 1]) + 1 == one.callBefore(single[after]);
            meetings.add(new Meeting(needsLoop ? one.entersFrom(single[after]) : -1, demands));
        }
        return meetings;
    }

    private long change(List<Demand> demands) {
        return demands.stream()
                .mapToLong(demand -> Math.max(0, times[demand.from()] + demand.gap() - times[demand.to()]))
                .sum();
    }

    private long room(int trip, int section) {
        return windows.width(entry(trip, section)) + windows.width(entry(trip, section) + 1);
    }

    private int entry(int trip, int section) {
        return firstEvent[trip] + 2 * estimates.get(trip).callBefore(section);
    }
}
