package org.meetpass.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meetpass.dispatch.Dispatcher;
import org.meetpass.formats.internal.contest.ContestReader;
import org.meetpass.formats.internal.io.OutputFiles;
import org.meetpass.plan.ContestCase;

/** The output of {@code solve}: one arrival to a line. */
final class ContestAnswers implements OutputFiles.Content {
    private final List<ContestCase> cases;

    /** Reads the file, or standard input if there is none. */
    ContestAnswers(@Nullable Path file, Terminal terminal) {
        if (file == null || file.toString().equals("-")) {
            cases = ContestReader.read(terminal.in(), "standard input");
        } else {
            cases = ContestReader.read(file);
            terminal.filesRead().add(file);
        }
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        for (ContestCase contest : cases) {
            StringBuilder lines = new StringBuilder();
            for (BigInteger arrival : Dispatcher.solve(contest)) {
                if (arrival.bitLength() < Long.SIZE) {
                    lines.append(arrival.longValue());
                } else {
                    lines.append(arrival);
                }
                lines.append('\n');
            }
            out.write(lines.toString().getBytes(UTF_8));
        }
    }
}
