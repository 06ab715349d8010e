package org.meetpass.stress;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.meetpass.plan.Delay;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;

/** A day's random delays. They hang on names rather than positions, so that two versions of a plan get the same ones. */
final class Draws {
    private Draws() {}

    static List<Delay> of(Plan plan, int day, Stress stress) {
        long today = mix(mix(0, stress.seed()), day);
        List<Delay> delays = new ArrayList<>();
        for (Journey journey : plan.journeys()) {
            long key = mix(today, journey.name());
            SplittableRandom random = new SplittableRandom(key);
            if (random.nextDouble() < stress.share()) {
                long seconds = Math.round((double) -stress.meanDelay() * StrictMath.log(1 - random.nextDouble()));
                Optional<String> stop = random.nextBoolean()
                        ? Optional.empty()
                        : IntStream.range(1, journey.lastCall())
                                .filter(journey::stopsAt)
                                .mapToObj(call -> plan.stations()
                                        .get(journey.station(call))
                                        .name())
                                .max(Comparator.comparingLong(station -> mix(key, station)));
                delays.add(stop.map(station -> Delay.at(journey.name(), station, seconds))
                        .orElseGet(() -> Delay.atOrigin(journey.name(), seconds)));
            }
        }
        return delays;
    }

    private static long mix(long key, String name) {
        long mixed = key;
        for (int i = 0; i < name.length(); i++) {
            mixed = mix(mixed, name.charAt(i));
        }
        return mixed;
    }

    private static long mix(long key, long value) {
        return new SplittableRandom(key ^ value).nextLong();
    }
}
