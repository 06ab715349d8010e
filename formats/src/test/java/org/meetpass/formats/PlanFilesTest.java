package org.meetpass.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Settings;
import org.meetpass.plan.Timetable;
import org.meetpass.plan.Train;
import org.meetpass.testing.Sketch;

class PlanFilesTest {
    private static final String STATIONS = "name,km\nAsh,0\nBeech,6\nElm,12\n";
    private static final String TRAINS = "name,from,to,departure,speed\nT,Ash,Elm,0:10,60\n";

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private Plan read(String... namesAndTexts) throws IOException {
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            Files.writeString(folder.resolve(namesAndTexts[i] + ".csv"), namesAndTexts[i + 1]);
        }
        return PlanFiles.read(folder, warnings::add);
    }

    private Timetable timetable(String rows) throws IOException {
        Path file = Files.writeString(folder.resolve("times.csv"), "train,station,arrival,departure\n" + rows);
        return PlanFiles.readTimetable(file, read("stations", STATIONS, "trains", TRAINS), warnings::add);
    }

    @Test
    void readsEveryColumnInAnyOrder() throws IOException {
        Plan plan = read(
                "stations", "line_speed,name,km,tracks,line_tracks\n30,Ash,12,,2\n,Beech,6,2,\n,Elm,0,,\n",
                "trains", """
                        colour,class,until,every,turnaround,after,weight,due,priority,dwell,speed,departure,to,from,name
                        red,Local,1:10,60,,,3,0:20,1,30s,60,0:10,Elm,Ash,Out
                        ,,,,5,Out/2,,,,,60,0:00,Ash,Elm,Back
                        """,
                "stops", "train,station,run,dwell,departure\nBack,Beech,2,1,1:40\n",
                "settings",
                        "setting,value\nname,Test\nfollowing,block\nheadway,2\nclearance,30s\ndispatch,first-come\n");
        assertThat(Sketch.show(Sketch.dispatch(plan)))
                .containsExactly(
                        "Out/1 Ash 10, Beech 22/22m30s, Elm 28m30s",
                        "Out/2 Ash 70, Beech 82/82m30s, Elm 88m30s",
                        "Back Elm 93m30s, Beech 95m30s/100, Ash 112");
        assertThat(Sketch.dispatch(plan).cost()).isEqualTo(2 * 3 * 510);
        assertThat(plan.settings())
                .extracting(
                        Settings::name, Settings::following, Settings::headway, Settings::clearance, Settings::dispatch)
                .containsExactly("Test", Settings.Following.BLOCK, 120L, 30L, Settings.Dispatch.FIRST_COME);
        assertThat(plan.trains().get(0))
                .extracting(Train::trainClass, Train::colour)
                .containsExactly("Local", "red");
        assertThat(warnings).isEmpty();
    }

    @Test
    void reportsEveryErrorAtOnceAtItsCell() {
        assertThatThrownBy(() -> read(
                        "stations", "name,km\nAsh,0\nBeech,6\nElm,5\nFir,20\nFir,x\n",
                        "trains", """
                                name,from,to,departure,speed,dwell,after
                                One,Ash,Beach,8:00,60,,
                                Two,Ash,Beech,8:61,60,1:30,Three
                                Three,Beech,Ash,9:00,0,,Two
                                """,
                        "stops", "train,station\nTwo,Fir\n",
                        "settings", "setting,value\nfollowing,loose\nheadwy,2\n"))
                .hasMessageContainingAll(
                        "stations.csv, line 4, column km: km 5 is out of order after Beech",
                        "stations.csv, line 6, column name: 'Fir' is used twice",
                        "stations.csv, line 6, column km: 'x' is not a number",
                        "trains.csv, line 2, column to: there is no station 'Beach'; did you mean 'Beech'?",
                        "trains.csv, line 3, column departure: '8:61'",
                        "trains.csv, line 3, column dwell: '1:30' is ambiguous",
                        "trains.csv, line 3, column after: these trains wait for each other's vehicle (Two after Three after Two)",
                        "trains.csv, line 4, column speed: 0 is not a speed",
                        "stops.csv, line 2, column station: Fir is not on the way of Two",
                        "settings.csv, line 2, column value: 'loose' is not known here; write free or block",
                        "settings.csv, line 3, column setting: there is no setting 'headwy'; did you mean 'headway'?")
                .message()
                .hasLineCount(11);
    }

    @Test
    void warnsOfAnUnknownColumn() throws IOException {
        read("stations", "name,km,trcks\nAsh,0,\nElm,12,\n", "trains", TRAINS);
        assertThat(warnings)
                .singleElement()
                .asString()
                .endsWith("line 1: the unknown column 'trcks' is ignored; did you mean 'tracks'?");
    }

    @Test
    void namesAMissingTableOrColumn() {
        assertThatThrownBy(() -> read("stations", STATIONS)).hasMessageContaining("no trains.csv");
        assertThatThrownBy(() -> read("trains", "name,from,to\n")).hasMessageContaining("no column 'departure'");
    }

    @Test
    void readsATimetableInAnyOrder() throws IOException {
        assertThat(Sketch.show(Sketch.safe(timetable("T,Elm,0:30,\nT,Ash,,0:10\nT,Beech,,0:20\n"))))
                .containsExactly("T Ash 10, Beech 20, Elm 30");
    }

    @Test
    void refusesATimetableWithAGapOrAStranger() {
        assertThatThrownBy(() -> timetable("T,Ash,,0:10\nT,Elm,0:30,\n"))
                .hasMessageContaining("T has no row for Beech");
        assertThatThrownBy(() -> timetable("U,Ash,,0:10\n"))
                .hasMessageContaining("line 2, column train: there is no train 'U'");
    }
}
