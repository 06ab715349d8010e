package org.meetpass.optimize.internal.routes;

import static org.meetpass.track.internal.RouteGraph.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.meetpass.track.internal.RouteGraph;

/**
 * What it costs to push a step later while all keep their order. For each step it knows, train by train, the slack before that
 * train's cost rises. So two pushes that make one train late are paid for once. Slack is worked out when it is first asked for.
 */
final class Prices {
    static final long TOO_DEAR = Long.MAX_VALUE / 4;

    /** With more trains than this, those that are far apart in time share a column. */
    private static final int MOST_COLUMNS = 48;
    /** The column for deadlines. */
    private static final int DEADLINE = 0;

    private static final int PLENTY = 1 << 28;

    /** How much later each train has been made, by column, and what that costs. Immutable. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Bill(int[] late, long cost) {}

    final Bill nothing;

    private final Routing routing;
    private final RouteGraph graph;
    private final long reach;
    private final int width;
    private final int[] column;
    private final long[] weight;
    private final double[] bias;

    /** A step's slack is its row plus its offset, so steps in a chain share a row. A row's last entry is its least. */
    private final int[][] row;

    private final int[] offset;
    private final int[] pricedIn;
    private final int[] plenty;
    private final List<int[]> pool = new ArrayList<>();
    private int used;
    private int round;

    /** A push is taken not to cross a gap that is much longer than {@code reach}. */
    Prices(Routing routing, int[] trainsByStart, long reach) {
        this.routing = routing;
        this.reach = reach;
        graph = routing.graph;
        width = Math.min(graph.trains, MOST_COLUMNS) + 1;
        column = new int[graph.trains];
        for (int rank = 0; rank < graph.trains; rank++) {
            column[trainsByStart[rank]] = 1 + rank % MOST_COLUMNS;
        }
        weight = new long[width];
        bias = new double[width];
        Arrays.fill(bias, 1);
        row = new int[routing.time.length][];
        offset = new int[row.length];
        pricedIn = new int[row.length];
        plenty = new int[width + 1];
        Arrays.fill(plenty, PLENTY);
        nothing = new Bill(new int[width], 0);
    }

    /** Multiplies each column's prices by a random factor from {@code least} to 1. */
    void discount(double least, SplittableRandom random) {
        Arrays.setAll(bias, at -> Math.pow(least, random.nextDouble()));
    }

    /** Forgets all slack, which is stale once the routing's times have changed. */
    void forget() {
        round++;
        used = 0;

        Arrays.fill(weight, 0);
    }

    /** The bill with a step no sooner than some time. */
    Bill push(Bill bill, int step, long time) {
        if (time <= routing.time[step]) {
            return bill;
        } else if (time > RouteGraph.LATEST) {
            return new Bill(bill.late(), TOO_DEAR);
        }
        price(step);
        int[] slack = row[step];
        int amount = (int) Math.min(PLENTY, time - routing.time[step]) - offset[step];
        if (amount <= slack[width]) {
            return bill;
        }
        int[] late = bill.late();
        double more = 0;
        for (int at = 1; at < width; at++) {
            int rise = amount - slack[at] - late[at];
            if (rise > 0) {
                late = late == bill.late() ? late.clone() : late;
                late[at] += rise;
                more += bias[at] * (double) (rise * weight[at]);
            }
        }
        return new Bill(late, amount > slack[DEADLINE] ? TOO_DEAR : Math.min(TOO_DEAR, bill.cost() + (long) more));
    }

    private void price(int step) {
        if (pricedIn[step] == round) {
            return;
        }
        pricedIn[step] = round;
        row[step] = plenty;
        offset[step] = 0;
        boolean own = false;
        if (routing.next[step] != NONE) {
            own = passOn(step, routing.next[step], routing.duration[step], PLENTY, false);
        }
        int left = routing.previous[step];
        if (left != NONE && !routing.isStub(left)) {
            for (int use = graph.firstUse[left]; use < graph.firstUse[left + 1]; use++) {
                int behind = routing.after[use];
                if (behind != NONE && graph.userTrain[behind] != graph.userTrain[use]) {
                    own = passOn(step, graph.user[behind], graph.release[use], reach + reach / 2, own);
                }
            }
        }
        if (!routing.isStub(step) && graph.isWatched[step]) {
            charge(step, own ? row[step] : ownRow(step));
        }
    }

    /** Takes in the slack of a step that comes at least {@code gap} later. It says whether the step has a row of its own by then. */
    private boolean passOn(int step, int later, long gap, long most, boolean own) {
        long free = routing.time[later] - routing.time[step] - gap;
        if (free >= most) {
            return own;
        }
        price(later);
        int shift = (int) Math.min(PLENTY, free + offset[later]);
        int[] its = row[later];
        if (its[width] + shift >= PLENTY) {
            return own;
        } else if (row[step][width] == PLENTY) {
            row[step] = its;
            offset[step] = shift;
            return false;
        }
        int[] mine = row[step];
        int[] merged = own ? mine : newRow();
        int base = offset[step];
        for (int at = 0; at < merged.length; at++) {
            merged[at] = Math.min(PLENTY, Math.min(mine[at] + base, its[at] + shift));
        }
        row[step] = merged;
        offset[step] = 0;
        return true;
    }

    private void charge(int step, int[] slack) {
        long time = routing.time[step];
        int at = column[graph.train[step]];
        long rate = 0;
        for (RouteGraph.Charge charge : graph.charges[step]) {
            // A one-off charge that is not yet due is spread over a typical wait.
            long own = charge.perSecond() + (time < charge.threshold() ? (charge.once() * 4 + reach - 1) / reach : 0);
            slack[at] = own == 0
                    ? slack[at]
                    : (int) Math.min(slack[at], Math.max(0, charge.threshold() - time - Long.signum(charge.once())));
            rate += own;
        }
        weight[at] = weight[at] == 0 ? rate : rate == 0 ? weight[at] : Math.min(weight[at], rate);
        slack[DEADLINE] = (int) Math.min(slack[DEADLINE], graph.latest[step] - time);
        slack[width] = Math.min(slack[width], Math.min(slack[at], slack[DEADLINE]));
    }

    private int[] ownRow(int step) {
        int[] own = newRow();
        for (int at = 0; at < own.length; at++) {
            own[at] = Math.min(PLENTY, row[step][at] + offset[step]);
        }
        row[step] = own;
        offset[step] = 0;
        return own;
    }

    private int[] newRow() {
        if (used == pool.size()) {
            pool.add(new int[width + 1]);
        }
        return pool.get(used++);
    }
}
