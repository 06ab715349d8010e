package org.meetpass.track.internal.solving;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.meetpass.track.internal.Arcs;
import org.meetpass.track.internal.Interference;
import org.meetpass.track.internal.TrackModel;

/**
 * The ways out of a conflict, each a few arcs. A conflict is some claims of which two must be ordered, or one not be chosen; or it is a single
 * event, which an incident bars or after which a train runs too fast.
 */
public final class Conflicts {
    private static final int PASS_BEFORE = 0;
    private static final int PASS_AFTER = 1;
    private static final int COME_LATER = 2;
    private static final int COME_SOONER = 3;
    private static final int TAKE_LONGER = 4;
    private static final int QUICKER_START = 5;
    private static final int QUICKER_END = 6;

    private Conflicts() {}

    public static boolean isRun(int[] conflict) {
        return conflict.length == 1;
    }

    public static void findRuns(TrackModel model, int train, long[] times, List<int[]> conflicts) {
        for (int event = model.firstEvent(train);
                event <= model.lastEvent(train);
                event += model.hasIncidents() ? 1 : 2) {
            if (breaksItsRun(model, event, times)) {
                conflicts.add(new int[] {event});
            }
        }
    }

    static boolean breaksItsRun(TrackModel model, int event, long[] times) {
        return model.hasVaryingTimes(model.trainOf(event))
                && (model.opensAt(event, times[event]) > times[event]
                        || (TrackModel.isDeparture(event)
                                && times[event + 1] < times[event] + model.run(event, times)));
    }

    /** Whether all claims of a conflict have been taken, and not just by the plan's start and its closures. */
    static boolean hasBegun(TrackModel model, int[] conflict, IntPredicate hasCome) {
        return IntStream.of(conflict).map(model::from).allMatch(event -> hasCome.test(event) || model.isFixed(event))
                && IntStream.of(conflict).map(model::from).anyMatch(hasCome);
    }

    /** Whether it is between two trains that are still on one piece of line, and can never pass each other. */
    static boolean isHeadOn(TrackModel model, int[] conflict, IntPredicate hasCome) {
        return model.place(conflict[0]).isLine()
                && model.use(conflict[0]).side() == (model.use(conflict[1]).side() ^ 1)
                && IntStream.of(conflict).map(model::to).noneMatch(hasCome);
    }

    /** The ways are numbered from 0 to before this. Some of the numbers are not used. */
    public static int ways(TrackModel model, int[] conflict) {
        boolean choices = model.choices.count() > 0;
        return isRun(conflict)
                ? (choices ? QUICKER_END : TAKE_LONGER) + 1
                : conflict.length * (conflict.length + (choices ? 2 : 0));
    }

    /** Whether a way puts two claims in order. After those come a later option for each claim, and then an earlier one. */
    public static boolean isOrder(int[] conflict, int way) {
        return !isRun(conflict) && way < conflict.length * conflict.length;
    }

    /** Whether any claim of a conflict hangs on a choice. */
    public static boolean hasOptions(TrackModel model, int[] conflict) {
        for (int claim : conflict) {
            if (model.choices.slotOf(claim) != TrackModel.NONE) {
                return true;
            }
        }
        return false;
    }

    private static boolean isLaterOption(int[] conflict, int way) {
        return way / conflict.length == conflict.length;
    }

    /** The claim that goes first in a way. */
    public static int first(int[] conflict, int way) {
        return conflict[way / conflict.length];
    }

    /** The claim that goes second, or that changes its option. */
    public static int second(int[] conflict, int way) {
        return conflict[way % conflict.length];
    }

    /** Gives the arcs of one way out, as these times have the conflict. False if one is refused, or there is no such way. */
    public static boolean take(TrackModel model, int[] conflict, int way, long[] times, Arcs arcs) {
        if (isOrder(conflict, way)) {
            return first(conflict, way) != second(conflict, way)
                    && model.order(first(conflict, way), second(conflict, way), arcs)
                    && keepsItsOption(model, first(conflict, way), arcs)
                    && keepsItsOption(model, second(conflict, way), arcs);
        } else if (!isRun(conflict)) {
            return changeOption(model, second(conflict, way), isLaterOption(conflict, way), arcs);
        }
        int departure = conflict[0];
        if (way == COME_LATER || way == COME_SOONER) {
            return model.hasIncidents() && avoidIncident(model, departure, way == COME_LATER, times, arcs);
        }
        return model.opensAt(departure, times[departure]) == times[departure]
                && switch (way) {
                    case PASS_BEFORE ->
                        model.startingFor(departure, times) > 0 && arcs.accept(departure, departure - 1, 0);
                    case PASS_AFTER ->
                        model.brakingFor(departure, times) > 0 && arcs.accept(departure + 2, departure + 1, 0);
                    case QUICKER_START, QUICKER_END ->
                        takeQuickerOption(model, way == QUICKER_START ? departure : departure + 1, times, arcs);
                    default -> arcs.accept(departure, departure + 1, model.run(departure, times));
                };
    }

