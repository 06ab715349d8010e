package org.meetpass.formats.internal.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.meetpass.formats.internal.plan.TimetableData;
import org.meetpass.formats.internal.published.ImportOptions;
import org.meetpass.formats.internal.table.Csv;
import org.meetpass.formats.internal.table.WorkbookWriter;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Timetable;
import org.meetpass.plan.Train;
import org.meetpass.testing.RandomPlans;
import org.meetpass.testing.Sketch;

class SpreadsheetTest {
    private static final List<String> FOUR_TRAINS = List.of(
            "101 Ash 11:40 Birch 11:50/11:52 Cedar 12:02",
            "102 Cedar 11:41 Birch 11:51/11:53 Ash 12:03",
            "103 Ash 12:45 Birch 12:55/12:57 Cedar 13:07",
            "104 Cedar 13:20 Birch 13:30/13:31 Ash 13:41");

    private static ImportOptions choice(String timetable, String reading) {
        return new ImportOptions(null, null, null, timetable, null, false, null, reading, null);
    }

    /** The same four trains each time. */
    static Stream<String> layouts() {
        return Stream.of("""
                Vale Railway: summer
                DOWN
                km,Train,,101,103
                0,Ash,dep,11:40,12:45
                5,Birch,arr,11:50,12:55
                ,,dep,11:52,12:57
                9.5,Cedar,arr,12:02,13:07

                UP
                km,Train,,102,104
                9.5,Cedar,dep,11:41,13:20
                5,Birch,arr,11:51,13:30
                ,,dep,11:53,13:31
                0,Ash,arr,12:03,13:41
                Dogs are welcome on all trains
                """, """
                101;103;;Bahnhof;;102;104
                11.40;12.45;ab;Ash;an;12.03;13.41
                11.50;12.55;an;Birch;ab;11.53;13.31
                11.52;12.57;ab;Birch;an;11.51;13.30
                12.02;13.07;an;Cedar;ab;11.41;13.20
                """, """
                102,104,,101,103
                am,pm,,am,pm
                1203,141,Ash,1140,1245
                1153,131,Birch arr,1150,1255
                1151,130,Birch dep,1152,1257
                1141,120,Cedar,1202,107
                """, """
                Down,,101,103,,Up,,102,104
                Ash,d,11 40,12 45,,Cedar,d,11 41,1 20
                Birch,a,11 50,12 55,,Birch,a,11 51,1 30
                ,d,11 52,12 57,,,d,11 53,1 31
                Cedar,a,12 2,1 7,,Ash,a,12 3,1 41
                """, """
                列車番号\t\t101\t103\t102\t104
                Ash\t発\t１１４０\t1245\t…\t…
                Birch\t着\t1150\t1255\t…\t…
                \t発\t1152\t1257\t…\t…
                Cedar\t着\t1202\t1307\t…\t…
                Cedar\t発\t…\t…\t1141\t1320
                Birch\t着\t…\t…\t1151\t1330
                \t発\t…\t…\t1153\t1331
                Ash\t着\t…\t…\t1203\t1341
                """, """
                Train,Ash,Birch arr,Birch dep,Cedar
                101,11:40 am,11:50 am,11:52 am,12:02 pm
                103,12:45 pm,12:55 pm,12:57 pm,1:07 pm

                Train,Cedar,Birch arr,Birch dep,Ash
                102,11:41 am,11:51 am,11:53 am,12:03 pm
                104,1:20 pm,1:30 pm,1:31 pm,1:41 pm
                """, """
                No.,Ash,Birch,Cedar
                101,11:40,11:50/11:52,12:02
                102,12:03,11:51/53,11:41
                103,12:45,12:55-12:57,13:07
                104,13:41,13:30 13:31,13:20
                """, """
                Working timetable
                Train No,Location,Arr,Dep
                101,Ash,,11:40
                ,Birch,11:50,11:52
                ,Cedar,12:02,
                102,CEDAR,,11:41
                102,Birch,11:51,11:53
                102,Ash,12:03,
                103,Ash,,12:45
                104,Ash,13:41,
                103,Birch,12:55,12:57
                104,Birch,13:30,13:31
                103,Cedar,13:07,
                104,Cedar,,13:20
                """);
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void everyLayoutGivesTheSameTrains(String table) {
        Imported imported = Imported.of(table);
        assertThat(imported.trains()).isEqualTo(FOUR_TRAINS);
        assertThat(imported.report()).contains("How it was read").doesNotContain("To check");
    }

    @Test
    void marksAndOddTimesAndDistancesAreRead() {
        Imported imported = Imported.of("""
                M,C,,Mail,Goods
                ,,Class,Express,Freight
                ,,Length,,240 m
                0,0,Ash,6:35½,11.50 pm
                2,40,Birch,|,12/01
                5,0,Cedar,6a45,12.10
                ,,,6d47,
                7,20,Dale,6:50:15,12:2O
                """);
        assertThat(imported.trains().get(0))
                .startsWith("Mail Ash 06:35:30 Birch")
                .endsWith("Cedar 06:45/06:47 Dale 06:50:15");
        assertThat(imported.trains().get(1)).isEqualTo("Goods Ash 23:50 Birch 24:01 Cedar 24:10");
        assertThat(imported.plan().journey("Mail").stopsAt(1)).isFalse();
        assertThat(imported.plan().journey("Goods").train())
                .returns("Freight", Train::trainClass)
                .returns(240, train -> train.length().orElseThrow().intValue());
        assertThat(imported.document().sheets().get("stations").rows())
                .extracting(row -> row.get(1))
                .containsExactly("miles", "0", "2.5", "5", "7.25");
        assertThat(imported.report()).contains("'12:2O' in E8");
    }

    @Test
    void eachKindOfDayIsATimetable() {
        String table = """
                Weekdays
                ,,SX,SO,A
                Ash,700,900,930,1130
                Birch,710,910,940,1140
                Sundays
                Ash,1000
                Birch,1010
                A - Fridays only
                """;
        Function<String, List<Long>> departures = day -> Imported.of(table, choice(day, null)).plan().trains().stream()
                .map(train -> train.departure() / 60)
                .toList();
        assertThat(departures.apply(null)).containsExactly(420L, 540L);
        assertThat(departures.apply("Friday")).containsExactly(420L, 540L, 690L);
        assertThat(departures.apply("saturdays")).containsExactly(420L, 570L);
        assertThat(departures.apply("4")).containsExactly(600L);
        assertThat(Imported.of(table).report())
                .contains("Timetable: Mondays to Thursdays", "Fridays (2), Saturdays (3), Sundays (4)");
    }

    @Test
    void sheetsAreDirectionsUnlessTheirTrainsWouldRunOverEachOther() {
        byte[] book = WorkbookWriter.write(List.of(
                        tab("Red out", "Ash", "Birch", 10),
                        tab("Green out", "Ash", "Birch", 10),
                        tab("Red back", "Birch", "Ash", 11),
                        tab("Green back", "Birch", "Ash", 12)))
                .bytes();
        assertThat(Imported.of(book, Imported.DEFAULTS).trains())
                .containsExactly("10:00 Ash Ash 10:00 Birch 10:10", "11:00 Birch Birch 11:00 Ash 11:10");
        assertThat(Imported.of(book, choice("green", null)).trains())
                .last()
                .isEqualTo("12:00 Birch Birch 12:00 Ash 12:10");
    }

    private static WorkbookWriter.Tab tab(String name, String from, String to, long hour) {
        return new WorkbookWriter.Tab(
                name,
                1,
                List.of(
                        List.of(from, new WorkbookWriter.Time(3600 * hour, false, false)),
                        List.of(to, new WorkbookWriter.Time(3600 * hour + 600, false, false))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,Mail,Post;Ash,8:00,8:20;Birch,8:10,8:30 | stations-across | Ash Mail 08:00 Post 08:20
            Ash,2:00;Birch,2:10                      | pm              | 14:00 Ash Ash 14:00 Birch 14:10
            Ash,8.1;Birch,8.25                       | dropped-zero    | 08:10 Ash Ash 08:10 Birch 08:25
            """)
    void itAsksWhereTwoReadingsArePossible(String rows, String reading, String first) {
        String table = rows.replace(';', '\n');
        assertThatThrownBy(() -> Imported.of(table)).hasMessageContaining("--read-as " + reading);
        assertThat(Imported.of(table, choice(null, reading)).trains()).first().isEqualTo(first);
    }

    @Test
    void aBranchInATableOfItsOwnComesWithTheNetwork() {
        String table = "Train,1\nAsh,08:00\nBirch,08:10\nCedar,08:20\nTrain,2\nBirch,09:00\nQuay,09:07\n";
        assertThat(Imported.of(table).report()).contains("--network brings: Quay");
        assertThat(Imported.of(table, Imported.NETWORK).trains()).contains("2 Birch 09:00 Quay 09:07");
    }

    @Test
    void anyTimetableOfOursComesBack() {
        for (int seed = 0; seed < 100; seed++) {
            Timetable ours = Sketch.dispatch(RandomPlans.crowded(seed, 6, 6));
            if (!Imported.isBelievable(ours)) {
                continue;
            }
            Timetable back = Timetable.wished(
                    Imported.of(Csv.write(TimetableData.rows(ours), ',').bytes(), Imported.NETWORK)
                            .plan());
            for (Journey journey : back.plan().journeys()) {
                Journey same = ours.plan().journey(journey.name());
                for (int call = 0; call <= same.lastCall(); call++) {
                    assertThat(back.departure(journey, call))
                            .as("seed %d", seed)
                            .isEqualTo(ours.departure(same, call));
                }
            }
        }
    }
}
