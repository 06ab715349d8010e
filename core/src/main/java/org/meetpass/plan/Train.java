package org.meetpass.plan;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.meetpass.internal.Midnight;

/** A train as the planner wishes it, which may repeat. Immutable. A {@link Plan} turns it into journeys. */
public final class Train {
    private final String name;
    private final String from;
    private final String to;
    private long departure;
    private List<String> via = List.of();
    private @Nullable BigDecimal speed;
    private long dwell;
    private OptionalInt priority = OptionalInt.empty();
    private OptionalLong due = OptionalLong.empty();
    private long weight = 1;
    private @Nullable String after;
    private long turnaround;
    private OptionalLong every = OptionalLong.empty();
    private OptionalLong until = OptionalLong.empty();
    private @Nullable BigDecimal length;
    private long braking;
    private long starting;
    private String fleet = "";
    private String trainClass = "";
    private String colour = "";
    private String days = "";
    private String set = "";
    private String engine = "";
    private String duty = "";
    private String note = "";
    private int numbering;
    private boolean isFixed;
    private boolean isPublic = true;
    private @Nullable BigDecimal recovery;

    private Train(String name, String from, String to, long departure) {
        this.name = requireNonNull(name);
        this.from = requireNonNull(from);
        this.to = requireNonNull(to);
        this.departure = departure;
    }

    /** A train between two named stations that may leave at {@code departure}, in seconds after midnight. */
    public static Train of(String name, String from, String to, long departure) {
        return new Train(name, from, to, departure);
    }

    /** Names stations on its way, in running order, where the railway offers more than one way. */
    public Train withVia(List<String> stations) {
        return with(copy -> copy.via = List.copyOf(stations));
    }

    /** Sets the earliest departure. Its other clock times stay as they are. */
    public Train withDeparture(long time) {
        return with(copy -> copy.departure = time);
    }

    /** Sets the top speed. */
    public Train withSpeed(double kmPerHour) {
        return with(copy -> copy.speed = BigDecimal.valueOf(kmPerHour));
    }

    /** Sets the least stay at each station on the way. */
    public Train withDwell(long seconds) {
        return with(copy -> copy.dwell = seconds);
    }

    /** Sets the priority. A lower number ranks higher, and trains with none rank last. */
    public Train withPriority(int number) {
        return with(copy -> copy.priority = OptionalInt.of(number));
    }

    /** Sets the arrival time that lateness is counted from. */
    public Train withDue(long time) {
        return with(copy -> copy.due = OptionalLong.of(time));
    }

    /** Sets the cost of one second late. */
    public Train withWeight(long cost) {
        return with(copy -> copy.weight = cost);
    }

    /** Takes over the vehicle of another train, at least {@code seconds} after that one has arrived. */
    public Train withAfter(String train, long seconds) {
        return with(copy -> {
            copy.after = train;
            copy.turnaround = seconds;
        });
    }

    /** Repeats the train as {@code name/1}, {@code name/2} and so on, up to and including {@code lastDeparture}. */
    public Train withRepeat(long interval, long lastDeparture) {
        return with(copy -> {
            copy.every = OptionalLong.of(interval);
            copy.until = OptionalLong.of(lastDeparture);
        });
    }

    /** Sets the length, which counts where a station has a loop length. */
    public Train withLength(double metres) {
        return with(copy -> copy.length = BigDecimal.valueOf(metres));
    }

    /** Sets what a stop adds to the running time before it. */
    public Train withBraking(long seconds) {
        return with(copy -> copy.braking = seconds);
    }

    /** Sets what a stop adds to the running time after it. */
    public Train withStarting(long seconds) {
        return with(copy -> copy.starting = seconds);
    }

    /** Shares vehicles with the other trains of a fleet, and takes one over at least {@code seconds} after it has arrived. */
    public Train withFleet(String fleetName, long seconds) {
        return with(copy -> {
            copy.fleet = requireNonNull(fleetName);
            copy.turnaround = seconds;
        });
    }

    /** Sets the class shown in a legend. */
    public Train withTrainClass(String label) {
        return with(copy -> copy.trainClass = label);
    }

    /** Sets the colour in a graph: a name such as {@code red}, or {@code #rrggbb}. */
    public Train withColour(String value) {
        return with(copy -> copy.colour = value);
    }

    /** Says whether it carries passengers. If so, it needs a platform where it has a dwell, starts or ends. */
    public Train withPublic(boolean forPassengers) {
        return with(copy -> copy.isPublic = forPassengers);
    }

    /** Sets the days on which it runs, such as {@code Mo-Fr} or {@code Green;Gala}. Blank is every day. */
    public Train withDays(String value) {
        return with(copy -> copy.days = requireNonNull(value));
    }

    public String days() {
        return days;
    }

