package org.meetpass.dispatch.internal.time;

import java.util.Arrays;

/** Clock slots, earliest first. */
final class SlotHeap {
    private final Clock clock;
    private int[] slots = new int[16];
    private int size;

    SlotHeap(Clock clock) {
        this.clock = clock;
    }

    boolean isEmpty() {
        return size == 0;
    }

    int first() {
        return slots[0];
    }

    void add(int slot) {
        if (size == slots.length) {
            slots = Arrays.copyOf(slots, 2 * size);
        }
        int at = size++;
        while (at > 0 && clock.before(slot, slots[(at - 1) >> 1])) {
            slots[at] = slots[(at - 1) >> 1];
            at = (at - 1) >> 1;
        }
        slots[at] = slot;
    }

    int remove() {
        int first = slots[0];
        int last = slots[--size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            if (child + 1 < size && clock.before(slots[child + 1], slots[child])) {
                child++;
            }
            if (!clock.before(slots[child], last)) {
                break;
            }
            slots[at] = slots[child];
            at = child;
        }
        slots[at] = last;
        return first;
    }
}
