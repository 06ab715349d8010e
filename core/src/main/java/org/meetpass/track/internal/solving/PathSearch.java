package org.meetpass.track.internal.solving;

import static org.meetpass.track.internal.TrackModel.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meetpass.internal.IntList;
import org.meetpass.track.internal.Arcs;
import org.meetpass.track.internal.SubModels;
import org.meetpass.track.internal.TrackModel;

/**
 * Finds times for some trains among those that are settled: for one train, for a few, or for all.
 *
 * <p>It starts from their earliest times, takes the first rule that these break, and tries its ways out. At a dead end it
 * works out which of its choices are to blame, notes that they never go together, and goes back to the last of them. So
 * given time it finds times whenever there are any.
 *
 * <p>Reported times are facts even if they break a rule. So where no choice is to blame for a dead end, and one of the rules
 * that make it lies in the past, that rule is bent. So it is where the search would otherwise give up.
 */
public final class PathSearch {
    /** The dead ends after which it gives up, if it gets no further in time. */
    private static final long PATIENCE = 20_000;
    /** After so many, it takes back all choices that had a part in them, and makes those again with what it has learned. */
    private static final long ROUND = 50;

    private static final int NOT_TAKEN = -1;

    /** One arc of a way out. {@code depth} is the number of the choice that has taken it. */
    private static final class Arc {
        final List<DeadEnd> deadEnds = new ArrayList<>(0);
        int depth = NOT_TAKEN;
    }

    /** Arcs that cannot all be taken, with the trains and the mildest excuse among the rules that show it. */
    private static final class DeadEnd {
        final Set<Arc> arcs = new LinkedHashSet<>();
        final BitSet trains = new BitSet(0);
        Breach.@Nullable Excuse excuse;
    }

    /** A breach whose ways are being tried. {@code blame} says why those so far have failed. */
    private static final class Choice {
        final Breach breach;

        final EarliestTimes.Mark before;
        final DeadEnd blame = new DeadEnd();
        int tried;

        Choice(Breach breach, EarliestTimes.Mark before) {
            this.breach = breach;

            this.before = before;
        }
    }

    final BreachFinder breaches;
    private final TrackModel model;
    private final EarliestTimes earliest;
    private final int[] trains;
    private final Preferences preferences;
    private final Map<List<Long>, Arc> known = new HashMap<>();
    private final HardBreaches hard = new HardBreaches();
    private final List<Choice> choices = new ArrayList<>();
    /** The arcs that the choices have taken. In the earliest times they follow those that were demanded. */
    private final List<Arc> taken = new ArrayList<>();

    private int demanded;
    /** In a search for one train, the trains that forced it to wait. */
    private final BitSet inTheWay = new BitSet();

    private long latestArrival;
    /** The dead ends left before it becomes quick to bend a rule in the past. */
    private long patience;
    /** The latest time that it has got to, the dead ends since, and the first choice that had a part in those of this round. */
    private long furthest;

    private long setbacks;
    private int firstToBlame;

    /** The trains are in rising order, and not settled. */
    public PathSearch(SettledTrains settled, int[] trains, Preferences preferences) {
        this.trains = trains;
        this.preferences = preferences;
        model = settled.model;
        earliest = settled.earliest;
        breaches = new BreachFinder(settled, trains, preferences);
    }

    /** Times for all trains of a model. */
    public static Answer forAll(TrackModel model, Preferences preferences) {
        Answer answer = new PathSearch(new SettledTrains(model), model.allTrains(), preferences).any(arcs -> true);
        long[] times = model.wishedTimes();
        if (!answer.isFound()) {
            return answer;
        }
        SubModels.putBack(answer.times(), model, model.allTrains(), times);
        return Answer.found(times);
    }

    /** The first times that it finds which meet some more {@code demands}, one train's after another. */
    public Answer any(Predicate<Arcs> demands) {
        return search(demands, false);
    }

    /** The same, but a single train arrives as early as it can. */
    public Answer earliest(Predicate<Arcs> demands) {
        return search(demands, trains.length == 1);
    }

