package org.meetpass.reports.obeying;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** All that one driver has been told, read from the printed sheets and the words of the orders. */
final class Card {
    static final class Call {
        final String station;
        final Set<String> awaitsArrival = new HashSet<>();
        final Set<String> awaitsDeparture = new HashSet<>();
        final Set<String> letsGoFirst = new HashSet<>();
        long leavesAt;
        long entersAt;
        String track = "";

        Call(String station) {
            this.station = station;
        }

        void awaits(String train, boolean toOvertake) {
            (toOvertake ? awaitsDeparture : awaitsArrival).add(train);
        }
    }

    private static final String NAME = "([^ ,.;:]+)";
    private static final String TIME = "(\\d+:\\d\\d(?::\\d\\d)?)";

    final Map<String, Call> calls = new LinkedHashMap<>();

    Call at(String station) {
        return calls.computeIfAbsent(station, Call::new);
    }

    private void release(String station, long time) {
        at(station).leavesAt = time;
        calls.values().stream()
                .dropWhile(call -> !call.station.equals(station))
                .skip(1)
                .limit(1)
                .forEach(next -> next.entersAt = 0);
    }

    static Map<String, Card> read(String html) {
        Map<String, Card> cards = new HashMap<>();
        each("(?s)<h2>Train ([^<]*)</h2>.*?</th></tr>\n<tr>(.*?)</tr></thead><tbody>(.*?)</tbody>", html, table -> {
            List<String> columns = cells(table.group(2));
            Card card = cards.computeIfAbsent(table.group(1), name -> new Card());
            table.group(3)
                    .lines()
                    .map(Card::cells)
                    .filter(row -> !row.isEmpty())
                    .forEach(row -> {
                        Call call = card.at(row.get(0));
                        String notes =
                                columns.contains("Meets and waits") ? row.get(columns.indexOf("Meets and waits")) : "";
                        each(TIME, row.get(columns.indexOf("Dep")), time -> call.leavesAt = seconds(time.group(1)));
                        each(
                                "(?:waits for|follows on from) " + NAME + "( to overtake)?",
                                notes,
                                wait -> call.awaits(wait.group(1), wait.group(2) != null));
                        call.track = columns.contains("Track") ? row.get(columns.indexOf("Track")) : "";
                        String arrival = row.get(columns.indexOf("Arr"));
                        each(
                                TIME,
                                arrival.isEmpty() ? row.get(columns.indexOf("Dep")) : arrival,
                                time -> call.entersAt = seconds(time.group(1)));
                    });
        });
        return cards;
    }

    static void obey(String order, Map<String, Card> cards) {
        BiFunction<String, String, Call> call = (train, station) ->
                cards.computeIfAbsent(train, name -> new Card()).at(station);
        each(
                "^(?:Hold|Run) " + NAME + " (?:at|from) " + NAME + ".*?(?:until| at) " + TIME,
                order,
                hold -> call.apply(hold.group(1), hold.group(2)).leavesAt = seconds(hold.group(3)));
        each(
                "^Hold " + NAME + " at " + NAME + " for " + NAME + "( to overtake)?",
                order,
                hold -> call.apply(hold.group(1), hold.group(2)).awaits(hold.group(3), hold.group(4) != null));
        each(
                "^" + NAME + " is not to leave " + NAME + " before " + NAME + "( has left)?",
                order,
                wait -> call.apply(wait.group(1), wait.group(2)).awaits(wait.group(3), wait.group(4) != null));
        each("^Do not hold " + NAME + " at " + NAME + " for " + NAME + "( to overtake)?", order, off -> {
            call.apply(off.group(1), off.group(2)).awaitsDeparture.remove(off.group(3));
            call.apply(off.group(1), off.group(2)).awaitsArrival.remove(off.group(3));
        });
        each(
                "^(?:Hold|Let) " + NAME + " (?:outside|into) " + NAME + " (?:until|at) " + TIME,
                order,
                hold -> call.apply(hold.group(1), hold.group(2)).entersAt = seconds(hold.group(3)));
        each(
                "^Let " + NAME + " leave (.*)",
                order,
                let -> each(
                        NAME + " at " + TIME,
                        let.group(2),
                        time -> cards.get(let.group(1)).release(time.group(1), seconds(time.group(2)))));
        each(
                "^" + NAME + " takes track " + NAME + " at " + NAME,
                order,
                takes -> call.apply(takes.group(1), takes.group(3)).track = takes.group(2));
        each(
                "^" + NAME + " goes before " + NAME + " between " + NAME,
                order,
                first -> call.apply(first.group(2), first.group(3)).letsGoFirst.add(first.group(1)));
    }

    private static List<String> cells(String row) {
        return Pattern.compile("<t[hd][^>]*>(.*?)</t[hd]>")
                .matcher(row)
                .results()
                .map(cell -> cell.group(1).replaceAll("<[^>]*>", ""))
                .toList();
    }

    private static long seconds(String clock) {
        long[] parts =
                Stream.of((clock + ":0").split(":")).mapToLong(Long::parseLong).toArray();
        return 3600 * parts[0] + 60 * parts[1] + parts[2];
    }

    private static void each(String pattern, String text, Consumer<MatchResult> action) {
        Pattern.compile(pattern).matcher(text).results().forEach(action);
    }
}
