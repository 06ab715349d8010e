package org.meetpass.formats.internal.gtfs;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.plan.Boarding;
import org.meetpass.formats.internal.plan.PlanTables;
import org.meetpass.formats.internal.table.Row;
import org.meetpass.formats.internal.table.Schema;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.formats.internal.table.Table;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Stop;
import org.meetpass.plan.Train;

/** What a plan says for GTFS of its trains and stops: each train's route, and where passengers may get on and off. */
final class FeedTerms {
    /** The {@code colour} is six hexadecimal digits, or empty. */
    record Route(String name, String colour, int type) {}

    private static final int RAIL = 2;
    private static final List<String> COLUMNS = List.of("boarding", "alighting");

    private final Map<String, Integer> types = new HashMap<>();
    /** By train, station and column. */
    private final Map<List<String>, Boarding> boarding = new HashMap<>();

    FeedTerms(Plan plan, Map<String, Sheet> sheets) {
        Notes notes = new Notes();
        for (Row row : rows(sheets, PlanTables.TRAINS, notes)) {
            row.whole("route_type").ifPresent(type -> types.put(row.text("name"), type));
        }
        // The plan has a stop for each of these rows, with its names as their own tables spell them.
        List<Row> rows = rows(sheets, PlanTables.STOPS, notes);
        for (int i = 0; i < Math.min(rows.size(), plan.stops().size()); i++) {
            Stop stop = plan.stops().get(i);
            for (String column : COLUMNS) {
                rows.get(i)
                        .keyword(column, Boarding.values())
                        .ifPresent(value -> boarding.put(List.of(stop.train(), stop.station(), column), value));
            }
        }
        notes.throwIfErrors();
    }

    Route route(Train train) {
        String colour =
                train.colour().replaceFirst("^#(.)(.)(.)$", "$1$1$2$2$3$3").replace("#", "");
        return new Route(
                train.trainClass(),
                colour.matches("\\p{XDigit}{6}") ? colour.toUpperCase(Locale.ROOT) : "",
                types.getOrDefault(train.name(), RAIL));
    }

    /** The pickup and drop-off types of a call. Unless the plan says, they are open wherever the train is meant to stop. */
    List<String> types(Journey journey, int call, String station) {
        return COLUMNS.stream()
                .map(column -> boarding.getOrDefault(
                        List.of(journey.name(), station, column),
                        boarding.getOrDefault(
                                List.of(journey.train().name(), station, column),
                                journey.stopsAt(call) ? Boarding.YES : Boarding.NO)))
                .map(Boarding::gtfsType)
                .map(String::valueOf)
                .toList();
    }

    private static List<Row> rows(Map<String, Sheet> sheets, Schema schema, Notes notes) {
        Sheet sheet = sheets.get(schema.name());
        return sheet == null || Table.headerIndex(sheet, schema) < 0
                ? List.of()
                : new Table(sheet, schema, notes).rows();
    }
}
