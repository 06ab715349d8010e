package org.meetpass.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The search among routes, against every order of events on tiny random route graphs. */
class RouteOptimumTest {
    private static final int SEEDS = Integer.getInteger("seeds", 60);
    private static final long NONE = 1_000_000;

    /** {@code tracks} has a letter for each, and they share one release time. */
    private record Operation(
            int earliest,
            int latest,
            int duration,
            String tracks,
            int release,
            List<Integer> next,
            int due,
            int weight,
            int flatCost) {
        String json() {
            return "{'start_lb':%d,'start_ub':%d,'min_duration':%d,'successors':%s,'resources':%s}"
                    .formatted(
                            earliest,
                            latest,
                            duration,
                            next,
                            tracks.chars()
                                    .mapToObj(track -> "{'resource':'%c','release_time':%d}".formatted(track, release))
                                    .toList());
        }

        long cost(long time) {
            return time < due ? 0 : flatCost + weight * (time - due);
        }
    }

    /** {@code freeFrom} is by train and track. */
    private record State(List<Integer> at, List<Long> since, Map<String, Long> freeFrom, long now) {}

    @TempDir
    Path folder;

    @Test
    void itFindsTheLeastCostAndProvesIt() throws IOException {
        int dear = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            List<List<Operation>> trains =
                    Stream.generate(() -> train(random)).limit(3).toList();
            long least =
                    least(trains, new State(List.of(-1, -1, -1), List.of(0L, 0L, 0L), Map.of(), 0), new HashMap<>());
            Path problem = Files.writeString(folder.resolve("problem.json"), json(trains));
            Path solution = folder.resolve("solution.json");
            Run run = Run.of("optimize", problem, "-o", solution);
            assertThat(run.status()).as("seed %d %s", seed, run.err()).isEqualTo(least >= NONE ? 1 : 0);
            if (least < NONE) {
                assertThat(Run.of("check", problem, solution).succeeded())
                        .as("seed %d", seed)
                        .startsWith("Feasible: cost " + least + ".");
                assertThat(run.err()).contains("Optimal: cost " + least + ",");
                dear += least > 0 ? 1 : 0;
            }
        }
        assertThat(dear).isGreaterThan(SEEDS / 4);
    }

    private static List<Operation> train(Random random) {
        int size = 4 + random.nextInt(2);
        return IntStream.range(0, size)
                .mapToObj(at -> {
                    boolean exit = at == size - 1;
                    String tracks = exit
                            ? ""
                            : random.ints(at == 0 ? random.nextInt(4) / 3 : 1 + random.nextInt(4) / 3, 'a', 'f')
                                    .distinct()
                                    .mapToObj(Character::toString)
                                    .collect(Collectors.joining());
                    List<Integer> next = IntStream.range(at + 1, Math.min(size, at + 3))
                            .filter(to -> to == at + 1 || (to < size - 1 && random.nextBoolean()))
                            .boxed()
                            .toList();
                    return new Operation(
                            at == 0 ? 0 : random.nextInt(4),
                            random.nextInt(12) == 0 ? 4 + random.nextInt(6) : 999,
                            random.nextInt(5),
                            tracks,
                            random.nextInt(3) / 2 * 2,
                            next,
                            random.nextInt(8),
                            exit || random.nextInt(6) == 0 ? 1 + random.nextInt(3) : 0,
                            random.nextInt(8) == 0 ? 5 : 0);
                })
                .toList();
    }

    private static String json(List<List<Operation>> trains) {
        List<String> charges = new ArrayList<>();
        for (int train = 0; train < trains.size(); train++) {
            for (int at = 0; at < trains.get(train).size(); at++) {
                Operation one = trains.get(train).get(at);
                charges.add("{'type':'op_delay','train':%d,'operation':%d,'threshold':%d,'coeff':%d,'increment':%d}"
                        .formatted(train, at, one.due(), one.weight(), one.flatCost()));
            }
        }
        return ("{'trains':"
                        + trains.stream()
                                .map(train ->
                                        train.stream().map(Operation::json).toList())
                                .toList() + ",'objective':" + charges + "}")
                .replace('\'', '"');
    }

    private static long least(List<List<Operation>> trains, State state, Map<State, Long> known) {
        if (!known.containsKey(state)) {
            long least = IntStream.range(0, 3)
                            .allMatch(train ->
                                    state.at().get(train) == trains.get(train).size() - 1)
                    ? 0
                    : NONE;
            for (int train = 0; train < 3; train++) {
                for (int next : state.at().get(train) < 0
                        ? List.of(0)
                        : trains.get(train).get(state.at().get(train)).next()) {
                    State after = moved(trains, state, train, next);
                    least = after == null
                            ? least
                            : Math.min(
                                    least, trains.get(train).get(next).cost(after.now()) + least(trains, after, known));
                }
            }
            known.put(state, least);
        }
        return known.get(state);
    }

    /** Null if the train cannot make that move next. */
    private static State moved(List<List<Operation>> trains, State state, int train, int next) {
        Operation to = trains.get(train).get(next);
        Operation from = state.at().get(train) < 0
                ? null
                : trains.get(train).get(state.at().get(train));
        long time = Math.max(
                Math.max(state.now(), to.earliest()),
                from == null ? 0 : state.since().get(train) + from.duration());
        for (int other = 0; other < 3; other++) {
            for (char track : other == train ? new char[0] : to.tracks().toCharArray()) {
                if (state.at().get(other) >= 0
                        && trains.get(other).get(state.at().get(other)).tracks().indexOf(track) >= 0) {
                    return null;
                }
                time = Math.max(time, state.freeFrom().getOrDefault(other + "" + track, 0L));
            }
        }
        State after = new State(
                new ArrayList<>(state.at()), new ArrayList<>(state.since()), new HashMap<>(state.freeFrom()), time);
        after.at().set(train, next);
        after.since().set(train, time);
        for (char track : from == null ? new char[0] : from.tracks().toCharArray()) {
            after.freeFrom().merge(train + "" + track, time + from.release(), Math::max);
        }
        after.freeFrom().values().removeIf(free -> free <= after.now());
        return time > to.latest() ? null : after;
    }
}
