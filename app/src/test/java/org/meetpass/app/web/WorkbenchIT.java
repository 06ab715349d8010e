package org.meetpass.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meetpass.formats.internal.io.Decoder;
import org.meetpass.formats.internal.io.InputFiles;
import org.meetpass.formats.internal.plan.PlanWriter;
import org.meetpass.formats.internal.plan.StarterPlan;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The main flows, in a real browser. */
class WorkbenchIT {
    private static final String GOODS_DEPARTURE = "#cell-3-departure";

    @TempDir
    static Path downloads;

    private static Browser browser;

    @TempDir
    Path plan;

    private Workbench workbench;

    @BeforeAll
    static void startBrowser() {
        browser = Browser.start(downloads);
    }

    @AfterAll
    static void closeBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @BeforeEach
    void open() {
        PlanWriter.write(plan, StarterPlan.sheets(), false);
        workbench = Workbench.start(plan, notes -> new Decoder(null, notes), 0, System.err);
        browser.driver.get(workbench.address());
        browser.settle();
    }

    @AfterEach
    void close() {
        workbench.close();
    }

    private static boolean warnsBeforeLeaving() {
        return !(Boolean)
                browser.driver.executeScript("return dispatchEvent(new Event('beforeunload', {cancelable: true}))");
    }

    @Test
    void aBranchIsDrawnInTheGraphAndTheDiagram() {
        try (Workbench estuary =
                Workbench.start(Path.of("../examples/estuary"), notes -> new Decoder(null, notes), 0, System.err)) {
            browser.driver.get(estuary.address());
            browser.settle();
            assertThat(browser.count(".train[data-train=Fish] > polyline:not(.hit)"))
                    .isEqualTo(3);
            assertThat(browser.count("#diagram .junction")).isEqualTo(1);
            // At 08:35 Fish is on the branch, which is the second line of the diagram.
            browser.driver.executeScript(
                    "const time = document.getElementById('time'); time.value = 30900; time.oninput();");
            assertThat(browser.find("#diagram g g").getAttribute("transform")).endsWith(" 86)");
        }
    }

    @Test
    void anEditRedrawsAndAFaultShowsAtItsCell() {
        browser.type("#cell-3-to", "Lakesde");
        assertThat(browser.find("#cell-3-to[aria-invalid=true] + .note").getText())
                .contains("did you mean 'Lakeside'?");
        browser.type("#cell-3-to", "Market Cross");
        browser.awaitText(".train[data-train=Goods] title", "to Market Cross");
        browser.click("#undo");
        assertThat(browser.value("#cell-3-to")).isEqualTo("Lakeside");
        assertThat(warnsBeforeLeaving()).isFalse();
        browser.click("#redo");
        assertThat(warnsBeforeLeaving()).isTrue();
        browser.click("#tab-timetable");
        browser.awaitText("#panel", "Down: Junction to Lakeside");
    }

    @Test
    void aNewNameIsFollowedByTheCellsThatUsedTheOld() {
        browser.click("#tab-stations");
        browser.type("#cell-3-name", "Old Market");
        browser.click("#tab-stops");
        browser.until(() -> browser.value("#cell-1-station").equals("Old Market"));
        browser.awaitText("#summary", "7 trains");
        browser.click("#undo");
        assertThat(browser.value("#cell-1-station")).isEqualTo("Market Cross");
    }

    @Test
    void namesStayText() {
        browser.type("#cell-2-name", "<img src=x onerror=alert(1)>");
        for (String tab : List.of("timetable", "waits", "what-if")) {
            browser.click("#tab-" + tab);
            browser.awaitText("#panel", "<img src=x");
        }
        assertThat(browser.count("img")).isZero();
    }

    @Test
    void aTrainIsMovedByDraggingAndByKeys() {
        int[] on = browser.pointOn(".train[data-train=Goods] .hit", 0.15);
        new Actions(browser.driver)
                .moveToLocation(on[0], on[1])
                .clickAndHold()
                .moveByOffset(30, 0)
                .moveByOffset(30, 0)
                .release()
                .perform();
        browser.until(() -> !browser.value(GOODS_DEPARTURE).equals("08:14"));
        assertThat(browser.value(GOODS_DEPARTURE)).isBetween("08:19", "08:34");
        browser.click("#undo");
        browser.find("#graph").sendKeys("p", Keys.chord(Keys.SHIFT, Keys.ARROW_LEFT, Keys.ARROW_LEFT, Keys.ARROW_LEFT));
        browser.until(() -> browser.value(GOODS_DEPARTURE).equals("08:11"));
    }

