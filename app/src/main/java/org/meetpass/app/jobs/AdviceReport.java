package org.meetpass.app.jobs;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.meetpass.optimize.Advice;
import org.meetpass.optimize.Advisor;
import org.meetpass.reports.internal.text.Columns;

/** The improvements that {@code advise} tried, best first. */
record AdviceReport(Advisor advisor, boolean regular) {
    public String text() {
        List<Advice> all = advisor.result();
        boolean possible = advisor.isPossibleAsItIs();
        long cost = advisor.asItIs().cost();
        Columns columns = new Columns(1).add("Improvement", possible ? "Saves" : "", "", "Cost", "");
        List<Advice> useful =
                all.stream().filter(advice -> advice.saves() > 0 || !possible).toList();
        useful.forEach(advice -> columns.add(
                advice.toString(),
                possible ? Long.toString(advice.saves()) : "",
                possible ? Math.round(100.0 * advice.saves() / cost) + "%" : "",
                Long.toString(advice.timetable().cost()),
                advice.isProved() ? "" : "not proved"));
        long open = all.stream().filter(advice -> !advice.isProved()).count();
        int useless = advisor.tried() - useful.size();
        return asItIs()
                + (useful.isEmpty() ? "" : columns.toString())
                + (useless == 0
                        ? ""
                        : (possible ? "Nothing was saved by " : "None was found with ")
                                + Typed.count(useless, useful.isEmpty() ? "improvement" : "other improvement") + ".\n")
                + (advisor.count() == 0
                        ? "There is nothing to build: no station or track that a train uses is limited.\n"
                        : "")
                + (open == 0
                        ? ""
                        : "Not proved: " + open + " of the " + all.size()
                                + " figures, which may be too high or too low. A longer time limit settles more.\n")
                + (advisor.tried() == advisor.count()
                        ? ""
                        : "There was no time to try " + (advisor.count() - advisor.tried())
                                + " more; raise the time limit.\n");
    }

    private String asItIs() {
        if (!advisor.isPossibleAsItIs()) {
            return "As it is, no regular timetable was found.\n";
        }
        boolean repeats = advisor.asItIs().plan().trains().stream()
                .anyMatch(train -> train.every().isPresent());
        return "As it is, the best " + (regular ? "regular " : "") + "timetable found costs "
                + advisor.asItIs().cost() + (repeats && !regular ? ". These timetables need not be regular.\n" : ".\n");
    }

    public Map<String, @Nullable Object> json() {
        List<Advice> all = advisor.result();
        return Output.object(
                "cost",
                advisor.isPossibleAsItIs() ? advisor.asItIs().cost() : null,
                "untried",
                advisor.count() - advisor.tried(),
                "options",
                all.stream()
                        .map(advice -> Output.object(
                                "change",
                                advice.change().name().toLowerCase(Locale.ROOT),
                                "stations",
                                advice.stations(),
                                "saves",
                                advice.saves(),
                                "proved",
                                advice.isProved(),
                                "cost",
                                advice.timetable().cost(),
                                "text",
                                advice.toString()))
                        .toList());
    }
}
