package org.meetpass.reports.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meetpass.explain.Order;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.formats.internal.table.Row;
import org.meetpass.internal.Words;
import org.meetpass.plan.Times;
import org.meetpass.plan.Timetable;

/** What a controller must do differently from the previous timetable, and where the trains are taken to be. */
public final class ControlReport {
    private static final long SOON = 3600;

    private final Timetable previous;
    private final Timetable day;
    private final List<Order> orders;

    public ControlReport(Timetable previous, Timetable day) {
        this.previous = previous;
        this.day = day;
        orders = Order.between(previous, day);
    }

    /** Unless {@code all} are wanted, those past the next hour are only counted. */
    public String text(boolean all) {
        OptionalLong now = day.plan().now();
        int shown = all ? orders.size() : soon();
        List<String> lines = new ArrayList<>(orders.subList(0, shown).stream()
                .map(order -> Words.clock(order.time()) + "  " + order)
                .toList());
        if (orders.isEmpty()) {
            lines.add("Nothing has to be done differently.");
        } else if (shown < orders.size()) {
            lines.add(Words.count(orders.size() - shown, "later order") + ", due from "
                    + Words.clock(orders.get(shown).time()) + ": --all-orders lists them all.");
        }
        List<String> positions = positions();
        return paragraph("For the controller" + (now.isPresent() ? " at " + Words.clock(now.getAsLong()) : ""), lines)
                + (positions.isEmpty() ? "" : "\n" + paragraph("Where the trains are taken to be", positions));
    }

    /** How many orders fall due within an hour of now. If none does, the hour starts at the first order. */
    public int soon() {
        long first = orders.isEmpty() ? 0 : orders.get(0).time();
        long now = day.plan().now().orElse(first);
        long from = first > now + SOON ? first : now;
        return (int)
                orders.stream().filter(order -> order.time() <= from + SOON).count();
    }

    public List<String> sentences() {
        return orders.stream().map(Order::toString).toList();
    }

    public List<String> dueTimes() {
        return orders.stream().map(order -> Words.clock(order.time())).toList();
    }

    /** Of the trains that are out, or due to be. */
    public List<String> positions() {
        return Whereabouts.in(day).stream()
                .filter(Whereabouts::isOut)
                .map(train -> train.against(previous))
                .toList();
    }

    public Map<String, @Nullable Object> json() {
        return Json.object(
                "now",
                        day.plan().now().isPresent()
                                ? Times.format(day.plan().now().getAsLong())
                                : null,
                "cancelled", ofKind(Order.Kind.CANCEL).map(Order::train).toList(),
                "vehicle_changes",
                        ofKind(Order.Kind.VEHICLE).map(Order::toString).toList(),
                "instructions",
                        Json.array(
                                orders,
                                order -> Json.object(
                                        "kind",
                                        Row.spell(order.kind()),
                                        "train",
                                        order.train(),
                                        "other",
                                        order.other().orElse(null),
                                        "station",
                                        order.station().orElse(null),
                                        "instead_of",
                                        order.insteadOf().orElse(null),
                                        "time",
                                        Times.format(order.time()),
                                        "until",
                                        order.until().isPresent()
                                                ? Times.format(order.until().getAsLong())
                                                : null,
                                        "why",
                                        order.why(),
                                        "text",
                                        order.toString())),
                "positions", Json.array(Whereabouts.in(day), Whereabouts::json));
    }

    private Stream<Order> ofKind(Order.Kind kind) {
        return orders.stream().filter(order -> order.kind() == kind);
    }

    private static String paragraph(String heading, List<String> lines) {
        return heading + "\n" + lines.stream().map(line -> "  " + line + "\n").collect(Collectors.joining());
    }
}
