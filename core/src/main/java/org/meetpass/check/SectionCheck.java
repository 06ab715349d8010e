package org.meetpass.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Settings;
import org.meetpass.plan.Timetable;

/** S2 and S3 on one section. */
final class SectionCheck {
    private record Passage(Journey journey, int direction, long enter, long leave) {}

    private final Timetable timetable;
    private final Settings settings;
    private final int section;
    private final Findings findings;

    SectionCheck(Timetable timetable, int section, Findings findings) {
        this.timetable = timetable;
        this.settings = timetable.plan().settings();
        this.section = section;
        this.findings = findings;
    }

    /** Takes the calls from which trains enter the section. */
    void check(List<Call> calls) {
        List<Passage> passages = new ArrayList<>();
        for (Call call : calls) {
            Journey journey = call.journey();
            passages.add(new Passage(
                    journey,
                    journey.directionAfter(call.number()),
                    timetable.departure(journey, call.number()),
                    timetable.arrival(journey, call.number() + 1)));
        }
        passages.sort(Comparator.comparingLong(Passage::enter).thenComparingLong(Passage::leave));
        boolean single = timetable.plan().stations().get(section).lineTracks() == 1;
        // Earlier trains, last to leave first: the search for breaches can stop at the first that is long gone.
        Comparator<Passage> lastOutFirst = Comparator.comparingLong(Passage::leave)
                .reversed()
                .thenComparingInt(passage -> passage.journey().index());
        Set<Passage> down = new TreeSet<>(lastOutFirst);
        Set<Passage> up = new TreeSet<>(lastOutFirst);
        Map<Integer, Passage> lastIn = new HashMap<>();
        for (Passage passage : passages) {
            if (findings.isFull()) {
                return;
            }
            int direction = passage.direction();
            if (single) {
                checkOpposing(direction > 0 ? up : down, passage);
            }
            checkFollowing(direction > 0 ? down : up, lastIn.put(direction, passage), passage);
            (direction > 0 ? down : up).add(passage);
        }
    }

    private void checkOpposing(Set<Passage> earlier, Passage second) {
        for (Passage first : earlier) {
            long gap = second.enter() - first.leave();
            if (gap >= settings.clearance()) {
                return;
            }
            report(
                    Finding.Rule.S2,
                    first,
                    second,
                    second.enter(),
                    gap < 0
                            ? "enters single track while " + first.journey() + " is on it the other way, until "
                                    + Words.clock(first.leave())
                            : "enters " + tooSoon(gap, first, "left the other way", "clearance", settings.clearance()));
        }
    }

    private void checkFollowing(Set<Passage> earlier, @Nullable Passage previous, Passage second) {
        boolean block = settings.following() == Settings.Following.BLOCK;
        long headway = settings.headway();
        boolean tooClose = !block && previous != null && second.enter() - previous.enter() < headway;
        if (previous != null && tooClose) {
            report(
                    Finding.Rule.S3,
                    previous,
                    second,
                    second.enter(),
                    "enters " + tooSoon(second.enter() - previous.enter(), previous, "entered", "headway", headway));
        }
        for (Passage first : earlier) {
            long time = block ? second.enter() : second.leave();
            long gap = time - first.leave();
            if (gap >= headway) {
                return;
            }
            if (gap < 0) {
                report(
                        Finding.Rule.S3,
                        first,
                        second,
                        time,
                        block
                                ? "enters the block while " + first.journey() + " is in it, until "
                                        + Words.clock(first.leave())
                                : "overtakes " + first.journey() + " on the section");
            } else if (!(tooClose && first.equals(previous))) {
                report(
                        Finding.Rule.S3,
                        first,
                        second,
                        time,
                        (block ? "enters " : "leaves ") + tooSoon(gap, first, "left", "headway", headway));
            }
        }
    }

    private static String tooSoon(long gap, Passage first, String did, String rule, long least) {
        return Words.duration(gap) + " after " + first.journey() + " " + did + "; the " + rule + " is "
                + Words.duration(least);
    }

    private void report(Finding.Rule rule, Passage first, Passage second, long time, String what) {
        findings.onSection(
                rule, List.of(first.journey(), second.journey()), section, time, second.journey() + " " + what);
    }
}
