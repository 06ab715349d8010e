package org.meetpass.optimize.internal;

import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.meetpass.track.internal.TrackModel;
import org.meetpass.track.internal.solving.Answer;
import org.meetpass.track.internal.solving.ConflictFinder;
import org.meetpass.track.internal.solving.OneByOne;
import org.meetpass.track.internal.solving.SettledTrains;

/** Safe times for a model that no dispatcher runs: the trains are fitted in one by one, among those before them. */
public final class FirstSolution {
    private static final int STEPS_PER_TRAIN = 50;

    private FirstSolution() {}

    /** For some trains, among those that are settled. */
    public static Answer of(TrackModel model, SettledTrains settled, int[] trains) {
        return OneByOne.fit(
                settled,
                IntStream.of(trains)
                        .boxed()
                        .sorted(Comparator.comparingLong(train -> turn(model, train)))
                        .mapToInt(Integer::intValue)
                        .toArray());
    }

    /** Safe times that cost no more than these. The model may have other trains as fixed events, which a whole search cannot take. */
    public static long[] improved(TrackModel model, long[] safe, BooleanSupplier stopped) {
        NeighbourhoodSearch search =
                new NeighbourhoodSearch(model, new SplittableRandom(1), NeighbourhoodSearch.firstSizes(), stopped);
        Solution best = new Solution(model, safe, new ConflictFinder(model));
        long least = model.cost(model.wishedTimes());
        for (int step = 0;
                step < STEPS_PER_TRAIN * model.trains() && best.cost > least && !stopped.getAsBoolean();
                step++) {
            best = search.step(best, 0);
        }
        return best.times;
    }

    /**
     * The key by which trains are fitted in. Those with a deadline are first. The rest go by their wished arrivals, so
     * one that stands for hours blocks none that it could let by. One that keeps a track for good comes after those,
     * and one that needs no track last.
     */
    private static long turn(TrackModel model, int train) {
        int first = model.firstTaken(model.firstEvent(train));
        int end = model.firstTaken(model.lastEvent(train) + 1);
        boolean stays = IntStream.range(first, end).anyMatch(claim -> model.to(claim) == model.planEnd());
        boolean urgent = IntStream.rangeClosed(model.firstEvent(train), model.lastEvent(train))
                .anyMatch(event -> model.tiesAt(event).stream().anyMatch(tie -> model.isFixed(tie.to())));
        return first == end
                ? Long.MAX_VALUE
                : model.wished(model.lastEvent(train))
                        + (urgent ? -TrackModel.FOR_EVER : stays ? TrackModel.FOR_EVER : 0);
    }
}
