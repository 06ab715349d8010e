package org.meetpass.app.jobs;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.plan.StressOptions;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import org.meetpass.reports.internal.text.StressReport;
import org.meetpass.stress.Stress;
import org.meetpass.stress.StressComparison;

/** Many days with random delays. */
public final class StressJobs {
    /** The figures, and for the page their summary and their table. */
    public record Stressed(Result result, Supplier<List<String>> summary, Supplier<List<List<String>>> rows) {}

    private StressJobs() {}

    /** The settings as people type them, by name; null leaves the default. {@code prefix} goes before a name in a message. */
    public static Stress settings(Function<String, @Nullable String> typed, String prefix) {
        return new StressOptions(
                        typed.apply("runs"),
                        typed.apply("seed"),
                        typed.apply("share"),
                        typed.apply("mean_delay"),
                        typed.apply("threshold"),
                        typed.apply("threads"))
                .settings(prefix);
    }

    public static Stressed run(Subject subject, Stress stress) {
        Timetable given = subject.hasTimetable() ? subject.reviewed() : null;
        Plan plan = subject.planOnTheDay();
        StressReport report =
                new StressReport(BadInput.unlessRefused(() -> given == null ? stress.run(plan) : stress.run(given)));
        return new Stressed(new Result(report::text, report::json), report::summary, report::rows);
    }

    public static Result compare(Subject first, Subject second, List<String> titles, Stress stress) {
        Plan one = first.plan();
        Plan other = second.plan();
        long shared = one.journeys().stream()
                .filter(journey -> other.find(journey.name()).isPresent())
                .count();
        long names = one.journeys().size() + other.journeys().size() - shared;
        if (shared < names) {
            first.warn("only trains of the same name get the same delays, and " + (names - shared) + " of the " + names
                    + " names are in just one plan");
        }
        StressComparison comparison = BadInput.unlessRefused(() -> stress.compare(one, other));
        return new Result(
                () -> StressReport.text(comparison, titles.get(0), titles.get(1)), () -> StressReport.json(comparison));
    }
}
