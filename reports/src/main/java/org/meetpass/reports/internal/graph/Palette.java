package org.meetpass.reports.internal.graph;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Train;
import org.meetpass.reports.internal.drawing.Shape.Pen;

/**
 * A pen for each train. Classes differ in dashes or width as well as in colours that colour-blind readers can tell
 * apart, so they also differ in grey. The pens repeat after seven classes. Red is kept for conflicts, and amber for
 * waits.
 */
final class Palette {
    static final int INK = 0x1c2530;
    static final int SOFT_INK = 0x5d6975;
    static final int CONFLICT = 0xe0001b;
    static final int WAIT = 0xffc94d;

    private static final double LEAST_CONTRAST = 3;
    private static final List<Pen> PENS = List.of(
            Pen.solid(0x0067a5, 1.4),
            new Pen(0x1c2530, 1.4, List.of(7.0, 2.5)),
            Pen.solid(0x992f78, 2.4),
            new Pen(0x00805e, 1.6, List.of(9.0, 2.5, 2.0, 2.5)),
            new Pen(0x8c5a00, 1.8, List.of(2.0, 2.5)),
            new Pen(0x3c9fd8, 2.4, List.of(12.0, 3.0)),
            Pen.solid(0x6b7480, 0.9));
    private static final Map<String, Integer> NAMED =
            named("black=000000 grey=707070 gray=707070 silver=a0a0a0 red=d00000"
                    + " maroon=800000 darkred=8b0000 crimson=dc143c brown=8b4513 orange=e07800 gold=c89b00 yellow=c8b400 olive=808000"
                    + " lime=3fb000 green=008000 darkgreen=006400 teal=008080 cyan=00a0b8 blue=0040d0 darkblue=00008b navy=000080"
                    + " indigo=4b0082 purple=800080 violet=9440d0 magenta=d000d0 pink=e0609c");

    static final Pen NOT_PICKED = Pen.solid(0x98a2ad, 1.2);

    private Set<Journey> picked = Set.of();
    private final Map<String, Pen> byClass = new LinkedHashMap<>();
    private final boolean classed;

    Palette(Plan plan, Notes notes) {
        classed = plan.trains().stream().anyMatch(train -> !train.trainClass().isEmpty());
        List<String> classes =
                plan.trains().stream().map(Train::trainClass).distinct().toList();
        Map<String, List<Journey>> members = plan.journeys().stream()
                .collect(Collectors.groupingBy(this::classOf, LinkedHashMap::new, Collectors.toList()));
        members.entrySet().stream()
                // Classes keep the order of their first rows, so that no colour changes with the day. Without
                // classes, Down comes first.
                .sorted(Comparator.comparing(
                        entry -> classed ? 0 : -entry.getValue().get(0).direction()))
                .forEachOrdered(entry -> {
                    int rank = classed
                            ? classes.indexOf(entry.getValue().get(0).train().trainClass())
                            : byClass.size();
                    Pen pen = PENS.get((rank < 0 ? classes.size() : rank) % PENS.size());
                    // Directions already differ in slope.
                    pen = classed ? pen : Pen.solid(pen.colour(), 1.4);
                    boolean uniform = entry.getValue().stream()
                                    .map(journey -> journey.train().colour())
                                    .distinct()
                                    .count()
                            == 1;
                    byClass.put(
                            entry.getKey(),
                            uniform ? recoloured(pen, entry.getValue().get(0).train()) : pen);
                });
        plan.trains().stream()
                .filter(train ->
                        !train.colour().isEmpty() && parse(train.colour()).isEmpty())
                .forEach(train -> notes.warn(
                        "train " + train,
                        "the colour '" + train.colour()
                                + "' is unknown and ignored; write a name such as green, or #rrggbb"));
    }

    Map<String, Pen> legend() {
        return byClass;
    }

    /** Only these journeys keep their colours. */
    void pickOut(List<Journey> journeys) {
        picked = Set.copyOf(journeys);
    }

    Pen of(Journey journey) {
        if (!picked.isEmpty() && !picked.contains(journey)) {
            return NOT_PICKED;
        }
        return recoloured(requireNonNull(byClass.get(classOf(journey))), journey.train());
    }

    private String classOf(Journey journey) {
        String own = journey.train().trainClass();
        return !classed
                ? (isOneWay(journey) ? journey.direction() > 0 ? "Down" : "Up" : "Down and up")
                : own.isEmpty() ? "Other" : own;
    }

    private static boolean isOneWay(Journey journey) {
        return IntStream.range(0, journey.lastCall())
                .allMatch(call -> journey.directionAfter(call) == journey.direction());
    }

    private static Pen recoloured(Pen pen, Train train) {
        return parse(train.colour())
                .map(colour -> new Pen(legible(colour), pen.width(), pen.dashes()))
                .orElse(pen);
    }

    /** The colour, darkened until it stands out on white, and on until it is no longer the red of a conflict. */
    static int legible(int colour) {
        int shade = colour;
        while (contrastOnWhite(shade) < LEAST_CONTRAST || isBrightRed(shade)) {
            int darker = 0;
            for (int bits = 0; bits < 24; bits += 8) {
                darker |= (((shade >> bits) & 0xff) * 19 / 20) << bits;
            }
            shade = darker;
        }
        return shade;
    }

    /** As the Web Content Accessibility Guidelines define it. */
    static double contrastOnWhite(int colour) {
        double luminance = 0.2126 * linear(colour >> 16) + 0.7152 * linear(colour >> 8) + 0.0722 * linear(colour);
        return 1.05 / (luminance + 0.05);
    }

    private static double linear(int channel) {
        double value = (channel & 0xff) / 255.0;
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }

    private static boolean isBrightRed(int colour) {
        int red = colour >> 16;
        return red > 0x90 && 3 * ((colour >> 8) & 0xff) < red && 5 * (colour & 0xff) < 2 * red;
    }

    private static Optional<Integer> parse(String colour) {
        if (colour.matches("#?\\p{XDigit}{6}|#\\p{XDigit}{3}")) {
            String digits = colour.replace("#", "");
            return Optional.of(
                    Integer.parseInt(digits.length() == 3 ? digits.replaceAll("\\p{XDigit}", "$0$0") : digits, 16));
        }
        return Optional.ofNullable(NAMED.get(colour.toLowerCase(Locale.ROOT).replace(" ", "")));
    }

    private static Map<String, Integer> named(String pairs) {
        return Stream.of(pairs.split(" ", -1))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> Integer.parseInt(pair[1], 16)));
    }
}
