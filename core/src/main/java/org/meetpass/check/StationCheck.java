package org.meetpass.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.meetpass.check.Stays.Stay;
import org.meetpass.internal.Words;
import org.meetpass.plan.ClosedTrack;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Track;

/** Who may be in one station together: S4, S6, S10, and S8 where tracks are switched out. */
final class StationCheck {
    private static final int MOST_NAMED = 12;

    private final int index;
    private final Station station;
    private final List<Track> tracks;
    private final List<ClosedTrack> closures;
    private final Findings findings;

    StationCheck(Plan plan, int index, List<ClosedTrack> closures, Findings findings) {
        this.index = index;
        station = plan.stations().get(index);
        tracks = plan.tracksAt(index);
        this.closures = closures.stream().filter(closed -> closed.track() == 0).toList();
        this.findings = findings;
    }

    void check(List<Stay> stays) {
        if (station.tracks() >= stays.size()
                && closures.isEmpty()
                && station.loopLength().isEmpty()
                && tracks.isEmpty()) {
            return;
        }
        NavigableMap<Long, List<Stay>> byArrival = new TreeMap<>();
        closures.forEach(closure -> byArrival.put(closure.start(), new ArrayList<>()));
        stays.forEach(stay -> byArrival
                .computeIfAbsent(stay.arrival(), time -> new ArrayList<>())
                .add(stay));
        List<Stay> present = new ArrayList<>();
        for (Map.Entry<Long, List<Stay>> second : byArrival.entrySet()) {
            long time = second.getKey();
            present.removeIf(stay -> stay.departure() < time);
            for (Stay stay : second.getValue()) {
                checkLengths(present, stay);
                present.add(stay);
            }
            if (findings.isFull()) {
                return;
            }
            if (fits(present, time, station.tracks(), Finding.Rule.S4)) {
                checkClosures(present, time);
                checkAlone(present, second.getValue());
            }
        }
    }

    /** S10. A station that is overfull has been reported as that. */
    private void checkAlone(List<Stay> present, List<Stay> newcomers) {
        for (int i = present.size() - newcomers.size(); i < present.size() && !tracks.isEmpty(); i++) {
            Stay second = present.get(i);
            for (Stay first : present.subList(0, i)) {
                if (first.track() == second.track() && first.needsAnotherTrackThan(second)) {
                    findings.atStation(
                            Finding.Rule.S10,
                            List.of(first.journey(), second.journey()),
                            index,
                            second.since(),
                            name(first) + " and " + name(second) + " are both on track "
                                    + tracks.get(second.track() - 1));
                }
            }
        }
    }

    private static String name(Stay stay) {
        return (stay.comesThrough() ? "" : "the vehicle of ") + stay.journey();
    }

    private void checkClosures(List<Stay> present, long time) {
        for (ClosedTrack closure : closures) {
            if (closure.start() <= time && time < closure.end()) {
                fits(present, time, closure.tracks(), Finding.Rule.S8);
            }
        }
    }

    private void checkLengths(List<Stay> present, Stay second) {
        for (int i = 0;
                i < present.size()
                        && station.tracks() > 1
                        && (station.loopLength().isPresent() || !tracks.isEmpty());
                i++) {
            Stay first = present.get(i);
            String fault = fouling(first, isTooLong(first), second, isTooLong(second));
            Stay longer = isTooLong(second) ? second : first;
            if (!fault.isEmpty()) {
                findings.atStation(
                        Finding.Rule.S6,
                        List.of(first.journey(), second.journey()),
                        index,
                        second.since(),
                        longer.journey() + " is too long for "
                                + (tracks.isEmpty() ? "the loop" : "track " + tracks.get(longer.track() - 1)) + " of "
                                + Words.length(room(longer).orElseThrow()) + ", and " + fault);
            }
        }
    }

    /** What is wrong with two stays that are in a station together, if either is too long; or the empty string. */
    static String fouling(Stay first, boolean firstTooLong, Stay second, boolean secondTooLong) {
        Stay longer = secondTooLong ? second : first;
        Stay other = secondTooLong ? first : second;
        if (!(firstTooLong || secondTooLong) || !first.needsAnotherTrackThan(second)) {
            return "";
        }
        return firstTooLong && secondTooLong
                ? other.journey() + " is too long as well"
                : other.arrival() > longer.arrival()
                        ? other.journey() + " comes in while it is there"
                        : other.departure() < longer.departure() ? other.journey() + " leaves while it is there" : "";
    }

    private boolean isTooLong(Stay stay) {
        return room(stay).isPresent() && stay.length() > room(stay).get().doubleValue();
    }

    private Optional<BigDecimal> room(Stay stay) {
        return tracks.isEmpty()
                ? station.loopLength()
                : tracks.get(stay.track() - 1).length();
    }

    /** Within one second, a track may pass from train to train of one direction, but not to an opposing one. */
    private boolean fits(List<Stay> present, long time, int tracks, Finding.Rule rule) {
        if (present.size() <= tracks) {
            return true;
        }
        List<Stay> apart = new ArrayList<>();
        List<Stay> moving = new ArrayList<>();
        present.forEach(stay -> (stay.arrival() < time && stay.departure() > time ? apart : moving).add(stay));
        Collection<List<Stay>> directions = moving.stream()
                .collect(Collectors.groupingBy(Stay::in, TreeMap::new, Collectors.toList()))
                .values();
        directions.forEach(direction -> apart.addAll(mostApart(direction, 0, tracks + MOST_NAMED)));
        if (apart.size() > tracks) {
            report(present.stream().filter(apart::contains).toList(), time, tracks, rule);
        }
        return apart.size() <= tracks;
    }

    private void report(List<Stay> crowd, long time, int tracks, Finding.Rule rule) {
        List<Stay> named = crowd.subList(Math.max(0, crowd.size() - MOST_NAMED), crowd.size());
        String message = named.stream().map(StationCheck::name).collect(Collectors.joining(", "))
                + (crowd.size() > named.size() ? " and others" : "") + " need " + crowd.size()
                + " tracks, and it has " + tracks + (rule == Finding.Rule.S8 ? " at that time" : "");
        if (named.size() == 2
                && named.get(0).in() == named.get(1).in()
                && named.stream().allMatch(Stay::comesThrough)) {
            boolean inOrder = named.get(0).setOff() <= named.get(1).setOff();
            Stay first = named.get(inOrder ? 0 : 1);
            Stay second = named.get(inOrder ? 1 : 0);
            if (second.departure() == time) {
                named = List.of(first, second);
                message = second.journey() + " overtakes " + first.journey() + ", but there is only one track";
            }
        }
        findings.atStation(rule, named.stream().map(Stay::journey).toList(), index, Math.max(0, time), message);
    }

    /** The most of these trains of which no two can share a track, if that is over {@code toBeat}; up to {@code enough}. */
    private static List<Stay> mostApart(List<Stay> stays, int toBeat, int enough) {
        List<Stay> most = List.of();
        for (int i = 0; stays.size() - i > Math.max(toBeat, most.size()) && most.size() < enough; i++) {
            Stay one = stays.get(i);
            List<Stay> others = stays.subList(i + 1, stays.size()).stream()
                    .filter(one::needsAnotherTrackThan)
                    .toList();
            int least = Math.max(toBeat, most.size());
            List<Stay> crowd = new ArrayList<>(mostApart(others, least - 1, enough - 1));
            crowd.add(one);
            most = crowd.size() > least ? crowd : most;
        }
        return most;
    }
}
