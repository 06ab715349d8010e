package org.meetpass.reports.internal.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.meetpass.explain.Explanation;
import org.meetpass.explain.Meet;
import org.meetpass.explain.Wait;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.formats.internal.plan.TimetableData;
import org.meetpass.formats.internal.table.Row;
import org.meetpass.internal.Fraction;
import org.meetpass.internal.TimeScale;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Times;
import org.meetpass.plan.Timetable;

/** Why trains wait, for one train or for the whole day. */
public final class ExplanationReport {
    private static final int MOST_WAITS_LISTED = 1000;
    private static final int MOST_SECTIONS_LISTED = 10;

    private record Bottleneck(int section, Fraction waiting, int waits) {}

    private final Explanation explanation;
    private final Plan plan;
    private final TimeScale scale;
    private final boolean inSeconds;

    public ExplanationReport(Timetable timetable) {
        this(
                Explanation.of(timetable),
                TimeScale.onStep(timetable.plan().settings().step()));
    }

    public ExplanationReport(Explanation explanation, TimeScale scale) {
        this.explanation = explanation;
        this.plan = explanation.timetable().plan();
        this.scale = scale;
        this.inSeconds = scale instanceof TimeScale.Seconds;
    }

    public String text(Journey journey) {
        List<Wait> waits = explanation.waits(journey);
        StringBuilder text =
                new StringBuilder(journey + " arrives at " + plan.stations().get(journey.station(journey.lastCall()))
                        + " at " + scale.moment(explanation.timetable().arrival(journey)));
        if (waits.isEmpty()) {
            return text + ", and never waits.\n";
        }
        text.append(", and loses ").append(scale.duration(lost(journey))).append(" on the way.\n\n");
        for (Wait wait : waits) {
            text.append(sentence(wait)).append('\n');
            List<Wait> chain = explanation.chain(wait);
            chain.forEach(link ->
                    text.append("  Before that, ").append(sentence(link)).append('\n'));
            if (wait.reason() != Wait.Reason.ALLOWANCE && wait.reason() != Wait.Reason.SLOW_TRACK) {
                text.append("  ").append(firstCause(wait, chain)).append('\n');
            }
        }
        Fraction recovered = recovered(journey);
        text.append("\nWaits: ").append(scale.duration(total(waits))).append('.');
        if (recovered.compareTo(Fraction.ZERO) != 0) {
            text.append(" Made up on the way: ")
                    .append(scale.duration(recovered))
                    .append('.');
        }
        return text + " Lost: " + scale.duration(lost(journey)) + ".\n";
    }

    public String text() {
        List<Meet> meets = Meet.in(explanation.timetable());
        List<Bottleneck> bottlenecks = bottlenecks();
        List<Wait> waits = new ArrayList<>();
        for (int i = 0; i < plan.journeys().size() && waits.size() <= MOST_WAITS_LISTED; i++) {
            waits.addAll(explanation.waits(plan.journeys().get(i)));
        }
        StringBuilder text = new StringBuilder(
                meets.isEmpty() ? "No trains meet on the way.\n\n" : TimetableText.meets(plan, meets, scale));
        if (waits.size() > MOST_WAITS_LISTED) {
            text.append("There are over 1,000 waits; name a train to see its own.\n");
        } else {
            text.append(waits.isEmpty() ? "No train waits.\n" : "Waits\n");
            waits.sort(Comparator.comparingLong(Wait::from));
            waits.forEach(wait -> text.append("  ").append(sentence(wait)).append('\n'));
        }
        Columns columns = new Columns();
        bottlenecks.stream()
                .limit(MOST_SECTIONS_LISTED)
                .forEach(bottleneck -> columns.add(
                        sectionName(plan, bottleneck.section()),
                        scale.duration(bottleneck.waiting()),
                        Words.count(bottleneck.waits(), "wait")));
        return text + (bottlenecks.isEmpty() ? "" : "\nSections that cause the most waiting\n" + columns);
    }

    public Map<String, @Nullable Object> json(Journey journey) {
        return train(journey, true);
    }

    public Map<String, @Nullable Object> json() {
        return Json.object(
                "meets", TimetableData.meets(plan, Meet.in(explanation.timetable()), this::time),
                "sections",
                        Json.array(
                                bottlenecks(),
                                bottleneck -> Json.object(
                                        "from",
                                        plan.stations()
                                                .get(bottleneck.section())
                                                .name(),
                                        "to",
                                        plan.stations()
                                                .get(bottleneck.section() + 1)
                                                .name(),
                                        "waits",
                                        bottleneck.waits(),
                                        unit("waiting"),
                                        amount(bottleneck.waiting()))),
                "trains", Json.array(plan.journeys(), journey -> train(journey, false)));
    }

