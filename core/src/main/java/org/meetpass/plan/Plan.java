package org.meetpass.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.meetpass.internal.Names;
import org.meetpass.internal.Seconds;
import org.meetpass.internal.Spellings;
import org.meetpass.plan.internal.Problems;
import org.meetpass.plan.internal.routing.Railway;
import org.meetpass.plan.internal.timing.CallSheet;
import org.meetpass.plan.internal.timing.Closures;
import org.meetpass.plan.internal.timing.Pairings;
import org.meetpass.plan.internal.timing.PlanWarnings;

/** A railway and the trains wished on it, known to be valid. Immutable. */
public final class Plan {
    private final List<Station> stations;
    private final List<Line> lines;
    private final int[] stationOfRow;
    private final Builder tables;
    private final List<Pairing> pairings;
    private final List<ClosedTrack> closedTracks;
    private final Settings settings;
    private final List<Journey> journeys;
    private final List<Problem> warnings;
    private final OptionalLong now;
    private final int uncancelled;

    private Plan(Builder tables) {
        Problems problems = new Problems();
        this.tables = tables;
        this.settings = tables.settings.checked(problems);
        Railway railway = new Railway(tables.stations, settings, Line::new, problems);
        this.stations = List.copyOf(railway.stations);
        this.lines = railway.lines;
        this.stationOfRow = railway.stationOfRow;
        List<Journey> wished = new JourneyResolver(railway, tables, settings, problems).resolve();
        this.pairings = new Pairings(wished, railway, Pairing::new, problems)
                .of(tables.trains, tables.connections, tables.meets, settings.step());
        this.closedTracks = Closures.of(tables.closures, railway, settings.step(), ClosedTrack::new, problems);
        problems.throwIfAny();
        this.journeys = List.copyOf(Bookings.apply(tables.booked, stations, wished, settings.step(), problems));
        this.now = OptionalLong.empty();
        this.uncancelled = journeys.size();
        PlanWarnings.raise(railway, journeys, settings, problems);
        PlanWarnings.raiseOnSpelling(tables.trains, tables.timings, problems);
        PlanWarnings.raiseOnNights(journeys, closedTracks, problems);
        this.warnings = problems.warnings();
    }

    private Plan(Plan base, List<Journey> journeys) {
        this(base, journeys, base.pairings, base.warnings, base.now);
    }

    private Plan(Plan base, List<Journey> journeys, List<Pairing> pairings, List<Problem> warnings, OptionalLong now) {
        this.now = now;
        this.uncancelled = base.uncancelled;
        this.stations = base.stations;
        this.lines = base.lines;
        this.stationOfRow = base.stationOfRow;
        this.tables = base.tables;
        this.pairings = List.copyOf(pairings);
        this.closedTracks = base.closedTracks;
        this.settings = base.settings;
        this.journeys = List.copyOf(journeys);
        this.warnings = List.copyOf(warnings);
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
     * A plan from its four tables. Each line's stations stand together, in line order.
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
        List<Journey> delayed = new ArrayList<>(onTheDay().journeys);
        Map<String, Journey> byName = new HashMap<>();
        journeys.forEach(journey -> byName.put(journey.name(), journey));
        for (Delay delay : delays) {
            Journey named = byName.get(delay.train());
            Journey journey = delayed.get((named == null ? journey(delay.train()) : named).index());
            int call = delay.station().map(name -> departingCall(journey, name)).orElse(0);
            delayed.set(journey.index(), journey.delayed(call, delay.seconds()));
        }
        return new Plan(this, delayed);
    }

    /** The same day with no delays. */
    public Plan undelayed() {
        return new Plan(this, journeys.stream().map(Journey::undelayed).toList());
    }

    /** This plan as it is run: no train is earlier than booked, and delays and lateness count from the booked times. */
    public Plan onTheDay() {
        return tables.booked.isEmpty()
                ? this
                : new Plan(this, journeys.stream().map(Journey::onTheDay).toList());
    }

    /**
     * This plan on a day when some trains do not run. A name is that of one run, or of a row with all its runs.
     *
     * @throws IllegalArgumentException if one names no train
     */
    public Plan withCancelled(List<String> trains) {
        Cancellations left = new Cancellations(onTheDay(), trains);
        return new Plan(
                this,
                left.journeys,
                left.pairings,
                Stream.concat(warnings.stream(), left.warnings.stream()).toList(),
                now);
    }

