package org.meetpass.reports.internal.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meetpass.check.Finding;
import org.meetpass.explain.Meet;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.table.Row;
import org.meetpass.internal.TimeScale;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Roster;
import org.meetpass.plan.Timetable;
import org.meetpass.reports.internal.drawing.Pdf;
import org.meetpass.reports.internal.drawing.Picture;
import org.meetpass.reports.internal.drawing.Shape;
import org.meetpass.reports.internal.drawing.Shape.Point;
import org.meetpass.reports.internal.drawing.Svg;
import org.meetpass.reports.internal.text.Grid;
import org.meetpass.reports.internal.text.Workings;

/** The time-distance graph of a timetable, ready to be drawn for any window and at any size. */
public final class TrainGraph implements Chart {
    private static final double MARGIN = 16;
    private static final double TITLE = 30;
    /** The room above and below the plot for the clock. */
    private static final double CLOCK = 37;

    /** In pixels a second: what the minutes need, and what a printed page gives them. */
    private static final double ROOM_FOR_MINUTES = 2.4 / 60;

    private static final double ROOM_ON_PAPER = 3.4 / 60;
    private static final double WIDEST = 30_000;
    private static final int MOST_CALLS = 500_000;
    /** On a screen, more than this leaves no room for names and marks. */
    private static final int MOST_CALLS_IN_DETAIL = 3000;

    private static final int MOST_STATIONS = 2000;
    private static final int SPREAD = 0xd9d4ef;
    private static final Shape.Pen FAINT = Shape.Pen.solid(0xb9c2cb, 1.2);

    /** A picture, and where its plot lies in it. */
    public record Drawn(Picture picture, Frame frame) {}

    private final Timetable timetable;
    private final TimeScale scale;
    private final GraphRows rows;
    private final Trajectories trajectories;
    private final StationAxis axis;
    private final Palette palette;
    private final Marks marks;
    private final Layovers layovers;
    private final DayMarks dayMarks;
    private final List<Consumer<Legend>> extraKeys = new ArrayList<>();
    private final List<List<Point>> behind = new ArrayList<>();
    /** The early and the late edge of each band. */
    private final List<List<List<Point>>> spread = new ArrayList<>();

    public TrainGraph(Timetable timetable, TimeScale scale, GraphRows rows, Notes notes) {
        Plan plan = timetable.plan();
        if (rows.size() > MOST_STATIONS
                || plan.journeys().stream().mapToLong(Journey::lastCall).sum() > MOST_CALLS) {
            throw new InputException(
                    "a graph shows up to 2,000 stations and 500,000 runs between two stations; plan a shorter line or period");
        }
        this.timetable = timetable;
        this.scale = scale;
        this.rows = rows;
        trajectories = new Trajectories(timetable, scale, rows);
        axis = new StationAxis(timetable, scale, rows);
        palette = new Palette(plan, notes);
        marks = new Marks(timetable, scale, rows, trajectories);
        layovers = new Layovers(timetable, rows);
        dayMarks = new DayMarks(timetable, rows, trajectories);
    }

    /** Lays another timetable of the same plan faintly behind. */
    public void layBehind(Timetable other, String name) {
        Trajectories faint = new Trajectories(other, scale, rows);
        other.plan().journeys().forEach(journey -> behind.addAll(faint.of(journey)));
        extraKeys.add(legend -> legend.line(name, FAINT));
    }

    public void pickOut(Roster roster) {
        palette.pickOut(roster.journeys());
        extraKeys.add(legend -> legend.line("not " + roster, Palette.NOT_PICKED));
    }

    /** Lays a band behind each train, as wide at each call as these seconds. */
    public void laySpread(List<List<Double>> slips) {
        List<Journey> journeys = timetable.plan().journeys();
        if (slips.size() != journeys.size()
                || journeys.stream()
                        .anyMatch(journey -> slips.get(journey.index()).size() != journey.lastCall() + 1)) {
            throw new InputException("the spread is that of another plan; run the stress test again");
        }
        for (Journey journey : journeys) {
            List<Point> early = new ArrayList<>();
            List<Point> late = new ArrayList<>();
            for (int call = 0; call <= journey.lastCall(); call++) {
                List<Point> onward = trajectories.onSection(journey, call);
                double slipped = scale.seconds(timetable.departure(journey, call))
                        + slips.get(journey.index()).get(call);
                double height =
                        early.isEmpty() ? -1 : early.get(early.size() - 1).y();
                if (!early.isEmpty() && (onward.isEmpty() || onward.get(0).y() != height)) {
                    late.add(new Point(slipped, height));
                    spread.add(List.of(List.copyOf(early), List.copyOf(late)));
                    early.clear();
                    late.clear();
                }
                if (!onward.isEmpty()) {
                    early.addAll(onward);
                    late.add(new Point(slipped, onward.get(0).y()));
                }
            }
        }
        extraKeys.add(legend -> legend.line("19 days in 20", Shape.Pen.solid(SPREAD, 10)));
    }

