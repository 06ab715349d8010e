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

    /** How many pairs of opposing trains there are, which is what a test of this position costs at most. */
    int pairs() {
        return (int) Math.min(Layout.AMPLE, (long) down.size * up.size);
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
     */
    void assumeEveryOvertake() {
        assumeEveryOvertake(down);
        assumeEveryOvertake(up);
    }

    private void assumeEveryOvertake(Procession trains) {
        int step = trains.step;
        int[] terminal = trains.terminal;
        for (int ahead = 0; ahead < trains.size; ahead++) {
            int loop = layout.nextLoop(trains.place[ahead], trains.way) * step;
            int soonest = terminal[ahead] * step - loop - 1;
            int taken = ahead;
            for (int behind = ahead + 1; behind < trains.size && soonest > 0; behind++) {
                // A terminal at the loop or before it gives a negative number, which the mask makes huge.
                int beyond = (terminal[behind] * step - loop - 1) & Integer.MAX_VALUE;
                if (beyond < soonest) {
                    soonest = beyond;
                    taken = behind;
                }
            }
            int own = terminal[ahead];
            terminal[ahead] = terminal[taken];
            terminal[taken] = own;
        }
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
