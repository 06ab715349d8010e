package org.meetpass.dispatch.internal.paths;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.meetpass.internal.IntList;
import org.meetpass.track.internal.Parts;
import org.meetpass.track.internal.TrackModel;
import org.meetpass.track.internal.solving.ConflictFinder;
import org.meetpass.track.internal.solving.EarliestTimes;

/** A railway on which trains are settled one after another. A train that is not settled is not there. */
final class Board {
    final TrackModel model;
    final EarliestTimes earliest;
    final long[] times;
    final ConflictFinder finder;
    final SettledClaims claims;

    Board(TrackModel model) {
        this.model = model;
        earliest = EarliestTimes.ofWishes(model);
        // No one asks which places have moved.
        earliest.setTrying(true);
        times = earliest.time;
        finder = new ConflictFinder(model);
        claims = new SettledClaims(model, times);
        IntStream.range(model.firstTaken(model.planStart() + 1), model.claims()).forEach(claims::add);
    }

    /** The claims that these trains take or give up, each once. */
    int[] claimsOf(int[] trains) {
        IntList own = new IntList();
        for (int train : trains) {
            for (int event = model.firstEvent(train); event <= model.lastEvent(train); event++) {
                for (int claim = model.firstFreed(event); claim != TrackModel.NONE; claim = model.nextFreed(claim)) {
                    if (Arrays.binarySearch(trains, model.trainOf(model.from(claim))) < 0) {
                        own.add(claim);
                    }
                }
                for (int claim = model.firstTaken(event); claim < model.firstTaken(event + 1); claim++) {
                    own.add(claim);
                }
            }
        }
        return own.toArray();
    }

    /** Settles some trains, given in rising order, at their times; these are one train's after another. */
    void settle(int[] trains, long[] own) {
        Parts.putBack(own, model, trains, times);
        IntStream.of(trains).forEach(train -> earliest.setFrozen(train, true));
        IntStream.of(claimsOf(trains)).forEach(claims::add);
    }

    void lift(int[] trains) {
        IntStream.of(claimsOf(trains)).forEach(claims::remove);
        for (int train : trains) {
            earliest.setFrozen(train, false);
            for (int event = model.firstEvent(train); event <= model.lastEvent(train); event++) {
                times[event] = model.wished(event);
            }
        }
    }

    /** The times that some trains have in an array for all, one train's after another. */
    long[] timesOf(int[] trains, long[] all) {
        return IntStream.of(trains)
                .mapToObj(train -> Arrays.stream(all, model.firstEvent(train), model.lastEvent(train) + 1))
                .flatMapToLong(own -> own)
                .toArray();
    }
}
