package org.meetpass.dispatch;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.meetpass.day.internal.Replanner;
import org.meetpass.internal.Midnight;
import org.meetpass.internal.Seconds;
import org.meetpass.internal.Words;
import org.meetpass.plan.ClosedTrack;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Restriction;
import org.meetpass.plan.Timetable;
import org.meetpass.track.internal.CompiledPlan;
import org.meetpass.track.internal.SubModels;
import org.meetpass.track.internal.TrackModel;
import org.meetpass.track.internal.solving.UsefulPaths;

/** The paths for one train that leave every other train's times as they are without it. Immutable. */
public final class Fitting {
    /** A path that no later departure beats. Where the railway is clear, it stands for all that leave until {@link #lastDeparture}. */
    public static final class Path {
        private final long[] times;
        private final long[] withOptions;
        private final long slack;

        private Path(long[] withOptions, int events, long slack) {
            this.withOptions = withOptions;
            times = Arrays.copyOf(withOptions, events);
            this.slack = slack;
        }

        public long departure() {
            return times[0];
        }

        /** The last departure that runs in just the same way. */
        public long lastDeparture() {
            return times[0] + slack;
        }

        public long arrival() {
            return times[times.length - 1];
        }

        /** Its departures and arrivals in running order. */
        public long[] times() {
            return times.clone();
        }
    }

    private final CompiledPlan compiled;
    private final Journey journey;
    private final long[] others;
    private final long from;
    private final long until;
    private final List<Path> paths;
    private final Optional<Path> next;
    private final boolean complete;

    private Fitting(Plan given, String train, long from, OptionalLong end) {
        if (given.journey(train).train().isFixed()) {
            throw new IllegalArgumentException(
                    train + " is fixed, and so has one path only; to look for others, clear its cell fixed");
        }
        Plan settled = Replanner.settled(given);
        settled.journey(train).knownTime(0).ifPresent(left -> {
            throw new IllegalArgumentException(train + " is taken to have left at " + Words.clock(left)
                    + "; if it has not, log it as late, or add it as an extra train");
        });
        Timetable without = Dispatcher.schedule(settled.withCancelled(List.of(train)));
        // The connections that are dropped without it stay dropped.
        Plan plan = settled.isOneDay()
                ? settled.on(settled.day().withEvents(without.plan().day().events()))
                : settled;
        compiled = CompiledPlan.of(plan).keeping(without);
        journey = plan.journey(train);
        others = compiled.times(without);
        long quiet = Math.max(
                without.plan().journeys().stream()
                        .mapToLong(without::arrival)
                        .max()
                        .orElse(0),
                LongStream.concat(
                                plan.closedTracks().stream().mapToLong(ClosedTrack::end),
                                plan.restrictions().stream().mapToLong(Restriction::end))
                        .max()
                        .orElse(0));
        long step = plan.settings().step();
        this.from = Seconds.roundUp(
                Math.max(Math.max(from, plan.now().orElse(-1) + 1), journey.earliestDeparture(0)), step);
        until = end.orElse(Math.max(this.from, Math.min(this.from + Midnight.DAY, quiet + 3600))) / step * step;
        UsefulPaths search = new UsefulPaths(compiled.model(), journey.index(), others);
        Function<UsefulPaths.Path, Path> shown =
                path -> new Path(search.heldBack(path), 2 * journey.lastCall(), path.slack());
        boolean slowsAnother = slowsAnother();
        paths = slowsAnother
                ? List.of()
                : search.between(this.from, until, Integer.MAX_VALUE).stream()
                        .map(shown)
                        .toList();
        next = paths.isEmpty() && !slowsAnother
                ? search.between(until + step, Math.max(quiet, until) + Midnight.DAY, 1).stream()
                        .map(shown)
                        .findFirst()
                : Optional.empty();
        complete = !search.gaveUp();
    }

    /**
     * Whether sharing a vehicle with the fitted train forces another onto a slower track, for which its times leave no
     * room.
     */
    private boolean slowsAnother() {
        TrackModel model = compiled.model();
        return IntStream.range(0, model.planStart())
                .anyMatch(event -> TrackModel.isDeparture(event)
                        && model.trainOf(event) != journey.index()
                        && !model.isPast(event)
                        && others[event + 1] < others[event] + model.least(event));
    }

    /**
     * The paths that leave from the wished departure on. The window ends an hour after the other trains are home and
     * all closures are over, or after a day if that is sooner.
     *
     * @throws IllegalArgumentException if there is no such train, or it is fixed or has left already
     */
    public static Fitting of(Plan plan, String train) {
        return new Fitting(plan, plan.journey(train).name(), 0, OptionalLong.empty());
    }

    /**
     * The paths that leave from one time to another. If that starts before the wished departure, the result is for a plan in which
     * the train may leave then; except for one run of a repeated row.
     *
     * @throws IllegalArgumentException if there is no such train, or it has left already
     */
    public static Fitting of(Plan plan, String train, long from, long until) {
        Journey journey = plan.journey(train);
        Plan open = from >= journey.wishedDeparture() || journey.train().every().isPresent()
                ? plan
                : plan.tables()
                        .withTrains(plan.trains().stream()
                                .map(row -> row.equals(journey.train())
                                        ? row.withDeparture(from).withDue(journey.due())
                                        : row)
                                .toList())
                        .build();
        return new Fitting(
                plan.isOneDay() && !open.equals(plan) ? open.on(plan.day()) : open,
                journey.name(),
                from,
                OptionalLong.of(until));
    }

    /** The plan that the paths are for. */
    public Plan plan() {
        return compiled.plan();
    }

    public Journey journey() {
        return journey;
    }

    /** The start of the window for its departure. */
    public long from() {
        return from;
    }

    public long until() {
        return until;
    }

    /** In order of departure. */
    public List<Path> paths() {
        return paths;
    }

    /** False if a search gave up, so that there may be paths besides these. */
    public boolean isComplete() {
        return complete;
    }

    /** The one that takes least time, and of those the first. */
    public Optional<Path> fastest() {
        return paths.stream().min(Comparator.comparingLong(path -> path.arrival() - path.departure()));
    }

    /** If the window has no path, the first after it. */
    public Optional<Path> next() {
        return next;
    }

    /** The whole timetable, with the train on a path. */
    public Timetable timetable(Path path) {
        return with(path.withOptions);
    }

    /** The same with the train running freely from the window's start. That need not be safe, and so shows what is in its way. */
    public Timetable unhindered() {
        long[] alone = journey.timesAlone();
        long later = from - alone[0];
        return with(Arrays.copyOf(
                LongStream.of(alone).map(time -> time + later).toArray(),
                alone.length + compiled.model().slotsOf(journey.index()).length));
    }

    private Timetable with(long[] own) {
        long[] times = others.clone();
        SubModels.putBack(own, compiled.model(), new int[] {journey.index()}, times);
        return compiled.timetable(times);
    }
}
