package org.meetpass.reports.internal.sheets;

import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.meetpass.internal.TimeScale;
import org.meetpass.internal.Words;
import org.meetpass.plan.ClosedTrack;
import org.meetpass.plan.Event;
import org.meetpass.plan.Plan;

/** The sentences under a sheet that say what is closed, blocked or slow. */
record ClosureNotes(Plan plan) {
    /** For some sections and stations, by their numbers. */
    Stream<String> of(IntPredicate sections, IntPredicate stations) {
        TimeScale scale = TimeScale.onStep(plan.settings().step());
        return Stream.concat(
                plan.closedTracks().stream()
                        .filter(closed -> (closed.isSection() ? sections : stations).test(closed.site()))
                        .sorted(Comparator.comparingLong(ClosedTrack::start))
                        .map(closed ->
                                "Closed " + scale.period(closed.start(), closed.end()) + ": " + what(closed) + "."),
                plan.restrictions().stream()
                        .filter(one -> one.kind() != Event.Kind.FAILED && sections.test(one.site()))
                        .map(one -> (one.kind() == Event.Kind.SLOW ? "Speed limit " : "Blocked ")
                                + scale.period(one.start(), one.end()) + ": " + line(one.site()) + "."));
    }

    private String what(ClosedTrack closed) {
        if (closed.isSection()) {
            return line(closed.site());
        }
        return (closed.track() > 0
                        ? "track " + plan.tracksAt(closed.site()).get(closed.track() - 1)
                        : "all but " + Words.count(closed.tracks(), "track"))
                + " at " + name(closed.site());
    }

    private String line(int section) {
        return "the line from " + name(section) + " to " + name(section + 1);
    }

    private String name(int row) {
        return plan.stations().get(row).name();
    }
}
