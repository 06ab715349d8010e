package org.meetpass.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the sheets and the warnings say of long trains, engines, closures and work at the ends of a train. */
class SheetWordsTest {
    @TempDir
    Path plan;

    @BeforeEach
    void writeLine() throws IOException {
        write("stations", "name,km,tracks,loop_length,layover\nA,0,,,\nB,10,2,200,yard\nC,20,,,\n");
    }

    private void write(String table, String text) throws IOException {
        Files.writeString(plan.resolve(table + ".csv"), text);
    }

    private String sheets(String kinds) throws IOException {
        Run.of("export", plan, "--sheets", kinds, "-o", plan.resolve("sheets.html"))
                .succeeded();
        return Files.readString(plan.resolve("sheets.html"));
    }

    @ParameterizedTest
    @CsvSource({"700, true", "200, false"})
    void aYardMovePastALongTrainEarnsAWarning(int length, boolean warns) throws IOException {
        write(
                "trains",
                "name,from,to,departure,speed,dwell,length\nOre,A,C,9:00,60,60," + length + "\nLocal,B,A,9:30,60,,\n");
        assertThat(Run.of("check", plan).err().contains("Local leaves the yard at B at 09:30, while Ore stands there"))
                .isEqualTo(warns);
        assertThat(sheets("drivers").contains("too long for its track")).isEqualTo(warns);
    }

    @ParameterizedTest
    @CsvSource({"10:00, 10:10, true", "09:14, 10:14, false"})
    void aLongWaitOutsideThatSavesAStartEarnsAWarning(String atB, String atC, boolean warns) throws IOException {
        write("trains", "name,from,to,departure,speed,starting\nOre,A,C,9:00,60,4\n");
        write("closures", "from,to,start,end\nB,C,9:00,10:00\n");
        write("times", "train,station,arrival,departure\nOre,A,,9:00\nOre,B," + atB + ",10:00\nOre,C," + atC + ",\n");
        Run check = Run.of("check", plan, plan.resolve("times.csv"));
        check.succeeded();
        assertThat(check.err().contains("Ore is kept outside B for 46 min")).isEqualTo(warns);
    }

    @Test
    void aDriverIsToldOfATrainThatHasStoodLong() throws IOException {
        write("trains", "name,from,to,departure,speed,dwell\nSlow,A,C,9:00,60,90\nFast,C,A,10:00,60,\n");
        assertThat(sheets("drivers")).containsOnlyOnce("passes a standing train");
    }

    @ParameterizedTest
    @CsvSource({"2", "''"})
    void aLongTrainThatMeetsInTheSameMinuteIsToldToComeInLast(String tracks) throws IOException {
        write("stations", "name,km,tracks,loop_length\nA,0,,\nB,10," + tracks + ",200\nC,20,,\n");
        write("trains", "name,from,to,departure,speed,length\nOre,A,C,9:00,60,700\nRailcar,C,A,9:00,60,40\n");
        assertThat(sheets("drivers")).containsOnlyOnce("must come in last, and leave first");
        String atB = sheets("stations").split("<h2>")[2];
        assertThat(atB).containsSubsequence("row\">Railcar", "row\">Ore", "must come in last");
    }

    @Test
    void aSignallerReadsTheWholeOfAClosureInTheBlock() throws IOException {
        write("stations", "name,km,block_post\nA,0,\nB,10,no\nC,20,\nD,30,\nE,40,\n");
        write("trains", "name,from,to,departure,speed\nMail,A,E,9:00,60\n");
        write("closures", "from,to,start,end\nB,D,11:00,12:00\n");
        assertThat(sheets("stations").split("<h2>")[1]).contains("Closed 11:00-12:00: the line from B to D.");
        assertThat(sheets("grid")).containsOnlyOnce("Closed 11:00");
    }

    @Test
    void aRequestStopWithNoDwellIsAStopForStaffToo() throws IOException {
        write("trains", "name,from,to,departure,speed\nMail,A,C,9:00,60\n");
        write("stops", "train,station,boarding\nMail,B,request\n");
        assertThat(sheets("drivers")).contains("request stop").doesNotContain("no stop");
    }

    @ParameterizedTest
    @CsvSource({"yes, , true", "yes, 1, false", "request, , false", ", , false"})
    void boardingWhereATrainDoesNotStopEarnsAWarning(String boarding, String dwell, boolean warns) throws IOException {
        write("trains", "name,from,to,departure,speed,every,until\nMail,A,C,9:00,60,60,10:00\n");
        write(
                "stops",
                "train,station,boarding,dwell\nMail,B," + Objects.toString(boarding, "") + ","
                        + Objects.toString(dwell, ""));
        assertThat(Run.of("check", plan).err().contains("line 2, column boarding: Mail does not stop at B"))
                .isEqualTo(warns);
    }

    @ParameterizedTest
    @CsvSource({
        "Dining train. Staff: take water, A: Dining train.<",
        "Dining train; staff: take water, A: Dining train<",
        "Ask our staff: they help, A: Ask our staff: they help<"
    })
    void theLeafletHasANoteOnlyAsFarAsItIsForPassengers(String note, String printed) throws IOException {
        write("trains", "name,from,to,departure,speed,note\nMail,A,C,9:00,60," + note + "\n");
        assertThat(sheets("public")).contains(printed).doesNotContain("water");
    }

