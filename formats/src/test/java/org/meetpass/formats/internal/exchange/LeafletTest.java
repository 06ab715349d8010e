package org.meetpass.formats.internal.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The words and marks that real leaflets have among their times. */
class LeafletTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,am,pm;Ash,8.30,2.00;Elm,9.00,2.30;;Elm,9.30,15.50;Ash,9.58,16.18                  | 4 | 14:00 Ash Ash 14:00 Elm 14:30
            ,1,3;Ash,9.00,13.00;B,9.12,Non-stop;C,9.18,Non-stop;D,9.24,Non-stop;Elm,9.30,13.30 | 2 | 3 Ash 13:00 B 13:12 C 13:18 D 13:24 Elm 13:30
            Down,,1,3;Ash,dep,9.00,11.50;Elm,arr,9.12,12.02                                    | 2 | 3 Ash 11:50 Elm 12:02
            Ash,08:00,08:30,then every hour until,11:00;Elm,08:10,08:40,,11:10                 | 7 | 10:30 Ash Ash 10:30 Elm 10:40
            ,1,3;Ash,9.00,11.00;Elm,9.10,11.10;Journey time,0.10,0.10;;Single,8.50,4.25        | 2 | 3 Ash 11:00 Elm 11:10
            Departures from Ash,10:30,11:15;Arrive Elm,10:42,11:27                             | 2 | 11:15 Ash Ash 11:15 Elm 11:27
            Read down,,Read up;1,Station,2;8:00,Lv Ash Ar,10:30;8:45,Ar Elm Lv,9:45            | 2 | 2 Elm 09:45 Ash 10:30
            ,1,3;Ash,9.00,11.00;Birch,s 9.07,f 11.08;Elm,9*20,11.20                            | 2 | 1 Ash 09:00 Birch 09:07 Elm 09:20
            ,1,3;Ash,9.00,11.00;Elm,9.10,11.10;Train 3 runs on Saturdays only                  | 1 | 1 Ash 09:00 Elm 09:10
            ,,1,3,5;,,†,W außer Sa,Sa;Ash,ab,6.00,8.00,9.00;Elm,an,6.10,8.10,9.10;† = sonntags  | 1 | 3 Ash 08:00 Elm 08:10
            """)
    void eachIsReadAsAPassengerWould(String rows, int trains, String one) {
        assertThat(Imported.of(rows.replace(';', '\n')).trains())
                .hasSize(trains)
                .contains(one);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Ash,9.00,11.00;Elm,9.10,11.10;The last train runs on Saturdays only      | notes about days that were not applied
            Ash,08:00,09:00,and hourly;Elm,08:10,09:10                               | may stand for more trains
            Train,From,Dep,To,Arr;1,Ash,9:00,Elm,9:25;2,Ash,10:30,Birch,10:42        | the order of the stations is a guess
            """)
    void whatCannotBeSettledIsSaid(String rows, String remark) {
        assertThat(Imported.of(rows.replace(';', '\n')).report()).contains(remark);
    }

    @Test
    void wordsWithNoIntervalAreNoStationsAndTheGapIsALoss() {
        Imported imported = Imported.of(
                "Train,1,3,,5\nAsh,8:00,9:00,then,15:00\nBirch,8:10,9:10,at intervals,15:10\nElm,8:20,9:20,until,15:20\n");
        assertThat(imported.trains()).hasSize(3);
        assertThat(imported.report()).contains("may stand for more trains").doesNotContain("gives back");
    }
}
