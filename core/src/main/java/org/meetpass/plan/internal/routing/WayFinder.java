package org.meetpass.plan.internal.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meetpass.plan.Train;
import org.meetpass.plan.internal.Problems;

/** Finds each train's way from its {@code from}, {@code via} and {@code to}, or says why there is not just one. */
public final class WayFinder {
    private static final String TABLE = "trains";
    private static final int MOST_CHOICES = 6;

    /** A way, or else what is wrong, to follow the train's name. */
    private record Outcome(@Nullable Way way, String fault) {}

    private final Railway railway;
    private final RailwayMap map;
    private final Problems problems;
    private final Map<List<Integer>, Outcome> known = new HashMap<>();

    public WayFinder(Railway railway, Problems problems) {
        this.railway = railway;
        this.problems = problems;
        map = railway.map();
    }

    /** Null after a fault has been reported. */
    @Nullable
    public Way find(int row, Train train) {
        List<Integer> points = new ArrayList<>(List.of(railway.find(train.from(), TABLE, row, "from")));
        int terminal = railway.find(train.to(), TABLE, row, "to");
        for (String name : train.via()) {
            points.add(findOnTheWay(name, row));
        }
        points.add(terminal);
        if (points.contains(-1)) {
            return null;
        }
        if (points.get(0) == terminal) {
            problems.error(
                    TABLE,
                    row,
                    "to",
                    train + " starts and ends at " + train.to()
                            + "; for a return trip or a full circuit write two trains, and join them with after");
            return null;
        }
        Outcome outcome = known.get(points);
        if (outcome == null) {
            outcome = search(points);
            known.put(points, outcome);
        }
        if (outcome.way() == null) {
            problems.error(TABLE, row, map.joins(points.get(0), terminal) ? "via" : "to", train + outcome.fault());
        }
        return outcome.way();
    }

    private int findOnTheWay(String name, int row) {
        if (!railway.has(name)
                && railway.lines.stream().anyMatch(line -> line.name().equals(name))) {
            problems.error(TABLE, row, "via", "'" + name + "' is a line; name a station on it");
            return -1;
        }
        String[] parts = name.split(" *[,;/|] *| - ", -1);
        if (!railway.has(name) && parts.length > 1 && Arrays.stream(parts).allMatch(railway::has)) {
            problems.error(
                    TABLE, row, "via", "'" + name + "' is not a station; write '" + String.join(" > ", parts) + "'");
            return -1;
        }
        return railway.find(name, TABLE, row, "via");
    }

    private Outcome search(List<Integer> given) {
        int from = given.get(0);
        int to = given.get(given.size() - 1);
        if (!map.joins(from, to)) {
            return refusal(" has no way" + span(from, to) + ": no junction joins " + railway.lineOf(from) + " to "
                    + railway.lineOf(to) + "; list the junction on both lines, spelled exactly the same");
        }
        int[] plain = map.someWay(from, to);
        if (given.size() == 2 && !touchesARing(plain)) {
            return found(plain);
        }
        // A via may repeat either end.
        int[] points = IntStream.range(0, given.size())
                .filter(i -> i == 0 || !given.get(i).equals(given.get(i - 1)))
                .map(given::get)
                .toArray();
        WaySearch search = new WaySearch(map, points, false, MOST_CHOICES + 1);
        if (search.ways().size() > 1 && given.size() > 2) {
            WaySearch direct = new WaySearch(map, points, true, MOST_CHOICES + 1);
            search = direct.ways().isEmpty() ? search : direct;
        }
        if (search.ways().size() > 1) {
            return refusal(" has more than one way" + span(from, to) + "; give via as " + choices(search.ways()));
        } else if (search.gaveUp()) {
            return refusal(" has too many ways to try" + span(from, to) + "; name more of its stations in via");
        } else if (search.ways().isEmpty()) {
            List<int[]> ways = new WaySearch(map, new int[] {from, to}, false, MOST_CHOICES + 1).ways();
            return refusal(" has no way" + span(from, to) + " through "
                    + names(given.subList(1, given.size() - 1)) + " that calls at each station once; "
                    + cure(given, ways));
        }
        return found(search.ways().get(0));
    }

    /** A via that lies on none of the ways is a place to reverse, and leaving it out would drop a station. */
    private String cure(List<Integer> given, List<int[]> ways) {
        return given.subList(1, given.size() - 1).stream()
                .filter(via -> via.intValue() != given.get(0)
                        && ways.stream().flatMapToInt(Arrays::stream).noneMatch(lane -> map.end(lane) == via))
                .findFirst()
                .map(via -> "to reverse at " + railway.name(via)
                        + ", write two trains, one to there and one from there, and join them with after")
                .orElse(ways.size() > 1 ? "give via as " + choices(ways) : "leave via blank, as there is just one way");
    }

    private boolean touchesARing(int[] lanes) {
        for (int lane : lanes) {
            if (map.isOnARing(lane)) {
                return true;
            }
        }
        return false;
    }

    private String choices(List<int[]> ways) {
        List<String> vias = ways.stream()
                .limit(MOST_CHOICES)
                .map(way -> "'" + names(turnsTaken(way, ways)) + "'")
                .toList();
        return String.join(" or ", vias) + (ways.size() > MOST_CHOICES ? ", among others" : "");
    }

    /** The stations that tell a way from the others: the next one wherever they part. */
    private List<Integer> turnsTaken(int[] way, List<int[]> ways) {
        Set<Integer> turns = new LinkedHashSet<>();
        for (int lane : way) {
            int fork = map.start(lane);
            int next = map.end(lane);
            if (map.lanesFrom(fork).length > 1
                    && ways.stream()
                            .flatMapToInt(Arrays::stream)
                            .anyMatch(other -> other != lane && map.start(other) == fork)) {
                boolean othersGetThere = ways.stream()
                        .flatMapToInt(Arrays::stream)
                        .anyMatch(other -> other != lane && map.end(other) == next);
                if (othersGetThere) {
                    turns.add(fork);
                }
                turns.add(next);
            }
        }
        return List.copyOf(turns);
    }

    private String names(List<Integer> stations) {
        return stations.stream().map(railway::name).collect(Collectors.joining(" > "));
    }

    private String span(int from, int to) {
        return " from " + railway.name(from) + " to " + railway.name(to);
    }

    private Outcome found(int[] lanes) {
        return new Outcome(new Way(lanes, railway.stationOfRow, railway.isOnePlainLine()), "");
    }

    private static Outcome refusal(String fault) {
        return new Outcome(null, fault);
    }
}
