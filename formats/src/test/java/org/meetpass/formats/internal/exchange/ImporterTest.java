package org.meetpass.formats.internal.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meetpass.formats.internal.gtfs.GtfsWriter;
import org.meetpass.formats.internal.io.Decoder;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.plan.StarterPlan;
import org.meetpass.formats.internal.published.ImportOptions;
import org.meetpass.formats.internal.published.ImportReport;
import org.meetpass.plan.Delay;
import org.meetpass.plan.Timetable;
import org.meetpass.plan.Train;
import org.meetpass.testing.Sketch;

class ImporterTest {
    private static final LocalDate DAY = LocalDate.of(2027, 3, 1);
    private static final ImportOptions DEFAULTS = new ImportOptions(null, null, null, null, null);
    private static final ImportOptions QUAY_TO_SUMMIT = new ImportOptions("Quay", "summit", DAY, null, null);

    @TempDir
    Path folder;

    private final ImportReport report = new ImportReport();
    private PlanDocument imported;

    private Timetable run(Path source, ImportOptions choice) {
        imported =
                PlanDocument.read(Importer.read(source, choice, new Decoder(null, new Notes()), report), new Notes());
        return Sketch.dispatch(imported.plan());
    }

    private Path file(String text, Charset charset) throws IOException {
        return Files.writeString(folder.resolve("source"), text, charset);
    }

    private Path feed() throws IOException {
        return Samples.write(folder.resolve("feed"), Samples.gtfs());
    }

    @Test
    void gtfsIsCutToTheLineAndTheDay() throws IOException {
        assertThat(Sketch.show(run(feed(), QUAY_TO_SUMMIT)))
                .containsExactly(
                        "shuttle/1 Quay 360, Heath 370",
                        "shuttle/2 Quay 390, Heath 400",
                        "spur Quay 540, Heath 550",
                        "fast Summit 1429, Wood 1435, Heath 1441, Quay 1447",
                        "out Quay 1430, Heath 1440/1445, Wood 1455, Summit 1465",
                        "back Summit 1480, Wood 1490, Heath 1500, Quay 1510");
        assertThat(imported.plan().journey("back").train().after()).hasValue("out");
        assertThat(imported.plan().stations().get(1).km()).hasValue(new BigDecimal("11.12"));
        assertThat(report.toString())
                .contains(
                        "Heath, 2 tracks: out and fast at 24:01",
                        "meet there: Wood",
                        "1 on route Bus",
                        "one end: fast, spur")
                .doesNotContain("double track:");
    }

    @Test
    void trainsThatCrossBetweenStationsProveDoubleTrack() throws IOException {
        Map<String, String> files = Samples.gtfs();
        files.computeIfPresent(
                "stop_times.txt",
                (name, text) -> text.replace(
                                "9:00:00,9:00:00\nspur,2,H,9:10:00,9:10:00",
                                "25:02:00,25:02:00\nspur,2,H,25:12:00,25:12:00")
                        .replace("9:30:00", "25:30:00"));
        assertThat(Sketch.show(run(Samples.write(folder, files), QUAY_TO_SUMMIT)))
                .contains("spur Quay 1502, Heath 1512");
        assertThat(report.toString()).contains("Quay - Heath: back and spur cross on the line at 25:02");
    }

    @Test
    void aMissingOrWrongOptionListsTheChoices() throws IOException {
        Path feed = feed();
        assertThatThrownBy(() -> run(feed, DEFAULTS))
                .hasMessageContainingAll("--date", "2027-03-01 to 2027-03-02", "--from", "Summit")
                .hasMessageNotContaining("platform");
        assertThatThrownBy(() -> run(feed, new ImportOptions("Quay", "Sumit", DAY, null, null)))
                .hasMessageContainingAll("Did you mean 'Summit'?", "Heath");
        assertThatThrownBy(() -> run(feed, new ImportOptions("Quay", "Summit", DAY.plusDays(5), null, null)))
                .hasMessageContainingAll("no train runs on 2027-03-06", "2027-03-01");
    }

