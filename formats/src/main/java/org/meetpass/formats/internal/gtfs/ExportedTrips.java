package org.meetpass.formats.internal.gtfs;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.internal.Midnight;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import org.meetpass.plan.internal.days.Season;
import org.meetpass.plan.internal.days.Weekdays;

/** The trips of a feed. A train that has the same times on several weekdays is one trip. */
final class ExportedTrips {
    /** {@code weekdays} are bits from Monday up. */
    record Trip(String id, Timetable timetable, Journey journey, int weekdays, String block) {
        String service() {
            return ExportedTrips.service(weekdays);
        }
    }

    private ExportedTrips() {}

    static String service(int weekdays) {
        return weekdays == Weekdays.ALL ? "daily" : String.join("_", Weekdays.items(weekdays));
    }

    /** Trains that are not public are left out. A day such as Gala, exported alone, is taken to run daily. */
    static List<Trip> of(List<Timetable> days, Notes notes) {
        Season season = Season.of(days.get(0).plan());
        Map<String, Trip> trips = new LinkedHashMap<>();
        Map<String, Integer> variants = new HashMap<>();
        for (Timetable day : days) {
            int weekdays = season.weekdays(season.daysOf(day.plan()));
            if (weekdays == 0 && !season.names().isEmpty()) {
                refuseOrWarn(day.plan(), days.size() == 1, season, notes);
            }
            String[] blocks = blocks(day.plan());
            int runsOn = weekdays == 0 && days.size() == 1 ? Weekdays.ALL : weekdays;
            for (Journey journey : day.plan().journeys()) {
                if (journey.train().isPublic() && runsOn != 0 && !isOfAnotherDay(journey, day)) {
                    trips.compute(
                            journey.name() + Arrays.toString(day.times(journey)) + blocks[journey.index()],
                            (key, known) -> new Trip(
                                    known != null
                                            ? known.id()
                                            : id(journey, variants.merge(journey.name(), 1, Integer::sum), runsOn),
                                    day,
                                    journey,
                                    runsOn | (known == null ? 0 : known.weekdays()),
                                    blocks[journey.index()]));
                }
            }
        }
        return List.copyOf(trips.values());
    }

    /** An import adds the trains that are out at midnight once more, under a longer name. A feed runs every day, and so has them already. */
    private static boolean isOfAnotherDay(Journey copy, Timetable day) {
        return day.plan()
                .find(copy.name().replaceFirst(" \\([^()]*\\)$", ""))
                .filter(own -> own.terminal().equals(copy.terminal())
                        && own.due() != copy.due()
                        && (own.due() - copy.due()) % Midnight.DAY == 0)
                .isPresent();
    }

    /** An id is made of the name, so that it lasts from one export to the next. */
    private static String id(Journey journey, int variant, int weekdays) {
        return journey.name() + (variant == 1 ? "" : "@" + service(weekdays));
    }

    private static void refuseOrWarn(Plan plan, boolean isAlone, Season season, Notes notes) {
        if (!isAlone && season.weekdays(season.all()) == 0) {
            throw new InputException("GTFS needs weekdays, and the plan's days are " + String.join(", ", season.names())
                    + "; publish one of them with --day, between the settings start_date and end_date");
        }
        notes.warn(
                "",
                plan.chosenDay() + " is no weekday, so "
                        + (isAlone
                                ? "the feed runs its trains on every day from start_date to end_date"
                                : "the feed leaves that day out"));
    }

    /** A block is a chain of turnarounds, named for its first train. Where two trains take over from one, only the first stays in it. */
    private static String[] blocks(Plan plan) {
        int[] next = new int[plan.journeys().size()];
        Arrays.fill(next, -1);
        BitSet continues = new BitSet();
        for (Journey journey : plan.journeys()) {
            if (journey.after().isPresent() && next[journey.after().getAsInt()] < 0) {
                next[journey.after().getAsInt()] = journey.index();
                continues.set(journey.index());
            }
        }
        String[] blocks = new String[next.length];
        for (int first = continues.nextClearBit(0); first < next.length; first = continues.nextClearBit(first + 1)) {
            for (int journey = first; journey >= 0; journey = next[journey]) {
                blocks[journey] =
                        next[first] < 0 ? "" : plan.journeys().get(first).name();
            }
        }
        return blocks;
    }
}
