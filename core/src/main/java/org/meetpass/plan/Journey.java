package org.meetpass.plan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.meetpass.internal.Seconds;
import org.meetpass.plan.internal.timing.Course;

/**
 * One run of a train, with every default worked out. It makes a call at each station on its way, whether or not it
 * stops there. Calls count from 0 at the origin, and stations by their first row in {@link Plan#stations()}.
 */
public final class Journey {
    /** Highest first: by priority, with blanks last, and then in plan order. */
    public static final Comparator<Journey> BY_RANK = Comparator.comparingLong(
                    (Journey journey) -> journey.train.priority().isPresent()
                            ? journey.train.priority().getAsInt()
                            : Long.MAX_VALUE)
            .thenComparingInt(Journey::index);

    private static final long UNKNOWN = Seconds.UNKNOWN;
    private static final long[] NONE = {};
    private static final int[] NO_TRACKS = {};

    private String name;
    private final Train train;
    private final long shift;
    private Course course;
    private long due;
    private String origin;
    private String terminal;
    private int index;
    private int after = -1;
    private long[] delays = NONE;
    private long[] booked = NONE;
    private boolean runsToBooking;

    /** On a day when it may use its recovery time: its times as wished, which it is no earlier than. */
    private long[] planned = NONE;

    private long[] known = NONE;
    private boolean reported;
    private long standsOn;
    private Berths.End start = Berths.End.YARD;
    private Berths.End end = Berths.End.YARD;
    private int[] bookedTracks = NO_TRACKS;
    private int[] knownTracks = NO_TRACKS;

    Journey(int index, String name, Train train, Course course, long shift) {
        this.index = index;
        this.name = name;
        this.train = train;
        this.course = course;
        this.shift = shift;
        origin = train.from();
        terminal = train.to();
        this.due = train.due().isPresent() ? train.onItsDay(train.due().getAsLong()) + shift : arrivalAlone();
    }

    private Journey(Journey base) {
        index = base.index;
        name = base.name;
        train = base.train;
        course = base.course;
        shift = base.shift;
        due = base.due;
        origin = base.origin;
        terminal = base.terminal;
        after = base.after;
        delays = base.delays;
        booked = base.booked;
        runsToBooking = base.runsToBooking;
        planned = base.planned;
        known = base.known;
        reported = base.reported;
        standsOn = base.standsOn;
        start = base.start;
        end = base.end;
        bookedTracks = base.bookedTracks;
        knownTracks = base.knownTracks;
    }

    /** The position in {@link Plan#journeys()}. */
    public int index() {
        return index;
    }

    public String name() {
        return name;
    }

    /** The train that this is a run of. */
    public Train train() {
        return train;
    }

    /** The name of its first station. On a day, that and its last may not be its train's. */
    public String origin() {
        return origin;
    }

    public String terminal() {
        return terminal;
    }

    /** 1 for a down train, which sets out in line order; -1 for an up train. */
    public int direction() {
        return directionAfter(0);
    }

    /** 1 if it runs the section after a call in line order, else -1. That changes only at a junction. */
    public int directionAfter(int call) {
        return course.way.direction(call);
    }

    /** The call at the terminal, which is also the number of sections on the way. */
    public int lastCall() {
        return course.lastCall();
    }

    /** The station of a call. */
    public int station(int call) {
        return course.way.station(call);
    }

    /** The call at a station; outside 0 to {@link #lastCall()} if the station is not on the way. */
    public int callAt(int station) {
        return course.way.callAt(station);
    }

    public boolean callsAt(int station) {
        return callAt(station) >= 0 && callAt(station) <= lastCall();
    }

    /** The section entered on leaving a call. Section {@code n} joins the stations in rows {@code n} and {@code n + 1}. */
    public int sectionAfter(int call) {
        return course.way.section(call);
    }

    /** The least running time from the call before to this one, without the allowances for stopping or a slow track. It includes the {@link #recovery} time, except on a day that is disturbed. */
    public long run(int call) {
        return course.run[call] + (usesRecovery() ? 0 : recovery(call));
    }

    /** What the planned run to a call takes beyond the least that is possible. */
    public long recovery(int call) {
        return course.recovery.length == 0 ? 0 : course.recovery[call];
    }

    /** Whether it has recovery time, and its day is one on which it may use that up. */
    public boolean usesRecovery() {
        return planned.length > 0;
    }

    /** What the stops table notes for a call, or the empty string. */
    public String note(int call) {
        return stop(call).map(Stop::note).orElse("");
    }

    /** Whether passengers may get on at a call. They may not where the train is not meant to stop, or is not public. */
    public Boarding boarding(int call) {
        return forPassengers(call, Stop::boarding);
    }

