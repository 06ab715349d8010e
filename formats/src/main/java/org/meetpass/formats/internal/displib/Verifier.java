package org.meetpass.formats.internal.displib;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Goes through a solution event by event, as the format defines it. It knows nothing of the track model. */
public final class Verifier {
    private static final int MOST_FAULTS = 1000;

    private final Instance instance;
    private final List<String> faults = new ArrayList<>();
    private final DisplibSolution.@Nullable Start[] latest;
    /** For each resource, the trains that have taken it, and from when each leaves it free. */
    private final Map<String, Map<Integer, Hold>> holds = new HashMap<>();

    private long cost;

    private record Hold(boolean inUse, long freeAt) {}

    public Verifier(Instance instance, DisplibSolution schedule) {
        this.instance = instance;
        latest = new DisplibSolution.Start[instance.trains().size()];
        long now = 0;
        for (int i = 0; i < schedule.starts().size() && faults.size() < MOST_FAULTS; i++) {
            DisplibSolution.Start start = schedule.starts().get(i);
            String event = "events[" + i + "]: train " + start.train() + " starts operation " + start.operation()
                    + " at " + start.time() + ", ";
            if (start.train() >= latest.length
                    || start.operation() >= instance.trains().get(start.train()).size()) {
                faults.add(event + "but the problem has no such operation");
                continue;
            }
            expect(start.time() >= now, event + "which is before the event above it");
            now = start.time();
            leavePrevious(start, event);
            begin(start, event);
        }
        for (int train = 0; train < latest.length && faults.size() < MOST_FAULTS; train++) {
            DisplibSolution.Start last = latest[train];
            expect(
                    last != null && operation(last).successors().isEmpty(),
                    "train " + train + " never reaches its exit");
        }
    }

    /** The first thousand; none if the solution is feasible. */
    public List<String> faults() {
        return faults;
    }

    public long cost() {
        return cost;
    }

    private void leavePrevious(DisplibSolution.Start start, String event) {
        DisplibSolution.Start previous = latest[start.train()];
        if (previous == null) {
            expect(start.operation() == 0, event + "but has to begin with operation 0");
            return;
        }
        Instance.Operation left = operation(previous);
        expect(
                left.successors().contains(start.operation()),
                event + "which does not follow operation " + previous.operation());
        expect(
                start.time() >= previous.time() + left.duration(),
                event + "but the one before lasts until " + (previous.time() + left.duration()));
        left.resources()
                .forEach((resource, release) -> holders(resource)
                        .merge(
                                start.train(),
                                new Hold(false, start.time() + release),
                                (old, next) -> new Hold(false, Math.max(old.freeAt(), next.freeAt()))));
    }

    private void begin(DisplibSolution.Start start, String event) {
        Instance.Operation operation = operation(start);
        expect(start.time() >= operation.earliest(), event + "before its start_lb of " + operation.earliest());
        expect(start.time() <= operation.latest(), event + "after its start_ub of " + operation.latest());
        for (String resource : operation.resources().keySet()) {
            Map<Integer, Hold> holders = holders(resource);
            holders.values().removeIf(hold -> !hold.inUse() && hold.freeAt() <= start.time());
            holders.keySet().stream()
                    .filter(other -> other != start.train())
                    .findFirst()
                    .ifPresent(other -> faults.add(event + "while train " + other + " holds " + resource));
            holders.merge(start.train(), new Hold(true, 0), (old, next) -> new Hold(true, old.freeAt()));
        }
        latest[start.train()] = start;
        operation.penalties().forEach(penalty -> cost += penalty.at(start.time()));
    }

    private Map<Integer, Hold> holders(String resource) {
        return holds.computeIfAbsent(resource, name -> new LinkedHashMap<>());
    }

    private Instance.Operation operation(DisplibSolution.Start start) {
        return instance.trains().get(start.train()).get(start.operation());
    }

    private void expect(boolean holdsTrue, String fault) {
        if (!holdsTrue) {
            faults.add(fault);
        }
    }
}
