package org.meetpass.day.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meetpass.dispatch.internal.Clash;
import org.meetpass.dispatch.internal.Dispatching;
import org.meetpass.plan.Day;
import org.meetpass.plan.Event;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import org.meetpass.track.internal.CompiledPlan;
import org.meetpass.track.internal.TrackModel;
import org.meetpass.track.internal.solving.Answer;
import org.meetpass.track.internal.solving.ConflictFinder;
import org.meetpass.track.internal.solving.OneByOne;
import org.meetpass.track.internal.solving.PathSearch;
import org.meetpass.track.internal.solving.SettledTrains;
import org.meetpass.track.internal.solving.TimeRestorer;
import org.meetpass.track.internal.solving.WaitMover;

/**
 * Makes the timetable of a plan on its {@link Day}. First it settles what has happened. Then it dispatches the trains from where
 * that leaves them, and moves only what must move. It throws {@link NoTimetableException} if it finds no timetable.
 */
public final class Replanner {
    /** A hold that costs a train no more than this is not worth withdrawing. */
    private static final long WORTH_AN_ORDER = 60;

    private Replanner() {}

    /** The timetable's plan has its past settled, and its connections decided. */
    public static Timetable timetable(Plan any) {
        return Connections.decide(settled(any), plan -> {
            CompiledPlan compiled = compileWithHolds(plan, true);
            return Clash.timetableOf(Previous.keepingTracks(compiled), dispatch(compiled));
        });
    }

    /** The timetable of a compiled plan. It uses that model again, if the day adds no holds and no facts. */
    public static Timetable timetable(CompiledPlan bare) {
        Plan plan = bare.plan();
        Day day = plan.day();
        boolean same = day.now().isEmpty()
                && !Dispatching.isHeldToPrevious(plan)
                && !Connections.canBeDropped(plan)
                && (plan.booked().isEmpty() || !plan.equals(plan.everyDay()));
        return same ? Clash.timetableOf(bare, Dispatching.of(bare)) : timetable(plan);
    }

    /** The timetable of a plan whose past is settled; empty if none is found. */
    public static Optional<Timetable> ifAny(Plan plan) {
        boolean[] found = {true};
        Timetable timetable = Connections.decide(plan, open -> {
            CompiledPlan compiled = compileWithHolds(open, true);
            Answer answer = dispatch(compiled);
            found[0] = answer.isFound();
            return answer.isFound()
                    ? Previous.keepingTracks(compiled).timetable(answer.times())
                    : Timetable.wished(open);
        });
        return found[0] ? Optional.of(timetable) : Optional.empty();
    }

    /** The plan with all that has happened as fact, if its day has begun. */
    public static Plan settled(Plan plan) {
        Day day = plan.day();
        if (plan.now().isPresent()
                || (day.now().isEmpty()
                        && day.reports().isEmpty()
                        && day.events().isEmpty())) {
            return plan;
        }
        OptionalLong latestReport =
                plan.journeys().stream().flatMapToLong(Past::knownTimes).max();
        OptionalLong now = day.now().isPresent()
                ? day.now()
                : latestReport.isPresent()
                        ? latestReport
                        : day.events().stream().mapToLong(Event::time).min();
        return now.isEmpty() ? plan : asOf(plan, now.getAsLong());
    }

    /** The plan with all that has happened by a given time as fact. It throws {@link IllegalArgumentException} if a reported time is later. */
    public static Plan asOf(Plan plan, long now) {
        return Past.until(now, plan);
    }

    private static Answer dispatch(CompiledPlan compiled) {
        Plan plan = compiled.plan();
        if (!Dispatching.hasLogOrPrevious(plan.day())) {
            return asExpected(compiled).orElseGet(() -> Dispatching.of(compiled));
        }
        Answer answer = withExtrasLast(compiled).orElseGet(() -> Dispatching.of(compiled));
        return answer.isFound()
                ? Answer.found(withoutNeedlessHolds(plan, answer.times(), compiled.timesAlone()))
                : answer;
    }

