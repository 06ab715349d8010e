package org.meetpass.formats.internal.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.meetpass.formats.internal.gtfs.GtfsWriter;
import org.meetpass.formats.internal.io.Archives;
import org.meetpass.formats.internal.io.Decoder;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.published.ImportOptions;
import org.meetpass.formats.internal.published.ImportReport;

/** What GTFS allows and real feeds do. */
class GtfsFaultsTest {
    private static final LocalDate MONDAY = LocalDate.of(2027, 3, 1);
    private static final ImportOptions A_TO_C = new ImportOptions("A", "C", MONDAY, null, null);

    private final Map<String, String> files = new TreeMap<>(Map.of(
            "agency.txt",
                    "agency_id,agency_name,agency_url,agency_timezone\nx,Coaches,https://x.example,UTC\ny,Rails,https://y.example,UTC\n",
            "routes.txt", "route_id,agency_id,route_short_name,route_type,route_color\nr,y,Tram,900,1155CC\n",
            "calendar.txt",
                    "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date\n"
                            + "all,1,1,1,1,1,1,1,20010101,20400101\nsun,0,0,0,0,0,0,1,20270101,20271231\n",
            "stops.txt", "stop_id,stop_name,stop_lat,stop_lon\nA,A,50,0\nB,B,50.09,0\nC,C,50.18,0\nS,S,49.95,0.1\n"));

    /** From trips such as {@code T all A 8:00 B 8:10/8:12}. After a time, a comma starts the {@code more} columns. */
    private byte[] feed(String more, String... trips) {
        StringBuilder list = new StringBuilder("route_id,service_id,trip_id\n");
        StringBuilder times =
                new StringBuilder("trip_id,stop_sequence,stop_id,arrival_time,departure_time," + more + "\n");
        for (String trip : trips) {
            String[] words = trip.split(" ", -1);
            list.append("r," + words[1] + "," + words[0] + "\n");
            for (int i = 2; i < words.length; i += 2) {
                times.append(String.join(
                                ",",
                                words[0],
                                "" + i,
                                words[i],
                                words[i + 1].replaceAll("[/,].*", ""),
                                words[i + 1].replaceAll(".*/", ""))
                        + "\n");
            }
        }
        files.putAll(Map.of("trips.txt", list.toString(), "stop_times.txt", times.toString()));
        return Imported.zip(files);
    }

    @Test
    void trainsOfTheDayBeforeCountFromMidnight() {
        Imported imported = Imported.of(
                feed(
                        "",
                        "Gone sun A 22:00 C 22:20",
                        "Late sun A 23:55 B 24:05/24:15 C 24:25",
                        "Owl all C 0:02 B 0:12/0:13 A 0:23"),
                A_TO_C);
        assertThat(imported.trains())
                .containsExactly("Late A 00:00 B 00:05/00:15 C 00:25", "Owl C 00:02 B 00:12/00:13 A 00:23");
        assertThat(imported.track()).isEqualTo("A-B2-C");
    }

    @Test
    void aTrainThatSetOutTwoDaysBeforeIsThere() {
        assertThat(Imported.of(
                                feed("", "Sleeper sun A 47:50 B 48:10/48:15 C 48:25", "Daily all A 9:00 C 9:20"),
                                new ImportOptions("A", "C", MONDAY.plusDays(1), null, null))
                        .trains())
                .first()
                .asString()
                .endsWith("B 00:10/00:15 C 00:25");
    }

    @Test
    void aTripThatIsListedTwiceIsOneTrainAndProvesNoTrack() {
        Imported imported =
                Imported.of(feed("", "T all A 7:00 B 7:10 C 7:20", "Copy all A 7:00:30 B 7:10:30 C 7:20:30"), A_TO_C);
        assertThat(imported.trains()).hasSize(1);
        assertThat(imported.report()).contains("duplicate trains");
    }

    @Test
    void aTrainOfTheDayBeforeIsNotPublishedAgain() {
        Imported imported = Imported.of(feed("", "Late all A 23:55 B 24:05/24:15 C 24:25"), A_TO_C);
        assertThat(imported.trains()).hasSize(2);
        byte[] out = GtfsWriter.write(
                        List.of(imported.timetable()), imported.document().sheets(), MONDAY, new Notes())
                .bytes();
        assertThat(new String(Archives.unpack(out, 99_999, "").get("trips.txt"), UTF_8))
                .hasLineCount(2);
    }

