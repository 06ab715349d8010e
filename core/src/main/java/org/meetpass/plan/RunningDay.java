package org.meetpass.plan;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.meetpass.internal.Midnight;
import org.meetpass.internal.Seconds;
import org.meetpass.internal.Words;
import org.meetpass.plan.internal.Problems;
import org.meetpass.plan.internal.routing.Railway;
import org.meetpass.plan.internal.timing.CallSheet;
import org.meetpass.plan.internal.timing.Closures;

/** What a {@link Day} makes of a plan's journeys, pairings and closures. */
final class RunningDay {
    private static final String LOG = "events";
    private static final int MOST_EVENTS = 100_000;
    private static final int MOST_WARNINGS = 10;

    final List<Journey> journeys = new ArrayList<>();
    final List<Pairing> pairings = new ArrayList<>();
    final List<ClosedTrack> closedTracks;
    final List<Restriction> restrictions = new ArrayList<>();
    final DayTrains trains;

    private final Plan plan;
    private final Day day;
    private final Railway railway;
    private final List<Pairing> plannedPairings;
    private final Problems problems = new Problems();

    private RunningDay(Plan plan, Day day, Railway railway) {
        this.plan = plan;
        this.day = day;
        this.railway = railway;
        trains = new DayTrains(plan, day);
        closedTracks = new ArrayList<>(plan.closedTracks());

        if (day.events().size() > MOST_EVENTS) {
            problems.error(LOG, -1, "", "there are over 100,000 events, the limit; log one day at a time");
            problems.throwIfAny();
        }
        each(this::addExtra, Event.Kind.EXTRA);
        trains.addSecondParts(day.events());
        plannedPairings = plan.pairings().stream().map(trains::ofItsParts).toList();
        pairings.addAll(plannedPairings);
    }

    static RunningDay of(Plan plan, Day day, Railway railway) {
        RunningDay running = new RunningDay(plan, day, railway);
        running.run();
        return running;
    }

    /** The timetable that a day says was issued. {@code planOf} makes the plan of the trains that it has. */
    static Timetable asIssued(Plan plan, Day day, Railway railway, Function<RunningDay, Plan> planOf) {
        RunningDay running = new RunningDay(plan, day, railway);
        Map<String, PastCalls> calls = new HashMap<>();
        running.shapeLike(day.previous().orElseThrow(), calls);
        Function<Journey, PastCalls> own = journey -> requireNonNull(calls.get(journey.name()));
        return Timetable.of(
                        planOf.apply(running),
                        running.journeys.stream().map(own).map(PastCalls::times).toArray(long[][]::new))
                .withTracks((journey, call) -> own.apply(journey).tracks()[call]);
    }

    private void run() {
        day.cancelled().forEach(trains::cancel);
        each(this::cutShort, Event.Kind.CANCELLED, Event.Kind.TURNED);
        trains.findVehicles();
        giveBerths(false);
        day.delays().forEach(delay -> delay(delay.train(), delay.station().orElse(""), delay.seconds()));
        each(event -> delay(event.train(), event.station(), event.seconds()), Event.Kind.LATE);
        each(this::drop, Event.Kind.DROPPED);
        report();
        each(this::restrictLine, Event.Kind.BLOCKED, Event.Kind.SLOW);
        each(this::fail, Event.Kind.FAILED);
        problems.throwIfAny();
        day.past()
                .ifPresent(past -> trains.all.replaceAll(journey -> {
                    PastCalls own = past.getOrDefault(journey.name(), PastCalls.NONE);
                    return journey.knowing(own.times(), false).knownOn(own.tracks());
                }));
        trains.all.replaceAll(journey -> hadAnotherVehicle(journey) ? journey.following(-1) : journey);
        giveBerths(true);
        renumber();
        trains.warnOfEngines(journeys);
    }

    /** On a day, a vehicle that no track suits is no error: it is taken to be shunted or to use the yard. */
    private void giveBerths(boolean warns) {
        Berths.give(
                trains.all,
                journey -> !trains.cancelled.get(journey),
                trains.withoutVehicle::get,
                railway,
                (journey, why, instead) -> {
                    if (warns) {
                        trains.warn(journey, "", ": " + why + "; " + instead);
                    }
                });
    }

