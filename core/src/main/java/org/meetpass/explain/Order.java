package org.meetpass.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Timetable;

/** One thing that a controller must have done differently from the previous timetable. Trains and stations go by name. Immutable. */
public final class Order {
    /** What is ordered. */
    public enum Kind {
        CANCEL,
        /** The train starts or ends at another station. */
        SHORTEN,
        /** The previous timetable did not have the train. */
        RUN,
        /** It has another vehicle, or none, or its vehicle has to be cleared away. */
        VEHICLE,
        /** It no longer waits for a connection. */
        DROP,
        /** It no longer awaits the other train at a station. */
        WITHDRAW,
        /** It leaves, or is let in, sooner. */
        RELEASE,
        /** It lets the other train go first on some sections. */
        FOLLOW,
        /** It lets the other train into a station first. */
        ENTER_SECOND,
        HOLD_OUTSIDE,
        TRACK,
        /** It stands in a station until a time, and for the other train if there is one. */
        HOLD,
        /** It awaits the other train at a station, and need not stand for it if both keep their times. */
        AWAIT
    }

    private final Kind kind;
    private final String train;
    private final long time;
    private final String command;
    private @Nullable String other;
    private @Nullable String station;
    private @Nullable String insteadOf;
    private OptionalLong until = OptionalLong.empty();
    private String why = "";

    Order(Kind kind, Journey train, long time, String command) {
        this.kind = kind;
        this.train = train.name();
        this.time = time;
        this.command = command;
    }

    /** All that turns one timetable into another, in the order in which it falls due. It leaves out what is past in the second. */
    public static List<Order> between(Timetable previous, Timetable day) {
        Difference difference = new Difference(previous, day);
        List<Order> orders = new ArrayList<>(new TrainOrders(difference).all());
        List<Order> atCalls = new CallOrders(difference).all();
        orders.addAll(atCalls);
        orders.addAll(new SequenceOrders(difference).besides(atCalls));
        orders.sort(Comparator.comparingLong(Order::time).thenComparing(Order::kind));
        return List.copyOf(orders);
    }

    public Kind kind() {
        return kind;
    }

    /** The train that it is for. */
    public String train() {
        return train;
    }

    public Optional<String> other() {
        return Optional.ofNullable(other);
    }

    /** Where it is carried out. With an {@link #other} train, this is given only if that one is awaited there. */
    public Optional<String> station() {
        return Optional.ofNullable(station);
    }

    /** Where the train was to wait for the other. */
    public Optional<String> insteadOf() {
        return Optional.ofNullable(insteadOf);
    }

    /** When it falls due. */
    public long time() {
        return time;
    }

    /** When the train is to move on. */
    public OptionalLong until() {
        return until;
    }

    /** A sentence; or the empty string, if the order says all. */
    public String why() {
        return why;
    }

    /** What to do, and why. */
    @Override
    public String toString() {
        // These orders name another train or station, and no time.
        boolean untold = insteadOf != null && until.isPresent() && kind != Kind.AWAIT;
        return (command + (untold ? " It leaves at " + Words.clock(until.orElseThrow()) + ". " : " ") + why).strip();
    }

    String command() {
        return command;
    }

    Order naming(@Nullable Journey named) {
        other = named == null ? null : named.name();
        return this;
    }

    Order at(@Nullable String name) {
        station = name;
        return this;
    }

    Order inPlaceOf(@Nullable String name) {
        insteadOf = name;
        return this;
    }

    Order lasting(long end) {
        until = OptionalLong.of(end);
        return this;
    }

    /** The reason is a clause. */
    Order because(String reason) {
        why = reason.isEmpty() ? "" : "Reason: " + reason + ".";
        return this;
    }
}
