package org.meetpass.formats.internal.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.formats.internal.table.Quantity;
import org.meetpass.formats.internal.table.Row;
import org.meetpass.internal.Spellings;
import org.meetpass.plan.Boarding;
import org.meetpass.plan.Closure;
import org.meetpass.plan.Connection;
import org.meetpass.plan.PinnedMeet;
import org.meetpass.plan.Settings;
import org.meetpass.plan.Station;
import org.meetpass.plan.Stop;
import org.meetpass.plan.TimedCall;
import org.meetpass.plan.Timing;
import org.meetpass.plan.Track;
import org.meetpass.plan.Train;

/** Makes the parts of a plan from the rows of its tables. {@code unit} is that of the stations' positions. */
record PlanRows(Settings.Unit unit, Spellings stations, Spellings trains, Map<String, Spellings> tracks) {
    Station station(Row row) {
        Station station =
                Station.named(row.text("name")).withLine(row.text("line")).withPosition(row.text(Row.spell(unit)));
        station = row.quantity(Row.spell(unit), Quantity.valueOf(unit.name()))
                .map(station::withKm)
                .orElse(station);
        station = row.whole("tracks").map(station::withTracks).orElse(station);
        station = row.whole("line_tracks").map(station::withLineTracks).orElse(station);
        station = Row.answer(row.text("block_post"))
                .map(station::withBlockPost)
                .orElse(station.withBlockPostOn(row.text("block_post")));
        station = row.keyword("layover", Station.Layover.values())
                .map(station::withLayover)
                .orElse(station);
        station = metres(row, "loop_length").map(station::withLoopLength).orElse(station);
        station = row.duration("entry_gap").map(station::withEntryGap).orElse(station);
        return row.quantity("line_speed", speed(unit))
                .map(station::withLineSpeed)
                .orElse(station);
    }

    Track track(Row row) {
        Track track = Track.of(stationIn(row, "station"), row.text("name"))
                .withPlatform(row.yesOrNo("platform").orElse(true))
                .withFrom(
                        Cells.list(row.text("from")).stream().map(stations::of).toList())
                .withTo(Cells.list(row.text("to")).stream().map(stations::of).toList())
                .withSlower(row.duration("slower").orElse(0L));
        return metres(row, "length").map(track::withLength).orElse(track);
    }

    Train train(Row row) {
        Train train = Train.of(
                        row.text("name"), stationIn(row, "from"), stationIn(row, "to"), requiredClock(row, "departure"))
                .withVia(Cells.sequence(row.text("via")).stream()
                        .map(stations::of)
                        .toList())
                .withTrainClass(row.text("class"))
                .withColour(row.text("colour"))
                .withDays(row.text("days"))
                .withSet(row.text("set"))
                .withEngine(row.text("engine"))
                .withDuty(row.text("duty"))
                .withNote(row.text("note"))
                .withNumbering(row.whole("numbering").orElse(0))
                .withFixed(row.yesOrNo("fixed").orElse(false))
                .withPublic(row.yesOrNo("public").orElse(true));
        train = row.quantity("speed", speed(unit)).map(train::withSpeed).orElse(train);
        train = row.duration("dwell").map(train::withDwell).orElse(train);
        train = row.whole("priority").map(train::withPriority).orElse(train);
        train = row.clock("due").map(train::withDue).orElse(train);
        train = metres(row, "length").map(train::withLength).orElse(train);
        train = row.duration("braking").map(train::withBraking).orElse(train);
        train = row.duration("starting").map(train::withStarting).orElse(train);
        train = row.perCent("recovery").map(train::withRecovery).orElse(train);
        train = train.withWeight(row.whole("weight").orElse(1));
        long turnaround = row.duration("turnaround").orElse(0L);
        train = row.has("after") ? train.withAfter(trainIn(row, "after"), turnaround) : train;
        train = row.has("fleet") ? train.withFleet(row.text("fleet"), turnaround) : train;
        if (row.has("set") || row.has("engine")) {
            train = train.withTurnaround(turnaround);
        } else if (turnaround > 0 && !row.has("after") && !row.has("fleet")) {
            row.warn("turnaround", "ignored, as the train has no 'after', 'fleet', 'set' or 'engine'");
        }
        Optional<Long> every = row.duration("every");
        Optional<Long> until = row.clock("until");
        if (every.isPresent() != until.isPresent()) {
            row.error(
                    every.isPresent() ? "until" : "every",
                    "a train that repeats needs both 'every' and 'until'; give both or neither");
        } else if (every.isPresent()) {
            train = train.withRepeat(every.get(), until.orElseThrow());
        }
        return train;
    }

