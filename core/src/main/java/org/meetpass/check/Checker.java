package org.meetpass.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meetpass.check.SectionCheck.Passage;
import org.meetpass.internal.Words;
import org.meetpass.plan.ClosedTrack;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;

/** Finds where a timetable breaks the safety rules S1 to S11. */
public final class Checker {
    private final Timetable timetable;
    private final Plan plan;
    private final Findings findings;
    private final Stays stays;
    /** The calls from which trains enter each section, and those by which they arrive at each station. */
    private final List<List<Call>> bySection;

    private final List<List<Call>> arrivals;
    private final Map<Integer, List<ClosedTrack>> closures;

    private Checker(Timetable timetable) {
        this.timetable = timetable;
        plan = timetable.plan();
        findings = new Findings(plan);
        stays = new Stays(timetable);
        bySection = Stream.<List<Call>>generate(ArrayList::new)
                .limit(plan.stations().size())
                .toList();
        arrivals = Stream.<List<Call>>generate(ArrayList::new)
                .limit(plan.stations().size())
                .toList();
        closures = plan.closedTracks().stream().collect(Collectors.groupingBy(ClosedTrack::site));
    }

    /**
     * The breaches in time order, or none if the timetable is safe. Stops looking after the first 100,000. Where the
     * timetable leaves a named track open, it looks for one that breaks no rule.
     */
    public static List<Finding> check(Timetable timetable) {
        return new Checker(OpenTracks.filled(timetable)).checkAll();
    }

    private List<Finding> checkAll() {
        for (Journey journey : plan.journeys()) {
            new RunCheck(timetable, journey, findings).check();
            for (int call = 0; call < journey.lastCall(); call++) {
                bySection.get(journey.sectionAfter(call)).add(new Call(journey, call));
                if (entryGap(journey.station(call + 1)) > 0) {
                    arrivals.get(journey.station(call + 1)).add(new Call(journey, call + 1));
                }
            }
        }
        new WaitCheck(timetable, findings).check(stays);
        IncidentCheck.check(timetable, bySection, findings);
        TrackCheck tracks = new TrackCheck(timetable);
        for (int row = 0, post = 0; row < plan.stations().size(); row++) {
            Station station = plan.stations().get(row);
            checkSection(row);
            if (station.isBlockPost()) {
                new StationCheck(plan, row, closuresOf(row, false), findings).check(stays.at(row));
                if (!plan.tracksAt(row).isEmpty()) {
                    tracks.check(row, stays, findings);
                }
                checkEntries(row);
                if (row > post + 1) {
                    new BlockCheck(timetable, post, row, findings).check(bySection, stays);
                }
                post = row;
            } else {
                checkClosedPlatform(row);
            }
        }
        return findings.inTimeOrder();
    }

    private void checkSection(int section) {
        List<Passage> passages = new ArrayList<>();
        for (Call call : bySection.get(section)) {
            Journey journey = call.journey();
            passages.add(new Passage(
                    journey,
                    journey.directionAfter(call.number()),
                    timetable.departure(journey, call.number()),
                    timetable.arrival(journey, call.number() + 1)));
        }
        if (!passages.isEmpty()) {
            SectionCheck check = new SectionCheck(timetable, section, section + 1, findings);
            check.check(passages);
            check.checkClosures(passages, closuresOf(section, true));
        }
    }

    /** S8: a platform inside a block is part of the line that is closed on both sides of it. */
    private void checkClosedPlatform(int station) {
        for (ClosedTrack closure : closuresOf(station, true)) {
            if (closuresOf(station - 1, true).stream().noneMatch(other -> other.row() == closure.row())) {
                continue;
            }
            for (Stays.Stay stay : stays.at(station)) {
                if (stay.comesThrough() && SectionCheck.isDuring(closure, stay.arrival(), stay.departure())) {
                    findings.atStation(
                            Finding.Rule.S8,
                            List.of(stay.journey()),
                            station,
                            Math.max(stay.arrival(), closure.start()),
                            stay.journey() + " stands" + SectionCheck.onClosedLine(closure));
                }
            }
        }
    }

    /** S7. */
    private void checkEntries(int station) {
        List<Call> calls = arrivals.get(station);
        calls.sort(Comparator.comparingLong(this::arrival));
        for (int i = 1; i < calls.size(); i++) {
            Call first = calls.get(i - 1);
            Call second = calls.get(i);
            long gap = arrival(second) - arrival(first);
            if (gap < entryGap(station)
                    && first.journey().sectionAfter(first.number() - 1)
                            != second.journey().sectionAfter(second.number() - 1)) {
                findings.atStation(
                        Finding.Rule.S7,
                        List.of(first.journey(), second.journey()),
                        station,
                        arrival(second),
                        second.journey() + " comes in " + Words.duration(gap) + " after " + first.journey()
                                + " from another side; the entry gap is " + Words.duration(entryGap(station)));
            }
        }
    }

    private long arrival(Call call) {
        return timetable.arrival(call.journey(), call.number());
    }

    private long entryGap(int station) {
        return plan.stations().get(station).entryGap().orElse(plan.settings().entryGap());
    }

    private List<ClosedTrack> closuresOf(int site, boolean section) {
        return closures.getOrDefault(site, List.of()).stream()
                .filter(closed -> closed.isSection() == section)
                .toList();
    }
}
