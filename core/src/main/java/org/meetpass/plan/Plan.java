package org.meetpass.plan;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meetpass.internal.Seconds;
import org.meetpass.plan.internal.Problems;
import org.meetpass.plan.internal.routing.Railway;
import org.meetpass.plan.internal.timing.Closures;
import org.meetpass.plan.internal.timing.Pairings;
import org.meetpass.plan.internal.timing.PlanWarnings;

/** A railway and the trains wished on it, known to be valid. Immutable. */
public final class Plan {
    private final List<Station> stations;
    private final List<Line> lines;
    private final Railway railway;
    private final List<Restriction> restrictions;
    private final Builder tables;
    private final ChosenDay chosen;
    private final List<TimedCall> booked;
    private final List<Roster> rosters;
    private final List<Pairing> pairings;
    private final List<ClosedTrack> closedTracks;
    private final Settings settings;
    private final List<Journey> journeys;
    private final List<Problem> warnings;
    private final List<Problem> dayWarnings;
    private final Day day;
    /** The plan that this is one day of; null if this is that plan. */
    private final @Nullable Plan everyDay;

    private final JourneyNames names;

    private Plan(Builder tables) {
        Problems problems = new Problems();
        this.chosen = new ChosenDay(tables, problems);
        this.tables = tables.withDay(chosen.name);
        this.settings = tables.settings.checked(problems);
        this.restrictions = List.of();
        this.railway = new Railway(chosen.stations, tables.tracks, settings, Line::new, problems);
        this.stations = List.copyOf(railway.stations);
        this.lines = railway.lines;

        List<Journey> wished = new JourneyResolver(railway, tables, chosen, settings, problems).resolve();
        this.pairings = new Pairings(wished, chosen::isOfOtherDays, railway, Pairing::new, problems)
                .of(tables.trains, tables.connections, tables.meets, settings.step());
        List<ClosedTrack> onAnyDay = Closures.of(tables.closures, railway, settings.step(), ClosedTrack::new, problems);
        this.closedTracks = chosen.during(onAnyDay);
        problems.throwIfAny();
        int[] bookedRows = BookedDays.rowsOn(chosen, tables.booked, problems);
        this.booked = IntStream.of(bookedRows).mapToObj(tables.booked::get).toList();
        this.journeys = List.copyOf(Bookings.apply(booked, bookedRows, railway, wished, settings.step(), problems));
        this.names = new JourneyNames(journeys);
        this.rosters = Roster.of(journeys, Roster.Kind.values());
        this.day = Day.ordinary();
        this.dayWarnings = List.of();
        this.everyDay = null;
        PlanWarnings.raiseAll(railway, tables.trains, tables.timings, journeys, settings, problems);
        MidnightWarnings.raiseAll(chosen, tables.trains, journeys, onAnyDay, problems);
        this.warnings = problems.warnings();
    }

    private Plan(Plan base, Day day, RunningDay running) {
        this.everyDay = base;
        this.day = day;
        this.stations = base.stations;
        this.lines = base.lines;
        this.railway = base.railway;
        this.restrictions = List.copyOf(running.restrictions);
        this.tables = base.tables;
        this.chosen = base.chosen;
        this.booked = base.booked;
        this.closedTracks = List.copyOf(running.closedTracks);
        this.settings = base.settings;
        this.journeys = List.copyOf(running.journeys);
        this.names = new JourneyNames(journeys);
        this.rosters = Roster.of(journeys, Roster.Kind.values());
        this.pairings = List.copyOf(running.pairings);
        this.dayWarnings = List.copyOf(running.trains.warnings);
        this.warnings =
                Stream.concat(base.warnings.stream(), dayWarnings.stream()).toList();
    }

    /**
     * A plan with no refined stops and the default settings.
     *
     * @throws InvalidPlanException with all that is wrong
     */
    public static Plan of(List<Station> stations, List<Train> trains) {
        return of(stations, trains, List.of(), Settings.defaults());
    }

    /**
     * A plan from stations, trains, stops and settings. Each line's stations stand together, in line order.
     *
     * @throws InvalidPlanException with all that is wrong
     */
    public static Plan of(List<Station> stations, List<Train> trains, List<Stop> stops, Settings settings) {
        return builder(stations, trains).withStops(stops).withSettings(settings).build();
    }

    /** Starts a plan that has more tables. */
    public static Builder builder(List<Station> stations, List<Train> trains) {
        return new Builder(stations, trains);
    }

    /**
     * This plan {@linkplain #onTheDay on a day} when some trains are late. Due times stay as they are.
     *
     * @throws IllegalArgumentException if a delay names no journey, or no station that the journey leaves
     */
    public Plan withDelays(List<Delay> delays) {
        return on(day.withDelays(
                Stream.concat(day.delays().stream(), delays.stream()).toList()));
    }