    private Answer search(Predicate<Arcs> demands, boolean improves) {
        EarliestTimes.Mark start = earliest.mark();
        latestArrival = Long.MAX_VALUE;
        Answer answer = demands.test((from, to, gap) -> earliest.require(from, to, gap, Long.MAX_VALUE))
                ? search(improves)
                : Answer.none(Verdict.IMPOSSIBLE, trains);
        earliest.undo(start);
        known.clear();
        inTheWay.clear();
        hard.clear();
        choices.clear();
        taken.clear();
        return answer;
    }

    private Answer search(boolean improves) {
        demanded = earliest.mark().arcs();
        patience = PATIENCE;
        furthest = Long.MIN_VALUE;
        breaches.checkAll();
        for (Answer best = null; ; ) {
            DeadEnd end = goOn();
            if (end == null) {
                best = Answer.found(SubModels.timesOf(model, trains, earliest.time));
                if (!improves) {
                    return best;
                }
                latestArrival = earliest.time[model.lastEvent(trains[0])] - 1;
                end = blame(model.lastEvent(trains[0]));
            }
            end = goBack(end);
            if (end != null && end.excuse != null && best == null) {
                breaches.bent.put(end.excuse.rule(), end.excuse.bend());
                known.values().forEach(arc -> arc.deadEnds.clear());
                hard.clear();
            } else if (end != null) {
                end.trains.or(inTheWay);
                Verdict verdict = end.arcs.isEmpty() ? Verdict.IMPOSSIBLE : Verdict.GAVE_UP;
                return best != null
                        ? best
                        : Answer.none(
                                verdict,
                                end.trains.get(0, model.trains()).stream().toArray());
            }
        }
    }

    /** Makes choices until no rule is broken, or as far as a dead end. */
    private @Nullable DeadEnd goOn() {
        while (true) {
            Breach hardOne = hard.first(earliest.time, preferences);
            Breach breach = hardOne != null ? hardOne : breaches.next();
            if (breach == null) {
                return null;
            } else if (hardOne == null && earliest.time[breach.event()] > furthest) {
                furthest = earliest.time[breach.event()];
                setbacks = 0;
                firstToBlame = choices.size();
            }
            long[] only = trains.length == 1 && choices.isEmpty() && !model.isPast(model.firstEvent(trains[0]))
                    ? onlyWay(breach)
                    : null;
            if (only == null) {
                choices.add(new Choice(breach, earliest.mark()));
            }
            DeadEnd end = only == null ? takeNextWay() : demand(only, breach);
            if (end != null) {
                return end;
            }
        }
    }

    /** Goes back from a dead end until a choice has another way. Else it gives the dead end that it cannot or will not leave. */
    private @Nullable DeadEnd goBack(DeadEnd first) {
        long round = setbacks / ROUND;
        for (DeadEnd end = first; end != null; end = takeNextWay()) {
            patience--;
            if (end.arcs.isEmpty() || ++setbacks > (end.excuse != null && patience < 0 ? ROUND / 5 : PATIENCE)) {
                return end;
            }
            int last = 0;
            for (Arc arc : end.arcs) {
                arc.deadEnds.add(end);
                last = Math.max(last, arc.depth);
                firstToBlame = Math.min(firstToBlame, arc.depth);
            }
            backTo(last, end);
        }
        if (setbacks / ROUND > round && trains.length > 1) {
            backTo(Math.min(firstToBlame, choices.size() - 1), new DeadEnd());
            breaches.early.clear(choices.remove(choices.size() - 1).breach.event());
            firstToBlame = choices.size();
            preferences.startAgain();
            hard.rank();
        }
        return null;
    }

    /** Takes the last choice's next way that leads anywhere. If there is none, it drops the choice and says why. */
    private @Nullable DeadEnd takeNextWay() {
        Choice choice = choices.get(choices.size() - 1);
        while (choice.tried < choice.breach.ways().size()) {
            long[] way = choice.breach.ways().get(choice.tried++);
            DeadEnd end = take(way);
            if (end == null) {
                breaches.early.set(choice.breach.event(), way.length == 0 || breaches.early.get(choice.breach.event()));
                earliest.forEachMoved(choice.before, breaches::checkAround);
                return null;
            }
            takeBack(choice, end);
        }
        choices.remove(choices.size() - 1);
        DeadEnd end = choice.blame;
        hard.note(choice.breach);
        for (int event : choice.breach.events()) {
            end.trains.set(model.trainOf(event));
        }
        end.excuse = Breach.Excuse.better(end.excuse, choice.breach.excuse());
        return end;
    }

