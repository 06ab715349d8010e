package org.meetpass.formats.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meetpass.formats.PlanFiles;
import org.meetpass.formats.internal.io.Archives;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Train;
import org.meetpass.testing.Sketch;

/** A plan as people save it gives the same timetable as the clean one. */
class SavedPlansTest {
    private static final String STATIONS = "name,km,tracks\nÅsen,0,\nMühle,7.5,2\nSjø,15,\n";
    private static final String TRAINS =
            "name,from,to,departure,speed,dwell\n007,Åsen,Sjø,8:05,45,0.5\nB,Sjø,Åsen,8:10,45,\n";
    private static final List<String> EXPECTED =
            List.of("007 Åsen 485, Mühle 495/500, Sjø 510", "B Sjø 490, Mühle 500, Åsen 510");

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private List<String> schedule(Path plan) throws IOException {
        return Sketch.show(Sketch.dispatch(PlanFiles.read(plan, warnings::add)));
    }

    private List<String> saved(UnaryOperator<String> change, String encoding) throws IOException {
        Files.writeString(folder.resolve("Stations.CSV"), change.apply(STATIONS), Charset.forName(encoding));
        Files.writeString(folder.resolve("trains.csv"), change.apply(TRAINS), Charset.forName(encoding));
        return schedule(folder);
    }

    static Stream<UnaryOperator<String>> habits() {
        return Stream.of(
                text -> "\uFEFF" + text.replace("\n", "\r\n"),
                text -> text.replace("\n", "\r"),
                text -> text.replace(',', ';').replace('.', ','),
                text -> text.replace(',', '\t'),
                text -> "sep=|\n" + text.replace(',', '|'),
                text -> "Summer service, name and all,\n,,\n" + text.replace("\n", "\n\n,,\n"),
                text -> text.replace(",", " ,\u00a0"),
                text -> text.replaceAll("([^,\n]+)", " \"$1\" "),
                text -> text.replace("name,", "NAME,").replace("departure", "Departure"),
                text -> Normalizer.normalize(
                        text, text.startsWith("name,km") ? Normalizer.Form.NFD : Normalizer.Form.NFC),
                text -> text.replace("8:05", "8:05 AM").replace("8:10", "0810").replace("007", "=\"007\""));
    }

    @ParameterizedTest
    @MethodSource("habits")
    void csvHabitsChangeNothing(UnaryOperator<String> habit) throws IOException {
        assertThat(saved(habit, "UTF-8")).isEqualTo(EXPECTED);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252"})
    void norDoesTheEncoding(String encoding) throws IOException {
        assertThat(saved(text -> text, encoding)).isEqualTo(EXPECTED);
        assertThat(warnings)
                .hasSize(encoding.startsWith("UTF") ? 0 : 2)
                .allMatch(warning -> warning.contains("--encoding"));
    }

    @ParameterizedTest
    @CsvSource({"windows-1251, Речица", "windows-1250, Łąka", "windows-31j, 若狭高浜", "EUC-KR, 동대구", "GBK, 石家庄"})
    void otherCodePagesAreGuessed(String encoding, String name) throws IOException {
        assertThat(saved(
                                text -> text.replace("Åsen", name)
                                        .replace("Mühle", "M")
                                        .replace("Sjø", "S"),
                                encoding)
                        .get(0))
                .startsWith("007 " + name);
    }

    @Test
    void whatIsAmbiguousIsRefusedWithItsCause() {
        assertThatThrownBy(() -> saved(text -> text.replace(",15,", ",\"1,500\","), "UTF-8"))
                .hasMessageContaining("'1,500' is ambiguous");
        assertThatThrownBy(() -> saved(text -> text.replace("7.5", "7,5"), "UTF-8"))
                .hasMessageContainingAll("line 3", "in quotes");
        assertThatThrownBy(() -> saved(text -> text.replace("B,", "\"B,"), "UTF-8"))
                .hasMessageContainingAll("line 3", "not closed");
    }

    @Test
    void aFileInTwoEncodingsIsRefusedAtTheStrayLetter() throws IOException {
        saved(text -> text, "UTF-8");
        Files.write(folder.resolve("trains.csv"), new byte[] {(byte) 0xe9}, StandardOpenOption.APPEND);
        assertThatThrownBy(() -> schedule(folder))
                .hasMessageContaining("trains.csv, line 4: a letter here is not UTF-8");
    }

    @Test
    void aWorkbookHasRealTimeAndNumberCells() throws IOException {
        Path file = folder.resolve("plan.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            fill(book.newWorksheet("Stations"), STATIONS).value(2, 1, 7.500000000000001);
            Worksheet trains = fill(book.newWorksheet("TRAINS"), TRAINS);
            trains.value(1, 0, 7);
            trains.style(1, 0).format("000").set();
            trains.value(1, 3, 485 / 1440.0);
            trains.style(1, 3).format("h:mm AM/PM").set();
            trains.value(1, 5, 30 / 86_400.0);
            trains.style(1, 5).format("mm:ss").set();
            trains.value(2, 3, 8.1);
            trains.style(2, 3).format("0.00").set();
        }
        assertThat(schedule(file)).isEqualTo(EXPECTED);
    }

    @Test
    void aTimeCellThatHasLostItsFormatIsRefused() throws IOException {
        Path file = folder.resolve("plan.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            fill(book.newWorksheet("stations"), STATIONS);
            fill(book.newWorksheet("trains"), TRAINS).value(1, 3, 0.25);
        }
        assertThatThrownBy(() -> schedule(file))
                .hasMessageContaining("sheet trains, line 2, column departure: '0.25' is ambiguous");
    }

    private static Worksheet fill(Worksheet sheet, String csv) {
        List<String> lines = csv.lines().toList();
        for (int row = 0; row < lines.size(); row++) {
            String[] cells = lines.get(row).split(",", -1);
            for (int column = 0; column < cells.length; column++) {
                sheet.value(row, column, cells[column]);
            }
        }
        return sheet;
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan", "plan.xlsx"})
    void namesThatLookLikeFormulasSurviveARoundTrip(String target) throws IOException {
        List<String> names = List.of("=1+1", "+SUM(A1)", "-x", "@home", "'=quoted", "007", "a \"b\", c", "8:05");
        List<Train> trains = names.stream()
                .map(name -> Train.of(name, "=A", "-B", 0).withSpeed(60))
                .toList();
        Plan plan = Plan.of(
                List.of(Station.named("=A").withKm(-1), Station.named("-B").withKm(1)), trains);
        PlanWriter.write(folder.resolve(target), PlanSheets.of(plan), false);
        assertThat(PlanFiles.read(folder.resolve(target), warnings::add).trains())
                .extracting(Train::name)
                .isEqualTo(names);
        if (target.equals("plan")) {
            assertThat(folder.resolve("plan/trains.csv")).content().doesNotContainPattern("(?m)(^|,)\"?[=+@-]");
        }
    }

    @Test
    void anArchiveThatUnpacksPastItsLimitIsRefused() {
        byte[] zip = Archives.pack(Map.of("big", out -> out.write(new byte[3_000_000])))
                .bytes();
        assertThatThrownBy(() -> Archives.unpack(zip, 2_000_000, "book")).hasMessageContaining("limit of 2 MB");
    }
}
