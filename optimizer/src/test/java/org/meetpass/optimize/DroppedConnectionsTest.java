package org.meetpass.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.meetpass.check.Checker;
import org.meetpass.day.internal.Connections;
import org.meetpass.plan.Connection;
import org.meetpass.plan.Delay;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import org.meetpass.testing.Sketch;

/** On a day, the best timetable drops only those connections that are past their limit with its own times. */
class DroppedConnectionsTest {
    @Test
    void theResultIsSafeForTheDayAsItWasGiven() {
        int dropped = 0;
        for (int seed = 0; seed < 150; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Plan day = Sketch.line("A - B - C - D")
                    .train("Goods", "CA", random.nextInt(10), 15)
                    .train("Mail", "AC", random.nextInt(10), 8)
                    .with(train -> train.withWeight(5))
                    .train("Shuttle", "CD", 20 + random.nextInt(20), 5)
                    .tables(tables -> tables.withConnections(
                            List.of(Connection.of("Shuttle", "C", "Mail", 180).withMaxWait(600))))
                    .plan()
                    .withDelays(List.of(Delay.atOrigin("Mail", 60L * (1 + random.nextInt(15)))));
            Timetable best = Optimizer.optimize(day, Duration.ofSeconds(5)).timetable();
            assertThat(Checker.check(Connections.on(day, best)))
                    .as("seed %d", seed)
                    .isEmpty();
            dropped += day.pairings().size() - best.plan().pairings().size();
        }
        assertThat(dropped).isPositive();
    }
}
