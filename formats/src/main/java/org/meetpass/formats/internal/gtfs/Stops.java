package org.meetpass.formats.internal.gtfs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.internal.Spellings;

/** The stations of a feed, numbered from 0. Platforms count as their parent, and near stops of one name as one. */
final class Stops {
    private static final double SAME_STATION_KM = 0.6;
    private static final double EARTH_RADIUS_KM = 6371.0088;

    /** Coordinates are NaN where the feed has none. */
    record Site(String id, String name, double lat, double lon) {
        double kmTo(Site other) {
            double north = Math.sin(Math.toRadians(other.lat - lat) / 2);
            double east = Math.sin(Math.toRadians(other.lon - lon) / 2);
            double chord =
                    north * north + Math.cos(Math.toRadians(lat)) * Math.cos(Math.toRadians(other.lat)) * east * east;
            return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(chord)));
        }
    }

    private final List<Site> stations = new ArrayList<>();
    private final Map<String, Site> sites = new HashMap<>();
    private final Map<String, String> parents = new HashMap<>();
    private final Map<String, Character> platformOf = new HashMap<>();

    /** Each platform's name once, after the empty one. */
    final List<String> platforms = new ArrayList<>(List.of(""));

    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<String, List<Integer>> byName = new HashMap<>();

    Stops(Feed feed) {
        Map<String, Character> codes = new HashMap<>();
        feed.read("stops.txt", "stop_id,stop_name", line -> {
            String id = line.get("stop_id");
            double lat = degrees(line, "stop_lat", 90);
            double lon = degrees(line, "stop_lon", 180);
            // Feeds put 0, 0 where they do not know.
            boolean known = lat != 0 || lon != 0;
            sites.put(
                    id,
                    new Site(
                            id, Cells.tidy(line.get("stop_name")), known ? lat : Double.NaN, known ? lon : Double.NaN));
            if (!line.get("platform_code").isEmpty() && platforms.size() < Character.MAX_VALUE) {
                platformOf.put(id, codes.computeIfAbsent(Cells.tidy(line.get("platform_code")), code ->
                        (char) (platforms.add(code) ? platforms.size() - 1 : 0)));
            }
            if (!line.get("parent_station").isEmpty()) {
                parents.put(id, line.get("parent_station"));
            }
        });
    }

    /** The position of a stop's platform among the {@link #platforms}. */
    char platform(String id) {
        return platformOf.getOrDefault(id, '\0');
    }

    Site site(int station) {
        return stations.get(station);
    }

    int count() {
        return stations.size();
    }

    /** The distance as the crow flies, or NaN. */
    double km(int one, int other) {
        return site(one).kmTo(site(other));
    }

    /** The number of the station that a row's stop belongs to. Only those that are asked for get one. */
    int station(Feed.Line line) {
        String id = line.get("stop_id");
        Integer number = numbers.get(id);
        if (number == null) {
            Site own = sites.get(id);
            if (own == null) {
                throw line.error("stop_id", "stops.txt has no stop '" + id + "'; add it there");
            }
            Site parent = sites.getOrDefault(parents.getOrDefault(id, id), own);
            number = numbers.get(parent.id());
            number = number != null
                    ? number
                    : number(
                            Double.isNaN(parent.lat())
                                    ? new Site(parent.id(), parent.name(), own.lat(), own.lon())
                                    : parent,
                            parents.containsKey(id));
            numbers.put(parent.id(), number);
            numbers.put(id, number);
        }
        return number;
    }

    /** The station of a stop's id or of a platform's name, if a train calls there. */
    OptionalInt find(String idOrName) {
        int[] found = numbers.entrySet().stream()
                .filter(stop -> stop.getKey().equals(idOrName)
                        || requireNonNull(sites.get(stop.getKey())).name().equals(idOrName))
                .mapToInt(Map.Entry::getValue)
                .distinct()
                .toArray();
        return found.length == 1 ? OptionalInt.of(found[0]) : OptionalInt.empty();
    }

    /** The ids of the stops and platforms that go by an id or a name, whether or not a train calls there. */
    Set<String> idsOf(String idOrName) {
        String wanted = Spellings.fold(Cells.tidy(idOrName));
        Predicate<Site> fits = site ->
                site.id().equals(idOrName) || Spellings.fold(site.name()).equals(wanted);
        return sites.values().stream()
                .filter(site -> fits.test(site)
                        || fits.test(sites.getOrDefault(parents.getOrDefault(site.id(), site.id()), site)))
                .map(Site::id)
                .collect(Collectors.toSet());
    }

    /** Whether any of these stops belongs to one of these stations. */
    boolean isAny(Set<String> ids, Set<Integer> stationNumbers) {
        return ids.stream().anyMatch(id -> stationNumbers.contains(numbers.getOrDefault(id, -1)));
    }

    private int number(Site site, boolean isParent) {
        List<Integer> namesakes = byName.computeIfAbsent(site.name(), name -> new ArrayList<>());
        for (int namesake : isParent || site.name().isEmpty() ? List.<Integer>of() : namesakes) {
            if (!(site(namesake).kmTo(site) > SAME_STATION_KM)) {
                return namesake;
            }
        }
        namesakes.add(stations.size());
        stations.add(site);
        return stations.size() - 1;
    }

    private static double degrees(Feed.Line line, String column, int most) {
        double degrees =
                line.get(column).isEmpty() ? Double.NaN : line.get(column, Double::parseDouble, "a number of degrees");
        if (Math.abs(degrees) > most) {
            throw line.error(column, "'" + line.get(column) + "' is not between -" + most + " and " + most);
        }
        return degrees;
    }
}
