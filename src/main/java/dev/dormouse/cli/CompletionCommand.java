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
    out().print(AutoComplete.bash("dormouse", Main.withCommands(Main.COMMANDS)));
    return Main.NO_FAULT;
  }
}
