package org.meetpass.dispatch.internal.deadlock;

import static org.meetpass.track.internal.TrackModel.NONE;

import java.util.Arrays;
import org.meetpass.internal.IntList;
import org.meetpass.track.internal.TrackModel;
import org.meetpass.track.internal.solving.Verdict;

/**
 * Mends the {@link ClearingOrder}: looks for moves to put in front of it, after which no train is in its way.
 *
 * <p>A train that is in the way runs on, and whoever blocks it moves first. At a dead end, the search takes back the last
 * move of a train that has a part in it, and learns that another of those trains must have that place first. Where a move has a
 * choice of tracks, all this holds for each option by itself. Given time, it finds an order whenever there is one.
 */
final class OrderSearch {
    private static final int[] NO_SCRIPT = {};
    private static final long PATIENCE = 300_000;
    private static final long LEAST_PATIENCE = 20;
    /** Only in a jam of hundreds of trains does one move need so many others, and there it is cheaper to wait. */
    private static final int MOST_MOVES = 2000;

    private final TrackModel model;
    private final Position position;
    private final ClearingOrder order;
    private final LearnedOrders learned;
    private final InvolvedTrains involved;
    private final ConvoyHead convoy;
    private final OptionChanges optionChanges;
    private final HeadOn headOn;
    private final IntList moves = new IntList();
    /** For each move, what to go back to: the top suspect, the number of learned orders, the place in the script and the options. */
    private final IntList marks = new IntList();
    // Claims taken before their turn and not yet found harmless: a stack whose older states stay whole.
    private final IntList suspects = new IntList();
    private final IntList suspectBelow = new IntList();
    private final IntList obstacles = new IntList();
    private final long[] visitedAt;
    private long visit;
    private int topSuspect;
    private int reserved;
    private int reservedAgainst;
    private long reservedRank;
    private int[] script = NO_SCRIPT;
    private int nextInScript;
    /** Above 0 in a search for an order of all moves. */
    private long wholePatience;

    /**
     * For each place, the first claim that may be yet to be taken. Only a search for all moves needs it, as it leaves
     * them in the order.
     */
    private int[] firstOpen = NO_SCRIPT;

    /** The option with which the train that was last found can move. */
    private int freeOption;

    private long blame;
    private long lastTurnInvolved;

    OrderSearch(TrackModel model, Position position, ClearingOrder order) {
        this.model = model;
        this.position = position;
        this.order = order;
        learned = new LearnedOrders(position, model.trains());
        involved = new InvolvedTrains(model.trains());
        convoy = new ConvoyHead(model, position, order);
        optionChanges = new OptionChanges(model, position, order);
        headOn = new HeadOn(model, position);
        visitedAt = new long[model.trains()];
    }

    /** The moves that the last search found, in order. */
    IntList moves() {
        return moves;
    }

    /** Looks for moves that begin with a train's next. A script lists events to try by their wished times alone. */
    boolean startingWith(int train, int[] wishedEvents) {
        if (headOn.rivalOf(position.next(train)) != NONE) {
            return false;
        }
        begin(NONE, wishedEvents);
        enlist(train);
        freeOption = plannedOption(position.next(train));
        move(train);
        return finish(search(1));
    }

    boolean startingWith(int train) {
        return startingWith(train, NO_SCRIPT);
    }

    /** Looks for moves by which a claim is taken before another on its place; with NONE, before every other. They undo no giving way to this rank or above. */
    boolean takingFirst(int claim, int other, long rank) {
        reservedRank = rank;
        begin(claim, NO_SCRIPT);
        reservedAgainst = other;
        return finish(search(0));
    }

    /** Looks for an order of all moves, as near to this one as it can. */
    Verdict throughAll(int[] events, long patience) {
        begin(NONE, events);
        wholePatience = patience;
        firstOpen = new int[model.places().size()];
        Arrays.setAll(firstOpen, order::firstInQueue);
        return search(0);
    }

    private void begin(int claim, int[] events) {
        reserved = claim;
        script = events;
        nextInScript = 0;
        topSuspect = NONE;
        moves.clear();
        marks.clear();
        suspects.clear();
        suspectBelow.clear();
        involved.clear();
        lastTurnInvolved = Long.MIN_VALUE;
        convoy.clear();
        optionChanges.clear();
    }

