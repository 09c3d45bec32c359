package dev.dormouse.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParseResult;

/**
 * Lays out a command's help: a short synopsis, its flags under headings, and its examples. {@code
 * --help} shows the command's own flags, and {@code --help-all} also those that it seldom needs.
 */
final class HelpLayout {
  static final String ALL = "--help-all";

  /**
   * A heading with its flags.
   *
   * @param commands those whose short help shows the group
   */
  private record Group(String heading, List<String> commands, List<String> flags) {
    boolean isMainIn(String command) {
      return commands.equals(EVERY_COMMAND) || commands.contains(command);
    }
  }

  private static final List<String> EVERY_COMMAND = List.of();

  /** It gets each flag that no other group lists. */
  private static final Group OWN = new Group("What to do", EVERY_COMMAND, List.of());

  private static final List<Group> GROUPS =
      List.of(
          OWN,
          new Group(
              "What to print and write",
              EVERY_COMMAND,
              List.of(
                  "--details",
                  "--json",
                  "--report",
                  "--vertices",
                  "--graphml",
                  "--trace",
                  "--trace-vertices")),
          new Group("What to check", EVERY_COMMAND, names(Flag.JUDGING)),
          new Group(
              "Energy",
              List.of("lifetime"),
              List.of(
                  "--radio",
                  "--every",
                  "--battery",
                  "--head-power",
                  "--member-power",
                  "--power-per-member")),
          new Group(
              "Values of edges and nodes",
              List.of("lifetime", "inspect", "convert"),
              List.of(
                  "--edge-value",
                  "--reverse-value",
                  "--better",
                  "--one-way",
                  "--parallel",
                  "--min-value",
                  "--max-value",
                  "--min-delivery",
                  "--inputs")),
          new Group("Reading an odd file", List.of("inspect", "convert"), names(Flag.INPUT)),
          new Group(
              "Where it runs",
              List.of("run", "worker"),
              List.of("--engine", "--threads", "--local-workers")),
          new Group(
              "Several hosts",
              List.of("worker"),
              Stream.concat(Stream.of("--workers"), names(Flag.NETWORK).stream()).toList()),
          new Group(
              "Loading and stopping code",
              List.of("worker"),
              List.of("--classpath", "--python", "--max-rounds", "--allow-hours")),
          new Group(
              "Other",
              EVERY_COMMAND,
              List.of("--config", "--set", "--stack-trace", ALL, "--version")));

  private HelpLayout() {}

  private static List<String> names(List<Flag> flags) {
    return flags.stream().map(Flag::name).toList();
  }

  static void apply(CommandLine command) {
    command
        .getCommandSpec()
        .usageMessage()
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .width(100)
        .footerHeading("%nExamples:%n")
        .commandListHeading("%nCommands:%n");
    command.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, HelpLayout::options);
    command.getSubcommands().values().forEach(HelpLayout::apply);
  }

  private static String options(Help help) {
    CommandSpec command = help.commandSpec();
    ParseResult parsed = command.root().commandLine().getParseResult();
    boolean showsAll = parsed != null && parsed.originalArgs().contains(ALL);
    StringBuilder text = new StringBuilder();
    List<String> leftOut = new ArrayList<>();
    for (Group group : GROUPS) {
      List<OptionSpec> options =
          command.options().stream()
              .filter(option -> !option.hidden() && groupOf(option).equals(group))
              .toList();
      if (options.isEmpty()) {
        continue;
      }
      if (showsAll || group.isMainIn(command.name())) {
        text.append("\n" + group.heading() + ":\n" + help.optionListExcludingGroups(options));
      } else {
        leftOut.add("  " + group.heading() + "\n");
      }
    }
    if (!leftOut.isEmpty()) {
      text.append("\n" + ALL + " adds these groups of flags:\n" + String.join("", leftOut));
    }
    return text.toString();
  }

  private static Group groupOf(OptionSpec option) {
    return GROUPS.stream()
        .filter(group -> group.flags().contains(option.longestName()))
        .findFirst()
        .orElse(OWN);
  }
}
