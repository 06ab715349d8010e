package org.meetpass.track.internal.solving;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.meetpass.track.internal.TrackModel;

/** Puts trains of a safe timetable back to the times that they had in another, so that only what must move moves. */
public final class TimeRestorer {
    private final TrackModel model;
    private final ConflictFinder finder;
    private final long[] times;
    private final long[] old;
    /** The trains that have moved, and could keep their old times with the railway to themselves. */
    private final BitSet moved = new BitSet();

    /** It changes {@code times}. Only the {@code eligible} trains go back. */
    public TimeRestorer(TrackModel model, long[] times, long[] old, IntPredicate eligible) {
        this.model = model;
        this.times = times;
        this.old = old;
        finder = new ConflictFinder(model);
        for (int train = 0; train < model.trains(); train++) {
            int first = model.firstEvent(train);
            int end = model.lastEvent(train) + 1;
            moved.set(
                    train,
                    eligible.test(train)
                            && !Arrays.equals(times, first, end, old, first, end)
                            && model.keepsAllItsTimes(train, old));
        }
    }

    /** Restores all trains but those that would then clash, and those that would clash with them in turn. */
    public void allThatFit() {
        for (BitSet back = (BitSet) moved.clone(); !back.isEmpty(); ) {
            long[] trial = with(back);
            BitSet clashing = finder.clashing(trial);
            if (!clashing.intersects(back)) {
                System.arraycopy(trial, 0, times, 0, times.length);
                return;
            }
            back.andNot(clashing);
        }
    }

    /** Restores each train together with those that must go back with it, wherever that costs no more. */
    public void whereNoDearer(BooleanSupplier outOfTime) {
        for (int train = moved.nextSetBit(0);
                train >= 0 && !outOfTime.getAsBoolean();
                train = moved.nextSetBit(train + 1)) {
            BitSet back = new BitSet();
            BitSet more = new BitSet();
            more.set(train);
            long[] trial = times;
            boolean clear = false;
            while (!more.isEmpty()) {
                back.or(more);
                trial = with(back);
                more = finder.clashing(trial);
                clear = more.isEmpty();
                more.and(moved);
                more.andNot(back);
            }
            if (clear && model.cost(trial) <= model.cost(times)) {
                System.arraycopy(trial, 0, times, 0, times.length);
                moved.andNot(back);
            }
        }
    }

    private long[] with(BitSet back) {
        long[] trial = times.clone();
        back.stream()
                .forEach(train -> System.arraycopy(
                        old,
                        model.firstEvent(train),
                        trial,
                        model.firstEvent(train),
                        model.lastEvent(train) + 1 - model.firstEvent(train)));
        IntStream.of(model.slotsOf(back.stream().toArray())).forEach(slot -> trial[slot] = old[slot]);
        return trial;
    }
}
