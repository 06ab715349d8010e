package org.meetpass.dispatch.internal.deadlock;

import static org.meetpass.track.internal.TrackModel.NONE;

import java.util.Arrays;
import org.meetpass.internal.IntList;

/**
 * What an {@link OrderSearch} has learnt from dead ends: that a move must wait until one of some others has been made. They
 * form a stack, as each holds only for as long as the moves before it stand.
 */
final class LearnedOrders {
    private final Position position;
    private final int[] latestOfTrain;
    private final IntList trains = new IntList();
    private final IntList events = new IntList();
    private final IntList options = new IntList();
    private final IntList earlier = new IntList();
    private final IntList firstAwaited = new IntList();
    private final IntList awaited = new IntList();
    private long[] culprits = new long[16];

    LearnedOrders(Position position, int trainCount) {
        this.position = position;
        latestOfTrain = new int[trainCount];
        Arrays.fill(latestOfTrain, NONE);
        firstAwaited.add(0);
    }

    int size() {
        return events.size();
    }

    /** A train's next move, with one option, has to wait for one of these events, because of the trains in {@code blame}. */
    void learn(int train, int option, IntList oneOf, long blame) {
        if (size() == culprits.length) {
            culprits = Arrays.copyOf(culprits, 2 * size());
        }
        culprits[size()] = blame;
        earlier.add(latestOfTrain[train]);
        latestOfTrain[train] = size();
        trains.add(train);
        events.add(position.next(train));
        options.add(option);
        for (int i = 0; i < oneOf.size(); i++) {
            awaited.add(oneOf.get(i));
        }
        firstAwaited.add(awaited.size());
    }

    void forgetDownTo(int size) {
        while (size() > size) {
            latestOfTrain[trains.removeLast()] = earlier.removeLast();
            events.removeLast();
            options.removeLast();
            firstAwaited.removeLast();
        }
        awaited.truncate(firstAwaited.get(size));
    }

    /** If a train's next move still has to wait, lists what for and gives who is to blame; else gives 0. */
    long listAwaited(int train, int option, IntList list) {
        int entry = latestOfTrain[train];
        while (entry != NONE && events.get(entry) == position.next(train) && options.get(entry) != option) {
            entry = earlier.get(entry);
        }
        if (entry == NONE || events.get(entry) != position.next(train)) {
            return 0;
        }
        for (int i = firstAwaited.get(entry); i < firstAwaited.get(entry + 1); i++) {
            if (position.isDone(awaited.get(i))) {
                return 0;
            }
        }
        for (int i = firstAwaited.get(entry); i < firstAwaited.get(entry + 1); i++) {
            list.add(awaited.get(i));
        }
        return culprits[entry];
    }
}
