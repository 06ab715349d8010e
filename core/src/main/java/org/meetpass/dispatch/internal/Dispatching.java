package org.meetpass.dispatch.internal;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.meetpass.dispatch.internal.deadlock.FirstOrder;
import org.meetpass.internal.Seconds;
import org.meetpass.plan.Day;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Settings;
import org.meetpass.track.internal.Approach;
import org.meetpass.track.internal.CompiledPlan;
import org.meetpass.track.internal.Place;
import org.meetpass.track.internal.TrackModel;
import org.meetpass.track.internal.Use;
import org.meetpass.track.internal.solving.Answer;
import org.meetpass.track.internal.solving.ConflictFinder;
import org.meetpass.track.internal.solving.OneByOne;
import org.meetpass.track.internal.solving.PathSearch;
import org.meetpass.track.internal.solving.Preferences;
import org.meetpass.track.internal.solving.SettledTrains;
import org.meetpass.track.internal.solving.TimeRestorer;
import org.meetpass.track.internal.solving.Verdict;
import org.meetpass.track.internal.solving.WaitMover;

/** Makes the timetable of a track model by the rules of its plan's settings, from where its facts leave the trains. */
public final class Dispatching {
    /** Longer than this, no train stands on the line if it can help it: not even as booked, or as D4 has it. */
    private static final long VERY_LONG_WAIT = 1200;

    private final CompiledPlan compiled;
    private final TrackModel model;
    private final Plan plan;
    private final long[] alone;
    private final boolean hasLogOrPrevious;
    private final boolean keepsToTimes;

    private Dispatching(CompiledPlan compiled) {
        this.compiled = compiled;
        model = compiled.model();
        plan = compiled.plan();
        alone = compiled.timesAlone();
        hasLogOrPrevious = hasLogOrPrevious(plan.day());
        keepsToTimes = !plan.booked().isEmpty() || hasLogOrPrevious;
    }

    /** The time of every event. */
    public static Answer of(CompiledPlan compiled) {
        return new Dispatching(compiled).times();
    }

    /** Whether trains keep to the previous timetable, as they do on a day with a log or an issued timetable. */
    public static boolean hasLogOrPrevious(Day day) {
        return day.previous().isPresent() || !day.events().isEmpty();
    }

    /** Whether no train may run earlier than in the previous timetable. That is also so where late trains use recovery time. */
    public static boolean isHeldToPrevious(Plan plan) {
        return hasLogOrPrevious(plan.day()) || plan.journeys().stream().anyMatch(Journey::usesRecovery);
    }

    private Answer times() {
        if (needsNoDispatching()) {
            return Answer.found(withWaitsInLoops(alone.clone()));
        }
        Answer answer = dispatch();
        return answer.isFound() ? Answer.found(withWaitsInLoops(keepingGivenTimes(answer.times()))) : answer;
    }

    private Answer dispatch() {
        if (plan.settings().dispatch() == Settings.Dispatch.KEEP_CLEAR) {
            return oneByOne(
                    Comparator.comparing((Journey journey) -> !journey.train().isFixed())
                            .thenComparing(Journey.BY_RANK));
        }
        if (plan.journeys().stream().anyMatch(journey -> journey.train().isFixed())) {
            Answer around = oneByOne(fixedFirst());
            return around.verdict() == Verdict.GAVE_UP ? allTogether() : around;
        }
        // The rules allow timetables that a signaller, who moves one train at a time, cannot reach.
        Answer signalled = PlanTraffic.simulate(compiled, alone);
        return signalled.isFound() ? signalled : allTogether();
    }

    private Answer oneByOne(Comparator<Journey> order) {
        return OneByOne.fitWaitingInLoops(
                new SettledTrains(model),
                plan.journeys().stream().sorted(order).mapToInt(Journey::index).toArray());
    }

    private Answer allTogether() {
        return PathSearch.forAll(model, Preferences.since(plan.now().orElse(Long.MIN_VALUE)));
    }

    /** A signaller cannot see a fixed train coming from afar, so trains get their paths in turn: the fixed ones, and then by rank and by time. */
    private Comparator<Journey> fixedFirst() {
        boolean byPriority = plan.settings().dispatch() == Settings.Dispatch.PRIORITY;
        return Comparator.comparing((Journey journey) -> !journey.train().isFixed())
                .thenComparingLong(
                        journey -> byPriority && journey.train().priority().isPresent()
                                ? journey.train().priority().getAsInt()
                                : Long.MAX_VALUE)
                .thenComparingLong(journey -> alone[model.firstEvent(journey.index())]);
    }

    /**
     * Safe times need no dispatching. The exception is wished times at which two trains enter a section together, as D3
     * orders those.
     */
    private boolean needsNoDispatching() {
        ConflictFinder finder = new ConflictFinder(model);
        return finder.isSafe(alone)
                && (keepsToTimes
                        || model.places().stream()
                                .noneMatch(place -> place.isLine()
                                        && place.kind() != Place.Kind.BLOCK
                                        && anyEnterTogether(finder.inOrder(place.index(), alone))));
    }

    private boolean anyEnterTogether(int[] claims) {
        return IntStream.range(1, claims.length)
                .anyMatch(i -> alone[model.from(claims[i - 1])] == alone[model.from(claims[i])]
                        && model.use(claims[i - 1]).side() != Use.NO_SIDE
                        && model.use(claims[i]).side() != Use.NO_SIDE);
    }

    /**
     * Gives trains their booked or issued times back where those fit. Dispatching can miss them, as when trains change
     * places in one second.
     */
    private long[] keepingGivenTimes(long[] times) {
        if (keepsToTimes) {
            new TimeRestorer(
                            model,
                            times,
                            alone,
                            train -> hasLogOrPrevious
                                    || plan.journeys().get(train).isBooked())
                    .allThatFit();
        }
        return times;
    }

    /**
     * Moves long waits back to a loop. With closures, incidents, layovers, connections, meets, engines or duties, time
     * lost behind a slower train counts too; otherwise only standing does.
     */
    private long[] withWaitsInLoops(long[] times) {
        boolean anyLoss = !plan.closedTracks().isEmpty() || model.hasIncidents() || FirstOrder.isNeeded(model);
        long longest = anyLoss || keepsToTimes ? Seconds.LONG_WAIT : VERY_LONG_WAIT;
        int[] legs = WaitMover.legsThatLose(model, times, model.allTrains(), longest);
        if (legs.length > 0) {
            WaitMover waits = new WaitMover(model, times);
            waits.holdBackAll(
                    legs,
                    leg -> waits.unplanned(leg) > longest
                            ? anyLoss || waits.stood(leg) > longest
                            : lostAgainstWishes(leg, times) > VERY_LONG_WAIT && waits.stood(leg) > VERY_LONG_WAIT);
        }
        return times;
    }

    private long lostAgainstWishes(int leg, long[] times) {
        int first = model.firstEvent(model.trainOf(leg));
        int end = Approach.nextLoop(model, leg);
        long[] wished = compiled.journeyOf(leg).timesAsWished();
        return times[end] - times[leg] - (wished[end - first] - wished[leg - first]);
    }
}
