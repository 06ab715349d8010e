package org.meetpass.optimize.internal.regular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The offsets that make a pattern cheapest. The cost is discretely convex in them (L-natural convex), so offsets are the best if
 * moving no set of them by one unit helps.
 */
final class Offsets {
    static final long IMPOSSIBLE = Long.MAX_VALUE;

    /** The {@code other} offset is at most so many units above the {@code one}. */
    record Limit(int one, int other, long most) {
        /** The limit that holds exactly when this one is broken. */
        Limit opposite() {
            return new Limit(/* one= */ other, /* other= */ one, -most - 1);
        }
    }

    final List<Limit> limits = new ArrayList<>();

    private final List<Limit> always;
    private final BasePattern base;
    private final long unit;
    private final long[] seconds;
    private final long[] trial;
    private final long[][] room;
    private final int[] charged;
    private final long[] weights;
    /** For each charge and offset, the lateness that the offset forces on it when all offsets are 0. */
    private final long[] late;

    Offsets(BasePattern base, long unit, List<Limit> always) {
        this.always = always;
        this.base = base;
        this.unit = unit;
        seconds = new long[base.pattern.after.length];
        trial = new long[seconds.length];
        room = new long[seconds.length][seconds.length];
        charged = base.charges.stream().mapToInt(BasePattern.Charge::offset).toArray();
        weights = base.charges.stream().mapToLong(BasePattern.Charge::weight).toArray();
        late = new long[charged.length * seconds.length];
    }

    long[] inSeconds(long[] offsets) {
        Arrays.setAll(seconds, offset -> unit * offsets[offset]);
        return seconds;
    }

    /** Moves the offsets to the best ones, and gives their cost. Those can cost no less than {@code least}. */
    long improve(long[] offsets, long least) {
        if (!bringWithinLimits(offsets)) {
            return IMPOSSIBLE;
        }
        for (int i = 0; i < charged.length; i++) {
            BasePattern.Charge charge = base.charges.get(i);
            for (int offset = 0; offset < offsets.length; offset++) {
                late[i * offsets.length + offset] = base.pattern.after[offset][charge.node()] - charge.due();
            }
        }
        long cost = cost(offsets);
        int sets = 1 << offsets.length;
        for (int set = 1, idle = 0; idle < sets && cost > least; set = set % (sets - 1) + 1, idle++) {
            for (long step = 1, tried = costAfter(offsets, set, 1);
                    tried < cost;
                    step *= 2, tried = costAfter(offsets, set, step)) {
                System.arraycopy(trial, 0, offsets, 0, trial.length);
                cost = tried;
                idle = 0;
            }
        }
        return cost;
    }

    /** To raise offset 0 is to lower all the others. */
    private long costAfter(long[] offsets, int set, long step) {
        for (int offset = 0; offset < trial.length; offset++) {
            trial[offset] = offsets[offset] + step * ((set >> offset & 1) - (set & 1));
        }
        for (int earlier = 0; earlier < trial.length; earlier++) {
            for (int later = 0; later < trial.length; later++) {
                if (trial[later] - trial[earlier] > room[earlier][later]) {
                    return IMPOSSIBLE;
                }
            }
        }
        return cost(trial);
    }

    private long cost(long[] offsets) {
        long cost = 0;
        for (int i = 0; i < charged.length; i++) {
            long lateness = 0;
            for (int offset = 0; offset < offsets.length; offset++) {
                lateness = Math.max(
                        lateness, late[i * offsets.length + offset] + unit * (offsets[offset] - offsets[charged[i]]));
            }
            cost = Math.addExact(cost, Math.multiplyExact(weights[i], lateness));
        }
        return cost;
    }

    private boolean bringWithinLimits(long[] offsets) {
        for (int offset = 0; offset < room.length; offset++) {
            Arrays.fill(room[offset], Integer.MAX_VALUE);
            room[offset][0] = 0;
            room[0][offset] = Math.min(room[0][offset], Math.floorDiv(-base.pattern.after[offset][0], unit));
        }
        for (List<Limit> some : List.of(always, limits)) {
            some.forEach(limit ->
                    room[limit.one()][limit.other()] = Math.min(room[limit.one()][limit.other()], limit.most()));
        }
        for (int round = 0; round <= room.length; round++) {
            boolean moved = false;
            for (int earlier = 0; earlier < room.length; earlier++) {
                for (int later = 0; later < room.length; later++) {
                    moved |= offsets[later] > offsets[earlier] + room[earlier][later];
                    offsets[later] = Math.min(offsets[later], offsets[earlier] + room[earlier][later]);
                }
            }
            if (!moved) {
                long zero = offsets[0];
                Arrays.setAll(offsets, offset -> offsets[offset] - zero);
                return true;
            }
        }
        return false;
    }
}
