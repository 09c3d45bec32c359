package dev.dormouse.cli;

import com.fasterxml.jackson.databind.JsonNode;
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
}
