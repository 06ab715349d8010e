package org.meetpass.app.cli;

import java.util.Comparator;
import java.util.List;
import picocli.CommandLine;

/** Lays out a command's help: its own options first, and then those that many commands share. */
final class HelpLayout {
    private static final int WIDTH = 100;
    private static final int OPTION_WIDTH = 24;
    private static final List<String> LAST = List.of("--encoding", "--help", "--version");

    private HelpLayout() {}

    static void apply(CommandLine.Model.CommandSpec command) {
        command.usageMessage().width(WIDTH).longOptionsMaxWidth(OPTION_WIDTH);
        command.usageMessage()
                .sectionMap()
                .put(CommandLine.Model.UsageMessageSpec.SECTION_KEY_OPTION_LIST, HelpLayout::options);
    }

    private static String options(CommandLine.Help help) {
        CommandLine.Model.CommandSpec day = help.commandSpec().mixins().get("day");
        List<CommandLine.Model.OptionSpec> forOneDay = day == null ? List.of() : day.options();
        List<CommandLine.Model.OptionSpec> own = help.commandSpec().options().stream()
                .filter(option -> !forOneDay.contains(option))
                .sorted(Comparator.comparingInt(option -> LAST.indexOf(option.longestName())))
                .toList();
        return list(help, "Options:", own) + list(help, "What happens on one day:", forOneDay);
    }

    private static String list(CommandLine.Help help, String heading, List<CommandLine.Model.OptionSpec> options) {
        return options.isEmpty()
                ? ""
                : help.createHeading("%n" + heading + "%n")
                        + help.optionListExcludingGroups(
                                options,
                                help.createDefaultLayout(),
                                Comparator.comparingInt(options::indexOf),
                                help.parameterLabelRenderer());
    }
}
