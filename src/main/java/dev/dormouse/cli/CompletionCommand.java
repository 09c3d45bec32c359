package dev.dormouse.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Print a script that lets bash or zsh complete Dormouse's commands and flags.",
    footer = {
      "  source <(dormouse completion)",
      "  dormouse completion > ~/.local/share/bash-completion/completions/dormouse"
    })
final class CompletionCommand extends Subcommand {
  @Override
  public Integer call() {
    // Where nothing else fits, the shell is to offer file names, since a graph or an algorithm may
    // be a file.
    out()
        .print(
            AutoComplete.bash("dormouse", Main.withCommands(Main.COMMANDS))
                .replace("compopt +o default", "compopt -o default"));
    return Main.NO_FAULT;
  }
}
