package dev.dormouse.cli;

import dev.dormouse.catalog.Catalog;
import dev.dormouse.ending.Kind;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.report.study.ComparisonPage;
import dev.dormouse.report.study.ComparisonReport;
import dev.dormouse.report.study.Presentation;
import dev.dormouse.study.Comparison;
import dev.dormouse.study.Note;
import dev.dormouse.study.Row;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "compare",
    description = "Run several algorithms on a graph over several seeds, and print one table.",
    footer = {
      "  dormouse compare geometric:n=500,degree=12",
      "  dormouse compare gnp:n=200,degree=6 --algorithms Mine.java,luby --problem mis"
    })
final class CompareCommand extends GraphCommand {

  @Option(
      names = "--algorithms",
      split = ",",
      paramLabel = "ALGORITHM",
      completionCandidates = AlgorithmNames.class,
      description =
          "Bundled names, classes, .java or .py files, or folders of those files."
              + " Default: the bundled ones that solve the problem and suit the graph.")
  List<String> named = new ArrayList<>();

  @Mixin SeedsOption seeds;

  @Mixin SettingOptions options = new SettingOptions(Flag.JUDGING, Flag.RUNS, Flag.INPUT);

  @Mixin JsonOption json;
  @Mixin DetailsOption details;
  @Mixin PresentationOptions looks = new PresentationOptions();

  @Option(names = "--report", paramLabel = "FILE.html", description = "Write a page with charts.")
  @Nullable Path report;

  @Override
  public Integer call() {
    Settings settings = options.settings(SettingOptions.FOR_MANY_RUNS);
    List<String> algorithms = Catalog.expand(named, settings, err()::println);
    Presentation presentation =
        looks.presentation(details.wanted(options) || Keys.EVERY.in(settings).isPresent());
    presentation.checkLabels(algorithms.isEmpty() ? Catalog.names() : algorithms, List.of());
    Outputs outputs =
        new Outputs(this)
            .reading(source)
            .reading(options.config, settings)
            .readingAlgorithms(algorithms);
    json.claim(outputs);
    outputs.claim("--report", report);
    algorithms.forEach(name -> warn(Catalog.find(Keys.ALGORITHM.set(settings, name)).warnings()));

    Comparison comparison;
    try (StatusLine status = new StatusLine(err())) {
      comparison =
          new Comparison(
              source, settings, algorithms, seeds.count, status::runsDone, status::notice);
    }
    json.print(
        outputs,
        () -> ComparisonReport.json(comparison),
        () -> ComparisonReport.text(comparison, presentation.details()));
    Collection<Row> failures = comparison.summary().failures();
    Set<String> said = new HashSet<>();
    for (Row row : failures) {
      if (said.add(row.task().studyCase().algorithm() + Note.gist(row.failure()))) {
        err().println(row.failureLine());
      }
    }
    outputs.write(report, page -> ComparisonPage.write(comparison, presentation, page));
    suggestChecks(comparison.summary());
    return comparison.summary().blamed() == Kind.Party.NOBODY ? Main.NO_FAULT : Main.WRONG;
  }
}
