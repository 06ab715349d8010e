package org.meetpass.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A half-hourly train each way between A and C, over sections of ten minutes. */
class ClockFaceCommandTest {
    @TempDir
    Path plan;

    private void write(int tracksAtB, String closures) throws IOException {
        Files.writeString(plan.resolve("stations.csv"), "name,km,tracks\nA,0,\nB,10," + tracksAtB + "\nC,20,\n");
        Files.writeString(
                plan.resolve("trains.csv"),
                "name,from,to,departure,speed,every,until\nDown,A,C,8:00,60,30,12:00\nUp,C,A,8:04,60,30,12:04\n");
        Files.writeString(plan.resolve("closures.csv"), "from,to,start,end\n" + closures);
    }

    @Test
    void theRunsThatAClosureCatchesLeaveThePatternAndAreNamed() throws IOException {
        write(2, "A,B,9:55,10:35");
        Path times = plan.resolve("times.json");
        assertThat(Run.of("optimize", plan, "--regular", "-o", times).err())
                .contains("leave the pattern: Down/5, Down/6, Up/5");
        Run.of("check", plan, times).succeeded();
    }

    @Test
    void adviceNamesWhatMakesARegularTimetablePossible() throws IOException {
        write(1, "");
        assertThat(Run.of("advise", plan, "--regular").succeeded())
                .contains("As it is, no regular timetable was found", "a loop at B");
    }

    @Test
    void adviceCountsFromTheBestRegularTimetable() throws IOException {
        write(2, "");
        assertThat(Run.of("advise", plan, "--regular").succeeded())
                .contains("the best regular timetable found costs 2160", "double track from B to C");
        assertThat(Run.of("advise", plan, "--free", "Up").succeeded()).contains("costs 0");
    }

    @Test
    void thePatternIsThatOfTheRunsThatNoClosureCatchesThoughTheyAreFewer() throws IOException {
        write(1, "A,B,7:50,8:10\nA,B,8:50,9:10");
        Files.writeString(
                plan.resolve("trains.csv"), "name,from,to,departure,speed,every,until\nX,A,C,8:00,60,60,10:00\n");
        assertThat(Run.of("optimize", plan, "--regular").succeeded()).contains("leave the pattern: X/1, X/2.");
    }
}
