package org.meetpass.track.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meetpass.plan.ClosedTrack;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Settings;

/** The claims on the open line: S2 and S3 on sections and blocks, and the closures of S8. */
final class LineClaims {
    /** A closure, or a vehicle that stands inside a block, keeps every train off for just as long as it lasts. */
    private static final Use.Terms BARRED = Use.Terms.of(Use.Sharing.ALONE).withGaps(false, false);

    private final Plan plan;
    private final ModelBuilder model;
    private final boolean oneAtATime;
    /** For each section, the first one of its block; NONE if it is a block by itself. */
    private final int[] blockOf;
    // All by lane; for a block, by that of its first section.
    private final @Nullable Use[] sections;
    private final @Nullable Use[] blocks;
    private final @Nullable Use[] platforms;

    LineClaims(Plan plan, ModelBuilder model) {
        this.plan = plan;
        this.model = model;
        oneAtATime = plan.settings().following() == Settings.Following.BLOCK;
        blockOf = new int[plan.stations().size()];
        for (int section = 0; section + 1 < blockOf.length; section++) {
            int own = plan.stations().get(section + 1).isBlockPost() ? TrackModel.NONE : section;
            blockOf[section] = plan.stations().get(section).isBlockPost() ? own : blockOf[section - 1];
        }
        sections = new Use[2 * blockOf.length];
        blocks = new Use[sections.length];
        platforms = new Use[sections.length];
    }

    void claimSection(Journey journey, int call, int departure) {
        int lane = CompiledPlan.lane(journey, call);
        model.claim(section(lane), departure, departure + 1);
        if (blockOf[lane / 2] != TrackModel.NONE && (call == 0 || isBlockPost(journey, call))) {
            int last = call + 1;
            while (last < journey.lastCall() && !isBlockPost(journey, last)) {
                last++;
            }
            model.claim(block(lane), departure, departure + 2 * (last - call) - 1);
        }
    }

    /** A train that calls inside a block keeps its place among those that follow each other there. */
    void claimPlatform(TrackStay stay) {
        model.setHalt(stay.from());
        if (!oneAtATime || !plan.closedTracks().isEmpty()) {
            Use use = platforms[stay.lane()];
            if (use == null) {
                Place place = model.place(Place.Kind.PLATFORM, stay.station(), 1, 0, 0);
                use = model.use(place, stay.lane(), Use.Terms.of(Use.Sharing.IN_ORDER));
                platforms[stay.lane()] = use;
            }
            model.claim(use, stay.from(), stay.to());
        }
    }

    void claimLayover(TrackStay stay) {
        Use use = model.use(block(stay.lane()).place(), Use.NO_SIDE, BARRED.stretched(stay.lead(), stay.linger()));
        model.claim(use, stay.from(), stay.to());
    }

    /** Adds the closures, once all trains have made their claims. */
    void close() {
        if (plan.closedTracks().isEmpty()) {
            return;
        }
        for (ClosedTimes.Span span : ClosedTimes.of(plan, ClosedTrack::isSection)) {
            int last = TrackModel.NONE;
            for (int lane = 2 * span.site(); lane < 2 * span.site() + 2; lane++) {
                Use running = sections[lane];
                if (running != null && running.place().index() != last) {
                    last = running.place().index();
                    bar(running.place(), span);
                }
            }
        }
        closePlatforms();
    }

    /** A platform on the open line is closed with the sections on both sides of it. */
    private void closePlatforms() {
        Set<List<Integer>> closed = new HashSet<>();
        plan.closedTracks().forEach(track -> closed.add(List.of(track.row(), track.site())));
        for (ClosedTimes.Span span : ClosedTimes.of(
                plan, track -> track.isSection() && closed.contains(List.of(track.row(), track.site() - 1)))) {
            for (int lane = 2 * span.site() - 2; lane < 2 * span.site() + 2; lane++) {
                Use calling = platforms[lane];
                if (calling != null && calling.place().site() == span.site()) {
                    bar(calling.place(), span);
                }
            }
        }
    }

    private void bar(Place place, ClosedTimes.Span span) {
        model.claim(
                model.use(place, Use.NO_SIDE, BARRED), model.fixedEvent(span.start()), model.fixedEvent(span.end()));
    }

    private Use section(int lane) {
        Use use = sections[lane];
        if (use == null) {
            Place.Kind kind = isSingle(lane) ? Place.Kind.SINGLE_TRACK : Place.Kind.DOUBLE_TRACK;
            use = track(sections, lane, kind, oneAtATime ? Use.Sharing.ALONE : Use.Sharing.IN_ORDER);
        }
        return use;
    }

    private Use block(int anyLane) {
        int lane = 2 * blockOf[anyLane / 2] + anyLane % 2;
        Use use = blocks[lane];
        return use != null
                ? use
                : track(blocks, lane, Place.Kind.BLOCK, oneAtATime ? Use.Sharing.ALONE : Use.Sharing.ONE_WAY);
    }

    /** On single track, the two lanes share a place. */
    private Use track(@Nullable Use[] known, int lane, Place.Kind kind, Use.Sharing sharing) {
        Settings settings = plan.settings();
        Use opposite = known[lane ^ 1];
        Place place = isSingle(lane) && opposite != null
                ? opposite.place()
                : model.place(kind, lane / 2, 1, settings.headway(), settings.clearance());
        Use use = model.use(place, lane, Use.Terms.of(sharing));
        known[lane] = use;
        return use;
    }

    private boolean isSingle(int lane) {
        return plan.stations().get(lane / 2).lineTracks() == 1;
    }

    private boolean isBlockPost(Journey journey, int call) {
        return plan.stations().get(journey.station(call)).isBlockPost();
    }
}
