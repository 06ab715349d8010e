package org.meetpass.app.jobs;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.meetpass.check.Checker;
import org.meetpass.dispatch.Dispatcher;
import org.meetpass.formats.internal.edit.OpenPlan;
import org.meetpass.plan.Journey;
import org.meetpass.plan.NoTimetableException;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import org.meetpass.reports.internal.text.TimetableWarnings;

/** What a job is about: a plan, its day, and a timetable of that day. Each is worked out when it is first needed. */
public final class Subject {
    final OpenPlan open;
    DayRequest request = DayRequest.NONE;
    private @Nullable Object given;
    private boolean wished;
    private boolean dayIsChosen;
    private boolean isToBeBooked;
    private @Nullable Consumer<String> onDefaultDay;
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

    /** Chooses one of the plan's days, before it is read. With no name it is the one with most trains, and {@code onDefaultDay} hears that. */
    public Subject forDay(String name, Consumer<String> onDefaultDay) {
        open.forDay(name);
        dayIsChosen = !name.isBlank();
        this.onDefaultDay = dayIsChosen ? null : onDefaultDay;
        return this;
    }

    /** True if the plan has several days, and the user has named no day, timetable or event. */
    boolean isForAllDays() {
        return !dayIsChosen
                && given == null
                && !request.isGiven()
                && open.plan().dayGroups().size() > 1;
    }

    /** The timetable of each day that is meant. */
    List<Timetable> timetables() {
        return isForAllDays()
                ? open.plan().dayGroups().stream()
                        .map(open::planOn)
                        .map(plan -> reviewed(plan, wished ? Timetable.wished(plan) : Dispatcher.schedule(plan)))
                        .toList()
                : List.of(reviewed());
    }

    public Subject on(DayRequest typed) {
        request = typed;
        return this;
    }

    /** Sets the timetable, in a form that {@link DayRequest} names. With null, the trains run as wished or as dispatched. */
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
        // Each of its days is read by itself, and so has its own rows.
        return open.plan().trains().equals(clash.plan().trains())
                        || (isForAllDays()
                                && clash.plan().days().equals(open.plan().days()))
                ? BadInput.in(open.locate(clash))
                : Optional.empty();
    }

    /** Call this before the plan is read. The function books a timetable on disk, and gives a sentence for the user. */
    public Function<Timetable, String> booking() {
        isToBeBooked = true;
        return open.booking();
    }

    /** The plan without the delays and events of a day. */
    public Plan plan() {
        Plan plan = open.plan();
        if (onDefaultDay != null && plan.dayGroups().size() > 1) {
            onDefaultDay.accept("This is " + plan.chosenDay() + ", the day with most trains. --day chooses from "
                    + String.join(", ", plan.days()) + ".");
        }
        onDefaultDay = null;
        return plan;
    }

    Plan planOnTheDay() {
        plan();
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
                    ? open.timetable(given, planOnTheDay())
                    : wished ? Timetable.wished(planOnTheDay()) : Dispatcher.schedule(planOnTheDay());
        }
        return timetable;
    }

    /** The timetable, with warnings of what is doubtful in it. The page shows those in its own way. */
    Timetable reviewed() {
        return reviewed(planOnTheDay(), timetable());
    }

    private Timetable reviewed(Plan plan, Timetable shown) {
        if (isDispatched()) {
            BookingWarnings.of(shown, isToBeBooked).forEach(this::warn);
        }
        warnOfDoubtfulMoves(shown);
        int conflicts = given != null || (!wished && plan.now().isPresent())
                ? Checker.check(shown).size()
                : 0;
        if (conflicts > 0) {
            warn((given != null ? given : "the past, as reported or as worked out between the reports,") + " has "
                    + Typed.count(conflicts, "conflict") + "; check lists them, given that timetable and the same day");
        }
        return shown;
    }

    void warnOfDoubtfulMoves(Timetable shown) {
        TimetableWarnings.of(shown).forEach(this::warn);
    }

    Journey journey(Plan plan, String name) {
        return BadInput.unlessRefused(() -> plan.journey(Typed.name(name)));
    }

    void warn(String message) {
        open.notes().warn("", message);
    }
}
