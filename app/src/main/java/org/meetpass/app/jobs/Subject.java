package org.meetpass.app.jobs;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.meetpass.check.Checker;
import org.meetpass.dispatch.Dispatcher;
import org.meetpass.explain.NeedlessHold;
import org.meetpass.formats.internal.edit.OpenPlan;
import org.meetpass.plan.Journey;
import org.meetpass.plan.NoTimetableException;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;

/** What a job is about: a plan, its day, and a timetable of that day. Each is worked out when it is first needed. */
public final class Subject {
    private static final int MOST_HOLDS = 5;

    final OpenPlan open;
    DayRequest request = DayRequest.NONE;
    private @Nullable Object given;
    private boolean wished;
    private @Nullable Plan day;
    private @Nullable Timetable timetable;

    private Subject(OpenPlan open) {
        this.open = open;
    }

    public static Subject onDisk(Path plan, @Nullable String encoding, Consumer<BadInput.Message> warnings) {
        return new Subject(OpenPlan.onDisk(plan, encoding, note -> warnings.accept(BadInput.Message.of(note))));
    }

    /** The plan as it stands in the page's tables. */
    public static Subject inPage(Object tables, Consumer<BadInput.Message> warnings) {
        return new Subject(OpenPlan.inPage(tables, note -> warnings.accept(BadInput.Message.of(note))));
    }

    public Subject on(DayRequest typed) {
        request = typed;
        return this;
    }

    /** Takes a timetable, in a form that {@link DayRequest} names; or with null, the trains as wished or else as dispatched. */
    public Subject showing(@Nullable Object table, boolean asWished) {
        given = table;
        wished = asWished;
        return this;
    }

    /** The files that have been read, which no result may replace. */
    public List<Path> files() {
        return open.files();
    }

    /** Why there is no timetable, with the rows at their files and lines; empty if that is another plan's. */
    public Optional<BadInput.Refused> explain(NoTimetableException clash) {
        return plan().trains().equals(clash.plan().trains()) ? BadInput.in(open.locate(clash)) : Optional.empty();
    }

    /** Call this before the plan is read. What it gives will book a timetable on disk, and say so. */
    public Function<Timetable, String> booking() {
        return open.booking();
    }

    /** The plan on no one day. */
    public Plan plan() {
        return open.plan();
    }

    Plan day() {
        day = day == null
                ? open.on(
                        request.delays(),
                        request.cancelled(),
                        request.now(),
                        request.actual(),
                        request.events(),
                        request.previous())
                : day;
        return day;
    }

    boolean hasTimetable() {
        return given != null;
    }

    boolean isDispatched() {
        return given == null && !wished;
    }

    Timetable timetable() {
        if (timetable == null) {
            timetable = given != null
                    ? open.timetable(given, day())
                    : wished ? Timetable.wished(day()) : Dispatcher.schedule(day());
        }
        return timetable;
    }

    /** The timetable, with warnings of what is doubtful in it. The page shows those in its own way. */
    Timetable reviewed() {
        List<NeedlessHold> holds = isDispatched() ? NeedlessHold.in(timetable()) : List.of();
        holds.stream()
                .limit(MOST_HOLDS)
                .forEach(hold -> warn(hold + "; to release it, remove its rows from booked, or run fit --book for it"));
        if (holds.size() > MOST_HOLDS) {
            warn("bookings hold " + (holds.size() - MOST_HOLDS)
                    + " more trains; optimize --book times them all afresh");
        }
        int conflicts = given != null || (!wished && day().now().isPresent())
                ? Checker.check(timetable()).size()
                : 0;
        if (conflicts > 0) {
            warn((given != null ? given : "the past, as reported or as worked out between the reports,") + " has "
                    + Typed.count(conflicts, "conflict") + "; check lists them, given that timetable and the same day");
        }
        return timetable();
    }

    Journey journey(Plan plan, String name) {
        return BadInput.unlessRefused(() -> plan.journey(Typed.name(name)));
    }

    void warn(String message) {
        open.notes().warn("", message);
    }
}