    @Test
    void anExportedFeedReadsBackToTheSameTimes() throws IOException {
        run(feed(), QUAY_TO_SUMMIT);
        Timetable late = Sketch.dispatch(imported.plan().withDelays(List.of(Delay.atOrigin("out", 431))));
        Path zip = Files.write(
                folder.resolve("feed.zip"),
                GtfsWriter.write(List.of(late), imported.sheets(), LocalDate.EPOCH, new Notes())
                        .bytes());
        assertThat(Sketch.show(run(zip, QUAY_TO_SUMMIT))).containsExactlyInAnyOrderElementsOf(Sketch.show(late));
        assertThat(imported.plan().journey("back").train().after()).hasValue("out");
    }

    @Test
    void anExportSaysWhatItLacks() {
        PlanDocument starter = PlanDocument.read(StarterPlan.sheets(), new Notes());
        assertThatThrownBy(() -> GtfsWriter.write(
                        List.of(Sketch.dispatch(starter.plan())), starter.sheets(), LocalDate.EPOCH, new Notes()))
                .hasMessageContainingAll("agency_name", "agency_url", "agency_timezone", "add the columns lat and lon");
    }

    @Test
    void ouDiaOffersItsTimetablesAndBranches() throws IOException {
        Path file = file(Samples.OUDIA, Charset.forName("windows-31j"));
        assertThat(Sketch.show(run(file, DEFAULTS)))
                .containsExactly("3 港 540, 十里 550", "1 港 1430, 十里 1440/1443, 峠 1453", "2 峠 1432, 十里 1442, 港 1452");
        assertThat(imported.plan().trains().get(0))
                .extracting(Train::trainClass, Train::colour)
                .containsExactly("普通", "#FF0000");
        assertThat(report.toString()).contains("休日 (2)", "--network brings: 湖", "2 (休日運休)");
        assertThat(Sketch.show(run(file, new ImportOptions(null, "湖", null, null, null))))
                .contains("3 港 540, 十里 550/552m30s, 湖 560");
        assertThat(Sketch.show(run(file, new ImportOptions(null, null, null, "休日", null))))
                .containsExactly("5 港 1500, 十里 1510, 峠 1520");
    }

    @Test
    void fplGivesItsTrackItsTurnaroundsAndItsWeekdays() throws IOException {
        Path file = file(Samples.FPL, UTF_8);
        assertThat(Sketch.show(run(file, DEFAULTS)))
                .containsExactly("1 Au 480, Brück 485m16s, Cham 500", "2 Cham 510, Brück 524/525, Au 530");
        assertThat(imported.plan().stations().get(0).lineTracks()).isEqualTo(2);
        assertThat(imported.plan().journey("2").train().after()).hasValue("1");
        assertThat(Sketch.show(run(file, new ImportOptions(null, null, null, "sunday", null))))
                .hasSize(1);
        assertThat(report.toString()).contains("do not run on Sunday");
    }

    @Test
    void aLineMayCrossTheRoutesOfAnFplNetwork() throws IOException {
        assertThat(Sketch.show(
                        run(file(Samples.FPL_NETWORK, UTF_8), new ImportOptions("Au", "Dorf", null, null, null))))
                .containsExactly("9 Dorf 420, Brück 430/431, Au 435");
        assertThat(imported.plan().stations().get(2).km()).hasValue(new BigDecimal("7.0"));
    }

    @Test
    void xmlCannotReachOtherFiles() throws IOException {
        Path secret = Files.writeString(folder.resolve("secret"), "hidden");
        Path file = file(
                "<!DOCTYPE a [<!ENTITY e SYSTEM \"" + secret.toUri()
                        + "\">]><jTrainGraph_timetable>&e;</jTrainGraph_timetable>",
                UTF_8);
        assertThatThrownBy(() -> run(file, DEFAULTS)).hasMessageContaining("DOCTYPE is not allowed");
    }

    @Test
    void aContestCaseKeepsItsAnswersWhereSecondsCanHoldThem() throws IOException {
        Path file = file("2  1 1 7 0 1 0 7  1 2 10 0 1 0 4 1 0 1 7", UTF_8);
        assertThat(Sketch.show(run(file, new ImportOptions(null, null, null, null, 2))))
                .containsExactly("Train 0 Station 0 0, Station 1 2m30s", "Train 1 Station 1 2m30s, Station 0 3m56s");
        assertThat(report.toString()).contains("rounded up to a second: Train 1");
    }
}
