package org.meetpass.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meetpass.plan.Plan;
import org.meetpass.testing.Sketch;

/** Units, half minutes, and the tables of timings, closures, connections and meets. */
class RuleTablesTest {
    @TempDir
    Path folder;

    private Plan read(String... namesAndTexts) throws IOException {
        Files.writeString(folder.resolve("stations.csv"), "name,km\nAsh,0\nBeech,6\nElm,12\n");
        Files.writeString(
                folder.resolve("trains.csv"),
                "name,from,to,departure,speed\nDown,Ash,Elm,0:10,60\nUp,Elm,Ash,0:20,60\n");
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            Files.writeString(folder.resolve(namesAndTexts[i] + ".csv"), namesAndTexts[i + 1]);
        }
        return PlanFiles.read(folder, warning -> {});
    }

    private static List<String> scheduled(Plan plan) {
        return Sketch.show(Sketch.dispatch(plan));
    }

    @ParameterizedTest
    @CsvSource({
        "miles, 3.5, 21, 20m30s",
        "miles, 3½, 21 mph, 20m30s",
        "miles, 3m 40ch, 21, 20m30s",
        "miles, 70ch, 21, 13",
        "km, 16.09344, 60 mph, 20m30s",
        "miles, 10, 96.56064 km/h, 20m30s",
        "metres, 5000, 30, 20m30s"
    })
    void distancesAndSpeedsCarryTheirUnits(String unit, String distance, String speed, String arrival)
            throws IOException {
        Plan plan = read(
                "stations",
                "name," + unit + "\nAsh,0\nElm," + distance + "\n",
                "trains",
                "name,from,to,departure,speed\nT,Ash,Elm,0:10½," + speed + "\n");
        assertThat(scheduled(plan)).containsExactly("T Ash 10m30s, Elm " + arrival);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "timings | class,from,to,run,dwell | ,Ash,Beech,2½,1 | Down Ash 10, Beech 12m30s/13m30s, Elm 19m30s",
                "closures | from,to,start,end | Ash,Beech,0:00,0:15 | Down Ash 15, Beech 21/26, Elm 32",
                "connections | train,station,other,time | Up,Elm,Down,5 | Up Elm 27, Beech 33, Ash 39",
                "meets | train,other,station | Down,Up,Beech | Down Ash 10, Beech 16/26, Elm 32"
            })
    void eachTableIsRead(String table, String header, String row, String times) throws IOException {
        assertThat(scheduled(read(table, header + "\n" + row + "\n"))).contains(times);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "timings | class,from,to,run | ,Ash,Elm,2 | neighbour",
                "closures | from,to,start,end | Ash,Beach,0:00,0:15 | did you mean 'Beech'?",
                "closures | from,to,start,end | Ash,Beech,9:00,9:00 | 0:00 to 24:00",
                "connections | train,station,other,time | Up,Elm,Dwon,5 | did you mean 'Down'?",
                "meets | train,other,station | Down,Down,Beech | Down",
                "stations | name,miles | Ash,3m 85ch | 80",
                "stations | name,km,layover | Ash,0,siding | platform"
            })
    void aBadRowIsNamedWithItsCure(String table, String header, String row, String cure) {
        assertThatThrownBy(() -> read(table, header + "\n" + row + "\n"))
                .isInstanceOf(IOException.class)
                .hasMessageContainingAll(table + ".csv, line 2", cure);
    }

    @Test
    void twoUnitsOfDistanceAreRefused() {
        assertThatThrownBy(() -> read("stations", "name,km,miles\nAsh,0,\nBeech,,4\nElm,12,\n"))
                .hasMessageContainingAll("km", "miles");
    }
}
