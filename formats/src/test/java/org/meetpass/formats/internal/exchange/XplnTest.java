package org.meetpass.formats.internal.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.meetpass.formats.internal.published.ImportOptions;
import org.meetpass.formats.internal.table.WorkbookWriter;
import org.meetpass.plan.Roster;
import org.meetpass.plan.Train;
import org.meetpass.testing.Sketch;

class XplnTest {
    private static final String STATIONS = """
            Name|Enum|TrackName|Length|Remark|Type|SubType
            Ae|0|||Altenau|Station|Station
            Ae|1|1|200||Track|Main
            Ae|2|2|200||Track|Siding
            Bk|0|||Birkach|Station|Station
            Bk|1|1|0||Track|Main
            Cn|0|||Corven|Station|Station
            Cn|1|1a|0||Track|Main
            Cn|2|2|0||Track|Main
            """;
    private static final String ROUTES =
            "Routeid|Enum|Station|Position|Station|Position|Speed|Tracks|Time\n1|1|Ae|0|Bk|4|60|1|5\n1|2|Bk|4|Cn|7.5|40|1|6\n";
    private static final String TRAINS = """
            Zugnummer|enum|a|b|An|Ab|c|Objekt|type|Name|Bemerkung
            1|0|||||60||traindef|P 1|Fährt nur bei Bedarf
            1|10|Ae|2|06:50|07:00|||timetable|P 1|
            1|20|Bk|1|07:06|07:08|||timetable|P 1|Post laden
            1|30|Cn|1a|07:15|07:20|||timetable|P 1|
            1|1000|Ae|Cn|||0|Lok 1|locomotive|P 1|
            1|2000|Ae|Cn|||1|Wagen|trainset|P 1|
            1|3000|Ae|Cn||||Dienst 1|job|P 1|
            2|10|Cn|%s|%s|%2$s|||timetable|G 2|
            2|20|Ae|1|%s|%3$s|||timetable|G 2|
            2|1000|Cn|Ae||||%s|locomotive|G 2|
            2|5000|||||0|G_Zug|group|G 2|
            """;

    /** The three sheets, as lines of cells. */
    static List<String> sheets() {
        return List.of(STATIONS, ROUTES, TRAINS.formatted("2", "07:30", "07:43", "Lok 1"));
    }

    static byte[] workbook(List<String> sheets) {
        List<String> names = List.of("StationTrack", "Routes", "Trains");
        return WorkbookWriter.write(IntStream.range(0, names.size())
                        .mapToObj(i -> new WorkbookWriter.Tab(
                                names.get(i),
                                1,
                                sheets.get(i)
                                        .lines()
                                        .map(line -> List.<Object>copyOf(List.of(line.split("\\|", -1))))
                                        .toList()))
                        .toList())
                .bytes();
    }

    private static Imported imported(String trains, String reading) {
        return Imported.of(
                workbook(List.of(STATIONS, ROUTES, trains)),
                new ImportOptions(null, null, null, null, null, false, null, reading, null));
    }

    @Test
    void everyTimeTrackAndNameComesBack() {
        Imported meeting = imported(TRAINS.formatted("2", "07:30", "07:43", "Lok 1"), "full-names");
        assertThat(meeting.trains())
                .containsExactly(
                        "P 1 Altenau 07:00 Birkach 07:06/07:08 Corven 07:15",
                        "G 2 Corven 07:30 Birkach 07:37 Altenau 07:43");
        assertThat(Sketch.tracks(meeting.timetable()))
                .containsExactly("P 1 2", "P 1 1", "P 1 1a", "G 2 2", "G 2 1", "G 2 1");
        assertThat(meeting.plan().rosters())
                .extracting(Roster::toString)
                .contains("set Wagen", "engine Lok 1", "duty Dienst 1");
        assertThat(meeting.plan().journey("P 1").note(1)).isEqualTo("Staff: Post laden");
        assertThat(meeting.plan().trains()).extracting(Train::isPublic).containsExactly(true, false);
        assertThat(meeting.report())
                .contains("gives back every published time and track", "passing times: G 2 at Birkach");
    }

    @Test
    void aClashIsReportedAndNoTrackIsInvented() {
        Imported meeting = imported(TRAINS.formatted("2", "07:01", "07:14", "Lok 2"), null);
        assertThat(meeting.track()).isIn("Ae2-Bk1-Cn2", "Cn2-Bk1-Ae2");
        assertThat(meeting.report())
                .contains("Not safe as published", "schedule has to delay")
                .doesNotContain("gives back");
    }

    @Test
    void aTrainWithNoSetThatEndsAtAHaltIsNamed() {
        String trains = TRAINS.formatted("2", "07:30", "07:43", "Lok 1");
        assertThat(imported(trains, null).report()).doesNotContain("only track");
        assertThat(imported(trains.replace("2|20|Ae", "2|20|Bk").replace("Cn|Ae", "Cn|Bk"), null)
                        .report())
                .containsPattern("only track.*\\s+G 2 at Bk");
    }

    @Test
    void aTrackThatIsNotThereIsNamedWithItsRow() {
        assertThat(imported(TRAINS.formatted("9", "07:30", "07:43", "Lok 1"), null)
                        .report())
                .contains("G 2 on 9 at Cn, row 9")
                .doesNotContain("gives back");
        assertThatThrownBy(() -> imported(TRAINS.formatted("2", "7:3x", "07:43", "Lok 1"), null))
                .hasMessageContaining("line 9, column E");
    }

    @Test
    void aTrainThatTakesTheRoutesTimeHasNoneOfItsOwn() {
        Imported meeting =
                imported(TRAINS.formatted("2", "07:30", "07:43", "Lok 1").replace("07:06|07:08", "07:05|07:09"), null);
        assertThat(meeting.report())
                .contains(
                        "running times of their own in stops, which a change to timings does not reach: G 2\n",
                        "no trainset");
    }

    @Test
    void wagonsThatGoPartOfTheWaySaySoAndANamedSetIsReported() {
        Imported meeting = imported(
                TRAINS.formatted("2", "07:30", "07:43", "Lok 1")
                        + "1|2001|Ae|Bk|||||trainset|P 1|Milchwagen\n2|2000|Cn|Bk||||Wagen|trainset|G 2|\n",
                null);
        assertThat(meeting.plan().journey("P 1").note(0)).isEqualTo("Staff: wagons to Bk: Milchwagen");
        assertThat(meeting.report()).containsPattern("miss that trip:\\s+Wagen in G 2");
    }
}
