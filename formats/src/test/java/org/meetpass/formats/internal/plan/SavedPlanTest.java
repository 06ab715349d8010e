package org.meetpass.formats.internal.plan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meetpass.formats.internal.io.Archives;
import org.meetpass.formats.internal.io.Decoder;
import org.meetpass.formats.internal.io.InputFiles;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Train;

class SavedPlanTest {
    @TempDir
    Path folder;

    private final Decoder decoder = new Decoder(null, new Notes());

    private SavedPlan.Outcome save(Path plan, String table, Consumer<List<List<String>>> change) {
        return save(plan, table, true, change);
    }

    private SavedPlan.Outcome save(Path plan, String table, boolean confirmed, Consumer<List<List<String>>> change) {
        Map<String, Sheet> sheets = new HashMap<>(PlanStore.load(plan, decoder));
        Sheet old = sheets.getOrDefault(table, Sheet.of(table, List.of()));
        List<List<String>> rows = new ArrayList<>(
                old.grid().stream().<List<String>>map(ArrayList::new).toList());
        change.accept(rows);
        sheets.put(
                table, new Sheet(table, old.delimiter(), Sheet.of(table, rows).lines()));
        return new SavedPlan(plan).save(sheets, confirmed, decoder);
    }

    @Test
    void csvKeepsItsTitleDelimiterAndUnknownColumnsAndOtherFilesAreUntouched() throws IOException {
        Path stations =
                Files.writeString(folder.resolve("Stations.csv"), "Survey\n\nname;km;owner\nA;0;us\nB;7,5;them\n");
        Path trains = Files.writeString(folder.resolve("trains.csv"), "name, from, to, departure\r\n");
        String version = new SavedPlan(folder).version();
        save(folder, "stations", rows -> rows.get(4).set(1, "8,5"));
        assertThat(stations).content().isEqualTo("Survey\n\nname;km;owner\nA;0;us\nB;8,5;them\n");
        assertThat(trains).content().isEqualTo("name, from, to, departure\r\n");
        assertThat(new SavedPlan(folder).version()).isNotEqualTo(version);
    }

    @Test
    void aWorkbookKeepsItsOtherSheetsAndTheFormulasOfUntouchedCells() throws IOException {
        Path file = folder.resolve("plan.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            book.newWorksheet("Budget").formula(0, 0, "1+1");
            Worksheet stations = book.newWorksheet("stations");
            List.of("name", "km", "miles")
                    .forEach(name ->
                            stations.value(1, List.of("name", "km", "miles").indexOf(name), name));
            stations.value(2, 0, "A");
            stations.formula(2, 2, "B4/1.6");
            stations.value(3, 0, "B");
            book.newWorksheet("trains").value(0, 0, "name");
        }
        String version = new SavedPlan(file).version();
        assertThat(save(file, "stations", false, rows -> rows.remove(3)).saved())
                .isFalse();
        assertThat(new SavedPlan(file).version()).isEqualTo(version);
        save(file, "stations", rows -> rows.add(3, List.of("=New", "2.5")));
        save(file, "settings", rows -> rows.addAll(List.of(List.of("setting", "value"), List.of("headway", "2"))));
        assertThat(new String(parts(file).get("xl/worksheets/sheet1.xml"), UTF_8))
                .contains("<f>1+1</f>");
        assertThat(new String(parts(file).get("xl/worksheets/sheet2.xml"), UTF_8))
                .contains("<f>B5/1.6</f>");
        Map<String, Sheet> saved = PlanStore.load(file, decoder);
        assertThat(saved.get("stations").grid().subList(3, 5)).containsExactly(List.of("=New", "2.5"), List.of("B"));
        assertThat(saved.get("settings").rows()).contains(List.of("headway", "2"));
    }

    @Test
    void aPlanMayBeAnOdsWorkbook() {
        Path file = folder.resolve("plan.ods");
        PlanWriter.write(file, StarterPlan.sheets(), false);
        save(file, "trains", rows -> rows.add(List.of("=Extra", "junction", "ＬＡＫＥＳＩＤＥ", "25:05", "6E+01")));
        Plan plan = PlanReader.read(PlanStore.load(file, decoder), new Notes());
        assertThat(plan.trains())
                .hasSize(PlanReader.read(StarterPlan.sheets(), new Notes())
                                .trains()
                                .size()
                        + 1);
        assertThat(plan.journey("=extra").train())
                .extracting(Train::to, Train::departure)
                .containsExactly("Lakeside", 90_300L);
    }

    @Test
    void timesStayRealTimesWhenRowsComeAndGo() {
        Path file = folder.resolve("plan.xlsx");
        PlanWriter.write(file, StarterPlan.sheets(), false);
        assertThat(save(file, "trains", false, rows -> {
                            rows.remove(1);
                            rows.get(2).set(3, "8:21");
                            rows.add(List.of("Extra", "Junction", "Lakeside", "25:05"));
                        })
                        .saved())
                .isTrue();
        assertThat(PlanStore.load(file, decoder).get("trains").rows())
                .extracting(row -> row.get(3))
                .containsExactly("departure", "08:30", "08:21", "25:05");
        assertThat(new String(parts(file).get("xl/worksheets/sheet2.xml"), UTF_8))
                .doesNotContain("8:", "25:");
    }

    private static Map<String, byte[]> parts(Path file) {
        return Archives.unpack(InputFiles.read(file), 1_000_000, "test");
    }
}
