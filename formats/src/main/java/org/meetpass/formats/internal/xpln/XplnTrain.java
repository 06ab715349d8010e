package org.meetpass.formats.internal.xpln;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meetpass.formats.internal.published.ImportReport;
import org.meetpass.formats.internal.published.Trip;
import org.meetpass.formats.internal.published.Visit;
import org.meetpass.internal.Spellings;
import org.meetpass.internal.Words;

/** The rows of one train in the sheet Trains. Column I says what each is: the train, a call, its engine, its wagons, its crew or its group. */
final class XplnTrain {
    record Site(int number, String name, List<String> tracks) {}

    private static final Pattern NOT_PUBLIC = Pattern.compile(
            "(?iu)g_?z(ug)?|gods.*|goods|güter.*|freight|cargo|goederen.*|dz|dienst.*|lok.*|lz|tjänste.*");
    private static final Set<String> KINDS =
            Set.of("traindef", "timetable", "locomotive", "trainset", "job", "wheel", "group");

    private final String name;
    private final List<XplnRow> rows;
    private final Map<String, Site> sites;
    private final ImportReport report;
    private final List<Visit> visits = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();

    private XplnTrain(List<XplnRow> rows, Map<String, Site> sites, ImportReport report) {
        this.rows = rows;
        this.sites = sites;
        this.report = report;
        name = rows.stream()
                .map(row -> row.get('J'))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse(rows.get(0).get('A'));
    }

    static List<Trip> all(List<XplnRow> rows, Map<String, Site> sites, ImportReport report) {
        Map<String, List<XplnRow>> byNumber = new LinkedHashMap<>();
        for (XplnRow row : rows) {
            if (KINDS.contains(Spellings.fold(row.get('I')))) {
                byNumber.computeIfAbsent(row.get('A'), number -> new ArrayList<>())
                        .add(row);
            } else if (row.get('B').matches("\\d+")) {
                report.leftOut("rows of Trains of an unknown type", "'" + row.get('I') + "' in " + row.place());
            }
        }
        return byNumber.values().stream()
                .map(own -> new XplnTrain(own, sites, report).trip())
                .toList();
    }

    private Trip trip() {
        of("timetable").forEach(this::addCall);
        of("traindef").forEach(row -> notes.add(row.get('K')));
        Map<String, String> cells = new HashMap<>();
        String set = first("trainset", "wagons");
        // Without a set, a train would be a light engine, which takes no track at its ends.
        cells.put("set", set.isEmpty() ? name : set);
        if (set.isEmpty()) {
            report.inferred(
                    "trains with no trainset, taken to have stock of their own; in the column set, give one name to trains that share theirs, and none to a light engine",
                    name);
            doubtEndsOnTheLine();
        }
        cells.put("engine", first("locomotive", "engine"));
        cells.put("duty", first("job", "duty"));
        cells.put(
                "public",
                of("group").stream()
                                .anyMatch(
                                        row -> NOT_PUBLIC.matcher(row.get('H')).matches())
                        ? "no"
                        : "");
        of("traindef").stream()
                .filter(row -> row.get('G').matches("[1-9]\\d{0,2}"))
                .forEach(row -> cells.put("speed", row.get('G')));
        notes.remove("");
        cells.put("note", notes.isEmpty() ? "" : "Staff: " + String.join("; ", notes));
        visits.replaceAll(visit -> visit.onTrack(
                visit.terms().track(),
                visit.terms().note().isEmpty() ? "" : "Staff: " + visit.terms().note()));
        return new Trip(
                name,
                name.replaceFirst("[ -]*\\d.*", ""),
                "",
                "",
                Visit.unwrapped(visits, 0),
                new Trip.Details(0, 0, 0, cells));
    }

    /** Stock of its own is taken to be put away after its train, for which a halt has no room. */
    private void doubtEndsOnTheLine() {
        int end = visits.isEmpty()
                ? Visit.ELSEWHERE
                : visits.get(visits.size() - 1).station();
        for (Site site : sites.values()) {
            if (site.number() == end && site.tracks().size() == 1) {
                report.doubt(
                        "trains with no trainset that end on a station's only track, taken to be shunted clear; if one stays there, give it and its next train one set",
                        name + " at " + site.name());
            }
        }
    }

