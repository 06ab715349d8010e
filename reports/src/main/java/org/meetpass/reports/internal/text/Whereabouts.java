package org.meetpass.reports.internal.text;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.meetpass.day.internal.Previous;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.formats.internal.table.Row;
import org.meetpass.internal.Seconds;
import org.meetpass.internal.Spellings;
import org.meetpass.internal.Words;
import org.meetpass.plan.Event;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Timetable;

/** Where a timetable takes a train to be at a moment. {@code call} is the last that it has come to. */
record Whereabouts(Timetable timetable, Journey journey, State state, int call) {
    private static final long OVERDUE = 5 * 60;

    enum State {
        TO_COME,
        AT,
        BETWEEN,
        ENDED
    }

    /** Of every train; or of none, on a day that has not begun. */
    static List<Whereabouts> in(Timetable timetable) {
        OptionalLong now = timetable.plan().now();
        return now.isEmpty()
                ? List.of()
                : timetable.plan().journeys().stream()
                        .map(journey -> of(timetable, journey, now.getAsLong()))
                        .toList();
    }

    private static Whereabouts of(Timetable timetable, Journey journey, long now) {
        int past = (int) IntStream.range(0, 2 * journey.lastCall())
                .filter(event -> journey.knownTime(event).isPresent())
                .count();
        State state = past == 2 * journey.lastCall()
                ? State.ENDED
                : past % 2 == 1
                        ? State.BETWEEN
                        : past > 0 || journey.undelayed().earliestDeparture(0) <= now ? State.AT : State.TO_COME;
        return new Whereabouts(timetable, journey, state, past / 2);
    }

    boolean isOut() {
        return state == State.AT || state == State.BETWEEN;
    }

    Object json() {
        return Json.object(
                "train",
                journey.name(),
                "state",
                Row.spell(state),
                "station",
                station(call),
                "next_station",
                state == State.ENDED ? null : station(call + 1),
                "text",
                toString());
    }

    /** The same as its sentence, with a reminder if only a missing report keeps the train where it is. */
    String against(Timetable previous) {
        long now = timetable.plan().now().orElse(0);
        long planned = state == State.AT && call > 0 ? Previous.timesIn(previous, journey)[2 * call] : Seconds.UNKNOWN;
        return this
                + (planned != Seconds.UNKNOWN && planned + OVERDUE < now && isLastReportedIn()
                        ? " It was to leave at " + Words.clock(planned) + ". If it has left, log that."
                        : "");
    }

    private boolean isLastReportedIn() {
        return timetable.plan().day().events().stream()
                .filter(event -> (event.kind() == Event.Kind.ARRIVED || event.kind() == Event.Kind.DEPARTED)
                        && Spellings.fold(event.train()).equals(Spellings.fold(journey.name())))
                .max(Comparator.comparingLong(Event::time).thenComparing(event -> event.kind() == Event.Kind.DEPARTED))
                .filter(event -> event.kind() == Event.Kind.ARRIVED)
                .isPresent();
    }

    private String failure() {
        long now = timetable.plan().now().orElse(0);
        return timetable.plan().restrictions().stream()
                .filter(one -> one.kind() == Event.Kind.FAILED
                        && one.site() == journey.index()
                        && one.start() <= now
                        && now < one.end())
                .map(one -> " It has failed, and stands until " + Words.clock(one.end()) + ".")
                .findFirst()
                .orElse("");
    }

    @Override
    public String toString() {
        return journey
                + switch (state) {
                    case TO_COME -> " has yet to leave " + station(0) + ".";
                    case ENDED -> " has ended at " + station(call) + ".";
                    case AT ->
                        " is at " + station(call) + ", and leaves at " + Words.clock(timetable.departure(journey, call))
                                + ".";
                    case BETWEEN ->
                        " left " + station(call) + " at " + Words.clock(timetable.departure(journey, call))
                                + ", and reaches " + station(call + 1) + " at "
                                + Words.clock(timetable.arrival(journey, call + 1)) + "."
                                + (isCaught() ? " It is inside the blocked line, and runs out." : "");
                }
                + failure();
    }

    private boolean isCaught() {
        return timetable.plan().restrictions().stream()
                .anyMatch(one -> one.kind() == Event.Kind.BLOCKED
                        && one.site() == journey.sectionAfter(call)
                        && timetable.departure(journey, call) < one.start()
                        && one.start() < timetable.arrival(journey, call + 1));
    }

    private String station(int at) {
        return timetable.plan().stations().get(journey.station(at)).name();
    }
}
