package org.meetpass.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DisplibTest {
    @TempDir
    Path folder;

    /** A train that holds each set of tracks, such as {@code x} or {@code pq}, for ten seconds, and is due when it could be out. */
    private static String train(String... places) {
        StringBuilder operations = new StringBuilder("[{'start_ub':0,'successors':" + next(1, places, 0) + "}");
        int index = 1;
        for (int at = 0; at < places.length; at++) {
            index += places[at].length();
            for (char track : places[at].toCharArray()) {
                operations.append(",{'min_duration':10,'resources':[{'resource':'" + track + "'}],'successors':"
                        + next(index, places, at + 1) + "}");
            }
        }
        return operations + ",{'successors':[]}]";
    }

    private static List<Integer> next(int first, String[] places, int at) {
        return IntStream.range(first, first + (at < places.length ? places[at].length() : 1))
                .boxed()
                .toList();
    }

    private static String late(int train, int operation, String terms) {
        return "{'type':'op_delay','train':" + train + ",'operation':" + operation + "," + terms + "}";
    }

    private Path write(String name, String json) throws IOException {
        return Files.writeString(folder.resolve(name), json.replace('\'', '"'));
    }

    private Path problem(String trains, String... objective) throws IOException {
        return write("problem.json", "{'trains':[" + trains + "],'objective':[" + String.join(",", objective) + "]}");
    }

    /** From events such as {@code 10 0 2}: time, train, operation. */
    private Path solution(String... events) throws IOException {
        return write(
                "given.json",
                Stream.of(events)
                        .map(event -> event.replaceAll("(\\d+) (\\d+) (\\d+)", "{'time':$1,'train':$2,'operation':$3}"))
                        .collect(Collectors.joining(",", "{'events':[", "]}")));
    }

    private void assertOptimum(Path problem, int cost) {
        Path solution = folder.resolve("solution.json");
        assertThat(Run.of("optimize", problem, "-o", solution).err()).contains("Optimal: cost " + cost + ",");
        Run check = Run.of("check", problem, solution);
        assertThat(check.succeeded()).startsWith("Feasible: cost " + cost + ".");
        assertThat(check.err()).isEmpty();
    }

    @Test
    void twoTrainsCannotSwapPlacesInOneSecond() throws IOException {
        Path problem = problem(
                train("x", "y") + "," + train("y", "x"),
                late(0, 3, "'threshold':20,'coeff':1"),
                late(1, 3, "'threshold':20,'coeff':2"));
        assertOptimum(problem, 20);
        Run swap = Run.of(
                "check", problem, solution("0 0 0", "0 1 0", "0 0 1", "0 1 1", "10 0 2", "10 1 2", "20 0 3", "20 1 3"));
        assertThat(swap.status()).isEqualTo(1);
        assertThat(swap.out()).contains("events[4]", "while train 1 holds y");
    }

    @Test
    void trainsMeetOnParallelTracksAndFollowWithinASecond() throws IOException {
        assertOptimum(
                problem(
                        train("x", "pq", "y") + "," + train("y", "pq", "x") + "," + train("x"),
                        late(0, 5, "'threshold':30,'coeff':9"),
                        late(1, 5, "'threshold':30,'coeff':9"),
                        late(2, 2, "'threshold':10,'coeff':1")),
                10);
    }

    @Test
    void releaseTimesDeadlinesAndCostsOnTheWayCount() throws IOException {
        String slowToClear = train("x").replace("'resource':'x'", "'resource':'x','release_time':5");
        String[] objective = {
            late(0, 2, "'threshold':10,'coeff':1"),
            late(1, 1, "'threshold':1,'increment':100"),
            late(1, 1, "'threshold':0,'coeff':1")
        };
        assertOptimum(problem(slowToClear + "," + train("x"), objective), 10);
        assertOptimum(
                problem(
                        slowToClear.replace("{'min_duration'", "{'start_ub':3,'min_duration'") + "," + train("x"),
                        objective),
                115);
    }

    @Test
    void deadlinesThatCannotBeKeptExitWithOne() throws IOException {
        String urgent = train("x").replace("{'min_duration'", "{'start_ub':3,'min_duration'");
        assertThat(Run.of("optimize", problem(urgent + "," + urgent)).status()).isEqualTo(1);
    }

    @Test
    void aChoiceOfRouteIsOptimisedAndChecked() throws IOException {
        Path problem = problem(train("pq").replaceFirst("'min_duration':10", "'min_duration':12"));
        assertOptimum(problem, 0);
        Run.of("check", problem, solution("0 0 0", "0 0 2", "10 0 3")).succeeded();
        assertThat(Run.of("check", problem, solution("0 0 0", "0 0 1", "10 0 3"))
                        .out())
                .contains("lasts until 12");
        assertThat(Run.of("check", problem, solution("1 0 0", "0 0 3")).out())
                .contains("start_ub", "before the event above", "does not follow");
        assertThat(Run.of("check", problem, solution("0 0 0")).out()).contains("never reaches its exit");
    }

    @Test
    void aBadProblemIsNamedByItsPlace() throws IOException {
        assertThat(Run.of("optimize", problem(train("x").replace("min_duration", "duration")))
                        .refused())
                .contains("problem.json", "trains[0][1]", "'duration' is unknown");
        assertThat(Run.of("optimize", problem(train("x"), late(4, 0, "'coeff':1")))
                        .refused())
                .contains("objective[0].train", "from 0 to 0");
    }
}
