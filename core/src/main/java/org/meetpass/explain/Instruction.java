package org.meetpass.explain;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Timetable;

/** An {@link Order} that has one train wait for another, or no longer wait. A meet that moves is one instruction. */
public final class Instruction {
    private static final List<Order.Kind> BEST_FIRST =
            List.of(Order.Kind.HOLD, Order.Kind.AWAIT, Order.Kind.DROP, Order.Kind.WITHDRAW);

    private final Order order;
    private final Journey train;
    private final Journey other;

    private Instruction(Order order, Function<String, Journey> named) {
        this.order = order;
        train = named.apply(order.train());
        other = named.apply(order.other().orElseThrow());
    }

    /** In order of time. It leaves out what is past in the second timetable. {@link Order#between} gives all that is to be done. */
    public static List<Instruction> between(Timetable planned, Timetable day) {
        List<Order> orders = Order.between(planned, day).stream()
                .filter(order -> order.other().isPresent() && BEST_FIRST.contains(order.kind()))
                .toList();
        Function<Order, Set<String>> pair =
                order -> Set.of(order.train(), order.other().orElseThrow());
        Map<Set<String>, Integer> best =
                orders.stream().collect(Collectors.toMap(pair, order -> BEST_FIRST.indexOf(order.kind()), Math::min));
        return orders.stream()
                .filter(order -> order.kind() == BEST_FIRST.get(best.getOrDefault(pair.apply(order), 0)))
                .map(order -> new Instruction(
                        order,
                        name -> day.plan()
                                .find(name)
                                .orElseGet(() -> planned.plan().journey(name))))
                .toList();
    }

    /** The train that waits, or that was to. */
    public Journey train() {
        return train;
    }

    public Journey other() {
        return other;
    }

    /** Where it now waits; empty if the two no longer meet in a station. */
    public Optional<String> station() {
        return order.station();
    }

    /** Where they were to meet; empty if nowhere. */
    public Optional<String> insteadOf() {
        return order.insteadOf();
    }

    public long time() {
        return order.time();
    }

    @Override
    public String toString() {
        return order.command();
    }
}
