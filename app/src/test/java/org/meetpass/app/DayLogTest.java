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

/** Each event of a log, on a line A - B - C with a loop at B. Down leaves A at 9:00 and Up leaves C at 9:30; a section takes 12 minutes. */
class DayLogTest {
    private static final String HEADER = "time,event,train,station,to,until,value\n";

    @TempDir
    Path folder;

    @BeforeEach
    void writePlan() throws IOException {
        Files.createDirectory(folder.resolve("plan"));
        write("plan/stations.csv", "name,km,tracks\nA,0,\nB,12,2\nC,24,\n");
        write("plan/trains.csv", "name,from,to,departure,speed\nDown,A,C,9:00,60\nUp,C,A,9:30,60\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "9:14,arrived,Down,B,,,|9:16|Down is at B, and leaves at 09:16",
                "9:14,arrived,Down,B,,,|9:20|It was to leave at 09:12. If it has left, log that",
                "9:15,failed,Down,,,9:45,|9:16|It has failed, and stands until 09:45",
                "9:05,departed,Down,A,,,|9:06|Down left A at 09:05, and reaches B at 09:17",
                "8:50,late,Down,,,,10|8:50|Hold Up at C for Down, until 09:34",
                "9:15,failed,Down,,,9:45,|9:15|Hold Up at C for Down, until 09:54",
                "9:05,blocked,,B,C,10:00,|9:05|Hold Down at B until 10:00. Reason: the line between B and C is blocked",
                "9:15,blocked,,C,B,10:00,|9:15|It is inside the blocked line, and runs out",
                "9:05,slow,,B,C,9:20,30 km/h|9:05|Hold Up at C for Down, until 09:36",
                "9:05,cancelled,Up,,,,|9:05|Up is cancelled",
                "9:05,Canceled,Down,,,,|9:05|Down ends at B, instead of C",
                "9:05,turned,Down,B,,,Up|9:05|The vehicle of Down works Up from B",
                "9:35,extra,Engine,A,B,,Down|9:35|Run Engine from A at 09:54 to B"
            })
    void eachEventGivesItsOrderAndItsMarkAndThenNoMore(String row, String now, String expected) throws IOException {
        write("log.csv", HEADER + row);
        Path issued = folder.resolve("issued.json");
        Run first = day("schedule", "--now", now, "-o", issued);
        assertThat(first.succeeded() + first.err()).contains(expected);
        day("check", issued, "--now", now).succeeded();
        for (String command : List.of("schedule", "optimize")) {
            assertThat(day(command, "--previous", issued, "--now", row.contains("arrived") ? now : "9:50")
                            .succeeded())
                    .contains("Nothing has to be done differently");
        }
        day("graph", "--now", now, "--window", "8:00-11:00", "-o", folder.resolve("day.svg"))
                .succeeded();
        assertThat(folder.resolve("day.svg"))
                .content()
                .contains("data-event=\"" + row.split(",")[1].replace("Canceled", "cancelled"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "9:05,bloked,,B,C,10:00,|did you mean 'blocked'",
                "9:05,blocked,,B,C,,|until is blank",
                "9:05,blocked,,B,C,9:00,|is not after the time",
                "9:05,blocked,,B,Z,10:00,|'Z'",
                ",late,Down,,,,5|the time is missing",
                "9:05,late,Dwon,,,,5|Down",
                "9:05,slow,,B,C,10:00,0|must be above 0",
                "9:05,arrived,Down,A,,,|does not arrive at 'A'",
                "9:25,arrived,Down,B,,,|it is only 09:10",
                "9:05,extra,Up,A,C,,Down|a name of its own",
                "9:05,dropped,Up,,,,Down|it waits for no train"
            })
    void aBadRowIsRefusedAtItsLine(String row, String cure) throws IOException {
        write("log.csv", HEADER + "9:00,departed,Down,A,,,\n" + row);
        assertThat(day("schedule", "--now", "9:10").refused()).contains("log.csv, line 3", cure);
    }

    @Test
    void aHoldIsWithdrawnWhenTheLogIsCorrected() throws IOException {
        write("log.csv", HEADER + "9:25,blocked,,B,C,12:00,");
        day("schedule", "-o", folder.resolve("issued.csv")).succeeded();
        write("log.csv", HEADER + "9:25,blocked,,B,C,10:00,");
        assertThat(day("schedule", "--previous", folder.resolve("issued.csv"), "--now", "9:50")
                        .succeeded())
                .contains("Let Up leave C at 10:00, instead of 12:00; and then B at 10:12.");
    }

    @Test
    void ordersPastTheNextHourAreOnlyCounted() throws IOException {
        write("log.csv", HEADER + "8:00,cancelled,Down,,,,\n9:20,blocked,,B,C,12:00,");
        assertThat(day("schedule").succeeded())
                .contains("Down is cancelled", "later orders")
                .doesNotContain("Hold Up");
        assertThat(day("schedule", "--all-orders").succeeded()).contains("Hold Up at C until 12:00");
    }

    @ParameterizedTest
    @CsvSource({
        "10, 'Hold Up at C for Down, until 09:36'",
        "20, 'Do not hold Up at C for Down: the connection is dropped'"
    })
    void aConnectionHoldsItsTrainNoLongerThanItsLimit(int late, String order) throws IOException {
        write("plan/stations.csv", "name,km,line_tracks\nA,0,2\nB,12,2\nC,24,\n");
        write("plan/connections.csv", "train,station,other,time,max_wait\nUp,C,Down,2,10\n");
        write("log.csv", HEADER + "8:50,late,Down,,,," + late);
        assertThat(day("schedule").succeeded()).contains(order);
        assertThat(day("optimize").succeeded()).contains(order);
    }

    @Test
    void fitTakesTheDayAndRefusesATrainThatHasLeft() throws IOException {
        write("log.csv", HEADER + "9:15,failed,Down,,,9:45,");
        assertThat(day("fit", "Up").succeeded()).containsPattern("09:54 to .* fastest");
        assertThat(day("fit", "Down").refused()).contains("taken to have left at 09:00");
    }

    @Test
    void explainNamesTheFailureAndTheSpeedLimit() throws IOException {
        write("log.csv", HEADER + "9:05,failed,Down,,,9:15,\n9:05,slow,,B,C,9:25,30");
        assertThat(day("explain", "Down").succeeded())
                .contains(
                        "10 min between A and B, 09:12-09:22, as it has failed",
                        "12 min between B and C",
                        "has a speed limit");
    }

    @Test
    void aTrainAwaitsAnOpposingOneAtItsOriginAndNoneThatItHasPassed() {
        assertThat(Run.of("schedule", folder.resolve("plan"), "--format=json")
                        .succeeded()
                        .replaceAll("\\s", ""))
                .containsOnlyOnce("\"awaits\":[\"")
                .contains("\"09:30:00\",\"awaits\":[\"Down\"]");
    }

    private Run day(String command, Object... options) {
        return Run.of(Stream.concat(
                        Stream.of(command, folder.resolve("plan"), "--events", folder.resolve("log.csv")),
                        Stream.of(options))
                .toArray());
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    @Test
    void trainsTurnOnBothSidesOfABlockage() throws IOException {
        write("plan/stations.csv", "name,km\nA,0\nB,12\nC,24\nD,36\n");
        write(
                "plan/trains.csv",
                "name,from,to,departure,speed,after\nDown,A,D,9:00,60,\nUp,D,A,9:30,60,\nLater,D,A,12:00,60,Down\n");
        write("log.csv", HEADER + "9:05,blocked,,B,C,11:00,\n9:05,turned,Down,B,,,Up\n9:05,turned,Up,C,,,Down\n");
        Path issued = folder.resolve("issued.csv");
        assertThat(day("optimize", "--all-orders", "-o", issued).err())
                .contains(
                        "Down ends at B",
                        "Run Down (2) from C at 09:42 to D",
                        "The vehicle of Down works Up (2) from B",
                        "The vehicle of Down (2) works Later from D");
        day("check", issued).succeeded();
        assertThat(day("schedule", "--previous", issued, "--now", "9:45").succeeded())
                .contains("Nothing has to be done differently");
    }

    @Test
    void sheetsOfAnIssuedTimetableNeedNoPreviousOneAndSayWhatIsCancelled() throws IOException {
        write("log.csv", HEADER + "9:35,extra,Engine,A,B,,Down\n9:00,cancelled,Up,,,,\n");
        Path issued = Files.writeString(
                folder.resolve("issued.csv"),
                "train,station,arrival,departure\nDown,A,,9:00\nDown,B,9:12,9:15\nDown,C,9:27,\nEngine,A,,9:40\nEngine,B,9:52,\n");
        Path sheets = folder.resolve("sheets.html");
        day("export", "--timetable", issued, "--now", "9:45", "-o", sheets).succeeded();
        assertThat(sheets)
                .content()
                .contains("It has what was known at 09:45. Cancelled: Up.")
                .doesNotContain("NOT SAFE");
    }

    @Test
    void anOrderNamesTheTrainThatEndsTheHoldToo() throws IOException {
        write("plan/trains.csv", "name,from,to,departure,speed\nUp,C,A,9:00,60\nDown,A,C,9:00,60\n");
        write("log.csv", HEADER + "8:55,blocked,,B,C,10:00,\n");
        assertThat(day("schedule", "--all-orders").succeeded())
                .containsPattern(
                        "Hold Down at B for Up, until 10:12. Reason: the line .* is blocked .*; and then Up is coming");
    }

    @Test
    void aSecondPartKeepsItsConnectionAndIsNamedInAnError() throws IOException {
        write("plan/stations.csv", "name,km\nA,0\nB,12\nC,24\nD,36\nE,48\n");
        write(
                "plan/trains.csv",
                "name,from,to,departure,speed\nDown,A,E,9:00,60\nUp,E,A,9:00,60\nFeeder,E,D,9:22,60\n");
        write("plan/connections.csv", "train,station,other,time\nDown,D,Feeder,10\n");
        String turns = HEADER + "9:00,turned,Down,B,,,Up\n9:00,turned,Up,C,,,Down\n";
        write("log.csv", turns);
        assertThat(day("schedule").succeeded()).contains("Hold Down (2) at D for Feeder, until 09:44");
        write("log.csv", turns + "9:00,late,Down,D,,,30\n");
        assertThat(day("schedule").succeeded()).contains("(2)  10:18");
        write("log.csv", turns + "9:30,departed,Down,C,,,\n");
        assertThat(day("schedule").refused()).contains("or name its second part, Down (2)");
    }

    @Test
    void aTrainThatHasLostItsVehicleDoesNotFillItsTerminusOvernight() throws IOException {
        write("plan/stations.csv", "name,km,tracks,layover\nA,0,,\nB,12,1,overnight\n");
        write(
                "plan/trains.csv",
                "name,from,to,departure,speed,set\nFirst,B,A,8:00,60,Car\nOut,A,B,9:00,60,Car\nBack,B,A,10:00,60,Car\n");
        write("log.csv", HEADER + "8:30,cancelled,Out,,,,\n");
        assertThat(day("schedule", "--all-orders").succeeded()).contains("Back was to have the vehicle of Out");
    }

    @Test
    void aConnectionThatHoldsAgainIsAnOrder() throws IOException {
        write("plan/trains.csv", "name,from,to,departure,speed\nDown,A,B,9:00,60\nOn,B,C,9:20,60\n");
        write("plan/connections.csv", "train,station,other,time,max_wait\nOn,B,Down,3,5\n");
        Path issued = folder.resolve("issued.csv");
        write("log.csv", HEADER + "8:50,late,Down,,,,30\n");
        assertThat(day("schedule", "-o", issued).err()).contains("the connection is dropped");
        write("log.csv", HEADER + "9:00,departed,Down,A,,,\n");
        assertThat(day("schedule", "--previous", issued).succeeded())
                .contains("On is not to leave B before Down is in");
    }
}
