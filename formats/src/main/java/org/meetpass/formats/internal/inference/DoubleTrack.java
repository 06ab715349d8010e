package org.meetpass.formats.internal.inference;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meetpass.internal.Midnight;

/** Weighs the crossings between stations. Double track needs more than a slip of a minute or two, and comes in runs. */
final class DoubleTrack {
    /** Overlaps that add up to no more than this may be rounding, or a slip. */
    private static final long SLIP = 120;
    /** Against a source that says the line is single, so many trains must overlap by more than a slip. */
    private static final int AGAINST_THE_SOURCE = 3;
    /** Trains on a regular timetable always cross in the same few places. Stretches this near, in seconds of running, are one. */
    private static final double LONGEST_GAP = 20 * 60;
    /** A slight overlap this near to double track is more of it. */
    private static final double NEAR = 5 * 60;
    /** A section that takes this long has room for a loop of its own, which {@link #ALWAYS} crossings at one spot suggest. */
    private static final double ROOM_FOR_A_LOOP = 3.5 * 60;

    private static final int ALWAYS = 6;

    private final Layout layout;
    private final RunningTimes running;
    private final boolean[] isDouble;
    /** The crossings that count, by section. */
    private final NavigableMap<Integer, List<Crossing>> evidence = new TreeMap<>();

    DoubleTrack(Layout layout, RunningTimes running, boolean[] isDouble) {
        this.layout = layout;
        this.running = running;
        this.isDouble = isDouble;
    }

    /** Doubles the sections that these crossings prove, and says whether there were any. */
    boolean weigh(List<Crossing> crossings) {
        // The same two trains cross again a day later, which is no more evidence.
        Set<List<Long>> seen = new HashSet<>();
        NavigableMap<Integer, List<Crossing>> bySection = crossings.stream()
                .filter(Crossing::isExact)
                .filter(crossing -> seen.add(List.of(
                        (long) crossing.section(), Math.floorMod(crossing.time(), Midnight.DAY), crossing.overlap())))
                .collect(Collectors.groupingBy(Crossing::section, TreeMap::new, Collectors.toList()));
        bySection
                .entrySet()
                .removeIf(entry -> isSaidSingle(entry.getKey())
                        && entry.getValue().stream()
                                        .filter(crossing -> crossing.overlap() > SLIP)
                                        .count()
                                < AGAINST_THE_SOURCE);
        boolean any = false;
        for (Integer first = bySection.ceilingKey(0); first != null; ) {
            int end = first;
            while (bySection.containsKey(end)) {
                end++;
            }
            Map<Integer, List<Crossing>> stretch = bySection.subMap(first, end);
            long overlap = stretch.values().stream()
                    .flatMap(List::stream)
                    .mapToLong(crossing -> Math.max(60, crossing.overlap()))
                    .sum();
            if (overlap > SLIP) {
                evidence.putAll(stretch);
                Arrays.fill(isDouble, first, end, true);
                any = true;
            }
            first = bySection.ceilingKey(end);
        }
        for (int section : bySection.keySet()) {
            if (!isDouble[section]
                    && (areJoined(evidence.lowerKey(section), section, NEAR)
                            || areJoined(section, evidence.higherKey(section), NEAR))) {
                evidence.put(section, bySection.get(section));
                isDouble[section] = true;
                any = true;
            }
        }
        fillGaps();
        return any;
    }

    /** The crossings that prove the sections from one to before another, the clearest first. */
    List<Crossing> evidence(int first, int end) {
        return evidence.subMap(first, end).values().stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingLong(crossing -> -crossing.overlap()))
                .toList();
    }

    /** Whether a section may be just a loop between two stations, and so says nothing of those beside it. */
    boolean mayBeALoop(int section) {
        LongSummaryStatistics overlaps = evidence.getOrDefault(section, List.of()).stream()
                .mapToLong(Crossing::overlap)
                .summaryStatistics();
        return overlaps.getCount() >= ALWAYS
                && overlaps.getMax() - overlaps.getMin() <= 60
                && running.usual(section) >= ROOM_FOR_A_LOOP
                && !evidence.containsKey(section - 1)
                && !evidence.containsKey(section + 1);
    }

    /** Whether a section takes so long that the source may simply not list the loops on it. */
    boolean mayHideALoop(int section) {
        return running.usual(section) >= LONGEST_GAP;
    }

    private void fillGaps() {
        for (int section : evidence.keySet()) {
            Integer next = evidence.higherKey(section);
            if (next != null && areJoined(section, next, LONGEST_GAP)) {
                Arrays.fill(isDouble, section + 1, next, true);
            }
        }
    }

    private boolean areJoined(@Nullable Integer first, @Nullable Integer second, double longestGap) {
        return first != null
                && second != null
                && !mayBeALoop(first)
                && !mayBeALoop(second)
                && IntStream.range(first + 1, second)
                        .allMatch(between -> layout.isSection(between) && !isSaidSingle(between))
                && IntStream.range(first + 1, second)
                                .mapToDouble(running::usual)
                                .sum()
                        <= longestGap;
    }

    private boolean isSaidSingle(int section) {
        return layout.rows.get(section).lineTracks() == 1;
    }
}