    /** Names its vehicle, in place of {@link #withAfter} or {@link #withFleet}. */
    public Train withSet(String value) {
        return with(copy -> copy.set = requireNonNull(value));
    }

    public String set() {
        return set;
    }

    /** Names its engine. With no other vehicle, the engine runs light. */
    public Train withEngine(String value) {
        return with(copy -> copy.engine = requireNonNull(value));
    }

    public String engine() {
        return engine;
    }

    /** Names its crew or driver. */
    public Train withDuty(String value) {
        return with(copy -> copy.duty = requireNonNull(value));
    }

    public String duty() {
        return duty;
    }

    /** Sets a note for the sheets. */
    public Train withNote(String value) {
        return with(copy -> copy.note = requireNonNull(value));
    }

    public String note() {
        return note;
    }

    /** Numbers its repeats: with 2, those of {@code 2B01} are {@code 2B01}, {@code 2B03} and so on. With 0 they are {@code 2B01/1} and so on. */
    public Train withNumbering(int value) {
        return with(copy -> copy.numbering = value);
    }

    public int numbering() {
        return numbering;
    }

    /** Says whether it keeps its booked, or else its wished, times, so that the others go round it. */
    public Train withFixed(boolean value) {
        return with(copy -> copy.isFixed = value);
    }

    public boolean isFixed() {
        return isFixed;
    }

    /** Sets the least time between the arrival of its set's or its engine's train before, and its own departure. */
    public Train withTurnaround(long seconds) {
        return with(copy -> copy.turnaround = seconds);
    }

    /** Makes its planned runs so many per cent longer, in place of the plan's setting. */
    public Train withRecovery(double perCent) {
        return with(copy -> copy.recovery = BigDecimal.valueOf(perCent));
    }

    public Optional<BigDecimal> recovery() {
        return Optional.ofNullable(recovery);
    }

    /** Whether it is an engine with no other vehicle, and so leaves nothing standing. */
    public boolean runsLight() {
        return !engine.isEmpty() && set.isEmpty() && fleet.isEmpty() && after == null;
    }

    /** The names of its journeys. */
    public List<String> runNames() {
        return LongStream.range(0, Math.min(repeats(), RunNames.MOST))
                .mapToObj(run -> RunNames.of(this, run))
                .toList();
    }

    public boolean isPublic() {
        return isPublic;
    }

    public String name() {
        return name;
    }

    public String from() {
        return from;
    }

    public String to() {
        return to;
    }

    public List<String> via() {
        return via;
    }

    public long departure() {
        return departure;
    }

    public Optional<BigDecimal> speed() {
        return Optional.ofNullable(speed);
    }

    public long dwell() {
        return dwell;
    }

    public OptionalInt priority() {
        return priority;
    }

    public OptionalLong due() {
        return due;
    }

    public long weight() {
        return weight;
    }

    public Optional<String> after() {
        return Optional.ofNullable(after);
    }

    public long turnaround() {
        return turnaround;
    }

    public OptionalLong every() {
        return every;
    }

    public OptionalLong until() {
        return until;
    }

    public Optional<BigDecimal> length() {
        return Optional.ofNullable(length);
    }

    public long braking() {
        return braking;
    }

    public long starting() {
        return starting;
    }

    /** The fleet, or the empty string. */
    public String fleet() {
        return fleet;
    }

    /** The class, or the empty string. */
    public String trainClass() {
        return trainClass;
    }

    /** The colour, or the empty string. */
    public String colour() {
        return colour;
    }

    @Override
    public String toString() {
        return name;
    }

    /** Moves a clock time that lies over twelve hours before the departure to the day that was meant. */
    long onItsDay(long time) {
        return Midnight.near(time, departure);
    }

    /** How many journeys this train makes. */
    long repeats() {
        return every.orElse(0) > 0 ? Math.max(0, onItsDay(until.orElseThrow()) - departure) / every.getAsLong() + 1 : 1;
    }

    private Train with(Consumer<Train> change) {
        Train copy = new Train(name, from, to, departure);
        copy.via = via;
        copy.speed = speed;
        copy.dwell = dwell;
        copy.priority = priority;
        copy.due = due;
        copy.weight = weight;
        copy.after = after;
        copy.turnaround = turnaround;
        copy.every = every;
        copy.until = until;
        copy.length = length;
        copy.braking = braking;
        copy.starting = starting;
        copy.fleet = fleet;
        copy.trainClass = trainClass;
        copy.colour = colour;
        copy.isPublic = isPublic;
        copy.days = days;
        copy.set = set;
        copy.engine = engine;
        copy.duty = duty;
        copy.note = note;
        copy.numbering = numbering;
        copy.isFixed = isFixed;
        copy.recovery = recovery;
        change.accept(copy);
        return copy;
    }
}
