package org.meetpass.plan;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meetpass.internal.Midnight;
import org.meetpass.internal.Words;
import org.meetpass.plan.internal.Problems;

/** Links each journey to the one whose vehicle it takes over, and finds circles among the links. */
final class Turnarounds {
    private static final String TABLE = "trains";
    private static final String COLUMN = "after";
    private static final int MOST_SUGGESTIONS = 20;

    private final List<Train> trains;
    private final Map<String, Integer> rowByName;
    private final int[] firstJourney;
    private final List<Journey> journeys;
    private final Problems problems;
    private final Map<String, Journey> journeyByName = new HashMap<>();

    /** Row {@code r} has the journeys from {@code firstJourney[r]} to before {@code firstJourney[r + 1]}. */
    Turnarounds(
            List<Train> trains,
            Map<String, Integer> rowByName,
            int[] firstJourney,
            List<Journey> journeys,
            Problems problems) {
        this.trains = trains;
        this.rowByName = rowByName;
        this.firstJourney = firstJourney;
        this.journeys = journeys;
        this.problems = problems;
        journeys.forEach(journey -> journeyByName.put(journey.name(), journey));
        for (int row = 0; row < trains.size(); row++) {
            for (int run = 0; trains.get(row).numbering() > 0 && run < count(row); run++) {
                journeyByName.putIfAbsent(
                        RunNames.byCount(trains.get(row), run), journeys.get(firstJourney[row] + run));
            }
        }
    }

    void link(ChosenDay day) {
        for (int row = 0; row < trains.size(); row++) {
            Train train = trains.get(row);
            if (!train.set().isEmpty()
                    && (train.after().isPresent() || !train.fleet().isEmpty())) {
                problems.error(TABLE, row, "set", "a set stands in place of after or fleet; give only one of them");
            } else if (train.after().isPresent()
                    && (journeyByName.containsKey(train.after().get())
                            || !day.isOfOtherDays(train.after().get()))) {
                link(row, train.after().get());
            }
        }
        Roster.of(journeys, Roster.Kind.values())
                .forEach(
                        roster -> link(roster, day.name.isEmpty() ? "" : "on " + day.season.label(day.alike()) + ", "));
        warnOfDivided();
        Fleets.link(journeys);
        findCircles();
    }

    /** A set's trains are linked as {@code after} would link them. */
    private void link(Roster roster, String onTheDay) {
        Set<String> told = new HashSet<>();
        roster.findGaps((journey, gap) -> {
            int row = rowByName.getOrDefault(journey.train().name(), -1);
            if (!told.add(journey.train().name())) {
                return;
            } else if (roster.kind() == Roster.Kind.DUTY) {
                problems.warn(TABLE, row, "duty", onTheDay + gap + "; make sure that the crew can get there");
            } else {
                problems.error(
                        TABLE,
                        row,
                        roster.kind().column(),
                        onTheDay + gap + "; add a train that takes it there, or " + choices(roster, journey));
            }
        });
        for (int i = 1;
                roster.kind() == Roster.Kind.SET && i < roster.journeys().size();
                i++) {
            Journey next = roster.journeys().get(i);
            journeys.set(
                    next.index(), next.following(roster.journeys().get(i - 1).index()));
        }
    }

    /** Suggests the sets or engines that are at a journey's origin when it leaves. */
    private String choices(Roster absent, Journey journey) {
        List<String> there =
                Roster.of(problems.errorCount() < MOST_SUGGESTIONS ? journeys : List.of(), absent.kind()).stream()
                        .filter(other -> other.journeys().stream()
                                .filter(run -> run.wishedDeparture() < journey.wishedDeparture())
                                .reduce((earlier, later) -> later)
                                .filter(last -> last.terminal().equals(journey.origin()))
                                .isPresent())
                        .map(Roster::name)
                        .toList();
        return there.isEmpty() ? "name another" : "choose from " + String.join(", ", there);
    }

