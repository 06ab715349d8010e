package org.meetpass.day.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.meetpass.dispatch.internal.Clash;
import org.meetpass.dispatch.internal.Dispatching;
import org.meetpass.internal.Words;
import org.meetpass.plan.Delay;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import org.meetpass.track.internal.CompiledPlan;
import org.meetpass.track.internal.TrackModel;
import org.meetpass.track.internal.solving.Answer;

/**
 * Makes the timetable of a plan on its {@link Day}. First it settles what has happened, from the reports and the previous
 * timetable. Then it dispatches the trains from where that leaves them. Each throws {@link NoTimetableException} if it finds none.
 */
public final class Replanner {
    private Replanner() {}

    /** The timetable's plan has its past settled. */
    public static Timetable timetable(Plan any) {
        CompiledPlan compiled = held(settled(any), true);
        return Clash.timetableOf(compiled, dispatch(compiled));
    }

    /** The same for a plan that is compiled with no floors and no facts, which spares compiling it again if it has none. */
    public static Timetable timetable(CompiledPlan bare) {
        Plan plan = bare.plan();
        boolean same = plan.day().now().isEmpty()
                && plan.day().previous().isEmpty()
                && (plan.booked().isEmpty() || !plan.equals(plan.everyDay()));
        return same ? Clash.timetableOf(bare, Dispatching.of(bare)) : timetable(plan);
    }

    /** The same for a plan whose past is settled, where it does not matter why there is none. */
    public static Optional<Timetable> ifAny(Plan plan) {
        CompiledPlan compiled = held(plan, true);
        return Optional.of(dispatch(compiled))
                .filter(Answer::isFound)
                .map(answer -> compiled.timetable(answer.times()));
    }

    /** The dispatcher's earlier decisions bear on its later ones, so a day that has gone as expected goes on as expected. */
    private static Answer dispatch(CompiledPlan compiled) {
        TrackModel model = compiled.model();
        if (compiled.plan().now().isPresent()) {
            Answer expected = Dispatching.of(held(compiled.plan(), false));
            if (expected.isFound()
                    && IntStream.of(model.allTrains())
                            .allMatch(train -> model.keepsAllItsTimes(train, expected.times()))) {
                return expected;
            }
        }
        return Dispatching.of(compiled);
    }

    /** The plan with all that has happened as fact, if its day has reports or has got to some time. */
    public static Plan settled(Plan plan) {
        OptionalLong now = plan.day().now().isPresent() || plan.day().reports().isEmpty()
                ? plan.day().now()
                : latestReport(plan);
        return plan.now().isPresent() || now.isEmpty() ? plan : asOf(plan, now.getAsLong());
    }

    /** The same at a given time. It throws {@link IllegalArgumentException} if a reported time is later. */
    public static Plan asOf(Plan plan, long now) {
        for (Journey journey : plan.journeys()) {
            long last = knownTimes(journey).max().orElse(now);
            if (last > now) {
                throw new IllegalArgumentException(journey + " is reported at " + Words.clock(last)
                        + ", which is after " + Words.clock(now) + "; give a later time");
            }
        }
        CompiledPlan compiled = CompiledPlan.of(plan.onTheDay());
        return plan.withPast(
                Clash.timetableOf(compiled, new PastFinder(compiled, expectedUntil(plan, now), now).find()), now);
    }

    /** The timetable that the railway has worked to: the one that was issued, or else the booked one, or else the plan's own. */
    public static Timetable previous(Plan plan) {
        Plan everyDay = plan.everyDay();
        boolean allBooked = everyDay.journeys().stream().allMatch(Journey::isBooked);
        Timetable own = allBooked ? Timetable.booked(everyDay) : timetable(everyDay);
        return Timetable.of(
                everyDay,
                everyDay.journeys().stream()
                        .map(journey -> journey.isBooked() ? journey.bookedTimes() : own.times(journey))
                        .toArray(long[][]::new));
    }

    /** What would have happened but for the reports. A delay has a part in that only once its train was due to leave. */
    private static long[] expectedUntil(Plan plan, long now) {
        for (Plan soFar = plan.undelayed().onTheDay(); ; ) {
            CompiledPlan compiled = held(soFar, false);
            Answer answer = Dispatching.of(compiled);
            long[] times = answer.isFound() ? answer.times() : compiled.model().timesAlone();
            List<Delay> due = new ArrayList<>();
            for (Journey journey : plan.day().delays().isEmpty() ? List.<Journey>of() : plan.journeys()) {
                for (int call = 0; call < journey.lastCall(); call++) {
                    int departure = compiled.departure(journey, call);
                    if (journey.delay(call) > compiled.journeyOf(departure).delay(call) && times[departure] <= now) {
                        due.add(Delay.at(
                                journey.name(), compiled.stationOf(departure).name(), journey.delay(call)));
                    }
                }
            }
            if (due.isEmpty()) {
                return times;
            }
            soFar = soFar.withDelays(due);
        }
    }

    private static CompiledPlan held(Plan plan, boolean withFacts) {
        return CompiledPlan.of(plan, Journey::bookedTimes, withFacts);
    }

    private static OptionalLong latestReport(Plan plan) {
        return plan.journeys().stream().flatMapToLong(Replanner::knownTimes).max();
    }

    private static LongStream knownTimes(Journey journey) {
        return IntStream.range(0, 2 * journey.lastCall())
                .mapToObj(journey::knownTime)
                .flatMapToLong(OptionalLong::stream);
    }
}
