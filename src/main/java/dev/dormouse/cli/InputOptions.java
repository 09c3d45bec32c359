package dev.dormouse.cli;

import dev.dormouse.experiment.Settings;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Option;

/** How a graph file is read, where its content does not say. */
final class InputOptions {
  private final Map<String, String> given = new LinkedHashMap<>();

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "The file's format; see docs/graphs.md. Default: told from the content.")
  void format(String name) {
    given.put("format", name.toLowerCase(Locale.ROOT));
  }

  @Option(
      names = "--radius",
      paramLabel = "R",
      description = "Read positions, and join those at most R apart.")
  void radius(String radius) {
    given.put("radius", radius);
  }

  @Option(
      names = "--header",
      paramLabel = "yes|no",
      description = "Whether a table's first row is a header.")
  void header(String answer) {
    given.put("header", answer);
  }

  @Option(
      names = "--columns",
      paramLabel = "A,B",
      description = "A table's source and target, or id, x, y and z: names, or numbers from 1.")
  void columns(String columns) {
    given.put("columns", columns);
  }

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      description = "What separates a table's columns: a character, tab or space.")
  void delimiter(String delimiter) {
    given.put(
        "delimiter", delimiter.replace("\t", "tab").replace("\\t", "tab").replace(" ", "space"));
  }

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark in numbers.")
  void decimal(String mark) {
    given.put("decimal", mark);
  }

  @Option(names = "--encoding", paramLabel = "NAME", description = "The file's character encoding.")
  void encoding(String name) {
    given.put("encoding", name);
  }

  @Option(
      names = "--names",
      paramLabel = "A,B,C",
      description =
          "What a table's columns are, such as x,y,z or id,lat,lon or time,source,target.")
  void names(String value) {
    given.put("names", value);
  }

  @Option(names = "--member", paramLabel = "NAME", description = "The file to read in an archive.")
  void member(String value) {
    given.put("member", value);
  }

  @Option(
      names = "--edge-value",
      paramLabel = "COLUMN",
      description = "Keep a number for each edge: a column, an attribute, or weight.")
  void edgeValue(String value) {
    given.put("edge-value", value);
  }

  @Option(
      names = "--min-delivery",
      paramLabel = "P",
      description = "Keep the links whose value is at least P both ways.")
  void minDelivery(String value) {
    given.put("min-delivery", value);
  }

  @Option(
      names = "--inputs",
      paramLabel = "FILE.csv",
      description = "A vertex column, then named numbers for node.input().")
  void inputs(String value) {
    given.put("inputs", value);
  }

  Settings apply(Settings settings) {
    Settings changed = settings;
    for (Map.Entry<String, String> option : given.entrySet()) {
      changed = changed.with("input." + option.getKey(), option.getValue());
    }
    return changed;
  }
}
