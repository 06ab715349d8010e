package org.meetpass.check;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.meetpass.internal.Words;
import org.meetpass.plan.ClosedTrack;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Settings;
import org.meetpass.plan.Timetable;

/** S2 and S3 on one section or block, and S8 on a section. */
final class SectionCheck {
    record Passage(Journey journey, int direction, long enter, long leave) {}

    private final Timetable timetable;
    private final Settings settings;
    private final int section;
    private final int end;
    private final Findings findings;

    /** Takes the rows at its two ends. */
    SectionCheck(Timetable timetable, int section, int end, Findings findings) {
        this.timetable = timetable;
        this.settings = timetable.plan().settings();
        this.section = section;
        this.end = end;
        this.findings = findings;
    }

    void checkClosures(List<Passage> passages, List<ClosedTrack> closures) {
        for (ClosedTrack closure : closures) {
            for (Passage passage : passages) {
                if (isDuring(closure, passage.enter(), passage.leave())) {
                    findings.onSection(
                            Finding.Rule.S8,
                            List.of(passage.journey()),
                            section,
                            Math.max(passage.enter(), closure.start()),
                            passage.journey() + " is" + onClosedLine(closure));
                }
            }
        }
    }

    static boolean isDuring(ClosedTrack closure, long from, long until) {
        return from < closure.end() && until > closure.start();
    }

    static String onClosedLine(ClosedTrack closure) {
        return " on the line while it is closed, from " + Words.clock(closure.start()) + " until "
                + Words.clock(closure.end());
    }

    void check(List<Passage> passages) {
        // A block of several sections is checked whole for S2, and for S3 under block following. Its sections skip
        // those.
        boolean isBlock = end > section + 1;
        boolean inBlock = !isBlock
                && !(timetable.plan().stations().get(section).isBlockPost()
                        && timetable.plan().stations().get(end).isBlockPost());
        boolean following = settings.following() == Settings.Following.BLOCK ? !inBlock : !isBlock;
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
            if (single && !inBlock) {
                checkOpposing(direction > 0 ? up : down, passage);
            }
            if (following) {
                checkFollowing(direction > 0 ? down : up, lastIn.put(direction, passage), passage);
            }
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
        findings.between(
                rule, List.of(first.journey(), second.journey()), section, end, time, second.journey() + " " + what);
    }
}
