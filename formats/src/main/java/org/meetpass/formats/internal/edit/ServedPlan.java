package org.meetpass.formats.internal.edit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.exchange.Importer;
import org.meetpass.formats.internal.io.Decoder;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.InputFiles;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.plan.PlanStore;
import org.meetpass.formats.internal.plan.PlanTables;
import org.meetpass.formats.internal.plan.PlanWriter;
import org.meetpass.formats.internal.plan.SavedPlan;
import org.meetpass.formats.internal.plan.StarterPlan;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.formats.internal.table.Schema;
import org.meetpass.formats.internal.table.Sheet;

/** The plan that the server was started with, or last saved as: the only files that it reads or writes. */
public final class ServedPlan {
    private final Path folder;
    private final @Nullable Charset encoding;
    private @Nullable SavedPlan saved;

    /** A plan may be saved anew only within {@code folder}. */
    public ServedPlan(@Nullable Path path, Path folder, @Nullable String encoding) {
        this.saved = path == null ? null : new SavedPlan(path);
        this.folder = folder;
        this.encoding = Decoder.charset(encoding);
    }

    public static Object blank() {
        return Uploads.opened("new plan", StarterPlan.sheets(), null, "", new Notes());
    }

    public static Object example(String name) {
        Notes notes = new Notes();
        if (!name.matches("[a-z]+") || ServedPlan.class.getResource("/examples/" + name + "/stations.csv") == null) {
            throw new InputException("there is no such example");
        }
        return Uploads.opened(name, example(name, new Decoder(null, notes)), null, "", notes);
    }

    public synchronized Object open() {
        Notes notes = new Notes();
        SavedPlan plan = saved;
        // The version first: if the files change in between, saving is refused.
        Map<String, @Nullable Object> json = plan == null
                ? Uploads.opened("example", example("moorland", new Decoder(encoding, notes)), null, "", notes)
                : opened(plan, version(plan), notes);
        json.put("key", key(plan == null ? folder : plan.path()));
        json.put("is_new", plan != null && isNew(plan));
        return json;
    }

    /** {@code savedAs} is the name that Save as gave the page's plan, if any. The server may have been started again since. */
    public synchronized Object save(
            OpenPlan edited, @Nullable String version, @Nullable String savedAs, boolean confirmed) {
        SavedPlan plan = savedAs == null ? saved : new SavedPlan(within(Cells.tidy(savedAs)));
        if (plan == null) {
            throw new InputException.Denied(false, "the example has no files to save to; use Save as");
        }
        if (!version(plan).equals(version)) {
            throw new InputException.Denied(
                    false, "the plan has changed on disk, so nothing was saved; use Save as to keep your version");
        }
        // A plan with faults is not saved over a sound one.
        edited.plan();
        SavedPlan.Outcome outcome = new SavedPlan.Outcome(true, "");
        if (isNew(plan)) {
            PlanWriter.write(plan.path(), edited.sheets(), false);
        } else {
            outcome = plan.save(edited.sheets(), confirmed, new Decoder(encoding, edited.notes()));
        }
        saved = plan;
        return answer(plan, outcome);
    }

    /** It takes a plan with faults too, so that no edit is ever lost. It never replaces one. */
    public synchronized Object saveAs(OpenPlan edited, String name) {
        Path target = within(Cells.tidy(name));
        if (!isNew(new SavedPlan(target))) {
            throw new InputException.Denied(false, "something of that name is there already; choose another name");
        }
        PlanWriter.write(target, edited.sheets(), false);
        SavedPlan plan = new SavedPlan(target);
        saved = plan;
        return answer(plan, new SavedPlan.Outcome(true, ""));
    }

    private Map<String, @Nullable Object> opened(SavedPlan plan, String version, Notes notes) {
        if (isNew(plan)) {
            PlanWriter.requireVacant(plan.path(), false);
            return Uploads.opened(
                    name(plan),
                    StarterPlan.sheets(),
                    version,
                    "This is a new plan. Save creates " + name(plan) + ".",
                    notes);
        }
        return Uploads.opened(
                name(plan), Importer.loadPlan(plan.path(), new Decoder(encoding, notes)), version, "", notes);
    }

    private Object answer(SavedPlan plan, SavedPlan.Outcome outcome) {
        // An edit may have changed what the formulas of a workbook give.
        Map<String, Sheet> reread = outcome.saved() && PlanStore.isWorkbook(plan.path())
                ? PlanStore.load(plan.path(), new Decoder(encoding, new Notes()))
                : null;
        return Json.object(
                "saved",
                outcome.saved(),
                "remark",
                outcome.remark(),
                "version",
                version(plan),
                "name",
                name(plan),
                "key",
                key(plan.path()),
                "tables",
                reread == null ? null : PageTables.json(reread));
    }

    /** Links are followed, so that none leads out of the folder. */
    private Path within(String typed) {
        try {
            Path root = folder.toRealPath();
            Path target = root.resolve(typed).normalize();
            Path existing = target;
            while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
                existing = Objects.requireNonNullElse(existing.getParent(), root);
            }
            if (target.equals(root)
                    || !target.startsWith(root)
                    || !existing.toRealPath().startsWith(root)) {
                throw new InputException.Denied(
                        true,
                        "give a name within the folder that Meetpass was started in, such as my-line or my-line.xlsx");
            }
            return target;
        } catch (IOException | InvalidPathException e) {
            throw new InputException(typed, "this cannot be the name of a file; choose another");
        }
    }

    private static boolean isNew(SavedPlan plan) {
        return !Files.exists(plan.path(), LinkOption.NOFOLLOW_LINKS)
                || (Files.isDirectory(plan.path())
                        && InputFiles.list(plan.path()).isEmpty());
    }

    /** The version includes the path, so that a page which still shows another plan cannot save over this one. */
    private static String version(SavedPlan plan) {
        return key(plan.path()) + (isNew(plan) ? "" : plan.version());
    }

    private static String key(Path path) {
        return UUID.nameUUIDFromBytes(
                        path.toAbsolutePath().normalize().toString().getBytes(UTF_8))
                .toString();
    }

    private static String name(SavedPlan plan) {
        return String.valueOf(plan.path().toAbsolutePath().normalize().getFileName());
    }

    private static Map<String, Sheet> example(String name, Decoder decoder) {
        Map<Path, byte[]> files = new LinkedHashMap<>();
        for (Schema schema : PlanTables.ALL) {
            try (InputStream in =
                    ServedPlan.class.getResourceAsStream("/examples/" + name + "/" + schema.name() + ".csv")) {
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
