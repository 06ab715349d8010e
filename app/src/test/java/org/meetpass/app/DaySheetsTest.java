package org.meetpass.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a controller prints. On A - B - C, a section takes 12 minutes. Down leaves A at 9:00, and Up leaves C at 9:30. */
class DaySheetsTest {
    @TempDir
    Path plan;

    @BeforeEach
    void writePlan() throws IOException {
        write("stations", "name,km,tracks,layover\nA,0,,\nB,12,2,platform\nC,24,,\n");
        write("trains", "name,from,to,departure,speed\nDown,A,C,9:00,60\nUp,C,A,9:30,60\n");
    }

    private void write(String table, String text) throws IOException {
        Files.writeString(plan.resolve(table + ".csv"), text);
    }

    private void log(String rows) throws IOException {
        write("log", "time,event,train,station,to,until,value\n" + rows);
    }

    private Run day(String command, Object... options) {
        return Run.of(Stream.concat(Stream.of(command, plan, "--events", plan.resolve("log.csv")), Stream.of(options))
                .toArray());
    }

    private String printed(String command, String file, Object... options) throws IOException {
        day(
                        command,
                        Stream.concat(Stream.of("-o", plan.resolve(file)), Stream.of(options))
                                .toArray())
                .succeeded();
        return Files.readString(plan.resolve(file));
    }

    @Test
    void theSheetOfOrdersHasThoseOnTheScreen() throws IOException {
        log("9:05,blocked,,B,C,10:00,");
        Path issued = plan.resolve("issued.csv");
        List<String> orders = day("optimize", "--all-orders", "-o", issued)
                .err()
                .lines()
                .filter(line -> line.matches("  \\d\\d:\\d\\d  .*"))
                .map(line -> line.substring("  09:05  ".length()))
                .toList();
        assertThat(orders).hasSizeGreaterThan(1);
        assertThat(printed("export", "day.html", "--sheets=orders", "--timetable", issued))
                .containsSubsequence(orders)
                .contains("What differs from the planned timetable");
        assertThat(printed("export", "day.html", "--sheets=orders", "--timetable", issued, "--previous", issued))
                .contains("Nothing differs from the timetable that was last issued");
    }

    @ParameterizedTest
    @CsvSource({"km, 30, 30 km/h", "miles, 15, 15 mph", "miles, 20 km/h, 12.4 mph"})
    void aSpeedLimitIsOnTheCardsThatItConcerns(String unit, String speed, String words) throws IOException {
        write("stations", "name," + unit + "\nA,0\nB,12\nC,24\n");
        log("9:05,slow,,B,C,9:20," + speed);
        assertThat(printed("export", "day.html", "--sheets=drivers"))
                .containsOnlyOnce("Speed limit " + words + ", 09:05-09:20: the line from B to C.");
    }

    @Test
    void aTrainThatWaitsForALimitToEndIsToldSo() throws IOException {
        log("9:05,slow,,B,C,9:15,10");
        assertThat(day("optimize").succeeded())
                .contains("Hold Down at B until 09:15. Reason: it waits for the end of the speed limit");
    }

    @Test
    void aTrainThatEndsShortIsClearedFromItsPlatformOnce() throws IOException {
        log("9:05,cancelled,Down,B,,,");
        Path issued = plan.resolve("issued.csv");
        assertThat(day("schedule", "-o", issued).err())
                .contains("Clear the vehicle of Down from its track at B by 09:12");
        assertThat(day("schedule", "--previous", issued).succeeded()).contains("Nothing has to be done differently");
        assertThat(printed("export", "day.html", "--sheets=drivers"))
                .containsOnlyOnce("A to B only, instead of A to C.");
    }

    @Test
    void aTrainThatNeedNotWaitForAnotherIsToldIfItStillStands() throws IOException {
        write("trains", "name,from,to,departure,speed\nDown,A,C,9:00,60\nUp,C,A,9:05,60\n");
        Run.of("schedule", plan, "--book").succeeded();
        log("8:50,cancelled,Up,,,,");
        assertThat(day("schedule").succeeded()).contains("Do not hold Down at B for Up. It leaves at 09:17.");
    }

    @Test
    void noSpeedLimitHidesABlockageInTheGraph() throws IOException {
        log("9:05,blocked,,B,C,10:00,\n9:20,slow,,B,C,11:00,30");
        assertThat(printed("graph", "day.svg")).containsSubsequence("Speed limit, 09:20", "Blocked, 09:05");
    }

    @Test
    void theSecondPartOfATurnedTrainCountsFromItsPreviousArrival() throws IOException {
        write("stations", "name,km\nA,0\nB,12\nC,24\nD,36\n");
        write("trains", "name,from,to,departure,speed\nDown,A,D,9:00,60\nUp,D,A,9:30,60\n");
        log("9:05,blocked,,B,C,11:00,\n9:05,turned,Down,B,,,Up\n9:05,turned,Up,C,,,Down\n");
        write(
                "issued",
                "train,station,arrival,departure\nDown,A,,9:00\nDown,B,9:12,9:12\nDown,C,9:24,9:44\nDown,D,9:56,\n"
                        + "Up,D,,9:30\nUp,C,9:42,9:42\nUp,B,9:54,9:54\nUp,A,10:06,\n");
        assertThat(day("schedule", "--previous", plan.resolve("issued.csv")).succeeded())
                .containsPattern("Down \\(2\\) +09:54 +09:56 +-2 min");
    }
}
