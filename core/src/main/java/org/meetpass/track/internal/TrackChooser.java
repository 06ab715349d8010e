package org.meetpass.track.internal;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.function.ToIntBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meetpass.internal.IntList;
import org.meetpass.internal.ListColouring;
import org.meetpass.plan.ClosedTrack;
import org.meetpass.plan.Journey;

/**
 * Gives each stay one of the named tracks, at times that are settled. A train keeps its booked track if it can. After that, one that
 * passes has first claim to the main line, a long layover keeps off it, and of two that stop, the first takes the loop.
 */
final class TrackChooser implements ListColouring.Rules {
    private static final int NONE = TrackModel.NONE;
    private static final long TRIES_TO_PLACE = 20_000;
    private static final long TRIES_TO_IMPROVE = 300;
    private static final long LONG_LAYOVER = 600;
    /** The low bits of a dislike are the track's number, which only breaks ties. */
    private static final int TRACK_BITS = 6;

    /** The order in which stays get the tracks that they prefer. */
    private enum Turn {
        KEEPS,
        PASSES,
        LAYS_OVER,
        STOPS
    }

    private final CompiledPlan compiled;
    private final TrackModel model;
    private final long[] times;
    private final List<NamedStay> stays;
    // By stay.
    private final int[] claims;
    private final int[] kept;
    private final int[] solved;
    private final int[] inOrder;
    private final IntList[] neighbours;
    private final Map<Integer, List<ClosedTrack>> closures;

    /** It sets the options in {@code times}. */
    TrackChooser(CompiledPlan compiled, long[] times) {
        this.compiled = compiled;
        this.times = times;
        model = compiled.model();
        stays = compiled.stays().all();
        claims = new int[stays.size()];
        kept = new int[claims.length];
        solved = new int[claims.length];
        for (int i = 0; i < claims.length; i++) {
            NamedStay stay = stays.get(i);
            claims[i] = claimOnTheStation(stay);
            kept[i] = compiled.trackOf(stay, compiled.stays()::kept) - 1;
            solved[i] = stay.slot() == NONE ? 0 : (int) times[stay.slot()];
        }
        Arrays.fill(times, model.events(), times.length, 0);
        closures = compiled.plan().closedTracks().stream()
                .filter(closed -> closed.track() > 0)
                .collect(Collectors.groupingBy(ClosedTrack::site));
        inOrder = IntList.orderOf(claims.length, stay -> model.start(claims[stay], times));
        neighbours = IntList.several(claims.length);
        findNeighbours();
    }

    /** By stay, its track, counted from 0. Each starts with the option that a search gave it, and may change to one that is as quick. */
    int[] asSolved() {
        return choose(stay -> stays.get(stay).options().tracks()[solved[stay]], stay -> {
            TrackOptions options = stays.get(stay).options();
            long alike = kept[stay] == NONE ? 0 : 1L << kept[stay];
            for (int option = 0; option < options.tracks().length; option++) {
                alike |= options.slower()[option] == options.slower()[solved[stay]] ? options.tracks()[option] : 0;
            }
            return alike & open(stay);
        });
    }

    /** The same with no search before it. The {@code given} tracks count from 1, and stay as they are if they suit. */
    int[] around(ToIntBiFunction<Journey, Integer> given) {
        long[] allowed = new long[claims.length];
        for (int stay = 0; stay < allowed.length; stay++) {
            long suitable = stays.get(stay).options().suitable();
            int track = compiled.trackOf(stays.get(stay), given) - 1;
            long open = track != NONE && (suitable >> track & 1) != 0 ? 1L << track : open(stay);
            allowed[stay] = open == 0 ? suitable : open;
        }
        return choose(stay -> allowed[stay], stay -> allowed[stay]);
    }

