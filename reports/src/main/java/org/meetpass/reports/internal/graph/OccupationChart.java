package org.meetpass.reports.internal.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meetpass.check.Checker;
import org.meetpass.check.Finding;
import org.meetpass.explain.internal.Occupation;
import org.meetpass.explain.internal.TrackAllocation;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.internal.Names;
import org.meetpass.internal.Spellings;
import org.meetpass.internal.Words;
import org.meetpass.plan.ClosedTrack;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;
import org.meetpass.plan.Track;
import org.meetpass.reports.internal.drawing.Pdf;
import org.meetpass.reports.internal.drawing.Picture;
import org.meetpass.reports.internal.drawing.Shape;

/** A station's tracks over time, with a bar for each stay. Trains that start or end in its yard have a row of their own. */
public final class OccupationChart implements Chart {
    private static final double LEFT = 104;
    private static final double TOP = 86;
    private static final double ROW = 62;
    private static final double MARGIN = 24;
    private static final double PAGE_WIDTH = 1100;
    private static final double HOURS_ON_A_PAGE = 6;
    private static final Shape.Type NAME = new Shape.Type(11.5, Palette.INK, true);
    /** Above or below its bar, where a name goes if the places before are taken. */
    private static final double[] LEVELS = {-12, 12, -23, 23};

    private record Bar(int row, double from, double to, List<Journey> journeys) {}

    private final Timetable timetable;
    private final Station station;
    private final int site;
    private final Palette palette;
    private final List<Bar> bars = new ArrayList<>();
    private final List<String> rows = new ArrayList<>();
    private final Set<Journey> clashing = new HashSet<>();

    public OccupationChart(Timetable timetable, int site, Notes notes) {
        this.timetable = timetable;
        this.site = site;
        station = timetable.plan().stations().get(site);
        palette = new Palette(timetable.plan(), notes);
        TrackAllocation tracks = new TrackAllocation(timetable, other -> other == site);
        tracks.at(site)
                .forEach(placed -> bars.add(new Bar(
                        placed.track() - 1,
                        (double) placed.stay().from(),
                        (double) placed.stay().to(),
                        placed.stay().journeys())));
        int used = bars.stream().mapToInt(bar -> bar.row() + 1).max().orElse(0);
        List<Track> named = timetable.plan().tracksAt(site);
        int count = !named.isEmpty()
                ? named.size()
                : Math.max(used, station.tracks() == Station.UNLIMITED ? 1 : Math.min(station.tracks(), used + 4));
        IntStream.rangeClosed(1, count)
                .forEach(track -> rows.add(
                        !named.isEmpty()
                                ? named.get(track - 1).name()
                                : track > station.tracks()
                                        ? "No free track"
                                        : "Track " + track + (track == 1 ? ", main" : "")));
        for (Journey journey : timetable.plan().journeys()) {
            int call = journey.callAt(site);
            if ((call == 0 || call == journey.lastCall()) && tracks.of(journey, call) == 0) {
                bars.add(new Bar(
                        count,
                        (double) timetable.arrival(journey, call),
                        (double) timetable.arrival(journey, call),
                        List.of(journey)));
            }
        }
        if (bars.stream().anyMatch(bar -> bar.row() == count)) {
            rows.add("Yard");
        }
        bars.sort(Comparator.comparingDouble(Bar::from));
        (named.isEmpty() ? Stream.<Finding>empty() : Checker.check(timetable).stream())
                .filter(finding -> finding.stations().equals(List.of(station))
                        && EnumSet.of(Finding.Rule.S4, Finding.Rule.S10).contains(finding.rule()))
                .forEach(finding -> clashing.addAll(finding.journeys()));
    }

    /** The middle of each named track's row, from the top of the picture. */
    public List<Double> heights() {
        return IntStream.range(0, timetable.plan().tracksAt(site).size())
                .mapToObj(OccupationChart::y)
                .toList();
    }

    /**
     * The number of a station.
     *
     * @throws IllegalArgumentException with the nearest name, if there is none
     */
    public static int find(Plan plan, String name) {
        List<String> names = plan.stations().stream().map(Station::name).toList();
        int row = names.indexOf(new Spellings(names).of(name));
        if (row < 0) {
            throw new IllegalArgumentException(Names.unknown("station", name, names));
        }
        return row;
    }

    @Override
    public Window wholeDay() {
        var times = bars.stream()
                .flatMapToDouble(bar -> DoubleStream.of(bar.from(), bar.to()))
                .filter(time -> Math.abs(time) < (double) Occupation.FOR_EVER)
                .summaryStatistics();
        return (times.getCount() == 0
                        ? new Window(0, 3600)
                        : new Window(Math.max(0, times.getMin() - 300), times.getMax() + 300))
                .rounded();
    }

    @Override
    public Picture draw(Window window) {
        return draw(
                window,
                Math.max(
                        PAGE_WIDTH,
                        Math.min(
                                30_000,
                                Math.max(
                                        window.length() / 24,
                                        30.0
                                                * bars.size()
                                                * window.length()
                                                / wholeDay().length()))),
                0);
    }