    private boolean finish(Verdict outcome) {
        for (int i = moves.size() - 1; i >= 0; i--) {
            position.retreat(model.trainOf(moves.get(i)));
        }
        learned.forgetDownTo(0);
        optionChanges.undo(outcome == Verdict.FOUND ? optionChanges.mark() : 0);
        return outcome == Verdict.FOUND;
    }

    /** Gives up when it has taken back too many moves without getting further than before. */
    private Verdict search(int fixedMoves) {
        long setbacks = 0;
        int deepest = 0;
        for (int goal = goal(); goal != NONE; goal = goal()) {
            int mover = moverFor(goal);
            if (script.length == 0 && moves.size() > MOST_MOVES) {
                return Verdict.GAVE_UP;
            } else if (mover != NONE) {
                move(mover);
                continue;
            }
            int depth = moves.size();
            if (!backOff(fixedMoves)) {
                return Verdict.IMPOSSIBLE;
            }
            setbacks = (depth > deepest ? 0 : setbacks) + depth - moves.size();
            deepest = Math.max(deepest, depth);
            if (setbacks > patience()) {
                return Verdict.GAVE_UP;
            }
        }
        return Verdict.FOUND;
    }

    /** A few trains get enough to settle the question. Among many, a dead end that is not soon left is nearly always real. */
    private long patience() {
        long trains = involved.size();
        return wholePatience > 0
                ? wholePatience
                : 4L * script.length + Math.max(LEAST_PATIENCE, PATIENCE / (trains * trains * trains));
    }

    /** A train that has to move on, or NONE if the order holds again. */
    private int goal() {
        if (isReserved()) {
            return model.trainOf(model.from(reserved));
        }
        while (nextInScript < script.length && position.isDone(script[nextInScript])) {
            nextInScript++;
        }
        if (wholePatience > 0) {
            return nextInScript < script.length ? model.trainOf(script[nextInScript]) : NONE;
        }
        for (; topSuspect != NONE; topSuspect = suspectBelow.get(topSuspect)) {
            int claim = suspects.get(topSuspect);
            int shutOut = order.shutOutBy(claim);
            while (shutOut != NONE && optionChanges.findAnother(shutOut)) {
                shutOut = order.shutOutBy(claim);
            }
            if (shutOut != NONE && nextInScript < script.length) {
                return model.trainOf(script[nextInScript]);
            } else if (shutOut != NONE) {
                // A vehicle that stays to the end cannot move on, so the other train has to be through before it.
                return convoy.headOf(
                        model.trainOf(model.isFixed(model.to(claim)) ? model.from(shutOut) : model.to(claim)));
            }
        }
        return NONE;
    }

    private boolean isReserved() {
        return reserved != NONE && !position.isDone(model.from(reserved));
    }

    /** This train if it can move; else one whose move brings that nearer; else NONE, with the trains to blame noted. */
    private int moverFor(int train) {
        visit++;
        blame = 0;
        obstacles.clear();
        obstacles.add(position.next(train));
        while (!obstacles.isEmpty()) {
            int event = obstacles.removeLast();
            int candidate = model.trainOf(event);
            blame |= model.isFixed(event) ? 0 : enlist(candidate);
            if (!model.isFixed(event) && !position.isDone(event) && visitedAt[candidate] != visit) {
                visitedAt[candidate] = visit;
                int known = obstacles.size();
                if (!listObstacles(candidate)) {
                    return candidate;
                }
                putEarliestLast(known);
            }
        }
        return NONE;
    }

    private long enlist(int train) {
        lastTurnInvolved = Math.max(lastTurnInvolved, order.turn(order.end(train) - 1));
        return involved.bit(train);
    }

