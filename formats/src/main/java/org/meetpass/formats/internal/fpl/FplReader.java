package org.meetpass.formats.internal.fpl;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meetpass.formats.internal.io.Decoder;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.Xml;
import org.meetpass.formats.internal.published.ImportOptions;
import org.meetpass.formats.internal.published.ImportReport;
import org.meetpass.formats.internal.published.Place;
import org.meetpass.formats.internal.published.Published;
import org.meetpass.formats.internal.published.Survey;
import org.meetpass.formats.internal.published.Trip;
import org.meetpass.formats.internal.published.Visit;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.plan.Times;
import org.meetpass.plan.internal.days.Weekdays;
import org.w3c.dom.Element;

/** Reads one weekday and one line of a jTrainGraph or FPLedit file, of a single line or of a network. */
public final class FplReader {
    private static final Pattern DECLARED_ENCODING = Pattern.compile("<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w.-]*)");
    private static final Pattern DECIMAL_MINUTES = Pattern.compile("(\\d+:\\d\\d)[.,](\\d{1,9})");
    private static final Pattern RGB = Pattern.compile("c\\((\\d{1,3}),(\\d{1,3}),(\\d{1,3})\\)");
    private static final Map<String, String> COLOURS = Map.of(
            "rot", "red", "blau", "blue", "grün", "green", "orange", "orange", "grau", "grey", "gelb", "yellow",
            "magenta", "magenta", "cyan", "cyan", "pink", "pink");
    private static final List<String> WEEKDAYS = Weekdays.NAMES;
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

    public static Published read(
            byte[] bytes, String source, ImportOptions choice, Decoder decoder, ImportReport report) {
        Matcher declared = DECLARED_ENCODING.matcher(
                new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1));
        Charset charset =
                declared.find() && Charset.isSupported(declared.group(1)) ? Charset.forName(declared.group(1)) : null;
        return new FplReader(Xml.parse(decoder.decode(bytes, source, charset), source), source, report).read(choice);
    }

    private Published read(ImportOptions choice) {
        Survey survey = new Survey();
        for (int i = 0; i < stations.size(); i++) {
            survey.addStation(
                    i,
                    stations.get(i).getAttribute("name"),
                    Xml.children(stations.get(i), "track").stream()
                            .map(track -> track.getAttribute("name"))
                            .toList());
        }
        List<List<Integer>> rows = new ArrayList<>();
        routes().forEach((route, km) -> {
            List<Integer> row = new ArrayList<>(km.keySet());
            if (isNetwork()) {
                row.sort(Comparator.comparing(station -> km.getOrDefault(station, 0.0)));
            }
            for (int i = 1; i < row.size(); i++) {
                Element before = stations.get(row.get(i - 1));
                // Where the km jump, a station has one figure for the line before it and another for the line after.
                double start = before.hasAttribute("kmr") && !isNetwork()
                        ? km(before, before.getAttribute("kmr"))
                        : km.getOrDefault(row.get(i - 1), 0.0);
                String tracks = byRoute(before.getAttribute("tr")).getOrDefault(route, "");
                survey.addSection(
                        row.get(i - 1),
                        row.get(i),
                        Math.abs(km.getOrDefault(row.get(i), 0.0) - start),
                        tracks.matches("[1-9]") ? Integer.parseInt(tracks) : 0);
            }
            survey.addChainage(km);
            rows.add(row);
        });
        List<Integer> main =
                rows.stream().filter(row -> row.size() > 1).findFirst().orElse(List.of(0, stations.size() - 1));
        survey.setMainLine(main);
        List<Place> places = survey.choose(choice, main.get(0), main.get(main.size() - 1), source, report);
        report.leftOut("details", "line speeds, locomotives, shunting and styles");
        return new Published(Cells.tidy(root.getAttribute("name")), places, trips(choice));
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
                routes.computeIfAbsent(km.getKey(), route -> new TreeMap<>()).put(i, km(station, km.getValue()));
            }
        }
        return routes;
    }

    private double km(Element station, String text) {
        if (!text.strip().matches("-?\\d{1,6}([.,]\\d{1,20})?")) {
            throw new InputException(
                    source, "station " + station.getAttribute("name") + " is at km '" + text + "'; give a number");
        }
        return Double.parseDouble(text.replace(',', '.'));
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

    private List<Trip> trips(ImportOptions choice) {
        List<Element> trains = Xml.children(root, "trains", "ti|ta|tr");
        Map<List<Element>, Integer> kinds = Weekdays.groupedBy(
                day -> trains.stream().filter(train -> runsOn(train, "d", day)).toList());
        int chosen = choice.takesAllDays() ? -1 : chooseDay(trains, choice);
        trains.stream()
                .filter(train -> chosen >= 0 && !runsOn(train, "d", chosen))
                .forEach(train -> report.leftOut(
                        "trains that do not run on " + WEEKDAYS.get(chosen)
                                + "; --timetable or --date chooses another day, and --timetable all takes every day",
                        train.getAttribute("name")));
        return kinds.values().stream()
                .filter(days -> chosen < 0 || (days >> chosen & 1) != 0)
                .flatMap(days ->
                        tripsOn(days, chosen < 0 ? Integer.numberOfTrailingZeros(days) : chosen, trains).stream())
                .toList();
    }

    /** The trains of some days that are alike, with the workings of one of them. */
    private List<Trip> tripsOn(int days, int day, List<Element> trains) {
        Transitions transitions = new Transitions(root, trains, link -> runsOn(link, "df", day));
        // Old files give it in minutes.
        String start = root.getAttribute("odBT");
        long dayStart = start.matches("\\d{1,4}") ? 60 * Long.parseLong(start) : Math.max(0, time(root, start));
        List<Trip> trips = new ArrayList<>();
        for (Element train : trains) {
            if (runsOn(train, "d", day)) {
                trips.add(new Trip(
                                train.getAttribute("name"),
                                "",
                                colour(train.getAttribute("cl")),
                                transitions.vehicle(train),
                                Visit.unwrapped(visits(train), dayStart))
                        .withCell("days", Weekdays.cell(days))
                        .withCell("note", Cells.tidy(train.getAttribute("cm"))));
            }
        }
        return trips;
    }

    /** The busiest day, unless the user names one. */
    private int chooseDay(List<Element> trains, ImportOptions choice) {
        if (choice.timetable() != null) {
            return ImportOptions.pick("--timetable", choice.timetable(), WEEKDAYS, source);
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
            int terms = row.getAttribute("fpl-rq").equals("1")
                            || stations.get(station).getAttribute("fpl-rq").equals("1")
                    ? Visit.Terms.REQUEST
                    : 0;
            visits.add(new Visit(station, arrival, departure, arrival != Visit.UNKNOWN || departure != Visit.UNKNOWN)
                    .forPassengers(terms, terms)
                    .onTrack(Cells.tidy(row.getAttribute(row.getAttribute("dt").isBlank() ? "at" : "dt")), ""));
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
            Matcher decimal = DECIMAL_MINUTES.matcher(text.strip());
            if (decimal.matches()) {
                return Times.clock(decimal.group(1)) + Math.round(60 * Double.parseDouble("0." + decimal.group(2)));
            }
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