    @Override
    public List<Picture> pages(Window window, double hours) {
        double height = Math.max(PAGE_WIDTH / Pdf.PROPORTION, height());
        return window.cut(hours > 0 ? 3600 * hours : Math.min(window.length(), 3600 * HOURS_ON_A_PAGE)).stream()
                .map(page -> draw(page, height * Pdf.PROPORTION, height))
                .toList();
    }

    private double height() {
        return TOP + ROW * rows.size() + 44;
    }

    private Picture draw(Window window, double width, double leastHeight) {
        Frame frame = new Frame(window, LEFT, width - MARGIN, List.of(TOP, TOP + ROW * rows.size()));
        String title = station.name() + ": occupation of the tracks"
                + (timetable.plan().isOneDay() ? " on a what-if day" : "");
        List<Shape> shapes =
                new ArrayList<>(List.of(Shape.Text.level(title, 16, 25, 0, new Shape.Type(17, Palette.INK, true))));
        for (ClosedTrack closed : timetable.plan().closedTracks()) {
            if (!closed.isSection() && closed.site() == site && closed.tracks() < rows.size()) {
                shapes.add(new Shape.Group(
                        Map.of("class", "closure"),
                        "Switched out",
                        List.of(Shape.Area.box(
                                x(frame, (double) closed.start()),
                                TOP + ROW * (closed.track() > 0 ? closed.track() - 1 : closed.tracks()),
                                x(frame, (double) closed.end()),
                                TOP
                                        + ROW
                                                * (closed.track() > 0
                                                        ? closed.track()
                                                        : Math.min(rows.size(), station.tracks())),
                                0xdfe3e7))));
            }
        }
        ClockGrid.draw(frame, false, 0, 0, shapes);
        for (int row = 0; row < rows.size(); row++) {
            shapes.add(Shape.Line.between(LEFT, y(row), frame.right(), y(row), Shape.Pen.solid(Palette.SOFT_INK, 0.8)));
            shapes.add(Shape.Text.level(Labels.shortened(rows.get(row), NAME, LEFT - 14), LEFT - 10, y(row), 1, NAME));
            shapes.addAll(details(row));
        }
        double[][] freeFrom = new double[rows.size()][LEVELS.length];
        bars.stream()
                .filter(bar -> bar.to() >= window.start() && bar.from() <= window.end())
                .forEach(bar -> shapes.add(draw(bar, frame, freeFrom[bar.row()])));
        return new Picture(Math.ceil(width), Math.ceil(Math.max(leastHeight, height())), title, shapes);
    }

    /** Under a named track's name, what sets it apart. */
    private List<Shape> details(int row) {
        List<Track> named = timetable.plan().tracksAt(site);
        String details = row >= named.size()
                ? ""
                : Stream.of(
                                named.get(row).hasPlatform() ? "" : "no platform",
                                named.get(row).length().map(Words::length).orElse(""))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(", "));
        return details.isEmpty()
                ? List.of()
                : List.of(Shape.Text.level(
                        details, LEFT - 10, y(row) + 13, 1, new Shape.Type(8.5, Palette.SOFT_INK, false)));
    }

    private Shape draw(Bar bar, Frame frame, double[] freeFrom) {
        Journey first = bar.journeys().get(0);
        int colour = clashing.contains(first)
                        || (bar.row() >= station.tracks()
                                && !rows.get(bar.row()).equals("Yard"))
                ? Palette.CONFLICT
                : palette.of(first).colour();
        Shape.Type type = new Shape.Type(9.5, colour, true);
        String names = bar.journeys().stream().map(Journey::name).collect(Collectors.joining(" forms "));
        String label = Labels.shortened(names, type, 170);
        double left = x(frame, bar.from());
        double right = x(frame, bar.to());
        double start =
                Math.min(frame.right() - type.width(label), Math.max(LEFT, (left + right - type.width(label)) / 2));
        List<Shape> parts = new ArrayList<>(
                List.of(Shape.Area.box(left - 1, y(bar.row()) - 5, right + 1, y(bar.row()) + 5, colour)));
        IntStream.range(0, LEVELS.length)
                .filter(level -> freeFrom[level] <= start)
                .findFirst()
                .ifPresent(level -> {
                    freeFrom[level] = start + type.width(label) + 6;
                    parts.add(Shape.Text.level(label, start, y(bar.row()) + LEVELS[level], 0, type));
                });
        return new Shape.Group(
                Map.of("class", "stay", "data-train", first.name(), "data-row", Integer.toString(bar.row())),
                names + ", " + Words.clock(timetable.arrival(first, first.callAt(site))),
                parts);
    }

    private static double x(Frame frame, double time) {
        return Math.max(frame.left(), Math.min(frame.right(), frame.x(time)));
    }

    private static double y(int row) {
        return TOP + ROW * (row + 0.5);
    }
}
