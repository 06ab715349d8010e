package org.meetpass.formats.internal.gtfs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.meetpass.formats.internal.published.Trip;
import org.meetpass.formats.internal.published.Visit;

/** A trip and its stop times, packed into ints since a national feed has millions. */
final class FeedTrip {
    record Route(String name, String colour, int type) {
        boolean isHeavyRail() {
            return type == 2 || (type >= 100 && type < 200) || type == 300;
        }

        /** Also trams, metros, monorails and funiculars, in their basic and extended types. */
        boolean isRail() {
            return isHeavyRail()
                    || Set.of(0, 1, 5, 7, 12).contains(type)
                    || (type >= 400 && type < 700)
                    || type / 100 == 9
                    || type / 100 == 14;
        }
    }

    private static final int SEQUENCE = 0;
    private static final int STATION = 1;
    private static final int ARRIVAL = 2;
    private static final int DEPARTURE = 3;
    private static final int DISTANCE = 4;
    private static final int WIDTH = 5;

    final String name;
    final Route route;
    final String block;
    /** For a trip that repeats, when each run starts. */
    final List<Long> starts = new ArrayList<>(0);

    private int[] calls = {};
    private int size;

    FeedTrip(String name, Route route, String block) {
        this.name = name;
        this.route = route;
        this.block = block;
    }

    /** Rows may come in any order. A call that only passes is marked in the sign of its station. */
    void add(int sequence, Visit visit, float distance) {
        if (calls.length == size * WIDTH) {
            calls = Arrays.copyOf(calls, WIDTH * (size + 4 + size / 2));
        }
        int at = size++;
        while (at > 0 && calls[(at - 1) * WIDTH + SEQUENCE] > sequence) {
            at--;
        }
        System.arraycopy(calls, at * WIDTH, calls, (at + 1) * WIDTH, (size - 1 - at) * WIDTH);
        int[] call = {
            sequence,
            visit.stops() ? visit.station() : ~visit.station(),
            (int) visit.arrival(),
            (int) visit.departure(),
            Float.floatToRawIntBits(distance)
        };
        System.arraycopy(call, 0, calls, at * WIDTH, WIDTH);
    }

    int size() {
        return size;
    }

    int station(int call) {
        int marked = calls[call * WIDTH + STATION];
        return marked < 0 ? ~marked : marked;
    }

    /** Along the shape, in the feed's own unit; or NaN. */
    float distance(int call) {
        return Float.intBitsToFloat(calls[call * WIDTH + DISTANCE]);
    }

    List<Integer> stations() {
        return IntStream.range(0, size).mapToObj(this::station).toList();
    }

    /** One trip, or one for each run if it repeats. */
    List<Trip> runs() {
        List<Visit> visits = Visit.unwrapped(
                IntStream.range(0, size)
                        .mapToObj(call -> new Visit(
                                station(call),
                                calls[call * WIDTH + ARRIVAL],
                                calls[call * WIDTH + DEPARTURE],
                                calls[call * WIDTH + STATION] >= 0))
                        .toList(),
                0);
        if (starts.isEmpty()) {
            return List.of(new Trip(name, route.name(), route.colour(), block, visits));
        }
        long first = visits.stream()
                .filter(Visit::isTimed)
                .mapToLong(Visit::last)
                .findFirst()
                .orElse(0);
        List<Trip> runs = new ArrayList<>();
        for (long start : starts.stream().sorted().toList()) {
            runs.add(new Trip(
                    name + "/" + (runs.size() + 1),
                    route.name(),
                    route.colour(),
                    "",
                    visits.stream().map(visit -> visit.shifted(start - first)).toList()));
        }
        return runs;
    }
}
