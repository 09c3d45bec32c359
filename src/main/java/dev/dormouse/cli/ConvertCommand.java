package dev.dormouse.cli;

import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.OutputFile;
import dev.dormouse.graph.write.GraphWriter;
import dev.dormouse.report.Text;
import dev.dormouse.report.TextReport;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Write a graph in another format.", sortOptions = false)
final class ConvertCommand extends Subcommand {
  @Mixin GraphOptions graph;

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description = "A file that ends in .csv, .txt, .graphml, .dot, .metis or .dimacs.")
  Path file;

  @Option(
      names = "--to",
      paramLabel = "NAME",
      description = "csv, edgelist, graphml, dot, metis or dimacs, whatever OUT is called.")
  @Nullable String to;

  @Mixin SettingOptions options;

  @Override
  public Integer call() {
    graph.checkOutput(file);
    GraphWriter writer = to == null ? GraphWriter.forFile(file) : GraphWriter.named(to);
    LoadedGraph input = graph.input.apply(options.settings()).load(graph.source);
    OutputFile.write(file, out -> writer.write(input.graph(), out));
    Text summary = TextReport.of(input).row("written", file.toString());
    writer.notes(input.graph()).forEach(note -> summary.row("note", note));
    out().print(summary);
    return Main.VERIFIED;
  }
}
