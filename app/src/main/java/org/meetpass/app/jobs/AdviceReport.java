package org.meetpass.app.jobs;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.meetpass.optimize.Advice;
import org.meetpass.optimize.Advisor;
import org.meetpass.reports.internal.text.Columns;

/** The improvements that {@code advise} tried, best first. */
record AdviceReport(Advisor advisor) {
    public String text() {
        List<Advice> all = advisor.result();
        long cost = advisor.asItIs().cost();
        Columns columns = new Columns(1).add("Improvement", "Saves", "", "Cost", "");
        List<Advice> useful = all.stream().filter(advice -> advice.saves() > 0).toList();
        useful.forEach(advice -> columns.add(
                advice.toString(),
                Long.toString(advice.saves()),
                Math.round(100.0 * advice.saves() / cost) + "%",
                Long.toString(advice.timetable().cost()),
                advice.isProved() ? "" : "not proved"));
        long open = all.stream().filter(advice -> !advice.isProved()).count();
        return "As it is, the best timetable found costs " + cost
                + (advisor.asItIs().plan().trains().stream()
                                .anyMatch(train -> train.every().isPresent())
                        ? ". These timetables need not be regular.\n"
                        : ".\n")
                + (useful.isEmpty() ? "" : columns.toString())
                + (useful.size() == all.size()
                        ? ""
                        : "Nothing was saved by "
                                + Typed.count(
                                        all.size() - useful.size(),
                                        useful.isEmpty() ? "improvement" : "other improvement")
                                + ".\n")
                + (advisor.count() == 0
                        ? "There is nothing to build: no station or track that a train uses is limited.\n"
                        : "")
                + (open == 0
                        ? ""
                        : "Not proved: " + open + " of the " + all.size()
                                + " figures, which may be too high or too low. A longer time limit settles more.\n")
                + (all.size() == advisor.count()
                        ? ""
                        : "There was no time to try " + (advisor.count() - all.size())
                                + " more; raise the time limit.\n");
    }

    public Map<String, @Nullable Object> json() {
        List<Advice> all = advisor.result();
        return Output.object(
                "cost", advisor.asItIs().cost(),
                "untried", advisor.count() - all.size(),
                "options",
                        all.stream()
                                .map(advice -> Output.object(
                                        "change", advice.change().name().toLowerCase(Locale.ROOT),
                                        "stations", advice.stations(),
                                        "saves", advice.saves(),
                                        "proved", advice.isProved(),
                                        "cost", advice.timetable().cost(),
                                        "text", advice.toString()))
                                .toList());
    }
}