    @Test
    void theGraphZoomsAndPans() {
        int whole = browser.count(".train");
        browser.find("#graph").sendKeys("++++", Keys.ARROW_RIGHT);
        browser.until(() -> browser.count(".train") < whole);
        browser.click("#zoom-fit");
        browser.until(() -> browser.count(".train") == whole);
    }

    @Test
    void clickingAWaitExplainsItAndLightsUpTheCause() {
        int[] on = browser.pointOn(".wait .hit", 0.5);
        new Actions(browser.driver).moveToLocation(on[0], on[1]).click().perform();
        String sentence = browser.awaitText("#waits [aria-current=true]", " waits ");
        assertThat(sentence).contains("for " + browser.find(".train.cause").getDomAttribute("data-train") + ":");
    }

    @Test
    void aDelayShowsItsKnockOn() {
        browser.click("#tab-what-if");
        browser.type("#delay-minutes", "25");
        browser.click("#delay-add");
        assertThat(browser.awaitText("#knock-on", "knock-on")).containsPattern("Out/1 .* delayed");
    }

    @Test
    void optimisingComparesBeforeAndAfter() {
        browser.type(GOODS_DEPARTURE, "7:59");
        browser.click("#tab-optimise");
        browser.click("#optimize-start");
        browser.awaitText("#optimize-outcome", "Optimal");
        browser.awaitText("#summary", browser.find("#show-after").getText().replace("After: cost", "Cost"));
        String after = browser.find("#summary").getText();
        browser.click("#show-before");
        assertThat(browser.awaitText(
                        "#summary", browser.find("#show-before").getText().replace("Before: cost", "Cost")))
                .isNotEqualTo(after);
    }

    @Test
    void aLongOptimisationShowsProgressAndStops() {
        browser.type("#cell-1-every", "7");
        browser.type("#cell-2-every", "7");
        browser.click("#tab-optimise");
        browser.type("#optimize-seconds", "600");
        browser.click("#optimize-start");
        browser.awaitText("#optimize-progress", "bound");
        browser.click("#optimize-stop");
        browser.awaitText("#optimize-outcome", "Feasible");
    }

    @Test
    void aStressRunDrawsItsSpreadUntilThePlanChanges() {
        browser.click("#tab-stress");
        browser.type("#stress-runs", "100");
        browser.click("#stress-start");
        browser.awaitText("#stress-outcome", "100 days");
        browser.until(() -> browser.count(".spread") == 7);
        browser.click("#tab-trains");
        browser.type(GOODS_DEPARTURE, "9:00");
        assertThat(browser.count(".spread")).isZero();
    }

    @Test
    void theSliderPlaysTheTrains() {
        browser.find("#time").sendKeys(Keys.HOME, Keys.PAGE_UP);
        browser.awaitText("#diagram", "Out/1");
        String before = browser.find("#clock").getText();
        browser.click("#play");
        browser.until(() -> !browser.find("#clock").getText().equals(before));
    }

    @Test
    void savingWritesThePlanUnlessItChangedOnDisk() throws IOException {
        browser.type(GOODS_DEPARTURE, "9:40");
        browser.click("#save");
        browser.awaitText("#message", "Saved");
        assertThat(plan.resolve("trains.csv")).content().contains("Lakeside,9:40");
        assertThat(warnsBeforeLeaving()).isFalse();
        Files.writeString(plan.resolve("stops.csv"), "train,station\n");
        browser.type(GOODS_DEPARTURE, "9:50");
        browser.click("#save");
        browser.awaitText("#message", "changed on disk");
        assertThat(plan.resolve("trains.csv")).content().contains("Lakeside,9:40");
    }

    @Test
    void filesAndPastedInputOpenAndExportsDownload() {
        browser.click("#open");
        browser.find("#open-files")
                .sendKeys(InputFiles.list(
                                Path.of("../examples/moorland").toAbsolutePath().normalize())
                        .stream()
                        .map(Path::toString)
                        .collect(Collectors.joining("\n")));
        browser.click("#open-go");
        browser.awaitText("#summary", "12 trains");
        browser.until(() -> browser.count("dialog[open]") == 0);
        browser.click("#open");
        browser.type("#open-text", "1 1 2 10 0 1 0 1 1 0 0 1");
        browser.click("#open-go");
        browser.awaitText("#open-report", "answers: 10 20");
        browser.click("#open-close");
        browser.click("#download");
        browser.click("[id='timetable.csv']");
        browser.until(() -> Files.exists(downloads.resolve("timetable.csv")));
        assertThat(downloads.resolve("timetable.csv")).content().contains("Train 1,Station 0,00:20:00,");
    }
}