    /**
     * This plan on a day when these times were reported. They are facts, even where they break a rule.
     *
     * @throws InvalidPlanException if rows do not fit their trains; its problems are of the table {@code actual}
     */
    public Plan withReports(List<TimedCall> rows) {
        CallSheet sheet = new CallSheet("actual", rows, stations, journeys, settings.step());
        if (!sheet.misfits().isEmpty()) {
            throw new InvalidPlanException(sheet.misfits());
        }
        return knowing(sheet.times, OptionalLong.empty());
    }

    /** This plan at a moment of the day. All that a timetable of it has until then is fact, and nothing else happens before. */
    public Plan withPast(Timetable day, long time) {
        long[][] past = journeys.stream()
                .map(journey -> LongStream.of(day.times(journey))
                        .takeWhile(event -> event <= time)
                        .toArray())
                .toArray(long[][]::new);
        return knowing(past, OptionalLong.of(Seconds.roundUp(time, settings.step())));
    }

    /** The moment that {@link #withPast} has set. */
    public OptionalLong now() {
        return now;
    }

    /** Whether it has delays, cancellations, reports or a past, and so is no plan for every day. */
    public boolean isOneDay() {
        return now.isPresent()
                || journeys.size() < uncancelled
                || journeys.stream()
                        .anyMatch(journey ->
                                journey.isReported() || !journey.undelayed().equals(journey));
    }

    /** This plan with a timetable of its journeys as the booked one. */
    public Plan withBooking(Timetable timetable) {
        return tables.withBooked(timetable.calls()).build();
    }

    /** Its tables, to make another plan from. They have nothing of the day: no delays, cancellations or reports. */
    public Builder tables() {
        return tables;
    }

    public List<TimedCall> booked() {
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
        return stationOfRow[row];
    }

    /** The trains as given, before repeats are spelled out. */
    public List<Train> trains() {
        return tables.trains;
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

    /** The vehicles that each fleet needs as wished, in plan order. */
    public Map<String, Integer> vehicles() {
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (Journey journey : journeys) {
            String fleet = journey.train().fleet();
            if (!fleet.isEmpty()) {
                boolean takesOver = journey.after().stream()
                        .anyMatch(before -> journeys.get(before).train().fleet().equals(fleet));
                counts.merge(fleet, takesOver ? 0 : 1, Integer::sum);
            }
        }
        return counts;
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
        List<String> names = journeys.stream().map(Journey::name).toList();
        int index = names.indexOf(names.contains(name) ? name : new Spellings(names).of(name));
        if (index < 0) {
            throw new IllegalArgumentException(Names.unknown("train", name, names));
        }
        return journeys.get(index);
    }

    /** What is allowed but probably not meant. */
    public List<Problem> warnings() {
        return warnings;
    }

    /** A train that has left before its vehicle could be there has had another. */
    private Plan knowing(long[][] times, OptionalLong moment) {
        List<Journey> known = new ArrayList<>(onTheDay().journeys);
        known.replaceAll(journey -> journey.knowing(times[journey.index()], moment.isEmpty()));
        known.replaceAll(journey -> {
            if (journey.after().isEmpty() || journey.knownTime(0).isEmpty()) {
                return journey;
            }
            Journey before = known.get(journey.after().getAsInt());
            long there = before.knownTime(2 * before.lastCall() - 1)
                    .orElse(moment.isPresent() ? Long.MAX_VALUE : before.arrivalAlone());
            return there > journey.knownTime(0).getAsLong() ? journey.following(-1) : journey;
        });
        return new Plan(this, known, pairings, warnings, moment);
    }

    private int departingCall(Journey journey, String station) {
        List<String> names = new ArrayList<>();
        for (int call = 0; call < journey.lastCall(); call++) {
            names.add(stations.get(journey.station(call)).name());
        }
        int call = names.indexOf(new Spellings(names).of(station));
        if (call >= 0) {
            return call;
        }
        throw new IllegalArgumentException(
                journey.name() + " does not leave from '" + station + "'; " + Names.hint(station, names));
    }

    /** The tables of a plan, not yet checked. Immutable. */
    public static final class Builder {
        List<Station> stations;
        List<Train> trains;
        Settings settings = Settings.defaults();
        List<Stop> stops = List.of();
        List<Timing> timings = List.of();
        List<Closure> closures = List.of();
        List<Connection> connections = List.of();
        List<PinnedMeet> meets = List.of();
        List<TimedCall> booked = List.of();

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

        public Builder withSettings(Settings values) {
            return with(copy -> copy.settings = requireNonNull(values));
        }

        public Builder withStops(List<Stop> rows) {
            return with(copy -> copy.stops = List.copyOf(rows));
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
            copy.timings = timings;
            copy.closures = closures;
            copy.connections = connections;
            copy.meets = meets;
            copy.booked = booked;
            change.accept(copy);
            return copy;
        }
    }
}
