package dev.dormouse.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.function.Supplier;
import picocli.CommandLine.Option;

/** Whether a command prints for scripts or for people. */
final class JsonOption {
  @Option(names = "--json", description = "Print one JSON object.")
  boolean wanted;

  /** What the command prints. */
  String either(Supplier<JsonNode> json, Supplier<String> text) {
    return wanted ? json.get().toPrettyString() + "\n" : text.get();
  }

  void claim(Outputs outputs) {
    outputs.claim("--json", wanted ? Path.of("-") : null);
  }

  /** Prints it, for a command that may write other things to standard output too. */
  void print(Outputs outputs, Supplier<JsonNode> json, Supplier<String> text) {
    PrintWriter out = wanted ? outputs.standardOutput() : outputs.summary();
    out.print(either(json, text));
    out.flush();
  }
}
