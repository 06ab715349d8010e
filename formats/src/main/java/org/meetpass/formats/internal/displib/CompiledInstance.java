package org.meetpass.formats.internal.displib;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.meetpass.track.internal.ModelBuilder;
import org.meetpass.track.internal.Place;
import org.meetpass.track.internal.Tie;
import org.meetpass.track.internal.TrackModel;
import org.meetpass.track.internal.Use;
import org.meetpass.track.internal.solving.ConflictFinder;

/**
 * A DISPLIB problem as a track model, and the way back. Each stage starts with an event, and each set of parallel tracks is a
 * place. A track is free one tick after it is left, and ticks cost nothing; so events get an order within their second, and no
 * trains can swap places.
 */
public final class CompiledInstance {
    /** More ticks than there are events. */
    private static final int TICK_BITS = 20;

    private static final long LAST_SECOND = 1L << 38;

    private final List<List<Stage>> trains = new ArrayList<>();
    private final Map<String, Set<String>> parallelTo = new HashMap<>();
    private final Map<Set<String>, Place> places = new HashMap<>();
    private final List<List<String>> tracksOfPlace = new ArrayList<>();
    private final ModelBuilder builder;
    private final TrackModel model;
    private int nextTrain;

    /** @throws IllegalArgumentException if a train has a choice other than between identical parallel tracks */
    public CompiledInstance(Instance instance) {
        instance.trains().forEach(train -> trains.add(Stage.of(train, trains.size())));
        // A train's cost is at its exit. Any other penalty is a train of its own, of one event that is tied to the
        // operation.
        long others = trains.stream()
                .mapToLong(stages -> stages.stream()
                                .mapToLong(stage -> stage.first().penalties().size())
                                .sum()
                        - (stages.get(stages.size() - 1).first().penalties().isEmpty() ? 0 : 1))
                .sum();
        builder = new ModelBuilder(
                IntStream.concat(
                                trains.stream().mapToInt(List::size),
                                IntStream.generate(() -> 1).limit(others))
                        .toArray(),
                new long[0],
                1);
        builder.setTickBits(TICK_BITS);
        nextTrain = trains.size();
        for (int train = 0; train < trains.size(); train++) {
            compile(train);
        }
        model = builder.build();
    }

    public TrackModel model() {
        return model;
    }

    /** The solution that safe times stand for. */
    public DisplibSolution schedule(long[] times) {
        Map<Integer, String> trackOf = tracks(times);
        List<DisplibSolution.Start> starts = new ArrayList<>();
        IntStream.range(0, model.firstEvent(trains.size()))
                .boxed()
                .sorted(Comparator.comparingLong(event -> times[event]))
                .forEachOrdered(event -> {
                    int train = model.trainOf(event);
                    Stage stage = trains.get(train).get(event - model.firstEvent(train));
                    starts.add(new DisplibSolution.Start(
                            times[event] >> TICK_BITS, train, stage.operationOn(trackOf.get(event))));
                });
        return new DisplibSolution(starts, OptionalLong.of(model.cost(times)));
    }

    /** For each event with a choice, its track: in order of time, each claim takes one that is free. */
    private Map<Integer, String> tracks(long[] times) {
        Map<Integer, String> trackOf = new HashMap<>();
        ConflictFinder finder = new ConflictFinder(model);
        for (Place place : model.places()) {
            long[] freeAt = new long[place.tracks()];
            for (int claim : place.tracks() == 1 ? new int[0] : finder.inOrder(place.index(), times)) {
                int track = 0;
                while (freeAt[track] > model.start(claim, times)) {
                    track++;
                }
                freeAt[track] = model.end(claim, times) + 1;
                for (int event = model.from(claim);
                        event < Math.min(model.to(claim), model.lastEvent(model.ownerOf(claim)) + 1);
                        event++) {
                    trackOf.put(event, tracksOfPlace.get(place.index()).get(track));
                }
            }
        }
        return trackOf;
    }

