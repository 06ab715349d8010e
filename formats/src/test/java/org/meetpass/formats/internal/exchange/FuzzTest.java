package org.meetpass.formats.internal.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meetpass.check.Checker;
import org.meetpass.formats.internal.io.Archives;
import org.meetpass.formats.internal.io.Decoder;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.InputFiles;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.io.OutputFiles;
import org.meetpass.formats.internal.plan.PlanReader;
import org.meetpass.formats.internal.plan.PlanStore;
import org.meetpass.formats.internal.plan.PlanWriter;
import org.meetpass.formats.internal.plan.StarterPlan;
import org.meetpass.formats.internal.plan.TimetableData;
import org.meetpass.formats.internal.plan.TimetableReader;
import org.meetpass.formats.internal.published.ImportOptions;
import org.meetpass.formats.internal.published.ImportReport;
import org.meetpass.formats.internal.table.Csv;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import org.meetpass.testing.Sketch;

/** Damaged input gives a result or a clear error, and nothing else. */
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 300);
    private static final List<String> SCRAPS = List.of(
            "",
            ",",
            "\n",
            "\"",
            ";",
            "-1",
            "0",
            "99999999999999999999",
            "999999",
            "1e99",
            "NaN",
            ".",
            "=",
            "/",
            "$",
            ":",
            "<",
            "\0",
            "é",
            " ");

    @TempDir
    Path folder;

    private int results;
    private int refusals;

    private static byte[] damage(byte[] whole, Random random) {
        byte[] bytes = whole;
        for (int edits = 1 + random.nextInt(2); edits > 0 && bytes.length > 0; edits--) {
            int at = random.nextInt(bytes.length);
            int end = Math.min(bytes.length, at + (random.nextInt(10) == 0 ? random.nextInt(200) : random.nextInt(4)));
            int from = random.nextInt(bytes.length);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            out.write(bytes, 0, at);
            out.writeBytes(
                    switch (random.nextInt(4)) {
                        case 0 -> Arrays.copyOfRange(bytes, from, Math.min(bytes.length, from + random.nextInt(40)));
                        case 1 ->
                            new byte[] {(byte) (random.nextBoolean() ? '0' + random.nextInt(10) : random.nextInt(256))};
                        default -> SCRAPS.get(random.nextInt(SCRAPS.size())).getBytes(UTF_8);
                    });
            out.write(bytes, end, bytes.length - end);
            bytes = out.toByteArray();
        }
        return bytes;
    }

    private void fuzz(List<Path> files, Supplier<Map<String, Sheet>> reader) throws IOException {
        damageEach(files, () -> Sketch.dispatch(PlanReader.read(reader.get(), new Notes())));
    }

    private void damageEach(List<Path> files, Runnable use) throws IOException {
        for (int seed = 0; seed < ROUNDS; seed++) {
            Path file = files.get(seed % files.size());
            byte[] whole = Files.readAllBytes(file);
            Files.write(file, damage(whole, new Random(seed * 7919L)));
            try {
                use.run();
                results++;
            } catch (InputException e) {
                assertThat(e.notes())
                        .as("seed %d", seed)
                        .allMatch(note ->
                                (!note.source().isEmpty() || note.message().startsWith("--network"))
                                        && !note.message().contains("Exception"));
                refusals++;
            } catch (RuntimeException e) {
                throw new AssertionError("seed " + seed, e);
            }
            Files.write(file, whole);
        }
        assertThat(List.of(results, refusals)).allMatch(count -> count > 0);
    }

    private static Map<String, Sheet> imported(Path source, ImportOptions choice) {
        return Importer.read(source, choice, new Decoder(null, new Notes()), new ImportReport());
    }

    static Stream<String> texts() {
        return Stream.concat(
                Stream.of(
                        Samples.OUDIA,
                        Samples.FPL,
                        Samples.FPL_NETWORK,
                        Samples.QETRC,
                        "1\n3 2 10\n0 3 0 4\n3 1 2 7\n"),
                SpreadsheetTest.layouts());
    }

    @ParameterizedTest
    @MethodSource("texts")
    void textFormats(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("source"), text);
        fuzz(
                List.of(file),
                () -> imported(
                        file,
                        Character.isDigit(text.charAt(0)) || results % 2 == 0 ? Imported.DEFAULTS : Imported.NETWORK));
    }

    @Test
    void xpln() throws IOException {
        List<Path> sheets = new ArrayList<>();
        for (String sheet : XplnTest.sheets()) {
            sheets.add(Files.writeString(folder.resolve("sheet" + sheets.size()), sheet));
        }
        damageEach(
                sheets,
                () -> Imported.of(
                        XplnTest.workbook(sheets.stream()
                                .map(sheet -> new String(InputFiles.read(sheet), UTF_8))
                                .toList()),
                        Imported.DEFAULTS));
    }

    @Test
    void gtfs() throws IOException {
        fuzz(
                InputFiles.list(Samples.write(folder, Samples.gtfs())),
                () -> imported(folder, new ImportOptions("Quay", "Summit", LocalDate.of(2027, 3, 1), null, null)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan", "plan.xlsx", "plan.ods"})
    void plans(String name) throws IOException {
        Path plan = folder.resolve(name);
        PlanWriter.write(plan, StarterPlan.sheets(), false);
        fuzz(
                Files.isDirectory(plan) ? InputFiles.list(plan) : List.of(plan),
                () -> PlanStore.load(plan, new Decoder(null, new Notes())));
    }

    /** Damage to a zip seldom gets past its checks, so here it is done inside. */
    @ParameterizedTest
    @ValueSource(strings = {"plan.xlsx", "plan.ods"})
    void thePartsOfAWorkbook(String name) throws IOException {
        Path plan = folder.resolve(name);
        PlanWriter.write(plan, StarterPlan.sheets(), false);
        Map<String, OutputFiles.Content> parts = new LinkedHashMap<>();
        List<Path> files = new ArrayList<>();
        for (var part :
                Archives.unpack(Files.readAllBytes(plan), 1_000_000, name).entrySet()) {
            Path file = Files.write(folder.resolve("part" + files.size()), part.getValue());
            files.add(file);
            parts.put(part.getKey(), out -> Files.copy(file, out));
        }
        fuzz(files, () -> PlanStore.fromWorkbook(name, Archives.pack(parts).bytes()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"times.csv", "times.json"})
    void timetables(String name) throws IOException {
        Plan plan = PlanReader.read(StarterPlan.sheets(), new Notes());
        Timetable timetable = Sketch.dispatch(plan);
        Path file = folder.resolve(name);
        OutputFiles.write(
                file,
                name.endsWith("csv")
                        ? Csv.write(TimetableData.rows(timetable), ',')
                        : Json.indented(TimetableData.json(timetable)));
        // Damage may well make it unsafe, which the checker must then be able to say.
        damageEach(
                List.of(file),
                () -> Checker.check(TimetableReader.read(file, plan, new Decoder(null, new Notes()), new Notes())));
    }
}
