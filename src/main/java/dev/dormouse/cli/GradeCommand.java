package dev.dormouse.cli;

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
import dev.dormouse.study.search.SearchRequest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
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

  private static final List<Flag> OWN_FLAGS =
      List.of(
          Flag.of(
                  "--allow",
                  Keys.ALLOW,
                  "NAME",
                  "A bundled algorithm that submissions may use as a subroutine.")
              .repeated(","),
          Flag.of(
                  "--time",
                  Keys.GRADE_TIME,
                  "TIME",
                  "The processor time for each submission, such as 90s or 5m. Default: 120s.")
              .spelt(withUnit("s")),
          Flag.of(
                  "--memory",
                  Keys.GRADE_MEBIBYTES,
                  "SIZE",
                  "The heap for each submission, such as 256m or 2g. Default: 512m.")
              .spelt(withUnit("m")),
          Flag.of(
              "--seeds",
              Keys.GRADE_SEEDS,
              "COUNT",
              "How many seeds to measure on, from --seed on. Default: 5."),
          Flag.CLASSPATH,
          Flag.PYTHON,
          Flag.MAX_ROUNDS,
          Flag.of(
              "--threads",
              Keys.THREADS,
              "N",
              "How many submissions to examine at a time. Default: one a core."));

  @Parameters(
      index = "0",
      paramLabel = "FOLDER",
      description = "Has an entry for each student: a folder, a .java or .py file or a zip.")
  Path submissions;

  @Parameters(
      index = "1..*",
      paramLabel = "GRAPH",
      description =
          "Files or generators to measure the submissions on. Default: a sparse one of 200 vertices.")
  List<String> graphs = new ArrayList<>();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "A new folder, or that of an earlier grading, which is brought up to date.")
  Path folder = Path.of("");

  @Mixin SearchOptions search;

  @Mixin
  SettingOptions options = new SettingOptions(OWN_FLAGS, Flag.SEARCH, Flag.JUDGING, Flag.INPUT);

  @Override
  public Integer call() {
    Settings settings = options.settings(SettingOptions.FOR_MANY_RUNS);
    SearchRequest request = search.request(settings, graphs);
    if (request.graphs().contains("-") || folder.toString().equals("-")) {
      throw new InputException("Grading reads and writes files, and not standard input or output.");
    }
    Assignment assignment = Assignment.of(request, err()::println);
    request.graphs().forEach(graph -> warn(Loading.doubtsAbout(settings.load(graph))));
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
                    "Some submissions were not graded. "
                        + grade.reason()
                        + " Once that is mended, repeat the command."));
    return missing.map(grade -> Main.exitCode(grade.ending().party())).orElse(Main.NO_FAULT);
  }

  /** A bare number is in the usual unit. */
  private static UnaryOperator<String> withUnit(String usual) {
    return text -> text.matches("[\\d.]+") ? text + usual : text;
  }
}
