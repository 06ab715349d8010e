package org.meetpass.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;
import org.meetpass.app.jobs.BadInput;
import org.meetpass.app.jobs.Typed;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Picks the command and parses its options. */
@Command(
        name = "meetpass",
        mixinStandardHelpOptions = true,
        customSynopsis = "meetpass COMMAND [OPTIONS]",
        commandListHeading = "%nCommands:%n",
        description = "Schedules trains on single-track railways.",
        footer = {
            "%nExamples:",
            "  meetpass init my-line",
            "  meetpass schedule my-line",
            "  meetpass optimize my-line --book",
            "  meetpass graph my-line -o graph.pdf",
            "  meetpass export my-line -o sheets.html",
            "  meetpass serve my-line",
            "%nFor a command's options, write meetpass COMMAND --help. The manual starts at README.md.",
            "The exit status is 0 if all is well, 1 for a conflict or if there is no timetable, and 2 for bad input."
        })
final class Commands {
    private static final List<String> NAMES = List.of(
            "schedule",
            "check",
            "explain",
            "optimize",
            "fit",
            "advise",
            "graph",
            "stress",
            "init",
            "import",
            "export",
            "serve",
            "solve");

    private Commands() {}

    static int run(String[] args, Terminal terminal) throws IOException {
        if (args.length > 0 && args[0].equals("help")) {
            return run(
                    Stream.concat(Stream.of(args).skip(1), Stream.of("--help")).toArray(String[]::new), terminal);
        }
        CommandLine line = new CommandLine(new Commands());
        // Each command takes time to set up, so only help loads them all.
        for (String name : args.length > 0 && NAMES.contains(args[0]) ? List.of(args[0]) : NAMES) {
            line.addSubcommand(name, create(name, terminal));
        }
        String version = "meetpass " + Commands.class.getPackage().getImplementationVersion();
        line.getCommandSpec().version(version);
        line.getSubcommands()
                .values()
                .forEach(command -> HelpLayout.apply(
                        command.getCommandSpec().mixinStandardHelpOptions(true).version(version)));
        HelpLayout.apply(line.getCommandSpec());
        line.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
        line.setOut(new PrintWriter(new OutputStreamWriter(terminal.out, UTF_8), true));
        try {
            CommandLine.ParseResult parsed = line.parseArgs(args);
            if (CommandLine.printHelpIfRequested(parsed)) {
                return 0;
            }
            if (!parsed.hasSubcommand()) {
                terminal.err.print(line.getUsageMessage(CommandLine.Help.Ansi.OFF));
                return Terminal.BAD_INPUT;
            }
            return ((Action) parsed.subcommand().commandSpec().userObject()).run();
        } catch (CommandLine.ParameterException e) {
            if (args.length > 0 && !args[0].startsWith("-") && !NAMES.contains(args[0])) {
                throw new BadInput(Typed.unknown("command", args[0], NAMES));
            }
            throw UsageErrors.of(e);
        }
    }

    private static Action create(String name, Terminal terminal) {
        return switch (name) {
            case "schedule" -> new ScheduleCommand(terminal);
            case "check" -> new CheckCommand(terminal);
            case "explain" -> new ExplainCommand(terminal);
            case "optimize" -> new OptimizeCommand(terminal);
            case "fit" -> new FitCommand(terminal);
            case "advise" -> new AdviseCommand(terminal);
            case "init" -> new InitCommand(terminal);
            case "import" -> new ImportCommand(terminal);
            case "export" -> new ExportCommand(terminal);
            case "graph" -> new GraphCommand(terminal);
            case "serve" -> new ServeCommand(terminal);
            case "stress" -> new StressCommand(terminal);
            default -> new SolveCommand(terminal);
        };
    }
}