    /** Keeps a claim from taking a later option, since another way out covers that case. */
    private static boolean keepsItsOption(TrackModel model, int claim, Arcs arcs) {
        int slot = model.choices.slotOf(claim);
        return slot == TrackModel.NONE || model.choices.atMost(slot, model.choices.optionOf(claim), arcs);
    }

    /** Options only rise, so an earlier one always fails; but that shows what is to blame. */
    private static boolean changeOption(TrackModel model, int claim, boolean later, Arcs arcs) {
        int slot = model.choices.slotOf(claim);
        return slot != TrackModel.NONE
                && (later
                        ? model.takeOption(slot, model.choices.optionOf(claim) + 1, arcs)
                        : model.choices.atMost(slot, model.choices.optionOf(claim) - 1, arcs));
    }

    private static boolean takeQuickerOption(TrackModel model, int event, long[] times, Arcs arcs) {
        int slot = model.choices.slotAt(event);
        return model.choices.slowerAt(event, times) > 0 && model.choices.atMost(slot, times[slot] - 1, arcs);
    }

    /** Moves an event just out of one of the incidents that it meets. Times only rise, so sooner always fails; but that shows what is to blame. */
    private static boolean avoidIncident(TrackModel model, int event, boolean later, long[] times, Arcs arcs) {
        long time = times[event];
        boolean barred = model.opensAt(event, time) > time;
        long run = barred ? 0 : model.run(event, times);
        long from = -TrackModel.FOR_EVER;
        long until = TrackModel.FOR_EVER;
        for (Interference one : model.interferences(event)) {
            if (barred ? one.bars(time) : one.covers(time)) {
                from = Math.max(from, one.start());
                until = Math.min(until, one.end());
            } else if (one.interrupts(time, run)) {
                from = Math.max(from, Math.min(time, one.start() - (run - (one.end() - one.start())) + model.step()));
                until = Math.min(until, one.start());
            }
        }
        return until < TrackModel.FOR_EVER
                && (later
                        ? arcs.accept(model.planStart(), event, TrackModel.FOR_EVER + until)
                        : arcs.accept(event, model.planStart(), model.step() - from - TrackModel.FOR_EVER));
    }

    /** Whether a conflict that was found earlier is still one at these times. */
    public static boolean remains(TrackModel model, int[] conflict, long[] times) {
        if (isRun(conflict)) {
            return breaksItsRun(model, conflict[0], times);
        }
        for (int first : conflict) {
            for (int second : conflict) {
                if (!model.isChosen(first, times) || (first != second && model.isOrdered(first, second, times))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** How long the second train has to wait in a way, which orders ways of equal cost. */
    public static long overlap(TrackModel model, int[] conflict, int way, long[] times) {
        return !isOrder(conflict, way)
                ? -way
                : times[model.to(first(conflict, way))] - times[model.from(second(conflict, way))];
    }

    /** The ways out of a full station overlap, so one that has been tried is ruled out for the rest. */
    public static boolean ruleOut(TrackModel model, int[] conflict, int way, Arcs arcs) {
        if (!isRun(conflict) && isLaterOption(conflict, way)) {
            return keepsItsOption(model, second(conflict, way), arcs);
        } else if (!isOrder(conflict, way) || model.place(conflict[0]).tracks() == 1) {
            return true;
        }
        int first = first(conflict, way);
        int second = second(conflict, way);
        // Within one second, the order may also have failed on a section beside the station.
        long overlap = model.changeOverInASecond(first, second) ? 0 : model.step();
        return arcs.accept(
                model.from(second), model.to(first), overlap - model.use(first).gapTo(model.use(second)));
    }

    /** An event at which a conflict shows. */
    public static int event(TrackModel model, int[] conflict) {
        return isRun(conflict) ? conflict[0] : model.from(conflict[conflict.length - 1]);
    }
}
