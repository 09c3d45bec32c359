package dev.dormouse.cli;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigValueFactory;
import dev.dormouse.ending.Kind;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.grade.Assignment;
import dev.dormouse.grade.Grade;
import dev.dormouse.grade.Gradebook;
import dev.dormouse.grade.Grader;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.read.Loading;
import dev.dormouse.report.Text;
import dev.dormouse.run.Engines;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "grade",
    description =
        "Grade a folder of submissions, each in a JVM of its own, and write feedback for each student.",
    footer = {
      "  dormouse grade submissions --problem mis --out grades",
      "  dormouse grade submissions grid:rows=20,columns=20 --checker Mine.java --allow luby --out grades"
    })
final class GradeCommand extends Subcommand {
  private static final String USUAL_GRAPH = "gnp:n=200,degree=6";

  /** The compiler needs about this much. */
  private static final int FEWEST_MEBIBYTES = 64;

  private static final List<Flag> OWN_FLAGS =
      List.of(
          Flag.CLASSPATH,
          Flag.MAX_ROUNDS,
          Flag.of(
              "--threads",
              Keys.THREADS,
              "N",
              "How many submissions to examine at a time. Default: one a core."));

  @Parameters(
      index = "0",
      paramLabel = "FOLDER",
      description = "Has an entry for each student: a folder, a .java file or a zip.")
  Path submissions;

  @Parameters(
      index = "1..*",
      paramLabel = "GRAPH",
      description =
          "Files or generators to measure the submissions on. Default: " + USUAL_GRAPH + ".")
  List<String> graphs = new ArrayList<>();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "A new folder, or that of an earlier grading, which is brought up to date.")
  Path folder = Path.of("");

  @Option(
      names = "--allow",
      split = ",",
      paramLabel = "NAME",
      completionCandidates = AlgorithmNames.class,
      description = "A bundled algorithm that submissions may use as a subroutine.")
  List<String> allowed = new ArrayList<>();

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description = "The processor time for each submission, such as 90s or 5m. Default: 120s.")
  String time = "120s";

  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      description = "The heap for each submission, such as 256m or 2g. Default: 512m.")
  String memory = "512m";

  @Mixin SearchOptions search;
  @Mixin SeedsOption seeds;
  @Mixin SettingOptions options = new SettingOptions(OWN_FLAGS, Flag.JUDGING, Flag.INPUT);

  @Override
  public Integer call() {
    Settings given = options.settings(SettingOptions.FOR_MANY_RUNS);
    Settings settings =
        allowed.isEmpty() ? given : Keys.ALLOW.set(given, String.join(",", allowed));
    if (graphs.contains("-") || folder.toString().equals("-")) {
      throw new InputException("Grading reads and writes files, and not standard input or output.");
    }
    Assignment assignment =
        Assignment.of(
            search.request(settings, graphs.isEmpty() ? List.of(USUAL_GRAPH) : graphs),
            seeds.count,
            time(),
            mebibytes());
    graphs.forEach(graph -> warn(Loading.doubtsAbout(settings.load(graph))));
    Grader.Outcome outcome;
    try (StatusLine status = new StatusLine(err())) {
      outcome =
          Grader.grade(
              submissions,
              assignment,
              folder,
              Engines.threads(settings),
              (done, all) -> status.showNow(done + " of " + all + " submissions graded"),
              status::notice);
    }
    Text files =
        new Text()
            .row(
                "students",
                outcome.grades().size()
                    + " in all, "
                    + outcome.unchanged()
                    + " of them unchanged since the last grading")
            .row("table", folder.resolve(Gradebook.TABLE).toString())
            .row("feedback", "a folder for each student, in " + folder);
    List<String> checkerFailed =
        outcome.grades().entrySet().stream()
            .filter(entry -> entry.getValue().ending() == Kind.CHECKER_FAILED)
            .map(Map.Entry::getKey)
            .toList();
    if (!checkerFailed.isEmpty()) {
      files.row(
          "warning",
          "The checker itself failed for "
              + String.join(", ", checkerFailed)
              + ". If it also fails on your own solution, mend it and repeat this command.");
    }
    out().print(outcome.table() + "\n" + files);
    Optional<Grade> missing =
        outcome.grades().values().stream().filter(grade -> !grade.ending().counts()).findFirst();
    missing.ifPresent(
        grade ->
            err()
                .println(
                    "Some submissions were not graded. Repeat the command to go on. "
                        + grade.reason()));
    return missing.map(grade -> Main.exitCode(grade.ending().party())).orElse(Main.NO_FAULT);
  }

  private Duration time() {
    return amount(time, "s", config -> config.getDuration("amount"))
        .filter(given -> given.toSeconds() >= 1 && given.toDays() < 100)
        .orElseThrow(
            () ->
                new InputException(
                    "--time takes a time of at least a second, such as 90s or 5m, and not '"
                        + time
                        + "'."));
  }

  private long mebibytes() {
    return amount(memory, "m", config -> config.getBytes("amount") >> 20)
        .filter(given -> given >= FEWEST_MEBIBYTES)
        .orElseThrow(
            () ->
                new InputException(
                    "--memory takes a size of at least "
                        + FEWEST_MEBIBYTES
                        + "m, such as 256m or 2g, and not '"
                        + memory
                        + "'."));
  }

  /** Reads an amount as HOCON does. A bare number is in the usual unit. */
  private static <T> Optional<T> amount(String text, String usualUnit, Function<Config, T> reader) {
    try {
      return Optional.of(
          reader.apply(
              ConfigValueFactory.fromAnyRef(text.matches("[\\d.]+") ? text + usualUnit : text)
                  .atKey("amount")));
    } catch (ConfigException unreadable) {
      return Optional.empty();
    }
  }
}
