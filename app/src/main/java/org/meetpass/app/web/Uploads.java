package org.meetpass.app.web;

import java.nio.file.Path;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.exchange.Importer;
import org.meetpass.formats.internal.exchange.Source;
import org.meetpass.formats.internal.io.Archives;
import org.meetpass.formats.internal.io.Decoder;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.InputFiles;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.io.OutputFiles;
import org.meetpass.formats.internal.plan.PlanStore;
import org.meetpass.formats.internal.published.Choice;
import org.meetpass.formats.internal.published.ImportReport;
import org.meetpass.formats.internal.table.Sheet;

/** Opens files sent by the page, in memory: a plan as it is, and anything else by importing it. */
final class Uploads {
    private Uploads() {}

    static Object open(Request request) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (Object file : Json.items(request.get("files"))) {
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
        String name = files.size() == 1 ? files.keySet().iterator().next() : "uploaded files";
        ImportReport report = new ImportReport();
        return opened(name, sheets(name, files, request, report), null, report.toString(), request.notes);
    }

    /** A plan for the page. Only one with a version can be saved. */
    static Map<String, @Nullable Object> opened(
            String name, Map<String, Sheet> sheets, @Nullable String version, String report, Notes notes) {
        return Json.object(
                "name",
                name,
                "tables",
                Tables.json(sheets),
                "version",
                version,
                "report",
                notes.warnings().stream().map(warning -> warning + "\n").collect(Collectors.joining()) + report);
    }

    private static Map<String, Sheet> sheets(
            String name, Map<String, byte[]> files, Request request, ImportReport report) {
        Decoder decoder = Decoder.named(request.optional("encoding"), request.notes);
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
                    new Choice(
                            request.optional("from"),
                            request.optional("to"),
                            Choice.date(request.optional("date")),
                            request.optional("variant"),
                            request.optional("case") == null ? null : (int) request.number("case", 1, 1, 1e6),
                            request.flag("network"),
                            request.optional("unit"),
                            request.optional("read-as")),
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
}
