package org.meetpass.formats.internal.fpl;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meetpass.formats.internal.io.Decoder;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.Xml;
import org.meetpass.formats.internal.published.Choice;
import org.meetpass.formats.internal.published.ImportReport;
import org.meetpass.formats.internal.published.Place;
import org.meetpass.formats.internal.published.Published;
import org.meetpass.formats.internal.published.TrackMap;
import org.meetpass.formats.internal.published.Trip;
import org.meetpass.formats.internal.published.UniqueNames;
import org.meetpass.formats.internal.published.Visit;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.plan.Times;
import org.w3c.dom.Element;

/** Reads one weekday and one line of a jTrainGraph or FPLedit file, of a single line or of a network. */
public final class FplReader {
    private static final Pattern DECLARED_ENCODING = Pattern.compile("<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w.-]*)");
    private static final Pattern RGB = Pattern.compile("c\\((\\d{1,3}),(\\d{1,3}),(\\d{1,3})\\)");
    private static final Map<String, String> COLOURS =
            Map.of("rot", "red", "blau", "blue", "grün", "green", "orange", "orange", "grau", "grey");
    private static final List<String> WEEKDAYS =
            List.of("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday");
    /** The only route of a file that is no network. */
    private static final String LINEAR = "0";

    private final Element root;
    private final String source;
    private final ImportReport report;
    private final List<Element> stations;
    private final Map<String, Integer> stationIds = new HashMap<>();

    private FplReader(Element root, String source, ImportReport report) {
        this.root = root;
        this.source = source;
        this.report = report;
        stations = Xml.children(root, "stations", "sta");
        IntStream.range(0, stations.size())
                .forEach(i -> stationIds.put(stations.get(i).getAttribute("fpl-id"), i));
        if (stations.size() < 2) {
            throw new InputException(source, "it has fewer than two stations, or is no jTrainGraph timetable");
        }
    }

