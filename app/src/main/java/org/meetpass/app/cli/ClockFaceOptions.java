package org.meetpass.app.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** Asks for a clock-face timetable. */
final class ClockFaceOptions {
    @Option(
            names = "--regular",
            description = "Keep to a clock face, on which a repeated train always has the same minutes.")
    private boolean regular;

    @Option(
            names = "--free",
            paramLabel = "TRAIN",
            description = "As --regular, and also choose this repeated train's minutes. Give it once for each train.")
    private List<String> free = new ArrayList<>();

    boolean isGiven() {
        return regular || !free.isEmpty();
    }

    List<String> free() {
        return free;
    }
}
