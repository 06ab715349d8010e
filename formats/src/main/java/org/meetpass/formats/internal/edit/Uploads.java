package org.meetpass.formats.internal.edit;

import java.nio.file.Path;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.exchange.Importer;
import org.meetpass.formats.internal.exchange.Source;
import org.meetpass.formats.internal.io.Archives;
import org.meetpass.formats.internal.io.Decoder;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.InputFiles;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.formats.internal.io.Note;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.io.OutputFiles;
import org.meetpass.formats.internal.plan.PlanStore;
import org.meetpass.formats.internal.plan.PlanTables;
import org.meetpass.formats.internal.plan.TimetableReader;
import org.meetpass.formats.internal.published.ImportOptions;
import org.meetpass.formats.internal.published.ImportReport;
import org.meetpass.formats.internal.table.Schema;
import org.meetpass.formats.internal.table.Sheet;

/** Opens files sent by the page, in memory: a plan as it is, and anything else by importing it. */
public final class Uploads {
    private Uploads() {}

    /** Each file is JSON, with its name and its content in base64. {@code options} gives those of an import, by name, or null. */
    public static Object open(List<Object> sent, Function<String, @Nullable String> options) {
        Notes notes = new Notes();
        Map<String, byte[]> files = decoded(sent);
        String name = files.size() == 1 ? files.keySet().iterator().next() : "uploaded files";
        ImportReport report = new ImportReport();
        Map<String, @Nullable Object> json = opened(
                name,
                sheets(name, files, options, Decoder.named(options.apply("encoding"), notes), report),
                null,
                report.toString(),
                notes);
        json.put("imported", !report.toString().isEmpty());
        json.put("timetables", report.timetables());
        return json;
    }

    /** A plan for the page. Only one with a version can be saved. */
    static Map<String, @Nullable Object> opened(
            String name, Map<String, Sheet> sheets, @Nullable String version, String report, Notes notes) {
        return Json.object(
                "name",
                name,
                "tables",
                PageTables.json(sheets),
                "version",
                version,
                "report",
                notes.warnings().stream().map(warning -> warning + "\n").collect(Collectors.joining()) + report);
    }

    private static Map<String, Sheet> sheets(
            String name,
            Map<String, byte[]> files,
            Function<String, @Nullable String> options,
            Decoder decoder,
            ImportReport report) {
        String contestCase = options.apply("case");
        if (files.keySet().stream()
                        .anyMatch(file -> file.toLowerCase(Locale.ROOT).matches("(stations|trains)\\.[ct]sv"))
                && files.keySet().stream().noneMatch("stop_times.txt"::equalsIgnoreCase)) {
            return tables(name, files, decoder);
        }
        Map<String, OutputFiles.Content> loose = new LinkedHashMap<>();
        files.forEach((file, bytes) -> loose.put(file, out -> out.write(bytes)));
        byte[] bytes = files.size() == 1
                ? files.values().iterator().next()
                : Archives.pack(loose).bytes();
        try (Source source = Source.of(bytes, name, decoder)) {
            if (source.isPlan()) {
                return source.isWorkbook()
                        ? PlanStore.fromWorkbook(name, bytes)
                        : tables(name, Archives.unpack(bytes, InputFiles.MOST_BYTES, name), decoder);
            }
            return Importer.read(
                    source,
                    new ImportOptions(
                            options.apply("from"),
                            options.apply("to"),
                            ImportOptions.date(options.apply("date")),
                            options.apply("variant"),
                            contestCase == null ? null : number(contestCase),
                            "true".equals(options.apply("network")),
                            options.apply("unit"),
                            options.apply("read-as"),
                            options.apply("columns")),
                    report);
        }
    }

    private static Map<String, Sheet> tables(String name, Map<String, byte[]> files, Decoder decoder) {
        Map<Path, byte[]> tables = new LinkedHashMap<>();
        files.forEach((file, bytes) -> {
            if (isCsv(file)) {
                // A label only: nothing is read from this path.
                tables.put(Path.of(Archives.fileName(file).replaceAll("[^\\w. -]", "_")), bytes);
            }
        });
        return PlanStore.fromCsv(name, tables, decoder);
    }

    private static boolean isCsv(String file) {
        return file.toLowerCase(Locale.ROOT).matches(".*\\.[ct]sv");
    }

    private static int number(String typed) {
        if (!typed.strip().matches("[1-9]\\d{0,6}")) {
            throw new InputException("case '" + typed + "' is not a number from 1 on");
        }
        return Integer.parseInt(typed.strip());
    }

    /** The rows of a day's log, or else of its previous timetable, with no header. */
    public static Object dayTable(List<Object> sent, boolean isLog) {
        Notes notes = new Notes();
        Map.Entry<String, byte[]> file = decoded(sent).entrySet().iterator().next();
        Schema schema = isLog ? PlanTables.EVENTS : PlanTables.PREVIOUS;
        boolean isWorkbook = file.getKey().toLowerCase(Locale.ROOT).matches(".*\\.(xlsx|ods)");
        return Json.object(
                "rows",
                LogRows.typed(
                        TimetableReader.sheet(
                                file.getValue(), file.getKey(), isWorkbook, schema, new Decoder(null, notes)),
                        schema,
                        notes),
                "report",
                notes.warnings().stream().map(Note::toString).collect(Collectors.joining(" ")));
    }

    private static Map<String, byte[]> decoded(List<Object> sent) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (Object file : sent) {
            try {
                files.put(
                        Archives.fileName(Json.text(file, "name")),
                        Base64.getDecoder().decode(Json.text(file, "content")));
            } catch (IllegalArgumentException e) {
                throw new InputException(Json.text(file, "name"), "its content is not base64");
            }
        }
        if (files.isEmpty()) {
            throw new InputException("choose a file, or paste contest input");
        }
        return files;
    }
}
