package org.copzero.cli;

import java.io.IOException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/**
 * One subcommand. {@link Main} lists them, adds {@code --help}, and turns what they throw into one
 * message and an exit code.
 */
interface Command {
  /** The options and the help text: by default, those of picocli's annotations on the class. */
  default CommandSpec spec() {
    return CommandSpec.forAnnotatedObject(this);
  }

  /**
   * Does the work, after picocli has set the annotated fields.
   *
   * @throws IOException with a whole message, for bad input or an output that cannot be written
   * @throws UsageException for options that make no sense
   */
  ExitCode run(ParseResult arguments, Invocation invocation) throws IOException;
}
