package dev.dormouse.report.run;

import static dev.dormouse.report.Text.count;
import static dev.dormouse.report.Text.decimal;
import static dev.dormouse.report.Text.figure;
import static java.util.stream.Collectors.joining;

import dev.dormouse.ending.Kind;
import dev.dormouse.experiment.Battery;
import dev.dormouse.experiment.Claim;
import dev.dormouse.experiment.Energy;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Radio;
import dev.dormouse.experiment.RadioNote;
import dev.dormouse.experiment.Result;
import dev.dormouse.experiment.Settings;
import dev.dormouse.report.GraphText;
import dev.dormouse.report.Text;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** What {@code run} prints. */
public final class RunText {

  /** The checks that mean something only to a reader of the docs. */
  private static final Set<String> FURTHER_CHECKS = Set.of("greedy order", "awake bound", "cap");

  private RunText() {}

  static String verdict(Result result) {
    if (result.ending().kind() == Kind.STOPPED) {
      return "STOPPED by a limit, before every node had finished";
    } else if (result.ending().kind() == Kind.OVER_BUDGET) {
      return "OVER BUDGET: "
          + (result.outputChecked() ? "the output is right" : "no rule was broken")
          + ", but a claim is broken";
    } else if (!result.valid()) {
      return result.damagedByFaults()
          ? "FAILED: the injected faults made the output wrong"
          : "FAILED";
    }
    if (!result.outputChecked()) {
      return "no rule was broken, but the output is NOT CHECKED; "
          + (result.execution().lacksOutputs()
              ? "a checker needs every vertex's output"
              : "give --problem or --checker");
    }
    String checks =
        result.checks().stream()
            .filter(check -> !FURTHER_CHECKS.contains(check))
            .collect(joining(", "));
    return "verified: "
        + checks
        + (result.misSize().isPresent()
            ? " (a maximal independent set, or MIS, of " + nodes(result.misSize().getAsInt()) + ")"
            : "");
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

  /** What {@code run} prints: the result, the details if they are wanted, and what to try next. */
  public static String text(Result result, boolean details) {
    boolean paper =
        result.valid()
            && Keys.ALGORITHM.in(result.settings()).matches("awake-mis(-round|-averaged)?");
    return of(result, details)
        + (paper && result.rounds() > 1_000_000
            ? "\n"
                + Text.lines(
                    List.of(
                        "Awake-MIS takes so many rounds because its proof lets"
                            + " only a few nodes decide at a time, in long time slots.",
                        "For a short run with fewer awake rounds, try --algorithm awake-mis-brisk."
                            + (details ? "" : " Add --details to see more.")))
            : "");
  }

  /** A run's verdict and cost, and then what was run. */
  static Text of(Result result, boolean details) {
    Settings settings = result.settings();
    Text text = new Text().row("verdict", verdict(result));
    result
        .claims()
        .forEach(
            judged ->
                text.row(
                    "claim", judged.isBroken() ? judged.toString() : judged.claim() + " holds"));
    Claim.unjudged(result).forEach(note -> text.row("claim", note));
    if (result.execution().violation().isEmpty()) {
      addCost(result, text);
      addFacts(result, details, text);
    }
    text.row(
            "algorithm",
            Keys.ALGORITHM.in(settings)
                + ", with the random seed "
                + settings.seed()
                + result.runtime().map(runtime -> ", under " + runtime).orElse(""))
        .rowsOf(GraphText.of(result.input()));
    Function<String, String> cluster = name -> count(result.cluster().getOrDefault(name, 0L));
    if (!result.cluster().isEmpty()) {
      text.row(
          "cluster",
          "%s workers, with %s edges and %s bytes between them; attempt %s"
              .formatted(
                  cluster.apply("workers"),
                  cluster.apply("cutEdges"),
                  cluster.apply("bytesSent"),
                  cluster.apply("attempts")));
    }
    if (result.execution().violation().isEmpty()) {
      text.row(
          "digest",
          result.digest() + " (a fingerprint of the result: the same command gives the same one)");
      if (details) {
        addDetails(result, text);
      }
    }
    return text;
  }

  private static void addCost(Result result, Text text) {
    text.row(
        "awake rounds",
        "%s at the worst node, %s on average (a node sleeps through all other rounds)"
            .formatted(count(result.maxAwake()), decimal(result.meanAwake())));
    if (result.damagedByFaults() || result.damage().values().stream().anyMatch(harm -> harm > 0)) {
      text.row("damage", damage(result));
    }
    text.row(
        "energy",
        "%s at the worst node while it is awake, on the radio chip %s (sleep is not counted)"
            .formatted(
                Text.joules(result.energy().worst().awake()), result.energy().radio().name()));
    text.row("rounds", count(result.rounds()) + " from start to end");
    text.row(
        "messages",
        "%s sent, %s went to nodes that slept or had finished, as is normal"
                .formatted(
                    count(result.sent()),
                    count(result.lost() - result.dropped() - result.collided()))
            + (result.dropped() > 0 ? ", " + count(result.dropped()) + " dropped by links" : "")
            + (result.collided() > 0 ? ", " + count(result.collided()) + " collided" : ""));
  }

  /** Two facts are about an algorithm's insides, and not about its result. */
  private static void addFacts(Result result, boolean details, Text text) {
    result
        .facts()
        .forEach(
            (name, value) -> {
              if (name.equals("lateNodes") && (details || value > 0)) {
                text.row(
                    "late nodes",
                    count(value) + " used up their bids, and fell back on the safety net");
              } else if (name.equals("largestComponent") && details) {
                text.row(
                    "largest component", nodes(value) + " that were connected within one batch");
              } else if (!name.matches("lateNodes|largestComponent")) {
                text.row(words(name), count(value));
              }
            });
    result
        .realFacts()
        .forEach(
            (name, value) ->
                text.row(
                    words(name),
                    new BigDecimal(value, new MathContext(10)).stripTrailingZeros().toPlainString()
                        + Optional.ofNullable(result.report().caveats().get(name))
                            .map(said -> " (" + said + ")")
                            .orElse("")));
  }

  private static void addDetails(Result result, Text text) {
    if (!result.checks().isEmpty()) {
      text.row("checks passed", String.join(", ", result.checks()));
    }
    result
        .awakeBound()
        .ifPresent(
            bound ->
                text.row(
                    "awake bound",
                    count(bound) + " awake rounds are proved to be enough for any node"));
    int limit = result.network().bitLimit();
    text.row(
        "largest message",
        count(result.maxBits())
            + (result.maxBits() == 1 ? " bit (" : " bits (")
            + (limit == Integer.MAX_VALUE ? "no limit" : "the model allows " + limit)
            + ")");
    text.row(
        "emulation",
        decimal(result.seconds())
            + " s on the engine "
            + Keys.ENGINE.in(result.settings())
            + result.delivery().map(how -> ", with " + how + " delivery").orElse(""));
    Energy energy = result.energy();
    text.row(
        "radio time",
        "%s, with rounds of %s ms"
            .formatted(
                Text.duration(energy.seconds()), figure(energy.radio().roundMilliseconds())));
    text.row("worst node", joules(energy.worst())).row("average node", joules(energy.mean()));
    result
        .battery()
        .filter(battery -> battery.firstDays().isPresent())
        .ifPresent(battery -> text.row("battery", battery(battery, energy.radio())));
    radioNotes(result).forEach(note -> text.row("note", note));
  }

  private static String joules(Energy.Joules joules) {
    return "%s awake (%s to transmit, %s to listen, %s to wake up), and %s asleep until the run ends"
        .formatted(
            Text.joules(joules.awake()),
            Text.joules(joules.transmit()),
            Text.joules(joules.listen()),
            Text.joules(joules.wakeUp()),
            Text.joules(joules.sleep()));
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
      case DRIFT -> ": up to " + Text.duration(energy.longestSleepSeconds());
      case OVERRUN -> ", at " + nodes(energy.overruns());
      case CROWDED ->
          ". That is so at %s, with up to %s ms of frames in a round of %s ms"
              .formatted(
                  nodes(energy.crowded()),
                  figure(1e3 * energy.busiestSeconds()),
                  figure(energy.radio().roundMilliseconds()));
    };
  }

  private static String nodes(long number) {
    return Text.counted(number, "node", "nodes");
  }
}