    /** A stay for which no track is left gets the one that it likes best, and so shows the conflict. */
    private int[] choose(IntToLongFunction first, IntToLongFunction later) {
        long[] allowed = new long[claims.length];
        Arrays.setAll(allowed, first);
        ListColouring colouring = new ListColouring(allowed, neighbours, this);
        for (int stay : inOrder) {
            colouring.place(stay, allowed[stay], TRIES_TO_PLACE);
        }
        Map<Turn, IntList> turns = new EnumMap<>(Turn.class);
        for (int stay : inOrder) {
            if (colouring.colourOf(stay) != NONE) {
                allowed[stay] = later.applyAsLong(stay) | 1L << colouring.colourOf(stay);
                colouring.allow(stay, allowed[stay]);
                turns.computeIfAbsent(turn(stay), key -> new IntList()).add(stay);
            }
        }
        turns.forEach((turn, own) -> {
            for (int i = 0; i < own.size(); i++) {
                int stay = own.get(turn == Turn.STOPS ? own.size() - 1 - i : i);
                improve(colouring, stay, allowed[stay]);
            }
        });
        int[] tracks = new int[claims.length];
        for (int stay = 0; stay < tracks.length; stay++) {
            tracks[stay] =
                    colouring.colourOf(stay) == NONE ? colouring.best(stay, allowed[stay]) : colouring.colourOf(stay);
        }
        for (int stay = 0; stay < tracks.length; stay++) {
            setOption(stay, stays.get(stay).options().optionOf(tracks[stay]));
        }
        return tracks;
    }

    /** Keeps a stay to the tracks that it likes best, of those that the stays before it leave. */
    private void improve(ListColouring colouring, int stay, long allowed) {
        long liked = 0;
        do {
            long level = dislike(stay, colouring.best(stay, allowed & ~liked)) >> TRACK_BITS;
            for (long left = allowed & ~liked; left != 0; left &= left - 1) {
                liked |= dislike(stay, Long.numberOfTrailingZeros(left)) >> TRACK_BITS == level
                        ? Long.lowestOneBit(left)
                        : 0;
            }
        } while (!colouring.place(stay, liked, TRIES_TO_IMPROVE));
    }

    @Override
    public long dislike(int stay, int track) {
        TrackOptions options = stays.get(stay).options();
        if (track == kept[stay]) {
            return 0;
        }
        boolean offItsLine = (track == mainLine(stay)) == isLongLayover(stay);
        return (1
                                + 4 * options.slower()[options.optionOf(track)]
                                + 2 * (options.tooShort() >> track & 1)
                                + (offItsLine ? 1 : 0))
                        << TRACK_BITS
                | track;
    }

    @Override
    public boolean clash(int stay, int track, int other, int otherTrack) {
        NamedStay one = stays.get(stay);
        NamedStay two = stays.get(other);
        if (one.station() == two.station() && track == otherTrack) {
            return !areOrdered(claims[stay], claims[other]);
        } else if (one.station() == two.station()
                && (one.options().tooShort() >> track & 1) + (two.options().tooShort() >> otherTrack & 1) == 0) {
            return false;
        }
        setOption(stay, one.options().optionOf(track));
        setOption(other, two.options().optionOf(otherTrack));
        boolean clash = one.station() == two.station() ? clashOnThePoints(one, two) : !hasTime(one) || !hasTime(two);
        setOption(stay, 0);
        setOption(other, 0);
        return clash;
    }

    private boolean clashOnThePoints(NamedStay one, NamedStay other) {
        return points(one).anyMatch(claim -> points(other).anyMatch(its -> !areOrdered(claim, its)));
    }

    private IntStream points(NamedStay stay) {
        return IntStream.of(stay.from(), stay.to())
                .filter(event -> !model.isFixed(event))
                .flatMap(event -> IntStream.range(model.firstTaken(event), model.firstTaken(event + 1)))
                .filter(claim -> model.place(claim).kind() == Place.Kind.POINTS && model.isChosen(claim, times));
    }

    private boolean areOrdered(int claim, int other) {
        return model.isOrdered(claim, other, times) || model.isOrdered(other, claim, times);
    }

