package org.meetpass.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meetpass.formats.PlanFiles;
import org.meetpass.plan.Plan;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** How soon the page answers in Chromium, with 60 stations, 300 trains and 6,000 rows of stops. */
final class PageSuite {
    private static final int ROUNDS = 11;
    /** Each is timed from its key to the end of the frame that shows it. A frame in which nothing happens is the baseline. */
    private static final String SCRIPT = """
            const [kind, round, done] = arguments;
            const graph = document.getElementById('graph');
            const press = (target, key) => target.dispatchEvent(new KeyboardEvent('keydown', {key, bubbles: true, cancelable: true}));
            const finish = () => requestAnimationFrame(() => setTimeout(() => done(performance.now() - start)));
            if (kind.startsWith('edit')) {
              const sheet = document.querySelector('.tabulator-tableholder');
              ['Home', 'Tab', 'Tab'].reduce((before, key) => before.then(() => new Promise(next => setTimeout(next, 30, press(sheet, key)))), Promise.resolve())
                .then(() => new Promise(next => setTimeout(next, 400))).then(() => {
                  press(sheet, 'F2');
                  const box = document.getElementById('cell-editor');
                  box.value = (200 + round + kind.length) + 's';
                  start = performance.now();
                  press(box, 'Enter');
                  if (kind === 'edit: the cell') {
                    finish();
                  } else {
                    new MutationObserver((_, watcher) => { watcher.disconnect(); finish(); }).observe(document.getElementById('plot'), {childList: true});
                  }
                });
            } else {
              var start = performance.now();
              press(graph, {pan: round % 2 ? 'ArrowLeft' : 'ArrowRight', zoom: round % 2 ? '-' : '+'}[kind] ?? 'x');
              finish();
            }""";

    private PageSuite() {}

    static void run(Bench bench) throws IOException {
        Optional<File> chromedriver = Stream.of(
                        String.valueOf(System.getenv("PATH")).split(File.pathSeparator, -1))
                .map(folder -> new File(folder, "chromedriver"))
                .filter(File::canExecute)
                .findFirst();
        if (chromedriver.isEmpty()) {
            Bench.print("skipped: chromedriver is not on the PATH");
            return;
        }
        Process server = new ProcessBuilder(Bench.MEETPASS, "serve", plan(bench).toString(), "--port", "0").start();
        ChromeOptions options = new ChromeOptions()
                .addArguments(
                        "--headless",
                        "--window-size=1366,768",
                        "--disable-gpu",
                        "--disable-background-networking",
                        "--disable-dev-shm-usage");
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        ChromeDriver browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver.get())
                        .build(),
                options);
        try (BufferedReader said = server.errorReader(UTF_8)) {
            browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(30));
            browser.get(String.valueOf(said.readLine()).replaceAll(".*(http\\S+).*", "$1"));
            browser.findElement(By.cssSelector(".tabulator-cell"));
            browser.findElement(By.id("tab-stops")).click();
            double baseline = 0;
            for (String kind : List.of("an idle frame", "edit: the cell", "edit: the whole graph", "pan", "zoom")) {
                double[] times = IntStream.range(0, ROUNDS)
                        .mapToDouble(round -> time(browser, kind, round))
                        .sorted()
                        .toArray();
                baseline = baseline == 0 ? times[ROUNDS / 2] : baseline;
                Bench.print(
                        "%-24s median %4.0f ms (x%.1f), slowest %4.0f ms",
                        kind, times[ROUNDS / 2], times[ROUNDS / 2] / baseline, times[ROUNDS - 1]);
            }
        } finally {
            browser.quit();
            server.destroy();
        }
    }

    private static double time(ChromeDriver browser, String kind, int round) {
        browser.executeAsyncScript("setTimeout(arguments[0], 250)");
        browser.findElement(By.cssSelector("body[aria-busy=false] #graph:not(.stale)"));
        browser.executeAsyncScript("setTimeout(arguments[0], 250)");
        return Double.parseDouble(String.valueOf(browser.executeAsyncScript(SCRIPT, kind, round)));
    }

    /** The stops give running times for the first sections of every train. */
    private static Path plan(Bench bench) throws IOException {
        Path folder = new GeneratedPlan(60, 300, 24, 3).write(bench);
        Plan plan = PlanFiles.read(folder, warning -> {});
        Files.writeString(
                folder.resolve("stops.csv"),
                IntStream.range(1, 60)
                        .boxed()
                        .flatMap(call -> plan.journeys().stream()
                                .filter(journey -> call <= journey.lastCall())
                                .map(journey -> journey + "," + plan.stations().get(journey.station(call)) + ","
                                        + (int) (10_800
                                                / journey.train()
                                                        .speed()
                                                        .orElseThrow()
                                                        .doubleValue()) + "s\n"))
                        .limit(6000)
                        .collect(Collectors.joining("", "train,station,run\n", "")));
        return folder;
    }
}
