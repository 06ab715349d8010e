package org.meetpass.reports.internal.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.internal.Words;
import org.meetpass.plan.Plan;
import org.meetpass.stress.Figure;
import org.meetpass.stress.Stress;
import org.meetpass.stress.StressComparison;
import org.meetpass.stress.StressResult;
import org.meetpass.stress.TrainResult;

/** What a stress run found. */
public record StressReport(StressResult result) {
    private static final int MOST_LISTED = 5;

    private record Spreader(String name, Figure seconds) {}

    public String text() {
        Columns trains = new Columns(1);
        rows().forEach(trains::add);
        return String.join("\n", summary()) + "\n\nLateness in minutes\n" + trains
                + spreaders("Trains that spread the most", trainSpreaders())
                + spreaders("Sections that spread the most", sectionSpreaders());
    }

    /** The settings and the main figures, as sentences. */
    public List<String> summary() {
        Stress stress = result.settings();
        return List.of(
                Words.count(stress.runs(), "day") + " with seed " + stress.seed() + ", and "
                        + decimal(100 * stress.share()).replace(".0", "") + "% of trains delayed by "
                        + Words.duration(stress.meanDelay()) + " on average. Brackets hold 95% confidence intervals.",
                "Punctual to " + Words.duration(stress.threshold()) + ": " + spell(result.punctuality(), 100, "%")
                        + " of trains.",
                "Mean lateness: " + minutes(result.lateness()) + ", of which own delay " + minutes(result.ownDelay())
                        + " and knock-on " + minutes(result.knockOn()) + ".",
                "Lateness counts from "
                        + (isBooked()
                                ? "the booked arrivals, before which no train runs"
                                : "each train's due time, so it includes the waits for meets")
                        + ". Undisturbed it is "
                        + decimal(result.trains().stream()
                                        .mapToLong(train -> result.undisturbed().lateness(train.journey()))
                                        .average()
                                        .orElse(0)
                                / 60)
                        + " min, which those figures include.");
    }

    /** A header, then a row for each train. */
    public List<List<String>> rows() {
        List<List<String>> rows = new ArrayList<>(
                List.of(List.of("Train", "Punctual", "Undisturbed", "Mean", "95th percentile", "Own", "Knock-on")));
        for (TrainResult train : result.trains()) {
            rows.add(List.of(
                    train.journey().name(),
                    Math.round(100 * train.punctuality().value()) + "%",
                    decimal((double) result.undisturbed().lateness(train.journey()) / 60),
                    spell(train.lateness(), 1 / 60.0, ""),
                    spell(train.lateness95(), 1 / 60.0, ""),
                    decimal(train.ownDelay().value() / 60),
                    decimal(train.knockOn().value() / 60)));
        }
        return rows;
    }

    public Map<String, @Nullable Object> json() {
        Stress stress = result.settings();
        return Json.object(
                "runs",
                stress.runs(),
                "seed",
                stress.seed(),
                "share",
                stress.share(),
                "mean_delay_seconds",
                stress.meanDelay(),
                "threshold_seconds",
                stress.threshold(),
                "lateness_from",
                isBooked() ? "booked" : "due",
                "punctuality",
                json(result.punctuality()),
                "lateness_seconds",
                json(result.lateness()),
                "own_seconds",
                json(result.ownDelay()),
                "knock_on_seconds",
                json(result.knockOn()),
                "trains",
                Json.array(result.trains(), this::json),
                "spreading_trains",
                Json.array(trainSpreaders(), StressReport::json),
                "spreading_sections",
                Json.array(sectionSpreaders(), StressReport::json));
    }

    public static String text(StressComparison comparison, String first, String second) {
        Figure change = comparison.latenessChange();
        return first + "\n" + new StressReport(comparison.first()).text() + "\n" + second + "\n"
                + new StressReport(comparison.second()).text()
                + "\nFrom " + first + " to " + second + ", on the same days\n"
                + (new StressReport(comparison.first()).isBooked() == new StressReport(comparison.second()).isBooked()
                        ? ""
                        : "  Only one is booked, so their lateness counts from different times. Book both, or neither.\n")
                + "  Punctuality changes by " + spell(comparison.punctualityChange(), 100, " points") + ".\n"
                + "  Mean lateness changes by " + spell(change, 1, " s") + " a train"
                + (change.low() > 0 || change.high() < 0 ? "" : ", which cannot be told from no change") + ".\n";
    }

    public static Map<String, @Nullable Object> json(StressComparison comparison) {
        Map<String, @Nullable Object> json = new StressReport(comparison.first()).json();
        json.put("other", new StressReport(comparison.second()).json());
        json.put(
                "difference",
                Json.object(
                        "punctuality",
                        json(comparison.punctualityChange()),
                        "lateness_seconds",
                        json(comparison.latenessChange())));
        return json;
    }

    private boolean isBooked() {
        return !result.undisturbed().plan().booked().isEmpty();
    }

    private Object json(TrainResult train) {
        return Json.object(
                "name", train.journey().name(),
                "punctuality", json(train.punctuality()),
                "undisturbed_seconds", result.undisturbed().lateness(train.journey()),
                "lateness_seconds", json(train.lateness()),
                "lateness_95_seconds", json(train.lateness95()),
                "own_seconds", json(train.ownDelay()),
                "knock_on_seconds", json(train.knockOn()),
                "slip_95_seconds",
                        IntStream.rangeClosed(0, train.journey().lastCall())
                                .mapToObj(train::slip95)
                                .toList());
    }

    private static Object json(Spreader spreader) {
        return Json.object("name", spreader.name(), "extra_waiting_seconds", json(spreader.seconds()));
    }

    private static Object json(Figure figure) {
        return Json.object(
                "value", rounded(figure.value()), "low", rounded(figure.low()), "high", rounded(figure.high()));
    }

    private List<Spreader> trainSpreaders() {
        return worstFirst(result.trains().stream()
                .map(train -> new Spreader(train.journey().name(), train.spread())));
    }

    private List<Spreader> sectionSpreaders() {
        Plan plan = result.undisturbed().plan();
        return worstFirst(IntStream.range(0, plan.stations().size() - 1)
                .mapToObj(section ->
                        new Spreader(ExplanationReport.sectionName(plan, section), result.spreadBySection(section))));
    }

    private static List<Spreader> worstFirst(Stream<Spreader> all) {
        return all.filter(spreader -> spreader.seconds().value() > 0)
                .sorted(Comparator.comparingDouble(
                        spreader -> -spreader.seconds().value()))
                .toList();
    }

    private static String spreaders(String title, List<Spreader> spreaders) {
        Columns columns = new Columns(1);
        spreaders.stream()
                .limit(MOST_LISTED)
                .forEach(spreader -> columns.add(spreader.name(), minutes(spreader.seconds())));
        return spreaders.isEmpty() ? "" : "\n" + title + ", by the extra waiting that they cause in a day\n" + columns;
    }

    private static String minutes(Figure seconds) {
        return spell(seconds, 1 / 60.0, " min");
    }

    private static String spell(Figure figure, double factor, String unit) {
        return decimal(figure.value() * factor) + unit + " (" + decimal(figure.low() * factor) + " to "
                + decimal(figure.high() * factor) + ")";
    }

    private static String decimal(double value) {
        return BigDecimal.valueOf(value).setScale(1, RoundingMode.HALF_UP).toPlainString();
    }

    private static BigDecimal rounded(double value) {
        return new BigDecimal(Words.number(BigDecimal.valueOf(value).setScale(4, RoundingMode.HALF_UP)));
    }
}
