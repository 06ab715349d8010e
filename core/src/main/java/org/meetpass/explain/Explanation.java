package org.meetpass.explain;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meetpass.day.internal.Replanner;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import org.meetpass.track.internal.CompiledPlan;

/**
 * Why the trains of a timetable wait. For every journey, its {@link #waits} less its {@link #recovered} time add up to
 * what it {@link #lost}. Not safe for use by several threads.
 */
public final class Explanation {
    private static final int LONGEST_CHAIN = 50;

    private final Timetable timetable;
    private final WaitFinder finder;
    private @Nullable Boolean dispatched;

    private Explanation(Timetable timetable, CompiledPlan compiled, @Nullable Boolean dispatched) {
        this.timetable = timetable;
        this.dispatched = dispatched;
        this.finder = new WaitFinder(compiled, compiled.times(timetable), this::isDispatched);
    }

    /** Dispatches a plan, and explains the result. */
    public static Explanation of(Plan plan) {
        CompiledPlan rules = rulesOf(Replanner.settled(plan));
        Timetable timetable = Replanner.timetable(rules);
        return new Explanation(
                timetable, timetable.plan().equals(rules.plan()) ? rules : rulesOf(timetable.plan()), true);
    }

    /** Explains a timetable, whoever made it. */
    public static Explanation of(Timetable timetable) {
        return new Explanation(timetable, rulesOf(timetable.plan()), null);
    }

    /** Compiled without the facts, so that past waits are explained too. */
    private static CompiledPlan rulesOf(Plan plan) {
        return CompiledPlan.of(plan, journey -> new long[0], false);
    }

    public Timetable timetable() {
        return timetable;
    }

    /** A journey's waits, in time order. */
    public List<Wait> waits(Journey journey) {
        return List.copyOf(finder.waits(own(journey)));
    }

    /** How much later a journey arrives than it would with no delay and the line to itself. */
    public long lost(Journey journey) {
        return timetable.arrival(journey) - undisturbed(own(journey))[2 * journey.lastCall() - 1];
    }

    /**
     * The lost time that a journey makes up again: from its recovery time, or where it would have stood until a
     * departure time anyway.
     */
    public long recovered(Journey any) {
        Journey journey = own(any);
        long[] undisturbed = undisturbed(journey);
        long recovered = 0;
        for (int call = 0; call < journey.lastCall(); call++) {
            long lateIn = call == 0 ? 0 : timetable.arrival(journey, call) - undisturbed[2 * call - 1];
            long departure = timetable.departure(journey, call);
            // Only a timetable that breaks S1 gains by leaving too soon or running too fast.
            long lateOut =
                    Math.min(departure, finder.dueOut(journey, call) - journey.delay(call)) - undisturbed[2 * call];
            recovered += lateIn
                    - lateOut
                    + Math.max(
                            0,
                            departure
                                    + undisturbed[2 * call + 1]
                                    - undisturbed[2 * call]
                                    - Math.min(
                                            timetable.arrival(journey, call + 1),
                                            finder.dueIn(journey, call, undisturbed)));
        }
        return recovered;
    }

    /**
     * What led to a wait: the longest earlier wait that left the other train late, or else this one; then what led to
     * that, and so on. The last is the first cause: a delay, or a clash of two trains that were on time. At most 50 are
     * given.
     */
    public List<Wait> chain(Wait wait) {
        List<Wait> chain = new ArrayList<>();
        for (Wait at = cause(wait); at != null && chain.size() < LONGEST_CHAIN; at = cause(at)) {
            chain.add(at);
        }
        return List.copyOf(chain);
    }

    private @Nullable Wait cause(Wait wait) {
        if (wait.other().isEmpty()) {
            return null;
        }
        Wait ofOther = madeLate(wait.other().get(), wait);
        return ofOther != null ? ofOther : madeLate(wait.journey(), wait);
    }

    /** The longest wait that has left a train late by the time of another wait. */
    private @Nullable Wait madeLate(Journey other, Wait wait) {
        long[] undisturbed = undisturbed(other);
        int lastOnTime = 0;
        for (int call = 0; call < other.lastCall() && timetable.departure(other, call) < wait.to(); call++) {
            lastOnTime = timetable.departure(other, call) <= undisturbed[2 * call] ? call : lastOnTime;
        }
        Wait longest = null;
        for (Wait earlier : finder.waits(other)) {
            // Each link ends sooner than the last, or as soon and starts sooner, so a chain cannot go round.
            boolean before = earlier.to() < wait.to() || (earlier.to() == wait.to() && earlier.from() < wait.from());
            if (before
                    && earlier.call() >= lastOnTime
                    && !comesWithAStop(earlier)
                    && (longest == null || length(earlier) >= length(longest))) {
                longest = earlier;
            }
        }
        return longest;
    }

    /** Braking, and pulling into a slow siding to stand there, follow from a wait. They do not lead to it. */
    private boolean comesWithAStop(Wait wait) {
        Journey journey = wait.journey();
        int next = wait.call() + 1;
        return wait.reason() == Wait.Reason.ALLOWANCE
                || (wait.reason() == Wait.Reason.SLOW_TRACK
                        && next < journey.lastCall()
                        && timetable.departure(journey, next) > finder.dueOut(journey, next));
    }

    private static long length(Wait wait) {
        return wait.to() - wait.from();
    }

    /** Departures and arrivals in running order, with no delay and no other train. */
    private static long[] undisturbed(Journey journey) {
        return journey.undelayed().timesAlone();
    }

    /** The journey as this timetable's plan has it, which may be with delays. */
    private Journey own(Journey journey) {
        return timetable.plan().journeys().get(journey.index());
    }

    private boolean isDispatched() {
        if (dispatched == null) {
            dispatched = Replanner.ifAny(timetable.plan())
                    .filter(timetable::hasSameTimes)
                    .isPresent();
        }
        return dispatched;
    }
}
