package org.meetpass.reports.internal.sheets;

import java.util.List;
import java.util.stream.Stream;
import org.meetpass.day.internal.Previous;
import org.meetpass.explain.Order;
import org.meetpass.formats.internal.io.Xml;
import org.meetpass.plan.Plan;

/** All of the controller's orders, to tick off as they are given. */
final class OrderSheet {
    private OrderSheet() {}

    /** There is none unless the timetable is for a day with delays or a log. */
    static Stream<List<Table>> of(CallWords words) {
        Plan plan = words.plan();
        if (!plan.isOneDay()) {
            return Stream.empty();
        }
        List<Table.Line> lines = Order.between(Previous.of(plan), words.timetable()).stream()
                .map(order -> new Table.Line(
                        words.moment(order.time()),
                        "",
                        List.of(Paper.bold(order.train()), Xml.escape(order.toString()))))
                .toList();
        String baseline = plan.day().previous().isPresent()
                ? "the timetable that was last issued"
                : plan.booked().isEmpty() ? "the planned timetable" : "the booked timetable";
        return Stream.of(List.of(new Table(
                "orders",
                "Orders",
                (lines.isEmpty() ? "Nothing differs from " : "What differs from ") + baseline + ".",
                List.of("Give by", "Train", "Order"),
                lines,
                new ClosureNotes(plan).of(section -> true, station -> true).toList())));
    }
}
