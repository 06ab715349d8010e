package org.meetpass.dispatch.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;

/**
 * Trains in one yard that go to one terminal get the same verdict from the {@link DeadlockGuard}. While the best of them
 * is held, the rest are parked here, so that a long backlog is not tested over and over.
 */
final class YardQueues {
    private static final class Queue {
        int leader;
        final PriorityQueue<Long> parked = new PriorityQueue<>();
    }

    private final Traffic traffic;
    private final WaitingTrains waiting;
    private final Map<Long, Queue> queues = new HashMap<>();

    YardQueues(Traffic traffic, WaitingTrains waiting) {
        this.traffic = traffic;
        this.waiting = waiting;
    }

    /** Parks a held train, unless it is the best of its kind. */
    boolean park(int train) {
        Queue queue = queues.get(kind(train));
        if (queue != null && waiting.rank(queue.leader) < waiting.rank(train)) {
            queue.parked.add(waiting.rank(train));
            return true;
        }
        queues.computeIfAbsent(kind(train), kind -> new Queue()).leader = train;
        return false;
    }

    /** The train that comes out of parking now that this one has left, or -1. */
    int successorOf(int train) {
        Queue queue = queues.get(kind(train));
        if (queue == null || queue.leader != train) {
            return -1;
        }
        if (queue.parked.isEmpty()) {
            queues.remove(kind(train));
            return -1;
        }
        queue.leader = queue.parked.remove().intValue();
        return queue.leader;
    }

    private long kind(int train) {
        return (long) traffic.origin(train) * (traffic.sections() + 1) + traffic.terminal(train);
    }
}
