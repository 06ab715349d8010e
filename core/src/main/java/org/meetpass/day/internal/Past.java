package org.meetpass.day.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.meetpass.dispatch.internal.Clash;
import org.meetpass.dispatch.internal.Dispatching;
import org.meetpass.internal.Seconds;
import org.meetpass.internal.Spellings;
import org.meetpass.internal.Words;
import org.meetpass.plan.ClosedTrack;
import org.meetpass.plan.Day;
import org.meetpass.plan.Delay;
import org.meetpass.plan.Event;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Restriction;
import org.meetpass.plan.Timetable;
import org.meetpass.track.internal.CompiledPlan;
import org.meetpass.track.internal.TrackModel;

/** Settles what has happened by some time of a day, from the reports and from what was expected. */
final class Past {
    private final long now;
    private final Day day;
    /** With a log or an issued timetable, or with nothing but reports, what was expected is simply the previous timetable. */
    private final boolean asPrevious;

    private Past(Day day, long now) {
        this.day = day;
        this.now = now;
        asPrevious = Dispatching.hasLogOrPrevious(day)
                || (day.delays().isEmpty() && day.cancelled().isEmpty());
    }

    static Plan until(long now, Plan plan) {
        for (Journey journey : plan.journeys()) {
            long last = knownTimes(journey).max().orElse(now);
            if (last > Seconds.roundUp(now, plan.settings().step())) {
                throw new IllegalArgumentException(journey + " is reported at " + Words.clock(last)
                        + ", which is after " + Words.clock(now) + "; give a later time");
            }
        }
        return new Past(
                        plan.day(),
                        Math.max(
                                now,
                                plan.journeys().stream()
                                        .flatMapToLong(Past::knownTimes)
                                        .max()
                                        .orElse(now)))
                .settle(plan.onTheDay());
    }

    static LongStream knownTimes(Journey journey) {
        return IntStream.range(0, 2 * journey.lastCall())
                .mapToObj(journey::knownTime)
                .flatMapToLong(OptionalLong::stream);
    }

    private Plan settle(Plan given) {
        Optional<Timetable> before = asPrevious ? Previous.ifAny(given) : dispatchedUntilNow(given);
        Timetable expected = before.orElseGet(() -> Timetable.wished(given.everyDay()));
        Plan plan = endingWhereTheyAre(given, expected);
        long disturbed =
                plan.restrictions().stream().mapToLong(Restriction::start).min().orElse(Long.MAX_VALUE);
        // An incident may keep a train on the line until a closure has begun. The train has still entered.
        Timetable found = Connections.decide(withTrainsInside(plan, expected, disturbed), open -> {
            CompiledPlan compiled = CompiledPlan.of(open).keeping(expected);
            return Clash.timetableOf(compiled, new PastFinder(compiled, times(compiled, expected), now).find());
        });
        return withTrainsInside(plan, found, Long.MAX_VALUE).withPast(found, now);
    }

    /** A train that the expected timetable lacks has not been sent off. */
    private long[] times(CompiledPlan compiled, Timetable expected) {
        TrackModel model = compiled.model();
        long[] times = model.wishedTimes();
        for (Journey journey : compiled.plan().journeys()) {
            long[] own = Previous.timesIn(expected, journey);
            for (int event = 0, at = compiled.departure(journey, 0); event < own.length; event++, at++) {
                long unknown = Math.max(
                        model.wished(at),
                        event == 0 ? Seconds.roundUp(now + 1, model.step()) : times[at - 1] + model.least(at - 1));
                times[at] = own[event] == Seconds.UNKNOWN ? unknown : own[event];
            }
        }
        int[] kept = compiled.keptOptions();
        IntStream.range(model.events(), model.slots()).forEach(slot -> times[slot] = Math.max(0, kept[slot]));
        return times;
    }

    /** The dispatcher's day. A delay has a part in that only once its train was due to leave. */
    private Optional<Timetable> dispatchedUntilNow(Plan plan) {
        for (Plan soFar = plan.on(Day.ordinary().withCancelled(day.cancelled())); ; ) {
            Optional<Timetable> dispatched = Replanner.ifAny(soFar);
            List<Delay> due = new ArrayList<>();
            for (Journey journey : dispatched.isPresent() ? plan.journeys() : List.<Journey>of()) {
                for (int call = 0; call < journey.lastCall(); call++) {
                    if (journey.delay(call)
                                    > soFar.journeys().get(journey.index()).delay(call)
                            && dispatched.get().departure(journey, call) <= now) {
                        due.add(Delay.at(
                                journey.name(),
                                plan.stations().get(journey.station(call)).name(),
                                journey.delay(call)));
                    }
                }
            }
            if (due.isEmpty()) {
                return dispatched;
            }
            soFar = soFar.withDelays(due);
        }
    }

