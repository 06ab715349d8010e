package org.meetpass.app;

import java.util.ArrayList;
import java.util.List;
import org.meetpass.dispatch.Dispatcher;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.formats.internal.plan.Delays;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import org.meetpass.reports.internal.text.KnockOn;
import picocli.CommandLine.Option;

/** What if some trains are late? */
final class DelayOption {
    @Option(
            names = "--delay",
            paramLabel = "TRAIN[@STATION]=DURATION",
            description = "Make a train ready late, or hold it at a station; in minutes, or as 90s. May be repeated.")
    private List<String> delays = new ArrayList<>();

    boolean isGiven() {
        return !delays.isEmpty();
    }

    Plan apply(Plan plan) {
        return Delays.apply(plan, delays, "--delay");
    }

    /** What the delays change in the dispatched day. */
    List<Addition> effect(Plan undisturbed, Timetable delayed) {
        if (!isGiven()) {
            return List.of();
        }
        KnockOn knockOn = new KnockOn(Dispatcher.schedule(undisturbed), delayed);
        return List.of(new Addition(knockOn::text, () -> Json.object("knock_on", knockOn.json())));
    }
}
