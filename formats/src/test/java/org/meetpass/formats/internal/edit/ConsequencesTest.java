package org.meetpass.formats.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.plan.PlanReader;
import org.meetpass.formats.internal.plan.PlanSheets;
import org.meetpass.formats.internal.plan.PlanTables;
import org.meetpass.formats.internal.plan.StarterPlan;
import org.meetpass.formats.internal.table.Csv;
import org.meetpass.formats.internal.table.Schema;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.plan.Plan;
import org.meetpass.testing.RandomPlans;
import org.meetpass.testing.Sketch;

class ConsequencesTest {
    /** Plans with running times in their stops, as imports have them, and booked. */
    private static Map<String, Sheet> booked(int seed) {
        Plan plan = RandomPlans.unlimited(seed, 6, 5);
        return PlanSheets.of(plan.withBooking(Sketch.dispatch(plan)));
    }

    private static Map<String, Sheet> edited(Map<String, Sheet> sheets, Schema schema, Consumer<Draft> edit) {
        Draft draft = new Draft(sheets);
        edit.accept(draft);
        return Consequences.of(
                        draft.sheets(),
                        schema,
                        sheets.get(schema.name()),
                        draft.sheets().get(schema.name()))
                .sheets();
    }

    private static List<Long> runningTimes(Map<String, Sheet> sheets) {
        Plan plan = PlanReader.read(sheets, new Notes());
        assertThat(plan.warnings()).noneMatch(warning -> warning.table().equals("booked"));
        return plan.journeys().stream()
                .map(journey -> IntStream.rangeClosed(1, journey.lastCall())
                        .mapToLong(journey::run)
                        .sum())
                .toList();
    }

    @Test
    void aStationComesAndGoesWithoutChangingARunningTime() {
        for (int seed = 0; seed < 100; seed++) {
            Map<String, Sheet> before = booked(seed);
            Draft blank = new Draft(before);
            Draft.Cursor row = blank.copy(
                    PlanTables.STATIONS, blank.rows(PlanTables.STATIONS).get(0), true);
            PlanTables.STATIONS.columns().forEach(column -> row.set(column, ""));
            Map<String, Sheet> longer = edited(
                    blank.sheets(),
                    PlanTables.STATIONS,
                    draft -> draft.rows(PlanTables.STATIONS).get(1).set("name", "New"));
            assertThat(runningTimes(longer)).as("seed %d", seed).isEqualTo(runningTimes(before));
            assertThat(runningTimes(edited(
                            longer,
                            PlanTables.STATIONS,
                            draft -> draft.rows(PlanTables.STATIONS).remove(1))))
                    .as("seed %d", seed)
                    .isEqualTo(runningTimes(before));
        }
    }

    @Test
    void anyTrainCanBeDeletedOrReversed() {
        for (int seed = 0; seed < 100; seed++) {
            Map<String, Sheet> before = booked(seed);
            List<Long> times = runningTimes(before);
            assertThat(runningTimes(edited(
                            before,
                            PlanTables.TRAINS,
                            draft -> draft.rows(PlanTables.TRAINS).remove(0))))
                    .as("seed %d", seed)
                    .isEqualTo(times.subList(1, times.size()));
            Plan plan = PlanReader.read(before, new Notes());
            Draft draft = new Draft(before);
            new TrainEdits(draft, plan).reverse(plan.trains().get(0));
            assertThat(runningTimes(draft.sheets()).get(1)).as("seed %d", seed).isEqualTo(times.get(0));
        }
    }

    @Test
    void oneRunsOwnTimeOutlastsItsStationAndAFaultStopsNoDeletion() {
        Map<String, Sheet> sheets = new HashMap<>(StarterPlan.sheets());
        sheets.put("stops", Csv.read("train,station,run\nOut/2,Orchard Halt,9\n", "stops", PlanTables.STOPS));
        Consumer<Draft> delete = draft -> draft.rows(PlanTables.STATIONS).remove(1);
        assertThat(runningTimes(edited(sheets, PlanTables.STATIONS, delete))).isEqualTo(runningTimes(sheets));
        sheets.put("settings", Csv.read("setting,value\nheadway,x\n", "settings", PlanTables.SETTINGS));
        assertThat(new Draft(edited(sheets, PlanTables.STATIONS, delete)).rows(PlanTables.STOPS))
                .isEmpty();
    }

    @Test
    void theTimingsOfADeletedStationAreJoined() {
        Map<String, Sheet> sheets = new HashMap<>(StarterPlan.sheets());
        sheets.put(
                "timings",
                Csv.read(
                        "from,to,run\nJunction,Orchard Halt,7\nMarket Cross,Orchard Halt,8\n",
                        "timings",
                        PlanTables.TIMINGS));
        assertThat(runningTimes(edited(
                        sheets,
                        PlanTables.STATIONS,
                        draft -> draft.rows(PlanTables.STATIONS).remove(1))))
                .isEqualTo(runningTimes(sheets));
    }

    @ParameterizedTest
    @CsvSource({"8:00, 10:10", "8:0x, 10:00"})
    void aNewDepartureMovesTheLastRunThoughThePlanHasAFault(String old, String until) {
        Map<String, Sheet> sheets = Map.of(
                "trains",
                Csv.read(
                        "name,from,to,departure,every,until\nOut,Ash,Nowhere," + old + ",60,10:00\n",
                        "trains",
                        PlanTables.TRAINS));
        Map<String, Sheet> after = edited(
                sheets,
                PlanTables.TRAINS,
                draft -> draft.rows(PlanTables.TRAINS).get(0).set("departure", "8:10"));
        assertThat(new Draft(after).rows(PlanTables.TRAINS).get(0).get("until")).isEqualTo(until);
    }

    @Test
    void aTrainKeepsItsEnginesTurnaroundWhenTheTrainBeforeItIsDeleted() {
        Map<String, Sheet> sheets = Map.of(
                "trains",
                Csv.read("name,after,engine,turnaround\nOut,,,\nBack,Out,Tank,5\n", "trains", PlanTables.TRAINS));
        Draft.Cursor back = new Draft(edited(
                        sheets,
                        PlanTables.TRAINS,
                        draft -> draft.rows(PlanTables.TRAINS).remove(0)))
                .rows(PlanTables.TRAINS)
                .get(0);
        assertThat(List.of(back.get("after"), back.get("turnaround"))).containsExactly("", "5");
    }
}
