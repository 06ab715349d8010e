package org.meetpass.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.meetpass.formats.PlanFiles;
import org.openqa.selenium.Keys;

class JobsIT extends InTheBrowser {
    @Test
    void timesAreTypedIntoTheGridForOneRunOrForAll() throws IOException {
        browser.click("#job-timetable");
        browser.at("Junction dep", "Out/3", "10:04", Keys.ENTER);
        browser.awaitCell("Orchard Halt arr", "Out/3", "10:09");
        browser.awaitCell("Orchard Halt arr", "Out/1", "08:05");
        browser.click("#grid-all-runs");
        browser.at("Orchard Halt arr", "Out/1", "8:06", Keys.ENTER);
        browser.awaitCell("Orchard Halt arr", "Out/3", "10:10");
        assertThat(saved("stops")).contains("Out/3,Junction,,,10:04", "Out,Orchard Halt,6");
    }

    @Test
    void anEditThatMovesABookedTrainIsToldUntilItIsBookedAgain() {
        browser.click("#job-timetable");
        browser.click("#book");
        assertThat(browser.awaitText("#summary", "All booked")).doesNotContain("had to move");
        go("plan", "trains");
        browser.at(2, "speed", "20", Keys.ENTER);
        browser.awaitText("#summary", "had to move since the booking");
        browser.click("#job-timetable");
        browser.click("#book");
        browser.until(() -> !browser.find("#summary").getText().contains("had to move"));
    }

    @Test
    void aTrainIsReversedDuplicatedAndReleased() throws IOException {
        browser.click("#job-timetable");
        browser.click("#book");
        browser.awaitText("#summary", "All booked");
        browser.choose("#train-choice", "Goods");
        browser.click("#train-release");
        browser.awaitText("#summary", "6 booked");
        browser.until(() -> browser.count("#train-release") == 0);
        browser.click("#train-reverse");
        browser.until(() ->
                browser.find("#call-0-departure").getDomAttribute("aria-label").endsWith("Lakeside"));
        browser.click("#train-duplicate");
        browser.awaitText("#summary", "9 trains");
        assertThat(saved("trains")).contains("Goods back,Lakeside,Junction", "Goods back 2,");
    }

    @Test
    void aPathIsPreviewedAndAccepted() throws IOException {
        go("timetable", "fit-a-train");
        browser.choose("#fit-train", "Goods");
        browser.type("#fit-window", "12:00-13:00" + Keys.ENTER);
        browser.click("#fit-outcome button");
        browser.awaitText("#preview-title", "Goods at 12:00");
        assertThat(browser.warnsBeforeLeaving()).isFalse();
        browser.click("#download");
        browser.click("[id='graph.svg']");
        browser.until(() -> Files.exists(downloads.resolve("preview-graph.svg")));
        assertThat(downloads.resolve("preview-graph.svg")).content().contains("Preview, not the plan");
        browser.click("#download-close");
        browser.click("#preview-accept");
        assertThat(saved("booked")).contains("Goods,Junction,,12:00");
    }

    @Test
    void anImprovementIsPreviewedAndAccepted() throws IOException {
        browser.click("#job-improve-the-line");
        browser.click("#advise-start");
        browser.click("#advise-outcome button");
        assertThat(browser.awaitText("#preview-title", "double track")).contains("books every train");
        browser.click("#preview-build");
        assertThat(saved("booked")).hasLineCount(1);
        assertThat(PlanFiles.read(plan, warning -> {}).stations()).anyMatch(station -> station.lineTracks() == 2);
    }

    @Test
    void aClockFaceTimetableChoosesItsMinutes() throws IOException {
        browser.at(3, "departure", "8:01", Keys.ENTER);
        go("timetable", "optimise");
        browser.click("#optimize-regular");
        browser.click("#panel input[value=Back]");
        browser.click("#optimize-start");
        browser.awaitText("#optimize-outcome", "the least possible with the same minutes");
        assertThat(saved("trains")).containsPattern("Back,Lakeside,Junction,08:[2-5]");
    }

    @Test
    void theDayIsRunAndTheControllerTold() {
        serve(Path.of("../examples/moorland"));
        browser.click("#job-run-the-day");
        browser.choose("#delay-train", "Coast/2");
        browser.type("#delay-minutes", "25" + Keys.ENTER);
        assertThat(browser.awaitText("#knock-on", "knock-on")).containsPattern("Coast/2 .* delayed");
        browser.type("#day-now", "8:05" + Keys.ENTER);
        browser.find("#plot .past");
        browser.awaitText("#delays-0", "Coast/2 is 25 min late");
        browser.click("#replan-start");
        browser.awaitText("#message", "ateness");
        browser.awaitText("#instructions", "Hold Town/2 at");
    }

    @Test
    void aLongOptimisationShowsProgressAndStops() {
        Stream.of(2, 3).forEach(row -> browser.at(row, "turnaround", Keys.RIGHT, "7", Keys.ENTER));
        go("timetable", "optimise");
        browser.type("#optimize-seconds", "600");
        browser.find("#optimize-start").click();
        browser.awaitText("#optimize-progress", "so far");
        browser.click("#optimize-stop");
        browser.awaitText("#optimize-outcome", "the best found");
    }

    @Test
    void aStressRunDrawsItsSpreadUntilThePlanChanges() {
        go("improve-the-line", "stress");
        browser.type("#stress-runs", "100");
        browser.click("#stress-start");
        browser.awaitText("#stress-outcome", "100 days");
        browser.until(() -> browser.count(".spread") == 7);
        browser.click("#job-plan");
        browser.at(4, "departure", "9:00", Keys.ENTER);
        assertThat(browser.count(".spread")).isZero();
    }

    @Test
    void adviceCanBeForARegularTimetable() {
        browser.click("#job-improve-the-line");
        browser.click("#advise-regular");
        browser.click("#advise-start");
        browser.awaitText("#panel", "improvements save something");
    }
}