    private void compile(int train) {
        List<Stage> stages = trains.get(train);
        Map<Set<String>, Long> releasedAt = new HashMap<>();
        long earliest = 0;
        long elapsed = 0;
        for (int at = 0; at < stages.size(); at++) {
            Instance.Operation operation = stages.get(at).first();
            int event = builder.firstEvent(train) + at;
            earliest = Math.max(earliest, operation.earliest());
            if (earliest > Math.min(LAST_SECOND, operation.latest())) {
                throw new IllegalArgumentException("train " + train + " cannot start operation "
                        + stages.get(at).operations().get(0) + " in time, even alone");
            }
            builder.setTimes(event, earliest << TICK_BITS, operation.duration() << TICK_BITS);
            // Nothing can hold up an entry that needs no track.
            if (operation.latest() < LAST_SECOND
                    && (at > 0 || !operation.resources().isEmpty())) {
                long deadline = ((operation.latest() + 1) << TICK_BITS) - 1;
                builder.tie(new Tie(
                        event, builder.planStart(), -TrackModel.FOR_EVER - deadline, Tie.Kind.OPERATION, train));
            }
            charge(train, event, operation, earliest);
            for (Set<String> tracks : stages.get(at).holds().keySet()) {
                if (at == 0 || !stages.get(at - 1).holds().containsKey(tracks)) {
                    claim(train, at, tracks, elapsed, releasedAt);
                }
            }
            earliest += operation.duration();
            elapsed += operation.duration();
        }
    }

    private void charge(int train, int event, Instance.Operation operation, long earliest) {
        boolean own = event == builder.lastEvent(train);
        for (Instance.Penalty penalty : operation.penalties()) {
            int payer = own ? train : nextTrain++;
            builder.setCost(payer, penalty.threshold() << TICK_BITS, penalty.perSecond());
            builder.setFlatCost(payer, penalty.once());
            if (!own) {
                builder.setTimes(builder.firstEvent(payer), earliest << TICK_BITS, 0);
                builder.tie(new Tie(event, builder.firstEvent(payer), 0, Tie.Kind.OPERATION, train));
            }
            own = false;
        }
    }

    /** One claim for all the stages in a row that hold these tracks. Times count the train's least durations from its entry. */
    private void claim(int train, int first, Set<String> tracks, long start, Map<Set<String>, Long> releasedAt) {
        List<Stage> stages = trains.get(train);
        boolean early = releasedAt.getOrDefault(tracks, 0L) > start;
        int end = first;
        long elapsed = start;
        long release = 0;
        for (; end < stages.size() && stages.get(end).holds().containsKey(tracks); end++) {
            long before = elapsed + release;
            elapsed += stages.get(end).first().duration();
            release = stages.get(end).holds().getOrDefault(tracks, 0L);
            early |= before > elapsed + release;
        }
        if (early) {
            throw new IllegalArgumentException("train " + train + " may use " + tracks
                    + " again while an earlier release time of its own still runs");
        }
        releasedAt.put(tracks, elapsed + release);
        Use use = builder.use(
                place(tracks),
                0,
                Use.Terms.of(Use.Sharing.ALONE).stretched(0, end == stages.size() ? 0 : release << TICK_BITS));
        builder.claim(
                use,
                builder.firstEvent(train) + first,
                end == stages.size() ? builder.planEnd() : builder.firstEvent(train) + end);
    }

    private Place place(Set<String> tracks) {
        return places.computeIfAbsent(tracks, key -> {
            for (String track : tracks) {
                Set<String> others = parallelTo.putIfAbsent(track, tracks);
                if (others != null) {
                    throw new IllegalArgumentException("the tracks differ: one operation has a choice of " + others
                            + ", and another of " + tracks);
                }
            }
            tracksOfPlace.add(List.copyOf(tracks));
            return builder.place(
                    tracks.size() == 1 ? Place.Kind.SINGLE_TRACK : Place.Kind.PARALLEL_TRACKS,
                    tracksOfPlace.size() - 1,
                    tracks.size(),
                    1,
                    1);
        });
    }
}