    private void shapeLike(List<TimedCall> rows, Map<String, PastCalls> times) {
        CallSheet sheet = new CallSheet(
                "previous",
                rows.stream().filter(row -> !plan.runsOnOtherDays(row.train())).toList(),
                railway,
                trains.all,
                plan.settings().step());
        sheet.misfits().forEach(trains.warnings::add);
        sheet.strayTracks.stream()
                .filter(stray -> stray.message().contains(" has no track "))
                .limit(MOST_WARNINGS)
                .forEach(trains.warnings::add);
        for (Journey journey : List.copyOf(trains.all)) {
            long[] own = sheet.times[journey.index()];
            IntSummaryStatistics known = IntStream.range(0, own.length)
                    .filter(event -> own[event] != Seconds.UNKNOWN)
                    .summaryStatistics();
            int first = own.length == 0 ? 0 : (known.getMin() + 1) / 2;
            int last = own.length == 0 ? 0 : (known.getMax() + 1) / 2;
            trains.shorten(trains.all.get(journey.index()), first, last);
            if (first < last) {
                int[] tracks = sheet.tracks[journey.index()];
                times.put(
                        journey.name(),
                        new PastCalls(
                                trains.all
                                        .get(journey.index())
                                        .bookedAt(Arrays.copyOfRange(own, 2 * first, 2 * last))
                                        .bookedTimes(),
                                Arrays.copyOfRange(tracks, Math.min(first, tracks.length), last + 1)));
            }
        }
        each(
                event -> {
                    Journey in = trains.named(event.train());
                    Journey out = trains.formedBy(event);
                    if (in.terminal().equals(out.origin()) && in.terminal().equals(railway.spelled(event.station()))) {
                        trains.relink(in, out);
                    }
                },
                Event.Kind.TURNED);
        trains.findVehicles();
        giveBerths(false);
        renumber();
    }

    /** Takes the events of some kinds in order, and notes at its row what is wrong with each. */
    private void each(Consumer<Event> action, Event.Kind... kinds) {
        for (int row = 0; row < day.events().size(); row++) {
            Event event = day.events().get(row);
            if (Arrays.asList(kinds).contains(event.kind())) {
                problems.checkTime(LOG, row, "time", event.time());
                problems.checkTime(LOG, row, "until", event.until());
                try {
                    action.accept(event);
                } catch (IllegalArgumentException e) {
                    problems.error(LOG, row, "", String.valueOf(e.getMessage()));
                }
            }
        }
    }

    private void addExtra(Event event) {
        if (trains.all.stream()
                .anyMatch(journey -> journey.name().equals(event.train())
                        || journey.train().name().equals(event.train()))) {
            throw new IllegalArgumentException(
                    "there is a train '" + event.train() + "' already; give the extra one a name of its own");
        }
        trains.all.add(ExtraTrains.of(event, trains.all.size(), plan, railway));
    }

    private void cutShort(Event event) {
        if (event.station().isEmpty()) {
            trains.cancel(event.train());
            return;
        }
        Journey journey = trains.named(event.train());
        boolean turned = event.kind() == Event.Kind.TURNED;
        int ends = trains.call(journey, event.station(), turned ? 1 : 0, journey.lastCall(), "come to");
        if (turned) {
            Journey next = trains.formedBy(event);
            if (next.index() == journey.index()
                    || trains.cancelled.get(next.index())
                    || trains.cancelled.get(journey.index())) {
                throw new IllegalArgumentException(
                        journey + " cannot form " + next + "; name two trains that both run");
            }
            trains.turn(journey, ends, next, trains.call(next, event.station(), 0, next.lastCall() - 1, "leave from"));
        } else {
            trains.shorten(journey, 0, ends);
        }
        Station station = plan.stations().get(journey.station(ends));
        if (ends > 0
                && ends < journey.lastCall()
                && !station.saysLayover()
                && (station.tracks() != Station.UNLIMITED || !station.isBlockPost())) {
            trains.warn(
                    journey,
                    "",
                    " is taken to leave the running lines at " + station
                            + "; if its vehicle stands on one of the tracks, set layover to platform there");
        }
    }

