package org.meetpass.track.internal.solving;

import static org.meetpass.track.internal.TrackModel.NONE;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.Queue;

/** Events that are to be looked at, earliest first. One that is added twice comes once, at the earlier time. */
final class EventQueue {
    private static final long NOT_QUEUED = Long.MAX_VALUE;

    private record Entry(long time, int event) implements Comparable<Entry> {
        @Override
        public int compareTo(Entry other) {
            return time != other.time ? Long.compare(time, other.time) : Integer.compare(event, other.event);
        }
    }

    private final Queue<Entry> entries = new PriorityQueue<>();
    private final long[] queuedAt;
    private long time;

    EventQueue(int events) {
        queuedAt = new long[events];
        Arrays.fill(queuedAt, NOT_QUEUED);
    }

    void add(int event, long at) {
        if (at < queuedAt[event]) {
            queuedAt[event] = at;
            entries.add(new Entry(at, event));
        }
    }

    /** The next event, or NONE. */
    int take() {
        for (Entry entry = entries.poll(); entry != null; entry = entries.poll()) {
            if (queuedAt[entry.event()] == entry.time()) {
                queuedAt[entry.event()] = NOT_QUEUED;
                time = entry.time();
                return entry.event();
            }
        }
        return NONE;
    }

    /** The time for which the event last taken was queued. */
    long time() {
        return time;
    }

    void clear() {
        entries.forEach(entry -> queuedAt[entry.event()] = NOT_QUEUED);
        entries.clear();
    }
}
