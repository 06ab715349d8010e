package org.meetpass.formats.internal.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.published.ImportOptions;
import org.meetpass.plan.Boarding;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Train;

/** Whatever the layout and the wording, a table comes back exactly or is refused. */
class ExactOrRefusedTest {
    private static final int SEEDS = Integer.getInteger("seeds", 120);

    private static List<String> withoutNames(Imported imported) {
        return imported.plan().journeys().stream()
                .map(journey -> imported.trains()
                        .get(journey.index())
                        .substring(journey.name().length()))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4})
    void aTimetableComesBackExactlyOrIsRefused(int layout) {
        int read = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomTables tables = new RandomTables(seed);
            String text = tables.timetable(layout);
            try {
                assertThat(withoutNames(Imported.of(text)))
                        .as("seed %d:%n%s", seed, text)
                        .isEqualTo(tables.expected());
                read++;
            } catch (InputException e) {
                assertThat(e.getMessage()).as("seed %d:%n%s", seed, text).containsAnyOf("--columns", "--read-as");
            }
        }
        assertThat(read).isGreaterThan(SEEDS / 2);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void aTableThatIsNoTimetableIsRefusedWithItsFirstRows(int kind) {
        for (int seed = 0; seed < SEEDS; seed++) {
            String text = new RandomTables(seed).somethingElse(kind);
            assertThatThrownBy(() -> Imported.of(text), "seed %d:%n%s", seed, text)
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("column A: ");
        }
    }

    @Test
    void anyListOfCallsIsReadOnceItsColumnsAreNamed() {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomTables tables = new RandomTables(seed);
            List<String> list = tables.unexplained();
            String roles = seed % 2 == 0 ? list.get(1) : "departure=X4,arrival=C,station=x2,train=A";
            assertThat(withoutNames(Imported.of(
                            list.get(0), new ImportOptions(null, null, null, null, null, false, null, null, roles))))
                    .as("seed %d", seed)
                    .isEqualTo(tables.expected());
        }
    }

    @Test
    void timesThatAreNotReadAreNamedAndNothingIsPromised() {
        Imported imported = Imported.of(
                "Station,1,3\nAsh,9:00,11:00\nBirch,9:05,11:05\nCedar,9:12,11:12\nDale,9:20,11:20\nConnections,9:30,11:30\n");
        assertThat(imported.report())
                .contains("times that were not read", "'9:30' in B6")
                .doesNotContain("gives back");
    }

    @Test
    void signsTracksAndDaysReachThePlan() {
        Plan plan = Imported.of(
                        "Gare,,11,13\nJours,,Sa,Di\nAsh (D),,9:00,11:00\nBirch,,x 9:05,11X05\n,voie,2,1\nCedar (A),,9:12,11:12\n",
                        new ImportOptions(null, null, null, "all", null))
                .plan();
        assertThat(plan.trains()).extracting(Train::days).containsExactly("Sat", "Sun");
        assertThat(plan.journey("11").boarding(1)).isEqualTo(Boarding.REQUEST);
        assertThat(plan.forDay("Sun").journey("13").stopsTrack(1)).isEqualTo("1");
        assertThatThrownBy(() -> Imported.of("Train,11,13\n,Sa,Di\nAsh,9:00,11:00\nBirch,9:10,11:10\n"))
                .hasMessageContaining("--read-as french");
    }

    @Test
    void soIsSaturdaysOnlyUnlessTheTableIsGerman() {
        String table = "%s,11,13\n,,%s\nAsh,9:00,11:00\nBirch,9:10,11:10\n";
        ImportOptions all = new ImportOptions(null, null, null, "all", null);
        assertThat(Imported.of(table.formatted("Train", "so"), all).plan().trains())
                .extracting(Train::days)
                .contains("Sat");
        assertThat(Imported.of(table.formatted("Zug", "so"), all).plan().trains())
                .extracting(Train::days)
                .contains("Sun");
        assertThatThrownBy(() -> Imported.of(table.formatted("Train", "So"))).hasMessageContaining("--read-as german");
    }

    @Test
    void daysAreInferredApartSoThatTheirTrainsNeverMeet() {
        Imported week = Imported.of(
                "train,station,departure,days\nOut,Ash,9:00,Sat\nOut,Birch,9:20,Sat\nIn,Birch,9:05,Sun\nIn,Ash,9:25,Sun\nLate,Ash,18:00,Sa-Su\nLate,Birch,18:20,Sa-Su\n",
                new ImportOptions(null, null, null, "all", null));
        assertThat(week.track()).isEqualTo("Ash-Birch");
        assertThat(week.plan().trains())
                .extracting(train -> train.name() + " " + train.days())
                .containsExactly("Out Sat", "Late Sat;Sun", "In Sun");
    }
}
