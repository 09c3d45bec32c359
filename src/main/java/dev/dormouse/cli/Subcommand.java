package dev.dormouse.cli;

import dev.dormouse.catalog.Catalog;
import dev.dormouse.ending.Kind;
import dev.dormouse.experiment.Settings;
import dev.dormouse.run.ReplayCommand;
import dev.dormouse.study.Summary;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command has: somewhere to print, and an exit code. */
abstract class Subcommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  final PrintWriter err() {
    return spec.commandLine().getErr();
  }

  final void warn(List<String> warnings) {
    warnings.forEach(warning -> err().println("Warning: " + warning));
  }

  /** What the command would add, if a user's code were to end it with an error now. */
  Runnable afterFault = () -> {};

  /** After a failed run of a user's code, gives the command that shrinks the case. */
  final void suggestCheck(String source, Settings settings) {
    if (Catalog.find(settings).userCode().isPresent()) {
      err()
          .println(
              "To look for the smallest graph on which it fails: "
                  + ReplayCommand.check(List.of(source), settings));
    }
  }

  /** The same for each algorithm's first failure in a study. */
  final void suggestChecks(Summary summary) {
    summary.firstFailures().stream()
        .filter(row -> row.ending().isFault() && row.ending() != Kind.UNUSABLE)
        .forEach(row -> suggestCheck(row.task().graph(), row.task().settings()));
  }

  final boolean wantsStackTrace() {
    return ((Main) spec.root().userObject()).stackTrace;
  }
}
