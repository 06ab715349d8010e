package org.meetpass.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.meetpass.formats.internal.io.Xml;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import org.meetpass.plan.Train;
import org.meetpass.testing.RandomPlans;
import org.meetpass.testing.Sketch;
import org.w3c.dom.Element;

class NetworkReportsTest {
    private static final Timetable BRANCH = Sketch.dispatch(Sketch.line("A - B2 - C")
            .branch("B - Q")
            .train("Mail", "AQ", 0, 10)
            .train("Main", "CB", 30, 10)
            .plan());

    /** Each train that is drawn, with the number of its lines. */
    private static List<String> trains(Graph graph) throws IOException {
        ByteArrayOutputStream svg = new ByteArrayOutputStream();
        graph.write(Graph.Format.SVG, svg, warning -> {});
        List<Element> groups = Xml.children(Xml.parse(svg.toString(UTF_8), "svg"), "g");
        return groups.stream()
                .filter(group -> group.getAttribute("class").equals("train"))
                .map(train -> train.getAttribute("data-train") + " "
                        + Xml.children(train, "polyline").size())
                .toList();
    }

    @Test
    void aThroughTrainIsDrawnOnBothLinesAndLinkedAtTheJunction() throws IOException {
        assertThat(trains(Graph.of(BRANCH))).containsExactly("Mail 3", "Main 1");
    }

    @Test
    void oneWayShowsItUnbrokenAndLeavesOutTheRest() throws IOException {
        assertThat(trains(Graph.of(BRANCH).withWay("Q", "A", List.of()))).containsExactly("Mail 1");
        assertThatThrownBy(() -> Graph.of(BRANCH).withWay("A", "Quay", List.of()))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("there is no station 'Quay'");
    }

    @Test
    void eachLineHasItsGridsWhichSayWhereAThroughTrainComesFromAndGoes() {
        assertThat(Reports.timetable(BRANCH).replaceAll(" +", " "))
                .contains(
                        "Down: A to C\n Mail\n A dep 00:00\n B arr 00:10\n to Q\n",
                        "to Q, down: B to Q\n Mail\n from A\n B dep (00:10)\n Q arr 00:20\n");
        assertThat(Reports.sheets(BRANCH)).containsOnlyOnce("<h2>B</h2>");
    }

    @Test
    void everyTrainOfARandomNetworkIsInItsGridsAndOnItsOwnWay() throws IOException {
        for (int seed = 0; seed < 100; seed++) {
            Plan plan = RandomPlans.network(seed, 9, 8);
            Timetable timetable = Sketch.dispatch(plan);
            Train first = plan.trains().get(0);
            assertThat(Reports.timetable(timetable))
                    .contains(plan.trains().stream().map(Train::name).toList());
            Reports.writeWorkbook(timetable, OutputStream.nullOutputStream());
            if (timetable.arrival(plan.journey("T0")) > timetable.departure(plan.journey("T0"), 0)) {
                assertThat(trains(Graph.of(timetable).withWay(first.from(), first.to(), first.via())))
                        .as("seed %d", seed)
                        .contains("T0 1");
            }
        }
    }
}
