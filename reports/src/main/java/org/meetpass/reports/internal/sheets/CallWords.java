package org.meetpass.reports.internal.sheets;

import java.math.RoundingMode;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meetpass.explain.Meet;
import org.meetpass.explain.Wait;
import org.meetpass.explain.internal.Occupation;
import org.meetpass.explain.internal.TrackAllocation;
import org.meetpass.formats.internal.io.Xml;
import org.meetpass.internal.TimeScale;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;
import org.meetpass.plan.Train;
import org.meetpass.reports.internal.text.Footnotes;
import org.meetpass.reports.internal.text.Grid;
import org.meetpass.reports.internal.text.LongTrains;
import org.meetpass.reports.internal.text.WaitsOutside;
import org.meetpass.reports.internal.text.Workings;

/** How the sheets spell what a train does at a call. The text of a cell is given as HTML. */
record CallWords(Timetable timetable, Workings workings, TrackAllocation tracks, List<Set<Journey>> sharingByStation) {
    static final String PASSING_WAIT = "A train that does not stop may pass once those that it waits for are in.";

    CallWords(Timetable timetable) {
        this(timetable, new Workings(timetable), new TrackAllocation(timetable), sharing(timetable));
    }

    /** Only a long train is told that it shares a station, so a plan with no lengths is spared the work. */
    private static List<Set<Journey>> sharing(Timetable timetable) {
        boolean hasLengths = timetable.plan().journeys().stream()
                .anyMatch(journey -> journey.train().length().isPresent());
        return Occupation.of(timetable, station -> hasLengths).stream()
                .map(Occupation::sharing)
                .toList();
    }

    Plan plan() {
        return timetable.plan();
    }

    String style(Journey journey, int call) {
        return passes(journey, call) ? Table.Line.PASSES : "";
    }

    /** The work to be done at a call, and the terms on which passengers get on and off. */
    String work(Journey journey, int call) {
        boolean onTheWay = call > 0 && call < journey.lastCall();
        return Xml.escape(Table.joined(
                "; ",
                onTheWay ? PublicStop.at(journey, call).forStaff() : "",
                standing(journey, call),
                length(journey, call),
                Footnotes.text(journey.note(call))));
    }

    /** A long train that came in first would shut the other out, even where their times are the same. */
    private String length(Journey journey, int call) {
        if (!LongTrains.isTooLong(timetable, journey, call)) {
            return "";
        }
        if (sharingByStation.get(journey.station(call)).contains(journey)) {
            return "too long for its track: must come in last, and leave first";
        }
        boolean mayStand = LongTrains.overhangs(timetable, journey, call)
                || !workings.awaited(journey, call).isEmpty();
        return mayStand ? "too long for its track" : "";
    }

    /** How long a vehicle has its track before its first train, or after its last. */
    private String standing(Journey journey, int call) {
        if (call == 0 && timeBefore(journey) > 0) {
            return "on its track from " + moment(timetable.departure(journey, 0) - timeBefore(journey));
        }
        return call == journey.lastCall() && timeAfter(journey) > 0
                ? "on its track until " + moment(timetable.arrival(journey) + timeAfter(journey))
                : "";
    }

    private long timeBefore(Journey journey) {
        return journey.layover(0) == Station.Layover.PLATFORM && !journey.findsItsVehicle()
                ? Math.min(journey.platformTime(0), timetable.departure(journey, 0))
                : 0;
    }

    private long timeAfter(Journey journey) {
        return journey.layover(journey.lastCall()) == Station.Layover.PLATFORM
                        && workings.nextTrains(journey).stream().noneMatch(Journey::findsItsVehicle)
                ? journey.platformTime(journey.lastCall())
                : 0;
    }

    /**
     * The set that works a train. On a day, a turned train has that of the train before. An import names a set after its only train
     * where the source gives none, and that name says nothing.
     */
    String setOf(Journey journey) {
        Journey first = journey;
        while (plan().isOneDay() && first.after().isPresent()) {
            first = plan().journeys().get(first.after().getAsInt());
        }
        boolean isMadeUp = first.train().set().equals(first.name())
                && journey.after().isEmpty()
                && workings.nextTrains(journey).isEmpty();
        return isMadeUp ? "" : first.train().set();
    }

    /** Its engine, and the one that comes off if its vehicle came in with another. */
    String engineOf(Journey journey) {
        String before = journey.after().stream()
                .mapToObj(train -> plan().journeys().get(train).train())
                .filter(train -> train.set().equals(journey.train().set()))
                .map(Train::engine)
                .findFirst()
                .orElse("");
        String engine = journey.train().engine();
        return engine.isEmpty() || before.isEmpty() || before.equals(engine)
                ? engine
                : engine + ", in place of " + before;
    }

    boolean passes(Journey journey, int call) {
        return Workings.passes(timetable, journey, call);
    }

    String arrival(Journey journey, int call) {
        return call == 0 || passes(journey, call) ? "" : moment(timetable.arrival(journey, call));
    }

