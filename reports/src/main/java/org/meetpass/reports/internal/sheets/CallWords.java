package org.meetpass.reports.internal.sheets;

import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import org.meetpass.explain.internal.TrackAllocation;
import org.meetpass.formats.internal.io.Xml;
import org.meetpass.internal.TimeScale;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Line;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;
import org.meetpass.reports.internal.text.Grid;
import org.meetpass.reports.internal.text.Workings;

/** How the sheets spell what a train does at a call. Each gives HTML. */
record CallWords(Timetable timetable, Workings workings, TrackAllocation tracks) {
    boolean passes(Journey journey, int call) {
        return Workings.passes(timetable, journey, call);
    }

    String arrival(Journey journey, int call) {
        return call == 0 || passes(journey, call) ? "" : moment(timetable.arrival(journey, call));
    }

    String departure(Journey journey, int call) {
        return call == journey.lastCall() ? "" : moment(timetable.departure(journey, call));
    }

    /** Only where there is a choice. */
    String track(Journey journey, int call) {
        Station station = timetable.plan().stations().get(journey.station(call));
        return tracks.of(journey, call) > 0 && station.tracks() > 1 && station.isBlockPost()
                ? Integer.toString(tracks.of(journey, call))
                : "";
    }

    String meets(Journey journey, int call) {
        return Paper.bold(workings.meetsAt(journey, call).stream()
                .map(meet -> Workings.words(meet, journey))
                .collect(Collectors.joining(", ")));
    }

    /** At a meet: whether this train takes the loop, or else who does. */
    String loop(Journey journey, int call) {
        int site = journey.station(call);
        List<Journey> others = workings.meetsAt(journey, call).stream()
                .map(meet -> Workings.other(meet, journey))
                .toList();
        if (!others.isEmpty() && tracks.isInLoop(journey, call)) {
            return "take the loop";
        }
        return Xml.escape(others.stream()
                .filter(other -> tracks.isInLoop(other, other.callAt(site)))
                .map(other -> other + " takes the loop")
                .collect(Collectors.joining(", ")));
    }

    /** Where a train changes line, its position on both. */
    String position(Journey journey, int call) {
        int in = call == 0 ? Grid.rowLeft(journey, 0) : Grid.rowReached(journey, call);
        int out = call == journey.lastCall() ? in : Grid.rowLeft(journey, call);
        String line = timetable.plan().lines().stream()
                .filter(candidate -> out <= candidate.last())
                .findFirst()
                .map(Line::name)
                .orElse("");
        return position(in) + (in == out ? "" : Xml.escape(", then " + line + " " + position(out)));
    }

    private String position(int row) {
        Plan plan = timetable.plan();
        return plan.stations()
                .get(row)
                .km()
                .map(km -> Words.number(plan.settings().unit().of(km).setScale(3, RoundingMode.HALF_UP)))
                .orElse("");
    }

    private String moment(long time) {
        return TimeScale.onStep(timetable.plan().settings().step()).moment(time);
    }
}
