package org.meetpass.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The optimiser against every order of events, on small random problems. */
class DisplibOptimumTest {
    private static final List<String> LINE = List.of("x", "pq", "y", "z");

    /** {@code places} are sets of parallel tracks, a letter each. */
    private record Train(List<String> places, int ready, int run, int release, int due, int weight) {
        String operations() {
            StringBuilder json = new StringBuilder("[{'successors':" + next(1, 0) + "}");
            int index = 1;
            for (int at = 0; at < places.size(); at++) {
                index += places.get(at).length();
                for (char track : places.get(at).toCharArray()) {
                    json.append(
                            ",{'start_lb':%d,'min_duration':%d,'resources':[{'resource':'%c','release_time':%d}],'successors':%s}"
                                    .formatted(ready, run, track, release, next(index, at + 1)));
                }
            }
            return json + ",{'successors':[]}]";
        }

        private List<Integer> next(int first, int at) {
            return IntStream.range(
                            first, first + (at < places.size() ? places.get(at).length() : 1))
                    .boxed()
                    .toList();
        }

        String penalty(int train) {
            return "{'type':'op_delay','train':%d,'operation':%d,'threshold':%d,'coeff':%d}"
                    .formatted(train, String.join("", places).length() + 1, due, weight);
        }
    }

    /** A train that has made so many moves, the last onto this track at this time. */
    private record Position(int moves, char track, long since) {}

    @TempDir
    Path folder;

    @Test
    void theProvedCostIsTheLeastOfAllOrders() throws IOException {
        int dear = 0;
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            List<Train> trains = Stream.generate(() -> train(random)).limit(3).toList();
            String json = "{'trains':" + trains.stream().map(Train::operations).toList() + ",'objective':"
                    + IntStream.range(0, 3)
                            .mapToObj(i -> trains.get(i).penalty(i))
                            .toList() + "}";
            Path problem = Files.writeString(folder.resolve("problem.json"), json.replace('\'', '"'));
            Path solution = folder.resolve("solution.json");
            long least = least(trains, Collections.nCopies(3, new Position(0, '-', 0)), Map.of(), 0);
            assertThat(Run.of("optimize", problem, "-o", solution).err())
                    .as(json)
                    .contains("Optimal: cost " + least + ",");
            assertThat(Run.of("check", problem, solution).succeeded()).startsWith("Feasible: cost " + least + ".");
            dear += least > 0 ? 1 : 0;
        }
        assertThat(dear).isGreaterThan(40);
    }

    private static Train train(Random random) {
        int first = random.nextInt(2);
        List<String> places = new ArrayList<>(LINE.subList(first, first + 2 + random.nextInt(2)));
        if (random.nextBoolean()) {
            Collections.reverse(places);
        }
        int ready = random.nextInt(4);
        int run = random.nextInt(4);
        return new Train(
                places, ready, run, random.nextInt(3) / 2 * 2, ready + run * places.size(), 1 + random.nextInt(3));
    }

    private static long least(List<Train> trains, List<Position> at, Map<Character, Long> freeFrom, long now) {
        long least = 1_000_000;
        boolean allOut = true;
        for (int i = 0; i < trains.size(); i++) {
            Train train = trains.get(i);
            Position from = at.get(i);
            boolean leaves = from.moves() == train.places().size();
            allOut &= from.moves() > train.places().size();
            String tracks = leaves
                    ? "-"
                    : from.moves() > train.places().size() ? "" : train.places().get(from.moves());
            for (char track : tracks.toCharArray()) {
                if (leaves || at.stream().noneMatch(other -> other.track() == track)) {
                    long ready = from.moves() == 0 ? train.ready() : from.since() + train.run();
                    long time = Math.max(Math.max(now, ready), leaves ? 0 : freeFrom.getOrDefault(track, 0L));
                    List<Position> moved = new ArrayList<>(at);
                    moved.set(i, new Position(from.moves() + 1, track, time));
                    Map<Character, Long> freed = new HashMap<>(freeFrom);
                    freed.put(from.track(), time + train.release());
                    long cost = leaves ? train.weight() * Math.max(0, time - train.due()) : 0;
                    least = Math.min(least, cost + least(trains, moved, freed, time));
                }
            }
        }
        return allOut ? 0 : least;
    }
}
