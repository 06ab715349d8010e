package org.meetpass.optimize.internal.routes;

import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.meetpass.optimize.internal.Countdown;
import org.meetpass.track.internal.RouteGraph;

/** One thread's runs of {@link Moves}, which take worse solutions less and less often as they cool. */
final class Annealing {
    /** In costs of a late train, as is the heat that a run starts with. */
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

    /** The best of so many moves. It cools sooner if the time is short, and tells of each better solution on the way. */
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
