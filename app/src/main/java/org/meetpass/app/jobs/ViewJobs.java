package org.meetpass.app.jobs;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meetpass.dispatch.Dispatcher;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import org.meetpass.reports.Graph;
import org.meetpass.reports.internal.page.PageViews;

/** What the workbench shows of a timetable, as JSON for the page. */
public record ViewJobs(Subject subject) {
    /**
     * What to draw. The times are in seconds, and NaN for the whole day.
     *
     * @param behind {@code wished} or {@code dispatched}, for that timetable to be shown faintly; or null
     * @param slips how late each train may be at each call; or none
     * @param pick a roster to pick out, such as {@code duty 7}; or the empty string
     */
    public record Drawing(
            double start, double end, @Nullable String behind, List<List<Double>> slips, String pick) {}

    /** {@code against} is the timetable of the plan that a day's changes are counted from; null means its previous one. */
    public Map<String, @Nullable Object> view(
            Drawing drawing, double width, double height, List<String> leftOut, @Nullable Object against) {
        Map<String, @Nullable Object> json = views().view(
                        drawn(drawing),
                        width,
                        height,
                        subject.isDispatched()
                                ? leftOut
                                : Stream.concat(leftOut.stream(), Stream.of("holds"))
                                        .toList());
        DayEffect effect = !subject.planOnTheDay().isOneDay() || !(subject.isDispatched() || subject.hasTimetable())
                ? null
                : against == null
                        ? DayEffect.of(subject.timetable())
                        : DayEffect.of(
                                subject.timetable(), subject.open.timetable(against, subject.plan()), "optimised");
        json.put("moved", subject.isDispatched() ? BookingWarnings.moved(subject.timetable()) : List.of());
        json.put("knock_on", effect == null ? "" : effect.knockOn().text());
        json.put("instructions", effect == null ? List.of() : effect.control().sentences());
        json.put(
                "instructions_due",
                effect == null ? List.of() : effect.control().dueTimes());
        json.put("instructions_soon", effect == null ? 0 : effect.control().soon());
        json.put("positions", effect == null ? List.of() : effect.control().positions());
        return json;
    }

    public Output graph(Drawing drawing, Graph.Format format) {
        return views().graphFile(drawn(drawing), format)::writeTo;
    }

    /** A train's calls, with whom it meets and why it waits. */
    public Object train(String name) {
        return views().train(subject.journey(subject.planOnTheDay(), name));
    }

    public Object station(String name) {
        return views().occupation(name);
    }

    private PageViews views() {
        return new PageViews(subject.timetable(), subject.open.notes());
    }

    /** Behind a day lies the planned timetable. Behind a booked one lies the plan without its booking. */
    private PageViews.Drawing drawn(Drawing drawing) {
        boolean oneDay = subject.planOnTheDay().isOneDay();
        boolean wished = "wished".equals(drawing.behind());
        Timetable behind = null;
        if (drawing.behind() != null) {
            Plan plan = oneDay || subject.hasTimetable()
                    ? subject.plan()
                    : subject.plan().tables().withBooked(List.of()).build();
            behind = wished ? Timetable.wished(plan) : Dispatcher.schedule(plan);
        }
        return new PageViews.Drawing(
                drawing.start(),
                drawing.end(),
                drawing.slips(),
                behind,
                wished ? "as wished" : oneDay ? "as planned" : "as dispatched",
                drawing.pick());
    }
}
