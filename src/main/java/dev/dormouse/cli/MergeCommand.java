package dev.dormouse.cli;

import dev.dormouse.report.study.Presentation;
import dev.dormouse.study.sweep.Shard;
import dev.dormouse.study.sweep.ShardMerge;
import dev.dormouse.study.sweep.Sweep;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "merge",
    description = "Join the parts of a sweep that was split with --shard.",
    footer = {
      "  dormouse merge shards/1 shards/2 --out results",
      "  dormouse merge shards/* --out results"
    })
final class MergeCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", arity = "1..*", description = "The folder of each shard.")
  List<Path> shards = new ArrayList<>();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "A new folder, or an earlier merge of the same shards.")
  Path folder = Path.of("");

  @Mixin PresentationOptions looks = new PresentationOptions();

  @Override
  public Integer call() {
    SweepCommand.checkIsFolder(folder);
    Sweep.Outcome outcome =
        ShardMerge.of(
            shards, folder, plan -> looks.presentation(false).checkLabels(plan), err()::println);
    Presentation presentation = looks.presentation(SweepCommand.isAboutRadios(outcome.plan()));
    return SweepCommand.report(this, outcome, Shard.WHOLE, folder, presentation);
  }
}