    String departure(Journey journey, int call) {
        return call == journey.lastCall() ? "" : moment(timetable.departure(journey, call));
    }

    /** A train's row in a list of trips: its name, the cells From, Dep, To and Arr, and then {@code more}. */
    Table.Line trip(Journey journey, String... more) {
        Stream<String> ends = Stream.of(
                Xml.escape(journey.origin()),
                departure(journey, 0),
                Xml.escape(journey.terminal()),
                arrival(journey, journey.lastCall()));
        return new Table.Line(
                journey.name(), "", Stream.concat(ends, Stream.of(more)).toList());
    }

    /** The track at a call, or "yard" where a reader would expect the train to start or end on a track. */
    String trackOrYard(Journey journey, int call) {
        int site = journey.station(call);
        boolean isYardMove = (call == 0 || call == journey.lastCall())
                && journey.layover(call) == Station.Layover.YARD
                && !journey.train().runsLight()
                && (plan().stations().get(site).layover() != Station.Layover.YARD
                        || !plan().tracksAt(site).isEmpty());
        return isYardMove ? "yard" : track(journey, call);
    }

    /** The track at a call, if the station has several or it has a name; else the empty string. */
    String track(Journey journey, int call) {
        Station station = timetable.plan().stations().get(journey.station(call));
        if (journey.train().runsLight() && tracks.of(journey, call) == 0) {
            // It takes no track at its ends, but may be sent to that of a set.
            return Xml.escape(journey.stopsTrack(call));
        }
        return tracks.of(journey, call) > 0
                        && (station.tracks() > 1
                                || !timetable
                                        .plan()
                                        .tracksAt(journey.station(call))
                                        .isEmpty())
                        && station.isBlockPost()
                ? Xml.escape(tracks.nameAt(journey, call))
                : "";
    }

    /**
     * The cell "Meets and waits". It names only the trains that are awaited there. The {@code waits} are the train's
     * own.
     */
    String meetsAndWaits(Journey journey, int call, List<Wait> waits, boolean forDriver) {
        List<Meet> meets = workings.meetsAt(journey, call).stream()
                .filter(meet -> workings.awaited(journey, call).contains(Workings.other(meet, journey)))
                .toList();
        return Table.joined(
                "; ",
                outside(journey, call, waits),
                Paper.bold(meets.stream()
                        .map(meet -> Workings.words(meet, journey))
                        .collect(Collectors.joining(", "))),
                unnamed(journey, call),
                forDriver ? loop(journey, call, meets) : "",
                Xml.escape(workings.waits(journey, call)));
    }

    /** A train that has stood there long, or is overtaken, is not awaited and so not named. The driver still sees it. */
    private String unnamed(Journey journey, int call) {
        boolean isThere = call < journey.lastCall()
                && workings.meetsAt(journey, call).stream()
                        .map(meet -> Workings.other(meet, journey))
                        .anyMatch(other -> !workings.awaited(journey, call).contains(other)
                                && timetable.arrival(other, other.callAt(journey.station(call)))
                                        < timetable.arrival(journey, call));
        String words = passes(journey, call) ? "passes a standing train" : "another train stands here";
        return isThere ? words : "";
    }

    /** Whether this train takes the loop, or else who does. A named track says more, and has its own column. */
    private String loop(Journey journey, int call, List<Meet> meets) {
        if (!timetable.plan().tracksAt(journey.station(call)).isEmpty()) {
            return "";
        }
        if (!workings.meetsAt(journey, call).isEmpty() && tracks.isInLoop(journey, call)) {
            return "take the loop";
        }
        return Xml.escape(meets.stream()
                .map(meet -> Workings.other(meet, journey))
                .filter(other -> tracks.isInLoop(other, other.callAt(journey.station(call))))
                .map(other -> other + " takes the loop")
                .collect(Collectors.joining(", ")));
    }

    /** Says until when the train is kept outside the station, if it is. */
    private String outside(Journey journey, int call, List<Wait> waits) {
        return WaitsOutside.before(journey, call, waits) > 0
                ? "waits outside until " + moment(timetable.arrival(journey, call))
                : "";
    }

    /** Where a train changes line, its position on both. */
    String position(Journey journey, int call) {
        int in = call == 0 ? Grid.departureRow(journey, 0) : Grid.arrivalRow(journey, call);
        int out = call == journey.lastCall() ? in : Grid.departureRow(journey, call);

        return Xml.escape(position(in) + (in == out ? "" : ", then " + position(out)));
    }

    private String position(int row) {
        Plan plan = timetable.plan();
        Station station = plan.stations().get(row);
        return !station.position().isEmpty()
                ? station.position()
                : station.km()
                        .map(km -> Words.number(plan.settings().unit().of(km).setScale(3, RoundingMode.HALF_UP)))
                        .orElse("");
    }

    String moment(long time) {
        return TimeScale.onStep(timetable.plan().settings().step()).moment(time);
    }
}
