package org.meetpass.formats.internal.displib;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import org.meetpass.formats.internal.io.Decoder;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.InputFiles;
import org.meetpass.formats.internal.io.Json;

/** Reads DISPLIB problems and solutions, gzipped or not. A fault is named by its place in the JSON. */
public final class DisplibReader {
    private static final long MOST_SECONDS = 1_000_000_000;
    private static final long MOST_PER_SECOND = 1_000_000;
    private static final int MOST_OPERATIONS = 1_000_000;

    private final String source;
    private final Object json;

    private DisplibReader(Path file, Decoder decoder) {
        source = file.toString();
        json = Json.parse(decoder.decode(unzipped(file), source), source);
    }

    /** Whether a file's name ends in .json or .json.gz, which no plan's does. */
    public static boolean isProblem(Path file) {
        return InputFiles.name(file).matches(".*\\.json(\\.gz)?") && !Files.isDirectory(file);
    }

    public static Instance problem(Path file, Decoder decoder) {
        return new DisplibReader(file, decoder).problem();
    }

    public static DisplibSolution solution(Path file, Decoder decoder) {
        DisplibReader reader = new DisplibReader(file, decoder);
        List<DisplibSolution.Start> starts = new ArrayList<>();
        for (Object event : reader.list(reader.json, "events", "a DISPLIB solution")) {
            String place = "events[" + starts.size() + "]";
            starts.add(new DisplibSolution.Start(
                    reader.required(event, "time", place, 100 * MOST_SECONDS),
                    (int) reader.required(event, "train", place, MOST_OPERATIONS),
                    (int) reader.required(event, "operation", place, MOST_OPERATIONS)));
        }
        long claimed = reader.number(reader.json, "objective_value", "the solution", Long.MAX_VALUE, -1);
        return new DisplibSolution(starts, claimed < 0 ? OptionalLong.empty() : OptionalLong.of(claimed));
    }

    private static byte[] unzipped(Path file) {
        byte[] bytes = InputFiles.read(file);
        if (bytes.length < 2 || ((bytes[0] & 0xff) | (bytes[1] & 0xff) << Byte.SIZE) != GZIPInputStream.GZIP_MAGIC) {
            return bytes;
        }
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            byte[] whole = in.readNBytes(InputFiles.MOST_BYTES);
            if (in.read() >= 0) {
                throw new InputException(file.toString(), "it unpacks to over 200 MB, the limit for a file");
            }
            return whole;
        } catch (IOException e) {
            throw new InputException(file.toString(), "the gzip is damaged; download or pack it again");
        }
    }

    private Instance problem() {
        List<Object> components = list(json, "objective", "a DISPLIB problem (a plan is a folder or a workbook)");
        List<List<Instance.Operation>> trains = new ArrayList<>();
        int operations = 0;
        for (Object train : list(json, "trains", "a DISPLIB problem")) {
            operations += Json.items(train).size();
            if (operations > MOST_OPERATIONS) {
                throw new InputException(source, "it has over 1,000,000 operations, the limit");
            }
            trains.add(train(Json.items(train), "trains[" + trains.size() + "]"));
        }
        for (int i = 0; i < components.size(); i++) {
            Object component = components.get(i);
            String place = "objective[" + i + "]";
            refuseOthers(component, place, "type", "train", "operation", "threshold", "coeff", "increment");
            if (!Json.text(component, "type").equals("op_delay")) {
                throw fault(place, "the type is '" + Json.text(component, "type") + "'; write op_delay");
            }
            List<Instance.Operation> train = trains.get((int) required(component, "train", place, trains.size() - 1));
            train.get((int) required(component, "operation", place, train.size() - 1))
                    .penalties()
                    .add(new Instance.Penalty(
                            number(component, "threshold", place, MOST_SECONDS, 0),
                            number(component, "coeff", place, MOST_PER_SECOND, 0),
                            number(component, "increment", place, MOST_SECONDS, 0)));
        }
        return new Instance(trains);
    }

    private List<Instance.Operation> train(List<Object> items, String train) {
        if (items.isEmpty()) {
            throw fault(train, "a train is a list of one or more operations");
        }
        List<Instance.Operation> operations = new ArrayList<>();
        BitSet reached = new BitSet();
        for (Object item : items) {
            int index = operations.size();
            String place = train + "[" + index + "]";
            refuseOthers(item, place, "start_lb", "start_ub", "min_duration", "resources", "successors");
            List<Integer> successors = list(item, "successors", place).stream()
                    .map(next -> (int) whole(next.toString(), place + ".successors", index + 1, items.size() - 1))
                    .sorted()
                    .distinct()
                    .toList();
            if ((index > 0 && !reached.get(index)) || (successors.isEmpty() && index < items.size() - 1)) {
                throw fault(
                        place,
                        "only a train's first operation may follow none, and only its last may have no successors");
            }
            successors.forEach(reached::set);
            operations.add(new Instance.Operation(
                    number(item, "start_lb", place, MOST_SECONDS, 0),
                    number(item, "start_ub", place, Long.MAX_VALUE, Instance.NEVER),
                    number(item, "min_duration", place, MOST_SECONDS, 0),
                    resources(item, place),
                    successors,
                    new ArrayList<>(0)));
        }
        return operations;
    }

    private Map<String, Long> resources(Object operation, String place) {
        Map<String, Long> resources = new TreeMap<>();
        for (Object use :
                Json.get(operation, "resources").equals("") ? List.of() : list(operation, "resources", place)) {
            refuseOthers(use, place + ".resources", "resource", "release_time");
            if (Json.text(use, "resource").isEmpty()) {
                throw fault(place + ".resources", "each needs a name in 'resource'");
            }
            resources.merge(Json.text(use, "resource"), number(use, "release_time", place, MOST_SECONDS, 0), Math::max);
        }
        return resources;
    }

    /** A misspelt member would otherwise be taken for its default. */
    private void refuseOthers(Object object, String place, String... members) {
        if (!(object instanceof Map<?, ?> found)) {
            throw fault(place, "this should be an object, with " + String.join(", ", members));
        }
        for (Object key : found.keySet()) {
            if (!Arrays.asList(members).contains(key.toString())) {
                throw fault(place, "'" + key + "' is unknown; the members are " + String.join(", ", members));
            }
        }
    }

    private List<Object> list(Object object, String key, String owner) {
        if (!(Json.get(object, key) instanceof List<?>)) {
            throw new InputException(source, owner + " needs a list called '" + key + "'");
        }
        return Json.items(Json.get(object, key));
    }

    private long required(Object object, String key, String place, long most) {
        return whole(Json.text(object, key), place + "." + key, 0, most);
    }

    private long number(Object object, String key, String place, long most, long otherwise) {
        return Json.text(object, key).isEmpty() ? otherwise : required(object, key, place, most);
    }

    private long whole(String text, String place, long least, long most) {
        long value = text.matches("\\d{1,18}(\\.0*)?") ? Long.parseLong(text.replaceFirst("\\..*", "")) : -1;
        if (value < least || value > most) {
            throw fault(
                    place,
                    "'" + text + "' should be a whole number from " + least
                            + (most == Long.MAX_VALUE ? "" : " to " + most));
        }
        return value;
    }

    private InputException fault(String place, String message) {
        return new InputException(source, place + ": " + message);
    }
}
