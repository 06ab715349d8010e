package org.meetpass.day;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.meetpass.check.Checker;
import org.meetpass.check.Finding;
import org.meetpass.dispatch.Dispatcher;
import org.meetpass.plan.Delay;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Settings;
import org.meetpass.plan.TimedCall;
import org.meetpass.plan.Timetable;
import org.meetpass.testing.RandomRules;
import org.meetpass.testing.Scaled;
import org.meetpass.testing.Sketch;

/** A delayed day is run, and then told to a plan that knows nothing of the delays. */
class ReportedDayTest {
    private static final int SEEDS = Integer.getInteger("seeds", 400);

    enum Told {
        ALL,
        LAST_CALLS,
        ANY_PART
    }

    @ParameterizedTest
    @EnumSource
    void trueReportsLeaveATimetableThatKeepsEveryRule(Told told) {
        for (int seed = Integer.getInteger("first", 0); seed < SEEDS; seed++) {
            Random random = new Random(seed);
            Plan plan = plan(seed);
            Timetable truth = Sketch.dispatch(plan.withDelays(delays(plan, random)));
            long now = truth.departure(
                            plan.journeys().get(random.nextInt(plan.journeys().size())), 0)
                    + random.nextInt(12) * plan.settings().step() * (seed % 3 == 0 ? 1 : 30);
            Plan reported = plan.withReports(reports(truth, now, told, random));
            int which = seed;
            Timetable day = assertDoesNotThrow(
                    () -> Dispatcher.schedule(Dispatcher.asOf(reported, now)), () -> "seed " + which);
            assertThat(Checker.check(day)).as("seed %d", seed).isEmpty();
            // With no report to excuse anything, the same times must still be safe.
            assertThat(Checker.check(withTimes(plan.onTheDay(), day)))
                    .as("seed %d", seed)
                    .isEmpty();
            for (Journey journey : reported.journeys()) {
                long[] times = day.times(journey);
                assertThat(IntStream.range(0, times.length))
                        .as("seed %d", seed)
                        .allMatch(event -> journey.knownTime(event).orElse(times[event]) == times[event]);
            }
        }
    }

    @Test
    void reportsThatBreakTheGapsAreFactsToo() {
        for (int seed = Integer.getInteger("first", 0); seed < SEEDS; seed++) {
            Random random = new Random(seed);
            Plan lax = plan(seed).tables().withBooked(List.of()).build();
            Timetable truth = Sketch.dispatch(lax.withDelays(delays(lax, random)));
            Settings settings = lax.settings();
            boolean all = Told.values()[seed % 3] == Told.ALL;
            Plan strict = lax.tables()
                    .withSettings(settings.withHeadway(settings.headway() + 2).withClearance(settings.clearance() + 2))
                    .withTrains(lax.trains().stream()
                            .map(train -> train.withStarting(train.starting() + (all ? 1 : 0)))
                            .toList())
                    .build();
            long now = truth.arrival(lax.journeys().get(0));
            Plan reported = strict.withReports(reports(truth, now, Told.values()[seed % 3], random));
            int which = seed;
            Timetable day = assertDoesNotThrow(
                    () -> Dispatcher.schedule(Dispatcher.asOf(reported, now)), () -> "seed " + which);
            assertThat(Checker.check(day)).as("seed %d", seed).noneMatch(finding -> finding.rule() == Finding.Rule.S1);
        }
    }

    private static Plan plan(int seed) {
        Plan small = RandomRules.solvable(seed, Integer.getInteger("stations", 8), Integer.getInteger("trains", 9));
        Plan plan = seed % 3 == 0 ? small : Scaled.by(60, small);
        return seed % 4 < 2 ? plan : plan.withBooking(Sketch.dispatch(plan));
    }

    private static List<Delay> delays(Plan plan, Random random) {
        long typical = 1
                + plan.journeys().stream()
                        .mapToLong(journey -> journey.run(1))
                        .max()
                        .orElseThrow();
        return plan.journeys().stream()
                .filter(journey -> random.nextInt(3) == 0)
                .map(journey -> Delay.at(
                        journey.name(),
                        plan.stations()
                                .get(journey.station(random.nextInt(journey.lastCall())))
                                .name(),
                        random.nextLong(3 * typical)))
                .toList();
    }

    private static List<TimedCall> reports(Timetable truth, long now, Told told, Random random) {
        Map<Object, TimedCall> rows = new LinkedHashMap<>();
        for (TimedCall call : truth.calls()) {
            TimedCall row = TimedCall.of(call.train(), call.station());
            row = call.arrival().orElse(now + 1) <= now
                    ? row.withArrival(call.arrival().getAsLong())
                    : row;
            row = call.departure().orElse(now + 1) <= now
                    ? row.withDeparture(call.departure().getAsLong())
                    : row;
            if ((row.arrival().isPresent() || row.departure().isPresent())
                    && (told != Told.ANY_PART || random.nextInt(3) == 0)) {
                rows.put(told == Told.LAST_CALLS ? call.train() : call, row);
            }
        }
        return List.copyOf(rows.values());
    }

    private static Timetable withTimes(Plan plan, Timetable times) {
        return Timetable.of(plan, plan.journeys().stream().map(times::times).toArray(long[][]::new));
    }
}
