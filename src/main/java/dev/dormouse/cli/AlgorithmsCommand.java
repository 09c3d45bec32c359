package dev.dormouse.cli;

import dev.dormouse.catalog.Catalog;
import dev.dormouse.report.Text;
import picocli.CommandLine.Command;

@Command(
    name = "algorithms",
    description = "List the bundled algorithms.",
    footer = {"  dormouse algorithms", "  dormouse algorithms | grep luby"})
final class AlgorithmsCommand extends Subcommand {
  @Override
  public Integer call() {
    Text table = new Text();
    Catalog.bundled().forEach(algorithm -> table.row(algorithm.name(), algorithm.summary()));
    out().print(table);
    return Main.NO_FAULT;
  }
}
