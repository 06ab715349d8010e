package org.meetpass.formats.internal.qetrc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.formats.internal.published.Choice;
import org.meetpass.formats.internal.published.ImportReport;
import org.meetpass.formats.internal.published.Place;
import org.meetpass.formats.internal.published.Published;
import org.meetpass.formats.internal.published.Survey;
import org.meetpass.formats.internal.published.Trip;
import org.meetpass.formats.internal.published.Visit;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.internal.Words;
import org.meetpass.plan.Settings;
import org.meetpass.plan.Times;
import org.meetpass.plan.Timing;

/** Reads a diagram of qETRC or pyETRC: its lines, its trains, its vehicle workings and one table of running times for each line. */
public final class QetrcReader {
    private final String source;
    private final ImportReport report;
    private final Survey survey = new Survey();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private final Map<List<Integer>, Long> standardRuns = new LinkedHashMap<>();
    private final List<Long> starting = new ArrayList<>();
    private final List<Long> braking = new ArrayList<>();

    private QetrcReader(String source, ImportReport report) {
        this.source = source;
        this.report = report;
    }

    public static Published read(Object json, String source, Choice choice, ImportReport report) {
        return new QetrcReader(source, report).read(json, choice);
    }

    private Published read(Object json, Choice choice) {
        Object first = Json.get(json, "line");
        List<Integer> main = addLine(first);
        if (main.size() < 2) {
            throw new InputException(
                    source, "its line has fewer than two stations; save it from qETRC as a diagram, with its line");
        }
        Json.items(Json.get(json, "lines")).forEach(this::addLine);
        List<Place> rows = survey.choose(choice, main.get(0), main.get(main.size() - 1), source, report);
        Trip.Details details = new Trip.Details(commonest(braking), commonest(starting), 0, Map.of());
        if (!standardRuns.isEmpty()) {
            report.inferred(
                    "allowances, the commonest in the table of running times",
                    Words.duration(details.starting()) + " to start and " + Words.duration(details.braking())
                            + " to stop");
        }
        Map<String, String> vehicles = vehicles(json);
        List<Trip> trips = Json.items(Json.get(json, "trains")).stream()
                .map(train -> trip(train, vehicles, details))
                .toList();
        report.left("details", "maintenance windows, track names and styles");
        return new Published(
                Cells.tidy(Json.text(first, "name")), rows, trips, Map.of(), timings(rows), true, Settings.Unit.KM);
    }

    private List<Integer> addLine(Object line) {
        List<Object> stations = Json.items(Json.get(line, "stations"));
        // The mark for single track came late, so a file without any may only be older.
        boolean marked = stations.stream()
                .anyMatch(station -> Json.text(station, "prevSingle").equals("true"));
        Map<Integer, Double> km = new LinkedHashMap<>();
        int before = -1;
        for (Object station : stations) {
            String name = Json.text(station, "zhanming");
            int number = numbers.computeIfAbsent(name, key -> numbers.size());
            if (number == names.size()) {
                names.add(survey.addStation(
                        number, name, Json.items(Json.get(station, "tracks")).size(), Map.of()));
            }
            double at = number(station, "licheng", "station " + name);
            if (before >= 0 && !km.containsKey(number)) {
                int tracks = Json.text(station, "prevSingle").equals("true") ? 1 : marked ? 2 : 0;
                survey.addSection(before, number, Math.abs(at - km.getOrDefault(before, 0.0)), tracks);
            }
            km.putIfAbsent(number, at);
            before = number;
        }
        survey.addChainage(km);
        addRuler(line);
        return List.copyOf(km.keySet());
    }

    /** A ruler has the running times without stops. The one that spaces the diagram is the line's standard. */
    private void addRuler(Object line) {
        List<Object> rulers = Json.items(Json.get(line, "rulers"));
        Object ruler = rulers.stream()
                .min(Comparator.comparing(one -> !Json.text(one, "name").equals(Json.text(line, "ordinate"))))
                .orElse("");
        for (Object node : Json.items(Json.get(ruler, "nodes"))) {
            String place = "the running time from " + Json.text(node, "fazhan");
            long run = Math.round(number(node, "interval", place));
            if (run > 0) {
                standardRuns.put(List.of(station(Json.text(node, "fazhan")), station(Json.text(node, "daozhan"))), run);
                starting.add(Math.max(0, Math.round(number(node, "start", place))));
                braking.add(Math.max(0, Math.round(number(node, "stop", place))));
            }
        }
    }

    private List<Timing> timings(List<Place> rows) {
        List<Timing> timings = new ArrayList<>();
        for (int row = 1; row < rows.size(); row++) {
            for (List<Place> ends :
                    List.of(List.of(rows.get(row - 1), rows.get(row)), List.of(rows.get(row), rows.get(row - 1)))) {
                Long run = standardRuns.get(ends.stream().map(Place::station).toList());
                if (run != null && ends.get(0).line().equals(ends.get(1).line())) {
                    timings.add(Timing.of("", ends.get(0).name(), ends.get(1).name())
                            .withRun(run));
                }
            }
        }
        return timings;
    }

    /** By a train's number, the working that it is part of. */
    private static Map<String, String> vehicles(Object json) {
        Map<String, String> vehicles = new HashMap<>();
        List<Object> workings = Json.items(Json.get(json, "circuits"));
        for (int i = 0; i < workings.size(); i++) {
            for (Object train : Json.items(Json.get(workings.get(i), "order"))) {
                vehicles.put(Json.text(train, "checi"), Integer.toString(i));
            }
        }
        return vehicles;
    }

    private Trip trip(Object train, Map<String, String> vehicles, Trip.Details details) {
        String name = Json.items(Json.get(train, "checi")).stream()
                .findFirst()
                .map(Object::toString)
                .orElse("");
        List<Visit> visits = new ArrayList<>();
        for (Object call : Json.items(Json.get(train, "timetable"))) {
            long arrival = time(call, "ddsj", name);
            long departure = time(call, "cfsj", name);
            visits.add(new Visit(
                    station(Json.text(call, "zhanming")),
                    arrival,
                    departure,
                    arrival != departure || Json.text(call, "business").equals("true")));
        }
        String colour = Json.text(Json.get(train, "UI"), "Color");
        return new Trip(
                name,
                Cells.tidy(Json.text(train, "type")),
                colour.matches("#\\p{XDigit}{6}") ? colour : "",
                vehicles.getOrDefault(name, ""),
                Visit.unwrapped(visits, 0),
                details);
    }

    /** A name may add one of the station's yards after {@code ::}. */
    private int station(String name) {
        return numbers.getOrDefault(name, numbers.getOrDefault(name.replaceFirst("::.*", ""), Visit.ELSEWHERE));
    }

    private long time(Object call, String key, String train) {
        try {
            return Json.text(call, key).isEmpty() ? Visit.UNKNOWN : Times.clock(Json.text(call, key));
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    source, "train " + train + " at " + Json.text(call, "zhanming") + ": " + e.getMessage());
        }
    }

    private double number(Object object, String key, String place) {
        String text = Json.text(object, key);
        if (!text.matches("(-?\\d{1,7}(\\.\\d{0,20})?([eE]-\\d\\d?|[eE]\\+?0{1,2})?)?")) {
            throw new InputException(source, place + " has '" + text + "' for " + key + "; give a number");
        }
        return text.isEmpty() ? 0 : Double.parseDouble(text);
    }

    private static long commonest(List<Long> values) {
        return values.stream()
                .collect(Collectors.groupingBy(value -> value, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0L);
    }
}