    @Test
    void aDriverReadsEveryWordInsideANote() throws IOException {
        write("trains", "name,from,to,departure,speed,note\nMail,A,C,9:00,60,Staff: take water\n");
        write("stops", "train,station,dwell,note\nMail,B,2,Hand over the Staff: C section\n");
        assertThat(sheets("drivers")).contains(">take water<", "Hand over the Staff: C section");
    }

    @Test
    void aWeekdaysCardSaysThatItIsNotForTheGala() throws IOException {
        write("trains", "name,from,to,departure,speed,days\nMarket,A,C,9:00,60,Sa\nSpecial,A,C,9:00,60,Gala\n");
        assertThat(sheets("drivers")).contains("<b>Saturdays (not on Gala days).", "<b>Gala days.");
    }

    @Test
    void theGridHasTheClosuresAndTheLeafletTheArrivalForAConnection() throws IOException {
        write("trains", "name,from,to,departure,speed,dwell\nMail,A,C,9:00,60,2\nShuttle,B,A,9:20,60,\n");
        write("connections", "train,station,other\nShuttle,B,Mail\n");
        write("closures", "from,to,start,end,days\nB,C,11:00,12:00,Su\n");
        assertThat(sheets("grid")).contains("Sun: Closed 11:00-12:00: the line from B to C.");
        assertThat(sheets("public")).contains("09:10", "09:12");
    }

    @Test
    void aTurnedTrainHasTheSetThatFormsIt() throws IOException {
        write("trains", "name,from,to,departure,speed,set\nDown,A,C,9:00,60,Red\nUp,C,A,9:30,60,Blue\n");
        write("log", "time,event,train,station,value\n9:00,turned,Down,B,Up\n");
        Run.of("export", plan, "--events", plan.resolve("log.csv"), "--sheets=drivers", "-o", plan.resolve("day.html"))
                .succeeded();
        assertThat(plan.resolve("day.html"))
                .content()
                .contains("B to A only, instead of C to A. Set Red.")
                .doesNotContain("Blue");
    }

    @Test
    void aLongLightEngineEarnsAWarning() throws IOException {
        write("trains", "name,from,to,departure,speed,engine,length\nLocal,A,C,9:00,60,Diesel,500\n");
        assertThat(Run.of("check", plan).err()).contains("line 2, column set", "light engine");
    }

    @Test
    void aDutyHasTheWorkAtATrainsEndsAndACardHasTheEngineChange() throws IOException {
        write(
                "trains",
                "name,from,to,departure,speed,set,engine,duty\nOut,A,C,9:00,60,Vans,Heron,1\nBack,C,A,9:40,60,Vans,Curlew,1\n");
        write("stops", "train,station,track,dwell\nOut,A,platform,45\nOut,C,platform,5\nBack,A,platform,10\n");
        assertThat(sheets("duties"))
                .contains(
                        "from 08:15 to 10:10",
                        "Break of 15 min",
                        "on its track from 08:15",
                        "on its track until 10:10",
                        "Engine Curlew, in place of Heron.",
                        "follows on from Out");
    }

    @Test
    void aLongTrainIsToldToKeepClearOfStandingStock() throws IOException {
        write("stations", "name,km,tracks,loop_length,layover\nA,0,,,\nB,10,2,200,platform\nC,20,,,\n");
        write(
                "trains",
                "name,from,to,departure,speed,length,set\nOre,A,C,9:00,60,7000 ft,\nLater,A,C,12:00,60,700,\n"
                        + "Out,A,B,7:00,60,40,Cars\nBack,B,A,11:00,60,40,Cars\n");
        assertThat(sheets("drivers"))
                .containsOnlyOnce("must come in last")
                .containsSubsequence("Length 7000 ft", "must come in last", "Length 700 m");
    }

    @Test
    void anEngineThatTakesOverCoachesStartsAndEndsWithoutThem() throws IOException {
        write(
                "trains",
                "name,from,to,departure,speed,set,engine\nOut,A,B,9:00,60,Red,Tank\nOn,B,C,9:30,60,Red,Diesel\n");
        assertThat(sheets("start").replaceAll("(<[^>]*>)+", ","))
                .containsSubsequence(
                        "At the start",
                        "A,with its train,Engine Tank",
                        "B,yard,Engine Diesel",
                        "At the end",
                        "B,yard,Engine Tank",
                        "C,with its train,Engine Diesel");
    }

    @Test
    void aCardHasItsYardMoveAndOnlyTheClosuresOfItsOwnHours() throws IOException {
        write("tracks", "station,name\nC,Bay\n");
        write("trains", "name,from,to,departure,speed\nMail,A,C,9:00,60\n");
        write("closures", "from,to,start,end\nB,C,9:00,10:00\nB,C,14:00,15:00\n");
        assertThat(sheets("drivers"))
                .containsOnlyOnce("<td>yard</td>")
                .contains("<p>A to C.", "Closed 09:00-10:00")
                .doesNotContain("Closed 14:00");
    }
}
