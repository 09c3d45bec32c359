package dev.dormouse.cli;

import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.report.GraphText;
import dev.dormouse.report.JsonReport;
import dev.dormouse.report.Text;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "inspect",
    description = "Show a graph's size, and what was assumed and dropped in reading it.",
    footer = {
      "  dormouse inspect links.csv --edge-value pdr --min-delivery 0.7",
      "  dormouse inspect positions.csv --radius 25"
    })
final class InspectCommand extends GraphCommand {
  @Mixin SettingOptions options = new SettingOptions(Flag.INPUT);

  @Mixin JsonOption json;

  @Override
  public Integer call() {
    LoadedGraph input = options.settings(Settings.defaults()).load(source);
    int[] components = input.graph().components();
    long count = IntStream.range(0, components.length).filter(v -> components[v] == v).count();
    out()
        .print(
            json.either(
                () -> JsonReport.of(input).put("components", count),
                () -> GraphText.of(input).row("components", Text.count(count)).toString()));
    return Main.NO_FAULT;
  }
}