    public String sentence(Wait wait) {
        return scale.waits(wait.journey().name(), wait.where(), wait.from(), wait.to(), wait.why());
    }

    static String sectionName(Plan plan, int section) {
        return plan.stations().get(section) + " - " + plan.stations().get(section + 1);
    }

    private String firstCause(Wait wait, List<Wait> chain) {
        Wait first = chain.isEmpty() ? wait : chain.get(chain.size() - 1);
        if (!explanation.chain(first).isEmpty()) {
            return "The chain goes further back; explain " + first.journey() + " to follow it.";
        }
        return "First cause: "
                + switch (first.reason()) {
                    case DELAY -> "the delay to " + first.journey() + " " + first.where() + ".";
                    case FAILURE -> "the failure of " + first.journey() + " " + first.where() + ".";
                    case SPEED_LIMIT -> "the speed limit " + first.where() + ".";
                    case SLOW_TRACK -> "the slower track that " + first.journey() + " takes.";
                    case TURNAROUND -> "the plan leaves " + first.journey() + " too little time to turn round.";
                    case CLOSURE -> "the closure that holds " + first.journey() + " " + first.where() + ".";
                    case CONNECTION, PINNED_MEET ->
                        "the plan has " + first.journey() + " wait " + first.where() + " for "
                                + first.other().orElseThrow() + ".";
                    default ->
                        first.other()
                                .map(other -> "the paths of " + first.journey() + " and " + other + " clash "
                                        + first.where() + ".")
                                .orElse(
                                        chain.isEmpty()
                                                ? "this wait itself."
                                                : "that wait of " + first.journey() + " " + first.where() + ".");
                };
    }

    private Map<String, @Nullable Object> train(Journey journey, boolean withChains) {
        return Json.object(
                "train",
                journey.name(),
                "arrival",
                time(explanation.timetable().arrival(journey)),
                unit("lost"),
                amount(lost(journey)),
                unit("recovered"),
                amount(recovered(journey)),
                "waits",
                Json.array(explanation.waits(journey), wait -> {
                    Map<String, @Nullable Object> json = json(wait);
                    if (withChains) {
                        List<Wait> chain = explanation.chain(wait);
                        json.put("chain", Json.array(chain, this::json));
                        json.put("first_cause", firstCause(wait, chain));
                    }
                    return json;
                }));
    }

    private Map<String, @Nullable Object> json(Wait wait) {
        return Json.object(
                "train",
                wait.journey().name(),
                "station",
                plan.stations().get(wait.journey().station(wait.call())).name(),
                "next_station",
                plan.stations().get(wait.journey().station(wait.call() + 1)).name(),
                "on_section",
                wait.isOnSection(),
                "from",
                time(wait.from()),
                "to",
                time(wait.to()),
                inSeconds ? "seconds" : "minutes",
                amount(scale.span(wait.from(), wait.to())),
                "reason",
                Row.spell(wait.reason()),
                "for",
                wait.other().map(Journey::name).orElse(null),
                "text",
                sentence(wait));
    }

    private List<Bottleneck> bottlenecks() {
        Map<Integer, Bottleneck> bySection = new TreeMap<>();
        for (Journey journey : plan.journeys()) {
            for (Wait wait : explanation.waits(journey)) {
                if (wait.section().isPresent()) {
                    int section = wait.section().getAsInt();
                    bySection.merge(
                            section,
                            new Bottleneck(section, scale.span(wait.from(), wait.to()), 1),
                            (a, b) -> new Bottleneck(section, a.waiting().plus(b.waiting()), a.waits() + 1));
                }
            }
        }
        return bySection.values().stream()
                .sorted(Comparator.comparing(Bottleneck::waiting).reversed())
                .toList();
    }

    private Fraction total(List<Wait> waits) {
        return waits.stream().map(wait -> scale.span(wait.from(), wait.to())).reduce(Fraction.ZERO, Fraction::plus);
    }

    // A contest train has no timed stops, so it loses just what it waits.

    private Fraction lost(Journey journey) {
        return inSeconds ? Fraction.of(explanation.lost(journey), 1) : total(explanation.waits(journey));
    }

    private Fraction recovered(Journey journey) {
        return inSeconds ? Fraction.of(explanation.recovered(journey), 1) : Fraction.ZERO;
    }

    private String unit(String name) {
        return name + (inSeconds ? "_seconds" : "_minutes");
    }

    private Object amount(Fraction span) {
        return inSeconds ? span.ceiling() : span.toString();
    }

    private String time(long time) {
        return inSeconds ? Times.format(time) : scale.exact(time).toString();
    }
}
