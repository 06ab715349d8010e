package org.meetpass.formats.internal.spreadsheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meetpass.formats.internal.published.ImportReport;
import org.meetpass.formats.internal.published.Trip;
import org.meetpass.formats.internal.published.Visit;
import org.meetpass.internal.Spellings;
import org.meetpass.internal.Words;

/** Writes out the trains that a table leaves to words, such as "then every hour until". */
final class Repeats {
    private static final long MINUTE = 60;
    private static final long HOUR = 3600;
    private static final Pattern EVERY = Pattern.compile(
            "(?:every|alle|toutes les) (?<count>\\d{1,3}|two|half(?: an)?)?[ -]?(?<unit>min|hour|hr|stunde|heure)|(?<half>half[ -]?|halb)?(?:hourly|stündlich)|same minutes|毎時");
    private static final Pattern HINT = Pattern.compile("\\b(every|until|then|thereafter|alle|dann)\\b");

    private Repeats() {}

    /** Whether some words speak of more trains, even if they give no interval. */
    static boolean speaksOfMore(String words) {
        return interval(words) > 0 || HINT.matcher(Spellings.fold(words)).find();
    }

    /** The seconds between the trains that some words stand for; 0 if they say no such thing. */
    static long interval(String words) {
        Matcher every = EVERY.matcher(Spellings.fold(words));
        if (!every.find()) {
            return 0;
        }
        String count = Objects.toString(every.group("count"), "1").replace("two", "2");
        if (every.group("half") != null || count.startsWith("half")) {
            return HOUR / 2;
        }
        return Long.parseLong(count) * ("min".equals(every.group("unit")) ? MINUTE : HOUR);
    }

    /** A table's trips, with those between. The trains of the last interval before the words repeat up to the train after them. */
    static List<Trip> writtenOut(List<PrintedTrain> trains, List<Trip> trips, ImportReport report) {
        List<Trip> all = new ArrayList<>();
        for (int i = 0; i < trips.size(); i++) {
            all.add(trips.get(i));
            String words = trains.get(i).between;
            long interval = interval(words);
            if (interval > 0 && i + 1 < trips.size()) {
                long last = start(trips.get(i));
                long end = start(trips.get(i + 1));
                List<Trip> pattern = trips.subList(0, i + 1).stream()
                        .filter(trip -> start(trip) > last - interval && start(trip) <= last)
                        .toList();
                int before = all.size();
                for (long shift = interval; last - interval + shift < end; shift += interval) {
                    long later = shift;
                    pattern.stream()
                            .filter(trip -> start(trip) + later < end)
                            .forEach(
                                    trip -> all.add(trip.with("", trip.visits()).shifted(later)));
                }
                report.remark("'" + words + "' gave " + Words.count(all.size() - before, "more train") + ".");
            } else if (speaksOfMore(words)) {
                report.lost("words that may stand for more trains, which you must add", "'" + words + "'");
            }
        }
        return all;
    }

    private static long start(Trip trip) {
        return trip.visits().stream()
                .filter(Visit::isTimed)
                .mapToLong(Visit::last)
                .findFirst()
                .orElse(0);
    }
}
