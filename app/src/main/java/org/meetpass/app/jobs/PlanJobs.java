package org.meetpass.app.jobs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.meetpass.check.Checker;
import org.meetpass.check.Finding;
import org.meetpass.dispatch.Fitting;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import org.meetpass.reports.Reports;
import org.meetpass.reports.internal.text.ExplanationReport;
import org.meetpass.reports.internal.text.FindingsReport;
import org.meetpass.reports.internal.text.PathsReport;

/** The jobs that give their answer at once. */
public final class PlanJobs {
    /** {@code timetable} has the fastest path, if there is any. */
    public record Fitted(Result result, Optional<Timetable> timetable, Fitting fitting) {}

    /** What the checker found. */
    public record Checked(Result result, boolean safe) {}

    private PlanJobs() {}

    public static Result.Timed schedule(Subject subject) {
        return new Result.Timed(subject.reviewed(), effect(subject));
    }

    /** With no timetable given, it checks the trains as booked, or else as wished; and on every day, unless one is meant. */
    public static Checked check(Subject subject) {
        Map<List<String>, List<Finding>> byDays = new LinkedHashMap<>();
        if (subject.isForAllDays()) {
            subject.open
                    .plan()
                    .dayGroups()
                    .forEach(days -> byDays.put(days, findings(subject, subject.open.planOn(days))));
        } else {
            Plan day = subject.planOnTheDay();
            byDays.put(day.days().isEmpty() ? List.of() : List.of(day.chosenDay()), findings(subject, day));
        }
        List<Finding> all = byDays.values().stream().flatMap(List::stream).toList();
        return new Checked(
                new Result(
                        () -> byDays.size() > 1
                                ? FindingsReport.text(byDays, subject.open.plan())
                                : Reports.findings(all),
                        () -> FindingsReport.json(byDays)),
                all.isEmpty());
    }

    /** For each group of days, its conflicts as booked or wished, or else the fault that keeps it from being read. */
    public static Object statesOfDays(Subject subject) {
        List<Object> states = new ArrayList<>();
        for (List<String> days : subject.open.plan().dayGroups()) {
            try {
                List<Finding> findings = Checker.check(Timetable.booked(subject.open.planOn(days)));
                states.add(Output.object(
                        "days",
                        days,
                        "faults",
                        findings.size(),
                        "first",
                        findings.isEmpty() ? "" : findings.get(0).toString()));
            } catch (InputException e) {
                states.add(Output.object(
                        "days",
                        days,
                        "faults",
                        e.notes().size(),
                        "first",
                        e.notes().get(0).message()));
            }
        }
        return states;
    }

    private static List<Finding> findings(Subject subject, Plan day) {
        long unbooked =
                day.journeys().stream().filter(journey -> !journey.isBooked()).count();
        if (!subject.hasTimetable() && !day.booked().isEmpty() && unbooked > 0) {
            subject.warn("checked as wished, since they are not booked: " + Typed.count(unbooked, "train")
                    + (day.days().isEmpty() ? "" : " on " + day.chosenDay()));
        }
        Timetable checked = subject.hasTimetable() ? subject.timetable() : Timetable.booked(day);
        subject.warnOfDoubtfulMoves(checked);
        return Checker.check(checked);
    }

    /** Explains the waits of one train, or of all. On a day, it adds the orders. */
    public static Result explain(Subject subject, @Nullable String train) {
        subject.reviewed();
        return waits(subject, train).then(effect(subject));
    }

    public static Result waits(Subject subject, @Nullable String train) {
        return explain(
                new ExplanationReport(subject.timetable()),
                train == null ? null : subject.journey(subject.planOnTheDay(), train));
    }

    /** The window is for the departure, such as {@code 8:00-12:00}. */
    public static Fitted fit(Subject subject, String train, @Nullable String window) {
        long[] leaving = window == null ? null : Typed.window(window);
        Plan plan = subject.planOnTheDay();
        Fitting fitting = BadInput.unlessRefused(() -> leaving == null
                ? Fitting.of(plan, Typed.name(train))
                : Fitting.of(plan, Typed.name(train), leaving[0], leaving[1]));
        PathsReport report = new PathsReport(fitting);
        Optional<Timetable> fastest = fitting.fastest().map(fitting::timetable);
        Result orders = fastest.filter(timetable -> plan.isOneDay())
                .map(timetable -> DayEffect.of(timetable).result(subject.request.allOrders()))
                .orElse(Result.NOTHING);
        return new Fitted(new Result(report::text, report::json).then(orders), fastest, fitting);
    }

    static Result explain(ExplanationReport report, @Nullable Journey journey) {
        return journey == null
                ? new Result(report::text, report::json)
                : new Result(() -> report.text(journey), () -> report.json(journey));
    }

    private static Result effect(Subject subject) {
        return subject.planOnTheDay().isOneDay() && subject.isDispatched()
                ? DayEffect.of(subject.timetable()).result(subject.request.allOrders())
                : Result.NOTHING;
    }
}
