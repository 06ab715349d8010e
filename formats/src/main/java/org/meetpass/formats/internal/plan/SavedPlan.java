package org.meetpass.formats.internal.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meetpass.formats.internal.io.Decoder;
import org.meetpass.formats.internal.io.InputFiles;
import org.meetpass.formats.internal.io.OutputFiles;
import org.meetpass.formats.internal.table.Schema;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.formats.internal.table.Table;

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

    /** Writes the tables that differ from those on disk, all or none. What may do harm is done only if {@code confirmed}. */
    public Outcome save(Map<String, Sheet> edited, boolean confirmed, Decoder decoder) {
        Map<String, Sheet> saved = PlanStore.load(path, decoder);
        WorkbookEditor workbook =
                PlanStore.isWorkbook(path) ? new WorkbookEditor(InputFiles.read(path), path.toString()) : null;
        Map<Path, OutputFiles.Content> files = new LinkedHashMap<>();
        boolean workbookChanged = false;
        for (Schema schema : PlanTables.ALL) {
            Sheet before = saved.get(schema.name());
            Sheet after = edited.get(schema.name());
            if (after == null
                    || (before == null
                            ? after.lines().size() <= 1
                            : before.grid().equals(after.rows()))) {
                continue;
            }
            if (workbook == null) {
                files.put(
                        PlanStore.files(path).getOrDefault(schema.name(), path.resolve(schema.name() + ".csv")),
                        PlanWriter.csv(after));
            } else {
                workbook.replace(
                        schema.name(),
                        before == null ? List.of() : before.grid(),
                        after.rows(),
                        Math.max(0, Table.headerIndex(after, schema)));
                workbookChanged = true;
            }
        }
        if (workbook != null && workbookChanged) {
            files.put(path, workbook.content());
        }
        if (workbook != null && workbook.upsetsReferences() && !confirmed) {
            return new Outcome(
                    false,
                    "Rows have moved in a workbook with formulas or comments. Formulas in those rows will become values,"
                            + " and other formulas and comments will not follow them. A spreadsheet program adds and deletes rows without that harm.");
        }
        OutputFiles.writeAll(files);
        return new Outcome(
                true,
                workbook != null && !files.isEmpty() && workbook.hasFormulas()
                        ? "Formulas keep their old values until a spreadsheet program works them out again."
                        : "");
    }
}
