package org.meetpass.dispatch.internal;

import java.util.List;

/** Where every train on the line stands, and which steps the tracks allow from there. */
final class Position {
    final Procession down = new Procession(0);
    final Procession up = new Procession(1);

    private final Layout layout;

    Position(Layout layout) {
        this.layout = layout;
    }

    Position copyFrom(Position other) {
        down.copyFrom(other.down);
        up.copyFrom(other.up);
        return this;
    }

    Position copy() {
        return new Position(layout).copyFrom(this);
    }

    Procession going(int way) {
        return way == 0 ? down : up;
    }

    boolean canAdvance(Procession trains, int index) {
        int from = trains.place[index];
        int to = from + trains.step;
        if (Layout.isStation(to)) {
            boolean foremost = index == 0 || trains.place[index - 1] != from;
            return foremost && (to == trains.terminal[index] || down.countAt(to) + up.countAt(to) < layout.room(to));
        }
        boolean opposed = layout.room(to) == 1 && going(1 - trains.way).countAt(to) > 0;
        return !opposed && !(layout.isBlock() && trains.countAt(to) > 0);
    }

    /** Moves a train on by one place, if the tracks allow. */
    boolean advance(int train) {
        Procession trains = down.indexOf(train) >= 0 ? down : up;
        int index = trains.indexOf(train);
        if (index < 0 || !canAdvance(trains, index)) {
            return false;
        }
        trains.move(train, trains.place[index] + trains.step, trains.terminal[index]);
        return true;
    }

    /**
     * Makes this position at least as good as any overtaking could. An overtake is worth making only to bring a train
     * that leaves the line sooner to the front, and it amounts to two trains swapping terminals.
     *
     * @return whether anything changed
     */
    boolean assumeEveryOvertake() {
        boolean changedDown = assumeEveryOvertake(down);
        return assumeEveryOvertake(up) || changedDown;
    }

    private boolean assumeEveryOvertake(Procession trains) {
        boolean changed = false;
        int step = trains.step;
        for (int ahead = 0; ahead < trains.size; ahead++) {
            int loop = layout.nextLoop(trains.place[ahead], trains.way) * step;
            for (int behind = ahead + 1; behind < trains.size; behind++) {
                int sooner = trains.terminal[behind];
                if (sooner * step > loop && sooner * step < trains.terminal[ahead] * step) {
                    trains.terminal[behind] = trains.terminal[ahead];
                    trains.terminal[ahead] = sooner;
                    changed = true;
                }
            }
        }
        return changed;
    }

    /** Equal for positions that differ only in which train is which. */
    String key() {
        StringBuilder key = new StringBuilder().append(down.size).append(':');
        for (Procession trains : List.of(down, up)) {
            for (int i = 0; i < trains.size; i++) {
                key.append((char) trains.place[i]).append((char) trains.terminal[i]);
            }
        }
        return key.toString();
    }
}
