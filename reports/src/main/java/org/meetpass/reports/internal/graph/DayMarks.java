package org.meetpass.reports.internal.graph;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meetpass.formats.internal.table.Row;
import org.meetpass.internal.Spellings;
import org.meetpass.internal.TimeScale;
import org.meetpass.internal.Words;
import org.meetpass.plan.Event;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Restriction;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;
import org.meetpass.reports.internal.drawing.Shape;
import org.meetpass.reports.internal.drawing.Shape.Point;

/** The events of a day: a box over blocked or slow line, a bar where a train has failed, and a mark for each of the rest. */
record DayMarks(Timetable timetable, GraphRows rows, Trajectories trajectories) {
    private static final int BLOCKED = 0xf0b9b4;
    private static final int SLOW = 0xf7e6a6;
    private static final Shape.Pen FAILED = Shape.Pen.solid(0x8c1d18, 7);
    private static final Set<Event.Kind> REPORTS = EnumSet.of(Event.Kind.ARRIVED, Event.Kind.DEPARTED);
    private static final Set<Event.Kind> LASTING = EnumSet.of(Event.Kind.BLOCKED, Event.Kind.SLOW, Event.Kind.FAILED);

    void addTo(Legend legend) {
        timetable.plan().day().events().stream()
                .map(Event::kind)
                .distinct()
                .sorted()
                .map(kind -> REPORTS.contains(kind) ? Event.Kind.ARRIVED : kind)
                .distinct()
                .forEachOrdered(kind -> {
                    if (LASTING.contains(kind)) {
                        legend.line(
                                Row.spell(kind), kind == Event.Kind.FAILED ? FAILED : Shape.Pen.solid(fill(kind), 12));
                    } else {
                        legend.mark(REPORTS.contains(kind) ? "reported" : Row.spell(kind), at -> mark(kind, at));
                    }
                });
    }

    /** The boxes over blocked and slow line lie under the trains. */
    void drawLimitedLine(Frame frame, List<Shape> shapes) {
        for (Restriction one : inView(frame, false)) {
            IntStream.range(0, rows.size())
                    .filter(row -> rows.get(row).section() == one.site())
                    .forEach(row -> add(
                            one.kind(),
                            (one.kind() == Event.Kind.SLOW ? "Speed limit, " : "Blocked, ")
                                    + TimeScale.SECONDS.period(one.start(), one.end()),
                            Shape.Area.box(
                                    left(frame, one),
                                    frame.y(row),
                                    right(frame, one),
                                    frame.y(row + 1),
                                    fill(one.kind())),
                            shapes));
        }
    }

    /** The bar of a failure lies over the train's wait. */
    void drawFailures(Frame frame, List<Shape> shapes) {
        for (Restriction one : inView(frame, true)) {
            Journey journey = timetable.plan().journeys().get(one.site());
            heightAt(journey, one.start())
                    .ifPresent(height -> add(
                            one.kind(),
                            journey + " has failed, " + TimeScale.SECONDS.period(one.start(), one.end()),
                            Shape.Line.between(
                                    left(frame, one), frame.y(height), right(frame, one), frame.y(height), FAILED),
                            shapes));
        }
    }

    /** Blockages come last, so that no speed limit hides one. */
    private List<Restriction> inView(Frame frame, boolean failures) {
        return timetable.plan().restrictions().stream()
                .filter(one -> (one.kind() == Event.Kind.FAILED) == failures && left(frame, one) < right(frame, one))
                .sorted(Comparator.comparing(one -> one.kind() == Event.Kind.BLOCKED))
                .toList();
    }

    private static double left(Frame frame, Restriction one) {
        return frame.x(Math.max((double) one.start(), frame.window().start()));
    }

    private static double right(Frame frame, Restriction one) {
        return frame.x(Math.min((double) one.end(), frame.window().end()));
    }

    void drawEvents(Frame frame, List<Shape> shapes) {
        Plan plan = timetable.plan();
        List<String> names = plan.stations().stream().map(Station::name).toList();
        Spellings spellings = new Spellings(names);
        for (Event event : plan.day().events()) {
            if (!LASTING.contains(event.kind()) && frame.shows((double) event.time())) {
                int station = names.indexOf(
                        spellings.of(event.station().isEmpty() ? origin(event.train()) : event.station()));
                rows.heightsOf(station)
                        .findFirst()
                        .ifPresent(row -> add(
                                event.kind(),
                                Words.clock(event.time()) + ": " + event,
                                mark(event.kind(), new Point(frame.x((double) event.time()), frame.y(row))),
                                shapes));
            }
        }
    }

    /** The name is as it was typed: that of a run or of a row, which may be cancelled. */
    private String origin(String train) {
        return Stream.concat(timetable.plan().journeys().stream(), timetable.plan().everyDay().journeys().stream())
                .filter(journey -> Stream.of(journey.name(), journey.train().name())
                        .map(Spellings::fold)
                        .anyMatch(Spellings.fold(train)::equals))
                .map(Journey::origin)
                .findFirst()
                .orElse("");
    }

    /** A failed train stands still, so that is the height of its first point from then on. */
    private OptionalDouble heightAt(Journey journey, long time) {
        return trajectories.of(journey).stream()
                .flatMap(List::stream)
                .filter(point -> point.x() >= (double) time)
                .mapToDouble(Point::y)
                .findFirst();
    }

    private static Shape mark(Event.Kind kind, Point at) {
        int colour = switch (kind) {
            case LATE -> 0xe69f00;
            case CANCELLED -> 0x8c1d18;
            case TURNED -> 0x7b4ea3;
            case EXTRA -> 0x009e73;
            case DROPPED -> 0x56b4e9;
            default -> Palette.INK;
        };
        return Shape.Area.regular(
                at,
                REPORTS.contains(kind) ? 3 : 6,
                REPORTS.contains(kind) ? 12 : 5,
                colour,
                Shape.Pen.solid(Shape.WHITE, 0.8));
    }

    private static int fill(Event.Kind kind) {
        return kind == Event.Kind.SLOW ? SLOW : BLOCKED;
    }

    private static void add(Event.Kind kind, String title, Shape shape, List<Shape> shapes) {
        shapes.add(new Shape.Group(Map.of("class", "event", "data-event", Row.spell(kind)), title, List.of(shape)));
    }
}
