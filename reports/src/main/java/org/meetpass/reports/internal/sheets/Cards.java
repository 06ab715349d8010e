package org.meetpass.reports.internal.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meetpass.explain.Explanation;
import org.meetpass.explain.Wait;
import org.meetpass.formats.internal.io.Xml;
import org.meetpass.formats.internal.table.Row;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Roster;
import org.meetpass.plan.Station;
import org.meetpass.plan.Train;
import org.meetpass.reports.internal.text.CrewWork;
import org.meetpass.reports.internal.text.Footnotes;

/** The drivers' cards of one day, by themselves or in the order of a duty. */
final class Cards {
    private final CallWords words;
    private final Plan plan;
    private final Explanation explanation;

    Cards(CallWords words) {
        this.words = words;
        plan = words.plan();
        explanation = Explanation.of(words.timetable());
    }

    Stream<List<Table>> ofTrains() {
        return plan.journeys().stream().map(journey -> List.of(card(journey, List.of())));
    }

    Stream<List<Table>> ofDuties() {
        return plan.rosters().stream()
                .filter(roster -> roster.kind() == Roster.Kind.DUTY)
                .map(this::duty);
    }

    private List<Table> duty(Roster duty) {
        List<Journey> trains = duty.journeys();
        List<Table.Line> summary = new ArrayList<>();
        List<Table> cards = new ArrayList<>();
        for (int i = 0; i < trains.size(); i++) {
            Journey train = trains.get(i);
            String then = i + 1 == trains.size() ? "End of " + duty : pause(train, trains.get(i + 1));
            summary.add(words.trip(train, Xml.escape(then)));
            cards.add(card(train, List.of(then + ".")));
        }
        long start = begins(trains.get(0));
        long end = ends(trains.get(trains.size() - 1));
        cards.add(
                0,
                new Table(
                        "duty",
                        VehicleSheets.heading(duty),
                        Words.count(trains.size(), "train") + ", from " + words.moment(start) + " to "
                                + words.moment(end) + ".",
                        List.of("Train", "From", "Dep", "To", "Arr", "Then"),
                        summary));
        return cards;
    }

    /** A crew is with its train for as long as the plan has that stand on its first and its last track. */
    private long begins(Journey journey) {
        return Math.max(0, words.timetable().departure(journey, 0) - CrewWork.at(journey, 0));
    }

    private long ends(Journey journey) {
        return words.timetable().arrival(journey) + CrewWork.at(journey, journey.lastCall());
    }

    private String pause(Journey before, Journey next) {
        long length = begins(next) - ends(before);
        boolean tooLate =
                words.timetable().departure(next, 0) < words.timetable().arrival(before);
        return (tooLate ? "No time to reach " + next : length <= 0 ? "No break" : "Break of " + Words.duration(length))
                + (before.terminal().equals(next.origin()) ? " at " : ", in which to get to ")
                + next.origin();
    }

    private Table card(Journey journey, List<String> below) {
        List<Wait> waits = explanation.waits(journey);
        List<Table.Line> lines = new ArrayList<>();
        for (int call = 0; call <= journey.lastCall(); call++) {
            Station station = plan.stations().get(journey.station(call));
            lines.add(new Table.Line(
                    station.name(),
                    words.style(journey, call),
                    List.of(
                            words.position(journey, call),
                            words.arrival(journey, call),
                            words.departure(journey, call),
                            words.trackOrYard(journey, call),
                            words.meetsAndWaits(journey, call, waits, true),
                            Table.joined(
                                    "; ",
                                    StationSheets.isShut(station) ? "box shut" : "",
                                    words.work(journey, call)))));
        }
        Train train = journey.train();
        String remark = Table.joined(
                " ",
                route(journey),
                sentence("", train.trainClass()),
                sentence("Set ", words.setOf(journey)),
                sentence("Length ", train.length().map(Words::length).orElse("")),
                sentence(train.runsLight() ? "Light engine " : "Engine ", words.engineOf(journey)),
                sentence("Duty ", train.duty()),
                sentence(
                        "Takes over from ",
                        journey.after().stream()
                                .mapToObj(before -> plan.journeys().get(before).name())
                                .findFirst()
                                .orElse("")),
                sentence("Forms ", words.workings().forms(journey)),
                lines.stream().anyMatch(line -> !line.style().isEmpty()) ? "Italics: no stop." : "",
                IntStream.range(1, journey.lastCall())
                                .anyMatch(call -> words.passes(journey, call)
                                        && !words.workings()
                                                .awaited(journey, call)
                                                .isEmpty())
                        ? CallWords.PASSING_WAIT
                        : "");
        return new Table(
                "driver",
                "Train " + journey.name(),
                remark,
                List.of(
                        "Station",
                        Row.spell(plan.settings().unit()),
                        "Arr",
                        "Dep",
                        "Track",
                        "Meets and waits",
                        "Notes"),
                lines,
                Stream.of(
                                new ClosureNotes(plan)
                                        .onTheWayOf(journey, words.timetable().arrival(journey)),
                                Stream.of(Footnotes.text(train.note())).filter(note -> !note.isEmpty()),
                                below.stream())
                        .flatMap(notes -> notes)
                        .toList());
    }

    /** On a day, a train may start or end short. Its driver knows it by its usual ends. */
    private String route(Journey journey) {
        return journey.origin() + " to " + journey.terminal()
                + plan.everyDay()
                        .find(journey.name())
                        .filter(usual -> usual.lastCall() != journey.lastCall())
                        .map(usual -> " only, instead of " + usual.origin() + " to " + usual.terminal())
                        .orElse("")
                + ".";
    }

    private static String sentence(String start, String name) {
        return name.isEmpty() ? "" : (name.regionMatches(true, 0, start, 0, start.length()) ? "" : start) + name + ".";
    }
}
