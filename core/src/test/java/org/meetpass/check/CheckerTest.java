package org.meetpass.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.meetpass.plan.Settings;
import org.meetpass.testing.Sketch;

class CheckerTest {
    private static List<String> check(Sketch sketch, String... rows) {
        return Checker.check(sketch.timetable(rows)).stream()
                .map(Finding::toString)
                .toList();
    }

    private static Sketch twoDown(String line) {
        return Sketch.line(line).train("One", "AC", 0, 10).train("Two", "AC", 0, 10);
    }

    private static Sketch opposing(String line) {
        return Sketch.line(line).train("Down", "AC", 0, 10).train("Up", "CA", 0, 10);
    }

    @Test
    void s1RejectsLeavingEarlyStayingShortAndRunningFast() {
        Sketch sketch = Sketch.line("A - B - C").train("T", "AC", 5, 10).with(train -> train.withDwell(120));
        assertThat(check(sketch, "4 14/15 24"))
                .containsExactly(
                        "S1 at 00:04, A: T leaves before its departure time, 00:05",
                        "S1 at 00:15, B: T stays 1 min, less than its dwell of 2 min",
                        "S1 at 00:15, B - C: T takes 9 min, less than its running time of 10 min");
        assertThat(check(sketch, "5 20/22 32")).isEmpty();
    }

    @Test
    void s2RejectsOpposingTrainsOnSingleTrackOnly() {
        assertThat(check(opposing("A - B - C"), "0 10/10 20", "5 15/15 25"))
                .containsExactly(
                        "S2 at 00:10, B - C: Down enters single track while Up is on it the other way, until 00:15");
        assertThat(check(opposing("A - B = C"), "0 10/10 20", "5 15/15 25")).isEmpty();
    }

    @Test
    void s2RejectsAShortClearance() {
        assertThat(check(
                        opposing("A - B - C").settings(rules -> rules.withClearance(60)),
                        "0 10/10m59s 21",
                        "0 10/11 21"))
                .containsExactly(
                        "S2 at 00:10:59, B - C: Down enters 59 s after Up left the other way; the clearance is 1 min");
    }

    @Test
    void s3RejectsOvertakingOnASection() {
        assertThat(check(twoDown("A = B - C"), "0 15/15 25", "1 11/11 21"))
                .containsExactly("S3 at 00:11, A - B: Two overtakes One on the section");
    }

    @Test
    void s3RejectsAShortHeadwayAtEitherEnd() {
        assertThat(check(twoDown("A - B - C").settings(rules -> rules.withHeadway(120)), "0 10/10 22", "1 12/12 23"))
                .containsExactly(
                        "S3 at 00:01, A - B: Two enters 1 min after One entered; the headway is 2 min",
                        "S3 at 00:23, B - C: Two leaves 1 min after One left; the headway is 2 min");
    }

    @Test
    void s3RejectsTwoTrainsInABlock() {
        assertThat(check(
                        twoDown("A - B - C").settings(rules -> rules.withFollowing(Settings.Following.BLOCK)),
                        "0 10/10 20",
                        "9 19/20 30"))
                .containsExactly("S3 at 00:09, A - B: Two enters the block while One is in it, until 00:10");
    }

    @Test
    void s4LetsATrackPassAtOnceToItsOwnDirectionOnly() {
        assertThat(check(twoDown("A - B1 - C"), "0 10/12 22", "2 12/13 23")).isEmpty();
        assertThat(check(twoDown("A - B1 - C"), "0 10/12 22", "1 11/13 23"))
                .containsExactly("S4 at 00:11, B: One, Two need 2 tracks, and it has 1");
        assertThat(check(opposing("A = B1 = C"), "0 10/12 22", "2 12/12 22"))
                .containsExactly("S4 at 00:12, B: Down, Up need 2 tracks, and it has 1");
        assertThat(check(opposing("A = B1 = C"), "0 10/12 22", "2 12m1s/13 23")).isEmpty();
    }

    @Test
    void s4RejectsAnOvertakeWithinOneSecondAtAHalt() {
        assertThat(check(twoDown("A - B1 - C"), "0 10/12 30", "2 12/12 22"))
                .containsExactly("S4 at 00:12, B: Two overtakes One, but there is only one track");
    }

    @Test
    void s4LetsNoTrainPassOnTheTrackOfTheOneAhead() {
        Sketch sketch = twoDown("A - B2 - C").train("Up", "CA", 0, 10);
        assertThat(check(sketch, "0 12/15 25", "2 12/12 22", "0 10/13 23"))
                .containsExactly("S4 at 00:12, B: Up, One, Two need 3 tracks, and it has 2");
        assertThat(check(sketch, "0 12/12 22", "2 12/15 25", "0 10/13 23")).isEmpty();
    }

    @Test
    void s4CountsTrainsFromDifferentSectionsAsOpposed() {
        Sketch sketch = Sketch.line("A - B1 - C")
                .branch("Q - B")
                .train("Main", "AC", 0, 10)
                .train("Fish", "QC", 0, 10);
        assertThat(check(sketch, "0 10/12 22", "2 12/13 23"))
                .containsExactly("S4 at 00:12, B: Main, Fish need 2 tracks, and it has 1");
        assertThat(check(sketch, "0 10/12 22", "2 12m1s/13 23")).isEmpty();
    }

    @Test
    void s4CountsNoTrackAtATrainsFirstAndLastStation() {
        Sketch sketch = Sketch.line("A - B1 - C").train("Through", "AC", 0, 10).train("Short", "CB", 0, 10);
        assertThat(check(sketch, "0 10/12 22", "2 12")).isEmpty();
    }

    @Test
    void s5RejectsAShortTurnaround() {
        Sketch sketch = Sketch.line("A - B")
                .train("Out", "AB", 0, 10)
                .train("Back", "BA", 0, 10)
                .with(train -> train.withAfter("Out", 300));
        assertThat(check(sketch, "0 10", "14 24"))
                .containsExactly("S5 at 00:14, B: Back leaves before 00:15, when Out has arrived and turned round");
    }
}
