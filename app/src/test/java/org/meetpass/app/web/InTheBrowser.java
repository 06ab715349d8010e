package org.meetpass.app.web;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.meetpass.formats.internal.plan.PlanWriter;
import org.meetpass.formats.internal.plan.StarterPlan;

/** The starter plan, served afresh for each test and open in a real browser. Its goods train is on line 4 of the trains. */
abstract class InTheBrowser {
    @TempDir
    static Path downloads;

    static Browser browser;

    @TempDir
    Path folder;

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
            browser = null;
        }
    }

    @BeforeEach
    void open() {
        plan = folder.resolve("plan");
        PlanWriter.write(plan, StarterPlan.sheets(), false);
        serve(plan);
    }

    @AfterEach
    void stop() {
        if (workbench != null) {
            workbench.close();
        }
    }

    void serve(Path path) {
        stop();
        start(path, 0);
        reload();
    }

    /** On the port that it had. */
    void restart() {
        start(plan, URI.create(browser.driver.getCurrentUrl()).getPort());
    }

    void reload() {
        browser.driver.get(workbench.address());
        browser.settle();
    }

    void go(String job, String part) {
        browser.click("#job-" + job);
        browser.click("#tab-" + part);
    }

    /** Saves, and gives a table as it is on disk. */
    String saved(String table) throws IOException {
        browser.click("#save");
        browser.awaitText("#message", "Saved");
        return Files.readString(plan.resolve(table + ".csv"));
    }

    private void start(Path path, int port) {
        workbench = Workbench.start(path, folder, null, port, System.err);
    }
}
