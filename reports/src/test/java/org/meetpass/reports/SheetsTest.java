package org.meetpass.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.junit.jupiter.api.Test;
import org.meetpass.internal.TimeScale;
import org.meetpass.internal.Words;
import org.meetpass.plan.Boarding;
import org.meetpass.plan.Closure;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;
import org.meetpass.testing.RandomRules;
import org.meetpass.testing.Scaled;
import org.meetpass.testing.Sketch;

/** What each sheet says, read from its page. */
class SheetsTest {
    private static final String HOSTILE = "<b>Tea & \"cake\"</b>";

    private static final Plan SEASON = Sketch.line("A - B - C")
            .at("A", station -> station.withLayover(Station.Layover.OVERNIGHT))
            .at("B", station -> station.withPosition("6m 17ch"))
            .track("A", "Bay")
            .track("A", "Main")
            .track("B", "1")
            .track("B", "2")
            .settings(settings -> settings.withStep(30).withDutyGap(600))
            .train("Down", "AC", 540, 10)
            .with(train -> train.withSet("Red")
                    .withEngine("Tank")
                    .withDuty("7")
                    .withNote(HOSTILE)
                    .withTrainClass("Steam"))
            .stop("A", stop -> stop.withTrack("Bay"))
            .stop(
                    "B",
                    stop -> stop.withRun(630)
                            .withDwell(60)
                            .withBoarding(Boarding.REQUEST)
                            .withNote("Staff: take water")
                            .withTrack("1"))
            .train("Up", "CA", 600, 10)
            .with(train -> train.withSet("Red").withEngine("Tank").withDuty("7"))
            .stop("A", stop -> stop.withTrack("Main"))
            .train("Goods", "CA", 540, 10)
            .with(train -> train.withDays("SO").withPublic(false))
            .stop("A", stop -> stop.withTrack("yard"))
            .tables(tables -> tables.withClosures(List.of(Closure.ofLine("B", "C", 43_200, 46_800))))
            .plan();

    private static final Timetable SATURDAY = Sketch.dispatch(SEASON);
    private static final Timetable MONDAY = Sketch.dispatch(SEASON.forDay("Mon"));

    @Test
    void theGridHasAllDaysWithClassTracksAndFootnotes() {
        List<Printed> grids = Printed.of("grid", MONDAY, SATURDAY);
        assertThat(grids.get(0).lines())
                .containsExactly(
                        ",,Down",
                        ",class,Steam",
                        ",days,Daily",
                        ",set,Red",
                        ",engine,Tank",
                        ",notes,A",
                        "A,dep,09:00",
                        ",track,Bay",
                        "B,arr,09:10½",
                        ",dep,09:11½×B",
                        ",track,1",
                        "C,arr,09:21½",
                        ",forms,Up");
        assertThat(grids.get(0).notes())
                .containsExactly("Daily: Closed 12:00-13:00: the line from B to C.", "A: " + HOSTILE, "B: take water");
        assertThat(grids.get(1).lines()).contains(",,Goods,Up", ",days,Sat,Daily");
    }

    @Test
    void theLeafletRoundsInThePassengersFavourAndKeepsTheRestToTheStaff() {
        List<Printed> leaflet = Printed.of("public", MONDAY, SATURDAY);
        assertThat(leaflet.get(0).lines()).endsWith("A,dep,09:00", "B,dep,09:11x", "C,arr,09:22");
        assertThat(leaflet.get(0).notes())
                .hasSize(2)
                .anyMatch(note -> note.startsWith("x: Stops on request"))
                .contains("A: " + HOSTILE);
        assertThat(leaflet.get(1).lines()).containsExactly("Train,,Up", "Days,,Daily", "C,dep,10:00", "A,arr,10:20");
    }

    @Test
    void aDutyHasItsCardsInOrderWithTheBreaks() {
        List<Printed> duty = Printed.of("duties", MONDAY);
        assertThat(duty).extracting(Printed::heading).containsExactly("Duty 7", "Train Down", "Train Up");
        assertThat(duty.get(1).remark())
                .startsWith("Not Saturdays.")
                .contains("Steam. Set Red. Engine Tank. Duty 7. Forms Up.");
        assertThat(duty.get(1).lines()).contains("B,6m 17ch,09:10½,09:11½,1,request stop; take water");
        assertThat(duty.get(1).notes()).containsExactly(HOSTILE, "Break of 38 min 30 s at C.");
    }

