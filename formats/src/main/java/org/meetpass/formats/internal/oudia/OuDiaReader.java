package org.meetpass.formats.internal.oudia;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.io.Decoder;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.published.ImportOptions;
import org.meetpass.formats.internal.published.ImportReport;
import org.meetpass.formats.internal.published.Place;
import org.meetpass.formats.internal.published.Published;
import org.meetpass.formats.internal.published.Survey;
import org.meetpass.formats.internal.published.Trip;
import org.meetpass.formats.internal.published.UniqueNames;
import org.meetpass.formats.internal.published.Visit;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.plan.Times;

/** Reads one timetable and one line of an OuDia or OuDiaSecond file. */
public final class OuDiaReader {
    private static final Charset SHIFT_JIS = Charset.forName("windows-31j");
    /** How the train is handled (1 stops, 2 passes, else not there), then arrival/departure, then a track after $. */
    private static final Pattern ENTRY = Pattern.compile("([0-3]?)(?:;(?:(\\d*)/)?(\\d*))?(?:\\$(\\d{0,3}).*)?");

    private static final Pattern TIME = Pattern.compile("(\\d\\d?)([0-5]\\d)([0-5]\\d)?");

    /** Older files know that table by this name alone. */
    private static final String STANDARD_RUNNING_TIMES = "基準運転時分";

    private final String source;
    private final ImportReport report;
    private final Block route;
    private final List<Block> stations;
    private final List<Block> classes;
    /** A junction is listed once on each of its branches; this is the row that stands for all of them. */
    private final int[] sameAs;

