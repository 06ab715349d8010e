package org.meetpass.formats.internal.oudia;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.io.Decoder;
import org.meetpass.formats.internal.io.InputException;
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

/** Reads one timetable and one line of an OuDia or OuDiaSecond file. */
public final class OuDiaReader {
    private static final Charset SHIFT_JIS = Charset.forName("windows-31j");
    /** How the train is handled (1 stops, 2 passes, else not there), then arrival/departure, then a track after $. */
    private static final Pattern ENTRY = Pattern.compile("([0-3]?)(?:;(?:(\\d*)/)?(\\d*))?(?:\\$.*)?");

    private static final Pattern TIME = Pattern.compile("(\\d\\d?)([0-5]\\d)([0-5]\\d)?");

    private final String source;
    private final ImportReport report;
    private final Block route;
    private final List<Block> stations;
    private final List<Block> classes;
    /** A junction is listed once on each of its branches; this is the row that stands for all of them. */
    private final int[] sameAs;

    private OuDiaReader(Block route, String source, ImportReport report) {
        this.source = source;
        this.report = report;
        this.route = route;
        stations = route.all("Eki");
        classes = route.all("Ressyasyubetsu");
        sameAs = new int[stations.size()];
        Arrays.setAll(sameAs, row -> {
            int core = stations.get(row).index("BrunchCoreEkiIndex", stations.size(), source);
            return core < 0 ? row : core;
        });
    }

    public static Published read(byte[] bytes, String source, Choice choice, Decoder decoder, ImportReport report) {
        List<Block> routes =
                Block.parse(decoder.decode(bytes, source, SHIFT_JIS), source).all("Rosen");
        if (routes.isEmpty()
                || routes.get(0).all("Eki").size() < 2
                || routes.get(0).all("Dia").isEmpty()) {
            throw new InputException(source, "it needs a line (Rosen) with two stations (Eki) and a timetable (Dia)");
        }
        return new OuDiaReader(routes.get(0), source, report).read(choice);
    }

    private Published read(Choice choice) {
        Block timetable = chooseTimetable(choice);
        List<Trip> trips = new ArrayList<>();
        BitSet runOver = new BitSet();
        for (String direction : List.of("Kudari", "Nobori")) {
            timetable.all(direction).stream()
                    .flatMap(list -> list.all("Ressya").stream())
                    .forEach(train ->
                            trip(train, direction.equals("Kudari"), runOver).ifPresent(trips::add));
        }
        findUnmarkedBranches(runOver);
        TrackMap map = new TrackMap();
        int mainEnd = -1;
        for (int row = 1; row < stations.size(); row++) {
            // A branch that is listed after its junction starts at the repeat, and one listed before it ends there.
            if (sameAs[row] >= row && sameAs[row - 1] <= row - 1) {
                map.join(sameAs[row - 1], sameAs[row], 1);
            } else if (mainEnd < 0 && sameAs[row] < row) {
                mainEnd = row - 1;
            }
        }
        UniqueNames unique = new UniqueNames();
        List<String> names = IntStream.range(0, sameAs.length)
                .mapToObj(
                        row -> sameAs[row] == row ? unique.of(stations.get(row).get("Ekimei"), "Station") : "")
                .toList();
        List<Integer> line =
                map.choose(choice, names, sameAs[0], sameAs[mainEnd < 0 ? sameAs.length - 1 : mainEnd], source, report);
        List<Place> places = line.stream()
                .map(row -> new Place(names.get(row), null, tracks(stations.get(row)), 0, Map.of()))
                .toList();
        trips.replaceAll(this::throughJunctions);
        return new Published(Cells.tidy(route.get("Rosenmei")), places, Published.along(line, trips), Map.of());
    }

    private Block chooseTimetable(Choice choice) {
        List<Block> timetables = route.all("Dia");
        UniqueNames unique = new UniqueNames();
        List<String> names = timetables.stream()
                .map(timetable -> unique.of(timetable.get("DiaName"), "Timetable"))
                .toList();
        String typed = choice.timetable();
        boolean numbered = typed != null
                && !names.contains(typed)
                && typed.matches("[1-9]\\d?")
                && Integer.parseInt(typed) <= names.size();
        int chosen = typed == null
                ? 0
                : numbered ? Integer.parseInt(typed) - 1 : Choice.pick("--timetable", typed, names, source);
        report.remark("Timetable: " + names.get(chosen) + ".");
        IntStream.range(0, names.size())
                .filter(i -> i != chosen)
                .forEach(i -> report.left(
                        "other timetables, which --timetable chooses by name or number",
                        names.get(i) + " (" + (i + 1) + ")"));
        return timetables.get(chosen);
    }

