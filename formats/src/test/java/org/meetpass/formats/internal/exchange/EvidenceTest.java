package org.meetpass.formats.internal.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meetpass.formats.internal.inference.Inference;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.plan.PlanReader;
import org.meetpass.formats.internal.published.ImportReport;
import org.meetpass.formats.internal.published.Place;
import org.meetpass.formats.internal.published.Published;
import org.meetpass.formats.internal.published.Trip;
import org.meetpass.formats.internal.published.Visit;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Settings;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;
import org.meetpass.plan.Train;
import org.meetpass.testing.RandomPlans;
import org.meetpass.testing.Sketch;

/** What track a timetable does and does not prove. */
class EvidenceTest {
    private static final String DOWN = "Down A 8:00 B 8:10/8:12 C 8:20";

    /** Trains that run through all of A to F in so many minutes a section, every hour; the up train starts this much later. */
    private static String[] hourly(int hours, int run, int... ups) {
        List<String> trains = new ArrayList<>();
        for (int hour = 0; hour < hours; hour++) {
            trains.add(through("D" + hour, "ABCDEF", 480 + 60 * hour, run));
            for (int up : ups) {
                trains.add(through("U" + hour + "_" + up, "FEDCBA", 480 + 60 * hour + up, run));
            }
        }
        return trains.toArray(String[]::new);
    }

    private static String through(String name, String stations, int minute, int run) {
        return name
                + IntStream.range(0, stations.length())
                        .mapToObj(i -> " " + stations.charAt(i) + " " + Words.clock(60L * (minute + i * run)))
                        .collect(Collectors.joining());
    }

    @Test
    void aLoopNamesTheTrainsThatMeetThere() {
        Imported imported = Imported.calls(DOWN, "Up C 8:01 B 8:11/8:12 A 8:22");
        assertThat(imported.track()).isEqualTo("A-B2-C");
        assertThat(imported.report()).contains("B, 2 tracks: Down and Up at 08:11", "every published departure");
        assertThat(imported.document().sheets().get("stations").rows().get(2))
                .contains("2 tracks: Down and Up at 08:11");
    }

    @Test
    void aLoneShortOverlapIsAClash() {
        Imported imported = Imported.calls(DOWN, "Up C 7:58 B 8:07/8:09 A 8:19");
        assertThat(imported.track()).isEqualTo("A-B2-C");
        assertThat(imported.report())
                .contains("Not safe as published", "08:09, A - B: Up enters", "Down")
                .doesNotContain("double", "every published");
    }

    @Test
    void aFollowerAMinuteEarlyAtAHaltIsAClashToo() {
        Imported imported = Imported.calls(DOWN, "Next A 8:02 B 8:11/8:13 C 8:22");
        assertThat(imported.track()).isEqualTo("A-B1-C");
        assertThat(imported.report()).contains("1 clash");
    }

    @Test
    void aLongOverlapIsDoubleTrackWithTwoTracksInItsStations() {
        Imported imported = Imported.calls(DOWN, "Up C 7:54 B 8:04/8:05 A 8:15");
        assertThat(imported.track()).isEqualTo("A=B2-C");
        assertThat(imported.report()).contains("A - B: Down and Up cross on the line at 08:05");
    }

    @Test
    void doubleTrackComesInRunsButALoopBetweenStationsDoesNotSpread() {
        assertThat(Imported.calls(hourly(2, 6, -12, 12)).track()).isEqualTo("A-B2=C2=D2=E2-F");
        Imported always = Imported.calls(hourly(8, 6, -12, 12));
        assertThat(always.track()).isEqualTo("A-B2=C2-D2=E2-F");
        assertThat(always.report()).contains("perhaps just a loop");
    }

    @Test
    void aTrainListedTwiceOrAPortionOfItIsOne() {
        Imported imported = Imported.calls(DOWN, DOWN.replace("Down", "Copy"), "Portion B 8:12 C 8:20");
        assertThat(imported.trains()).containsExactly("Down A 08:00 B 08:10/08:12 C 08:20");
        assertThat(imported.track()).isEqualTo("A-B1-C");
        assertThat(imported.report()).contains("Copy has the times of Down", "Portion");
    }

    @ParameterizedTest
    @CsvSource({
        "A 11:00 B 17:10/11:12 C 11:20, 17:10",
        "A 11:00 B 11:10/1:12 C 11:20, 01:12",
        "A 11:00 B 11:10/11:12 C 10:20, 10:20",
        "A 11:00 B 11:10/11:12 C 12:20, 12:20",
        "A 17:00 B 11:10/11:12 C 11:20, 17:00",
        "A 11:00 B 11:10/11:12 C 41:20, 41:20"
    })
    void oneMistypedTimeIsNamedAndEstimated(String times, String stray) {
        Imported imported = Imported.calls(
                DOWN, "Late A 14:00 B 14:10/14:12 C 14:20", "Last A 15:00 B 15:10/15:12 C 15:20", "Slip " + times);
        assertThat(imported.trains().get(1)).startsWith("Slip A 11:00 B 11:1").endsWith("C 11:20");
        assertThat(imported.report()).containsPattern("(?s)stray times.*Slip at . " + stray);
    }