    public List<Finding> conflicts() {
        return marks.conflicts();
    }

    public List<Meet> meets() {
        return marks.meets();
    }

    public Trajectories trajectories() {
        return trajectories;
    }

    /** Each station's place along the axis, from 0 to 1. */
    public List<Double> stationShares() {
        return axis.shares();
    }

    public String colourOf(Journey journey) {
        return Svg.colour(palette.of(journey).colour());
    }

    @Override
    public Window wholeDay() {
        var times = Stream.concat(
                        timetable.plan().journeys().stream().flatMap(journey -> trajectories.of(journey).stream()),
                        behind.stream())
                .flatMap(List::stream)
                .mapToDouble(Point::x)
                .summaryStatistics();
        return (times.getCount() == 0 ? new Window(0, 3600) : new Window(times.getMin(), times.getMax())).rounded();
    }

    @Override
    public Picture draw(Window window) {
        double plot = Math.max(900, Math.min(WIDEST, window.length() * comfortablePixelsPerSecond()));
        return draw(
                        window,
                        plot + 2 * MARGIN + axis.width() + axis.nameWidth(),
                        plotHeight() + TITLE + 2 * CLOCK + 2 * MARGIN + Legend.ROW,
                        true)
                .picture();
    }

    @Override
    public List<Picture> pages(Window window, double hours) {
        double height = Math.max(780, 0.75 * plotHeight() + 170);
        double width = height * Pdf.PROPORTION;
        double fitting = Math.max(
                1,
                Math.floor((width - axis.width() - axis.nameWidth())
                        / Math.max(comfortablePixelsPerSecond() / 1.25, isContest() ? 0 : ROOM_ON_PAPER)
                        / 3600));
        double even = Math.ceil(window.length() / 3600 / Math.ceil(window.length() / 3600 / fitting));
        double span = hours > 0 ? 3600 * hours : Math.min(window.length(), 3600 * even);
        return window.cut(span).stream()
                .map(page -> draw(page, width, height, true).picture())
                .toList();
    }

    /** Grows past this height if the names need it. {@code forPaper} adds the title, and the names on the right. */
    public Drawn draw(Window window, double width, double height, boolean forPaper) {
        boolean inDetail = forPaper || callsIn(window) <= MOST_CALLS_IN_DETAIL;
        Legend legend = legend(inDetail);
        double margin = forPaper ? MARGIN : MARGIN / 4;
        double left = margin + axis.width() + (forPaper ? 0 : 6);
        double right = Math.max(left + 100, width - margin - (forPaper ? axis.nameWidth() + 10 : 18));
        double above = layovers.overhang(0, -1);
        double under = layovers.overhang(rows.size() - 1, 1);
        double top = margin + CLOCK + above + (forPaper ? TITLE : -4);
        double below = CLOCK + under + legend.height(margin, width - margin) + margin;
        double plot = axis.heightFrom(height - top - below);
        Frame frame = new Frame(window, left, right, axis.heights(top, plot));
        List<Shape> shapes = new ArrayList<>();
        axis.drawBands(frame, shapes);
        ClosedAreas.draw(timetable.plan(), rows, frame, shapes);
        dayMarks.drawLimitedLine(frame, shapes);
        spread.stream()
                .map(edges -> frame.between(edges.get(0), edges.get(1)))
                .filter(band -> band.size() > 2)
                .forEach(band -> shapes.add(new Shape.Group(
                        Map.of("class", "spread"),
                        "",
                        List.of(new Shape.Area(band, SPREAD, Shape.Pen.solid(SPREAD, 0))))));
        shapes.add(group("clock", parts -> ClockGrid.draw(frame, isContest(), above, under, parts)));
        shapes.add(group("stations", parts -> axis.draw(frame, forPaper, parts)));
        behind.stream()
                .map(frame::project)
                .filter(line -> line.size() > 1)
                .forEach(line -> shapes.add(new Shape.Line(line, FAINT)));
        layovers.draw(frame, shapes);
        if (inDetail) {
            marks.drawWaits(frame, shapes);
            TrainLines.draw(
                    timetable,
                    rows,
                    trajectories,
                    palette,
                    frame,
                    !isContest() && (forPaper || frame.pixelsPerSecond() >= ROOM_FOR_MINUTES),
                    shapes);
            marks.drawMeets(frame, shapes);
        } else {
            TrainLines.sketch(timetable, trajectories, palette, frame, shapes);
        }
        dayMarks.drawFailures(frame, shapes);
        dayMarks.drawEvents(frame, shapes);
        marks.drawConflicts(frame, shapes);
        legend.draw(margin, width - margin, frame.bottom() + CLOCK + under, shapes);
        if (forPaper) {
            Shape.Type type = new Shape.Type(17, Palette.INK, true);
            String title = Labels.shortened(title(), type, width / 2);
            shapes.add(Shape.Text.level(title, margin, margin + 9, 0, type));
            shapes.add(Shape.Text.level(
                    caption(window),
                    margin + type.width(title) + 16,
                    margin + 11,
                    0,
                    new Shape.Type(11, Palette.SOFT_INK, false)));
        }
        return new Drawn(new Picture(Math.ceil(width), Math.ceil(top + plot + below), title(), shapes), frame);
    }

