package org.meetpass.track.internal.solving;

import static java.util.Objects.requireNonNull;
import static org.meetpass.track.internal.TrackModel.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meetpass.internal.IntList;
import org.meetpass.track.internal.Arcs;
import org.meetpass.track.internal.TrackModel;

/** The earliest time of every event under a growing set of arcs, kept up as arcs come and are taken back. */
public final class EarliestTimes {
    /** A state to go back to. */
    public record Mark(int arcs, int changes, long cost) {}

    public final long[] time;
    /** The places whose claims have moved since someone last cleared this. */
    public final BitSet moved = new BitSet();

    /** The same for the trains whose least times vary, through allowances, incidents or slow tracks. */
    public final BitSet movedTrains = new BitSet();

    /** The trains whose cost has risen since someone last cleared this, some of them more than once. */
    public final IntList delayed = new IntList();

    private static final int SLOT = -2;

    private final TrackModel model;
    /** For each event, the train that it ends, or NONE; for a choice, SLOT. */
    private final int[] ends;

    /** The events that cannot move. */
    private final boolean[] frozen;

    private final BitSet withAllowances = new BitSet();
    private final boolean anyAllowances;
    private final long[] wished;
    /** The places whose order an event bears on are listed from its entry here to the next. */
    private final int[] firstConcern;

    private final int[] concerns;
    private final int[] firstArc;
    private final int[] queue;
    private final boolean[] queued;
    private int queueStart;
    private int queueSize;
    private int arcs;
    private int[] arcFrom = new int[64];
    private int[] arcTo = new int[64];
    private int[] nextArc = new int[64];
    private long[] arcGap = new long[64];
    private int changes;
    private int[] changedEvent = new int[64];
    private long[] oldTime = new long[64];
    private long cost;
    private long work;
    private boolean trying;
    private @Nullable Causes causes;
    /** Whether a fixed event would have had to move. */
    private boolean strained;

    public EarliestTimes(TrackModel model) {
        this.model = model;
        time = new long[model.slots()];
        for (int train = 0; train < model.trains(); train++) {
            withAllowances.set(train, model.hasVaryingTimes(train));
        }
        frozen = new boolean[model.slots()];
        for (int event = 0; event < frozen.length; event++) {
            frozen[event] = model.choices.isSlot(event)
                    ? model.choices.isMade(event)
                    : model.isFixed(event) || model.isPinned(event);
        }
        ends = new int[model.slots()];
        Arrays.setAll(
                ends,
                event -> model.choices.isSlot(event)
                        ? SLOT
                        : event == model.lastEvent(model.trainOf(event)) ? model.trainOf(event) : NONE);
        anyAllowances = !withAllowances.isEmpty();
        wished = model.wishedTimes();
        firstConcern = new int[model.slots() + 1];
        IntList places = new IntList();
        for (int event = 0; event < model.slots(); event++) {
            model.listPlacesConcerned(event, places);
            firstConcern[event + 1] = places.size();
        }
        concerns = places.toArray();
        firstArc = new int[model.slots()];
        queue = new int[model.slots()];
        queued = new boolean[model.slots()];
    }

    /** How many events have been moved, as a measure of effort that is the same on every computer. */
    public long work() {
        return work;
    }

    /** While this is on, moves are not noted; all of them must be undone before it is switched off. */
    public void setTrying(boolean on) {
        trying = on;
    }

    public long cost() {
        return cost;
    }

    /** The earliest times under a model's ties alone. */
    public static EarliestTimes ofTies(TrackModel model) {
        EarliestTimes earliest = new EarliestTimes(model);
        earliest.reset(arcs -> {}, IntStream.range(0, model.events()).toArray());
        return earliest;
    }

    /** The wished times, with no tie yet. It notes what makes each event late, in place of which places have moved. */
    static EarliestTimes withCauses(TrackModel model) {
        EarliestTimes earliest = new EarliestTimes(model);
        earliest.causes = new Causes(model.slots());
        System.arraycopy(earliest.wished, 0, earliest.time, 0, earliest.time.length);
        Arrays.fill(earliest.firstArc, NONE);
        return earliest;
    }

    boolean isFrozen(int event) {
        return frozen[event];
    }

    /** Keeps a train's events at the times that they have now, or lets those that are no facts move again. */
    public void setFrozen(int train, boolean on) {
        for (int event = model.firstEvent(train); event <= model.lastEvent(train); event++) {
            frozen[event] = on || model.isPinned(event);
        }
    }

    /** The same for a choice. */
    void setOptionFrozen(int slot, boolean on) {
        frozen[slot] = on || model.choices.isMade(slot);
    }

    /** Starts again from the ties and these arcs, which have no positive circle. Speed depends on {@code order}. */
    public void reset(Consumer<Arcs> given, int[] order) {
        System.arraycopy(wished, 0, time, 0, time.length);
        Arrays.fill(firstArc, NONE);
        arcs = 0;
        cost = model.cost(time);
        model.ties().forEach(tie -> link(tie.from(), tie.to(), tie.gap()));
        given.accept(this::link);
        for (int event : order) {
            enqueue(event);
        }
        spread(NONE, Long.MAX_VALUE);
        changes = 0;
        moved.set(0, model.places().size());
        movedTrains.or(withAllowances);
    }

