package dev.dormouse.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Lays out a command's help: a short synopsis, its flags under headings, and its examples. */
final class HelpLayout {
  /**
   * Each heading with its flags. A flag that is not listed here comes first, as one of the
   * command's own.
   */
  private static final List<Map.Entry<String, List<String>>> GROUPS =
      List.of(
          Map.entry(
              "What to print and write",
              List.of(
                  "--details",
                  "--json",
                  "--report",
                  "--vertices",
                  "--graphml",
                  "--trace",
                  "--trace-vertices")),
          Map.entry("What to check", names(Flag.JUDGING)),
          Map.entry(
              "Energy",
              List.of(
                  "--radio",
                  "--every",
                  "--battery",
                  "--head-power",
                  "--member-power",
                  "--power-per-member")),
          Map.entry(
              "Values of edges and nodes",
              List.of(
                  "--edge-value",
                  "--reverse-value",
                  "--better",
                  "--one-way",
                  "--min-value",
                  "--max-value",
                  "--min-delivery",
                  "--inputs")),
          Map.entry("Reading a file, where its content does not say how", names(Flag.INPUT)),
          Map.entry(
              "Where it runs",
              Stream.concat(
                      Stream.of("--engine", "--threads", "--local-workers", "--workers"),
                      names(Flag.NETWORK).stream())
                  .toList()),
          Map.entry(
              "Other",
              List.of(
                  "--config",
                  "--set",
                  "--classpath",
                  "--python",
                  "--max-rounds",
                  "--allow-hours",
                  "--stack-trace",
                  "--help",
                  "--version")));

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
    Map<String, List<OptionSpec>> groups = new LinkedHashMap<>();
    Stream.concat(Stream.of("What to do"), GROUPS.stream().map(Map.Entry::getKey))
        .forEach(heading -> groups.put(heading, new ArrayList<>()));
    for (OptionSpec option : help.commandSpec().options()) {
      String heading =
          GROUPS.stream()
              .filter(group -> group.getValue().contains(option.longestName()))
              .map(Map.Entry::getKey)
              .findFirst()
              .orElse("What to do");
      if (!option.hidden()) {
        requireNonNull(groups.get(heading)).add(option);
      }
    }
    return groups.entrySet().stream()
        .filter(group -> !group.getValue().isEmpty())
        .map(
            group ->
                "\n" + group.getKey() + ":\n" + help.optionListExcludingGroups(group.getValue()))
        .collect(joining());
  }
}
