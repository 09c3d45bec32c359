package dev.dormouse.report.life;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dormouse.experiment.Keys;
import dev.dormouse.report.GraphText;
import dev.dormouse.report.JsonReport;
import dev.dormouse.report.SampleColumns;
import dev.dormouse.report.Text;
import dev.dormouse.study.Note;
import dev.dormouse.study.Row;
import dev.dormouse.study.Sample;
import dev.dormouse.study.Summary;
import dev.dormouse.study.life.Duty;
import dev.dormouse.study.life.Life;
import dev.dormouse.study.life.LifeMetric;
import dev.dormouse.study.life.LifeStudy;
import dev.dormouse.study.life.Standings;
import dev.dormouse.study.life.Supply;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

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
          "does not rotate: a head stays until it dies, and any mains node is one",
          "awake-mis-brisk",
          "draws new heads at random in every election",
          "fullest-first",
          "elects the nodes with the fullest batteries");

  private LifeReport() {}

  /** The conclusions, the table and the conditions. The details are the notes on the radio. */
  public static String text(LifeStudy study, boolean details) {
    return Text.lines(conclusions(study))
        + "\n"
        + table(study)
        + "\n"
        + WeakNodes.firstToDie(study)
        + "\n"
        + conditions(study, details);
  }

  static Text conditions(LifeStudy study, boolean details) {
    Duty duty = study.duty();
    Supply supply = study.supply();
    Text text =
        new Text()
            .row(
                "a head",
                "is a node that was elected to serve its neighbours, until the next election")
            .row(
                "served",
                "is a live node with a live head at or beside it"
                    + (supply.gateways() > 0
                        ? ", and a path of live nodes to a gateway"
                        : ". To ask for a path to a gateway too, give --gateway"))
            .row(
                "90% are served",
                "until the first period in which fewer are, on average over that period")
            .row(
                "time with a head",
                "is the share of its life in which a battery node is a head, or has a live one beside it")
            .row(
                "first to die",
                "counts the lives in which a node died within a period of the first."
                    + " Put those nodes on the mains (--mains)"
                    + (supply.gateways() > 0
                        ? ". Nodes that never had a path to a gateway are left out"
                        : ""))
            .row("battery", Text.joules(duty.joules()) + " when full" + assumed(duty, "--battery"))
            .row(
                "a head draws",
                Text.watts(duty.headWatts())
                    + assumed(duty, "--head-power")
                    + (duty.wattsPerMember() > 0
                        ? ", and " + Text.watts(duty.wattsPerMember()) + " more for each member"
                        : ""))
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
                Text.medians("life", study.plan().seeds())
                    + (study.plan().seeds().size() > 1 ? ", with the range in brackets" : ""));
    if (supply.mains() > 0) {
      text.row(
          "on the mains",
          Text.counted(supply.mains(), "node", "nodes")
              + ", with "
              + Text.counted(supply.gateways(), "gateway", "gateways")
              + "; the deaths count only the other nodes");
    }
    if (study.plan().injectsFaults()) {
      text.row(
          "wrong elections",
          "are those that lost messages made fail their check, as by two heads side by side");
    }
    study.plan().algorithms().stream()
        .filter(MEANINGS::containsKey)
        .forEach(name -> text.row(name, requireNonNull(MEANINGS.get(name))));
    text.rowsOf(GraphText.of(study.input()));
    study
        .summary()
        .notes(note -> note.isPlain() && (details || note.about() != Note.About.RADIO))
        .forEach(note -> text.row("note", note));
    study.summary().notes(Note::warns).forEach(warning -> text.row("warning", warning));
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
                    .map(spread -> Map.entry(sample.studyCase().algorithm(), spread))
                    .stream())
        .sorted(Comparator.comparingDouble(entry -> -entry.getValue().median()))
        .toList();
  }

  static List<String> conclusions(LifeStudy study) {
    List<String> sentences = new ArrayList<>();
    WeakNodes.cutOff(study).ifPresent(sentences::add);
    headline(study).ifPresent(sentences::add);
    ranked(study, LifeMetric.ELECTION_SHARE).stream()
        .findFirst()
        .ifPresent(
            most ->
                sentences.add(
                    most.getValue().median() < TINY_SHARE
                        ? "The elections take at most "
                            + Text.percent(most.getValue().median())
                            + " of the energy, so their cost does not matter to you."
                            + " What matters is who becomes a head."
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

  private static Optional<String> headline(LifeStudy study) {
    Standings standings = new Standings(study);
    List<Sample> ranked = standings.ranked();
    if (ranked.size() < 2) {
      return Optional.empty();
    }
    Sample first = ranked.get(0);
    if (Standings.median(first, LifeMetric.SERVED_DAYS) == 0) {
      return Optional.of("No algorithm serves 90% of the nodes even in the first period.");
    } else if (standings.winner().isPresent()) {
      Sample second = ranked.get(1);
      String half =
          day(first, LifeMetric.SERVED_DAYS).equals(day(second, LifeMetric.SERVED_DAYS))
              ? " Half the batteries last until %s, against %s."
                  .formatted(day(first, LifeMetric.HALF_DAYS), day(second, LifeMetric.HALF_DAYS))
              : "";
      return Optional.of(
          "The network does best under %s: 90%% of its nodes are served until %s, against %s under %s.%s"
              .formatted(
                  name(first),
                  day(first, LifeMetric.SERVED_DAYS),
                  day(second, LifeMetric.SERVED_DAYS),
                  name(second),
                  half));
    }
    String close =
        Stream.concat(Stream.of(first), standings.rivals().stream())
            .map(sample -> day(sample, LifeMetric.SERVED_DAYS) + " under " + name(sample))
            .collect(joining(", "));
    return Optional.of(
        "No algorithm is clearly best: 90% of the nodes are served until "
            + close
            + ". "
            + (!standings.hasEnoughSeeds()
                ? "So few seeds cannot tell a lead from chance; give --seeds "
                    + Standings.FEWEST_SEEDS
                    + " or more."
                : "Those differ by no more than chance or a period. More --seeds may tell them apart."));
  }

  private static String name(Sample sample) {
    return sample.studyCase().algorithm();
  }

  private static String day(Sample sample, LifeMetric metric) {
    return SampleColumns.words(metric, Standings.median(sample, metric));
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
            .put("memberWatts", duty.memberWatts())
            .put("wattsPerMember", duty.wattsPerMember())
            .put("winner", new Standings(study).winner().map(LifeReport::name).orElse(null));
    duty.assumed().forEach(json.putArray("assumed")::add);
    WeakNodes.addTo(json, study);
    Summary summary = study.summary();
    json.set("algorithms", LifeTables.ofAlgorithms(study).json(summary.samples().values()));
    summary.notes(Note::isPlain).forEach(json.putArray("notes")::add);
    summary.notes(Note::warns).forEach(json.putArray("warnings")::add);
    summary.failures().stream().map(Row::failureLine).forEach(json.putArray("failures")::add);
    return json.set("settings", JsonReport.of(study.plan().base()));
  }
}