    /**
     * The times that the dispatcher gives without the reports, if the reports agree with them. Starting again from now
     * could decide otherwise.
     */
    private static Optional<Answer> asExpected(CompiledPlan compiled) {
        TrackModel model = compiled.model();
        if (compiled.plan().now().isEmpty()) {
            return Optional.empty();
        }
        CompiledPlan unreported = compileWithHolds(compiled.plan(), false);
        boolean named = !compiled.plan().tracks().isEmpty();
        return Optional.of(Dispatching.of(unreported))
                .filter(Answer::isFound)
                .map(expected -> named
                        ? compiled.times(Previous.keepingTracks(unreported).timetable(expected.times()))
                        : expected.times())
                .filter(times -> IntStream.of(model.allTrains()).allMatch(train -> model.keepsAllItsTimes(train, times))
                        && (!named || new ConflictFinder(model).isSafe(times)))
                .map(Answer::found);
    }

    /** An extra train that has yet to set out is fitted in among the others, if the times that were issued no longer hold. */
    private static Optional<Answer> withExtrasLast(CompiledPlan compiled) {
        Plan plan = compiled.plan();
        TrackModel model = compiled.model();
        Set<String> logged = plan.day().events().stream()
                .filter(event -> event.kind() == Event.Kind.EXTRA)
                .map(Event::train)
                .collect(Collectors.toSet());
        List<Journey> extras = plan.journeys().stream()
                .filter(journey ->
                        logged.contains(journey.name()) && journey.knownTime(0).isEmpty())
                .toList();
        if (extras.isEmpty() || new ConflictFinder(model).isSafe(compiled.timesAlone())) {
            return Optional.empty();
        }
        CompiledPlan others = compileWithHolds(
                plan.withCancelled(extras.stream().map(Journey::name).toList()), true);
        int[] last = extras.stream().mapToInt(Journey::index).toArray();
        return Optional.of(Dispatching.of(others))
                .filter(Answer::isFound)
                .map(answer -> OneByOne.fitWaitingInLoops(
                        new SettledTrains(model).withAllBut(last, compiled.times(others.timetable(answer.times()))),
                        last))
                .filter(Answer::isFound);
    }

    /**
     * Lets trains run sooner, in the same order, while that saves one of them over a minute. Times that the dispatcher
     * would give anyway stay.
     */
    private static long[] withoutNeedlessHolds(Plan plan, long[] safe, long[] previous) {
        TrackModel model = CompiledPlan.of(plan).model();
        for (long[] times = safe; ; ) {
            long[] guide = times;
            Answer tight = PathSearch.forAll(model, (from, to, gap, any) -> guide[to] >= guide[from] + gap ? 0 : 1);
            boolean gains = tight.isFound()
                    && model.cost(tight.times()) < model.cost(guide)
                    && IntStream.of(model.allTrains()).anyMatch(train -> {
                        int last = model.lastEvent(train);
                        return model.weight(train) > 0
                                && guide[last] - Math.max(tight.times()[last], model.due(train)) > WORTH_AN_ORDER;
                    });

            if (!gains || isTheDispatchersOwn(plan, guide)) {
                return guide;
            }
            times = tight.times();
            new WaitMover(model, times).holdBackAll(model.allTrains());
            new TimeRestorer(model, times, guide, train -> true).whereNoDearer(() -> false);
            // A train that arrives as before may still have a hold on its way, for one that now runs sooner.
            long[] sooner = times;
            new TimeRestorer(
                            model,
                            times,
                            previous,
                            train -> sooner[model.lastEvent(train)] == previous[model.lastEvent(train)])
                    .whereNoDearer(() -> false);
        }
    }

    private static boolean isTheDispatchersOwn(Plan plan, long[] times) {
        CompiledPlan own = CompiledPlan.of(plan, Journey::bookedTimes, false);
        Answer answer = Dispatching.of(own);
        return answer.isFound()
                && Arrays.equals(
                        answer.times(),
                        0,
                        own.model().events(),
                        times,
                        0,
                        own.model().events());
    }

    /**
     * No train runs earlier than booked; or, with a log, an issued timetable or recovery time, than in the previous
     * timetable.
     */
    private static CompiledPlan compileWithHolds(Plan plan, boolean withFacts) {
        if (!Dispatching.isHeldToPrevious(plan)) {
            return CompiledPlan.of(plan, Journey::bookedTimes, withFacts);
        }
        Optional<Timetable> previous = Previous.ifAny(plan);
        return Previous.keepingTracks(CompiledPlan.of(
                plan,
                journey -> previous.map(timetable -> Previous.timesIn(timetable, journey))
                        .orElse(new long[0]),
                withFacts));
    }
}