    @Test
    void approximateTimesProveNoDoubleTrack() {
        Imported timepoints =
                Imported.of(feed("timepoint", "D all A 7:00 B 7:10,0 C 7:30", "U all C 7:00 B 7:16,0 A 7:30"), A_TO_C);
        files.put(
                "frequencies.txt",
                "trip_id,start_time,end_time,headway_secs\nD,7:00:00,9:00:00,1800\nU,7:15:00,9:00:00,1800\n");
        Imported frequencies =
                Imported.of(feed("", "D all A 7:00 B 7:10/7:11 C 7:21", "U all C 7:00 B 7:10/7:11 A 7:21"), A_TO_C);
        for (Imported imported : List.of(timepoints, frequencies)) {
            assertThat(imported.track()).isEqualTo("A-B2-C");
            assertThat(imported.report()).contains("approximate times");
        }
    }

    @Test
    void aSpurIsNoPartOfTheLineButOfTheNetwork() {
        byte[] feed = feed(
                "",
                "Direct all A 7:00 B 7:08 C 7:16",
                "Round all A 9:00 S 9:10/9:15 B 9:30 C 9:38",
                "Again all A 11:00 S 11:10/11:15 B 11:30 C 11:38");
        assertThat(Imported.of(feed, A_TO_C).trains())
                .contains("Direct A 07:00 B 07:08 C 07:16", "Round B 09:30 C 09:38");
        assertThat(Imported.of(feed, new ImportOptions("A", "C", MONDAY, null, null, true, null, null, null))
                        .trains())
                .contains("Direct A 07:00 B 07:08 C 07:16", "Round A 09:00 S 09:10/09:15 B 09:30 C 09:38");
    }

    @Test
    void theUnitOfShapeDistancesIsNamedAndCanBeSet() {
        byte[] feed = feed("shape_dist_traveled", "T all A 7:00,0 B 7:20,10 C 7:40,20");
        assertThat(Imported.of(feed, A_TO_C).report()).contains("taken as km", "--unit miles");
        assertThat(Imported.of(feed, new ImportOptions("A", "C", MONDAY, null, null, false, "Miles", null, null))
                        .plan()
                        .stations()
                        .get(2)
                        .km())
                .hasValue(new BigDecimal("32.19"));
    }

    @Test
    void anExportKeepsTheAgencyTheRouteAndWhoMayBoard() {
        Imported imported =
                Imported.of(feed("pickup_type,drop_off_type", "T all A 7:00,0,1 B 7:10/7:14,1,1 C 7:24,3,0"), A_TO_C);
        Map<String, byte[]> out = Archives.unpack(
                GtfsWriter.write(
                                List.of(imported.timetable()),
                                imported.document().sheets(),
                                MONDAY,
                                new Notes())
                        .bytes(),
                99_999,
                "");
        assertThat(new String(out.get("agency.txt"), UTF_8)).contains("Rails");
        assertThat(new String(out.get("routes.txt"), UTF_8)).contains("Tram,A - C,900,1155CC");
        assertThat(new String(out.get("stop_times.txt"), UTF_8)).contains("A,1,0,1,", "B,2,1,1,", "C,3,3,0,");
    }

    @Test
    void aZipStaysOpenThroughAGarbageCollection() {
        try (Source source = Source.of(feed("", "T all A 7:00 C 7:20"), "source", new Decoder(null, new Notes()))) {
            System.gc();
            System.runFinalization();
            assertThat(Importer.read(source, A_TO_C, new ImportReport())).containsKey("trains");
        }
    }

    @Test
    void aRefusalListsAllTheDaysThatWouldDo() {
        byte[] feed = feed("", "Daily all A 7:00 B 7:10", "Weekly sun A 9:00 B 9:10 C 9:20");
        assertThatThrownBy(() -> Imported.of(feed, new ImportOptions("A", "B", null, null, null)))
                .hasMessageContaining("2001-01-01 to 2040-01-01");
        assertThatThrownBy(() -> Imported.of(feed, A_TO_C))
                .hasMessageContainingAll("no train calls at C on 2027-03-01", "2027-01-03 to 2027-12-26, on Sundays");
    }

    @Test
    void theFeedIsTheOneNearestTheTopOfAZip() {
        files.putAll(Map.of("a/stop_times.txt", "stale", "extras.csv", "x"));
        assertThat(Imported.of(feed("", "T all A 7:00 C 7:20"), A_TO_C).trains())
                .containsExactly("T A 07:00 C 07:20");
        assertThatThrownBy(() -> Imported.of(Imported.zip(Map.of("a/trips.txt", "", "b/trips.txt", "")), A_TO_C))
                .hasMessageContaining("and another in");
    }
}
