package org.meetpass.reports.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.meetpass.formats.internal.contest.ContestTimetable;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.io.Xml;
import org.meetpass.internal.TimeScale;
import org.meetpass.plan.ContestCase;
import org.meetpass.plan.Delay;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import org.meetpass.reports.Reports;
import org.meetpass.reports.internal.drawing.Picture;
import org.meetpass.reports.internal.drawing.Shape.Point;
import org.meetpass.reports.internal.drawing.Svg;
import org.meetpass.testing.RandomPlans;
import org.meetpass.testing.Sketch;
import org.w3c.dom.Element;

class TrainGraphTest {
    private static final Plan OPPOSING = Sketch.line("A - B2 - C")
            .train("<Down> & \"Co\"", "AC", 1435, 10)
            .train("Вверх", "CA", 1440, 10)
            .plan();

    private static TrainGraph graph(Timetable timetable) {
        return new TrainGraph(timetable, TimeScale.SECONDS, GraphRows.of(timetable.plan()), new Notes());
    }

    private static List<Element> groups(Picture picture, String kind) {
        return Xml.children(Xml.parse(Svg.of(picture), "svg"), "g").stream()
                .filter(group -> group.getAttribute("class").equals(kind))
                .toList();
    }

    @Test
    void trainsAreLabelledAndWaitsAndMeetsMarked() {
        TrainGraph graph = graph(Sketch.dispatch(OPPOSING));
        Picture picture = graph.draw(graph.wholeDay());
        assertThat(groups(picture, "train"))
                .extracting(train -> Xml.children(train, "text").get(0).getTextContent())
                .containsExactly("<Down> & \"Co\"", "Вверх");
        assertThat(groups(picture, "wait"))
                .singleElement()
                .extracting(Element::getTextContent)
                .asString()
                .contains("24:05-24:10");
        assertThat(groups(picture, "meet")).hasSize(1);
        assertThat(groups(picture, "conflict")).isEmpty();
    }

    @Test
    void conflictsAreRedAndAWindowLeavesOutTheRest() {
        TrainGraph graph = graph(Timetable.wished(OPPOSING));
        assertThat(Xml.children(groups(graph.draw(graph.wholeDay()), "conflict").get(0), "polyline"))
                .extracting(line -> line.getAttribute("stroke"))
                .containsExactly("#e0001b", "#e0001b");
        assertThat(groups(graph.draw(Window.parse("23:50-23:58")), "train")).hasSize(1);
        assertThat(Window.parse("23:00-1:00")).isEqualTo(new Window(23 * 3600, 25 * 3600));
    }

    @Test
    void aFastContestTrainCatchesUpAndThenFollows() {
        ContestTimetable contest = new ContestTimetable(
                ContestCase.builder(1, 60).train(0, 1, 0, 3).train(0, 1, 5, 6).build(), "case");
        assertThat(new Trajectories(
                                contest.timetable(),
                                contest,
                                GraphRows.of(contest.timetable().plan()))
                        .of(contest.timetable().plan().journey("Train 1")))
                .containsExactly(List.of(new Point(300, 0), new Point(600, 0.5), new Point(1200, 1)));
    }

    @Test
    void anAllowanceIsNotDrawnAsAWaitOutsideTheStation() {
        Timetable timetable = Sketch.dispatch(Sketch.line("A - B")
                .train("Ore", "AB", 0, 10)
                .with(train -> train.withBraking(60).withStarting(120))
                .plan());
        assertThat(new Trajectories(timetable, TimeScale.onStep(1), GraphRows.of(timetable.plan()))
                        .of(timetable.plan().journey("Ore")))
                .containsExactly(List.of(new Point(0, 0), new Point(780, 1)));
    }

    @Test
    void twoHundredTrainsAreAllLabelled() {
        Sketch sketch = Sketch.line("A - B2 - C2 - D1 - E2 - F2 - G");
        IntStream.range(0, 200).forEach(i -> sketch.train("No " + i, i % 2 == 0 ? "AG" : "GA", 7L * i, 3));
        TrainGraph graph = graph(Sketch.dispatch(sketch.plan()));
        assertThat(groups(graph.draw(graph.wholeDay()), "train"))
                .hasSize(200)
                .allMatch(train ->
                        Xml.children(train, "text").get(0).getTextContent().startsWith("No "));
    }

    @Test
    void everyRandomPlanIsDrawnWithinItsPictureAndNeverBackInTime() {
        for (int seed = 0; seed < 300; seed++) {
            Plan plan = RandomPlans.either(seed / 2, 7, 12);
            TrainGraph graph = graph(seed % 2 == 0 ? Sketch.dispatch(plan) : Timetable.wished(plan));
            TrainGraph.Drawn drawn = graph.draw(graph.wholeDay(), 800, 400, false);
            for (Journey journey : plan.journeys()) {
                List<Point> line = drawn.frame()
                        .project(graph.trajectories().of(journey).stream()
                                .flatMap(List::stream)
                                .toList());
                assertThat(line)
                        .as("seed %d", seed)
                        .isSortedAccordingTo(Comparator.comparingLong(point -> Math.round(point.x() * 1000)))
                        .allMatch(point -> point.x() >= 0
                                && point.x() <= 800
                                && point.y() >= 0
                                && point.y() <= drawn.picture().height());
            }
        }
    }

    @Test
    void aPdfIsPagedByHoursWithItsTextAsText() throws IOException {
        TrainGraph graph = graph(Sketch.dispatch(OPPOSING));
        try (PDDocument pdf = Loader.loadPDF(GraphFile.PDF
                .of(graph, Window.parse("22:00-1:00"), 1, new Notes())
                .bytes())) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(3);
            assertThat(new PDFTextStripper().getText(pdf)).contains("A - C", "24:00 to 25:00");
        }
    }

    @Test
    void aPngShowsTheTrains() throws IOException {
        TrainGraph graph = graph(Sketch.dispatch(OPPOSING));
        var image = ImageIO.read(new ByteArrayInputStream(
                GraphFile.PNG.of(graph, graph.wholeDay(), 0, new Notes()).bytes()));
        assertThat(IntStream.of(image.getRGB(0, image.getHeight() / 4, image.getWidth(), 1, null, 0, image.getWidth())))
                .contains(0xff0067a5);
    }

    @Test
    void aDriversSheetSaysWhereItMeetsWhom() {
        assertThat(Reports.sheets(Sketch.dispatch(OPPOSING)))
                .contains(
                        "<td>24:05</td><td>24:10</td><td>2</td><td><b>meets Вверх</b>; take the loop; waits for Вверх</td>",
                        "<h2>B</h2>",
                        "Down: A to C")
                .doesNotContain("<Down>", "NOT SAFE");
        assertThat(Reports.sheets(Timetable.wished(OPPOSING))).contains("NOT SAFE: this timetable has 1 conflict.");
    }

    @Test
    void spareRecoveryTimeIsNotDrawnAsAStandOutsideTheStation() {
        Plan plan = Sketch.line("A - B")
                .settings(settings -> settings.withRecovery(10))
                .train("Down", "AB", 0, 10)
                .train("Up", "BA", 30, 10)
                .plan();
        Timetable day = Sketch.dispatch(plan.withDelays(List.of(Delay.atOrigin("Up", 60))));
        assertThat(new Trajectories(day, TimeScale.SECONDS, GraphRows.of(day.plan()))
                        .onSection(day.plan().journey("Down"), 0))
                .hasSize(2);
    }
}
