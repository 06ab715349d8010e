package org.meetpass.explain;

import java.util.List;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Timetable;

/** Which waits a controller has to order, and how an order gives the reason. It names no train that is not awaited there. */
final class HoldReasons {
    private HoldReasons() {}

    /** Whether the train is kept back, and is not simply late or slow. */
    static boolean isHold(Wait wait) {
        return switch (wait.reason()) {
            case DELAY, FAILURE, SLOW_TRACK, ALLOWANCE -> false;
            case FOLLOWING, SPEED_LIMIT -> !wait.isOnSection();
            default -> true;
        };
    }

    /** Whether the signals hold the train anyway, or the driver sees the cause. Signals do not choose between two trains that come together. */
    static boolean isEnforced(Wait wait, Timetable day) {
        Journey other = wait.other().orElse(null);
        if (other == null || wait.hindrance().isFurtherOn()) {
            return false;
        }
        int here = other.callAt(wait.journey().station(wait.call()));
        int next = other.callAt(wait.journey().station(wait.call() + 1));
        boolean comesNext = next >= 0 && next <= other.lastCall();
        return switch (wait.reason()) {
            case TURNAROUND, ENGINE, DUTY, CONNECTION, PINNED_MEET -> !wait.isOnSection();
            case OPPOSING_TRAIN, HEADWAY, BLOCK ->
                comesNext
                        && here >= 0
                        && here <= other.lastCall()
                        && day.departure(other, Math.min(here, next)) < wait.from();
            case ENTRY_GAP, FULL_STATION, STANDING_VEHICLE ->
                wait.isOnSection() && comesNext && day.arrival(other, next) < wait.from();
            default -> false;
        };
    }

    static String of(Wait wait, List<Journey> awaited) {
        boolean mayName = wait.other().map(awaited::contains).orElse(true);
        String detail = wait.hindrance().detail().get();
        if (wait.hindrance().isFurtherOn()) {
            return wait.reason() == Wait.Reason.LONG_TRAIN && detail.contains(", " + wait.journey() + " is too long")
                    ? detail
                    : "it would only have to wait further on";
        } else if (mayName
                || wait.reason() == Wait.Reason.CLOSURE
                || wait.reason() == Wait.Reason.ENTRY_GAP
                || wait.reason() == Wait.Reason.FULL_STATION
                || (wait.reason() == Wait.Reason.LONG_TRAIN && detail.startsWith(wait.journey() + " is too long"))) {
            return wait.reason() == Wait.Reason.TIMETABLE && wait.other().isEmpty()
                    ? "it keeps its place among the other trains"
                    : detail.replaceFirst("^as ", "");
        }
        return switch (wait.reason()) {
            case OPPOSING_TRAIN, BLOCK -> "the line ahead is not clear";
            case HEADWAY, FOLLOWING -> "the train ahead is too near";
            case STANDING_VEHICLE -> "a vehicle stands on the track that it needs";
            case LONG_TRAIN -> "another train is too long for the loop";
            case TURNAROUND -> "its vehicle is not ready";
            case ENGINE -> "its engine is not ready";
            case DUTY -> "its crew is not ready";
            case CONNECTION, PINNED_MEET -> "it waits for another train";
            default -> "another train is to go first";
        };
    }
}
