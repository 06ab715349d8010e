package org.meetpass.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;

/** Collects findings, up to a limit: n trains on one section at once make n squared of them. */
final class Findings {
    private static final int MOST = 100_000;

    private final List<Station> stations;
    private final List<Finding> found = new ArrayList<>();

    Findings(Plan plan) {
        stations = plan.stations();
    }

    boolean isFull() {
        return found.size() >= MOST;
    }

    void atStation(Finding.Rule rule, List<Journey> journeys, int station, long time, String message) {
        add(new Finding(rule, journeys, stations.get(station), stations.get(station), time, message));
    }

    void onSection(Finding.Rule rule, List<Journey> journeys, int section, long time, String message) {
        between(rule, journeys, section, section + 1, time, message);
    }

    void between(Finding.Rule rule, List<Journey> journeys, int first, int last, long time, String message) {
        add(new Finding(rule, journeys, stations.get(first), stations.get(last), time, message));
    }

    List<Finding> inTimeOrder() {
        found.sort(Comparator.comparingLong(Finding::time).thenComparing(Finding::rule));
        return List.copyOf(found);
    }

    private void add(Finding finding) {
        if (!isFull()) {
            found.add(finding);
        }
    }
}