    private @Nullable DeadEnd take(long[] way) {
        for (int i = 0; i < way.length; i += 3) {
            Arc arc = known.computeIfAbsent(List.of(way[i], way[i + 1], way[i + 2]), key -> new Arc());
            if (arc.depth != NOT_TAKEN) {
                continue;
            }
            arc.depth = choices.size() - 1;
            taken.add(arc);
            for (DeadEnd end : arc.deadEnds) {
                if (end.arcs.stream().allMatch(other -> other.depth != NOT_TAKEN)) {
                    return end;
                }
            }
            if (!earliest.require((int) way[i], (int) way[i + 1], way[i + 2], Long.MAX_VALUE)) {
                if (earliest.strained() != NONE) {
                    preferences.missed(model.trainOf(earliest.strained()));
                }
                return blame(NONE);
            }
        }
        int last = model.lastEvent(trains[0]);
        return earliest.time[last] > latestArrival ? blame(last) : null;
    }

    /** The arcs that have made an event so late; with NONE, those that the last arc failed on. */
    private DeadEnd blame(int event) {
        DeadEnd end = new DeadEnd();
        earliest.forEachCause(event, (arc, pushed) -> {
            end.trains.set(model.trainOf(pushed));
            if (arc >= demanded) {
                end.arcs.add(taken.get(arc - demanded));
            }
        });
        return end;
    }

    /** Takes back the way that a choice has taken, and drops all choices after it. */
    private void backTo(int depth, DeadEnd why) {
        while (choices.size() > depth + 1) {
            Choice dropped = choices.remove(choices.size() - 1);
            breaches.early.clear(dropped.breach.event());
            breaches.check(dropped.breach.event());
        }
        IntList moved = new IntList();
        earliest.forEachMoved(choices.get(depth).before, moved::add);
        takeBack(choices.get(depth), why);
        IntStream.of(moved.toArray()).forEach(breaches::checkAround);
        breaches.check(choices.get(depth).breach.event());
    }

    private void takeBack(Choice choice, DeadEnd end) {
        int kept = choice.before.arcs() - demanded;
        while (taken.size() > kept) {
            taken.remove(taken.size() - 1).depth = NOT_TAKEN;
        }
        earliest.undo(choice.before);
        for (Arc arc : end.arcs) {
            if (arc.depth != NOT_TAKEN) {
                choice.blame.arcs.add(arc);
            }
        }
        choice.blame.trains.or(end.trains);
        choice.blame.excuse = Breach.Excuse.better(choice.blame.excuse, end.excuse);
    }

    /** The way out of a breach, if all others would move a settled train. A single train mostly has just one. */
    private long @Nullable [] onlyWay(Breach breach) {
        long[] only = null;
        for (long[] way : breach.ways()) {
            boolean open = true;
            for (int i = 0; i < way.length; i += 3) {
                open &= !earliest.isFrozen((int) way[i + 1])
                        || earliest.time[(int) way[i + 1]] >= earliest.time[(int) way[i]] + way[i + 2];
            }
            if (open && only != null) {
                return null;
            }
            only = open ? way : only;
        }
        return only == null || only.length == 0 ? null : only;
    }

    /** Takes a way for good, as no choice has led to it. */
    private @Nullable DeadEnd demand(long[] way, Breach breach) {
        EarliestTimes.Mark before = earliest.mark();
        breach.events().forEach(event -> inTheWay.set(model.trainOf(event)));
        for (int i = 0; i < way.length; i += 3) {
            demanded++;
            if (!earliest.require((int) way[i], (int) way[i + 1], way[i + 2], Long.MAX_VALUE)) {
                return blame(NONE);
            }
        }
        earliest.forEachMoved(before, breaches::checkAround);
        return earliest.time[model.lastEvent(trains[0])] > latestArrival ? new DeadEnd() : null;
    }
}
