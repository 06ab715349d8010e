package org.meetpass.dispatch.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.meetpass.dispatch.internal.events.Simulation;
import org.meetpass.dispatch.internal.events.Traffic;
import org.meetpass.dispatch.internal.time.Clock;
import org.meetpass.dispatch.internal.time.WideClock;
import org.meetpass.internal.Fraction;
import org.meetpass.plan.ContestCase;

/** A contest case as the dispatcher sees it. Picks the narrowest numbers that keep its times exact. */
public final class ContestTraffic implements Traffic {
    /** Past this, a denominator for all speeds costs more than giving each time its own. */
    private static final int WIDEST_SHARED_UNIT = 4096;

    private final ContestCase contest;
    private final int firstStation;
    private final long[] runs;
    private final BigInteger[] arrivals;
    private final Fraction @Nullable [][] moves;
    private final int[] movesMade;
    private final Clock clock;
    private final Simulation simulation;

    private ContestTraffic(ContestCase contest, Fraction @Nullable [][] moves) {
        this.contest = contest;
        this.moves = moves;
        int first = contest.sections();
        int last = 0;
        for (int train = 0; train < contest.trains(); train++) {
            first = Math.min(first, Math.min(contest.origin(train), contest.terminal(train)));
            last = Math.max(last, Math.max(contest.origin(train), contest.terminal(train)));
        }
        // The part of the line that no train uses costs nothing.
        firstStation = first;
        runs = new long[contest.trains()];
        arrivals = new BigInteger[contest.trains()];
        movesMade = new int[moves == null ? 0 : moves.length];
        Simulation.Rules rules =
                new Simulation.Rules(contest.trains(), 2 * Math.max(0, last - first), new BitSet(), false, false);
        clock = clock(rules.slots());
        simulation = new Simulation(rules, clock, typicalRun());
    }

    /** Each train's arrival at its terminal, rounded up. */
    public static List<BigInteger> arrivals(ContestCase contest) {
        ContestTraffic traffic = new ContestTraffic(contest, null);
        traffic.dispatch();
        return List.of(traffic.arrivals);
    }

    /** Each train's departures and arrivals, in running order. */
    public static Fraction[][] exactTimes(ContestCase contest) {
        Fraction[][] moves = new Fraction[contest.trains()][];
        for (int train = 0; train < moves.length; train++) {
            moves[train] = new Fraction[2 * Math.abs(contest.terminal(train) - contest.origin(train))];
        }
        new ContestTraffic(contest, moves).dispatch();
        return moves;
    }

    private void dispatch() {
        for (int train = 0; train < trains(); train++) {
            int origin = origin(train);
            simulation.send(train, terminal(train) > origin ? 2 * origin : 2 * origin - 1, contest.ready(train));
        }
        simulation.run(this);
    }

    private int trains() {
        return contest.trains();
    }

    private int origin(int train) {
        return contest.origin(train) - firstStation;
    }

    private int terminal(int train) {
        return contest.terminal(train) - firstStation;
    }

    private long typicalRun() {
        long mean = 0;
        for (int train = 0; train < trains(); train++) {
            mean += (clock.keySpan(runs[train]) - mean) / (train + 1);
        }
        return mean;
    }

    private Clock clock(int slots) {
        Map<Long, Integer> speedIndex = new HashMap<>();
        List<Fraction> distinctRuns = new ArrayList<>();
        long[] sectionsRun = new long[trains()];
        long lastReady = 0;
        for (int train = 0; train < trains(); train++) {
            Integer known = speedIndex.putIfAbsent(contest.speed(train), distinctRuns.size());
            int index = known == null ? distinctRuns.size() : known;
            if (known == null) {
                distinctRuns.add(Fraction.of(contest.sectionLength(), contest.speed(train)));
            }
            runs[train] = index;
            sectionsRun[index] += Math.abs(terminal(train) - origin(train));
            lastReady = Math.max(lastReady, contest.ready(train));
        }
        // Once all are ready, some train is always running at its top speed, so no time passes this.
        BigInteger horizon = BigInteger.valueOf(lastReady);
        for (int index = 0; index < distinctRuns.size(); index++) {
            horizon = horizon.add(distinctRuns.get(index).ceiling().multiply(BigInteger.valueOf(sectionsRun[index])));
        }
        return narrowestClock(slots, distinctRuns.toArray(new Fraction[0]), horizon);
    }

    private Clock narrowestClock(int slots, Fraction[] distinctRuns, BigInteger horizon) {
        BigInteger unit = BigInteger.ONE;
        for (Fraction run : distinctRuns) {
            unit = unit.multiply(run.denominator().divide(unit.gcd(run.denominator())));
            if (unit.bitLength() > WIDEST_SHARED_UNIT) {
                return new WideClock(slots, distinctRuns, BigInteger.ONE, horizon);
            }
        }
        for (int index = 0; index < distinctRuns.length; index++) {
            Fraction run = distinctRuns[index];
            distinctRuns[index] = new Fraction(run.numerator().multiply(unit.divide(run.denominator())), unit);
        }
        if (horizon.multiply(unit).bitLength() > Long.SIZE - 2) {
            return new WideClock(slots, distinctRuns, unit, horizon);
        }
        for (int train = 0; train < runs.length; train++) {
            runs[train] = distinctRuns[(int) runs[train]].numerator().longValueExact();
        }
        return new Clock(slots, unit.longValueExact());
    }

    @Override
    public void waits(int train) {}

    @Override
    public boolean depart(int train) {
        note(train);
        return true;
    }

    @Override
    public long run(int train) {
        return runs[train];
    }

    /** Section {@code s} has lane {@code 2s} from station {@code s}, and lane {@code 2s + 1} back to it. */
    @Override
    public boolean arrive(int train, int lane) {
        note(train);
        int up = lane & 1;
        if ((lane >> 1) + 1 - up == terminal(train)) {
            arrivals[train] = clock.exact(simulation.now()).ceiling();
            clock.set(train, 0); // Frees a wide number.
        } else {
            simulation.sendNow(train, lane + 2 - 4 * up, this);
        }
        return true;
    }

    private void note(int train) {
        if (moves != null) {
            moves[train][movesMade[train]++] = clock.exact(simulation.now());
        }
    }
}