    /** Plain OuDia has no mark for a branch: a name comes twice, and no train runs over the join. */
    private void findUnmarkedBranches(BitSet runOver) {
        Map<String, Integer> rows = new HashMap<>();
        for (int row = 0; row < sameAs.length; row++) {
            Integer first = rows.putIfAbsent(stations.get(row).get("Ekimei"), row);
            if (first != null && sameAs[row] == row && sameAs[first] == first) {
                if (!runOver.get(row - 1)) {
                    sameAs[row] = first;
                } else if (!runOver.get(first)) {
                    sameAs[first] = row;
                }
            }
        }
    }

    private static int tracks(Block station) {
        return station.all("EkiTrack2Cont").stream()
                .mapToInt(list -> list.all("EkiTrack2").size())
                .sum();
    }

    private Optional<Trip> trip(Block train, boolean down, BitSet runOver) {
        String name = train.get("Ressyabangou").isEmpty()
                ? train.get("Ressyamei") + train.get("Gousuu")
                : train.get("Ressyabangou");
        List<Visit> visits = visits(train, down, runOver);
        String label = name.isEmpty() ? "(unnamed)" : name;
        if (train.get("Canceled").equals("1")) {
            report.left("cancelled trains", label);
        }
        if (visits.isEmpty() || train.get("Canceled").equals("1")) {
            return Optional.empty();
        }
        if (!train.get("Bikou").isEmpty()) {
            report.left("remarks, such as days of running", label + " (" + train.get("Bikou") + ")");
        }
        if (train.hasKeyStarting("Operation")) {
            report.left("the shunting, coupling and vehicle workings of", label);
        }
        int index = classes.isEmpty() ? -1 : Math.max(0, train.index("Syubetsu", classes.size(), source));
        String bgr = index < 0 ? "" : classes.get(index).get("DiagramSenColor");
        String colour =
                bgr.matches("\\p{XDigit}{8}") ? "#" + bgr.substring(6) + bgr.substring(4, 6) + bgr.substring(2, 4) : "";
        long dayStart = Math.max(0, time(route.get("KitenJikoku"), route.lineOf("KitenJikoku")));
        return Optional.of(new Trip(
                name,
                index < 0 ? "" : Cells.tidy(classes.get(index).get("Syubetsumei")),
                colour,
                "",
                Visit.unwrapped(visits, dayStart)));
    }

    private List<Visit> visits(Block train, boolean down, BitSet runOver) {
        String[] entries = train.get("EkiJikoku").replaceAll(",+$", "").split(",", -1);
        int line = train.lineOf("EkiJikoku");
        if (entries.length > stations.size()) {
            throw new InputException(
                    source,
                    line,
                    "the train has times for " + entries.length + " stations, and the line has " + stations.size());
        }
        List<Visit> visits = new ArrayList<>();
        int lastRow = -1;
        for (int i = 0; i < entries.length; i++) {
            Matcher entry = ENTRY.matcher(entries[i].strip());
            if (!entry.matches()) {
                throw new InputException(source, line, "'" + entries[i] + "' is no call; one looks like 1;805/807");
            }
            int row = down ? i : stations.size() - 1 - i;
            if (entry.group(1).equals("1") || entry.group(1).equals("2")) {
                if (lastRow >= 0 && Math.abs(row - lastRow) == 1) {
                    runOver.set(Math.min(row, lastRow));
                } else if (lastRow >= 0) {
                    visits.add(new Visit(Visit.ELSEWHERE, Visit.UNKNOWN, Visit.UNKNOWN, false));
                }
                visits.add(new Visit(
                        row,
                        time(entry.group(2), line),
                        time(entry.group(3), line),
                        entry.group(1).equals("1")));
                lastRow = row;
            }
        }
        return visits;
    }

    /** A train that skips from a junction to its repeat has not left the track. */
    private Trip throughJunctions(Trip trip) {
        List<Visit> visits = new ArrayList<>();
        for (Visit visit : trip.visits()) {
            int station = visit.station() == Visit.ELSEWHERE ? Visit.ELSEWHERE : sameAs[visit.station()];
            int size = visits.size();
            if (size > 1
                    && visits.get(size - 1).station() == Visit.ELSEWHERE
                    && visits.get(size - 2).station() == station) {
                visits.remove(size - 1);
            }
            visits.add(visit.at(station));
        }
        return trip.with(trip.name(), visits);
    }

    private long time(@Nullable String text, int line) {
        if (text == null || text.isEmpty()) {
            return Visit.UNKNOWN;
        }
        Matcher time = TIME.matcher(text);
        if (!time.matches() || time.group(1).length() != 2 - text.length() % 2) {
            throw new InputException(source, line, "'" + text + "' is no time; one looks like 805 or 80530");
        }
        return Times.clock(time.group(1) + ":" + time.group(2) + (time.group(3) == null ? "" : ":" + time.group(3)));
    }
}
