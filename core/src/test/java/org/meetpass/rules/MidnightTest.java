package org.meetpass.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meetpass.plan.Closure;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Times;
import org.meetpass.testing.Sketch;

/** Closures that reach into the day before or after. */
class MidnightTest {
    private static Closure closure(String days, String start, String end) {
        return Closure.ofLine("A", "B", Times.clock(start), Times.clock(end)).withDays(days);
    }

    private static List<String> warnings(String days, String departure, Closure... closures) {
        Plan plan = Sketch.line("A - B")
                .train("Ore", "AB", Times.clock(departure) / 60, 10)
                .with(train -> train.withDays(days))
                .tables(tables -> tables.withClosures(List.of(closures)))
                .plan();
        return plan.dayGroups().stream()
                .flatMap(group -> plan.forDay(group.get(0)).warnings().stream())
                .map(Object::toString)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "Mo-Fr, 4:30, Su, 23:45, 6:00, Mon, 00:00, 06:00",
        "Mo-Fr, 24:40, Sa, 0:30, 3:00, Fri, 24:30, 27:00",
        "Su, 4:30, Sa, 22:00, 5:00, Sun, 00:00, 05:00"
    })
    void theWarningGivesTheRowThatCuresIt(
            String days,
            String departure,
            String closed,
            String start,
            String end,
            String day,
            String from,
            String to) {
        Closure given = closure(closed, start, end);
        assertThat(warnings(days, departure, given))
                .singleElement()
                .asString()
                .contains("Ore", "add a row for " + day + " from " + from + " to " + to);
        assertThat(warnings(days, departure, given, closure(day, from, to))).isEmpty();
    }

    @Test
    void aNightThatNoTrainRunsInEarnsNone() {
        assertThat(Stream.of("Fr", "Sa")
                        .flatMap(day -> warnings("Mo-Fr", "4:30", closure(day, "23:45", "6:00")).stream()))
                .isEmpty();
        assertThat(warnings("Mo-Fr", "6:00", closure("Su", "23:45", "6:00"))).isEmpty();
    }
}
