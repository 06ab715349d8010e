package org.meetpass.reports.internal.text;

import java.util.List;
import java.util.stream.Stream;
import org.meetpass.plan.Timetable;

/** What the rules allow in a timetable, but the railway may not. */
public final class TimetableWarnings {
    private TimetableWarnings() {}

    public static List<String> of(Timetable timetable) {
        return Stream.of(
                        WaitsOutside.warnings(timetable),
                        LongTrains.warningsOfYardMoves(timetable),
                        MissingPlatforms.warnings(timetable),
                        CrewWork.warningsOfLostTime(timetable))
                .flatMap(List::stream)
                .toList();
    }
}