    /** A train that the log cancels once it is on its way does not vanish. It ends at the first station that it has yet to leave. */
    private Plan endingWhereTheyAre(Plan plan, Timetable expected) {
        Predicate<Event> whole =
                event -> event.kind() == Event.Kind.CANCELLED && event.station().isEmpty();
        if (day.events().stream().noneMatch(whole)) {
            return plan;
        }
        Plan uncancelled = plan.on(
                day.withEvents(day.events().stream().filter(whole.negate()).toList()));
        List<Event> events = new ArrayList<>();
        for (Event event : day.events()) {
            if (!whole.test(event)) {
                events.add(event);
                continue;
            }
            for (Journey journey : uncancelled.journeys()) {
                // A running number names one run, though it is also the name of its row.
                if (Stream.of(
                                journey.name(),
                                journey.train().numbering() == 0
                                        ? journey.train().name()
                                        : journey.name())
                        .map(Spellings::fold)
                        .anyMatch(Spellings.fold(event.train())::equals)) {
                    int call = firstCallToLeave(journey, Previous.timesIn(expected, journey), event.time());
                    events.add(Event.cancelled(
                            event.time(),
                            journey.name(),
                            call == 0
                                    ? ""
                                    : plan.stations().get(journey.station(call)).name()));
                }
            }
        }
        return plan.on(day.withEvents(events));
    }

    /** From its last report on, a train is as late as it was there; and one that was last seen to arrive is still there. */
    private static int firstCallToLeave(Journey journey, long[] expected, long time) {
        int last = IntStream.range(0, expected.length)
                .filter(event -> journey.knownTime(event).isPresent())
                .max()
                .orElse(-1);
        long late = last < 0
                ? expected[0] < 0 ? 0 : Math.max(0, journey.earliestDeparture(0) - expected[0])
                : Math.max(0, journey.knownTime(last).getAsLong() - expected[last]);
        int call = last < 0 ? 0 : last / 2 + 1;
        while (last % 2 != 1
                && call < journey.lastCall()
                && expected[2 * call] != Seconds.UNKNOWN
                && expected[2 * call] + late < time) {
            call++;
        }
        return call;
    }

    /**
     * Turns a closure into a blockage if a train that has entered by now is still inside when it begins, or at
     * {@code since} if that is sooner.
     */
    private Plan withTrainsInside(Plan plan, Timetable times, long since) {
        List<Event> events = new ArrayList<>(plan.day().events());
        Set<Integer> caught = plan.closedTracks().stream()
                .filter(closed -> closed.isSection() && hasTrainInside(closed, times, since))
                .map(ClosedTrack::row)
                .collect(Collectors.toSet());
        plan.closedTracks().stream()
                .filter(closed -> caught.contains(closed.row()))
                .forEach(closed -> events.add(Event.blocked(
                        closed.start(),
                        plan.stations().get(closed.site()).name(),
                        plan.stations().get(closed.site() + 1).name(),
                        closed.end())));
        return caught.isEmpty() ? plan : plan.on(plan.day().withEvents(events));
    }

    private boolean hasTrainInside(ClosedTrack closed, Timetable times, long since) {
        for (Journey journey : times.plan().journeys()) {
            for (int call = 0; call < journey.lastCall(); call++) {
                boolean onward = call + 1 < journey.lastCall()
                        && !times.plan()
                                .stations()
                                .get(journey.station(call + 1))
                                .isBlockPost();
                if (journey.sectionAfter(call) == closed.site()
                        && times.departure(journey, call) <= Math.min(now, closed.start() - 1)
                        && (onward ? times.departure(journey, call + 1) : times.arrival(journey, call + 1))
                                > Math.min(closed.start(), since)
                        && closed.end() > Math.min(closed.start(), since)) {
                    return true;
                }
            }
        }
        return false;
    }
}