    public Boarding alighting(int call) {
        return forPassengers(call, Stop::alighting);
    }

    /** A request stop is one even if the plan allows no time for it. */
    private Boarding forPassengers(int call, Function<Stop, Boarding> terms) {
        Boarding given = stop(call).map(terms).orElse(Boarding.YES);
        return train.isPublic() && (stopsAt(call) || given != Boarding.YES) ? given : Boarding.NO;
    }

    private Optional<Stop> stop(int call) {
        return Optional.ofNullable(course.stops.get(call));
    }

    /** The least stay at a call on the way, with any delay there. */
    public long dwell(int call) {
        return call == 0 || call == lastCall() ? 0 : course.dwell[call] + delay(call);
    }

    /**
     * The time before which it does not leave a call, with any delay there; 0 where the plan names none. {@linkplain
     * Plan#onTheDay On the day}, that is no earlier than booked.
     */
    public long earliestDeparture(int call) {
        return onStep(Math.max(0, Math.max(course.departure[call] + shift, notBefore(2 * call)) + delay(call)));
    }

    /** On the day, its booked arrival at a call after the first; else 0. */
    public long earliestArrival(int call) {
        return Math.max(0, notBefore(2 * call - 1));
    }

    /** When it is wished to leave its origin, whatever is booked or delayed. */
    public long wishedDeparture() {
        return onStep(course.departure[0] + shift);
    }

    /** Its booked departures and arrivals in running order; none if it is not booked. */
    public long[] bookedTimes() {
        return booked.clone();
    }

    public boolean isBooked() {
        return booked.length > 0;
    }

    /** The time of a departure or an arrival, counted from 0 in running order, if it is reported or past. */
    public OptionalLong knownTime(int event) {
        return event < known.length && known[event] != UNKNOWN ? OptionalLong.of(known[event]) : OptionalLong.empty();
    }

    /** Whether {@link Plan#withReports} has given it a time. */
    public boolean isReported() {
        return reported;
    }

    /** Whether the plan has it stop at a call: at both ends, and wherever it has a dwell or a departure time. */
    public boolean stopsAt(int call) {
        return call == 0 || call == lastCall() || course.dwell[call] > 0 || course.departure[call] != Course.ANY_TIME;
    }

    /** The delay put on it at a call by {@link Plan#withDelays}. */
    public long delay(int call) {
        return call < delays.length ? delays[call] : 0;
    }

    /** The arrival time that lateness is counted from. On the day, that is the booked one. */
    public long due() {
        return runsToBooking ? booked[booked.length - 1] : due;
    }

    /** The index of the journey whose vehicle it takes over. */
    public OptionalInt after() {
        return after < 0 ? OptionalInt.empty() : OptionalInt.of(after);
    }

    /** The least time between that journey's arrival and this one's departure. */
    public long turnaround() {
        return onStep(train.turnaround());
    }

    /** What standing at a call adds to the run before it. A train stands at its ends, and where it leaves later than it came. */
    public long braking() {
        return onStep(train.braking());
    }

    /** What standing at a call adds to the run after it. */
    public long starting() {
        return onStep(train.starting());
    }

    /** At its first or last call, how long it has a platform if no other train has its vehicle there. */
    public long platformTime(int call) {
        return Math.max(course.dwell[call], call == 0 ? 0 : standsOn);
    }

    /** Where its vehicle stands at its first or last call. */
    public Station.Layover layover(int call) {
        return (call == 0 ? start : end).layover();
    }

    /** Whether its vehicle stands on a track of its origin from the arrival of the journey that it comes {@link #after}. */
    public boolean findsItsVehicle() {
        return start.isShared();
    }

    /** What the stops table gives as its track at a call, or the empty string. */
    public String stopsTrack(int call) {
        return course.tracks.getOrDefault(call, "");
    }

    /** The {@linkplain Plan#tracksAt named tracks} that suit it at a call, with a bit for each and the first lowest; 0 if it takes none. */
    public long suitableTracks(int call) {
        return call == 0
                ? start.suitable()
                : call == lastCall() ? end.suitable() : course.suitable.length == 0 ? 0 : course.suitable[call];
    }

    /** What the quickest tracks that suit add to the run from the call before to this one. */
    public long slower(int call) {
        return course.slower.length == 0
                ? 0
                : (call == 1 ? start.slower() : 0) + (call == lastCall() ? end.slower() : course.slower[call]);
    }

    /** The named track that it is booked on at a call, counted from 1; or 0. */
    public int bookedTrack(int call) {
        return call < bookedTracks.length ? bookedTracks[call] : 0;
    }

