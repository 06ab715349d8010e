package org.meetpass.formats.internal.contest;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meetpass.dispatch.internal.ContestTraffic;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.internal.Fraction;
import org.meetpass.internal.TimeScale;
import org.meetpass.internal.Words;
import org.meetpass.plan.ContestCase;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Settings;
import org.meetpass.plan.Station;
import org.meetpass.plan.Stop;
import org.meetpass.plan.Timetable;
import org.meetpass.plan.Train;

/**
 * A dispatched contest case in the shape of a timetable, to explain or draw. Its numbers are not seconds: they count the
 * distinct moments in order, and this scale gives each one's exact minute.
 */
public final class ContestTimetable implements TimeScale {
    private static final long MOST_MOVES = 1_000_000;
    private static final int WIDEST_SHOWN = 60;

    private final Fraction[] moments;
    private final Timetable timetable;

    public ContestTimetable(ContestCase contest, String source) {
        requireSmall(contest, source);
        Fraction[][] exact = ContestTraffic.exactTimes(contest);
        Set<Fraction> distinct = new TreeSet<>();
        for (int train = 0; train < exact.length; train++) {
            distinct.add(Fraction.of(contest.ready(train), 1));
            for (int event = 0; event < exact[train].length; event += 2) {
                distinct.addAll(List.of(
                        exact[train][event], exact[train][event].plus(run(contest, train)), exact[train][event + 1]));
            }
        }
        moments = distinct.toArray(new Fraction[0]);
        List<Train> trains = new ArrayList<>();
        List<Stop> stops = new ArrayList<>();
        long[][] times = new long[exact.length][];
        for (int train = 0; train < exact.length; train++) {
            times[train] = Stream.of(exact[train]).mapToLong(this::number).toArray();
            trains.add(train(contest, train, number(Fraction.of(contest.ready(train), 1))));
            int direction = Integer.signum(contest.terminal(train) - contest.origin(train));
            for (int event = 0; event < exact[train].length; event += 2) {
                stops.add(Stop.of(trainName(train), stationName(contest.origin(train) + direction * (event / 2 + 1)))
                        .withRun(number(exact[train][event].plus(run(contest, train))) - times[train][event]));
            }
        }
        timetable = Timetable.of(Plan.of(stations(contest), trains, stops, Settings.defaults()), times);
    }

    public static String trainName(Object number) {
        return "Train " + number;
    }

    static List<Station> stations(ContestCase contest) {
        return IntStream.rangeClosed(0, contest.sections())
                .mapToObj(station ->
                        Station.named(stationName(station)).withKm((double) station * contest.sectionLength()))
                .toList();
    }

    static Train train(ContestCase contest, int train, long departure) {
        return Train.of(
                trainName(train), stationName(contest.origin(train)), stationName(contest.terminal(train)), departure);
    }

    static void requireSmall(ContestCase contest, String source) {
        long moves = IntStream.range(0, contest.trains())
                .mapToLong(train -> Math.abs(contest.terminal(train) - contest.origin(train)))
                .sum();
        if (moves > MOST_MOVES || contest.trains() > 200_000 || contest.sections() >= 20_000) {
            throw new InputException(
                    source,
                    "only solve takes a case this large; other commands take up to 20,000"
                            + " stations, 200,000 trains and 1,000,000 moves");
        }
    }

    public Timetable timetable() {
        return timetable;
    }

    @Override
    public Fraction exact(long time) {
        return moments[(int) time];
    }

    @Override
    public double seconds(long time) {
        Fraction minutes = exact(time);
        return 60
                * new BigDecimal(minutes.numerator())
                        .divide(new BigDecimal(minutes.denominator()), MathContext.DECIMAL64)
                        .doubleValue();
    }

    @Override
    public String moment(long time) {
        return "minute " + spell(exact(time));
    }

    @Override
    public String period(long from, long to) {
        return "from " + moment(from) + " to " + spell(exact(to));
    }

    @Override
    public String duration(Fraction span) {
        return spell(span) + " min";
    }

    /** The exact value, and a rounded one beside it where that is a fraction. */
    private static String spell(Fraction value) {
        String exact = value.toString();
        if (!exact.contains("/")) {
            return exact;
        }
        String rounded = Words.number(
                new BigDecimal(value.numerator()).divide(new BigDecimal(value.denominator()), 2, RoundingMode.HALF_UP));
        return exact.length() > WIDEST_SHOWN ? "about " + rounded : exact + " (" + rounded + ")";
    }

    private static String stationName(int number) {
        return "Station " + number;
    }

    private static Fraction run(ContestCase contest, int train) {
        return Fraction.of(contest.sectionLength(), contest.speed(train));
    }

    private long number(Fraction moment) {
        return Arrays.binarySearch(moments, moment);
    }
}
