package org.meetpass.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meetpass.app.jobs.BadInput;
import org.meetpass.app.jobs.Typed;
import picocli.CommandLine;

/** Says in plain words what the option parser refused. */
final class UsageErrors {
    private UsageErrors() {}

    static BadInput of(CommandLine.ParameterException refusal) {
        CommandLine.Model.CommandSpec command = refusal.getCommandLine().getCommandSpec();
        return new BadInput(fault(refusal, command) + " (see " + command.qualifiedName() + " --help)");
    }

    private static String fault(CommandLine.ParameterException refusal, CommandLine.Model.CommandSpec command) {
        if (refusal instanceof CommandLine.UnmatchedArgumentException unmatched) {
            String word = unmatched.getUnmatched().get(0);
            return word.startsWith("-")
                    ? Typed.unknown("option", word.split("=", 2)[0], options(command))
                    : "the word '" + word
                            + "' is one too many; put a name that has a space in quotes, and write no space in a list or in TRAIN=MINUTES";
        } else if (refusal instanceof CommandLine.MissingParameterException missing) {
            CommandLine.Model.ArgSpec first = missing.getMissing().get(0);
            return first.isOption()
                    ? "write " + name(first) + " " + first.paramLabel()
                    : first.paramLabel() + " is missing; write "
                            + command.usageMessage().customSynopsis()[0];
        } else if (refusal instanceof CommandLine.OverwrittenOptionException twice) {
            return name(twice.getOverwritten()) + " is given twice; leave one out";
        } else if (refusal.getArgSpec() != null && refusal.getValue() != null) {
            return name(refusal.getArgSpec()) + " cannot be '" + refusal.getValue() + "'; "
                    + cure(refusal.getArgSpec().type());
        }
        return String.valueOf(refusal.getMessage());
    }

    private static String cure(Class<?> type) {
        if (type.isEnum()) {
            return Stream.of(type.getEnumConstants())
                    .map(choice -> Format.spell((Enum<?>) choice))
                    .collect(Collectors.joining(", ", "choose from ", ""));
        } else if (type == boolean.class) {
            return "it takes no value";
        } else if (type == Path.class) {
            return "give the name of a file";
        }
        return type == Double.class ? "give a number" : "give a whole number";
    }

    private static String name(CommandLine.Model.ArgSpec argument) {
        return argument instanceof CommandLine.Model.OptionSpec option ? option.shortestName() : argument.paramLabel();
    }

    private static List<String> options(CommandLine.Model.CommandSpec command) {
        return command.options().stream()
                .map(CommandLine.Model.OptionSpec::longestName)
                .toList();
    }
}
