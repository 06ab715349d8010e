package org.meetpass.dispatch.internal;

import java.util.stream.IntStream;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Settings;
import org.meetpass.plan.Station;

/**
 * The line as a row of places, with no thought of time. Station {@code s} is place {@code 2s}, and the section after it
 * is place {@code 2s + 1}.
 */
final class Layout {
    /** More than any plan has trains. */
    static final int AMPLE = 1 << 28;

    private final boolean block;
    private final int[] room;
    private final int[] nextMeetingPlace;
    private final int[] nextLoopDown;
    private final int[] nextLoopUp;

    private Layout(int[] room, boolean block) {
        this.room = room;
        this.block = block;
        nextMeetingPlace = new int[room.length + 1];
        nextLoopDown = new int[room.length + 1];
        nextLoopUp = new int[room.length];
        nextMeetingPlace[room.length] = room.length;
        nextLoopDown[room.length] = room.length;
        for (int place = room.length - 1; place >= 0; place--) {
            nextMeetingPlace[place] = room[place] > 1 ? place : nextMeetingPlace[place + 1];
            nextLoopDown[place] = room[place] > 1 && isStation(place) ? place : nextLoopDown[place + 1];
        }
        for (int place = 1; place < room.length; place++) {
            nextLoopUp[place] = room[place] > 1 && isStation(place) ? place : nextLoopUp[place - 1];
        }
    }

    static Layout of(Plan plan) {
        boolean block = plan.settings().following() == Settings.Following.BLOCK;
        int[] room = new int[2 * plan.stations().size() - 1];
        for (int place = 0; place < room.length; place++) {
            Station station = plan.stations().get(place / 2);
            if (!isStation(place)) {
                room[place] = station.lineTracks() == 1 ? 1 : block ? 2 : AMPLE;
            } else {
                // No train passes through an end of the line.
                room[place] = place == 0 || place == room.length - 1 ? AMPLE : Math.min(AMPLE, station.tracks());
            }
        }
        return new Layout(room, block);
    }

    static boolean isStation(int place) {
        return place % 2 == 0;
    }

    static int sectionOf(int lane) {
        return lane | 1;
    }

    int places() {
        return room.length;
    }

    boolean isBlock() {
        return block;
    }

    /** A station's tracks. For a section: 1 on single track, and on double track how many trains it holds. */
    int room(int place) {
        return room[place];
    }

    boolean limitsAnyStation() {
        return IntStream.range(0, room.length).anyMatch(place -> isStation(place) && room[place] < AMPLE);
    }

    /** The first place from this one down the line where opposing trains can pass; or one past the end. */
    int nextMeetingPlace(int place) {
        return nextMeetingPlace[place];
    }

    /** The first station from this place on, going that way, where one train can overtake another. */
    int nextLoop(int place, int way) {
        return way == 0 ? nextLoopDown[place] : nextLoopUp[place];
    }
}
