package org.meetpass.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.meetpass.formats.PlanFiles;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** The paths that need no table and no manual. */
class NewcomerIT extends InTheBrowser {
    private static void fill(String... keysAndTexts) {
        for (int i = 0; i < keysAndTexts.length; i += 2) {
            browser.type("#form-" + keysAndTexts[i], keysAndTexts[i + 1]);
        }
        browser.click("#form-go");
    }

    @Test
    void aRailwayWithABranchIsDrawnAndGetsItsTrains() throws IOException {
        browser.type("#find", "Goods");
        browser.click("#new");
        browser.awaitText("#message", "A new plan");
        browser.click("#start-station");
        fill("name", "Quay");
        browser.click("#railway-add-station");
        fill("name", "Summit", "km", "20");
        browser.click("#after-1");
        fill("name", "quay");
        browser.awaitText("#form-fault", "already");
        browser.choose("#form-tracks", "1");
        fill("name", "Heath", "km", "12");
        browser.click("#start-train");
        browser.choose("#form-every", "60");
        fill("departure", "9:00", "until", "11:00");
        browser.awaitText("#summary", "3 trains");
        browser.find("#station-2").sendKeys(Keys.ENTER);
        browser.click("#form-add-a-branch-here");
        fill("name", "Mine", "distance", "4");
        browser.click("#station-2");
        fill("name", "Heath Junction");
        browser.click("#before-1");
        fill("name", "Pier", "km", "-1");
        browser.click("#station-1");
        browser.click("#form-delete");
        browser.click("#tab-trains");
        assertThat(browser.value("#find")).isEmpty();
        browser.click("#add-train");
        fill("name", "Ore", "departure", "9:30");
        browser.awaitText("#summary", "4 trains");
        browser.click("#save");
        browser.type("#save-path", "drawn" + Keys.ENTER);
        browser.awaitText("#message", "Saved");
        Plan drawn = PlanFiles.read(folder.resolve("drawn"), warning -> {});
        assertThat(drawn.stations())
                .filteredOn(Station::saysBlockPost)
                .extracting(Station::name)
                .contains("Heath Junction");
        assertThat(drawn.stations())
                .extracting(Station::name)
                .containsExactly("Quay", "Heath Junction", "Summit", "Heath Junction", "Mine");
        assertThat(drawn.journey("Ore").terminal()).hasToString("Mine");
    }

    @Test
    void openAsksOnlyWhatTheFileNeedsAndShowsTheResult() throws IOException {
        browser.click("#open");
        assertThat(browser.count("#open-questions *")).isZero();
        browser.find("#open-files")
                .sendKeys(Files.writeString(
                                folder.resolve("calls.csv"),
                                "Tog,Sted,Inn,Ut\nR1,Ask,,9:00\nR1,Bakken,9:10,9:11\nR1,Dal,9:20,\n")
                        .toString());
        List<String> roles = List.of("train", "station", "arrival", "departure");
        for (int column = 0; column < roles.size(); column++) {
            browser.choose("#open-column-" + (char) ('A' + column), roles.get(column));
        }
        browser.awaitText("#open-picture", "Bakken");
        browser.find("#open-files").clear();
        browser.find("#open-files")
                .sendKeys(Path.of("../examples/printed.csv")
                        .toAbsolutePath()
                        .normalize()
                        .toString());
        browser.choose("#open-variant", "all");
        assertThat(browser.awaitText("#open-report", "trains")).doesNotContain("--");
        browser.click("#open-go:enabled");
        browser.awaitText("#message", "Opened printed.csv");
    }

    @Test
    void helpLeadsThroughTheManual() {
        browser.driver.get(browser.find("#help").getDomProperty("href"));
        browser.driver.findElement(By.linkText("Contents")).click();
        browser.driver.findElement(By.linkText("The plan's tables")).click();
        assertThat(browser.find("main h1").getText()).containsIgnoringCase("plan");
        assertThat(browser.count("main table")).isPositive();
    }
}
