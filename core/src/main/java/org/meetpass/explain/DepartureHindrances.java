package org.meetpass.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Settings;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;

/** Works out from a timetable what keeps a train that is ready from entering its next section. */
final class DepartureHindrances {
    private final Timetable timetable;
    private final Plan plan;
    private final Comparator<Passages.Passage> rank;
    private final BooleanSupplier dispatched;

    /** {@code dispatched} tells whether the dispatcher made the timetable; it holds a train only for a rule's sake. */
    DepartureHindrances(Timetable timetable, Comparator<Passages.Passage> rank, BooleanSupplier dispatched) {
        this.timetable = timetable;
        this.plan = timetable.plan();
        this.rank = rank;
        this.dispatched = dispatched;
    }

    Hindrance at(Passages section, Journey journey, long time) {
        int position = section.positionOf(journey);
        Passages.Passage own = section.get(position);
        int entered = Math.min(position, section.enteredBy(time));
        boolean single = plan.stations().get(journey.sectionAfter(own.call())).lineTracks() == 1;
        Hindrance barred = barred(section, own, entered, single, time);
        if (barred != null) {
            return barred;
        }
        Passages.Passage next = null;
        for (int i = entered; i < position; i++) {
            Passages.Passage rival = section.get(i);
            if (!single && rival.journey().direction() != journey.direction()) {
                continue;
            }
            if (rival.ready() <= time
                    && rank.compare(rival, own) < 0
                    && haltsBetween(own, rival, time).isEmpty()) {
                return new Hindrance(
                        Wait.Reason.RANK,
                        rival.journey(),
                        rival.enter(),
                        () -> rival.journey()
                                + (rival.ready() < own.ready()
                                                && plan.settings().dispatch() == Settings.Dispatch.FIRST_COME
                                        ? " has waited longer for "
                                        : " ranks higher and also waits for ")
                                + "the line " + between(own));
            }
            next = next == null ? rival : next;
        }
        return next == null ? unforced(dispatched.getAsBoolean(), null, own.enter()) : before(own, next, time);
    }

    /** A wait that no train in the way accounts for. */
    static Hindrance unforced(boolean dispatched, @Nullable Journey first, long until) {
        if (dispatched) {
            return new Hindrance(
                    Wait.Reason.DEADLOCK_AHEAD,
                    first,
                    until,
                    () -> first == null
                            ? "as going on could end in deadlock"
                            : "going ahead of it would leave trains with no room to pass, in deadlock");
        }
        return new Hindrance(
                Wait.Reason.TIMETABLE,
                first,
                until,
                () -> first == null
                        ? "as the timetable has it, though no train is in its way"
                        : "the timetable lets " + first + " go first");
    }

    private @Nullable Hindrance barred(Passages section, Passages.Passage own, int entered, boolean single, long time) {
        Settings settings = plan.settings();
        int direction = own.journey().direction();
        Passages.Passage opposing = single ? section.lastAmong(entered, -direction) : null;
        if (opposing != null && opposing.leave() + settings.clearance() > time) {
            return new Hindrance(
                    Wait.Reason.OPPOSING_TRAIN,
                    opposing.journey(),
                    opposing.leave() + settings.clearance(),
                    () -> opposing.leave() > time
                            ? opposing.journey() + " is coming the other way on the single track " + between(own)
                            : "the clearance after an opposing train is " + Words.duration(settings.clearance()));
        }
        Passages.Passage ahead = section.lastAmong(entered, direction);
        boolean block = settings.following() == Settings.Following.BLOCK;
        long opens = ahead == null ? time : (block ? ahead.leave() : ahead.enter()) + settings.headway();
        if (ahead != null && opens > time) {
            return new Hindrance(
                    Wait.Reason.HEADWAY,
                    ahead.journey(),
                    opens,
                    () -> block && ahead.leave() > time
                            ? ahead.journey() + " is still in the block " + between(own)
                            : "the headway behind it is " + Words.duration(settings.headway()));
        }
        return null;
    }

    private Hindrance before(Passages.Passage own, Passages.Passage next, long time) {
        List<String> halts = haltsBetween(own, next, time);
        if (halts.isEmpty()) {
            return unforced(dispatched.getAsBoolean(), next.journey(), next.enter());
        }
        return new Hindrance(
                Wait.Reason.DEADLOCK_AHEAD,
                next.journey(),
                next.enter(),
                () -> String.join(", ", halts) + (halts.size() == 1 ? " has" : " have")
                        + " no loop, so they cannot meet there");
    }

    /** The halts up to an opposing train, if it is already so near that there is nowhere else to meet it. */
    private List<String> haltsBetween(Passages.Passage own, Passages.Passage other, long time) {
        Journey journey = own.journey();
        Journey opposing = other.journey();
        List<String> halts = new ArrayList<>();
        for (int call = other.call(); call > 0 && opposing.direction() != journey.direction(); call--) {
            Station station = plan.stations().get(opposing.station(call));
            if (station.tracks() > 1 || journey.callAt(opposing.station(call)) == journey.lastCall()) {
                break;
            }
            halts.add(station.name());
            boolean single =
                    plan.stations().get(opposing.sectionAfter(call - 1)).lineTracks() == 1;
            if ((single ? timetable.departure(opposing, call - 1) : timetable.arrival(opposing, call)) <= time) {
                return halts;
            }
            if (!single) {
                break;
            }
        }
        return List.of();
    }

    private String between(Passages.Passage own) {
        return "between " + plan.stations().get(own.journey().station(own.call())) + " and "
                + plan.stations().get(own.journey().station(own.call() + 1));
    }
}
