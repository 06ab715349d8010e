package org.meetpass.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Days, rosters and their sheets on the command line. */
class SeasonCommandTest {
    @TempDir
    Path folder;

    private Path plan;

    @BeforeEach
    void writePlan() throws IOException {
        plan = Files.createDirectories(folder.resolve("plan"));
        Files.writeString(plan.resolve("stations.csv"), "name,km,lat,lon\nElm,0,50,1\nOak,10.5,50.1,1\n");
        Files.writeString(
                plan.resolve("settings.csv"),
                "setting,value\nstep,30s\nagency_name,Elm\nagency_url,https://example.org\nagency_timezone,Europe/London\n");
        Files.writeString(plan.resolve("trains.csv"), """
                name,from,to,departure,speed,days,duty,recovery,note
                Early,Elm,Oak,7:00,60,,1,,=Milk
                Fair,Oak,Elm,7:05,60,Sa,,,
                Late,Oak,Elm,9:00,60,Mo-Sa,1,,
                """);
    }

    @Test
    void aCommandSaysWhichDayItTookAndCheckTakesAll() {
        assertThat(Run.of("schedule", plan).err()).contains("This is Sat, the day with most trains");
        Run sunday = Run.of("schedule", plan, "--day", "sunday");
        assertThat(sunday.succeeded() + sunday.err())
                .contains("Sundays", "Early")
                .doesNotContain("Late ", "This is");
        assertThat(Run.of("check", plan).out()).startsWith("Sat: S2 at 07:05").endsWith("1 conflict.\n");
        assertThat(Run.of("check", plan, "--format=json").out()).contains("\"day\": \"Sat\"");
        assertThat(Run.of("check", plan, "--day=Mo-Fr").succeeded()).startsWith("Safe");
        assertThat(Run.of("optimize", plan, "--day=Gala").refused()).contains("--day", "choose from Mon");
    }

    @Test
    void aDayHasRowsOfItsOwnOnlyWhereItWasBookedDifferently() throws IOException {
        Run.of("schedule", plan, "--day=Mon", "--book").succeeded();
        Files.writeString(plan.resolve("closures.csv"), "from,to,start,end,days\nElm,Oak,6:00,7:30,Sun\n");
        Run.of("schedule", plan, "--day=Sun", "--book").succeeded();
        assertThat(plan.resolve("booked.csv"))
                .content()
                .contains("departure,days", "Early,Elm,,07:00,", "Early,Elm,,07:30,Sun", "Late,Oak,,09:00,");
    }

    @Test
    void theWorkbookHasMarksAndHalvesAndEachDayIsReadBack() throws IOException {
        Path book = folder.resolve("times.xlsx");
        Run.of("export", plan, "-o", book).succeeded();
        assertThat(entry(book, "xl/styles.xml")).containsPattern("\\[hh]:mm\\\\(½|&#xbd;)\\\\(×|&#xd7;)");
        for (String day : List.of("Wed", "Sat", "Sun")) {
            assertThat(Run.of("check", plan, book, "--day", day).succeeded()).startsWith("Safe");
        }
    }

    @Test
    void gtfsGetsTheWeekdays() throws IOException {
        Path feed = folder.resolve("feed.zip");
        Run.of("export", plan, "-o", feed).succeeded();
        assertThat(entry(feed, "calendar.txt"))
                .contains("daily,1,1,1,1,1,1,1", "Mon-Sat,1,1,1,1,1,1,0", "Sat,0,0,0,0,0,1,0");
        assertThat(entry(feed, "trips.txt")).contains(",daily,Early,", ",Mon-Sat,Late,", ",Sat,Fair,");
    }

    @Test
    void theGraphPicksOutADuty() {
        Path graph = folder.resolve("graph.svg");
        Run.of("graph", plan, "--duty", "1", "-o", graph).succeeded();
        assertThat(graph)
                .content()
                .contains("not duty 1", "Saturdays")
                .containsPattern("(?s)data-train=\"Fair\".{0,300}#98a2ad");
        assertThat(Run.of("graph", plan, "--duty", "2", "-o", graph).refused())
                .contains("no duty '2'", "choose from 1");
    }