    private Legend legend(boolean inDetail) {
        Legend legend = new Legend(rows, palette);
        marks.addTo(legend, inDetail);
        layovers.addTo(legend);
        ClosedAreas.addTo(legend, timetable.plan());
        dayMarks.addTo(legend);
        extraKeys.forEach(key -> key.accept(legend));
        if (!inDetail) {
            legend.line("Zoom in for names, waits and meets", Shape.Pen.solid(Shape.WHITE, 1));
        }
        return legend;
    }

    private long callsIn(Window window) {
        return timetable.plan().journeys().stream()
                .flatMapToLong(journey ->
                        IntStream.range(0, journey.lastCall()).mapToLong(call -> timetable.departure(journey, call)))
                .filter(time -> scale.seconds(time) >= window.start() && scale.seconds(time) <= window.end())
                .count();
    }

    private static Shape group(String name, Consumer<List<Shape>> drawing) {
        List<Shape> parts = new ArrayList<>();
        drawing.accept(parts);
        return new Shape.Group(Map.of("class", name), "", parts);
    }

    private String title() {
        return isContest() ? "Contest case" : rows.way().orElse(Grid.railwayName(timetable.plan()));
    }

    private String caption(Window window) {
        return (isContest()
                        ? "Minutes "
                        : (timetable.plan().isOneDay() ? "A what-if day, " : "")
                                + (timetable.plan().days().isEmpty() ? "" : Workings.days(timetable.plan()) + ", "))
                + ClockGrid.label(window.start(), isContest()) + " to "
                + ClockGrid.label(window.end(), isContest())
                + (axis.isByDistance()
                        ? ", stations by "
                                + Row.spell(timetable.plan().settings().unit())
                        : ", stations by running time")
                + (conflicts().isEmpty()
                        ? ""
                        : ", " + Words.count(conflicts().size(), "conflict")
                                + (rows.way().isPresent() ? " on the whole railway" : ""));
    }

    private boolean isContest() {
        return !(scale instanceof TimeScale.Seconds);
    }

    private double plotHeight() {
        int stations = axis.shares().size();
        return Math.max(Math.min(460, 240 + 30 * stations), Math.max(25.0 * Math.min(stations, 60), 16.0 * stations))
                + axis.gapsHeight();
    }

    /** Enough to keep the trains on the busiest section apart. */
    private double comfortablePixelsPerSecond() {
        int[] trains = new int[timetable.plan().stations().size()];
        timetable
                .plan()
                .journeys()
                .forEach(journey ->
                        IntStream.range(0, journey.lastCall()).forEach(call -> trains[journey.sectionAfter(call)]++));
        double crowded =
                34.0 * IntStream.of(trains).max().orElse(0) / wholeDay().length();
        return isContest() ? crowded : Math.max(crowded, 150.0 / 3600);
    }
}