    /**
     * This plan as it is run on a day, in place of any day that it is on. No train is then earlier than booked, and delays and
     * lateness count from the booked times.
     *
     * @throws IllegalArgumentException if the day names a train or a call that the plan does not have
     */
    public Plan on(Day one) {
        return new Plan(everyDay(), one, RunningDay.of(everyDay(), one, railway));
    }

    /**
     * The timetable that its day says was issued, or else the booked one; empty if there is neither. It has only the trains and
     * the calls that were in it, and its plan's {@link #dayWarnings} tell of rows that do not fit.
     */
    public Optional<Timetable> issued() {
        if (day.previous().isEmpty()) {
            return Bookings.timetable(everyDay());
        }
        Day then = Day.ordinary().withPrevious(day.previous().get());
        Function<RunningDay, Plan> planOf = running -> new Plan(everyDay(), then, running);
        return Optional.of(RunningDay.asIssued(everyDay(), day, railway, planOf));
    }

    /** What befalls it; the {@linkplain Day#ordinary ordinary} day, if nothing does. */
    public Day day() {
        return day;
    }

    /** This plan without the delays, reports or anything else of its {@link #day}. */
    public Plan everyDay() {
        return everyDay == null ? this : everyDay;
    }

    /** The same day with no delays. */
    public Plan undelayed() {
        return day.delays().isEmpty() ? this : on(day.withDelays(List.of()));
    }

    /** This plan as it is run: no train is earlier than booked, and delays and lateness count from the booked times. */
    public Plan onTheDay() {
        return booked.isEmpty() ? this : on(day);
    }

    /**
     * This plan on a day when some trains do not run. A name is that of one run, or of a row with all its runs.
     *
     * @throws IllegalArgumentException if one names no train
     */
    public Plan withCancelled(List<String> trains) {
        return on(day.withCancelled(
                Stream.concat(day.cancelled().stream(), trains.stream()).toList()));
    }

    /**
     * This plan on a day when these times were reported. They are facts, even where they break a rule.
     *
     * @throws InvalidPlanException if rows do not fit their trains; its problems are of the table {@code actual}
     */
    public Plan withReports(List<TimedCall> rows) {
        return on(day.withReports(rows));
    }

    /** This plan at a moment of the day. All that a timetable of it has until then is fact, and nothing else happens before. */
    public Plan withPast(Timetable timetable, long time) {
        return on(day.withPast(PastCalls.in(this, timetable, time), Seconds.roundUp(time, settings.step())));
    }

    /** The moment that {@link #withPast} has set. */
    public OptionalLong now() {
        return day.past().isPresent() ? day.now() : OptionalLong.empty();
    }

    /** Whether its {@link #day} has delays, reports or anything else that the ordinary day lacks. */
    public boolean isOneDay() {
        return !day.isOrdinary();
    }

    /** This plan with a timetable of its journeys as the booked one. It serves the trains' other days too, unless those are booked. */
    public Plan withBooking(Timetable timetable) {
        return tables.withBooked(chosen.name.isEmpty() ? timetable.calls() : BookedDays.with(timetable, chosen, this))
                .build();
    }

    /** The days that it tells apart: {@code Mon} to {@code Sun} if it names any weekday, and its own kinds of day. */
    public List<String> days() {
        return chosen.season.names();
    }

    /** The one of its {@link #days} whose journeys it has; or the empty string. Unless it was chosen, it is the one with most trains. */
    public String chosenDay() {
        return chosen.name;
    }

    /**
     * The plan for another of its {@link #days}, with nothing that befalls this one.
     *
     * @throws IllegalArgumentException with the choices, if there is no such day
     */
    public Plan forDay(String name) {
        return name.equals(chosen.name) ? everyDay() : tables.withDay(name).build();
    }

    /** Its {@link #days} in groups, each of those that have just the same trains, closures, boxes and bookings. */
    public List<List<String>> dayGroups() {
        return chosen.groups();
    }

    /** Whether a name is that of a train which runs on other days only. */
    public boolean runsOnOtherDays(String train) {
        return !chosen.name.isEmpty() && find(train).isEmpty() && chosen.isOfOtherDays(train);
    }

    /** What each set, engine and duty works. */
    public List<Roster> rosters() {
        return rosters;
    }

    /** Its tables, to make another plan from. They have nothing of the day: no delays, cancellations or reports. */
    public Builder tables() {
        return tables;
    }

    /** The booked rows that hold on its day. */
    public List<TimedCall> booked() {
        return booked;
    }

    /** The booked table, with the rows of every day. */
    public List<TimedCall> allBooked() {
        return tables.booked;
    }

    /** The rows of the stations table. A junction has one on each of its lines, and they agree on the station. */
    public List<Station> stations() {
        return stations;
    }

    public List<Line> lines() {
        return lines;
    }

    /** The number of the station in a row: the row itself, or the first one of a junction. */
    public int stationOf(int row) {
        return railway.stationOfRow[row];
    }