    /** The named track that it is reported on or has had at a call, counted from 1; or 0. */
    public int knownTrack(int call) {
        return call < knownTracks.length ? knownTracks[call] : 0;
    }

    /** This journey with no delays on it. */
    public Journey undelayed() {
        return delays.length == 0 ? this : with(copy -> copy.delays = NONE);
    }

    /** Its departures and arrivals in running order, with the railway to itself. */
    public long[] timesAlone() {
        return RunAlone.times(this);
    }

    /** The same, whatever is booked or delayed. */
    public long[] timesAsWished() {
        return undelayed()
                .with(copy -> {
                    copy.runsToBooking = false;
                    copy.planned = NONE;
                })
                .timesAlone();
    }

    @Override
    public String toString() {
        return name;
    }

    long arrivalAlone() {
        return timesAlone()[2 * lastCall() - 1];
    }

    private long onStep(long time) {
        return Seconds.roundUp(time, course.step);
    }

    private long notBefore(int event) {
        return runsToBooking && event < booked.length && booked[event] != UNKNOWN
                ? booked[event]
                : event < planned.length ? planned[event] : Course.ANY_TIME;
    }

    Journey following(int journey) {
        return with(copy -> copy.after = journey);
    }

    /** Its vehicle stands for so long after it has arrived. */
    Journey standingFor(long seconds) {
        return with(copy -> copy.standsOn = seconds);
    }

    /** The part from one call to another, at the times that it has there. */
    Journey between(int first, int last, List<Station> stations) {
        long[] wished = timesAsWished();
        return with(copy -> {
            copy.course = course.between(first, last, wished[2 * first] - shift);
            copy.origin = stations.get(station(first)).name();
            copy.terminal = stations.get(station(last)).name();
            copy.booked = isBooked() ? Arrays.copyOfRange(booked, 2 * first, 2 * last) : NONE;
            copy.planned = usesRecovery() ? Arrays.copyOfRange(planned, 2 * first, 2 * last) : NONE;
            copy.delays = first < delays.length ? Arrays.copyOfRange(delays, first, delays.length) : NONE;
            copy.start = first == 0 ? start : Berths.End.YARD;
            copy.end = last == lastCall() ? end : Berths.End.YARD;
            copy.bookedTracks =
                    bookedTracks.length == 0 ? NO_TRACKS : Arrays.copyOfRange(bookedTracks, first, last + 1);
            copy.due = last == lastCall() ? due : wished[2 * last - 1];
        });
    }

    Journey withEnds(Berths.End first, Berths.End last) {
        return with(copy -> {
            copy.start = first;
            copy.end = last;
        });
    }

    /** Unless its train gives one, it is due when it would arrive with the railway to itself. */
    Journey dueAlone() {
        return train.due().isPresent() ? this : with(copy -> copy.due = arrivalAlone());
    }

    Journey bookedOn(int[] tracks) {
        return tracks.length == 0 ? this : with(copy -> copy.bookedTracks = tracks);
    }

    Journey knownOn(int[] tracks) {
        return tracks.length == 0 ? this : with(copy -> copy.knownTracks = tracks);
    }

    Journey numbered(int position) {
        return with(copy -> copy.index = position);
    }

    Journey renamed(String otherName) {
        return with(copy -> copy.name = otherName);
    }

    Journey delayed(int call, long seconds) {
        long[] more = Arrays.copyOf(delays, Math.max(delays.length, call + 1));
        more[call] += onStep(seconds);
        return with(copy -> copy.delays = more);
    }

    /** Books it at these times. Those that are unknown follow from the others. */
    Journey bookedAt(long[] times) {
        long[] whole = with(copy -> {
                    copy.booked = times;
                    copy.runsToBooking = true;
                })
                .timesAlone();
        for (int event = whole.length - 1; event >= 0; event--) {
            whole[event] = times[event] != UNKNOWN
                    ? times[event]
                    : Math.min(whole[event], whole[Math.min(whole.length - 1, event + 1)]);
        }
        return with(copy -> {
            copy.booked = whole;
            copy.runsToBooking |= train.isFixed();
        });
    }

    Journey onTheDay() {
        return runsToBooking || !isBooked() ? this : with(copy -> copy.runsToBooking = true);
    }

    Journey recovering() {
        return course.recovery.length == 0 ? this : with(copy -> copy.planned = timesAsWished());
    }

    Journey knowing(long[] times, boolean byReport) {
        return times.length == 0
                ? this
                : with(copy -> {
                    copy.known = times;
                    copy.reported |= byReport;
                });
    }

    private Journey with(Consumer<Journey> change) {
        Journey copy = new Journey(this);
        change.accept(copy);
        return copy;
    }
}