    /** The tracks that suit a stay, that its runs leave time for, and that are not closed. */
    private long open(int stay) {
        NamedStay named = stays.get(stay);
        long open = named.options().tracks()[0];
        for (int option = 1; option < named.options().tracks().length; option++) {
            setOption(stay, option);
            open |= hasTime(named) ? named.options().tracks()[option] : 0;
        }
        setOption(stay, 0);
        for (ClosedTrack closed : closures.getOrDefault(named.station(), List.of())) {
            boolean caught =
                    closed.start() <= model.end(claims[stay], times) && model.start(claims[stay], times) < closed.end();
            open &= caught ? ~(1L << (closed.track() - 1)) : open;
        }
        return open;
    }

    private boolean hasTime(NamedStay stay) {
        for (int event : stay.events()) {
            int departure = TrackModel.runAt(event);
            if (model.slowerFor(departure, times) > 0
                    && times[departure + 1] < times[departure] + model.run(departure, times)) {
                return false;
            }
        }
        return true;
    }

    private void setOption(int stay, int option) {
        if (stays.get(stay).slot() != NONE) {
            times[stays.get(stay).slot()] = option;
        }
    }

    private Turn turn(int stay) {
        if (kept[stay] != NONE) {
            return Turn.KEEPS;
        }
        return isLongLayover(stay)
                ? Turn.LAYS_OVER
                : comesThrough(stay) && length(stay) == 0 ? Turn.PASSES : Turn.STOPS;
    }

    private boolean isLongLayover(int stay) {
        return !comesThrough(stay) && length(stay) > LONG_LAYOVER;
    }

    private boolean comesThrough(int stay) {
        return !model.isLong(claims[stay]) && model.to(claims[stay]) > model.from(claims[stay]);
    }

    private long length(int stay) {
        return model.end(claims[stay], times) - model.start(claims[stay], times);
    }

    /** Where there is double track on both sides, up trains have the second track as their main line. */
    private int mainLine(int stay) {
        int arrival = stays.get(stay).from();
        return comesThrough(stay) && isOnTheUpLine(arrival - 1) && isOnTheUpLine(arrival + 1) ? 1 : 0;
    }

    private boolean isOnTheUpLine(int departure) {
        Use section = model.use(model.firstTaken(departure));
        return section.place().kind() == Place.Kind.DOUBLE_TRACK && section.side() % 2 == 1;
    }

    private int claimOnTheStation(NamedStay stay) {
        int claim = model.firstFreed(model.isFixed(stay.to()) ? model.planEnd() : stay.to());
        while (model.from(claim) != stay.from() || model.place(claim).kind() != Place.Kind.STATION) {
            claim = model.nextFreed(claim);
        }
        return claim;
    }

    /** Stays that are in a station together, and those at both ends of one run. */
    private void findNeighbours() {
        IntList[] present = IntList.several(compiled.plan().stations().size());
        int[] stayOfSlot = new int[model.choices.count()];
        for (int stay : inOrder) {
            IntList here = present[stays.get(stay).station()];
            int still = 0;
            for (int i = 0; i < here.size(); i++) {
                int other = here.get(i);
                if (model.end(claims[other], times) + model.step() > model.start(claims[stay], times)) {
                    here.set(still++, other);
                    join(stay, other);
                }
            }
            here.truncate(still);
            here.add(stay);
            if (stays.get(stay).slot() != NONE) {
                stayOfSlot[stays.get(stay).slot() - model.events()] = stay;
            }
        }
        for (int train = 0; train < model.trains(); train++) {
            int start = model.choices.slotAt(model.firstEvent(train));
            int end = model.choices.slotAt(model.firstEvent(train) + 1);
            if (start != NONE && end != NONE) {
                join(stayOfSlot[start - model.events()], stayOfSlot[end - model.events()]);
            }
        }
    }

    private void join(int stay, int other) {
        neighbours[stay].add(other);
        neighbours[other].add(stay);
    }
}
