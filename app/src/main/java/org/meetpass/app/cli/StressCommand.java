package org.meetpass.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meetpass.app.jobs.BadInput;
import org.meetpass.app.jobs.StressJobs;
import org.meetpass.app.jobs.Subject;
import org.meetpass.stress.Stress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        customSynopsis = "meetpass stress PLAN [OPTIONS]",
        description = {"Run many days with random delays, and say how late the trains get."},
        footer = {
            "%nExamples:",
            "  meetpass stress examples/moorland",
            "  meetpass stress examples/moorland --timetable best.csv --share 50%% --mean-delay 8",
            "  meetpass stress my-line --compare my-line-with-a-loop"
        })
final class StressCommand implements Action {
    private static final int FEWEST_FOR_INTERVALS = 100;

    @Mixin
    private PlanArgument plan;

    @Option(names = "--runs", paramLabel = "N", description = "How many days to run (default: 1000).")
    private @Nullable String runs;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same figures (default: 1).")
    private @Nullable String seed;

    @Option(
            names = "--share",
            paramLabel = "SHARE",
            description = "The share of trains that get a delay (default: 25%%).")
    private @Nullable String share;

    @Option(names = "--mean-delay", paramLabel = "MINUTES", description = "The mean of those delays (default: 5).")
    private @Nullable String meanDelay;

    @Option(
            names = "--threshold",
            paramLabel = "MINUTES",
            description = "A train that is no later than this counts as punctual (default: 5).")
    private @Nullable String threshold;

    @Option(names = "--threads", paramLabel = "N", description = "How many cores to use (default: all).")
    private @Nullable String threads;

    @Option(
            names = "--compare",
            paramLabel = "OTHER_PLAN",
            description = "Run another plan on the same days, and report the difference.")
    private @Nullable Path other;

    @Mixin
    private TimetableOption timetable;

    @Mixin
    private ResultOutput output;

    private final Terminal terminal;

    StressCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public int run() throws IOException {
        output.format(Format.TEXT_OR_JSON);
        if (other != null && timetable.isGiven()) {
            throw new BadInput("--compare takes two plans as they are; leave out --timetable");
        }
        Stress typed = StressJobs.settings(
                name -> switch (name) {
                    case "runs" -> runs;
                    case "seed" -> seed;
                    case "share" -> share;
                    case "mean_delay" -> meanDelay;
                    case "threshold" -> threshold;
                    default -> threads;
                },
                "--");
        if (typed.runs() < FEWEST_FOR_INTERVALS) {
            terminal.warn("with under " + FEWEST_FOR_INTERVALS
                    + " runs the confidence intervals are too narrow; give more --runs");
        }
        int step = Math.max(1, typed.runs() / 200);
        Stress stress = typed.withProgress(done -> {
            if (done % step == 0 || done == typed.runs()) {
                terminal.progress(done == typed.runs() ? "" : "day " + done + " of " + typed.runs());
            }
        });
        Subject first = plan.open(terminal).showing(timetable.file(), false);
        output.write(
                other == null
                        ? StressJobs.run(first, stress).result()
                        : StressJobs.compare(
                                first,
                                plan.open(other, terminal),
                                List.of(plan.path().toString(), other.toString()),
                                stress),
                terminal);
        return 0;
    }
}
