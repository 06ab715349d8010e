package org.meetpass.plan;

import static java.util.Objects.requireNonNull;

/** The operating rules of a line. Immutable. */
public final class Settings {
    /** How trains of one direction share a section. */
    public enum Following {
        /** Several may be on it, a headway apart. */
        FREE,
        /** One at a time. */
        BLOCK
    }

    /** Which waiting train ranks highest. */
    public enum Dispatch {
        /** The one with the lowest priority number. */
        PRIORITY,
        /** The one that has waited longest. */
        FIRST_COME
    }

    private final String name;
    private final Following following;
    private final long headway;
    private final long clearance;
    private final Dispatch dispatch;

    private Settings(String name, Following following, long headway, long clearance, Dispatch dispatch) {
        this.name = requireNonNull(name);
        this.following = requireNonNull(following);
        this.headway = headway;
        this.clearance = clearance;
        this.dispatch = requireNonNull(dispatch);
    }

    /** Free following, no headway or clearance, and dispatch by priority. */
    public static Settings defaults() {
        return new Settings("", Following.FREE, 0, 0, Dispatch.PRIORITY);
    }

    public Settings withName(String title) {
        return new Settings(title, following, headway, clearance, dispatch);
    }

    public Settings withFollowing(Following mode) {
        return new Settings(name, mode, headway, clearance, dispatch);
    }

    /** Sets the least time between trains of one direction. */
    public Settings withHeadway(long seconds) {
        return new Settings(name, following, seconds, clearance, dispatch);
    }

    /** Sets the least time between a train leaving single track and an opposing one entering it. */
    public Settings withClearance(long seconds) {
        return new Settings(name, following, headway, seconds, dispatch);
    }

    public Settings withDispatch(Dispatch mode) {
        return new Settings(name, following, headway, clearance, mode);
    }

    /** The line's name, or the empty string. */
    public String name() {
        return name;
    }

    public Following following() {
        return following;
    }

    public long headway() {
        return headway;
    }

    public long clearance() {
        return clearance;
    }

    public Dispatch dispatch() {
        return dispatch;
    }
}