    private List<XplnRow> of(String kind) {
        return rows.stream().filter(row -> row.is('I', kind)).toList();
    }

    /** Two calls in a row at one station are a shunt, which becomes a note: a train has one track for its whole stay. */
    private void addCall(XplnRow row) {
        Site site = sites.get(Spellings.fold(row.get('C')));
        if (site == null) {
            report.lost(
                    "calls at a station that StationTrack does not list",
                    name + " at '" + row.get('C') + "', " + row.place());
            return;
        }
        String track = new Spellings(site.tracks()).of(row.get('D'));
        if (!site.tracks().contains(track) && !track.isEmpty()) {
            report.lost(
                    "tracks that their station does not have",
                    name + " on " + track + " at " + site.name() + ", " + row.place());
        }
        Visit visit = new Visit(site.number(), row.time('E'), row.time('F'), row.time('E') != row.time('F'))
                .onTrack(site.tracks().contains(track) ? track : "", row.get('K'));
        Visit last = visits.isEmpty() ? null : visits.get(visits.size() - 1);
        if (last == null || last.station() != visit.station()) {
            visits.add(visit);
            return;
        }
        String shunt = "on track " + last.terms().track() + " until " + Words.clock(last.last()) + ", then on track "
                + track + " from " + Words.clock(visit.first());
        report.lost("moves within a station, kept as notes", name + " at " + site.name() + ", " + shunt);
        visits.set(
                visits.size() - 1,
                new Visit(site.number(), last.first(), visit.last(), true)
                        .onTrack(
                                (visits.size() == 1 ? visit : last).terms().track(),
                                joined(last.terms().note(), shunt, visit.terms().note())));
    }

    /** The first of a kind that goes the whole way, or else the only engine or crew. The others become notes where they join. */
    private String first(String kind, String word) {
        List<XplnRow> named =
                of(kind).stream().filter(row -> !row.get('H').isEmpty()).toList();
        Optional<XplnRow> own = named.stream()
                .filter(row -> callAt(row.get('C')) == 0 && callAt(row.get('D')) == visits.size() - 1)
                .findFirst()
                .or(() -> named.stream().findFirst().filter(row -> !kind.equals("trainset")));
        for (XplnRow row : of(kind)) {
            String remark = row.get('K').equals(row.get('H')) ? "" : row.get('K');
            if (own.equals(Optional.of(row)) || (row.get('H').isEmpty() && !goesPartOfTheWay(row))) {
                notes.add(remark);
            } else if (!(row.get('H') + remark).isEmpty() && !visits.isEmpty()) {
                int call = Math.max(0, callAt(row.get('C')));
                Site to = sites.get(Spellings.fold(row.get('D')));
                String words =
                        word + " to " + (to == null ? row.get('D') : to.name()) + ": " + joined(row.get('H'), remark);
                visits.set(
                        call,
                        visits.get(call)
                                .onTrack(
                                        visits.get(call).terms().track(),
                                        joined(visits.get(call).terms().note(), words)));
                report.inferred("notes, for a second engine or crew, or for wagons that go part of the way", name);
                if (!row.get('H').isEmpty() && !kind.equals("job")) {
                    report.doubt(
                            "sets and engines that are only in a train's note, so that the sheets vehicles and start miss that trip",
                            row.get('H') + " in " + name);
                }
            }
        }
        return own.map(row -> row.get('H')).orElse("");
    }

    private boolean goesPartOfTheWay(XplnRow row) {
        int last = callAt(row.get('D'));
        return callAt(row.get('C')) > 0 || (last > 0 && last < visits.size() - 1);
    }

    private int callAt(String station) {
        Site site = sites.get(Spellings.fold(station));
        return visits.stream().map(Visit::station).toList().indexOf(site == null ? Visit.ELSEWHERE : site.number());
    }

    private static String joined(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining("; "));
    }
}
