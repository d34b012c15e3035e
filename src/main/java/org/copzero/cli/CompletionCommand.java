package org.copzero.cli;

import java.io.IOException;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.ParseResult;

/** {@code copzero completion}. */
@CommandLine.Command(
    description = "Print a script that completes commands and options in bash and zsh.",
    footer = {"", "Example:", "  source <(copzero completion)"})
final class CompletionCommand implements Command {
  @Override
  public ExitCode run(ParseResult arguments, Invocation invocation) throws IOException {
    return Commands.print(AutoComplete.bash("copzero", Commands.overview()), invocation);
  }
}
