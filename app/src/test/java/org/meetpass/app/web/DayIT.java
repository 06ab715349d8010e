package org.meetpass.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.meetpass.dispatch.Dispatcher;
import org.meetpass.formats.PlanFiles;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** The day's log in the page. */
class DayIT extends InTheBrowser {
    private void block(String until) {
        browser.click("#job-run-the-day");
        browser.type("#log-time", "7:50");
        browser.choose("#log-event", "blocked");
        browser.type("#log-station", "Market Cross");
        browser.type("#log-to", "Lakeside");
        browser.type("#log-until", until + Keys.ENTER);
    }

    @Test
    void anEventIsLoggedIssuedAndCorrected() {
        block("9:00");
        browser.awaitText("#instructions", "Hold Out/1 at Market Cross");
        browser.find("#plot [data-event=blocked]");
        browser.click("#later-orders summary");
        browser.awaitText("#later-orders", "Out/2");
        browser.click("#day-issue");
        browser.awaitText("#instructions", "Nothing has to be done differently");
        browser.type("#log-0-until", "8:20" + Keys.ENTER);
        browser.awaitText("#instructions", "Let Out/1 leave Market Cross at 08:");
        browser.click("#log-remove-0");
        browser.until(() -> browser.count("#plot [data-event]") == 0);
    }

    @Test
    void aBadEventIsRefusedWithItsCure() {
        block("7:00");
        browser.awaitText("#message", "give the time at which it is over");
        assertThat(browser.count("#log-rows input")).isZero();
    }

    @Test
    void theLogOutlivesOtherJobsAndThePage() {
        block("9:00");
        go("timetable", "optimise");
        browser.click("#optimize-start");
        browser.awaitText("#message", "Booked the optimised");
        browser.click("#undo");
        reload();
        browser.click("#job-run-the-day");
        browser.click("#day-resume");
        browser.awaitText("#instructions", "until 09:00");
        assertThat(browser.awaitText("#summary", "late")).contains("Lateness counts from the due times");
        browser.click("#job-plan");
        browser.at(4, "departure", "8:20", Keys.ENTER);
        browser.awaitText("#message", "an edit to the real plan");
    }

    @Test
    void theLogIsSavedAndOpenedAgain() throws IOException {
        block("9:00");
        browser.choose("#delay-train", "Goods");
        browser.click("#delay-add");
        browser.click("#log-save");
        Path log = downloads.resolve("events.csv");
        browser.until(() -> Files.exists(log));
        browser.find("#day-clear").click();
        browser.driver.switchTo().alert().accept();
        browser.until(() -> browser.count("#log-rows input") == 0);
        browser.driver.findElement(By.id("open-events")).sendKeys(log.toString());
        browser.awaitText("#instructions", "until 09:00");
        assertThat(browser.value("#log-1-event")).isEqualTo("late");
        Path issued = folder.resolve("issued.csv");
        try (OutputStream out = Files.newOutputStream(issued)) {
            PlanFiles.writeCsv(
                    Dispatcher.schedule(
                            PlanFiles.readEvents(log, PlanFiles.read(plan, warning -> {}), null, warning -> {})),
                    out);
        }
        browser.driver.findElement(By.id("open-previous")).sendKeys(issued.toString());
        browser.awaitText("#instructions", "Nothing has to be done differently");
    }

    @Test
    void aTrainIsFittedIntoTheDayAlone() {
        block("9:00");
        go("timetable", "fit-a-train");
        browser.choose("#fit-train", "Goods");
        browser.click("#fit-start");
        browser.click("#fit-outcome button");
        browser.awaitText("#message", "today only");
        assertThat(browser.find("#plan-name").getText()).doesNotContain("not saved");
    }

    @Test
    void theOrdersArePrinted() {
        block("9:00");
        browser.awaitText("#instructions", "Hold Out/1 at Market Cross");
        browser.click("#download");
        browser.click("#sheets-orders");
        browser.click("[id='sheets.html']");
        browser.until(() -> Files.exists(downloads.resolve("what-if-sheets.html")));
        assertThat(downloads.resolve("what-if-sheets.html"))
                .content()
                .contains("Give by", "Hold Out/1 at Market Cross");
    }
}
