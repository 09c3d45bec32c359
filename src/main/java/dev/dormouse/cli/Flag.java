package dev.dormouse.cli;

import dev.dormouse.experiment.Key;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.RadioProfiles;
import dev.dormouse.experiment.SettingRule;
import dev.dormouse.graph.read.draft.Format;
import dev.dormouse.problem.Problems;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A flag that is short for {@code --set KEY=VALUE}.
 *
 * @param label what the help calls its value; empty for a switch, which sets its key to true
 * @param spelling turns what a user types into the setting's own words
 * @param between stands between its values if it may be repeated, and is otherwise empty
 */
record Flag(
    String name,
    String key,
    String label,
    String description,
    UnaryOperator<String> spelling,
    String between) {
  static final Flag SEED =
      of(
          "--seed",
          Keys.SEED,
          "N",
          "Fixes all random choices. With several seeds, it is the first. Default: 1.");
  static final Flag THREADS =
      of("--threads", Keys.THREADS, "N", "Threads to use. Default: one a core.");

  static final Flag CLASSPATH =
      of(
          "--classpath",
          Keys.CLASSPATH,
          "PATH",
          "Folders and jars with your own algorithm's classes.");
  static final Flag PYTHON =
      of(
          "--python",
          Keys.PYTHON,
          "PROGRAM",
          "The Python that runs a .py file. Default: that of the PATH.");
  static final Flag MAX_ROUNDS =
      of(
          "--max-rounds",
          Keys.ROUND_LIMIT,
          "R",
          "Stop after this round, and name the vertices still running.");

  /** How a graph file is read, where its content does not say. */
  static final List<Flag> INPUT =
      List.of(
          input(
                  "format",
                  "FORMAT",
                  "The file's format; see docs/graphs.md. Default: told from the content.")
              .spelt(name -> name.toLowerCase(Locale.ROOT)),
          input(
              "member",
              "NAME",
              "The file to read in an archive, the sheet in a workbook, or the list in JSON."),
          input("lines", "A-B", "Read only these lines, as in a file with several tables."),
          input(
              "no-edge",
              "VALUE",
              "The cell of a matrix, or the value of an edge, that means no edge, such as -1."),
          input("encoding", "NAME", "The file's character encoding."),
          input("delimiter", "CHAR", "What separates a table's columns: a character, tab or space.")
              .spelt(mark -> mark.replace("\t", "tab").replace("\\t", "tab").replace(" ", "space")),
          input("decimal", "point|comma", "The decimal mark in numbers."),
          input("header", "yes|no", "Whether a table's first row is a header."),
          input(
              "names",
              "A,B,C",
              "What a table's columns are, such as x,y,z or id,lat,lon or time,source,target."),
          input(
              "columns",
              "A,B",
              "A table's source and target, or id, x, y and z: names, or numbers from 1."),
          input(
              "pattern",
              "REGEX",
              "Read any text by a Java regular expression. A match is an edge between its first two groups."),
          input("radius", "R", "Read positions, and join those at most R apart."),
          input(
              "edge-value",
              "COLUMN",
              "Read a number for each edge from this column or attribute. weight names the format's own."),
          input(
              "reverse-value",
              "COLUMN",
              "The same row's value for the way back, or none. Default: the partner of source_tq, LQ or linkQuality."),
          input(
              "better",
              "higher|lower",
              "Which way a value is good. Default: told from its name, such as rssi or cost."),
          input(
              "one-way",
              "keep|drop",
              "Whether a value that was measured one way only holds for both. Default: drop."),
          input(
              "parallel",
              "mean|best",
              "Whether several rows for one pair measure one link, or are links of which the best counts."),
          input(
              "min-value",
              "X",
              "Keep the edges whose value is at least X both ways, such as an RSSI."),
          input(
              "max-value",
              "X",
              "Keep the edges whose value is at most X both ways, such as a distance."),
          input(
              "min-delivery",
              "P",
              "Keep the links that deliver at least the share P both ways, such as 0.7."),
          input(
              "inputs",
              "FILE.csv",
              "A table with a row of named numbers for each node, such as its battery's charge."));

  /** What a run is judged by. */
  static final List<Flag> JUDGING =
      List.of(
          of(
              "--problem",
              Keys.PROBLEM,
              "PROBLEM",
              "Check the outputs as mis, matching, colouring or leader, whatever the algorithm says."),
          of(
              "--checker",
              Keys.CHECKER,
              "FILE",
              "Check the outputs with the checker in this .java or .py file, and not with the algorithm's own."),
          of(
              "--strict",
              Keys.STRICT,
              "",
              "Fail a run that has a warning about its code, or an unchecked output."),
          of(
                  "--claim",
                  Keys.CLAIMS,
                  "CLAIM",
                  "A bound that every run must meet, such as 'awake_max <= 4*log2(n) + 4'. It may be repeated.")
              .repeated(SettingRule.BETWEEN_ITEMS),
          of(
              "--source",
              Keys.SOURCE,
              "VERTEX",
              "The vertex whose input 'source' is 1, or any to let the seed pick it."));

  /** Which runs a search makes. */
  static final List<Flag> SEARCH =
      List.of(
          of(
                  "--on",
                  Keys.ON,
                  "CLASS",
                  "Try only these graphs: connected, trees, paths, rings,"
                      + " bipartite or max-degree=D, or several with commas.")
              .repeated(","),
          of("--runs", Keys.RUNS, "COUNT", "How many runs the search may make. Default: 20,000."));

  /** How runs are carried out and metered. */
  static final List<Flag> RUNS =
      List.of(
          of(
              "--engine",
              Keys.ENGINE,
              "ENGINE",
              "actors, or sequential, which is quicker. The result is the same."),
          THREADS,
          of(
              "--radio",
              Keys.RADIO,
              "RADIO",
              "The radio chip whose power figures give the energy: nrf52840 (the default), cc2420, tsch, or a file."),
          CLASSPATH,
          PYTHON,
          MAX_ROUNDS,
          of(
              "--every",
              Keys.EVERY,
              "TIME",
              "How often a sensor network repeats the run, such as 10m or 1d."),
          of(
              "--battery",
              Keys.CAPACITY,
              "CAPACITY",
              "A full battery, such as 2400mAh. Default: the radio's own, if it has one."));

  /** Where and how a coordinator or a worker listens. */
  static final List<Flag> NETWORK =
      List.of(
          of(
              "--listen",
              Keys.LISTEN,
              "HOST:PORT",
              "This JVM's address in the cluster. Default: loopback."),
          of(
              "--bind",
              Keys.BIND,
              "HOST:PORT",
              "The address to bind, if it differs from --listen, as behind NAT."),
          of("--tls", Keys.TLS, "FOLDER", "Keys for mutual TLS; see docs/cluster.md."),
          of("--insecure", Keys.INSECURE, "", "Allow plain TCP beyond loopback."));

  static Flag of(String name, Key<?> key, String label, String description) {
    return new Flag(name, key.name(), label, description, UnaryOperator.identity(), "");
  }

  private static Flag input(String name, String label, String description) {
    return new Flag("--" + name, "input." + name, label, description, UnaryOperator.identity(), "");
  }

  /**
   * The values that a shell may offer for a setting, or null. They are looked up only if it asks.
   */
  static @Nullable Iterable<String> choices(String key) {
    return switch (key) {
      case "algorithm", "allow" -> new AlgorithmNames();
      case "problem" -> () -> Problems.names().iterator();
      case "radio" -> () -> RadioProfiles.BUNDLED.iterator();
      case "input.format" -> () -> Format.names().iterator();
      case "engine" -> List.of("actors", "sequential");
      default -> null;
    };
  }

  Flag spelt(UnaryOperator<String> change) {
    return new Flag(name, key, label, description, change, between);
  }

  Flag repeated(String separator) {
    return new Flag(name, key, label, description, spelling, separator);
  }
}
