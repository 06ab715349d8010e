package org.meetpass.explain.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;
import org.meetpass.plan.Track;
import org.meetpass.plan.Train;

/**
 * A vehicle on a track of a station: that of a train which comes through, or one that lays over between trains. {@code journeys}
 * are all that use it there, and {@code side} is the section that it came in by.
 */
public record Occupation(List<Journey> journeys, int side, long from, long to, Need need, int mainTrack) {
    public static final long FOR_EVER = 1L << 50;

    /** How much it needs the main line. */
    public enum Need {
        STOPS,
        PASSES,
        TOO_LONG
    }

    private static final int FROM_THE_YARD = -1;

    /** By station, and then by time. Trains that start or end in a yard take no track. */
    public static List<List<Occupation>> of(Timetable timetable, IntPredicate stations) {
        Plan plan = timetable.plan();
        List<List<Occupation>> all = Stream.<List<Occupation>>generate(ArrayList::new)
                .limit(plan.stations().size())
                .toList();
        Map<Integer, List<Journey>> takers = plan.journeys().stream()
                .filter(Journey::findsItsVehicle)
                .collect(Collectors.groupingBy(journey -> journey.after().orElseThrow()));
        for (Journey journey : plan.journeys()) {
            for (int call = 0; call <= journey.lastCall(); call++) {
                if (stations.test(journey.station(call))) {
                    at(timetable, journey, call, takers.getOrDefault(journey.index(), List.of()))
                            .ifPresent(all.get(journey.station(call))::add);
                }
            }
        }
        all.forEach(own -> own.sort(Comparator.comparingLong(Occupation::from).thenComparingLong(Occupation::to)));
        return all;
    }

    /** The journeys that are in a station together with another train or vehicle. Its stays are in order of time. */
    public static Set<Journey> sharing(List<Occupation> stays) {
        Set<Journey> found = new HashSet<>();
        Occupation lastToLeave = null;
        for (Occupation stay : stays) {
            if (lastToLeave != null && lastToLeave.isStillThereFor(stay)) {
                found.addAll(lastToLeave.journeys());
                found.addAll(stay.journeys());
            }
            lastToLeave = lastToLeave == null || stay.to() >= lastToLeave.to() ? stay : lastToLeave;
        }
        return found;
    }

    /** Whether a train is longer than the track that a journey has at a call; or than the loop, if that track has no name. */
    public static boolean isTooLong(Train train, Timetable timetable, Journey journey, int call) {
        List<Track> named = timetable.plan().tracksAt(journey.station(call));
        int track = timetable.track(journey, call);
        Optional<BigDecimal> room = track > 0 && track <= named.size()
                ? named.get(track - 1).length()
                : timetable.plan().stations().get(journey.station(call)).loopLength();
        return train.length()
                .filter(length -> length.compareTo(room.orElse(length)) > 0)
                .isPresent();
    }

    /** Only a train from the same side may come in the very second in which this one leaves. */
    boolean isStillThereFor(Occupation later) {
        return to > later.from || (to == later.from && side != later.side);
    }

    private static Optional<Occupation> at(Timetable timetable, Journey journey, int call, List<Journey> takers) {
        Plan plan = timetable.plan();
        Station station = plan.stations().get(journey.station(call));
        boolean ends = call == journey.lastCall();
        boolean overnight = journey.layover(call) == Station.Layover.OVERNIGHT;
        if ((call == 0 || ends)
                && (journey.layover(call) == Station.Layover.YARD || (call == 0 && journey.findsItsVehicle()))) {
            return Optional.empty();
        }
        long from = timetable.arrival(journey, call);
        long to = timetable.departure(journey, call);
        List<Journey> users =
                ends ? Stream.concat(Stream.of(journey), takers.stream()).toList() : List.of(journey);
        if (call == 0) {
            from = overnight ? -FOR_EVER : to - journey.platformTime(0);
        } else if (ends) {
            to = takers.stream()
                    .mapToLong(next -> timetable.departure(next, 0))
                    .max()
                    .orElse(overnight ? FOR_EVER : from + journey.platformTime(call));
        }
        boolean tooLong = users.stream().anyMatch(user -> isTooLong(user.train(), timetable, journey, call));
        return Optional.of(new Occupation(
                users,
                call == 0 ? FROM_THE_YARD : journey.sectionAfter(call - 1),
                from,
                Math.max(from, to),
                tooLong ? Need.TOO_LONG : from == to && !journey.stopsAt(call) ? Need.PASSES : Need.STOPS,
                isOnUpLine(plan, journey, call) && station.tracks() > 1 ? 2 : 1));
    }

    /** Where there is double track on both sides, each direction has its own main line. */
    private static boolean isOnUpLine(Plan plan, Journey journey, int call) {
        return IntStream.of(Math.max(0, call - 1), Math.min(call, journey.lastCall() - 1))
                .allMatch(run -> journey.directionAfter(run) < 0
                        && plan.stations().get(journey.sectionAfter(run)).lineTracks() > 1);
    }
}
