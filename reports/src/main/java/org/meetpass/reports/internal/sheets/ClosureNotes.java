package org.meetpass.reports.internal.sheets;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meetpass.internal.TimeScale;
import org.meetpass.internal.Words;
import org.meetpass.plan.ClosedTrack;
import org.meetpass.plan.Event;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Restriction;
import org.meetpass.plan.Settings;

/** The sentences under a sheet that say what is closed, blocked or slow. */
record ClosureNotes(Plan plan) {
    private record Spell(String state, long start, long end) {}

    private record Hours(long from, long to) {
        boolean overlap(long start, long end) {
            return start < to && end > from;
        }
    }

    private record Note(Spell spell, String place) {}

    /** For some sections and stations, by their numbers. A stretch of line is named whole, if it has one of them. */
    Stream<String> of(IntPredicate sections, IntPredicate stations) {
        return of(sections, stations, new Hours(Long.MIN_VALUE, Long.MAX_VALUE));
    }

    /** For the line that a train runs over, from when it could first leave until it is home. */
    Stream<String> onTheWayOf(Journey journey, long arrival) {
        BitSet sections = new BitSet();
        IntStream.range(0, journey.lastCall()).map(journey::sectionAfter).forEach(sections::set);
        return of(sections::get, station -> false, new Hours(journey.earliestDeparture(0), arrival));
    }

    private Stream<String> of(IntPredicate sections, IntPredicate stations, Hours hours) {
        Map<Spell, BitSet> onTheLine = new LinkedHashMap<>();
        plan.closedTracks().stream()
                .filter(closed -> closed.isSection() && hours.overlap(closed.start(), closed.end()))
                .forEach(closed -> add(onTheLine, spell(closed), closed.site()));
        plan.restrictions().stream()
                .filter(one -> one.kind() != Event.Kind.FAILED && hours.overlap(one.start(), one.end()))
                .forEach(one -> add(
                        onTheLine,
                        new Spell(
                                one.kind() == Event.Kind.SLOW ? "Speed limit " + speed(one) + "," : "Blocked",
                                one.start(),
                                one.end()),
                        one.site()));
        TimeScale scale = TimeScale.onStep(plan.settings().step());
        return Stream.concat(
                        onTheLine.entrySet().stream()
                                .flatMap(all -> stretches(all.getValue(), sections)
                                        .map(stretch -> new Note(all.getKey(), stretch))),
                        plan.closedTracks().stream()
                                .filter(closed -> !closed.isSection() && stations.test(closed.site()))
                                .map(closed -> new Note(spell(closed), tracks(closed))))
                .sorted(Comparator.comparingLong(note -> note.spell().start()))
                .map(note -> note.spell().state() + " "
                        + scale.period(note.spell().start(), note.spell().end()) + ": " + note.place() + ".");
    }

    /** Rounded down, as a driver may run at it. */
    private String speed(Restriction limit) {
        boolean inMiles = plan.settings().unit() == Settings.Unit.MILES;
        BigDecimal speed = inMiles ? Settings.Unit.MILES.of(limit.speed()) : limit.speed();
        return Words.number(speed.setScale(1, RoundingMode.DOWN)) + (inMiles ? " mph" : " km/h");
    }

    private static Spell spell(ClosedTrack closed) {
        return new Spell("Closed", closed.start(), closed.end());
    }

    private static void add(Map<Spell, BitSet> onTheLine, Spell spell, int section) {
        onTheLine.computeIfAbsent(spell, key -> new BitSet()).set(section);
    }

    private Stream<String> stretches(BitSet sections, IntPredicate wanted) {
        return sections.stream()
                .filter(first -> first == 0 || !sections.get(first - 1))
                .filter(first ->
                        IntStream.range(first, sections.nextClearBit(first)).anyMatch(wanted))
                .mapToObj(first -> "the line from " + name(first) + " to " + name(sections.nextClearBit(first)));
    }

    private String tracks(ClosedTrack closed) {
        return (closed.track() > 0
                        ? "track " + plan.tracksAt(closed.site()).get(closed.track() - 1)
                        : "all but " + Words.count(closed.tracks(), "track"))
                + " at " + name(closed.site());
    }

    private String name(int row) {
        return plan.stations().get(row).name();
    }
}
