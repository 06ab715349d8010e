package org.meetpass.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meetpass.dispatch.Dispatcher;
import org.meetpass.formats.internal.io.Decoder;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.formats.internal.io.Note;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.plan.DayEvents;
import org.meetpass.formats.internal.plan.PlanTables;
import org.meetpass.formats.internal.plan.TimetableReader;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import org.meetpass.reports.internal.text.ControlReport;
import org.meetpass.reports.internal.text.KnockOn;
import picocli.CommandLine.Option;

/** What befalls the day: delays, cancellations and reports, and how far it has got. */
final class DayOptions {
    static final String NAMES = "--delay, --cancel, --now and --actual";

    @Option(
            names = "--delay",
            paramLabel = "TRAIN[@STATION]=DURATION",
            description = "Make a train ready late, or hold it at a station; in minutes, or as 90s. May be repeated.")
    private List<String> delays = new ArrayList<>();

    @Option(names = "--cancel", paramLabel = "TRAIN", description = "Run the day without this train. May be repeated.")
    private List<String> cancelled = new ArrayList<>();

    @Option(names = "--now", paramLabel = "TIME", description = "Keep all that has happened by this time.")
    private @Nullable String now;

    @Option(
            names = "--actual",
            paramLabel = "FILE",
            description = "Reported times, as any rows of a timetable. --now is then the latest, unless given.")
    private @Nullable Path actual;

    boolean isGiven() {
        return !delays.isEmpty() || !cancelled.isEmpty() || now != null || actual != null;
    }

    Plan apply(Plan plan, PlanArgument source, Terminal terminal) {
        Notes notes = new Notes();
        Sheet reports = null;
        if (actual != null) {
            terminal.filesRead().add(actual);
            reports = TimetableReader.sheet(actual, PlanTables.ACTUAL, new Decoder(source.encoding(), notes));
        }
        Plan day = new DayEvents(delays, cancelled, now, reports, "--").apply(plan, notes);
        notes.warnings().stream().map(Note::toString).forEach(terminal.warnings());
        return day;
    }

    /** What changes against the dispatched day. */
    List<Addition> effect(Plan undisturbed, Timetable day) {
        if (!isGiven()) {
            return List.of();
        }
        Timetable planned = Dispatcher.schedule(undisturbed);
        return effect(new KnockOn(planned, day), planned);
    }

    static List<Addition> effect(KnockOn knockOn, Timetable planned) {
        ControlReport control = new ControlReport(planned, knockOn.delayed());
        return List.of(
                new Addition(
                        knockOn::text,
                        () -> Json.object("knock_on", knockOn.json(), "knock_on_against", knockOn.baseline())),
                new Addition(control::text, control::json));
    }
}
