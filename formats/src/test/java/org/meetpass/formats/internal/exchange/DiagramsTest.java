package org.meetpass.formats.internal.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Line;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Train;

/** The files of other timetable programs. */
class DiagramsTest {
    private static String fpl(String attributes, String trains, String transitions) {
        return "<jTrainGraph_timetable " + attributes
                + "><stations><sta name='A' kml='3' kmr='3'><track/><track/></sta>"
                + "<sta name='B' kml='7' kmr='100'/><sta name='C' kml='95' kmr='95'/></stations><trains>" + trains
                + "</trains><transitions>" + transitions + "</transitions></jTrainGraph_timetable>";
    }

    private static String train(String tag, String name, int hour, String more) {
        List<String> times =
                tag.equals("ti") ? List.of("d='%d:00'", "", "a='%d:20'") : List.of("a='%d:50'", "", "d='%d:30'");
        return "<%s name='%s' id='%s' islink='%s'>".formatted(tag, name, tag, more.isEmpty())
                + times.stream()
                        .map(time -> "<t " + time.formatted(hour) + "/>")
                        .collect(Collectors.joining()) + more + "</" + tag + ">";
    }

    private static String ouDia(String stations, String timetables, String more) {
        return ("FileType=OuDiaSecond.1.12|Rosen.|" + stations.replaceAll("(\\S+) ?", "Eki.|Ekimei=$1|.|") + timetables
                        + more + ".")
                .replace('|', '\n');
    }

    private static String timetable(String name, String down, String up) {
        String train = "Ressya.|Ressyabangou=$1|EkiJikoku=$2|.|";
        return "Dia.|DiaName=" + name + "|Kudari.|" + down.replaceAll("(\\w+):(\\S+) ?", train) + ".|Nobori.|"
                + up.replaceAll("(\\w+):(\\S+) ?", train) + ".|.|";
    }

    @ParameterizedTest
    @CsvSource({"False, '', U1", "True, '', U1 U2", "False, <tra first='ti;0;0' next='ta;0;0'/>, U1 U2"})
    void linkedTrainsHaveTransitionsOfTheirOwn(String copied, String own, String turning) {
        String link = "<tl tli='1' tlt='" + copied + "'/>";
        Imported imported = Imported.of(fpl(
                "",
                train("ti", "D1", 8, link)
                        + train("ti", "D2", 9, "")
                        + train("ta", "U1", 8, link)
                        + train("ta", "U2", 9, ""),
                "<tra first='ti' next='ta'/>" + own));
        assertThat(imported.plan().trains().stream()
                        .filter(train -> train.after().isPresent()))
                .allMatch(
                        train -> train.after().orElseThrow().equals(train.name().replace('U', 'D')))
                .extracting(Train::name)
                .containsExactly(turning.split(" ", -1));
    }

    @Test
    void fplKmMayJumpAndItsMinutesHaveDecimalsAndItsDayAStart() {
        Imported imported = Imported.of(
                fpl("odBT='03:00'", "<ti name='T'><t d='01:00'/><t a='01:04,5' d='01:05.75'/><t a='01:10'/></ti>", ""));
        assertThat(imported.trains()).containsExactly("T A 25:00 B 25:04:30/25:05:45 C 25:10");
        assertThat(imported.plan().stations())
                .extracting(station -> station.km().orElseThrow().intValue())
                .containsExactly(0, 4, 9);
    }

    @Test
    void anFplNetworkComesWhole() {
        Plan plan = Imported.of(Samples.FPL_NETWORK, Imported.NETWORK).plan();
        assertThat(plan.lines()).extracting(Line::name).containsExactly("Au - Cham", "Brück - Dorf");
    }

    @Test
    void ouDiasMainLineAndTimetableNeedNotComeFirst() {
        String file = ouDia(
                "Q B|BrunchCoreEkiIndex=3 A B C",
                timetable("Runs", "R:,,1;000,2,1;010/", "")
                        + timetable("Daily", "M:,,1;800,1;810/811,1;820/ S:1;700,1;706/", ""),
                "KijunDiaIndex=0|");
        assertThat(Imported.of(file).trains()).containsExactly("M A 08:00 B 08:10/08:11 C 08:20");
        assertThat(Imported.of(file, Imported.NETWORK).trains()).contains("S Q 07:00 B 07:06");
    }

    @Test
    void aVehicleThatTurnsOnAnOuDiaTrackLaysOverThere() {
        Plan plan = Imported.of(ouDia(
                        "A B|EkiTrack2Cont.|EkiTrack2.|.|EkiTrack2.|.|.",
                        timetable(
                                "Daily",
                                "D1:1;800,1;810/$0|Operation1A=5/$0 D2:1;815,1;825/$1|Operation1A=5/$0",
                                "U2:1;830$1,1;840/|Operation0B=5/$ U1:1;850$0,1;900/|Operation0B=5/$"),
                        ""))
                .plan();
        assertThat(plan.journey("U2").train().after()).hasValue("D2");
        assertThat(plan.journey("U1").train().after()).hasValue("D1");
        assertThat(plan.stations().get(1))
                .returns(Station.Layover.PLATFORM, Station::layover)
                .returns(2, Station::tracks);
    }

    @Test
    void qetrcGivesItsTrackItsAllowancesAndItsRunningTimes() {
        Imported imported = Imported.of(Samples.QETRC, Imported.NETWORK);
        assertThat(imported.trains()).containsExactly("K2 西 08:00 中 08:12/08:14 港 08:20", "K1 东 23:45 中 23:55 西 24:06");
        assertThat(imported.plan().stations().subList(0, 2))
                .extracting(Station::lineTracks)
                .containsExactly(1, 2);
        assertThat(imported.plan().journey("K1"))
                .returns(120L, Journey::starting)
                .returns(60L, Journey::braking)
                .returns(480L, journey -> journey.run(1));
        assertThat(imported.plan().timings())
                .anyMatch(timing -> timing.trainClass().isEmpty()
                        && timing.from().equals("东")
                        && timing.run().orElseThrow() == 420);
    }
}
