package org.meetpass.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.meetpass.plan.Station;

/** Seeded small railways with branches, bypasses and rings, and random ways over them. */
final class RandomNetworks {
    final List<Station> stations = new ArrayList<>();

    private final SplittableRandom random;
    private final List<String> names = new ArrayList<>();
    private final Map<String, List<String>> neighbours = new HashMap<>();

    /** {@code tracks} gives each new station's. */
    RandomNetworks(SplittableRandom random, int size, int[] tracks) {
        this.random = random;
        for (int line = 0; names.size() < size; line++) {
            List<String> stops = new ArrayList<>(line == 0 ? List.of() : List.of(any(names)));
            List<String> older = List.copyOf(names);
            int fresh = Math.min(size - names.size(), (line == 0 ? 3 : 1) + random.nextInt(3));
            for (int i = 0; i < fresh; i++) {
                names.add("S" + names.size());
                stops.add(names.get(names.size() - 1));
            }
            String rejoins = any(line == 0 ? stops.subList(0, 1) : older);
            if (random.nextInt(3) == 0 && (!rejoins.equals(stops.get(0)) || stops.size() > 2)) {
                stops.add(rejoins);
            }
            if (random.nextBoolean()) {
                Collections.reverse(stops);
            }
            addLine("L" + line, stops, tracks);
        }
    }

    private void addLine(String line, List<String> stops, int[] tracks) {
        for (int i = 0; i < stops.size(); i++) {
            Station station = Station.named(stops.get(i))
                    .withLine(i == 0 ? line : "")
                    .withLineTracks(random.nextInt(8) == 0 ? 2 : 1);
            boolean known = neighbours.containsKey(stops.get(i));
            stations.add(known ? station : station.withTracks(tracks[random.nextInt(tracks.length)]));
            neighbours.putIfAbsent(stops.get(i), new ArrayList<>());
            if (i > 0) {
                neighbours.get(stops.get(i)).add(stops.get(i - 1));
                neighbours.get(stops.get(i - 1)).add(stops.get(i));
            }
        }
    }

    /** The stations of a way that mostly goes on for as long as it can. */
    List<String> way() {
        List<String> way = new ArrayList<>(List.of(any(names)));
        do {
            List<String> onward = new ArrayList<>(neighbours.get(way.get(way.size() - 1)));
            onward.removeAll(way);
            if (onward.isEmpty()) {
                break;
            }
            way.add(any(onward));
        } while (random.nextInt(10) > 0);
        return way;
    }

    private String any(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