    /** The trains as given, before repeats are spelled out. */
    public List<Train> trains() {
        return tables.trains;
    }

    public List<Track> tracks() {
        return tables.tracks;
    }

    /** The named tracks that trains choose from at a station, with their lengths filled in. A station inside a block has none. */
    public List<Track> tracksAt(int station) {
        return railway.tracksAt(station);
    }

    public List<Stop> stops() {
        return tables.stops;
    }

    public List<Timing> timings() {
        return tables.timings;
    }

    public List<Closure> closures() {
        return tables.closures;
    }

    public List<Connection> connections() {
        return tables.connections;
    }

    public List<PinnedMeet> meets() {
        return tables.meets;
    }

    /** The connections and the meets, for each pair of journeys. */
    public List<Pairing> pairings() {
        return pairings;
    }

    /** The closures, for each section and station. */
    public List<ClosedTrack> closedTracks() {
        return closedTracks;
    }

    /** The day's blockages, speed limits and failures, in order of their start. */
    public List<Restriction> restrictions() {
        return restrictions;
    }

    /** The vehicles that each fleet needs as wished, in plan order. */
    public Map<String, Integer> vehicles() {
        return Fleets.vehicles(journeys);
    }

    public Settings settings() {
        return settings;
    }

    /** Every single run of a train, in plan order. */
    public List<Journey> journeys() {
        return journeys;
    }

    /**
     * The journey of this name, such as {@code Local} or {@code Local/3}. Letter case counts only where several fit.
     *
     * @throws IllegalArgumentException with the nearest name, if there is none
     */
    public Journey journey(String name) {
        String absent = name + " does not run on " + chosen.name + "; choose one of its days";
        return names.asTyped(name)
                .orElseThrow(() -> new IllegalArgumentException(runsOnOtherDays(name) ? absent : names.unknown(name)));
    }

    /** The journey of exactly this name, if it runs. */
    public Optional<Journey> find(String name) {
        return names.exactly(name);
    }

    /** What is allowed but probably not meant. */
    public List<Problem> warnings() {
        return warnings;
    }

    /** Those of the {@link #warnings} that come from its day, such as a train whose vehicle is cancelled. */
    public List<Problem> dayWarnings() {
        return dayWarnings;
    }

    /** The tables of a plan, not yet checked. Immutable. */
    public static final class Builder {
        List<Station> stations;
        List<Train> trains;
        Settings settings = Settings.defaults();
        List<Stop> stops = List.of();
        List<Track> tracks = List.of();
        List<Timing> timings = List.of();
        List<Closure> closures = List.of();
        List<Connection> connections = List.of();
        List<PinnedMeet> meets = List.of();
        List<TimedCall> booked = List.of();
        String day = "";

        private Builder(List<Station> stations, List<Train> trains) {
            this.stations = List.copyOf(stations);
            this.trains = List.copyOf(trains);
        }

        public Builder withStations(List<Station> rows) {
            return with(copy -> copy.stations = List.copyOf(rows));
        }

        public Builder withTrains(List<Train> rows) {
            return with(copy -> copy.trains = List.copyOf(rows));
        }

        /** Sets the booked timetable, or a part of it. */
        public Builder withBooked(List<TimedCall> rows) {
            return with(copy -> copy.booked = List.copyOf(rows));
        }

        /** Chooses one of the days that the tables name. */
        public Builder withDay(String name) {
            return with(copy -> copy.day = requireNonNull(name));
        }

        public Builder withSettings(Settings values) {
            return with(copy -> copy.settings = requireNonNull(values));
        }

        public Builder withStops(List<Stop> rows) {
            return with(copy -> copy.stops = List.copyOf(rows));
        }

        public Builder withTracks(List<Track> rows) {
            return with(copy -> copy.tracks = List.copyOf(rows));
        }

        public Builder withTimings(List<Timing> rows) {
            return with(copy -> copy.timings = List.copyOf(rows));
        }

        public Builder withClosures(List<Closure> rows) {
            return with(copy -> copy.closures = List.copyOf(rows));
        }

        public Builder withConnections(List<Connection> rows) {
            return with(copy -> copy.connections = List.copyOf(rows));
        }

        public Builder withMeets(List<PinnedMeet> rows) {
            return with(copy -> copy.meets = List.copyOf(rows));
        }

        /**
         * Checks the tables.
         *
         * @throws InvalidPlanException with all that is wrong
         */
        public Plan build() {
            return new Plan(this);
        }

        private Builder with(Consumer<Builder> change) {
            Builder copy = new Builder(stations, trains);
            copy.settings = settings;
            copy.stops = stops;
            copy.tracks = tracks;
            copy.timings = timings;
            copy.closures = closures;
            copy.connections = connections;
            copy.meets = meets;
            copy.booked = booked;
            copy.day = day;
            change.accept(copy);
            return copy;
        }
    }
}
