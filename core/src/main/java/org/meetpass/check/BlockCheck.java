package org.meetpass.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.meetpass.check.SectionCheck.Passage;
import org.meetpass.check.Stays.Stay;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Settings;
import org.meetpass.plan.Timetable;

/** S2 and S3 from one block post to the next, where there are platforms in between. */
final class BlockCheck {
    private final Timetable timetable;
    private final Plan plan;
    private final int first;
    private final int last;
    private final Findings findings;

    /** Takes the rows of the two block posts. */
    BlockCheck(Timetable timetable, int first, int last, Findings findings) {
        this.timetable = timetable;
        this.plan = timetable.plan();
        this.first = first;
        this.last = last;
        this.findings = findings;
    }

    void check(List<List<Call>> bySection, Stays stays) {
        List<Passage> passages = new ArrayList<>();
        for (List<Call> calls : bySection.subList(first, last)) {
            calls.stream()
                    .filter(call -> call.number() == 0 || isBlockPost(call.journey(), call.number()))
                    .forEachOrdered(call -> passages.add(passage(call.journey(), call.number())));
        }
        new SectionCheck(timetable, first, last, findings).check(passages);
        for (int platform = first + 1; platform < last; platform++) {
            if (plan.settings().following() == Settings.Following.FREE) {
                checkOrder(platform, stays.at(platform));
            }
            for (Stay stay : stays.at(platform)) {
                if (!stay.comesThrough()) {
                    checkBarred(platform, stay, passages, stays);
                }
            }
        }
    }

    private Passage passage(Journey journey, int call) {
        int end = call + 1;
        while (end < journey.lastCall() && !isBlockPost(journey, end)) {
            end++;
        }
        return new Passage(
                journey,
                journey.directionAfter(call),
                timetable.departure(journey, call),
                timetable.arrival(journey, end));
    }

    private boolean isBlockPost(Journey journey, int call) {
        return plan.stations().get(journey.station(call)).isBlockPost();
    }

    private void checkOrder(int platform, List<Stay> stays) {
        List<Stay> inOrder = stays.stream()
                .filter(Stay::comesThrough)
                .sorted(Comparator.comparingInt(Stay::in)
                        .thenComparingLong(Stay::setOff)
                        .thenComparingLong(Stay::arrival)
                        .thenComparingLong(Stay::departure)
                        .thenComparingLong(Stay::reaches))
                .toList();
        for (int i = 1; i < inOrder.size(); i++) {
            Stay ahead = inOrder.get(i - 1);
            Stay behind = inOrder.get(i);
            if (ahead.in() == behind.in() && (behind.departure() < ahead.departure() || !ahead.keepsAheadOf(behind))) {
                findings.atStation(
                        Finding.Rule.S3,
                        List.of(ahead.journey(), behind.journey()),
                        platform,
                        behind.departure(),
                        behind.journey() + " overtakes " + ahead.journey() + " at a platform on the open line");
            }
        }
    }

    private void checkBarred(int platform, Stay vehicle, List<Passage> passages, Stays stays) {
        List<Passage> others = new ArrayList<>(passages);
        for (int row = first + 1; row < last; row++) {
            stays.at(row).stream()
                    .filter(stay ->
                            !stay.comesThrough() && !stay.equals(vehicle) && stay.arrival() >= vehicle.arrival())
                    .forEachOrdered(stay ->
                            others.add(new Passage(stay.journey(), track(stay), stay.arrival(), stay.departure())));
        }
        boolean single = plan.stations().get(first).lineTracks() == 1;
        for (Passage other : others) {
            if ((single || other.direction() == track(vehicle))
                    && other.enter() < vehicle.departure()
                    && other.leave() > vehicle.arrival()) {
                findings.atStation(
                        Finding.Rule.S4,
                        List.of(vehicle.journey(), other.journey()),
                        platform,
                        Math.max(vehicle.since(), other.enter()),
                        other.journey() + " is in the block while the vehicle of " + vehicle.journey()
                                + " stands there");
            }
        }
    }

    /** The direction of the track that a vehicle came by, or else will leave by. */
    private static int track(Stay vehicle) {
        Journey journey = vehicle.journey();
        return journey.directionAfter(vehicle.in() == Stays.NO_SECTION ? 0 : journey.lastCall() - 1);
    }
}