    private void link(int row, String name) {
        Journey single = journeyByName.get(name);
        Integer other = rowByName.get(name);
        // The first numbered run has the name of its row. In a repeated train's after, that name means the row.
        if (single != null
                && (other == null
                        || count(other) == 1
                        || trains.get(row).every().isEmpty())) {
            pair(row, single.index(), 1);
        } else if (other == null) {
            problems.unknown(TABLE, row, COLUMN, "train", name, rowByName.keySet());
        } else if (trains.get(row).every().isPresent() || count(other) <= 1) {
            pair(row, firstJourney[other], count(other));
        } else {
            problems.error(
                    TABLE,
                    row,
                    COLUMN,
                    "'" + name + "' runs " + count(other) + " times; name one of its runs, such as " + name + "/1");
        }
    }

    private void pair(int row, int firstBefore, int available) {
        int pairs = Math.min(available, count(row));
        for (int i = 0; i < pairs; i++) {
            int index = firstJourney[row] + i;
            journeys.set(index, journeys.get(index).following(firstBefore + i));
        }
        if (pairs == 0) {
            return;
        }
        Train train = trains.get(row);
        Train before = journeys.get(firstBefore).train();
        if (!before.to().equals(train.from())) {
            problems.warn(
                    TABLE,
                    row,
                    COLUMN,
                    before + " ends at " + before.to() + ", but " + train + " starts at " + train.from());
        }
        long departure = train.departure();
        if (Midnight.near(departure, journeys.get(firstBefore).earliestDeparture(0)) != departure) {
            problems.warn(
                    TABLE,
                    row,
                    "departure",
                    Words.clock(departure) + " is long before " + before + " leaves; for the next day write "
                            + Words.clock(departure + Midnight.DAY));
        }
        if (pairs < count(row)) {
            problems.warn(
                    TABLE,
                    row,
                    COLUMN,
                    "only " + pairs + " of the " + count(row) + " runs of " + train
                            + " have a train to take over from");
        }
    }

    private void warnOfDivided() {
        Map<Integer, Journey> takers = new HashMap<>();
        Set<String> warned = new HashSet<>();
        for (Journey journey : journeys) {
            Journey rival = journey.after().isEmpty()
                    ? null
                    : takers.putIfAbsent(journey.after().getAsInt(), journey);
            if (rival != null && warned.add(journey.train().name())) {
                problems.warn(
                        TABLE,
                        rowByName.getOrDefault(journey.train().name(), -1),
                        COLUMN,
                        rival + " and " + journey + " both come after "
                                + journeys.get(journey.after().getAsInt())
                                + ", so it is taken to divide; if it does not, correct one of them");
            }
        }
    }

    private int count(int row) {
        return firstJourney[row + 1] - firstJourney[row];
    }

    private void findCircles() {
        int[] reachedFrom = new int[journeys.size()];
        Arrays.fill(reachedFrom, -1);
        Set<String> reported = new HashSet<>();
        for (int start = 0; start < journeys.size(); start++) {
            int at = start;
            while (at >= 0 && reachedFrom[at] < 0) {
                reachedFrom[at] = start;
                at = journeys.get(at).after().orElse(-1);
            }
            if (at >= 0
                    && reachedFrom[at] == start
                    && reported.add(journeys.get(at).train().name())) {
                reportCircle(journeys.get(at));
            }
        }
    }

    private void reportCircle(Journey first) {
        StringBuilder circle = new StringBuilder(first.name());
        Journey at = first;
        do {
            at = journeys.get(at.after().orElseThrow());
            circle.append(" after ").append(at.name());
        } while (at.index() != first.index() && circle.length() < 200);
        problems.error(
                TABLE,
                rowByName.getOrDefault(first.train().name(), -1),
                COLUMN,
                "these trains wait for each other's vehicle (" + circle
                        + "); clear this cell for the train that goes first");
    }
}
