package org.meetpass.formats.internal.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.formats.internal.table.Schema;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.formats.internal.table.Table;
import org.meetpass.internal.Midnight;
import org.meetpass.internal.Spellings;
import org.meetpass.internal.Words;
import org.meetpass.plan.Settings;
import org.meetpass.plan.Times;
import org.meetpass.plan.Train;

/** Edits that reach across a plan's cells. Each gives new sheets, and leaves all other cells as they were typed. */
public final class PlanEdits {
    private static final Set<String> STATION_COLUMNS = Set.of("from", "to", "station");
    private static final Set<String> TRAIN_COLUMNS = Set.of("after", "train", "other");

    private interface Edit {
        /** The new text of a cell, given its row by column; or null to leave it. */
        @Nullable
        String apply(String table, String column, Map<String, String> row);
    }

    private PlanEdits() {}

    /** The trains as their own rows give them, whatever faults the rest of the plan has. */
    public static List<Train> trains(Map<String, Sheet> sheets) {
        Spellings none = new Spellings(List.of());
        PlanRows reader = new PlanRows(Settings.Unit.KM, none, none, Map.of());
        return new Table(
                        sheets.getOrDefault(PlanTables.TRAINS.name(), Sheet.of("", List.of())),
                        PlanTables.TRAINS,
                        new Notes())
                .rows().stream().map(reader::train).toList();
    }

    /** Moves every clock time of a train, and so all its repeats, by so many seconds; but not to before midnight. */
    public static Map<String, Sheet> move(Map<String, Sheet> sheets, Train train, long seconds) {
        long shift = Math.max(seconds, -train.departure());
        Spellings runs = new Spellings(train.runNames());
        Spellings trains = names(sheets, PlanTables.TRAINS, train.name());
        return edit(sheets, (table, column, row) -> {
            String text = row.getOrDefault(column, "");
            String name = trains.ofTrain(row.getOrDefault(table.equals("trains") ? "name" : "train", ""));
            boolean own = name.equals(train.name())
                    || (train.every().isPresent()
                            && !table.equals("trains")
                            && (runs.has(runs.of(name)) || name.matches(Pattern.quote(train.name()) + "/\\d+")));
            return own && PlanTables.CLOCK_COLUMNS.contains(column) && !text.isEmpty()
                    ? Words.clock(Math.max(0, Midnight.near(Times.clock(text), train.departure()) + shift))
                    : null;
        });
    }

    /** Sets the column {@code changed} in the rows of this name. The table must have that column. */
    public static Map<String, Sheet> set(
            Map<String, Sheet> sheets, Schema schema, String name, String changed, String text) {
        return edit(
                sheets,
                (table, column, row) ->
                        table.equals(schema.name()) && column.equals(changed) && name.equals(row.get("name"))
                                ? text
                                : null);
    }

    /** Makes the cells that named a station, or a train or one of its repeats, follow it to its new name. */
    public static Map<String, Sheet> rename(
            Map<String, Sheet> sheets, boolean station, String oldName, String newName) {
        String old = Cells.tidy(oldName);
        Spellings known = names(sheets, station ? PlanTables.STATIONS : PlanTables.TRAINS, old);
        return edit(sheets, (table, column, row) -> {
            String text = known.ofTrain(row.getOrDefault(column, ""));
            if (station
                    && column.equals("via")
                    && Cells.sequence(text).stream().map(known::of).anyMatch(old::equals)) {
                return Cells.sequence(text).stream()
                        .map(name -> known.of(name).equals(old) ? Cells.tidy(newName) : name)
                        .collect(Collectors.joining(" > "));
            }
            if (station
                    && table.equals(PlanTables.TRACKS.name())
                    && Cells.list(text).size() > 1
                    && STATION_COLUMNS.contains(column)) {
                return Cells.list(text).stream()
                        .map(name -> known.of(name).equals(old) ? Cells.tidy(newName) : name)
                        .collect(Collectors.joining(";"));
            }
            boolean names = text.equals(old) || (!station && text.matches(Pattern.quote(old) + "/\\d+"));
            return names && !old.isEmpty() && (station ? STATION_COLUMNS : TRAIN_COLUMNS).contains(column)
                    ? Cells.tidy(newName) + text.substring(old.length())
                    : null;
        });
    }

    /** The names in a table, and {@code old}, which an edit may have replaced there already. */
    private static Spellings names(Map<String, Sheet> sheets, Schema schema, String old) {
        Table table = new Table(sheets.getOrDefault(schema.name(), Sheet.of("", List.of())), schema, new Notes());
        return new Spellings(Stream.concat(table.rows().stream().map(row -> row.text("name")), Stream.of(old))
                .toList());
    }

    private static Map<String, Sheet> edit(Map<String, Sheet> sheets, Edit edit) {
        Map<String, Sheet> edited = new LinkedHashMap<>(sheets);
        for (Schema schema : PlanTables.ALL) {
            edited.computeIfPresent(schema.name(), (name, sheet) -> edit(sheet, schema, edit));
        }
        return edited;
    }

    private static Sheet edit(Sheet sheet, Schema schema, Edit edit) {
        int at = Table.headerIndex(sheet, schema);
        if (at < 0) {
            return sheet;
        }
        List<String> header =
                sheet.lines().get(at).cells().stream().map(Cells::keyword).toList();
        List<Sheet.Line> lines = new ArrayList<>(sheet.lines().subList(0, at + 1));
        for (Sheet.Line line : sheet.lines().subList(at + 1, sheet.lines().size())) {
            Map<String, String> row = new HashMap<>();
            IntStream.range(0, header.size())
                    .forEach(column -> row.put(header.get(column), Cells.tidy(line.cell(column))));
            lines.add(new Sheet.Line(
                    line.number(),
                    IntStream.range(0, line.cells().size())
                            .mapToObj(column -> column < header.size()
                                            && schema.columns().contains(header.get(column))
                                    ? Objects.requireNonNullElse(
                                            edit.apply(schema.name(), header.get(column), row), line.cell(column))
                                    : line.cell(column))
                            .toList()));
        }
        return new Sheet(sheet.source(), sheet.delimiter(), lines);
    }
}
