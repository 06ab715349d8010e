package org.meetpass.dispatch.internal;

import java.util.Arrays;
import java.util.BitSet;
import org.meetpass.dispatch.internal.events.Simulation;
import org.meetpass.dispatch.internal.events.Traffic;
import org.meetpass.dispatch.internal.time.Clock;
import org.meetpass.internal.track.CompiledPlan;
import org.meetpass.internal.track.Place;
import org.meetpass.internal.track.Tie;
import org.meetpass.internal.track.TrackModel;
import org.meetpass.internal.track.Use;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Settings;

/** A plan as the dispatcher sees it: says when each train is ready (D2), and puts every move to the interlocking. */
public final class PlanTraffic implements Traffic {
    private final TrackModel model;
    private final Clock clock;
    private final Simulation simulation;
    private final Interlocking interlocking;
    // The simulation numbers trains by priority, and the model in plan order.
    private final int[] trainOf;
    private final int[] numberOf;
    /** The trains that would be ready but for an event of another. */
    private final BitSet tiedUp = new BitSet();

    private PlanTraffic(CompiledPlan compiled) {
        Plan plan = compiled.plan();
        model = compiled.model();
        Journey[] byRank = plan.journeys().toArray(new Journey[0]);
        Arrays.sort(byRank, Journey.BY_RANK);
        trainOf = new int[byRank.length];
        numberOf = new int[byRank.length];
        long typicalRun = 0;
        for (int number = 0; number < byRank.length; number++) {
            trainOf[number] = byRank[number].index();
            numberOf[trainOf[number]] = number;
            typicalRun += (byRank[number].run(1) - typicalRun) / (number + 1);
        }
        BitSet doubleLanes = new BitSet();
        for (Use use : model.uses()) {
            if (use.place().kind() == Place.Kind.DOUBLE_TRACK) {
                doubleLanes.set(use.side());
            }
        }
        boolean firstCome = plan.settings().dispatch() == Settings.Dispatch.FIRST_COME;
        Simulation.Rules rules =
                new Simulation.Rules(byRank.length, 2 * plan.stations().size(), doubleLanes, firstCome, true);
        clock = new Clock(rules.slots(), 1);
        simulation = new Simulation(rules, clock, typicalRun);
        interlocking = new Interlocking(model, simulation, numberOf);
    }

    /** The time of every event. */
    public static long[] dispatch(CompiledPlan plan) {
        return Wishes.needNoDispatching(plan.model()) ? plan.model().wishedTimes() : new PlanTraffic(plan).run();
    }

    private long[] run() {
        for (int train = 0; train < model.trains(); train++) {
            prepare(train, Long.MIN_VALUE);
        }
        simulation.run(this);
        for (int train = 0; train < model.trains(); train++) {
            if (!interlocking.position.isDone(model.lastEvent(train))) {
                throw new IllegalStateException("train " + train + " never arrived");
            }
        }
        return interlocking.times;
    }

    @Override
    public void waits(int number) {
        interlocking.waits(trainOf[number]);
    }

    @Override
    public boolean depart(int number) {
        return interlocking.depart(trainOf[number], now());
    }

    @Override
    public long run(int number) {
        return model.least(interlocking.position.next(trainOf[number]) - 1);
    }

    @Override
    public boolean arrive(int number, int lane) {
        int train = trainOf[number];
        int event = interlocking.position.next(train);
        if (!interlocking.arrive(train, now())) {
            return false;
        }
        if (event < model.lastEvent(train)) {
            prepare(train, now());
        }
        if (model.isTied(event)) {
            for (Tie tie : model.tiesAt(event)) {
                if (tiedUp.get(model.trainOf(tie.to()))) {
                    prepare(model.trainOf(tie.to()), now());
                }
            }
        }
        return true;
    }

    /** Has a train that stands at a station wait for its section, once it is known from when. */
    private void prepare(int train, long now) {
        int event = interlocking.position.next(train);
        long ready = model.wished(event);
        if (event > model.firstEvent(train)) {
            ready = Math.max(ready, interlocking.times[event - 1] + model.least(event - 1));
        }
        if (model.isTied(event)) {
            for (Tie tie : model.tiesAt(event)) {
                if (tie.to() == event && !interlocking.position.isDone(tie.from())) {
                    tiedUp.set(train);
                    return;
                }
                ready = tie.to() == event ? Math.max(ready, interlocking.times[tie.from()] + tie.gap()) : ready;
            }
            tiedUp.clear(train);
        }
        int lane = model.use(model.firstTaken(event)).side();
        if (ready > now) {
            simulation.send(numberOf[train], lane, ready);
        } else {
            simulation.sendNow(numberOf[train], lane, this);
        }
    }

    private long now() {
        return clock.key[simulation.now()];
    }
}
