package org.meetpass.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import org.meetpass.internal.Spellings;
import org.meetpass.internal.Words;

/** The trains that one set, engine or crew works, in order of wished departure (S11). Immutable. */
public final class Roster {
    /** What the trains share. */
    public enum Kind {
        /** A vehicle, which keeps a track between its trains. */
        SET,
        /** An engine, which takes no track between its trains. */
        ENGINE,
        /** A crew or a driver. */
        DUTY;

        /** The name that a train gives for it, or the empty string. */
        public String of(Train train) {
            return switch (this) {
                case SET -> train.set();
                case ENGINE -> train.engine();
                case DUTY -> train.duty();
            };
        }

        /** Its column in the trains table. */
        public String column() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Kind kind;
    private final String name;
    private final List<Journey> journeys;

    private Roster(Kind kind, List<Journey> inPlanOrder) {
        this.kind = kind;
        name = kind.of(inPlanOrder.get(0).train());
        journeys = inPlanOrder.stream()
                .sorted(Comparator.comparingLong(Journey::wishedDeparture))
                .toList();
    }

    /** Names that differ only in letter case are one roster. */
    static List<Roster> of(List<Journey> journeys, Kind... kinds) {
        List<Roster> rosters = new ArrayList<>();
        for (Kind kind : kinds) {
            Map<String, List<Journey>> byName = new LinkedHashMap<>();
            for (Journey journey : journeys) {
                if (!kind.of(journey.train()).isEmpty()) {
                    byName.computeIfAbsent(Spellings.fold(kind.of(journey.train())), name -> new ArrayList<>())
                            .add(journey);
                }
            }
            byName.values().forEach(own -> rosters.add(new Roster(kind, own)));
        }
        return List.copyOf(rosters);
    }

    public Kind kind() {
        return kind;
    }

    public String name() {
        return name;
    }

    public List<Journey> journeys() {
        return journeys;
    }

    /** The least time from the arrival of the train before to the departure of one of its journeys. */
    public long gapBefore(Journey journey, Settings settings) {
        return kind == Kind.DUTY ? settings.dutyGap() : journey.turnaround();
    }

    /** Such as {@code engine Tank}. */
    @Override
    public String toString() {
        return (Spellings.fold(name).startsWith(kind.column()) ? "" : kind.column() + " ") + name;
    }

    /** Tells {@code gaps} of each train that does not start where the one before ends, with a sentence that says so. */
    void findGaps(BiConsumer<Journey, String> gaps) {
        for (int i = 1; i < journeys.size(); i++) {
            Journey before = journeys.get(i - 1);
            Journey next = journeys.get(i);
            if (!before.terminal().equals(next.origin())) {
                gaps.accept(
                        next,
                        this + " is at " + before.terminal() + " after " + withTime(before) + ", but " + withTime(next)
                                + " starts at " + next.origin());
            }
        }
    }

    /** The times give a roster its order, so a mistyped one shows here. */
    private static String withTime(Journey journey) {
        return journey + " (" + Words.clock(journey.wishedDeparture()) + ")";
    }
}
