package org.meetpass.app.jobs;

import org.jspecify.annotations.Nullable;
import org.meetpass.dispatch.Fitting;
import org.meetpass.formats.internal.edit.PageEdits;
import org.meetpass.optimize.Advice;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Timetable;

/** The workbench's edits to a plan. Each gives JSON for the page, with the new tables and a remark. */
public record EditJobs(Subject subject) {
    /** The edits that need only a train's name. */
    public enum ToTrain {
        RELEASE,
        DUPLICATE,
        REVERSE
    }

    public Object rename(boolean station, String old, String name) {
        return edits().rename(station, old, name);
    }

    public Object move(String train, long seconds) {
        return edits().move(journey(train), seconds);
    }

    public Object follow(boolean stations, Object before, Object after) {
        return edits().follow(stations, before, after);
    }

    public Object make(ToTrain edit, String train) {
        return switch (edit) {
            case RELEASE -> edits().release(journey(train));
            case DUPLICATE -> edits().duplicate(journey(train));
            case REVERSE -> edits().reverse(journey(train));
        };
    }

    public Object pin(String train, String other, String station) {
        return edits().pin(journey(train), journey(other), station);
    }

    public Object pinTrack(String train, String station, String track) {
        return edits().pinTrack(journey(train), station, track);
    }

    public Object time(String train, int call, boolean arrival, String typed, boolean allRuns) {
        Journey journey = journey(train);
        if (call > journey.lastCall()) {
            throw new BadInput("call must be between 0 and " + journey.lastCall());
        }
        return edits().time(journey, call, arrival, typed, allRuns, subject::timetable);
    }

    /** Books the timetable on show. */
    public Object book() {
        return book(subject.timetable());
    }

    public Object book(Timetable timetable) {
        return edits().book(timetable);
    }

    /** Books one of a train's paths, counted from 0. */
    public Object bookPath(String train, @Nullable String window, int path) {
        Fitting fitting = PlanJobs.fit(subject, train, window).fitting();
        if (path >= fitting.paths().size()) {
            throw new BadInput("there is no such path in that window any more; search again");
        }
        return book(fitting.timetable(fitting.paths().get(path)));
    }

    public Object build(Advice advice) {
        return edits().build(advice.timetable());
    }

    private Journey journey(String train) {
        return subject.journey(subject.plan(), train);
    }

    private PageEdits edits() {
        return new PageEdits(subject.open);
    }
}