    Stop stop(Row row) {
        Stop stop = Stop.of(trainIn(row, "train"), stationIn(row, "station"))
                .withTrack(trackIn(row, "station"))
                .withNote(row.text("note"))
                .withBoarding(boarding(row, "boarding"))
                .withAlighting(boarding(row, "alighting"));
        stop = row.duration("run").map(stop::withRun).orElse(stop);
        stop = row.duration("dwell").map(stop::withDwell).orElse(stop);
        return row.clock("departure").map(stop::withDeparture).orElse(stop);
    }

    /** An unknown word is only a warning, because plans in a released format may hold one. */
    private static Boarding boarding(Row row, String column) {
        Optional<Boarding> known = Stream.of(Boarding.values())
                .filter(each -> Row.spell(each).equals(Cells.keyword(row.text(column))))
                .findFirst()
                .or(() -> Row.answer(row.text(column)).map(yes -> yes ? Boarding.YES : Boarding.NO));
        if (known.isEmpty() && row.has(column)) {
            row.warn(column, "'" + row.text(column) + "' is ignored; write yes, no, phone or request");
        }
        return known.orElse(Boarding.YES);
    }

    Timing timing(Row row) {
        Timing timing = Timing.of(row.text("class"), stationIn(row, "from"), stationIn(row, "to"));
        timing = row.duration("run").map(timing::withRun).orElse(timing);
        return row.duration("dwell").map(timing::withDwell).orElse(timing);
    }

    Closure closure(Row row) {
        return closed(row).withDays(row.text("days"));
    }

    private Closure closed(Row row) {
        long start = requiredClock(row, "start");
        long end = requiredClock(row, "end");
        if (row.has("track") && (row.has("to") || row.has("tracks")) && tracks.containsKey(stationIn(row, "from"))) {
            row.error(
                    "track",
                    "this closes one track of a station, so 'to' and 'tracks' must be blank; clear them, or clear this cell");
        } else if (row.has("track") && !row.has("to") && !row.has("tracks")) {
            return Closure.ofTrack(stationIn(row, "from"), trackIn(row, "from"), start, end);
        } else if (row.has("track")) {
            row.warn("track", "ignored, as " + row.text("from") + " has no named tracks");
        }
        if (!row.has("to")) {
            return Closure.ofStation(
                    stationIn(row, "from"), start, end, row.whole("tracks").orElse(1));
        }
        if (row.whole("tracks").orElse(0) != 0) {
            row.error(
                    "tracks",
                    "a row with 'to' closes the whole line; clear this cell, or clear 'to' to close only tracks of the station");
        }
        return Closure.ofLine(stationIn(row, "from"), stationIn(row, "to"), start, end);
    }

    Connection connection(Row row) {
        Connection connection = Connection.of(
                trainIn(row, "train"),
                stationIn(row, "station"),
                trainIn(row, "other"),
                row.duration("time").orElse(0L));
        return row.duration("max_wait").map(connection::withMaxWait).orElse(connection);
    }

    PinnedMeet meet(Row row) {
        return PinnedMeet.of(trainIn(row, "train"), trainIn(row, "other"), stationIn(row, "station"));
    }

    static TimedCall call(Row row) {
        TimedCall call = TimedCall.of(row.text("train"), row.text("station"))
                .withTrack(row.text("track"))
                .withDays(row.text("days"));
        call = row.clock("arrival").map(call::withArrival).orElse(call);
        return row.clock("departure").map(call::withDeparture).orElse(call);
    }

    private String stationIn(Row row, String column) {
        return stations.of(row.text(column));
    }

    /** One of the tracks of the station in a column, or else a keyword in its usual form. */
    private String trackIn(Row row, String column) {
        Spellings names = tracks.get(stationIn(row, column));
        String name = names == null ? row.text("track") : names.of(row.text("track"));
        return (names == null || !names.has(name))
                        && List.of("yard", "platform").contains(Cells.keyword(name))
                ? Cells.keyword(name)
                : name;
    }

    private String trainIn(Row row, String column) {
        return trains.ofTrain(row.text(column));
    }

    static Quantity speed(Settings.Unit unit) {
        return unit == Settings.Unit.MILES ? Quantity.MILES_PER_HOUR : Quantity.KM_PER_HOUR;
    }

    static long requiredClock(Row row, String column) {
        if (!row.has(column)) {
            row.error(column, "the " + column + " is missing; give a clock time such as 8:05");
        }
        return row.clock(column).orElse(0L);
    }

    /** Warns of {@code 1.200}, which may be a model train of 1.2 m or a real siding of 1200 m. */
    private static Optional<Double> metres(Row row, String column) {
        String text = row.text(column);
        if (text.matches("[1-9]\\d?\\.\\d{3}")) {
            row.warn(
                    column,
                    "'" + text + "' is taken as a few metres; write " + text.replace(".", "") + " for thousands, or "
                            + text + "0 for decimals");
        }
        return row.quantity(column, Quantity.LENGTH);
    }
}
