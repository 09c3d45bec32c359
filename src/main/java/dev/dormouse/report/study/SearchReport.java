package dev.dormouse.report.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dormouse.ending.Kind;
import dev.dormouse.report.GraphText;
import dev.dormouse.report.JsonReport;
import dev.dormouse.report.Text;
import dev.dormouse.study.search.ClaimsTally;
import dev.dormouse.study.search.Finding;
import dev.dormouse.study.search.SearchResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What {@code check} prints. It says what was tried, and never that the algorithm is right. */
public final class SearchReport {
  private static final String NOT_CHECKED =
      "The outputs were NOT CHECKED, but only the rules of the model. Give --problem or --checker.";
  private static final String NARROWED_DRAW =
      "The search sees only the range that the code asks the generator for."
          + " If the code narrows a draw afterwards, a tie is likelier than that.";

  private SearchReport() {}

  private static String verdict(SearchResult result) {
    return result
        .counterexample()
        .map(fault -> fault.kind() == Kind.OVER_BUDGET ? fault.kind().toString() : "wrong")
        .orElse("no fault found");
  }

  /** A verdict for people, who also learn from it how the run ended. */
  public static String verdict(String verdict, Kind ending) {
    return switch (ending) {
      case STOPPED ->
          "stopped by a limit before every node had finished, which counts as " + verdict;
      case OVER_BUDGET -> verdict + ": no wrong output was found, but a claim is broken";
      case ENDLESS -> verdict + ": a node never stops computing";
      default -> verdict;
    };
  }

  /** The verdict; then the counterexample, or else what was tried; and then the notes. */
  public static Text text(SearchResult result) {
    Text text = new Text();
    if (result.counterexample().isPresent()) {
      text.row("verdict", verdict(verdict(result), result.ending()))
          .rowsOf(counterexample(result))
          .row("search", story(result));
    } else {
      text.row(
          "verdict",
          verdict(result)
              + " in "
              + runs(result.runs())
              + (result.outputChecked() ? "" : ", but the outputs were NOT CHECKED"));
      result.tried().stream()
          .filter(stage -> stage.runs() > 0)
          .forEach(stage -> text.row("tried", runs(stage.runs()) + " on " + stage.what()));
      result
          .costliest()
          .ifPresent(small -> text.row("costliest", "on the small graphs, " + cost(small)));
      result
          .costliestOfAll()
          .filter(any -> any.awakeMax() > result.costliest().map(Finding::awakeMax).orElse(-1L))
          .ifPresent(any -> text.row("costliest", "of all runs, " + cost(any)));
      result.heldClaims().forEach(claim -> text.row("claim", "no run broke " + claim));
    }
    notes(result).forEach(note -> text.row("note", note));
    result.warnings().forEach(warning -> text.row("warning", warning));
    return text;
  }

  private static String cost(Finding run) {
    return run.awakeMax() + " awake rounds at one node: " + run.trial().command();
  }

  /** The counterexample of a search that has one. */
  public static Text counterexample(SearchResult result) {
    Text text = counterexample(result.counterexample().orElseThrow());
    result
        .furtherBreaches()
        .ifPresent(
            seeds ->
                text.row(
                    "how often",
                    "it also breaks under %s of %s further seeds"
                        .formatted(seeds, ClaimsTally.FURTHER_SEEDS)));
    if (result.brokenClaims().size() > 1) {
      text.row("all broken", String.join("; ", result.brokenClaims()));
    }
    return text;
  }

  /** What is wrong, on which graph, and how to repeat it. */
  public static Text counterexample(Finding fault) {
    Text text =
        new Text()
            .row("fault", fault.ending().sentence())
            .row("graph", fault.trial().source() + " (" + size(fault) + ")")
            .rowsOf(CaseText.of(fault));
    fault.tieText().ifPresent(tie -> text.row("tie", tie));
    return text.row(
        fault.kind() == Kind.NOT_REPEATABLE ? "run it twice" : "repeat it",
        fault.trial().command());
  }

  private static String story(SearchResult result) {
    Finding first = result.first().orElseThrow();
    boolean shrunk = !size(first).equals(size(result.counterexample().orElseThrow()));
    return runs(result.runs()) + (shrunk ? "; the first failure had " + size(first) : "");
  }

  private static String size(Finding finding) {
    return GraphText.size(finding.vertices(), finding.edges());
  }

  private static String runs(int count) {
    return Text.counted(count, "run", "runs");
  }

  private static List<String> notes(SearchResult result) {
    List<String> notes = new ArrayList<>(result.outputChecked() ? List.of() : List.of(NOT_CHECKED));
    result
        .rareTies()
        .forEach(
            rare ->
                notes.add(
                    "A run failed under a forced tie. "
                        + rare.tieText().orElseThrow()
                        + " To see it fail: "
                        + rare.trial().command()));
    if (!result.rareTies().isEmpty() && result.counterexample().isEmpty()) {
      notes.add(NARROWED_DRAW);
    }
    notes.addAll(result.notes());
    return notes;
  }

  /** What is wrong, with the tie that led to it. */
  public static String failure(Finding finding) {
    return finding.ending().sentence() + finding.tieText().map(tie -> " " + tie).orElse("");
  }

  /** What {@code --json} prints. */
  public static ObjectNode json(SearchResult result) {
    ObjectNode json =
        JsonReport.versioned()
            .put("verdict", verdict(result))
            .put("ending", result.ending().toString())
            .put("runs", result.runs())
            .put("outputChecked", result.outputChecked());
    ArrayNode tried = json.putArray("tried");
    result
        .tried()
        .forEach(stage -> tried.addObject().put("what", stage.what()).put("runs", stage.runs()));
    notes(result).forEach(json.putArray("notes")::add);
    result.warnings().forEach(json.putArray("warnings")::add);
    json.set("costliest", costAsJson(result.costliest()));
    json.set("costliestOfAll", costAsJson(result.costliestOfAll()));
    result.brokenClaims().forEach(json.putArray("brokenClaims")::add);
    result
        .counterexample()
        .ifPresent(fault -> json.set("counterexample", json(fault, result.furtherBreaches())));
    return json;
  }

  private static JsonNode costAsJson(Optional<Finding> run) {
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    return run.<JsonNode>map(
            costliest ->
                nodes
                    .objectNode()
                    .put("awakeMax", costliest.awakeMax())
                    .put("command", costliest.trial().command()))
        .orElse(nodes.nullNode());
  }

  private static ObjectNode json(Finding fault, Optional<Long> furtherBreaches) {
    ObjectNode json =
        JsonNodeFactory.instance
            .objectNode()
            .put("graph", fault.trial().source())
            .put("vertices", fault.vertices())
            .put("edges", fault.edges())
            .put("failure", failure(fault))
            .put("command", fault.trial().command());
    CaseText.ids(fault).forEach(json.putArray("ids")::add);
    fault
        .brokenClaim()
        .ifPresent(
            broken ->
                json.put("claim", broken.claim().text())
                    .put("value", broken.value())
                    .put("allowed", broken.allowed()));
    furtherBreaches.ifPresent(seeds -> json.put("furtherSeedsBroken", seeds));
    return json;
  }
}
