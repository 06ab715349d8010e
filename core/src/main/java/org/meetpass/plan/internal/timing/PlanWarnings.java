package org.meetpass.plan.internal.timing;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.meetpass.internal.Spellings;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Roster;
import org.meetpass.plan.Settings;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timing;
import org.meetpass.plan.Train;
import org.meetpass.plan.internal.Problems;
import org.meetpass.plan.internal.routing.Railway;

/** Warns where a plan probably means more than it says, in one line for each kind. */
public final class PlanWarnings {
    private static final int MOST_NAMED = 3;

    private PlanWarnings() {}

    public static void raiseAll(
            Railway railway,
            List<Train> trains,
            List<Timing> timings,
            List<Journey> journeys,
            Settings settings,
            Problems problems) {
        raiseOnStations(railway, journeys, settings, problems);
        raiseOnSpelling(trains, timings, problems);
        raiseOnLengths(railway, journeys, problems);
    }

    private static void raiseOnStations(Railway railway, List<Journey> journeys, Settings settings, Problems problems) {
        BitSet termini = new BitSet();
        for (Journey journey : journeys) {
            for (int call : new int[] {0, journey.lastCall()}) {
                int station = journey.station(call);
                if (journey.layover(call) == Station.Layover.YARD
                        && journey.stopsTrack(call).isEmpty()
                        && !journey.train().runsLight()
                        && (railway.map().lanesFrom(station).length == 1
                                || (call == 0 && journey.after().isPresent()))) {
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

    /** Only named tracks keep a vehicle from laying over where it does not fit. */
    private static void raiseOnLengths(Railway railway, List<Journey> journeys, Problems problems) {
        BitSet told = new BitSet();
        for (Journey journey : journeys) {
            for (int call : new int[] {0, journey.lastCall()}) {
                int site = journey.station(call);
                BigDecimal length = journey.train().length().orElse(BigDecimal.ZERO);
                BigDecimal room = railway.stations.get(site).loopLength().orElse(length);
                if (length.compareTo(room) > 0
                        && journey.layover(call) != Station.Layover.YARD
                        && journey.suitableTracks(call) == 0
                        && !told.get(site)) {
                    told.set(site);
                    problems.warn(
                            "stations",
                            site,
                            "loop_length",
                            journey + " is " + Words.length(length) + " long, and lays over at " + railway.name(site)
                                    + ", which has room for " + Words.length(room)
                                    + "; name the tracks there with their lengths, or give it the track yard in stops");
                }
            }
        }
    }

    /** Names that differ only in letter case or in spaces were probably meant to be one. */
    private static void raiseOnSpelling(List<Train> trains, List<Timing> timings, Problems problems) {
        Map<String, String> classes = new HashMap<>();
        timings.forEach(timing -> classes.put(bare(timing.trainClass()), timing.trainClass()));
        if (!timings.isEmpty()) {
            raiseOnSpelling(trains, "class", Train::trainClass, classes, problems);
        }
        raiseOnSpelling(trains, "fleet", Train::fleet, new HashMap<>(), problems);
        for (Roster.Kind kind : Roster.Kind.values()) {
            // A roster is one in any letter case, and goes by the first spelling.
            Map<String, String> first = new HashMap<>();
            raiseOnSpelling(
                    trains,
                    kind.column(),
                    train -> first.computeIfAbsent(Spellings.fold(kind.of(train)), folded -> kind.of(train)),
                    new HashMap<>(),
                    problems);
        }
    }

    private static void raiseOnSpelling(
            List<Train> trains,
            String column,
            Function<Train, String> nameOf,
            Map<String, String> known,
            Problems problems) {
        for (int row = 0; row < trains.size(); row++) {
            String name = nameOf.apply(trains.get(row));
            String first = known.computeIfAbsent(bare(name), key -> name);
            if (!first.equals(name)) {
                problems.warn(
                        "trains",
                        row,
                        column,
                        "'" + name + "' is not the same " + column + " as '" + first
                                + "'; spell them alike if it should be");
                return;
            }
        }
    }

    private static String bare(String name) {
        return name.toLowerCase(Locale.ROOT).replace(" ", "");
    }

    private static String names(BitSet stations, Railway railway) {
        int more = stations.cardinality() - MOST_NAMED;
        return stations.stream().limit(MOST_NAMED).mapToObj(railway::name).collect(Collectors.joining(", "))
                + (more > 0 ? " or " + Words.count(more, "other") : "");
    }
}
