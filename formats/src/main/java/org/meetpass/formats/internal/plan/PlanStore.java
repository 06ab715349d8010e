package org.meetpass.formats.internal.plan;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.meetpass.formats.internal.io.Decoder;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.InputFiles;
import org.meetpass.formats.internal.io.Note;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.table.Csv;
import org.meetpass.formats.internal.table.Schema;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.formats.internal.workbook.Workbooks;
import org.meetpass.internal.Names;

/** Finds a plan's tables on disk. */
public final class PlanStore {
    private PlanStore() {}

    /** The sheets of a plan, by table name. */
    public static Map<String, Sheet> load(Path plan, Decoder decoder) {
        if (isWorkbook(plan)) {
            return fromWorkbook(plan.toString(), InputFiles.read(plan));
        }
        if (!Files.isDirectory(plan)) {
            throw new InputException(
                    plan.toString(),
                    Files.exists(plan)
                            ? "this is not a plan; give a workbook, or the folder that holds stations.csv and trains.csv"
                            : "there is no such folder; check the path");
        }
        Map<Path, byte[]> files = new LinkedHashMap<>();
        Map<String, Path> byTable = files(plan);
        byTable.values().forEach(file -> files.put(file, InputFiles.read(file)));
        warnOfStrays(plan, byTable, decoder.notes());
        return fromCsv(plan.toString(), files, decoder);
    }

    public static boolean isWorkbook(Path plan) {
        return InputFiles.ending(plan).matches("xlsx|xlsm|ods") && !Files.isDirectory(plan);
    }

    /** The CSV files in a folder that hold a plan's tables, by table name. */
    public static Map<String, Path> files(Path folder) {
        Map<String, Path> files = new LinkedHashMap<>();
        for (Schema schema : Files.isDirectory(folder) ? PlanTables.ALL : List.<Schema>of()) {
            find(folder, schema).ifPresent(file -> files.put(schema.name(), file));
        }
        return files;
    }

    public static Map<String, Sheet> fromWorkbook(String source, byte[] bytes) {
        Map<String, Sheet> sheets = Workbooks.read(
                bytes, source, PlanTables.ALL.stream().map(Schema::name).toList());
        requireTables(source, sheets, name -> "sheet named " + name);
        return sheets;
    }

    /** A misnamed table, or an edit that was saved under another name, would otherwise be left out in silence. */
    private static void warnOfStrays(Path folder, Map<String, Path> used, Notes notes) {
        for (Path file : InputFiles.list(folder)) {
            for (Schema schema : used.containsValue(file) ? List.<Schema>of() : PlanTables.ALL) {
                Path read = used.get(schema.name());
                if (read == null ? isMisnamed(file, schema) : isNewerCopy(file, read, schema)) {
                    notes.warn(
                            file.toString(),
                            "not read" + (read == null ? "" : ", though it is newer than " + read.getFileName())
                                    + "; if it holds the " + schema.name() + ", save it as " + schema.name() + ".csv");
                }
            }
        }
    }

    private static boolean isMisnamed(Path file, Schema schema) {
        return !InputFiles.ending(file).matches("html?|pdf|png|svg|json|zip")
                && Names.nearest(InputFiles.name(file).replaceAll("\\..*", ""), List.of(schema.name()))
                        .isPresent();
    }

    /** Such as {@code stops.xlsx} or {@code stops (1).csv}. An older one is a backup. */
    private static boolean isNewerCopy(Path file, Path read, Schema schema) {
        return InputFiles.name(file).matches(schema.name() + "(\\P{L}.*)?\\.(csv|tsv|xls[xm]?|ods)")
                && file.toFile().lastModified() > read.toFile().lastModified();
    }

    /** The sheets of a plan from the content of its CSV files. */
    public static Map<String, Sheet> fromCsv(String source, Map<Path, byte[]> files, Decoder decoder) {
        files.values().forEach(decoder::preview);
        Map<String, Sheet> sheets = new LinkedHashMap<>();
        for (Schema schema : PlanTables.ALL) {
            files.forEach((file, bytes) -> {
                if (holds(file, schema)) {
                    sheets.put(
                            schema.name(), Csv.read(decoder.decode(bytes, file.toString()), file.toString(), schema));
                }
            });
        }
        requireTables(source, sheets, name -> name + ".csv");
        return sheets;
    }

    private static void requireTables(String source, Map<String, Sheet> sheets, UnaryOperator<String> holder) {
        List<Note> missing = PlanTables.REQUIRED.stream()
                .filter(schema -> !sheets.containsKey(schema.name()))
                .map(schema -> new Note(
                        source,
                        0,
                        "",
                        "it has no " + holder.apply(schema.name()) + "; add one, with the header "
                                + String.join(",", schema.required())))
                .toList();
        if (!missing.isEmpty()) {
            throw new InputException(missing);
        }
    }

    private static Optional<Path> find(Path folder, Schema schema) {
        List<Path> found = InputFiles.list(folder).stream()
                .filter(file -> holds(file, schema))
                .toList();
        if (found.size() > 1) {
            throw new InputException(
                    folder.toString(),
                    "both " + found.get(0).getFileName() + " and "
                            + found.get(1).getFileName() + " hold the " + schema.name() + "; remove one");
        }
        return found.stream().findFirst();
    }

    /** Windows hides endings, so people save files as {@code stops.csv.csv} or {@code stops.csv.txt}. */
    private static boolean holds(Path file, Schema schema) {
        return InputFiles.name(file).matches(schema.name() + " *\\.(csv|tsv)(\\.csv|\\.txt)?");
    }
}
