package org.meetpass.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Settings;
import org.meetpass.plan.Station;

/** The rules of the track with no cleverness. Each place is a list of trains, first come first. */
public final class TrackRules {
    private final Plan plan;
    private final Map<List<List<Journey>>, Boolean> known = new HashMap<>();

    public TrackRules(Plan plan) {
        this.plan = plan;
    }

    /** The line after a train moves on from a place, which is its yard if it is not listed there; or null. */
    public List<List<Journey>> move(List<List<Journey>> line, Journey train, int from) {
        int to = from + train.direction();
        Station station = plan.stations().get(to / 2);
        boolean home = to == 2 * train.station(train.lastCall());
        boolean block = plan.settings().following() == Settings.Following.BLOCK;
        boolean allowed = to % 2 == 0
                ? line.get(from).stream()
                                        .filter(other -> other.direction() == train.direction())
                                        .findFirst()
                                        .orElseThrow()
                                == train
                        && (home || line.get(to).size() < station.tracks())
                : line.get(to).stream()
                        .noneMatch(other -> other.direction() == train.direction() ? block : station.lineTracks() == 1);
        if (!allowed) {
            return null;
        }
        List<List<Journey>> next = new ArrayList<>(line);
        next.set(from, line.get(from).stream().filter(other -> other != train).toList());
        next.set(
                to,
                home
                        ? line.get(to)
                        : Stream.concat(line.get(to).stream(), Stream.of(train)).toList());
        return next;
    }

    public List<List<Journey>> emptyLine() {
        return Collections.nCopies(2 * plan.stations().size() - 1, List.of());
    }

    /** Tries every order of moves. */
    public boolean canClear(List<List<Journey>> line) {
        if (!known.containsKey(line)) {
            boolean clears = line.stream()
                            .flatMap(List::stream)
                            .map(Journey::direction)
                            .distinct()
                            .count()
                    < 2;
            for (int place = 0; place < line.size(); place++) {
                for (Journey train : line.get(place)) {
                    List<List<Journey>> next = clears ? null : move(line, train, place);
                    clears |= next != null && canClear(next);
                }
            }
            known.put(line, clears);
        }
        return known.get(line);
    }
}
