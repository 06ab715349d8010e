package org.meetpass.formats.internal.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meetpass.formats.internal.io.Decoder;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.InputFiles;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.io.OutputFiles;
import org.meetpass.formats.internal.table.Schema;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.formats.internal.workbook.Workbooks;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;

/** A plan on disk that is being edited. A version names its exact content, so that no one's changes are overwritten. */
public record SavedPlan(Path path) {
    public String version() {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            for (Path file : PlanStore.isWorkbook(path)
                    ? List.of(path)
                    : PlanStore.files(path).values()) {
                digest.update((file.getFileName() + "\0").getBytes(UTF_8));
                digest.update(InputFiles.read(file));
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** {@code remark} is what the user should know, and may be empty. */
    public record Outcome(boolean saved, String remark) {}

    /** Keeps a timetable of the plan as its booked one, and gives what the user should know. */
    public String book(Timetable timetable, Decoder decoder) {
        Map<String, Sheet> sheets = PlanStore.load(path, decoder);
        Plan plan = PlanReader.read(sheets, timetable.plan().chosenDay(), new Notes());
        Outcome outcome = save(BookedSheet.book(plan, sheets, timetable), false, decoder);
        if (!outcome.saved()) {
            throw new InputException(
                    path.toString(),
                    "nothing was booked. " + outcome.remark()
                            + " To go ahead anyway, book it in the workbench, which asks.");
        }
        return (BookedSheet.remark(plan, timetable) + " " + outcome.remark()).strip();
    }

    /** Writes the tables that differ from those on disk, all or none. What may do harm is done only if {@code confirmed}. */
    public Outcome save(Map<String, Sheet> edited, boolean confirmed, Decoder decoder) {
        Map<String, Sheet> saved = PlanStore.load(path, decoder);
        Map<String, Sheet> changed = new LinkedHashMap<>();
        for (Schema schema : PlanTables.ALL) {
            Sheet before = saved.get(schema.name());
            Sheet after = edited.get(schema.name());
            if (after != null
                    && (before == null
                            ? after.lines().size() > 1
                            : !before.grid().equals(after.grid()))) {
                changed.put(schema.name(), after);
            }
        }
        if (changed.isEmpty() || !PlanStore.isWorkbook(path)) {
            Map<Path, OutputFiles.Content> files = new LinkedHashMap<>();
            changed.forEach((name, sheet) -> files.put(
                    PlanStore.files(path).getOrDefault(name, path.resolve(name + ".csv")), PlanWriter.csv(sheet)));
            OutputFiles.writeAll(files);
            return new Outcome(true, "");
        }
        byte[] old = InputFiles.read(path);
        Workbooks.Edited book = Workbooks.edit(old, path.toString(), PlanWriter.rows(changed));
        if (!book.doubts().isEmpty() && !confirmed) {
            return new Outcome(false, String.join(" ", book.doubts()));
        }
        byte[] bytes = book.content().bytes();
        Map<String, Sheet> intended = new LinkedHashMap<>(saved);
        intended.putAll(changed);
        requireTheSamePlan(intended, PlanStore.fromWorkbook(path.toString(), bytes), book);
        Map<Path, OutputFiles.Content> files = new LinkedHashMap<>();
        files.put(backup(), out -> out.write(old));
        files.put(path, out -> out.write(bytes));
        OutputFiles.writeAll(files);
        return new Outcome(true, "The workbook as it was is in " + backup().getFileName() + ".");
    }

    private Path backup() {
        return path.resolveSibling(String.valueOf(path.getFileName()).replaceFirst("(\\.\\w+)$", ".backup$1"));
    }

    /** Reads the new workbook back before it replaces the old one. Only the formulas that were worked out again may differ. */
    private void requireTheSamePlan(Map<String, Sheet> intended, Map<String, Sheet> reread, Workbooks.Edited book) {
        Map<String, Sheet> expected = new LinkedHashMap<>();
        intended.forEach((name, sheet) -> {
            List<List<String>> rows = new ArrayList<>(sheet.grid());
            for (Sheet.Line line :
                    reread.getOrDefault(name, Sheet.of("", List.of())).lines()) {
                int row = line.number() - 1;
                List<String> cells = row < rows.size() ? rows.get(row) : List.of();
                if (!cells.isEmpty()) {
                    rows.set(
                            row,
                            IntStream.range(
                                            0,
                                            Math.max(cells.size(), line.cells().size()))
                                    .mapToObj(column -> book.isReworked(name, row, column)
                                            ? line.cell(column)
                                            : column < cells.size() ? cells.get(column) : "")
                                    .toList());
                }
            }
            expected.put(name, sheet.withRows(rows));
        });
        Map<String, ?> wanted = meaning(expected);
        Map<String, ?> found = meaning(reread);
        wanted.keySet().stream()
                .filter(name -> !Objects.equals(wanted.get(name), found.get(name)))
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException(
                            path.toString(),
                            "nothing was saved, as the sheet " + name
                                    + " would not read back as it was typed; use Save as, which writes plain values");
                });
    }

    /** Equal for two spellings of one plan. Tables that make no plan yet have only their numbers of rows to compare. */
    private static Map<String, ?> meaning(Map<String, Sheet> sheets) {
        try {
            return PlanSheets.of(PlanReader.read(sheets, new Notes()));
        } catch (InputException unfinished) {
            return sheets.entrySet().stream()
                    .collect(Collectors.toMap(
                            Map.Entry::getKey,
                            table -> table.getValue().rows().stream()
                                    .filter(row -> !String.join("", row).isBlank())
                                    .count()));
        }
    }
}