    private final BitSet loopsBack = new BitSet();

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
        // A loop line comes back to a station that it has listed before, and the list goes on from there.
        for (int row = 0; row < sameAs.length; row++) {
            int origin = stations.get(row).index("LoopOriginEkiIndex", stations.size(), source);
            loopsBack.set(row, origin >= 0 && sameAs[row] == row);
            sameAs[row] = loopsBack.get(row) ? sameAs[origin] : sameAs[row];
        }
    }

    public static Published read(
            byte[] bytes, String source, ImportOptions choice, Decoder decoder, ImportReport report) {
        List<Block> routes =
                Block.parse(decoder.decode(bytes, source, SHIFT_JIS), source).all("Rosen");
        if (routes.isEmpty()
                || routes.get(0).all("Eki").size() < 2
                || routes.get(0).all("Dia").isEmpty()) {
            throw new InputException(source, "it needs a line (Rosen) with two stations (Eki) and a timetable (Dia)");
        }
        return new OuDiaReader(routes.get(0), source, report).read(choice);
    }

    private Published read(ImportOptions choice) {
        BitSet runOver = new BitSet();
        Map<Workings, List<Trip>> days = new LinkedHashMap<>();
        chooseTimetables(choice).forEach((name, timetable) -> {
            Workings workings = new Workings();
            days.put(
                    workings,
                    Stream.of("Kudari", "Nobori")
                            .flatMap(direction -> timetable.all(direction).stream()
                                    .flatMap(list -> list.all("Ressya").stream())
                                    .flatMap(train ->
                                            trip(train, direction.equals("Kudari"), runOver, workings).stream()))
                            .map(trip -> trip.withCell("days", name))
                            .toList());
        });
        findUnmarkedBranches(runOver);
        Survey survey = new Survey();
        IntStream.range(0, sameAs.length)
                .forEach(row -> survey.addStation(
                        sameAs[row], stations.get(sameAs[row]).get("Ekimei"), tracks(stations.get(sameAs[row]))));
        // A branch that is listed after its junction starts at the repeat, and one listed before it ends there.
        List<List<Integer>> stretches = new ArrayList<>(List.of(new ArrayList<>(List.of(0))));
        for (int row = 1; row < stations.size(); row++) {
            if ((sameAs[row] >= row || loopsBack.get(row)) && sameAs[row - 1] <= row - 1) {
                survey.addSection(sameAs[row - 1], sameAs[row], Double.NaN, 0);
            } else {
                stretches.add(new ArrayList<>());
            }
            if (!loopsBack.get(row)) {
                stretches.get(stretches.size() - 1).add(row);
            }
        }
        List<Integer> main = stretches.stream()
                .filter(rows -> rows.size() > 1 && rows.stream().allMatch(row -> sameAs[row] == row))
                .findFirst()
                .orElse(List.of(
                        0,
                        stretches.size() > 1
                                        && sameAs[stretches.get(1).get(0) - 1]
                                                >= stretches.get(1).get(0)
                                ? stations.size() - 1
                                : stretches.get(0).get(stretches.get(0).size() - 1)));
        survey.setMainLine((main.size() > 2 ? main : stretches.get(0))
                .stream().map(row -> sameAs[row]).toList());
        List<Place> places =
                survey.choose(choice, sameAs[main.get(0)], sameAs[main.get(main.size() - 1)], source, report);
        return new Published(
                Cells.tidy(route.get("Rosenmei")),
                places,
                days.entrySet().stream()
                        .flatMap(day -> day.getKey().join(day.getValue(), row -> sameAs[row]).stream())
                        .map(this::throughJunctions)
                        .toList());
    }

    /** By default the first that is not the table of standard running times. With all of them, each is a kind of day of that name. */
    private Map<String, Block> chooseTimetables(ImportOptions choice) {
        List<Block> timetables = route.all("Dia");
        UniqueNames unique = new UniqueNames();
        List<String> names = timetables.stream()
                .map(timetable -> unique.of(timetable.get("DiaName"), "Timetable"))
                .toList();
        int[] real = IntStream.range(0, names.size())
                .filter(i -> !route.get("KijunDiaIndex").equals(Integer.toString(i))
                        && !names.get(i).equals(STANDARD_RUNNING_TIMES))
                .toArray();
        Map<String, Block> chosen = new LinkedHashMap<>();
        if (choice.takesAllDays() && real.length > 1) {
            IntStream.of(real).forEach(i -> chosen.put(names.get(i).replaceAll("[;；,+&/]", " "), timetables.get(i)));
        } else {
            int usual = real.length == 0 ? 0 : real[0];
            chosen.put(
                    "",
                    timetables.get(
                            choice.takesAllDays() ? usual : choice.timetableAmong(names, usual, source, report)));
        }
        return chosen;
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

    private static List<String> tracks(Block station) {
        return station.all("EkiTrack2Cont").stream()
                .flatMap(list -> list.all("EkiTrack2").stream())
                .map(track -> Cells.tidy(track.get("TrackName")))
                .toList();
    }

    /** By its position in the list of that row, if the row that stands for the station has it too. */
    private String track(int row, @Nullable String position) {
        List<String> own = tracks(stations.get(row));
        int at = position == null || position.isEmpty() ? own.size() : Integer.parseInt(position);
        String name = at < own.size() ? own.get(at) : "";
        return sameAs[row] == row || tracks(stations.get(sameAs[row])).contains(name) ? name : "";
    }

    private Optional<Trip> trip(Block train, boolean down, BitSet runOver, Workings workings) {
        String name = train.get("Ressyabangou").isEmpty()
                ? train.get("Ressyamei") + train.get("Gousuu")
                : train.get("Ressyabangou");
        List<Visit> visits = visits(train, down, runOver);
        if (train.get("Canceled").equals("1")) {
            report.leftOut("cancelled trains", name);
        }
        if (visits.isEmpty() || train.get("Canceled").equals("1")) {
            return Optional.empty();
        }
        if (!train.get("Bikou").isEmpty()) {
            report.inferred(
                    "notes, from remarks that may give days of running",
                    (name + " (" + train.get("Bikou") + ")").strip());
        }
        if (Workings.hasMoreThanTurns(train)) {
            report.leftOut("the shunting, coupling and depot moves of trains", name);
        }
        int index = classes.isEmpty() ? -1 : Math.max(0, train.index("Syubetsu", classes.size(), source));
        String bgr = index < 0 ? "" : classes.get(index).get("DiagramSenColor");
        String colour =
                bgr.matches("\\p{XDigit}{8}") ? "#" + bgr.substring(6) + bgr.substring(4, 6) + bgr.substring(2, 4) : "";
        long dayStart = Math.max(0, time(route.get("KitenJikoku"), route.lineOf("KitenJikoku")));
        Trip trip = new Trip(
                name,
                index < 0 ? "" : Cells.tidy(classes.get(index).get("Syubetsumei")),
                colour,
                "",
                Visit.unwrapped(visits, dayStart));
        workings.add(train, trip, row -> down ? row : stations.size() - 1 - row);
        return Optional.of(trip.withCell("note", Cells.tidy(train.get("Bikou"))));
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
                    visits.add(Visit.passing(Visit.ELSEWHERE));
                }
                visits.add(new Visit(
                                row,
                                time(entry.group(2), line),
                                time(entry.group(3), line),
                                entry.group(1).equals("1"))
                        .onTrack(track(row, entry.group(4)), ""));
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
            throw new InputException(source, line, "'" + text + "' is not a time; one looks like 805 or 80530");
        }
        return Times.clock(time.group(1) + ":" + time.group(2) + (time.group(3) == null ? "" : ":" + time.group(3)));
    }
}
