package org.meetpass.formats.internal.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.meetpass.check.Checker;
import org.meetpass.formats.internal.published.TimeWindows.Demand;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;

/**
 * Moves estimated times, never published ones, until trains meet and overtake in stations. Where two opposing trains
 * cannot, their section must be double track.
 */
final class TimeFitter {
    private static final int MOST_ROUNDS = 60;
    private static final int MOST_RESTARTS = 10;
    /** A meet at a station that has had none yet counts as this many seconds of change. */
    private static final long NEW_LOOP = 120;

    private record Clash(int one, int other, int section) {}

    private record Meeting(int station, List<Demand> demands) {}

    private final List<Estimate> estimates;
    private final boolean[] doubleTrack;
    private final int[] firstEvent;
    private final Set<Integer> loops = new HashSet<>();
    /** Followers that could not be put in order, and so go first next time. */
    private final Set<Clash> awkward = new LinkedHashSet<>();

    private TimeWindows windows;
    private long[] times;

    /** Sets more of {@code doubleTrack} where it must. */
    TimeFitter(List<Estimate> estimates, boolean[] doubleTrack) {
        this.estimates = estimates;
        this.doubleTrack = doubleTrack;
        firstEvent = new int[estimates.size() + 1];
        for (int i = 0; i < estimates.size(); i++) {
            firstEvent[i + 1] = firstEvent[i] + estimates.get(i).guess.length;
        }
        windows = new TimeWindows(estimates);
        times = windows.times();
    }

    /** Each trip's times. {@code planFor} makes a plan with unlimited stations whose wishes are some times. */
    long[][] fit(Function<long[][], Plan> planFor) {
        int restarts = 0;
        while (true) {
            boolean[] before = doubleTrack.clone();
            int awkwardBefore = awkward.size();
            Set<Clash> tried = new HashSet<>(awkward);
            for (int round = 0; round < MOST_ROUNDS && resolve(planFor.apply(rows()), tried); round++) {
                times = windows.times();
            }
            if (Arrays.equals(before, doubleTrack)
                    && (awkward.size() == awkwardBefore || restarts++ >= MOST_RESTARTS)) {
                return rows();
            }
            startAgain();
        }
    }

    /** New double track may have made earlier changes needless. */
    private void startAgain() {
        windows = new TimeWindows(estimates);
        times = windows.times();
        loops.clear();
        List.copyOf(awkward).forEach(this::follow);
        times = windows.times();
    }

    private long[][] rows() {
        return IntStream.range(0, estimates.size())
                .mapToObj(i -> Arrays.copyOfRange(times, firstEvent[i], firstEvent[i + 1]))
                .toArray(long[][]::new);
    }

    /** Those with the least room go first, so that the rest can use the loops and double track that they prove. */
    private boolean resolve(Plan plan, Set<Clash> tried) {
        List<Clash> clashes = Checker.check(Timetable.wished(plan)).stream()
                .map(finding -> new Clash(
                        finding.journeys().get(0).index(),
                        finding.journeys().get(1).index(),
                        plan.stations().indexOf(finding.stations().get(0))))
                .filter(tried::add)
                .sorted(Comparator.comparingLong(
                        clash -> room(clash.one(), clash.section()) + room(clash.other(), clash.section())))
                .toList();
        for (Clash clash : clashes) {
            if (estimates.get(clash.one()).direction == estimates.get(clash.other()).direction) {
                follow(clash);
            } else if (!doubleTrack[clash.section()] && !meet(clash)) {
                doubleTrack[clash.section()] = true;
            }
        }
        return !clashes.isEmpty();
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
        int down = estimates.get(clash.one()).direction > 0 ? clash.one() : clash.other();
        int up = clash.one() + clash.other() - down;
        int low = Math.max(
                estimates.get(down).trip.origin(), estimates.get(up).trip.terminal());
        int high = Math.min(
                estimates.get(down).trip.terminal(), estimates.get(up).trip.origin());
        int[] single = IntStream.range(low, high)
                .filter(section -> !doubleTrack[section])
                .toArray();
        List<Meeting> meetings = new ArrayList<>();
        // The down train is first on the single track before the meet, and the up train on that after it.
        for (int after = 0; after <= single.length; after++) {
            List<Demand> demands = new ArrayList<>();
            if (after > 0) {
                demands.add(new Demand(entry(down, single[after - 1]) + 1, entry(up, single[after - 1]), 0));
            }
            if (after < single.length) {
                demands.add(new Demand(entry(up, single[after]) + 1, entry(down, single[after]), 0));
            }
            boolean needsLoop = demands.size() == 2 && single[after - 1] + 1 == single[after];
            meetings.add(new Meeting(needsLoop ? single[after] : -1, demands));
        }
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
