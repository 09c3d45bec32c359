package dev.dormouse.cli;

import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.write.GraphWriter;
import dev.dormouse.report.GraphText;
import dev.dormouse.report.Text;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description = "Write a graph in another format.",
    footer = {
      "  dormouse convert geometric:n=100,degree=8 field.graphml",
      "  dormouse convert survey.xlsx - --to edgelist"
    })
final class ConvertCommand extends GraphCommand {

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description =
          "A file that ends in .csv, .txt, .graphml, .dot, .metis or .dimacs; or - for standard output.")
  Path file;

  @Option(
      names = "--to",
      paramLabel = "NAME",
      description = "csv, edgelist, graphml, dot, metis or dimacs, whatever OUT is called.")
  @Nullable String to;

  @Mixin SettingOptions options = new SettingOptions(Flag.INPUT);

  @Override
  public Integer call() {
    Settings settings = options.settings(Settings.defaults());
    Outputs outputs = new Outputs(this).reading(source).reading(options.config, settings);
    outputs.claim("OUT", file);
    GraphWriter writer = to == null ? GraphWriter.forFile(file) : GraphWriter.named(to);
    LoadedGraph input = settings.load(source);
    outputs.write(file, out -> writer.write(input.graph(), out));
    Text summary = GraphText.of(input).row("written", file.toString());
    writer.notes(input.graph()).forEach(note -> summary.row("note", note));
    outputs.summary().print(summary);
    return Main.NO_FAULT;
  }
}
