package org.meetpass.dispatch.internal;

import java.util.Arrays;

/** The trains of one direction that are out on the line, foremost first. Trains in yards are in no one's way. */
final class Procession {
    final int way;
    /** 1 down, -1 up. */
    final int step;

    int size;
    int[] train = new int[8];
    int[] place = new int[8];
    /** The place at which each train leaves the line. */
    int[] terminal = new int[8];

    Procession(int way) {
        this.way = way;
        this.step = 1 - 2 * way;
    }

    void copyFrom(Procession other) {
        makeRoom(other.size);
        size = other.size;
        System.arraycopy(other.train, 0, train, 0, size);
        System.arraycopy(other.place, 0, place, 0, size);
        System.arraycopy(other.terminal, 0, terminal, 0, size);
    }

    int indexOf(int number) {
        for (int i = 0; i < size; i++) {
            if (train[i] == number) {
                return i;
            }
        }
        return -1;
    }

    int countAt(int where) {
        int count = 0;
        for (int i = 0; i < size; i++) {
            count += place[i] == where ? 1 : 0;
        }
        return count;
    }

    /** Puts a train behind all that are already at a place or beyond it, or takes it off the line at its terminal. */
    void move(int number, int to, int end) {
        int at = indexOf(number);
        if (at < 0) {
            makeRoom(size + 1);
            at = size++;
        }
        if (to == end) {
            remove(at);
            return;
        }
        for (; at > 0 && place[at - 1] * step < to * step; at--) {
            copy(at - 1, at, 1);
        }
        train[at] = number;
        place[at] = to;
        terminal[at] = end;
    }

    void clear(int where) {
        for (int i = size - 1; i >= 0; i--) {
            if (place[i] == where) {
                remove(i);
            }
        }
    }

    private void remove(int index) {
        copy(index + 1, index, --size - index);
    }

    private void copy(int from, int to, int count) {
        System.arraycopy(train, from, train, to, count);
        System.arraycopy(place, from, place, to, count);
        System.arraycopy(terminal, from, terminal, to, count);
    }

    private void makeRoom(int trains) {
        if (trains > train.length) {
            train = Arrays.copyOf(train, 2 * trains);
            place = Arrays.copyOf(place, 2 * trains);
            terminal = Arrays.copyOf(terminal, 2 * trains);
        }
    }
}