    /** Adds an arc. If it closes a positive circle, moves a fixed event, or the cost reaches the cutoff, gives false and must be undone. */
    public boolean require(int from, int to, long gap, long cutoff) {
        if (from == model.planEnd()) {
            return false;
        }
        link(from, to, gap);
        if (causes != null) {
            causes.beginArc();
        }
        raise(to, time[from] + gap, arcs - 1);
        return spread(from, cutoff);
    }

    /** Gives each event that has moved since a mark, some more than once. */
    void forEachMoved(Mark since, IntConsumer action) {
        for (int change = since.changes(); change < changes; change++) {
            action.accept(changedEvent[change]);
        }
    }

    /** Gives the arcs, numbered as they came, that have made an event so late; with NONE, those that the last one failed on. */
    void forEachCause(int event, Causes.Step action) {
        requireNonNull(causes).trace(event, arcFrom, arcs - 1, action);
    }

    /** The event that the last arc has pushed though it cannot move; or NONE. */
    int strained() {
        return requireNonNull(causes).strained;
    }

    public Mark mark() {
        return new Mark(arcs, changes, cost);
    }

    public void undo(Mark mark) {
        while (arcs > mark.arcs()) {
            arcs--;
            firstArc[arcFrom[arcs]] = nextArc[arcs];
        }
        while (changes > mark.changes()) {
            changes--;
            time[changedEvent[changes]] = oldTime[changes];
            noteMove(changedEvent[changes]);
            if (causes != null) {
                causes.takeBack(changedEvent[changes]);
            }
        }
        cost = mark.cost();
    }

    private boolean link(int from, int to, long gap) {
        if (arcs == arcTo.length) {
            arcFrom = Arrays.copyOf(arcFrom, 2 * arcs);
            arcTo = Arrays.copyOf(arcTo, 2 * arcs);
            nextArc = Arrays.copyOf(nextArc, 2 * arcs);
            arcGap = Arrays.copyOf(arcGap, 2 * arcs);
        }
        arcFrom[arcs] = from;
        arcTo[arcs] = to;
        arcGap[arcs] = gap;
        nextArc[arcs] = firstArc[from];
        firstArc[from] = arcs++;
        return true;
    }

    private boolean spread(int source, long cutoff) {
        boolean feasible = !strained;
        while (queueSize > 0) {
            int event = queue[queueStart];
            queueStart = queueStart + 1 == queue.length ? 0 : queueStart + 1;
            queueSize--;
            queued[event] = false;
            feasible &= event != source && cost < cutoff && !strained;
            // Along a train, each event moves the next, so those need not queue.
            for (boolean goesOn = feasible; goesOn; event++) {
                for (int arc = firstArc[event]; arc != NONE; arc = nextArc[arc]) {
                    raise(arcTo[arc], time[event] + arcGap[arc], arc);
                }
                goesOn = ends[event] == NONE && move(event + 1, time[event] + model.least(event), Causes.OWN_TRAIN);
                if (goesOn && event + 1 == source) {
                    feasible = false;
                    goesOn = false;
                }
            }
        }
        feasible &= !strained;
        strained = false;
        return feasible && cost < cutoff;
    }

    private void raise(int event, long to, int cause) {
        if (move(event, to, cause)) {
            enqueue(event);
        }
    }

    /** False if it is that late already, or cannot move. */
    private boolean move(int event, long to, int cause) {
        if (to <= time[event]) {
            return false;
        }
        if (causes != null) {
            causes.note(event, cause, frozen[event]);
        }
        if (frozen[event]) {
            strained = true;
            return false;
        }
        if (changes == oldTime.length) {
            changedEvent = Arrays.copyOf(changedEvent, 2 * changes);
            oldTime = Arrays.copyOf(oldTime, 2 * changes);
        }
        changedEvent[changes] = event;
        oldTime[changes++] = time[event];
        work++;
        int train = ends[event];
        if (train >= 0) {
            long extra = model.cost(train, to) - model.cost(train, time[event]);
            cost += extra;
            if (trying && extra > 0) {
                delayed.add(train);
            }
        }
        time[event] = to;
        noteMove(event);
        return true;
    }

    private void noteMove(int event) {
        if (trying || causes != null) {
            return;
        }
        if (anyAllowances && withAllowances.get(model.trainOf(event))) {
            movedTrains.set(model.trainOf(event));
            if (ends[event] == SLOT) {
                model.trainsOf(event).forEach(movedTrains::set);
            }
        }
        for (int i = firstConcern[event]; i < firstConcern[event + 1]; i++) {
            moved.set(concerns[i]);
        }
    }

    private void enqueue(int event) {
        if (!queued[event]) {
            queued[event] = true;
            int end = queueStart + queueSize++;
            queue[end >= queue.length ? end - queue.length : end] = event;
        }
    }
}