    @Test
    void aCardThatIsTheSameOnAllDaysIsPrintedOnce() {
        assertThat(Printed.of("drivers", MONDAY, SATURDAY))
                .extracting(card -> card.heading() + ", " + card.remark().split("\\.", -1)[0])
                .containsExactly(
                        "Train Down, Not Saturdays",
                        "Train Up, Daily",
                        "Train Down, Saturdays",
                        "Train Goods, Saturdays");
    }

    @Test
    void aStationsSheetStandsAlone() {
        Printed sheet = Printed.of("stations", SATURDAY).get(1);
        assertThat(sheet.column("Train")).containsExactly("Goods", "Down", "Up");
        assertThat(sheet.column("From")).containsExactly("C", "A", "C");
        assertThat(sheet.notes()).containsExactly("Closed 12:00-13:00: the line from B to C.", "A: " + HOSTILE);
    }

    @Test
    void setsAndEnginesHaveTheirDaysAndTheirPlaces() {
        assertThat(Printed.of("vehicles", MONDAY))
                .extracting(Printed::heading)
                .containsExactly("Set Red", "Engine Tank");
        List<Printed> yard = Printed.of("start", MONDAY);
        assertThat(yard.get(0).lines()).contains("A,Bay,Set Red,Steam,Down,09:00");
        assertThat(yard.get(1).lines()).contains("A,Main,Set Red,Up,10:20");
    }

    @Test
    void thePaperAndThePageBreaksAreChosen() {
        assertThat(Sheets.of(List.of(MONDAY)).html()).contains("size: a4").doesNotContain("print { .sheet + .sheet");
        assertThat(Sheets.of(List.of(MONDAY))
                        .withPaper(Sheets.PaperSize.LETTER)
                        .withApart(true)
                        .html())
                .contains("size: letter", "print { .sheet + .sheet");
    }

    @Test
    void cardsStationsAndLeafletsHaveTheTimetablesTimesOnAnyRailway() {
        for (int seed = 0; seed < 150; seed++) {
            Timetable timetable = Sketch.dispatch(Scaled.by(50, RandomRules.solvable(seed, 6, 5)));
            TimeScale scale = TimeScale.onStep(timetable.plan().settings().step());
            Set<String> leaving = new HashSet<>();
            Set<String> toThePublic = new HashSet<>();
            for (Journey journey : timetable.plan().journeys()) {
                for (int call = 0; call < journey.lastCall(); call++) {
                    String where = journey + " " + timetable.plan().stations().get(journey.station(call)) + " ";
                    leaving.add(where + scale.moment(timetable.departure(journey, call)));
                    if (journey.train().isPublic() && journey.stopsAt(call)) {
                        toThePublic.add(where + Words.clock(timetable.departure(journey, call), false));
                    }
                }
            }
            assertThat(departures(
                            Printed.of("drivers", timetable),
                            (train, station) -> train.substring("Train ".length()) + " " + station))
                    .as("seed %d", seed)
                    .isEqualTo(leaving);
            assertThat(departures(Printed.of("stations", timetable), (station, train) -> train + " " + station))
                    .as("seed %d", seed)
                    .isEqualTo(leaving);
            assertThat(advertised(Printed.of("public", timetable)))
                    .as("seed %d", seed)
                    .isEqualTo(toThePublic);
        }
    }

    private static Set<String> departures(List<Printed> sheets, BinaryOperator<String> where) {
        Set<String> all = new HashSet<>();
        for (Printed sheet : sheets) {
            for (int row = 1; row < sheet.rows().size(); row++) {
                String time = sheet.column("Dep").get(row - 1);
                if (!time.isEmpty()) {
                    all.add(where.apply(sheet.heading(), sheet.rows().get(row).get(0)) + " " + time);
                }
            }
        }
        return all;
    }

    private static Set<String> advertised(List<Printed> leaflet) {
        Set<String> all = new HashSet<>();
        for (Printed table : leaflet) {
            String station = "";
            for (List<String> row : table.rows()) {
                station = row.get(0).isEmpty() ? station : row.get(0);
                for (int column = 2; column < row.size(); column++) {
                    if (row.get(1).equals("dep") && row.get(column).contains(":")) {
                        all.add(table.rows().get(0).get(column) + " " + station + " " + row.get(column));
                    }
                }
            }
        }
        return all;
    }
}
