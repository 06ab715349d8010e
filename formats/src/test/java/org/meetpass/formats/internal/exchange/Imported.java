package org.meetpass.formats.internal.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meetpass.formats.internal.io.Archives;
import org.meetpass.formats.internal.io.Decoder;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.io.OutputFiles;
import org.meetpass.formats.internal.published.ImportOptions;
import org.meetpass.formats.internal.published.ImportReport;
import org.meetpass.internal.Words;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;
import org.meetpass.testing.Sketch;

/** An import in a test, whose timetable has been through the checker. */
record Imported(PlanDocument document, String report, Timetable timetable) {
    static final ImportOptions DEFAULTS = new ImportOptions(null, null, null, null, null);
    static final ImportOptions NETWORK = new ImportOptions(null, null, null, null, null, true, null, null, null);

    static Imported of(String text) {
        return of(text, DEFAULTS);
    }

    static Imported of(String text, ImportOptions choice) {
        return of(text.getBytes(UTF_8), choice);
    }

    static Imported of(byte[] bytes, ImportOptions choice) {
        ImportReport report = new ImportReport();
        PlanDocument document = PlanDocument.read(
                Importer.read(Source.of(bytes, "source", new Decoder(null, new Notes())), choice, report), new Notes());
        return new Imported(document, report.toString(), Sketch.dispatch(document.plan()));
    }

    /** A random plan may have trains that take no time, which an import takes for a misreading. */
    static boolean isBelievable(Timetable timetable) {
        return timetable.plan().journeys().stream()
                .allMatch(journey -> timetable.arrival(journey) > timetable.departure(journey, 0));
    }

    static byte[] zip(Map<String, String> files) {
        Map<String, OutputFiles.Content> entries = new LinkedHashMap<>();
        files.forEach((name, text) -> entries.put(name, OutputFiles.Content.of(text)));
        return Archives.pack(entries).bytes();
    }

    /** From trains such as {@code Down A 8:00 B 8:10/8:12 C 8:20}. */
    static Imported calls(String... trains) {
        StringBuilder text = new StringBuilder("train,station,arrival,departure\n");
        for (String train : trains) {
            String[] words = train.split(" ", -1);
            for (int i = 1; i < words.length; i += 2) {
                text.append(String.join(
                                ",",
                                words[0],
                                words[i],
                                words[i + 1].replaceAll("/.*", ""),
                                words[i + 1].replaceAll(".*/", "")))
                        .append('\n');
            }
        }
        return of(text.toString());
    }

    Plan plan() {
        return document.plan();
    }

    /** As in {@code Down A 08:00 B 08:10/08:12 C 08:20}. */
    List<String> trains() {
        return plan().journeys().stream()
                .map(journey -> journey.name()
                        + IntStream.rangeClosed(0, journey.lastCall())
                                .mapToObj(call -> " " + plan().stations().get(journey.station(call)) + " "
                                        + Stream.of(
                                                        timetable.arrival(journey, call),
                                                        timetable.departure(journey, call))
                                                .distinct()
                                                .map(Words::clock)
                                                .collect(Collectors.joining("/")))
                                .collect(Collectors.joining()))
                .toList();
    }

    /** As in {@code A=B2-C}: = for double track, and a count of tracks where it is limited. */
    String track() {
        return plan().stations().stream()
                .map(station -> station.name()
                        + (station.tracks() == Station.UNLIMITED ? "" : station.tracks())
                        + (station.lineTracks() > 1 ? "=" : "-"))
                .collect(Collectors.joining())
                .replaceFirst(".$", "");
    }
}
