package org.meetpass.app.jobs;

import org.meetpass.day.internal.Previous;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import org.meetpass.reports.internal.text.ControlReport;
import org.meetpass.reports.internal.text.KnockOn;

/** How a day's timetable differs from the one that the railway has worked to, and what the controller must do about it. */
record DayEffect(KnockOn knockOn, ControlReport control) {
    /** Against the day's previous timetable. */
    static DayEffect of(Timetable day) {
        Plan plan = day.plan();
        return of(
                day,
                Previous.of(plan),
                plan.day().previous().isPresent() ? "previous" : plan.booked().isEmpty() ? "dispatched" : "booked");
    }

    static DayEffect of(Timetable day, Timetable previous, String name) {
        return new DayEffect(new KnockOn(previous, day, name), new ControlReport(previous, day));
    }

    /** With no booking, log or previous timetable, an optimised day is compared with the plan's best timetable. */
    static boolean hasNothingIssued(Plan day) {
        return day.booked().isEmpty()
                && day.now().isEmpty()
                && day.day().previous().isEmpty();
    }

    Result result(boolean allOrders) {
        return new Result(knockOn::text, knockOn::json).then(new Result(() -> control.text(allOrders), control::json));
    }
}