    /** False if the train can move. A train may be unable to though nothing is listed. */
    private boolean listObstacles(int train) {
        int event = position.next(train);
        if (wholePatience == 0
                && nextInScript < script.length
                && model.wished(event) > model.wished(script[nextInScript])) {
            obstacles.add(script[nextInScript]);
        } else if (isReserved() && takesTheReservedPlace(event)) {
            obstacles.add(model.from(reserved));
        } else if (reserved != NONE && order.givesWayTo(event, reservedRank) != NONE) {
            obstacles.add(order.givesWayTo(event, reservedRank));
        } else {
            int slot = model.choiceMadeAt(event);
            int options = slot == NONE ? 1 : model.choices.options(slot);
            for (int tried = 0; tried < options; tried++) {
                freeOption = (plannedOption(event) + tried) % options;
                int known = obstacles.size();
                position.listObstacles(event, freeOption, obstacles);
                long culprits = obstacles.size() == known ? learned.listAwaited(train, freeOption, obstacles) : 0;
                if (obstacles.size() == known && culprits == 0) {
                    int rival = headOn.rivalOf(event);
                    if (rival != NONE) {
                        obstacles.add(position.next(rival));
                    }
                    return rival != NONE;
                }
                blame |= culprits;
            }
        }
        return true;
    }

    private int plannedOption(int event) {
        return model.choiceMadeAt(event) == NONE ? 0 : position.option(model.choiceMadeAt(event));
    }

    private boolean takesTheReservedPlace(int event) {
        if (reservedAgainst != NONE) {
            return event == model.from(reservedAgainst);
        }
        for (int claim = model.firstTaken(event); claim < model.firstTaken(event + 1); claim++) {
            if (claim != reserved && model.placeOf(claim) == model.placeOf(reserved)) {
                return true;
            }
        }
        return false;
    }

    /** What the old order has first is likeliest to work. */
    private void putEarliestLast(int from) {
        int last = obstacles.size() - 1;
        for (int i = from; i < last; i++) {
            int event = obstacles.get(i);
            if (order.turn(event) < order.turn(obstacles.get(last))) {
                obstacles.set(i, obstacles.get(last));
                obstacles.set(last, event);
            }
        }
    }

    private void move(int train) {
        int event = position.next(train);
        moves.add(event);
        marks.add(topSuspect);
        marks.add(learned.size());
        marks.add(nextInScript);
        marks.add(optionChanges.mark());
        if (freeOption != plannedOption(event)) {
            optionChanges.plan(model.choiceMadeAt(event), freeOption);
        }
        position.advance(train);
        for (int claim = model.firstTaken(event); claim < model.firstTaken(event + 1); claim++) {
            suspectBelow.add(topSuspect);
            topSuspect = suspects.size();
            suspects.add(claim);
        }
    }

    /** Takes moves back up to one that could have waited for another train that is to blame, or taken another track. False if there is none. */
    private boolean backOff(int fixedMoves) {
        while (moves.size() > fixedMoves) {
            int event = moves.removeLast();
            int train = model.trainOf(event);
            position.retreat(train);
            reopen(event);
            int option = plannedOption(event);
            optionChanges.undo(marks.removeLast());
            nextInScript = marks.removeLast();
            learned.forgetDownTo(marks.removeLast());
            topSuspect = marks.removeLast();
            if (involved.isAmong(train, blame) && (listRivals(event) || model.choiceMadeAt(event) != NONE)) {
                learned.learn(train, option, obstacles, blame);
                return true;
            }
        }
        return false;
    }

    private void reopen(int event) {
        for (int claim = model.firstTaken(event); wholePatience > 0 && claim < model.firstTaken(event + 1); claim++) {
            int open = firstOpen[model.placeOf(claim)];
            if (open == NONE || order.turn(event) < order.turn(model.from(open))) {
                firstOpen[model.placeOf(claim)] = claim;
            }
        }
    }

    private int firstOpen(int place) {
        if (wholePatience == 0) {
            return order.firstInQueue(place);
        }
        while (firstOpen[place] != NONE && position.isDone(model.from(firstOpen[place]))) {
            firstOpen[place] = order.behind(firstOpen[place]);
        }
        return firstOpen[place];
    }

    /** Lists the events by which other trains that are to blame take a place that this one takes. */
    private boolean listRivals(int event) {
        obstacles.clear();
        for (int claim = model.firstTaken(event); claim < model.firstTaken(event + 1); claim++) {
            int place = model.placeOf(claim);
            for (int other = firstOpen(place); other != NONE; other = order.behind(other)) {
                int taken = model.from(other);
                if (order.turn(taken) > lastTurnInvolved) {
                    break;
                }
                if (other != claim && involved.isAmong(model.trainOf(taken), blame) && !position.isDone(taken)) {
                    obstacles.add(taken);
                }
            }
        }
        return !obstacles.isEmpty();
    }
}
