package org.meetpass.app.jobs;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.meetpass.optimize.Advice;
import org.meetpass.optimize.Advisor;
import org.meetpass.optimize.Optimized;
import org.meetpass.optimize.Optimizer;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import org.meetpass.reports.internal.text.OptimizerGain;
import org.meetpass.reports.internal.text.RegularReport;

/** The jobs that search until they have a proof, or their time is up. That time counts from the call. */
public final class SearchJobs {
    /**
     * The best timetable found.
     *
     * @param against on a day, the timetable that its changes are counted from; empty if that is the day's previous one
     */
    public record Best(Result.Timed timed, String summary, String knockOn, Optional<Timetable> against) {}

    /** The improvements that were tried, best first. */
    public record Advised(Result result, List<Advice> options) {}

    private SearchJobs() {}

    /** The {@code free} rows make it regular too. */
    public static Running<Best> optimize(Subject subject, boolean regular, List<String> free, Duration limit) {
        long start = System.nanoTime();
        Plan day = subject.planOnTheDay();
        boolean clockFace = isClockFace(day, regular, free);
        Duration left = limit.minusNanos(System.nanoTime() - start);
        boolean againstBest = day.isOneDay() && DayEffect.hasNothingIssued(day);
        Optimizer optimizer = BadInput.unlessRefused(() -> clockFace
                ? Optimizer.startRegular(day, free.stream().map(Typed::name).toList(), left)
                : againstBest ? Optimizer.start(day, subject.plan(), left) : Optimizer.start(day, left));
        return new Running<>(
                optimizer::awaitEnd,
                optimizer::stop,
                () -> Running.Progress.of(optimizer.cost(), optimizer.bound()),
                () -> best(optimizer.result(), clockFace, againstBest, subject));
    }

    public static Running<Advised> advise(Subject subject, boolean regular, List<String> free, Duration limit) {
        long start = System.nanoTime();
        Plan plan = subject.plan();
        boolean clockFace = isClockFace(plan, regular, free);
        Duration left = limit.minusNanos(System.nanoTime() - start);
        Advisor advisor = BadInput.unlessRefused(() -> clockFace
                ? Advisor.startRegular(plan, free.stream().map(Typed::name).toList(), left)
                : Advisor.start(plan, left));
        AdviceReport report = new AdviceReport(advisor, clockFace);
        return new Running<>(
                advisor::awaitEnd,
                advisor::stop,
                () -> new Running.Progress(advisor.tried() + " of " + advisor.count() + " improvements tried", -1, -1),
                () -> new Advised(new Result(report::text, report::json), advisor.result()));
    }

    private static boolean isClockFace(Plan plan, boolean regular, List<String> free) {
        boolean clockFace = regular || !free.isEmpty();
        if (clockFace && plan.isOneDay()) {
            throw new BadInput(
                    "a day with delays, cancellations or a log cannot be made regular; book the regular timetable first, and then run the day");
        } else if (clockFace
                && plan.trains().stream().allMatch(train -> train.every().isEmpty())) {
            throw new BadInput(
                    "no train repeats, so nothing can be regular; fill in the columns every and until of a train");
        }
        return clockFace;
    }

    private static Best best(Optimized found, boolean regular, boolean againstBest, Subject subject) {
        Timetable timetable = found.timetable();
        subject.warnOfDoubtfulMoves(timetable);
        OptimizerGain improvement = new OptimizerGain(found.dispatched(), timetable, found.bound());
        RegularReport pattern = new RegularReport(improvement, Set.copyOf(found.caughtByClosures()));
        Result gain =
                regular ? new Result(pattern::text, pattern::json) : new Result(improvement::text, improvement::json);
        DayEffect effect = !timetable.plan().isOneDay()
                ? null
                : againstBest ? DayEffect.of(timetable, found.undisturbed(), "optimised") : DayEffect.of(timetable);
        return new Best(
                new Result.Timed(
                        timetable,
                        effect == null
                                ? gain
                                : effect.result(subject.request.allOrders()).then(gain)),
                regular ? pattern.summary() : improvement.summary(),
                effect == null ? "" : effect.knockOn().text(),
                againstBest ? Optional.of(found.undisturbed()) : Optional.empty());
    }
}
