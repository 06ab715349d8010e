package org.meetpass.formats.internal.gtfs;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.plan.PlanTables;
import org.meetpass.formats.internal.table.Row;
import org.meetpass.formats.internal.table.Schema;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.formats.internal.table.Table;
import org.meetpass.plan.Boarding;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Line;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Train;

/** What a plan says for GTFS of its trains and stops: each train's route, and where passengers may get on and off. */
final class FeedTerms {
    /** The {@code colour} is six hexadecimal digits, or empty. */
    record Route(String name, String colour, int type, String lines) {
        String id() {
            return (name.isEmpty() ? "Trains" : name)
                    + (colour.isEmpty() ? "" : "#" + colour)
                    + (type == RAIL ? "" : ":" + type)
                    + (lines.isEmpty() ? "" : " on " + lines);
        }
    }

    private static final int RAIL = 2;

    private final Map<String, Integer> types = new HashMap<>();

    FeedTerms(Map<String, Sheet> sheets) {
        Notes notes = new Notes();
        for (Row row : rows(sheets, PlanTables.TRAINS, notes)) {
            row.whole("route_type").ifPresent(type -> types.put(row.text("name"), type));
        }
        for (Row row : rows(sheets, PlanTables.STOPS, notes)) {
            // Reading the plan only warns of an unknown word. Here it is an error, as the feed would publish a guess.
            Stream.of("boarding", "alighting")
                    .filter(column -> Row.answer(row.text(column)).isEmpty())
                    .forEach(column -> row.keyword(column, Boarding.values()));
        }
        notes.throwIfErrors();
    }

    /** Trains of one class that run on different lines are different routes. */
    Route route(Journey journey, Plan plan) {
        Train train = journey.train();
        String colour =
                train.colour().replaceFirst("^#(.)(.)(.)$", "$1$1$2$2$3$3").replace("#", "");
        return new Route(
                train.trainClass(),
                colour.matches("\\p{XDigit}{6}") ? colour.toUpperCase(Locale.ROOT) : "",
                types.getOrDefault(train.name(), RAIL),
                lines(journey, plan));
    }

    private static String lines(Journey journey, Plan plan) {
        return plan.lines().stream()
                .filter(line -> IntStream.range(0, journey.lastCall())
                        .map(journey::sectionAfter)
                        .anyMatch(section -> line.first() <= section && section < line.last()))
                .map(Line::name)
                .collect(Collectors.joining(" + "));
    }

    /** The pickup and drop-off types of a call. Unless the plan says, they are open wherever a public train is meant to stop. */
    static List<String> types(Journey journey, int call) {
        return Stream.of(journey.boarding(call), journey.alighting(call))
                .map(terms -> Integer.toString(List.of(Boarding.values()).indexOf(terms)))
                .toList();
    }

    private static List<Row> rows(Map<String, Sheet> sheets, Schema schema, Notes notes) {
        Sheet sheet = sheets.get(schema.name());
        return sheet == null || Table.headerIndex(sheet, schema) < 0
                ? List.of()
                : new Table(sheet, schema, notes).rows();
    }
}
