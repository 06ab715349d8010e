package org.meetpass.optimize.internal.routes;

import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.meetpass.optimize.internal.Countdown;
import org.meetpass.track.internal.RouteGraph;

/** One thread's runs of {@link Moves}, which take worse solutions less and less often as they cool. */
final class Annealing {
    /** The heat at the end of a run. A heat of 1 is what a late train costs on average. */
    private static final double COLD = 0.02;

    final FirstRouting first;
    final Splicing splicing;
    private final Routing routing;
    private final Moves moves;
    private final SplittableRandom random;

    Annealing(RouteGraph graph, ProblemScale scale, SplittableRandom random) {
        this.random = random;
        routing = new Routing(graph);
        Insertion insertion = new Insertion(routing, scale, random);
        first = new FirstRouting(routing, insertion, scale, random);
        splicing = new Splicing(routing, random);
        moves = new Moves(routing, insertion, scale, random);
    }

    /**
     * Makes {@code length} moves, or fewer if time is short, and gives the best solution. Each new best goes to
     * {@code found}.
     */
    Routing.Saved run(Routing.Saved start, double heat, int length, Countdown clock, Consumer<Routing.Saved> found) {
        routing.load(start);
        Routing.Saved best = start;
        double nanos = (double) clock.nanosLeft();
        double unit = 0;
        double done = 0;
        for (int move = 0; done < 1 && !clock.isOver(); move++) {
            unit = move % 64 == 0 ? moves.costOfALateTrain() : unit;
            moves.attempt(routing.cost
                    - (long) (unit * heat * Math.pow(COLD / heat, done) * Math.log(1 - random.nextDouble())));
            if (routing.cost < best.cost()) {
                best = routing.save();
                found.accept(best);
            }
            done = Math.max((double) move / length, 1 - (double) clock.nanosLeft() / nanos);
        }
        return best;
    }
}
