package org.meetpass.explain;

import java.util.Optional;
import java.util.OptionalInt;
import org.meetpass.internal.TimeScale;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;

/** A stretch of time that one train loses for one reason. */
public final class Wait {
    /** Why a train loses time. */
    public enum Reason {
        /** An opposing train is on the single track, or has only just left it. */
        OPPOSING_TRAIN,
        /** A higher-ranked train waits for the same section. */
        RANK,
        /** The train ahead is too near, or still in the block. */
        HEADWAY,
        /** It has caught up with the train ahead on a section. */
        FOLLOWING,
        /** The station ahead has no free track. */
        FULL_STATION,
        /** Going on would end in deadlock. */
        DEADLOCK_AHEAD,
        /** Its vehicle has yet to arrive and turn round. */
        TURNAROUND,
        /** It was given a delay. */
        DELAY,
        /** No rule holds it, but a given or optimised timetable does. */
        TIMETABLE,
        /** Another train is in a block that has platforms within it, or has only just left it. */
        BLOCK,
        /** A vehicle stands between its trains on the track that is needed. */
        STANDING_VEHICLE,
        /** It, or the other train, is too long for the loop. */
        LONG_TRAIN,
        /** Another train has just come into the station from another side. */
        ENTRY_GAP,
        /** It brakes for, or starts from, a stop that was not planned. */
        ALLOWANCE,
        /** The line is closed, or a station's tracks are switched out. */
        CLOSURE,
        /** It waits for the passengers of another train. */
        CONNECTION,
        /** The plan has it meet another train here. */
        PINNED_MEET,
        /** It has failed. */
        FAILURE,
        /** It runs under one of the day's speed limits. */
        SPEED_LIMIT,
        /** It takes a slower track than the quickest that suits it. */
        SLOW_TRACK,
        /** Its engine has yet to arrive and be ready. */
        ENGINE,
        /** Its crew has yet to arrive and have its break. */
        DUTY
    }

    private final Plan plan;
    private final Journey journey;
    private final int call;
    private final boolean onSection;
    private final long from;
    private final long to;
    private final Hindrance hindrance;

    Wait(Plan plan, Journey journey, int call, boolean onSection, long from, Hindrance hindrance) {
        this.plan = plan;
        this.journey = journey;
        this.call = call;
        this.onSection = onSection;
        this.from = from;
        this.to = hindrance.until();
        this.hindrance = hindrance;
    }

    public Journey journey() {
        return journey;
    }

    /** The call at which it stands, or the one that it last left. */
    public int call() {
        return call;
    }

    /** Whether the time is lost on the section after the call, rather than in the station. */
    public boolean isOnSection() {
        return onSection;
    }

    /**
     * The section that it waits for or on. Empty for a delay, a failure, a connection, or a late vehicle, engine or
     * crew, which are no fault of the line's.
     */
    public OptionalInt section() {
        return reason() == Reason.DELAY
                        || reason() == Reason.FAILURE
                        || reason() == Reason.TURNAROUND
                        || reason() == Reason.ENGINE
                        || reason() == Reason.DUTY
                        || reason() == Reason.CONNECTION
                ? OptionalInt.empty()
                : OptionalInt.of(journey.sectionAfter(call));
    }

    /** The start. On a section, that is when it could have arrived. */
    public long from() {
        return from;
    }

    public long to() {
        return to;
    }

    public Reason reason() {
        return hindrance.reason();
    }

    /** The train that it waits for. */
    public Optional<Journey> other() {
        return Optional.ofNullable(hindrance.other());
    }

    /** Such as {@code at Cedar}. */
    public String where() {
        String here = plan.stations().get(journey.station(call)).name();
        String next = plan.stations().get(journey.station(call + 1)).name();
        if (!onSection) {
            return "at " + here;
        }
        return reason() == Reason.FOLLOWING
                        || reason() == Reason.TIMETABLE
                        || reason() == Reason.ALLOWANCE
                        || reason() == Reason.FAILURE
                        || reason() == Reason.SPEED_LIMIT
                        || reason() == Reason.SLOW_TRACK
                ? "between " + here + " and " + next
                : "outside " + next;
    }

    /** Such as {@code for Down: Birch has no loop, so they cannot meet there}. */
    public String why() {
        return other().map(other -> "for " + other + ": ").orElse("")
                + hindrance.detail().get();
    }

    /** The whole wait as a sentence. */
    @Override
    public String toString() {
        return TimeScale.onStep(plan.settings().step()).waits(journey.name(), where(), from, to, why());
    }

    Hindrance hindrance() {
        return hindrance;
    }
}