    @Test
    void trainsAfterMidnightMeetThoseOfTheEvening() {
        Imported imported = Imported.calls(DOWN, "Owl C 0:01 B 0:14/0:15 A 0:35", "Late A 23:50 B 0:10/0:16 C 0:30");
        assertThat(imported.track()).isEqualTo("A-B2-C");
        assertThat(imported.trains()).hasSize(3).contains("Owl C 24:01 B 24:14/24:15 A 24:35");
    }

    @Test
    void aNewTrainOnAnImportedLineIsOneRow() {
        Plan plan = Imported.calls(DOWN, "Slow A 9:00 B 9:15/9:16 C 9:24", "Next A 10:00 B 10:10/10:12 C 10:20")
                .plan();
        Plan more = Plan.builder(
                        plan.stations(), List.of(Train.of("New", "C", "A", 3600), Train.of("Newer", "A", "C", 7200)))
                .withTimings(plan.timings())
                .build();
        assertThat(Sketch.show(Sketch.dispatch(more)))
                .containsExactly("New C 60, B 68, A 78", "Newer A 120, B 130/131, C 139");
    }

    @Test
    void theReportOfALargeMuddleIsAboutAScreen() {
        Random random = new Random(1);
        String[] trains = IntStream.range(0, 300)
                .mapToObj(i -> through(
                        "T" + i,
                        "ABCDEFGHIJKL".substring(random.nextInt(5)),
                        780 + random.nextInt(600),
                        2 + random.nextInt(5)))
                .toArray(String[]::new);
        String report = Imported.calls(trains).report();
        assertThat(report).contains("more; check lists them all").hasSizeLessThan(3500);
        assertThat(report.lines()).hasSizeLessThan(45);
    }

    /** Publishes a safe timetable with most arrivals and passing times left out. */
    @Test
    void aSafeTimetableOnKnownLinesGivesItsDeparturesBack() {
        int clashing = 0;
        for (int seed = 0; seed < 500; seed++) {
            Plan base = seed % 2 == 0 ? RandomPlans.crowded(seed, 7, 10) : RandomPlans.either(seed, 7, 10);
            Timetable safe = Sketch.dispatch(Plan.of(
                    base.stations(),
                    base.trains(),
                    base.stops(),
                    base.settings().withHeadway(2).withClearance(1)));
            if (!Imported.isBelievable(safe)) {
                continue;
            }
            Random random = new Random(seed);
            List<Trip> trips = safe.plan().journeys().stream()
                    .map(journey -> publish(safe, journey, random))
                    .toList();
            List<Place> rows = IntStream.range(0, base.stations().size())
                    .mapToObj(row -> {
                        Station station = base.stations().get(row);
                        return new Place(
                                base.stationOf(row),
                                station.name(),
                                base.lines().stream()
                                        .filter(line -> line.last() >= row)
                                        .findFirst()
                                        .orElseThrow()
                                        .name(),
                                null,
                                0,
                                station.lineTracks(),
                                Map.of(),
                                List.of());
                    })
                    .toList();
            ImportReport said = new ImportReport();
            Timetable back = Sketch.dispatch(PlanReader.read(
                    Inference.plan(
                            new Published("", rows, trips, Map.of(), List.of(), Published.Cycle.NONE, Settings.Unit.KM),
                            "test",
                            said),
                    new Notes()));
            boolean same = trips.stream()
                    .allMatch(trip -> trip.visits().stream().allMatch(visit -> {
                        Journey journey = back.plan().journey(trip.name());
                        return !visit.isTimed()
                                || back.departure(journey, journey.callAt(visit.station())) == visit.last();
                    }));
            // These trains run at wildly different speeds, which no estimate believes. What is then left is named.
            assertThat(same || said.toString().contains("clashes:"))
                    .as("seed %d: %s", seed, said)
                    .isTrue();
            clashing += same ? 0 : 1;
        }
        assertThat(clashing).isLessThan(50);
    }

    private static Trip publish(Timetable timetable, Journey journey, Random random) {
        List<Visit> visits = new ArrayList<>();
        for (int call = 0; call <= journey.lastCall(); call++) {
            int shown = call == 0 || call == journey.lastCall() ? 2 : random.nextInt(3);
            visits.add(new Visit(
                    journey.station(call),
                    shown > 1 ? 60 * timetable.arrival(journey, call) : Visit.UNKNOWN,
                    shown > 0 ? 60 * timetable.departure(journey, call) : Visit.UNKNOWN,
                    shown > 0));
        }
        return new Trip(journey.name(), "", "", "", visits);
    }
}
