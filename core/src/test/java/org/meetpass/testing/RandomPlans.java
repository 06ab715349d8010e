package org.meetpass.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Settings;
import org.meetpass.plan.Station;
import org.meetpass.plan.Stop;
import org.meetpass.plan.Train;

/** Seeded small plans that use every rule. Times are a few seconds, so that ties are everywhere. */
public final class RandomPlans {
    private static final int[] TRACKS = {1, 1, 1, 2, 2, 2, 2, 3, 4, Station.UNLIMITED};

    private RandomPlans() {}

    public static Plan unlimited(long seed, int mostStations, int mostTrains) {
        return plan(new SplittableRandom(seed), mostStations, mostTrains, false);
    }

    public static Plan crowded(long seed, int mostStations, int mostTrains) {
        return plan(new SplittableRandom(seed), mostStations, mostTrains, true);
    }

    public static Plan network(long seed, int mostStations, int mostTrains) {
        SplittableRandom random = new SplittableRandom(seed);
        RandomNetworks railway = new RandomNetworks(random, random.nextInt(4, mostStations + 1), TRACKS);
        return withTrains(random, railway.stations, mostTrains, railway::way);
    }

    /** A line or a network, by turns. */
    public static Plan either(long seed, int mostStations, int mostTrains) {
        return seed % 2 == 0 ? crowded(seed, mostStations, mostTrains) : network(seed, mostStations, mostTrains);
    }

    private static Plan plan(SplittableRandom random, int mostStations, int mostTrains, boolean limited) {
        List<Station> stations = new ArrayList<>();
        int size = random.nextInt(limited ? 3 : 2, mostStations + 1);
        for (int i = 0; i < size; i++) {
            stations.add(Station.named("S" + i)
                    .withTracks(limited ? TRACKS[random.nextInt(TRACKS.length)] : Station.UNLIMITED)
                    .withLineTracks(random.nextInt(6) == 0 ? 2 : 1));
        }
        return withTrains(random, stations, mostTrains, () -> {
            int from = random.nextBoolean() ? random.nextInt(size) : random.nextInt(2) * (size - 1);
            int to = random.nextBoolean() ? size - 1 - from : random.nextInt(size);
            int end = to == from ? (from + 1) % size : to;
            return IntStream.rangeClosed(0, Math.abs(end - from))
                    .mapToObj(i -> "S" + (from + i * Integer.signum(end - from)))
                    .toList();
        });
    }

    private static Plan withTrains(
            SplittableRandom random, List<Station> stations, int mostTrains, Supplier<List<String>> ways) {
        List<Train> trains = new ArrayList<>();
        List<Stop> stops = new ArrayList<>();
        int count = random.nextInt(2, mostTrains + 1);
        int period = 1 + random.nextInt(4 * count);
        int shortestRun = random.nextInt(3) == 0 ? 0 : 1;
        for (int i = 0; i < count; i++) {
            List<String> way = ways.get();
            String to = way.get(way.size() - 1);
            Train plain = Train.of("T" + i, way.get(0), to, random.nextInt(period));
            trains.add(train(random, stations.get(0).line().isEmpty() ? plain : plain.withVia(way), i));
            int pace = 1 + random.nextInt(6);
            for (String at : way.subList(1, way.size())) {
                Stop stop = Stop.of("T" + i, at).withRun(shortestRun + random.nextInt(pace));
                boolean goesOn = !at.equals(to);
                stop = goesOn && random.nextInt(4) == 0 ? stop.withDwell(random.nextInt(6)) : stop;
                stops.add(goesOn && random.nextInt(8) == 0 ? stop.withDeparture(random.nextInt(period + 20)) : stop);
            }
        }
        return Plan.of(
                stations,
                trains,
                stops,
                Settings.defaults()
                        .withFollowing(Settings.Following.values()[random.nextInt(2)])
                        .withDispatch(Settings.Dispatch.values()[random.nextInt(2)])
                        .withHeadway(random.nextInt(2) * random.nextInt(4))
                        .withClearance(random.nextInt(2) * random.nextInt(4)));
    }

    private static Train train(SplittableRandom random, Train plain, int index) {
        Train train = plain.withWeight(random.nextInt(4)).withDwell(random.nextInt(4) / 3);
        train = random.nextBoolean() ? train.withPriority(random.nextInt(3)) : train;
        train = random.nextInt(4) == 0 ? train.withDue(random.nextInt(30)) : train;
        return index > 0 && random.nextInt(6) == 0
                ? train.withAfter("T" + random.nextInt(index), random.nextInt(4))
                : train;
    }
}
