package dev.dormouse.report;

import static dev.dormouse.report.Text.count;
import static dev.dormouse.report.Text.decimal;
import static dev.dormouse.report.Text.figure;
import static java.util.stream.Collectors.joining;

import dev.dormouse.experiment.Battery;
import dev.dormouse.experiment.Energy;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Radio;
import dev.dormouse.experiment.RadioNote;
import dev.dormouse.experiment.Result;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.LoadedGraph;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** What {@code run} and {@code inspect} print. */
public final class TextReport {

  private TextReport() {}

  /** A graph, and what was assumed and dropped in reading it. */
  public static Text of(LoadedGraph input) {
    Graph graph = input.graph();
    Text text = new Text().row("graph", input.source() + " (" + input.format() + ")");
    text.row(
        "size",
        "%s vertices, %s edges, largest degree %s"
            .formatted(count(graph.vertices()), count(graph.edges()), count(graph.maxDegree())));
    if (input.selfLoops() + input.repeats() > 0) {
      text.row(
          "dropped",
          count(input.selfLoops())
              + " self-loops, "
              + count(input.repeats())
              + " repeated or reversed edges");
    }
    input.notes().forEach(note -> text.row("note", note));
    return text;
  }

  static String verdict(Result result) {
    if (!result.valid()) {
      return "FAILED";
    }
    return result.outputChecked()
        ? "verified: " + String.join(", ", result.checks())
        : "no rule was broken, but the output is NOT CHECKED; "
            + (result.execution().lacksOutputs()
                ? "a checker needs every vertex's output"
                : "give --problem, or implement Checker");
  }

  /** The counts of each kind of harm. */
  public static String damage(Result result) {
    return result.damage().entrySet().stream()
        .map(harm -> count(harm.getValue()) + " " + harm.getKey())
        .collect(joining(", "));
  }

  private static String words(String camelCase) {
    return camelCase.replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
  }

  private static String joules(Energy.Joules joules) {
    return "%s awake (transmit %s, listen %s, wake-up %s) + %s asleep = %s"
        .formatted(
            figure(joules.awake()),
            figure(joules.transmit()),
            figure(joules.listen()),
            figure(joules.wakeUp()),
            figure(joules.sleep()),
            figure(joules.total()));
  }

  /** A run's verdict and cost. */
  public static Text of(Result result) {
    Settings settings = result.settings();
    Text text = of(result.input());
    text.row(
        "algorithm",
        Keys.ALGORITHM.in(settings)
            + ", seed "
            + settings.seed()
            + ", engine "
            + Keys.ENGINE.in(settings)
            + result.delivery().map(how -> ", " + how + " delivery").orElse(""));
    text.row("verdict", verdict(result));
    if (result.execution().violation().isPresent()) {
      return text;
    }
    if (result.damagedByFaults() || result.damage().values().stream().anyMatch(harm -> harm > 0)) {
      text.row("damage", damage(result));
    }
    result
        .misSize()
        .ifPresent(size -> text.row(result.valid() ? "MIS size" : "set size", count(size)));
    String bound =
        result.awakeBound().isPresent()
            ? " (bound " + count(result.awakeBound().getAsLong()) + ")"
            : "";
    text.row(
        "awake rounds",
        "worst " + count(result.maxAwake()) + bound + ", mean " + decimal(result.meanAwake()));
    text.row("rounds", count(result.rounds()));
    text.row(
        "messages",
        "%s sent, %s delivered, %s lost"
                .formatted(count(result.sent()), count(result.delivered()), count(result.lost()))
            + (result.dropped() + result.collided() > 0
                ? " (%s dropped, %s collided)"
                    .formatted(count(result.dropped()), count(result.collided()))
                : ""));
    int limit = result.network().bitLimit();
    text.row(
        "largest message",
        count(result.maxBits())
            + (result.maxBits() == 1 ? " bit (" : " bits (")
            + (limit == Integer.MAX_VALUE ? "no limit" : "limit " + limit)
            + ")");
    Energy energy = result.energy();
    text.row(
        "radio",
        energy.radio().name() + ", on which the run takes " + Text.duration(energy.seconds()));
    text.row("joules, worst", joules(energy.worst())).row("joules, mean", joules(energy.mean()));
    result
        .battery()
        .filter(battery -> battery.firstDays().isPresent())
        .ifPresent(battery -> text.row("battery", battery(battery, energy.radio())));
    radioNotes(result).forEach(note -> text.row("note", note));
    result.facts().forEach((name, value) -> text.row(words(name), count(value)));
    result
        .realFacts()
        .forEach(
            (name, value) ->
                text.row(
                    words(name),
                    new BigDecimal(value, new MathContext(10))
                        .stripTrailingZeros()
                        .toPlainString()));
    Map<String, Long> cluster = result.cluster();
    if (!cluster.isEmpty()) {
      Function<String, String> figure = name -> count(cluster.getOrDefault(name, 0L));
      text.row(
          "cluster",
          "%s workers, %s edges cut, %s bytes between workers, attempt %s"
              .formatted(
                  figure.apply("workers"),
                  figure.apply("cutEdges"),
                  figure.apply("bytesSent"),
                  figure.apply("attempts")));
    }
    return text.row("digest", result.digest()).row("seconds", decimal(result.seconds()));
  }

  private static String battery(Battery battery, Radio radio) {
    return "the first node dies after %s days, and the mean lasts %s, on %s with a run every %s and sleep at %s"
        .formatted(
            figure(battery.firstDays()),
            figure(battery.meanDays()),
            Text.joules(battery.joules()),
            Text.duration(battery.everySeconds()),
            Text.watts(radio.sleepMilliwatts() / 1e3));
  }

  /** The notes on a run's energy, each with the run's own figures. */
  static List<String> radioNotes(Result result) {
    return RadioNote.of(result).stream().map(note -> note + figures(note, result)).toList();
  }

  private static String figures(RadioNote note, Result result) {
    Energy energy = result.energy();
    return switch (note) {
      case BATTERY -> "";
      case PERIOD -> " of " + Text.duration(result.battery().orElseThrow().everySeconds());
      case DRIFT -> ": one sleeps for " + Text.duration(energy.longestSleepSeconds());
      case OVERRUN -> ", at " + nodes(energy.overruns());
      case CROWDED ->
          ", at %s: up to %s ms of frames in %s ms"
              .formatted(
                  nodes(energy.crowded()),
                  figure(1e3 * energy.busiestSeconds()),
                  figure(energy.radio().roundMilliseconds()));
    };
  }

  private static String nodes(long number) {
    return count(number) + (number == 1 ? " node" : " nodes");
  }
}
