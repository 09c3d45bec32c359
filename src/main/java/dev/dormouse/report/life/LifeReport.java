package dev.dormouse.report.life;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dormouse.experiment.Keys;
import dev.dormouse.report.GraphText;
import dev.dormouse.report.JsonReport;
import dev.dormouse.report.Text;
import dev.dormouse.study.Row;
import dev.dormouse.study.Sample;
import dev.dormouse.study.Summary;
import dev.dormouse.study.life.Duty;
import dev.dormouse.study.life.Life;
import dev.dormouse.study.life.LifeMetric;
import dev.dormouse.study.life.LifeStudy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** What {@code lifetime} prints. */
public final class LifeReport {
  /**
   * Below this share of the energy, no cheaper election could add more than a percent to a life.
   */
  private static final double TINY_SHARE = 0.01;

  private static final double MANY_WRONG = 0.05;

  private static final Map<String, String> MEANINGS =
      Map.of(
          Life.FIXED,
          "does not rotate: a head stays until it dies",
          "awake-mis-brisk",
          "draws new heads at random in every election",
          "fullest-first",
          "elects the nodes with the fullest batteries");

  private LifeReport() {}

  /** The conclusions, the table and the conditions. The details are the notes on the radio. */
  public static String text(LifeStudy study, boolean details) {
    return Text.lines(conclusions(study)) + "\n" + table(study) + "\n" + conditions(study, details);
  }

  static Text conditions(LifeStudy study, boolean details) {
    Duty duty = study.duty();
    Text text =
        new Text()
            .row(
                "a head",
                "is a node that was elected to serve its neighbours, until the next election")
            .row(
                "time with a head",
                "is the share of its life in which a node is a head, or has a live one beside it")
            .row("battery", Text.joules(duty.joules()) + " when full" + assumed(duty, "--battery"))
            .row("a head draws", Text.watts(duty.headWatts()) + assumed(duty, "--head-power"))
            .row(
                "the others draw", Text.watts(duty.memberWatts()) + assumed(duty, "--member-power"))
            .row(
                "elections",
                Text.duration(duty.seconds())
                    + " apart"
                    + assumed(duty, "--every")
                    + ", on the radio "
                    + Keys.RADIO.in(study.plan().base()))
            .row(
                "figures",
                "medians of one life for each of "
                    + Text.seeds(study.plan().seeds())
                    + ", with the range in brackets");
    if (study.plan().injectsFaults()) {
      text.row(
          "wrong elections",
          "are those in which lost messages left two heads side by side, or a node with none");
    }
    study.plan().algorithms().stream()
        .filter(MEANINGS::containsKey)
        .forEach(name -> text.row(name, requireNonNull(MEANINGS.get(name))));
    text.rowsOf(GraphText.of(study.input()));
    if (details) {
      study.summary().distinct(Sample::notes).forEach(note -> text.row("note", note));
    }
    study.summary().distinct(Sample::warnings).forEach(warning -> text.row("warning", warning));
    return text;
  }

  private static String assumed(Duty duty, String flag) {
    return duty.assumed().contains(flag) ? " (assumed; give " + flag + ")" : "";
  }

  static Text table(LifeStudy study) {
    return LifeTables.ofAlgorithms(study).text(study.summary().samples().values());
  }

  /** The algorithms that have a figure, the largest median first. */
  private static List<Map.Entry<String, Sample.Spread>> ranked(LifeStudy study, LifeMetric metric) {
    return study.summary().samples().values().stream()
        .flatMap(
            sample ->
                sample
                    .spread(metric)
                    .map(spread -> Map.entry(sample.of().algorithm(), spread))
                    .stream())
        .sorted(Comparator.comparingDouble(entry -> -entry.getValue().median()))
        .toList();
  }

  static List<String> conclusions(LifeStudy study) {
    List<String> sentences = new ArrayList<>();
    List<Map.Entry<String, Sample.Spread>> byTenth = ranked(study, LifeMetric.TENTH_DAYS);
    if (byTenth.size() > 1) {
      sentences.add(longest(byTenth, ranked(study, LifeMetric.HALF_DAYS).get(0)));
    }
    ranked(study, LifeMetric.ELECTION_SHARE).stream()
        .findFirst()
        .ifPresent(
            most ->
                sentences.add(
                    most.getValue().median() < TINY_SHARE
                        ? "The elections take at most "
                            + Text.percent(most.getValue().median())
                            + " of the energy, so their cost does not matter to you. What matters is who becomes a head."
                        : "The elections take up to "
                            + Text.percent(most.getValue().median())
                            + " of the energy, under "
                            + most.getKey()
                            + ". Fewer of them (--every), or cheaper ones, would save some of that."));
    ranked(study, LifeMetric.DAMAGED_SHARE).stream()
        .findFirst()
        .filter(most -> most.getValue().median() > MANY_WRONG)
        .ifPresent(
            most ->
                sentences.add(
                    "Lost messages make up to "
                        + Text.percent(most.getValue().median())
                        + " of the elections wrong, which distorts these figures. Try a larger --set links.repeats."));
    return sentences;
  }

  private static String longest(
      List<Map.Entry<String, Sample.Spread>> byTenth, Map.Entry<String, Sample.Spread> bestByHalf) {
    String best = byTenth.get(0).getKey();
    Sample.Spread days = byTenth.get(0).getValue();
    Map.Entry<String, Sample.Spread> last = byTenth.get(byTenth.size() - 1);
    List<String> tied =
        byTenth.stream()
            .filter(
                other -> Text.figure(other.getValue().median()).equals(Text.figure(days.median())))
            .map(Map.Entry::getKey)
            .toList();
    if (tied.size() > 1) {
      return "No algorithm lives longest: a tenth of the nodes are dead on day %s under each of %s."
          .formatted(Text.figure(days.median()), String.join(", ", tied));
    }
    return "The network lives longest under %s: a tenth of the nodes are dead on day %s, and under %s on day %s."
            .formatted(
                best,
                Text.figure(days.median()),
                last.getKey(),
                Text.figure(last.getValue().median()))
        + (days.min() <= byTenth.get(1).getValue().max()
            ? " Its range overlaps that of "
                + byTenth.get(1).getKey()
                + ", so that lead may be chance."
            : "")
        + (bestByHalf.getKey().equals(best)
            ? ""
            : " If you need only half the nodes, " + bestByHalf.getKey() + " lasts longest.");
  }

  /** What {@code --json} prints. */
  public static ObjectNode json(LifeStudy study) {
    Duty duty = study.duty();
    ObjectNode json =
        JsonReport.of(study.input())
            .put("seeds", study.plan().seeds().size())
            .put("everySeconds", duty.seconds())
            .put("batteryJoules", duty.joules())
            .put("headWatts", duty.headWatts())
            .put("memberWatts", duty.memberWatts());
    duty.assumed().forEach(json.putArray("assumed")::add);
    Summary summary = study.summary();
    json.set("algorithms", LifeTables.ofAlgorithms(study).json(summary.samples().values()));
    summary.distinct(Sample::notes).forEach(json.putArray("notes")::add);
    summary.distinct(Sample::warnings).forEach(json.putArray("warnings")::add);
    summary.failures().stream().map(Row::failureLine).forEach(json.putArray("failures")::add);
    return json.set("settings", JsonReport.of(study.plan().base()));
  }
}
