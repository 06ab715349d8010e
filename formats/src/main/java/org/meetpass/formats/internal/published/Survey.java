package org.meetpass.formats.internal.published;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meetpass.formats.internal.io.InputException;

/** What a source says of its stations and the track between them, by its own numbers. */
public final class Survey {
    private record Site(String name, int tracks, Map<String, String> extras, List<String> trackNames) {}

    private final Map<Integer, Site> sites = new HashMap<>();
    private final UniqueNames names = new UniqueNames();
    private final TrackMap lengths = new TrackMap();
    private final TrackMap lineTracks = new TrackMap();
    private final TrackMap mainLine = new TrackMap();
    private final List<List<Integer>> otherDirections = new ArrayList<>();
    private final List<Map<Integer, Double>> chainages = new ArrayList<>();

    /** Gives the name that it has in the plan. {@code tracks} is 0 if unknown. */
    public String addStation(int station, String name, int tracks, Map<String, String> extras) {
        return sites.computeIfAbsent(
                        station, key -> new Site(names.of(name, "Station"), tracks, extras, new ArrayList<>()))
                .name();
    }

    /** The same for a station whose tracks have names. One that is blank goes by its number. */
    public String addStation(int station, String name, List<String> tracks) {
        String own = addStation(station, name, tracks.size(), Map.of());
        List<String> known = requireNonNull(sites.get(station)).trackNames();
        UniqueNames unique = new UniqueNames();
        for (int track = known.size(); track < tracks.size(); track++) {
            known.add(unique.of(tracks.get(track), Integer.toString(track + 1)));
        }
        return own;
    }

    /** Where there are several ways between two stations, a line keeps to this one. */
    public void setMainLine(List<Integer> stations) {
        IntStream.range(1, stations.size()).forEach(i -> mainLine.join(stations.get(i - 1), stations.get(i), 1));
    }

    /** Track for one direction that runs apart from the main line, and so belongs to any line that has both its ends. */
    public void addOtherDirection(List<Integer> stations) {
        otherDirections.add(stations);
    }

    /** {@code km} is NaN and {@code tracks} is 0 if unknown. The first that is said of a section holds. */
    public void addSection(int one, int other, double km, int tracks) {
        if (!lengths.neighboursOf(one).contains(other)) {
            lengths.join(one, other, km);
            lineTracks.join(one, other, tracks);
        }
    }

    /** The source's own km along one of its lines, which the plan keeps if it can. */
    public void addChainage(Map<Integer, Double> km) {
        chainages.add(km);
    }

    /** The line that the user chose, whose ends default to those of the main line; or with {@code --network} every line. */
    public List<Place> choose(ImportOptions choice, int mainStart, int mainEnd, String source, ImportReport report) {
        List<Integer> stations = lengths.stations();
        List<String> offered = stations.stream().map(this::name).toList();
        int from = choice.from() == null
                ? mainStart
                : stations.get(ImportOptions.pick("--from", choice.from(), offered, source));
        int to = choice.to() == null ? mainEnd : stations.get(ImportOptions.pick("--to", choice.to(), offered, source));
        List<Integer> line = way(from, to);
        if (line.size() < 2) {
            throw new InputException(
                    source,
                    "no line runs from " + name(from) + " to " + name(to) + "; give --from and --to."
                            + ImportOptions.choices(offered, ""));
        }
        if (choice.network()) {
            return rows(lengths.linesAround(line));
        }
        List<List<Integer>> lines = new ArrayList<>(List.of(line));
        otherDirections.stream()
                .filter(way -> lines.get(0).containsAll(List.of(way.get(0), way.get(way.size() - 1))))
                .forEach(lines::add);
        Set<Integer> taken = lines.stream().flatMap(List::stream).collect(Collectors.toSet());
        stations.stream()
                .filter(station -> !taken.contains(station))
                .forEach(station -> report.leftOut("stations off this line, which --network brings", name(station)));
        return rows(lines);
    }

    /** It keeps to the main line for as long as it can, and else takes the shortest way. */
    private List<Integer> way(int from, int to) {
        TrackMap weighed = new TrackMap();
        for (int one : lengths.stations()) {
            for (int other : lengths.neighboursOf(one)) {
                weighed.join(one, other, mainLine.neighboursOf(one).contains(other) ? 0 : lengths.length(one, other));
            }
        }
        return weighed.way(from, to);
    }

    /** The rows of a stations table for these lines. */
    public List<Place> rows(List<List<Integer>> lines) {
        UniqueNames lineNames = new UniqueNames();
        List<Place> rows = new ArrayList<>();
        for (List<Integer> line : lines) {
            String title = lines.size() == 1
                    ? ""
                    : lineNames.of(name(line.get(0)) + " - " + name(line.get(line.size() - 1)), "");
            double[] km = km(line);
            for (int i = 0; i < line.size(); i++) {
                Site site = requireNonNull(sites.get(line.get(i)));
                rows.add(new Place(
                        line.get(i),
                        site.name(),
                        title,
                        Double.isNaN(km[km.length - 1]) ? null : Math.round(km[i] * 1e7) / 1e7,
                        site.tracks(),
                        i + 1 < line.size() ? (int) lineTracks.length(line.get(i), line.get(i + 1)) : 0,
                        site.extras(),
                        site.trackNames()));
            }
        }
        return rows;
    }

    private double[] km(List<Integer> line) {
        for (Map<Integer, Double> own : chainages) {
            double[] km = line.stream()
                    .mapToDouble(station -> own.getOrDefault(station, Double.NaN))
                    .toArray();
            double way = Math.signum(km[km.length - 1] - km[0]);
            if (IntStream.range(1, km.length)
                    .allMatch(i -> km[i] != km[i - 1]
                            && Math.abs(way * (km[i] - km[i - 1]) - lengths.length(line.get(i - 1), line.get(i)))
                                    < 1e-7)) {
                return km;
            }
        }
        double[] km = new double[line.size()];
        for (int i = 1; i < km.length; i++) {
            // A plan's km must rise, even between two stations that a source puts in one spot.
            km[i] = km[i - 1] + Math.max(0.001, lengths.length(line.get(i - 1), line.get(i)));
        }
        return km;
    }

    private String name(int station) {
        return requireNonNull(sites.get(station)).name();
    }
}
