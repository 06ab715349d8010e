package org.meetpass.stress;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.meetpass.plan.Delay;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;

/** A day's random delays. They hang on names rather than positions, so that two versions of a plan get the same ones. */
final class RandomDelays {
    private RandomDelays() {}

    static List<Delay> of(Plan plan, int day, Stress stress) {
        long today = mix(mix(0, stress.seed()), day);
        List<Delay> delays = new ArrayList<>();
        for (Journey journey : plan.journeys()) {
            long key = mix(today, journey.name());
            SplittableRandom random = new SplittableRandom(key);
            if (random.nextDouble() < stress.share()) {
                long seconds = Math.round((double) -stress.meanDelay() * StrictMath.log(1 - random.nextDouble()));
                delays.add(
                        random.nextBoolean()
                                ? Delay.atOrigin(journey.name(), seconds)
                                : atAStop(plan, journey, key, seconds));
            }
        }
        return delays;
    }

    /** At the origin, if the train has no stop on the way. */
    private static Delay atAStop(Plan plan, Journey journey, long key, long seconds) {
        Delay delay = Delay.atOrigin(journey.name(), seconds);
        long highest = Long.MIN_VALUE;
        for (int call = 1; call < journey.lastCall(); call++) {
            String station = plan.stations().get(journey.station(call)).name();
            long lot = journey.stopsAt(call) ? mix(key, station) : Long.MIN_VALUE;
            if (lot > highest) {
                highest = lot;
                delay = Delay.at(journey.name(), station, seconds);
            }
        }
        return delay;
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
