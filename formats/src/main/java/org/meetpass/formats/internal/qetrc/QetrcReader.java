package org.meetpass.formats.internal.qetrc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.formats.internal.published.ImportOptions;
import org.meetpass.formats.internal.published.ImportReport;
import org.meetpass.formats.internal.published.Place;
import org.meetpass.formats.internal.published.Published;
import org.meetpass.formats.internal.published.Survey;
import org.meetpass.formats.internal.published.Trip;
import org.meetpass.formats.internal.published.Visit;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.internal.Midnight;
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
    private final long period;
    private final int mostUnlisted;
    private final Map<List<Integer>, Long> standardRuns = new LinkedHashMap<>();
    private final List<Long> starting = new ArrayList<>();
    private final List<Long> braking = new ArrayList<>();

    private QetrcReader(Object json, String source, ImportReport report) {
        period = 3600L * option(json, "period_hours", 24);
        mostUnlisted = option(json, "max_passed_stations", 3);
        this.source = source;
        this.report = report;
    }

    public static Published read(Object json, String source, ImportOptions choice, ImportReport report) {
        return new QetrcReader(json, source, report).read(json, choice);
    }

    /** Older files keep their options under config. */
    private static int option(Object json, String name, int usual) {
        return Stream.of("options", "config")
                .map(group -> Json.text(Json.get(json, group), name))
                .filter(text -> text.matches("[1-9]\\d{0,3}"))
                .map(Integer::valueOf)
                .findFirst()
                .orElse(usual);
    }

    private Published read(Object json, ImportOptions choice) {
        Object first = Json.get(json, "line");
        QetrcLine line = addLine(first);
        List<Integer> main = line.main();
        survey.setMainLine(main);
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

        List<Trip> trips = Json.items(Json.get(json, "trains")).stream()
                .map(train -> trip(train, line, details))
                .toList();
        report.leftOut("details", "maintenance windows and styles");
        return new Published(
                Cells.tidy(Json.text(first, "name")),
                rows,
                worked(trips, json),
                Map.of(),
                timings(rows),
                new Published.Cycle(period, true),
                Settings.Unit.KM);
    }

    private QetrcLine addLine(Object line) {
        List<Object> stations = Json.items(Json.get(line, "stations"));
        // Older files have no mark for single track, so an unmarked section is double only if some other is marked.
        boolean marked = stations.stream()
                .anyMatch(station -> Json.text(station, "prevSingle").equals("true"));
        Map<Integer, QetrcLine.Entry> entries = new LinkedHashMap<>();
        for (Object station : stations) {
            String name = Json.text(station, "zhanming");
            int direction = Json.text(station, "direction").matches("[0-2]")
                    ? Integer.parseInt(Json.text(station, "direction"))
                    : 3;
            if (direction == 0) {
                report.leftOut("stations that no train passes", name);
                continue;
            }
            int number = numbers.computeIfAbsent(name, key -> numbers.size());
            survey.addStation(
                    number,
                    name,
                    Json.items(Json.get(station, "tracks")).stream()
                            .map(Object::toString)
                            .toList());
            entries.putIfAbsent(
                    number,
                    new QetrcLine.Entry(
                            number,
                            number(station, "licheng", "station " + name),
                            direction,
                            Json.text(station, "prevSingle").equals("true") ? 1 : marked ? 2 : 0));
        }
        QetrcLine read = new QetrcLine(List.copyOf(entries.values()));
        read.addTo(survey);
        addRuler(line);
        return read;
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

    /** A working may last several periods. Each train forms the next in its order, if that leaves later in the same period. */
    private List<Trip> worked(List<Trip> trips, Object json) {
        Map<String, Trip> byName = new HashMap<>();
        trips.stream()
                .filter(trip -> onTheLines(trip).findAny().isPresent())
                .forEach(trip -> byName.putIfAbsent(trip.name(), trip));
        Map<String, String> next = new LinkedHashMap<>();
        for (Object working : Json.items(Json.get(json, "circuits"))) {
            List<Trip> order = Json.items(Json.get(working, "order")).stream()
                    .map(train -> byName.get(Json.text(train, "checi")))
                    .filter(Objects::nonNull)
                    .toList();
            for (int i = 1; i <= order.size(); i++) {
                Trip before = order.get(i - 1);
                Trip after = order.get(i % order.size());
                if (start(after) > start(before)) {
                    next.put(before.name(), after.name());
                }
            }
        }
        Map<String, String> vehicles = Trip.vehicles(next);
        return trips.stream()
                .map(trip -> trip.workedBy(vehicles.getOrDefault(trip.name(), "")))
                .toList();
    }

    private static Stream<Visit> onTheLines(Trip trip) {
        return trip.visits().stream().filter(visit -> visit.station() != Visit.ELSEWHERE && visit.isTimed());
    }

    private long start(Trip trip) {
        return onTheLines(trip).findFirst().orElseThrow().last() % period;
    }

    /** As in qETRC, a few timing points that no line lists do not cut a train. Where it skips stations, it keeps to its own direction's. */
    private List<Visit> joinedUp(List<Visit> given, String train, QetrcLine main) {
        List<Visit> visits = new ArrayList<>();
        int unlisted = 0;
        for (Visit visit : given) {
            int last = visits.size() - unlisted - 1;
            if (visit.station() != Visit.ELSEWHERE && last >= 0 && unlisted <= mostUnlisted) {
                if (unlisted > 0) {
                    report.leftOut("timing points that no line lists, which were skipped", train);
                }
                visits.subList(last + 1, visits.size()).clear();
                main.between(visits.get(last).station(), visit.station())
                        .forEach(station -> visits.add(Visit.passing(station)));
            }
            unlisted = visit.station() == Visit.ELSEWHERE ? unlisted + 1 : 0;
            visits.add(visit);
        }
        return visits;
    }

    /** Times start again with each period. */
    private List<Visit> unwrapped(List<Visit> visits) {
        if (period == Midnight.DAY) {
            return Visit.unwrapped(visits, 0);
        }
        List<Visit> unwrapped = new ArrayList<>();
        long before = 0;
        for (Visit visit : visits) {
            long arrival = before + Math.floorMod(visit.first() - before, period);
            before = visit.isTimed() ? arrival + Math.floorMod(visit.last() - arrival, period) : before;
            unwrapped.add(visit.isTimed() ? visit.timed(arrival, before) : visit);
        }
        return unwrapped;
    }

    private Trip trip(Object train, QetrcLine main, Trip.Details details) {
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
                            arrival != departure || Json.text(call, "business").equals("true"))
                    .onTrack(Cells.tidy(Json.text(call, "track")), Cells.tidy(Json.text(call, "note"))));
        }
        String colour = Json.text(Json.get(train, "UI"), "Color");
        return new Trip(
                name,
                Cells.tidy(Json.text(train, "type")),
                colour.matches("#\\p{XDigit}{6}") ? colour : "",
                "",
                joinedUp(unwrapped(visits), name, main),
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
