package org.meetpass.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meetpass.testing.RandomPlans;
import org.meetpass.testing.Sketch;

class WayTest {
    /** The lines are separated by semicolons. */
    private static Plan plan(String lines, String way) {
        String[] drawings = lines.split("; ", -1);
        Sketch sketch = Sketch.line(drawings[0]);
        IntStream.range(1, drawings.length).forEach(i -> sketch.branch(drawings[i]));
        return sketch.train("T", way, 0, 10).plan();
    }

    private static String calls(Plan plan) {
        Journey journey = plan.journeys().get(0);
        return IntStream.rangeClosed(0, journey.lastCall())
                .mapToObj(call -> plan.stations().get(journey.station(call)).name())
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource({
        "A - B - C; B - Q, QC, QBC",
        "A - B - C; Q - B, AQ, ABQ",
        "A - B - C - D; B - X - C, AXD, ABXCD",
        "A - B - C - D; B - X - C, ABCD, ABCD",
        "A - B - C - D - A, ADB, ADCB",
        "A - B - C - D - A, ABB, AB",
        "A - B - C - D - B, AB, AB"
    })
    void findsTheOnlyWay(String lines, String way, String calls) {
        assertThat(calls(plan(lines, way))).isEqualTo(calls);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            A - B - C - D; B - X - C | AD  | T has more than one way from A to D; give via as 'B > C' or 'X'
            A - B - C - D - A        | AC  | give via as 'B' or 'D'
            A - B; Q - R             | AR  | no junction joins the first line to line 'to R'
            A - B - C; B - Q         | AQC | through Q that calls at each station once; to reverse at Q, write two trains
            A - B - C; B - C - Q     | AB  | B and C are neighbours on the first line already
            A - B2 - C; B3 - Q       | AB  | B has another value for tracks on an earlier row
            A - B - C - B - D        | AD  | 'B' is used twice
            """)
    void saysWhyThereIsNotJustOne(String lines, String way, String message) {
        assertThatThrownBy(() -> plan(lines, way)).hasMessageContaining(message);
    }

    @Test
    void theRowsOfAJunctionDescribeOneStation() {
        Plan plan = plan("A - B - C; Q - B2", "QC");
        Journey journey = plan.journeys().get(0);
        assertThat(plan.stations().get(1).tracks()).isEqualTo(2);
        assertThat(List.of(plan.stationOf(4), journey.callAt(4), journey.callAt(1), journey.callAt(0)))
                .containsExactly(1, 1, 1, -1);
        assertThat(List.of(journey.sectionAfter(0), journey.sectionAfter(1))).containsExactly(3, 1);
    }

    @Test
    void onOneLineACallOffTheWayStillSaysOnWhichSide() {
        Journey journey = plan("A - B - C - D - E", "DC").journeys().get(0);
        assertThat(IntStream.range(0, 5).map(journey::callAt)).containsExactly(3, 2, 1, 0, -1);
    }

    @Test
    void everyChoiceThatAnErrorNamesIsAWayOfItsOwn() {
        int errors = 0;
        for (int seed = 0; seed < 500; seed++) {
            Plan base = RandomPlans.network(seed, 9, 2);
            List<Station> stations = IntStream.range(0, base.stations().size())
                    .mapToObj(row -> base.stations().get(row).withKm(row))
                    .toList();
            Train train = base.trains().get(0).withVia(List.of()).withSpeed(60);
            try {
                Plan.of(stations, List.of(train));
            } catch (InvalidPlanException e) {
                errors++;
                if (!e.getMessage().contains("among others")) {
                    assertThat(Pattern.compile("'(.*?)'")
                                    .matcher(e.getMessage())
                                    .results()
                                    .map(via -> calls(Plan.of(
                                            stations,
                                            List.of(train.withVia(
                                                    List.of(via.group(1).split(" > "))))))))
                            .as(e.getMessage())
                            .hasSizeGreaterThan(1)
                            .doesNotHaveDuplicates();
                }
            }
        }
        assertThat(errors).isGreaterThan(100);
    }
}