    @Test
    void aWrongCellIsRefusedAtItsLine() throws IOException {
        Files.writeString(plan.resolve("closures.csv"), "from,to,start,end,days\nElm,Oak,6:00,7:30,Gala\n");
        Files.writeString(plan.resolve("trains.csv"), "More,Elm,Oak,12:00,60,,,5,\n", StandardOpenOption.APPEND);
        assertThat(Run.of("schedule", plan).refused())
                .contains(
                        "closures.csv, line 2, column days",
                        "choose from Mon",
                        "trains.csv, line 5, column recovery",
                        "such as 5%");
    }

    private static String entry(Path zip, String name) throws IOException {
        try (ZipFile file = new ZipFile(zip.toFile())) {
            return new String(file.getInputStream(file.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Test
    void eachDaysRowKeepsItsOwnNoteWhenItIsBookedAgain() throws IOException {
        Files.writeString(
                plan.resolve("booked.csv"),
                "train,station,arrival,departure,days,mine\nEarly,Elm,,07:00,,week\nEarly,Elm,,07:30,Sun,rest\n");
        Run.of("schedule", plan, "--day=Mon", "--book").succeeded();
        assertThat(plan.resolve("booked.csv")).content().contains("07:00,,week", "07:30,Sun,rest");
    }

    @Test
    void rivalTimetablesAreImportedAsKindsOfDayAndNoneIsCalledDaily() throws IOException {
        Path source = Files.writeString(
                folder.resolve("seasons.csv"),
                "Summer\nTrain,1,3\nAsh,8:00,10:00\nElm,8:20,10:20\n\nSummer\nTrain,2,4\nElm,8:30,10:30\nAsh,8:50,10:50\n\nWinter\nTrain,1,13\nAsh,8:00,10:25\nElm,8:20,10:45\n");
        Path seasons = folder.resolve("seasons");
        assertThat(Run.of("import", source, "--timetable=all", "-o", seasons).err())
                .doesNotContain("double track");
        assertThat(seasons.resolve("trains.csv")).content().contains("Summer;Winter");
        Run.of("export", seasons, "--sheets=public,grid", "-o", folder.resolve("leaflet.html"))
                .succeeded();
        assertThat(folder.resolve("leaflet.html")).content().contains("Winter").doesNotContain("Daily");
    }

    @Test
    void aHoldThatAnotherDayNeedsAndATrackOfAShutBoxEarnNoWarning() throws IOException {
        Files.writeString(plan.resolve("stations.csv"), "name,km,block_post\nElm,0,\nBox,10,Sa\nOak,20,\n");
        Files.writeString(plan.resolve("tracks.csv"), "station,name\nBox,Main\nBox,Loop\n");
        Files.writeString(
                plan.resolve("trains.csv"),
                "name,from,to,departure,speed,days\nFair,Oak,Elm,7:00,60,Sa\nEarly,Elm,Oak,7:15,60,\n");
        Run.of("schedule", plan, "--day=Sat", "--book").succeeded();
        Run monday = Run.of("schedule", plan, "--day=Mon");
        assertThat(monday.succeeded()).contains("07:20");
        assertThat(monday.err()).isEmpty();
    }

    @Test
    void aClassHasOneColourOnAllDays() throws IOException {
        Files.writeString(
                plan.resolve("trains.csv"),
                "name,from,to,departure,speed,days,class\nFair,Oak,Elm,7:00,60,Sa,Steam\nEarly,Elm,Oak,8:00,60,,Diesel\n");
        Path graph = folder.resolve("graph.svg");
        Set<String> colours = new HashSet<>();
        for (String day : List.of("Sat", "Sun")) {
            Run.of("graph", plan, "--day", day, "-o", graph).succeeded();
            colours.add(Files.readString(graph)
                    .split("data-train=\"Early\"", 2)[1]
                    .split("stroke=\"#", 2)[1]
                    .substring(0, 6));
        }
        assertThat(colours).hasSize(1);
    }
}