    public static Published read(byte[] bytes, String source, Choice choice, Decoder decoder, ImportReport report) {
        Matcher declared = DECLARED_ENCODING.matcher(
                new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1));
        Charset charset =
                declared.find() && Charset.isSupported(declared.group(1)) ? Charset.forName(declared.group(1)) : null;
        return new FplReader(Xml.parse(decoder.decode(bytes, source, charset), source), source, report).read(choice);
    }

    private Published read(Choice choice) {
        TrackMap map = new TrackMap();
        TrackMap lineTracks = new TrackMap();
        Map<String, Map<Integer, Double>> routes = routes();
        List<Integer> main = List.of(0, stations.size() - 1);
        boolean first = true;
        for (Map.Entry<String, Map<Integer, Double>> route : routes.entrySet()) {
            Map<Integer, Double> km = route.getValue();
            List<Integer> row = new ArrayList<>(km.keySet());
            if (isNetwork()) {
                row.sort(Comparator.comparing(station -> km.getOrDefault(station, 0.0)));
            }
            for (int i = 1; i < row.size(); i++) {
                map.join(
                        row.get(i - 1),
                        row.get(i),
                        Math.abs(km.getOrDefault(row.get(i), 0.0) - km.getOrDefault(row.get(i - 1), 0.0)));
                String tracks =
                        byRoute(stations.get(row.get(i - 1)).getAttribute("tr")).getOrDefault(route.getKey(), "");
                lineTracks.join(row.get(i - 1), row.get(i), tracks.matches("[1-9]") ? Integer.parseInt(tracks) : 0);
            }
            main = first ? row : main;
            first = false;
        }
        UniqueNames unique = new UniqueNames();
        List<String> names = stations.stream()
                .map(station -> unique.of(station.getAttribute("name"), "Station"))
                .toList();
        List<Integer> line = map.choose(choice, names, main.get(0), main.get(main.size() - 1), source, report);
        // The file's own km where one route has them all, and else distances from the start.
        Map<Integer, Double> own = routes.values().stream()
                .filter(km -> km.keySet().containsAll(line))
                .findFirst()
                .orElse(Map.of());
        List<Place> places = new ArrayList<>();
        double distance = 0;
        for (int i = 0; i < line.size(); i++) {
            distance += i == 0 ? 0 : map.length(line.get(i - 1), line.get(i));
            places.add(new Place(
                    names.get(line.get(i)),
                    own.getOrDefault(line.get(i), Math.round(distance * 1000) / 1000.0),
                    Xml.children(stations.get(line.get(i)), "track").size(),
                    i + 1 < line.size() ? (int) lineTracks.length(line.get(i), line.get(i + 1)) : 0,
                    Map.of()));
        }
        report.left("details", "line speeds, locomotives, track numbers, shunting and styles");
        return new Published(
                Cells.tidy(root.getAttribute("name")), places, Published.along(line, trips(choice)), Map.of());
    }

    private boolean isNetwork() {
        return stations.get(0).hasAttribute("fpl-rt");
    }

    /** For each route, the km of its stations. */
    private Map<String, Map<Integer, Double>> routes() {
        Map<String, Map<Integer, Double>> routes =
                new TreeMap<>(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
        for (int i = 0; i < stations.size(); i++) {
            Element station = stations.get(i);
            for (Map.Entry<String, String> km : byRoute(
                            station.getAttribute(station.hasAttribute("kml") ? "kml" : "km"))
                    .entrySet()) {
                if (!km.getValue().matches("-?\\d{1,6}([.,]\\d{1,20})?")) {
                    throw new InputException(
                            source,
                            "station " + station.getAttribute("name") + " is at km '" + km.getValue()
                                    + "'; give a number");
                }
                routes.computeIfAbsent(km.getKey(), route -> new TreeMap<>())
                        .put(i, Double.parseDouble(km.getValue().replace(',', '.')));
            }
        }
        return routes;
    }

    /** A network gives a station's values as {@code route:value;route:value}. */
    private static Map<String, String> byRoute(String text) {
        Map<String, String> values = new TreeMap<>();
        for (String part : text.replaceAll(";$", "").split(";", -1)) {
            int colon = part.indexOf(':');
            values.put(
                    colon < 0 ? LINEAR : part.substring(0, colon),
                    part.substring(colon + 1).strip());
        }
        return values;
    }

    private List<Trip> trips(Choice choice) {
        List<Element> trains = Xml.children(root, "trains", "ti|ta|tr");
        int day = chooseDay(trains, choice);
        Map<String, String> vehicles = vehicles(day);
        List<Trip> trips = new ArrayList<>();
        for (Element train : trains) {
            if (runsOn(train, "d", day)) {
                trips.add(new Trip(
                        train.getAttribute("name"),
                        "",
                        colour(train.getAttribute("cl")),
                        vehicles.getOrDefault(train.getAttribute("id"), ""),
                        Visit.unwrapped(visits(train), 0)));
            } else {
                report.left(
                        "trains that do not run on " + WEEKDAYS.get(day)
                                + "; --timetable or --date chooses another day",
                        train.getAttribute("name"));
            }
        }
        return trips;
    }

    /** The busiest day, unless the user names one. */
    private int chooseDay(List<Element> trains, Choice choice) {
        if (choice.timetable() != null) {
            return Choice.pick("--timetable", choice.timetable(), WEEKDAYS, source);
        }
        return choice.date() != null
                ? choice.date().getDayOfWeek().getValue() - 1
                : Collections.max(
                        IntStream.range(0, WEEKDAYS.size()).boxed().toList(),
                        Comparator.comparingLong(day -> trains.stream()
                                .filter(train -> runsOn(train, "d", day))
                                .count()));
    }

    private static boolean runsOn(Element element, String attribute, int day) {
        String days = element.getAttribute(attribute);
        return days.length() != WEEKDAYS.size() || days.charAt(day) != '0';
    }

    /** By a train's id, the id of the first train that its vehicle works. */
    private Map<String, String> vehicles(int day) {
        Map<String, String> next = new LinkedHashMap<>();
        Xml.children(root, "transitions", "tra").stream()
                .filter(link -> runsOn(link, "df", day)
                        && !link.getAttribute("first").isEmpty()
                        && !link.getAttribute("next").isEmpty())
                .forEach(link -> next.putIfAbsent(link.getAttribute("first"), link.getAttribute("next")));
        Set<String> followers = new HashSet<>(next.values());
        Map<String, String> vehicles = new HashMap<>();
        for (String first : next.keySet().stream()
                .sorted(Comparator.comparing(followers::contains))
                .toList()) {
            String id = first;
            while (id != null && vehicles.putIfAbsent(id, first) == null) {
                id = next.get(id);
            }
        }
        return vehicles;
    }

    /** On a single line a train has a row for each station in line order, whichever way it runs. */
    private List<Visit> visits(Element train) {
        List<Element> rows = Xml.children(train, "t");
        List<Visit> visits = new ArrayList<>();
        for (Element row : rows) {
            Integer station = isNetwork() ? stationIds.get(row.getAttribute("fpl-id")) : Integer.valueOf(visits.size());
            if (station == null || (!isNetwork() && rows.size() != stations.size())) {
                throw new InputException(
                        source,
                        "the times of train " + train.getAttribute("name")
                                + " do not match the stations; save the file again");
            }
            long arrival = time(train, row.getAttribute("a"));
            long departure = time(train, row.getAttribute("d"));
            visits.add(new Visit(station, arrival, departure, arrival != Visit.UNKNOWN || departure != Visit.UNKNOWN));
        }
        if (train.getLocalName().equals("ta")) {
            Collections.reverse(visits);
        }
        int[] timed = IntStream.range(0, visits.size())
                .filter(i -> visits.get(i).isTimed())
                .toArray();
        return timed.length == 0 ? List.of() : visits.subList(timed[0], timed[timed.length - 1] + 1);
    }

    private long time(Element train, String text) {
        try {
            return text.isBlank() ? Visit.UNKNOWN : Times.clock(text);
        } catch (IllegalArgumentException e) {
            throw new InputException(source, "train " + train.getAttribute("name") + ": " + e.getMessage());
        }
    }

    private static String colour(String text) {
        Matcher rgb = RGB.matcher(text);
        if (rgb.matches()) {
            return IntStream.rangeClosed(1, 3)
                    .mapToObj(i -> HexFormat.of().toHexDigits((byte) Integer.parseInt(rgb.group(i))))
                    .collect(Collectors.joining("", "#", ""));
        }
        return text.matches("#\\p{XDigit}{6}") ? text : COLOURS.getOrDefault(text, "");
    }
}
