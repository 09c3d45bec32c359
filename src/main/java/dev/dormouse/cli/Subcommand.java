package dev.dormouse.cli;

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

  final boolean wantsStackTrace() {
    return ((Main) spec.root().userObject()).stackTrace;
  }
}