    private void delay(String train, String station, long seconds) {
        Journey named = trains.named(train);
        Journey whole = named.index() < plan.journeys().size() ? plan.journeys().get(named.index()) : named;
        int site = whole.station(
                station.isEmpty() ? 0 : trains.call(whole, station, 0, whole.lastCall() - 1, "leave from"));
        Journey journey = trains.all.get(trains.partAt(named.index(), site, true));
        // The call may have been cut off since the delay was given.
        int call = station.isEmpty() ? 0 : journey.callAt(site);
        boolean ofItsOrigin = station.isEmpty() && !journey.origin().equals(whole.origin());
        if (call >= 0 && call < journey.lastCall() && !ofItsOrigin) {
            trains.set(journey.delayed(call, seconds));
        }
    }

    private void drop(Event event) {
        Journey train = trains.named(event.train());
        Journey feeder = trains.named(event.other());
        String station = event.station().isEmpty() ? "" : railway.spelled(event.station());
        Predicate<Pairing> meant = pairing -> !pairing.isMeet()
                && pairing.journey() == train.index()
                && pairing.other() == feeder.index()
                && (station.isEmpty() || railway.name(pairing.station()).equals(station));
        if (plannedPairings.stream().noneMatch(meant)) {
            List<String> feeders = plannedPairings.stream()
                    .filter(pairing -> !pairing.isMeet() && pairing.journey() == train.index())
                    .map(pairing -> trains.all.get(pairing.other()).name())
                    .toList();
            throw new IllegalArgumentException(train + " has no such connection from " + feeder + "; "
                    + (feeders.isEmpty() ? "it waits for no train" : "it waits for " + String.join(", ", feeders)));
        }
        pairings.removeIf(meant);
    }

    private void report() {
        List<TimedCall> rows = new ArrayList<>(day.reports());
        List<Event> logged = new ArrayList<>();
        each(
                event -> {
                    Journey journey = trains.named(event.train());
                    boolean arrived = event.kind() == Event.Kind.ARRIVED;
                    int call = trains.call(
                            journey,
                            event.station(),
                            arrived ? 1 : 0,
                            journey.lastCall() - (arrived ? 0 : 1),
                            arrived ? "arrive at" : "leave from");
                    TimedCall row = TimedCall.of(journey.name(), railway.name(journey.station(call)));
                    rows.add(arrived ? row.withArrival(event.time()) : row.withDeparture(event.time()));
                    logged.add(event);
                },
                Event.Kind.ARRIVED,
                Event.Kind.DEPARTED);
        if (rows.isEmpty()) {
            return;
        }
        CallSheet sheet = new CallSheet(
                "actual", rows, railway, trains.all, plan.settings().step());
        for (Problem misfit : sheet.misfits()) {
            int inLog = misfit.row() - day.reports().size();
            problems.error(
                    inLog < 0 ? misfit.table() : LOG,
                    inLog < 0 ? misfit.row() : day.events().indexOf(logged.get(inLog)),
                    inLog < 0 ? misfit.column() : "time",
                    misfit.message());
        }
        trains.all.replaceAll(
                journey -> journey.knowing(sheet.times[journey.index()], true).knownOn(sheet.tracks[journey.index()]));
        sheet.strayTracks.stream().limit(MOST_WARNINGS).forEach(trains.warnings::add);
        trains.cancelled.stream()
                .mapToObj(trains.all::get)
                .filter(Journey::isReported)
                .forEach(
                        journey -> trains.warn(
                                journey,
                                "",
                                " is cancelled, so its reports are left out; if it has set out, it holds track, so end it at a station instead"));
    }

    /** Adds a blockage or a speed limit. A blockage replaces a closure of the same section and times. */
    private void restrictLine(Event event) {
        if (event.kind() == Event.Kind.SLOW && event.speed().signum() <= 0) {
            throw new IllegalArgumentException(
                    "the speed must be above 0; to stop all trains, log the line as blocked");
        }
        Problems faults = new Problems();
        Closure span =
                Closure.ofLine(railway.spelled(event.station()), railway.spelled(event.to()), event.time(), end(event));
        List<ClosedTrack> sections =
                Closures.of(List.of(span), railway.reportingTo(faults), 1, ClosedTrack::new, faults);
        faults.throwFirst(message -> message.replaceFirst("; to switch out.*", "; name the two ends of the line"));
        for (ClosedTrack section : sections) {
            long run = event.kind() == Event.Kind.BLOCKED
                    ? 0
                    : railway.runningTime(section.site(), event.speed())
                            .orElseThrow(() -> new IllegalArgumentException(
                                    "a speed needs the positions of " + railway.name(section.site()) + " and "
                                            + railway.name(section.site() + 1) + "; give them in stations"));
            restrictions.add(new Restriction(
                    event.kind(),
                    section.site(),
                    onStep(event.time()),
                    onStep(end(event)),
                    onStep(run),
                    event.speed()));
            closedTracks.removeIf(closed -> event.kind() == Event.Kind.BLOCKED
                    && closed.isSection()
                    && closed.site() == section.site()
                    && closed.start() == section.start()
                    && closed.end() == section.end());
        }
    }

