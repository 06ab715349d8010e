package org.meetpass.plan;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.meetpass.internal.Words;

/** Warns where a plan probably means more than it says, in one line for each kind. */
final class Doubts {
    private static final int MOST_NAMED = 3;

    private Doubts() {}

    static void raise(Railway railway, List<Journey> journeys, Settings settings, Problems problems) {
        BitSet termini = new BitSet();
        for (Journey journey : journeys) {
            for (int call : new int[] {0, journey.lastCall()}) {
                int station = journey.station(call);
                if (railway.map().lanesFrom(station).length == 1
                        || (call == 0 && journey.after().isPresent())) {
                    termini.set(station);
                }
            }
        }
        BitSet halts = new BitSet();
        for (int row = 0; row < railway.stations.size(); row++) {
            Station station = railway.stations.get(row);
            termini.set(row, termini.get(row) && station.tracks() != Station.UNLIMITED && !station.saysLayover());
            halts.set(row, station.tracks() == 1 && !station.saysBlockPost() && !railway.mustBeBlockPost(row));
        }
        if (!termini.isEmpty()) {
            problems.warn(
                    "stations",
                    termini.nextSetBit(0),
                    "layover",
                    "trains that start or end at " + names(termini, railway)
                            + " take no track there; if their vehicles stand at the platform, set layover to platform,"
                            + " and else to yard");
        }
        if (!halts.isEmpty() && settings.following() == Settings.Following.BLOCK) {
            problems.warn(
                    "stations",
                    halts.nextSetBit(0),
                    "block_post",
                    "a second train may follow as soon as the first has reached " + names(halts, railway)
                            + "; for a halt inside a block or token section, set block_post to no, and else to yes");
        }
    }

    private static String names(BitSet stations, Railway railway) {
        int more = stations.cardinality() - MOST_NAMED;
        return stations.stream().limit(MOST_NAMED).mapToObj(railway::name).collect(Collectors.joining(", "))
                + (more > 0 ? " or " + Words.count(more, "other") : "");
    }
}
