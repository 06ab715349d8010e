package org.meetpass.app.web;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.exchange.Importer;
import org.meetpass.formats.internal.io.Decoder;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.plan.PlanStore;
import org.meetpass.formats.internal.plan.PlanTables;
import org.meetpass.formats.internal.plan.SavedPlan;
import org.meetpass.formats.internal.table.Schema;
import org.meetpass.formats.internal.table.Sheet;

/** The plan that the server was started with: the only files that it reads or writes. */
final class OwnPlan {
    private final @Nullable SavedPlan saved;
    private final Function<Notes, Decoder> decoders;

    OwnPlan(@Nullable Path path, Function<Notes, Decoder> decoders) {
        this.saved = path == null ? null : new SavedPlan(path);
        this.decoders = decoders;
    }

    synchronized Object open() {
        Notes notes = new Notes();
        if (saved == null) {
            return Uploads.opened("example", example(decoders.apply(notes)), null, "", notes);
        }
        // The version first: if the files change in between, saving is refused.
        String version = Files.exists(saved.path()) ? saved.version() : "";
        Map<String, Sheet> sheets = Importer.loadPlan(saved.path(), decoders.apply(notes));
        return Uploads.opened(
                String.valueOf(saved.path().toAbsolutePath().normalize().getFileName()), sheets, version, "", notes);
    }

    synchronized Object save(Request request) {
        if (saved == null) {
            throw new Refusal(Refusal.CONFLICT, "the example has no files to save to; download the plan instead");
        }
        if (!saved.version().equals(request.optional("version"))) {
            throw new Refusal(
                    Refusal.CONFLICT,
                    "the plan has changed on disk, so nothing was saved; download your version, then reload the page");
        }
        SavedPlan.Outcome outcome = saved.save(
                request.document().sheets(),
                "true".equals(request.optional("confirmed")),
                decoders.apply(request.notes));
        // An edit may have changed what the formulas of a workbook give.
        Map<String, Sheet> reread = outcome.saved() && PlanStore.isWorkbook(saved.path())
                ? PlanStore.load(saved.path(), decoders.apply(new Notes()))
                : null;
        return Json.object(
                "saved",
                outcome.saved(),
                "remark",
                outcome.remark(),
                "version",
                saved.version(),
                "tables",
                reread == null ? null : Tables.json(reread));
    }

    private static Map<String, Sheet> example(Decoder decoder) {
        Map<Path, byte[]> files = new LinkedHashMap<>();
        for (Schema schema : PlanTables.ALL) {
            try (InputStream in = OwnPlan.class.getResourceAsStream("/example/" + schema.name() + ".csv")) {
                if (in != null) {
                    files.put(Path.of(schema.name() + ".csv"), in.readAllBytes());
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return PlanStore.fromCsv("example", files, decoder);
    }
}
