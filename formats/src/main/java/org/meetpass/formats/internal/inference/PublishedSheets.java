package org.meetpass.formats.internal.inference;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.meetpass.formats.internal.plan.PlanSheets;
import org.meetpass.formats.internal.plan.PlanTables;
import org.meetpass.formats.internal.published.ImportReport;
import org.meetpass.formats.internal.published.Published;
import org.meetpass.formats.internal.published.Trip;
import org.meetpass.formats.internal.published.Visit;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.plan.Boarding;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Stop;
import org.meetpass.plan.internal.days.Season;
import org.meetpass.plan.internal.days.Weekdays;

/** An imported plan as tables, with what the source says besides its times: days, tracks, notes, and who may get on and off. */
final class PublishedSheets {
    private PublishedSheets() {}

    static Map<String, Sheet> of(InferredDay whole, Layout layout, Published published, ImportReport report) {
        List<Trip> trips = whole.trips();
        Plan timed = CommonTimes.of(whole.plan(), published.timings());
        Plan plan = timed.tables()
                .withStops(withTerms(timed, trips))
                .withTrains(IntStream.range(0, trips.size())
                        .mapToObj(row ->
                                timed.trains().get(row).withDays(trips.get(row).cell("days")))
                        .toList())
                .build();
        return of(new Platforms(plan, layout, trips, report).named(), layout, trips, whole.evidence(), published);
    }

    /** The plan has a train for each trip. */
    static Map<String, Sheet> of(
            Plan plan, Layout layout, List<Trip> trips, List<String> evidence, Published published) {
        Season season = Season.of(plan);
        return PlanSheets.of(
                plan,
                (table, row) -> {
                    Map<String, String> cells = new HashMap<>();
                    if (table.equals(PlanTables.STATIONS)) {
                        cells.putAll(layout.rows.get(row).extras());
                        cells.put("evidence", evidence.get(row));
                    } else if (table.equals(PlanTables.TRAINS)) {
                        cells.putAll(trips.get(row).details().extras());
                        long days = season.days(plan.trains().get(row).days());
                        cells.put(
                                "days",
                                season.weekdays(days) == Weekdays.ALL ? "" : String.join(";", season.items(days)));
                    }
                    return cells;
                },
                published.settings());
    }

    /** The stops, with notes and with a word wherever not everyone may get on and off. A call that has no row yet gets one. */
    private static List<Stop> withTerms(Plan plan, List<Trip> trips) {
        Map<List<String>, Stop> stops = byCall(plan.stops());
        for (Journey journey : plan.journeys()) {
            for (int call = 0; call <= journey.lastCall(); call++) {
                Visit visit = trips.get(journey.index()).visits().get(call);
                Visit.Terms terms = visit.terms();
                boolean restricted =
                        journey.stopsAt(call) && (!visit.stops() || terms.boarding() + terms.alighting() > 0);
                if (restricted || !terms.note().isEmpty()) {
                    String station = plan.stations().get(journey.station(call)).name();
                    Stop stop = stops.getOrDefault(List.of(journey.name(), station), Stop.of(journey.name(), station))
                            .withNote(terms.note());
                    stops.put(
                            List.of(journey.name(), station),
                            restricted
                                    ? stop.withBoarding(terms(visit, terms.boarding()))
                                            .withAlighting(terms(visit, terms.alighting()))
                                    : stop);
                }
            }
        }
        return List.copyOf(stops.values());
    }

    /** By train and station. */
    static Map<List<String>, Stop> byCall(List<Stop> stops) {
        Map<List<String>, Stop> byCall = new LinkedHashMap<>();
        stops.forEach(stop -> byCall.put(List.of(stop.train(), stop.station()), stop));
        return byCall;
    }

    private static Boarding terms(Visit visit, int type) {
        return visit.stops() ? List.of(Boarding.values()).get(type) : Boarding.NO;
    }
}
