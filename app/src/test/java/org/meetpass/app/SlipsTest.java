package org.meetpass.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Slips in editing a plan: none passes in silence, and each message points at the slip. */
class SlipsTest {
    @TempDir
    Path plan;

    @BeforeEach
    void writePlan() throws IOException {
        write("stations.csv", "name,km\nA,0\nB,10\nC,20\n");
        write("tracks.csv", "station,name\nC,1\nC,2\n");
        writeTrains("set", "Red", "Red");
    }

    private Path write(String file, String text) throws IOException {
        return Files.writeString(plan.resolve(file), text);
    }

    private void writeTrains(String column, String down, String up) throws IOException {
        write(
                "trains.csv",
                "name,from,to,departure,speed," + column + "\nDown,A,C,9:00,60," + down + "\nUp,C,A,9:30,60," + up);
    }

    private Run check() {
        return Run.of("check", plan);
    }

    @ParameterizedTest
    @CsvSource({
        "trains.xlsx, 60, true",
        "trains (1).csv, 60, true",
        "trains old.csv, -60, false",
        "trainspotting.csv, 60, false"
    })
    void anEditThatWasSavedUnderAnotherNameEarnsAWarning(String file, int later, boolean warns) throws IOException {
        FileTime read = Files.getLastModifiedTime(plan.resolve("trains.csv"));
        Files.setLastModifiedTime(
                write(file, ""), FileTime.from(read.toInstant().plusSeconds(later)));
        assertThat(check().err().contains(file + ": not read, though it is newer than trains.csv"))
                .isEqualTo(warns);
    }

    @ParameterizedTest
    @CsvSource({"duty, Turn1, true", "engine, Turn1, true", "duty, TURN 1, false", "duty, Turn 2, false"})
    void aNameThatDiffersByASpaceEarnsAWarning(String column, String name, boolean warns) throws IOException {
        writeTrains(column, "Turn 1", name);
        assertThat(check().err().contains("is not the same " + column + " as 'Turn 1'"))
                .isEqualTo(warns);
    }

    @ParameterizedTest
    @CsvSource({"8:12, true", "9:12, false"})
    void aStopBeforeItsTrainSetsOutEarnsAWarning(String time, boolean warns) throws IOException {
        write("stops.csv", "train,station,departure\nDown,B," + time);
        assertThat(check().err().contains("is before Down sets out, at 09:00")).isEqualTo(warns);
    }

    @ParameterizedTest
    @CsvSource({"15, true", "10, false"})
    void aCrewWithNoTimeForItsWorkEarnsAWarning(int dwell, boolean warns) throws IOException {
        writeTrains("duty", "7", "7");
        write("stops.csv", "train,station,track,dwell\nUp,C,1," + dwell);
        assertThat(check().err().contains("duty 7 has 10 min between Down and Up"))
                .isEqualTo(warns);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "tracks.csv|station,name/C,1/C;2|line 3: 'C;2' is all one cell",
                "stations.csv|name,km,tracks/A,0,/B,2,38,1/C,20,2|line 3: '1' lies past",
                "stops.csv|train,station,track/Up,C,3|for Up, C has no track '3'",
                "stops.csv|train,station,track/Down,C,1/Up,C,2|stops gives track 1 to Down and track 2 to Up",
                "trains.csv|name,from,to,departure,speed,set/Down,A,B,9:00,60,Red/Up,C,A,9:30,60,Red|after Down (09:00), but Up (09:30)"
            })
    void oneSlipGivesOneError(String file, String rows, String words) throws IOException {
        write(file, rows.replace('/', '\n'));
        assertThat(check().refused()).containsOnlyOnce("error").contains(words);
    }

    @Test
    void bookingOneDayAgainSaysThatOthersKeepTheirTimes() throws IOException {
        String trains = "name,from,to,departure,speed,days\nDown,A,C,%s,60,\nUp,C,A,12:00,60,Sa\n";
        write("trains.csv", trains.formatted("9:00"));
        assertThat(Run.of("schedule", plan, "--book").err()).doesNotContain("On other days");
        write("trains.csv", trains.formatted("8:00"));
        assertThat(Run.of("schedule", plan).err()).contains("holds it until 09:00 on Sat");
        write("trains.csv", trains.formatted("10:00"));
        assertThat(Run.of("schedule", plan, "--book").err()).contains("On other days, the booking differs for Down.");
    }

    @Test
    void aNameWithACommaMayStandAloneInItsRow() throws IOException {
        write("stations.csv", "name;tracks\nA\nB, North\nC\n");
        write("timings.csv", "from;to;run\nA;B, North;10\nB, North;C;10\n");
        assertThat(check().succeeded()).contains("Safe");
    }

    @ParameterizedTest
    @CsvSource({"yes, true", "no, false"})
    void passengersOnATrackWithNoPlatformEarnAWarning(String isPublic, boolean warns) throws IOException {
        writeTrains("public", isPublic, "yes");
        write("tracks.csv", "station,name,platform\nB,Main,no\n");
        write("stops.csv", "train,station,departure\nDown,B,9:10");
        assertThat(Run.of("schedule", plan).err().contains("Down stops for passengers at B on track Main"))
                .isEqualTo(warns);
    }
}
