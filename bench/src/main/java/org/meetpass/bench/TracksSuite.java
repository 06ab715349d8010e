package org.meetpass.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.meetpass.formats.PlanFiles;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Track;

/** What named tracks cost: {@code schedule} on the busy line, and proofs on the Norwegian plans with loops. */
final class TracksSuite {
    private TracksSuite() {}

    static void run(Bench bench) throws IOException {
        Path busy = new GeneratedPlan(100, 2000, 240, 3).write(bench);
        Path named = withSlowLoops(bench, busy, false);
        bench.compare(
                5,
                LoopsSuite.schedule("busy: no tracks table", busy),
                LoopsSuite.schedule("busy: slower loops, one platform", named));
        LoopsSuite.check(bench, named);
        Optional<Path> norway = Bench.data("norway");
        int proved = 0;
        for (int number = 1; norway.isPresent() && number <= 12; number++) {
            Path plan =
                    withSlowLoops(bench, norway.get().resolve((number < 10 ? "loops-A0" : "loops-A") + number), true);
            proved += OptimizeSuite.optimize(bench, plan, 10).output().contains("\"optimal\"") ? 1 : 0;
        }
        Bench.print("with every loop 60 s slower: %d proved", proved);
    }

    private static Path withSlowLoops(Bench bench, Path folder, boolean platforms) throws IOException {
        Plan plan = PlanFiles.read(folder, warning -> {});
        List<Track> tracks = plan.stations().stream()
                .filter(station -> station.tracks() > 1 && station.tracks() != Station.UNLIMITED)
                .flatMap(station -> IntStream.range(0, station.tracks())
                        .mapToObj(track -> Track.of(station.name(), Integer.toString(track + 1))
                                .withSlower(track == 0 ? 0 : 60)
                                .withPlatform(track == 0 || platforms)))
                .toList();
        Path target = bench.file(folder.getFileName() + "-named");
        PlanFiles.write(plan.tables().withTracks(tracks).build(), target, true);
        return target;
    }
}