    /** A failure is over once the train is reported to have moved. Failures of one train that overlap are one. */
    private void fail(Event event) {
        Journey journey = trains.named(event.train());
        long start = onStep(event.time());
        long end = onStep(end(event));
        for (int at = 0; at < 2 * journey.lastCall(); at++) {
            end = journey.knownTime(at).orElse(start) > start
                    ? Math.min(end, journey.knownTime(at).getAsLong())
                    : end;
        }
        for (Restriction other : List.copyOf(restrictions)) {
            if (other.kind() == Event.Kind.FAILED
                    && other.site() == journey.index()
                    && other.start() <= end
                    && start <= other.end()) {
                restrictions.remove(other);
                start = Math.min(start, other.start());
                end = Math.max(end, other.end());
            }
        }
        restrictions.add(new Restriction(Event.Kind.FAILED, journey.index(), start, end, 0, BigDecimal.ZERO));
    }

    private static long end(Event event) {
        long end = Midnight.near(event.until(), event.time());
        if (end <= event.time()) {
            throw new IllegalArgumentException("until, " + Words.clock(event.until()) + ", is not after the time, "
                    + Words.clock(event.time()) + "; give the time at which it is over");
        }
        return end;
    }

    private long onStep(long time) {
        return Seconds.roundUp(time, plan.settings().step());
    }

    /** A train that has left before its vehicle could be there has had another. */
    private boolean hadAnotherVehicle(Journey journey) {
        if (journey.knownTime(0).isEmpty() || journey.after().isEmpty()) {
            return false;
        }
        Journey before = trains.all.get(journey.after().getAsInt());
        return before.knownTime(2 * before.lastCall() - 1).orElse(day.past().isPresent() ? Long.MAX_VALUE : 0)
                > journey.knownTime(0).getAsLong();
    }

    private void renumber() {
        int[] index = new int[trains.all.size()];
        for (int old = 0, next = 0; old < index.length; old++) {
            index[old] = trains.cancelled.get(old) ? -1 : next++;
        }
        for (Journey journey : trains.all) {
            if (trains.cancelled.isEmpty()) {
                journeys.add(journey);
            } else if (index[journey.index()] >= 0) {
                journeys.add(journey.following(
                                journey.after().isEmpty()
                                        ? -1
                                        : index[journey.after().getAsInt()])
                        .numbered(index[journey.index()]));
            }
        }
        pairings.removeIf(pairing -> index[pairing.journey()] < 0 || index[pairing.other()] < 0 || !bothCall(pairing));
        pairings.replaceAll(pairing -> new Pairing(
                pairing.row(),
                index[pairing.journey()],
                index[pairing.other()],
                pairing.station(),
                pairing.time(),
                pairing.isMeet()));
        restrictions.removeIf(one -> one.kind() == Event.Kind.FAILED && index[one.site()] < 0);
        restrictions.replaceAll(one -> one.kind() == Event.Kind.FAILED
                ? new Restriction(one.kind(), index[one.site()], one.start(), one.end(), 0, BigDecimal.ZERO)
                : one);
        restrictions.sort(Comparator.comparingLong(Restriction::start));
    }

    private boolean bothCall(Pairing pairing) {
        Journey train = trains.all.get(pairing.journey());
        Journey other = trains.all.get(pairing.other());
        return train.callsAt(pairing.station())
                && other.callsAt(pairing.station())
                && (pairing.isMeet()
                        || (train.callAt(pairing.station()) < train.lastCall() && other.callAt(pairing.station()) > 0));
    }
}
