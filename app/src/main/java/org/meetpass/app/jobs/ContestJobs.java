package org.meetpass.app.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.meetpass.dispatch.Dispatcher;
import org.meetpass.explain.Explanation;
import org.meetpass.formats.internal.contest.ContestReader;
import org.meetpass.formats.internal.contest.ContestTimetable;
import org.meetpass.plan.ContestCase;
import org.meetpass.plan.Journey;
import org.meetpass.reports.Graph;
import org.meetpass.reports.internal.text.ExplanationReport;

/** The jobs on the contest problem. */
public final class ContestJobs {
    private ContestJobs() {}

    /** One arrival to a line. It reads the file, or the stream if there is none. */
    public static Output solve(@Nullable Path file, InputStream in) {
        List<ContestCase> cases = file == null ? ContestReader.read(in, "standard input") : ContestReader.read(file);
        // No lambda, as linking the first one takes longer than most contest input does.
        return new Output() {
            @Override
            public void writeTo(OutputStream out) throws IOException {
                for (ContestCase contest : cases) {
                    StringBuilder lines = new StringBuilder();
                    for (BigInteger arrival : Dispatcher.solve(contest)) {
                        (arrival.bitLength() < Long.SIZE ? lines.append(arrival.longValue()) : lines.append(arrival))
                                .append('\n');
                    }
                    out.write(lines.toString().getBytes(UTF_8));
                }
            }
        };
    }

    /** The case of a contest file, which need not be numbered if it is the only one; empty if the path is a plan's. */
    public static Optional<ContestCase> read(Path path, @Nullable Integer number) {
        if (number == null && !ContestReader.recognises(path)) {
            return Optional.empty();
        } else if (Files.isDirectory(path) || Typed.ending(path).matches("xlsx|xlsm|ods")) {
            throw new BadInput(path + ": this is a plan, which has no cases; leave out --case");
        }
        return Optional.of(ContestReader.choose(ContestReader.read(path), number, path.toString()));
    }

    public static Result explain(ContestCase contest, Path source, @Nullable String train) {
        ContestTimetable exact = new ContestTimetable(contest, source.toString());
        Journey journey = train == null
                ? null
                : BadInput.unlessRefused(() -> exact.timetable()
                        .plan()
                        .journey(train.matches("\\d+") ? ContestTimetable.trainName(train) : Typed.name(train)));
        return PlanJobs.explain(new ExplanationReport(Explanation.of(exact.timetable()), exact), journey);
    }

    public static Graph graph(ContestCase contest) {
        return BadInput.unlessRefused(() -> Graph.of(contest));
    }
}
