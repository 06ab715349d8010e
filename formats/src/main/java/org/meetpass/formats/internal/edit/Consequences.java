package org.meetpass.formats.internal.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.plan.PlanEdits;
import org.meetpass.formats.internal.plan.PlanReader;
import org.meetpass.formats.internal.plan.PlanTables;
import org.meetpass.formats.internal.table.Schema;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Times;
import org.meetpass.plan.Train;

/** Makes the rest of a plan follow an edit to its stations or its trains: a new name, a row that has gone or come, a new departure. */
public final class Consequences {
    private Consequences() {}

    /** One table was as in {@code before}, and then as in {@code after}. The {@code sheets} may have later edits too. */
    public static Draft of(Map<String, Sheet> sheets, Schema schema, Sheet before, Sheet after) {
        boolean stations = schema.equals(PlanTables.STATIONS);
        List<Draft.Cursor> old = new Draft(Map.of(schema.name(), before)).rows(schema);
        List<Draft.Cursor> now = new Draft(Map.of(schema.name(), after)).rows(schema);
        Set<String> oldNames = names(old);
        Set<String> newNames = names(now);
        if (now.size() < old.size()) {
            Draft draft = new Draft(sheets);
            oldNames.removeAll(newNames);
            return stations ? withoutStations(draft, oldNames, before) : withoutTrains(draft, oldNames, newNames);
        }
        Map<String, Sheet> renamed = sheets;
        for (int row = 0; row < old.size(); row++) {
            String from = old.get(row).get("name");
            String to = now.get(row).get("name");
            // A station may take another row's name, which makes it a junction.
            if (!from.isEmpty() && !to.isEmpty() && !newNames.contains(from) && (stations || !oldNames.contains(to))) {
                renamed = PlanEdits.rename(renamed, stations, from, to);
            }
        }
        Draft draft = stations ? new Draft(renamed) : withNewDepartures(renamed, old, now);
        for (int row = 0; row < old.size(); row++) {
            String name = now.get(row).get("name");
            if (stations && old.get(row).get("name").isEmpty() && !name.isEmpty() && !oldNames.contains(name)) {
                insert(
                        draft,
                        name,
                        names(now.subList(row, now.size())).stream()
                                .filter(other -> !oldNames.contains(other))
                                .collect(Collectors.toSet()));
            }
        }
        return draft;
    }

    private static Draft withoutTrains(Draft draft, Set<String> gone, Set<String> left) {
        gone.forEach(name -> TrainEdits.forget(draft, name, left::contains));
        return draft;
    }

    /** Removes the stations one at a time, as joining the running times around one needs a plan that still has it. */
    private static Draft withoutStations(Draft edited, Set<String> gone, Sheet before) {
        Map<String, Sheet> sheets = new LinkedHashMap<>(edited.sheets());
        Sheet stations = sheets.getOrDefault(PlanTables.STATIONS.name(), before);
        sheets.put(PlanTables.STATIONS.name(), before);
        Draft draft = new Draft(sheets);
        for (String name : gone) {
            valid(draft.sheets())
                    .ifPresentOrElse(
                            plan -> new StationEdits(draft, plan).bridge(name),
                            () -> draft.remark("The plan has a fault, so the running times around " + name
                                    + " are not joined. To have that done, undo, and mend the fault first."));
            StationEdits.forget(draft, name);
            draft.rows(PlanTables.STATIONS).removeIf(row -> row.get("name").equals(name));
        }
        draft.replace(PlanTables.STATIONS, stations);
        return draft;
    }

    /** {@code unplaced} are this station and the new ones below it. */
    private static void insert(Draft draft, String name, Set<String> unplaced) {
        List<Draft.Cursor> rows = draft.rows(PlanTables.STATIONS);
        Draft without = new Draft(draft.sheets());
        without.rows(PlanTables.STATIONS).removeIf(row -> unplaced.contains(row.get("name")));
        rows.stream().filter(row -> row.get("name").equals(name)).findFirst().ifPresent(row -> {
            int below = (int) rows.subList(0, rows.indexOf(row)).stream()
                    .filter(above -> !above.get("name").isEmpty())
                    .count();
            valid(without.sheets())
                    .filter(plan ->
                            plan.lines().stream().anyMatch(line -> line.first() < below && below <= line.last()))
                    .ifPresent(plan -> new StationEdits(draft, plan).insert(row, below));
        });
    }

    /** A new departure shifts the train's other times too, as a drag in the graph does. Times that were typed in the same edit stay as typed. */
    private static Draft withNewDepartures(Map<String, Sheet> sheets, List<Draft.Cursor> old, List<Draft.Cursor> now) {
        Map<String, Integer> moved = new LinkedHashMap<>();
        IntStream.range(0, old.size())
                .filter(row -> !old.get(row).get("departure").isEmpty()
                        && !old.get(row).get("departure").equals(now.get(row).get("departure")))
                .forEach(row -> moved.put(now.get(row).get("name"), row));
        if (moved.isEmpty()) {
            return new Draft(sheets);
        }
        Map<String, Sheet> shifted = withTypedTimes(sheets, moved, old, now).sheets();
        Map<String, List<Train>> trains =
                PlanEdits.trains(shifted).stream().collect(Collectors.groupingBy(Train::name));
        List<String> remarks = new ArrayList<>();
        for (Map.Entry<String, Integer> row : moved.entrySet()) {
            List<Train> named = trains.getOrDefault(row.getKey(), List.of());
            Optional<Map<String, Sheet>> after = named.size() == 1
                    ? moved(shifted, named.get(0), old.get(row.getValue()), now.get(row.getValue()))
                    : Optional.empty();
            shifted = after.orElse(shifted);
            if (after.isEmpty()) {
                remarks.add("The other times of " + row.getKey() + " have not moved.");
            } else if (named.get(0).until().isPresent()) {
                remarks.add(row.getKey() + " keeps all its runs.");
            }
        }
        Draft draft = withTypedTimes(shifted, moved, now, old);
        remarks.forEach(draft::remark);
        return draft;
    }

    /** Empty if one of the train's times cannot be read. */
    private static Optional<Map<String, Sheet>> moved(
            Map<String, Sheet> sheets, Train train, Draft.Cursor old, Draft.Cursor now) {
        try {
            return Optional.of(PlanEdits.move(
                    sheets, train, Times.clock(now.get("departure")) - Times.clock(old.get("departure"))));
        } catch (IllegalArgumentException unreadable) {
            return Optional.empty();
        }
    }

    /** Sets the clock times of some trains to those of {@code wanted}, wherever these differ from the {@code other} ones. */
    private static Draft withTypedTimes(
            Map<String, Sheet> sheets, Map<String, Integer> rows, List<Draft.Cursor> wanted, List<Draft.Cursor> other) {
        Draft draft = new Draft(sheets);
        for (Draft.Cursor train : draft.rows(PlanTables.TRAINS)) {
            Integer row = rows.get(train.get("name"));
            for (String column : List.of("departure", "until", "due")) {
                if (row != null
                        && !wanted.get(row).get(column).equals(other.get(row).get(column))) {
                    train.set(column, wanted.get(row).get(column));
                }
            }
        }
        return draft;
    }

    private static Optional<Plan> valid(Map<String, Sheet> sheets) {
        try {
            return Optional.of(PlanReader.read(sheets, new Notes()));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private static Set<String> names(List<Draft.Cursor> rows) {
        return rows.stream()
                .map(row -> row.get("name"))
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
