package org.meetpass.track.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;

/**
 * A plan with its track model. A journey is the train of its index, and its events are its departures and arrivals in
 * running order. The first claim that a departure takes is on the section ahead.
 */
public record CompiledPlan(Plan plan, TrackModel model, NamedStays stays) {
    /** With what is reported or past as facts. */
    public static CompiledPlan of(Plan plan) {
        return of(plan, journey -> new long[0], true);
    }

    /**
     * {@code notBefore} gives a journey's earliest times in running order, or none. Known times are pinned only
     * {@code withFacts}.
     */
    public static CompiledPlan of(Plan plan, Function<Journey, long[]> notBefore, boolean withFacts) {
        return new PlanCompiler(plan, notBefore, asFixed(plan), withFacts, true).compile();
    }

    /** On a day, a fixed train may be late. Here it is no later than a timetable of that day has it. */
    public static CompiledPlan noLaterThan(Timetable timetable) {
        return new PlanCompiler(timetable.plan(), journey -> new long[0], timetable::times, true, true).compile();
    }

    private static Function<Journey, long[]> asFixed(Plan plan) {
        return plan.isOneDay() ? journey -> new long[0] : Journey::timesAlone;
    }

    /** As if every vehicle went to the yard. Whatever is safe for the plan is safe for this. */
    public static CompiledPlan withoutLayovers(Plan plan) {
        return new PlanCompiler(plan, journey -> new long[0], asFixed(plan), true, false).compile();
    }

    /** This plan with trains that keep the tracks of a timetable where they can, rather than those that are booked. */
    public CompiledPlan keeping(Timetable previous) {
        return new CompiledPlan(plan, model, new NamedStays(plan, stays.all(), stays.tracksOfPlace(), previous));
    }

    /** Every train's times with the railway to itself, on tracks that keep the trains apart as far as any do. */
    public long[] timesAlone() {
        long[] times = model.timesAlone();
        if (model.choices.count() > 0) {
            new TrackChooser(this, times).around((journey, call) -> 0);
        }
        return times;
    }

    /** By slot, the option that has the track which is to be kept; NONE where there is no such track, and for an event. */
    public int[] keptOptions() {
        int[] options = new int[model.choices.count() == 0 ? 0 : model.slots()];
        Arrays.fill(options, TrackModel.NONE);
        for (NamedStay stay : stays.all()) {
            if (stay.slot() != TrackModel.NONE) {
                options[stay.slot()] = stay.options().optionOf(trackOf(stay, stays::kept) - 1);
            }
        }
        return options;
    }

    /** The first track that any of a stay's trains has, counted from 1; or 0. */
    int trackOf(NamedStay stay, ToIntBiFunction<Journey, Integer> tracks) {
        int track = 0;
        for (int i = 0; i < stay.events().length && track == 0; i++) {
            track = tracks.applyAsInt(journeyOf(stay.events()[i]), callOf(stay.events()[i]));
        }
        return track;
    }

    /** A section in one direction: twice its number, and one more against line order. */
    public static int lane(Journey journey, int call) {
        return 2 * journey.sectionAfter(call) + (journey.directionAfter(call) > 0 ? 0 : 1);
    }

    public int departure(Journey journey, int call) {
        return model.firstEvent(journey.index()) + 2 * call;
    }

    public int arrival(Journey journey, int call) {
        return departure(journey, call) - 1;
    }

    public Journey journeyOf(int event) {
        return plan.journeys().get(model.trainOf(event));
    }

    public int callOf(int event) {
        return (event - model.firstEvent(model.trainOf(event)) + 1) / 2;
    }

    public Station stationOf(int event) {
        return plan.stations().get(journeyOf(event).station(callOf(event)));
    }

    /**
     * A timetable's times and tracks, which may be of the same trains on another day. A train that it lacks has its wished times, and
     * tracks that it leaves open are chosen.
     */
    public long[] times(Timetable timetable) {
        long[] times = eventTimes(timetable);
        if (model.choices.count() > 0) {
            new TrackChooser(this, times).around((journey, call) -> NamedStays.trackIn(timetable, journey, call));
        }
        return times;
    }

    /** A timetable of this plan, with a track wherever it leaves one open. */
    public Timetable withAllTracks(Timetable timetable) {
        Timetable chosen = stays.all().isEmpty()
                ? timetable
                : named(timetable, new TrackChooser(this, eventTimes(timetable)).around(timetable::track));
        return chosen.withTracks((journey, call) ->
                timetable.track(journey, call) > 0 ? timetable.track(journey, call) : chosen.track(journey, call));
    }

    private Timetable named(Timetable timetable, int[] tracks) {
        int[] byEvent = new int[model.events()];
        for (int stay = 0; stay < tracks.length; stay++) {
            for (int event : stays.all().get(stay).events()) {
                byEvent[event] = tracks[stay] + 1;
            }
        }
        return timetable.withTracks(
                (journey, call) -> byEvent[call == 0 ? departure(journey, 0) : arrival(journey, call)]);
    }

    private long[] eventTimes(Timetable timetable) {
        long[] times = model.wishedTimes();
        boolean same = timetable.plan().equals(plan);
        for (Journey journey : plan.journeys()) {
            (same ? Optional.of(journey) : timetable.plan().find(journey.name()))
                    .filter(own -> own.lastCall() == journey.lastCall())
                    .ifPresent(own -> System.arraycopy(
                            timetable.times(own), 0, times, departure(journey, 0), 2 * own.lastCall()));
        }
        return times;
    }

    public Timetable timetable(long[] times) {
        long[][] rows = new long[model.trains()][];
        for (int train = 0; train < rows.length; train++) {
            rows[train] = Arrays.copyOfRange(times, model.firstEvent(train), model.lastEvent(train) + 1);
        }
        Timetable timetable = Timetable.of(plan, rows);
        return stays.all().isEmpty() ? timetable : named(timetable, new TrackChooser(this, times.clone()).asSolved());
    }
}
