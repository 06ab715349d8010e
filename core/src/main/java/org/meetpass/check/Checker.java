package org.meetpass.check;

import java.util.ArrayList;
import java.util.List;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;

/** Finds where a timetable breaks the safety rules S1 to S5. */
public final class Checker {
    private Checker() {}

    /** The breaches in time order, or none if the timetable is safe. Stops looking after the first 100,000. */
    public static List<Finding> check(Timetable timetable) {
        Plan plan = timetable.plan();
        Findings findings = new Findings(plan);
        List<List<Call>> bySection = new ArrayList<>();
        List<List<Call>> byStation = new ArrayList<>();
        for (int row = 0; row < plan.stations().size(); row++) {
            bySection.add(new ArrayList<>());
            byStation.add(new ArrayList<>());
        }
        for (Journey journey : plan.journeys()) {
            checkOwnTimes(timetable, journey, findings);
            checkTurnaround(timetable, journey, findings);
            for (int number = 0; number < journey.lastCall(); number++) {
                Call call = new Call(journey, number);
                bySection.get(journey.sectionAfter(number)).add(call);
                if (number > 0) {
                    byStation.get(journey.station(number)).add(call);
                }
            }
        }
        for (int index = 0; index < bySection.size(); index++) {
            new SectionCheck(timetable, index, findings).check(bySection.get(index));
            new StationCheck(timetable, index, findings).check(byStation.get(index));
        }
        return findings.inTimeOrder();
    }

    private static void checkOwnTimes(Timetable timetable, Journey journey, Findings findings) {
        List<Journey> alone = List.of(journey);
        for (int call = 0; call < journey.lastCall(); call++) {
            long departure = timetable.departure(journey, call);
            long stay = departure - timetable.arrival(journey, call);
            long run = timetable.arrival(journey, call + 1) - departure;
            if (departure < journey.earliestDeparture(call)) {
                findings.atStation(
                        Finding.Rule.S1,
                        alone,
                        journey.station(call),
                        departure,
                        journey + " leaves before its departure time, " + Words.clock(journey.earliestDeparture(call)));
            }
            if (stay < journey.dwell(call)) {
                findings.atStation(
                        Finding.Rule.S1,
                        alone,
                        journey.station(call),
                        departure,
                        stay < 0
                                ? journey + " leaves before it arrives"
                                : journey + " stays " + Words.duration(stay) + ", less than its dwell of "
                                        + Words.duration(journey.dwell(call)));
            }
            if (run < journey.run(call + 1)) {
                findings.onSection(
                        Finding.Rule.S1,
                        alone,
                        journey.sectionAfter(call),
                        departure,
                        run < 0
                                ? journey + " arrives before it has left"
                                : journey + " takes " + Words.duration(run) + ", less than its running time of "
                                        + Words.duration(journey.run(call + 1)));
            }
        }
    }

    private static void checkTurnaround(Timetable timetable, Journey journey, Findings findings) {
        if (journey.after().isEmpty()) {
            return;
        }
        Journey before = timetable.plan().journeys().get(journey.after().getAsInt());
        long ready = timetable.arrival(before) + journey.train().turnaround();
        long departure = timetable.departure(journey, 0);
        if (departure < ready) {
            findings.atStation(
                    Finding.Rule.S5,
                    List.of(before, journey),
                    journey.station(0),
                    departure,
                    journey + " leaves before " + Words.clock(ready) + ", when " + before
                            + " has arrived and turned round");
        }
    }
}
