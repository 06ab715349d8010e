package org.meetpass.track.internal;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Where trains have a choice of route. Each option has claims of its own, and may add to the runs beside it. Immutable.
 *
 * <p>A choice has a <em>slot</em> in every array of times, after the events, which holds the number of its option. Options are
 * numbered quickest first. So a search treats a slot as it does a time: it starts at the least, and arcs only ever raise it.
 */
public final class Choices {
    private static final int NONE = TrackModel.NONE;

    private final int firstSlot;
    private final int planStart;
    // By choice.
    private final long[][] slower;
    private final int[][] events;
    private final int[][] claims;
    private final BitSet made;
    /** The first goes by event, and the next two by claim. All are empty if there is no choice at all. */
    private final int[] slotAt;

    private final int[] slotOf;
    private final int[] optionOf;

    Choices(ModelBuilder built) {
        firstSlot = built.planEnd() + 1;
        planStart = built.planStart();
        slower = built.options.toArray(long[][]::new);
        made = new BitSet();
        built.optionTaken.keySet().forEach(slot -> made.set(slot - firstSlot));
        slotAt = new int[slower.length == 0 ? 0 : firstSlot];
        slotOf = new int[slower.length == 0 ? 0 : built.claims];
        optionOf = new int[slotOf.length];
        Arrays.fill(slotAt, NONE);
        Arrays.fill(slotOf, NONE);
        events = new int[slower.length][0];
        claims = new int[slower.length][0];
        for (int i = 0; i < built.choiceEvents.size(); i += 2) {
            slotAt[built.choiceEvents.get(i)] = built.choiceEvents.get(i + 1);
            append(events, built.choiceEvents.get(i + 1) - firstSlot, built.choiceEvents.get(i));
        }
        for (int i = 0; i < built.conditions.size(); i += 3) {
            int claim = built.conditions.get(i);
            slotOf[claim] = built.conditions.get(i + 1);
            optionOf[claim] = built.conditions.get(i + 2);
            append(claims, slotOf[claim] - firstSlot, claim);
        }
    }

    public int count() {
        return slower.length;
    }

    public boolean isSlot(int index) {
        return index >= firstSlot;
    }

    public int options(int slot) {
        return slower[slot - firstSlot].length;
    }

    /** What an option adds to a run, beyond the first. */
    public long slower(int slot, long option) {
        return slower[slot - firstSlot][(int) option];
    }

    /** Whether a choice must keep its option, as one of its trains cannot move. */
    public boolean isMade(int slot) {
        return made.get(slot - firstSlot);
    }

    /** The arrival at the place of a choice, and the departures of trains that start there. Not to be changed. */
    public int[] events(int slot) {
        return events[slot - firstSlot];
    }

    /** The claims of all its options. Not to be changed. */
    public int[] claims(int slot) {
        return claims[slot - firstSlot];
    }

    /** The choice that has an event among its {@link #events}; or NONE. */
    public int slotAt(int event) {
        return event < slotAt.length ? slotAt[event] : NONE;
    }

    /** The choice that a claim hangs on; or NONE if it is always made. */
    public int slotOf(int claim) {
        return claim < slotOf.length ? slotOf[claim] : NONE;
    }

    public int optionOf(int claim) {
        return optionOf[claim];
    }

    /** Whether a claim is made under the options that these times have. */
    public boolean isChosen(int claim, long[] times) {
        return slotOf(claim) == NONE || times[slotOf[claim]] == optionOf[claim];
    }

    /** What the options at both its ends add to the run after a departure. */
    public long slowerFor(int departure, long[] times) {
        return slotAt.length == 0 ? 0 : slowerAt(departure, times) + slowerAt(departure + 1, times);
    }

    public long slowerAt(int event, long[] times) {
        return slotAt(event) == NONE ? 0 : slower(slotAt[event], times[slotAt[event]]);
    }

    /** Demands an option or a later one. */
    public boolean atLeast(int slot, long option, Arcs arcs) {
        return option < options(slot) && arcs.accept(planStart, slot, TrackModel.FOR_EVER + option);
    }

    /** Demands an option or an earlier one. */
    public boolean atMost(int slot, long option, Arcs arcs) {
        return option >= 0 && arcs.accept(slot, planStart, -TrackModel.FOR_EVER - option);
    }

    long[] slowerByOption(int slot) {
        return slower[slot - firstSlot];
    }

    private static void append(int[][] lists, int list, int item) {
        lists[list] = Arrays.copyOf(lists[list], lists[list].length + 1);
        lists[list][lists[list].length - 1] = item;
    }
}
