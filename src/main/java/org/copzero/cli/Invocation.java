package org.copzero.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.copzero.InputException;
import org.copzero.cli.io.Output;
import org.copzero.cli.io.ProgressBar;
import org.copzero.cli.io.Terminal;
import org.copzero.cli.io.Watchdog;
import org.copzero.runtime.CheckpointFiles;
import org.copzero.runtime.FileFailures;
import org.copzero.runtime.FilePaths;
import org.copzero.runtime.UserText;
import org.jspecify.annotations.Nullable;

/** What one run of a command has of its surroundings: streams, files and a way to be stopped. */
final class Invocation {
  /** The file name that stands for a standard stream. */
  static final String STANDARD = "-";

  /** A file that is to be written, and the option or stream that writes it. */
  private record Destination(String writer, Path path) {}

  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final Terminal terminal;
  private final Watchdog watchdog;
  private final ProgressBar progressBar;
  private final List<Destination> claims = new ArrayList<>();

  Invocation(
      InputStream in, OutputStream out, OutputStream err, Terminal terminal, Watchdog watchdog) {
    this.in = in;
    this.out = out;
    this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
    this.terminal = terminal;
    this.watchdog = watchdog;
    this.progressBar = new ProgressBar(this.err);
  }

  Terminal terminal() {
    return terminal;
  }

  Watchdog watchdog() {
    return watchdog;
  }

  ProgressBar progressBar() {
    return progressBar;
  }

  /** Opens a file, or standard input for {@code -}. */
  InputStream open(String name) throws InputException {
    if (name.equals(STANDARD)) {
      return in;
    }
    try {
      return FileFailures.open(Path.of(name));
    } catch (IOException failure) {
      throw new InputException(name, FileFailures.cannotRead(name, failure));
    } catch (InvalidPathException failure) {
      throw new InputException(name, name + ": " + unusableName());
    }
  }

  /** Opens the destination of {@code -o}, standard output if there is none, once it is safe. */
  Output output(@Nullable Path path, List<String> inputs) throws IOException {
    if (isStandard(path)) {
      claim(new Destination("standard output", Path.of("/dev/stdout")));
      return Output.standard(out, watchdog);
    }
    claim("-o", Objects.requireNonNull(path), inputs);
    return Output.to(path, watchdog);
  }

  static boolean isStandard(@Nullable Path path) {
    return path == null || path.toString().equals(STANDARD);
  }

  /** Refuses a file to be written that is one of the inputs, or that something else writes. */
  void claim(String option, Path path, List<String> inputs) {
    claim(option + " " + path, List.of(path), inputs);
  }

  /** The same for all the files of a checkpoint. */
  void claimCheckpoint(Path path, List<String> inputs) {
    claim("--checkpoint " + path, new CheckpointFiles(path).all(), inputs);
  }

  private void claim(String writer, List<Path> paths, List<String> inputs) {
    for (Path path : paths) {
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        continue; // A device holds nothing that could be lost.
      }
      for (String input : inputs) {
        Path read = input.equals(STANDARD) ? Path.of("/dev/stdin") : pathOrNull(input);
        if (read != null && Files.exists(read) && FilePaths.isSameFile(path, read)) {
          throw new UsageException(writer + " would overwrite an input, " + input);
        }
      }
      claim(new Destination(writer, path));
    }
  }

  /** Streams may share a file, as they only add to it. */
  private void claim(Destination wanted) {
    for (Destination other : claims) {
      if (FilePaths.isSameFile(wanted.path, other.path)
          && !(FilePaths.isStream(wanted.path) && FilePaths.isStream(other.path))) {
        throw new UsageException(
            other.writer + " and " + wanted.writer + " would both write " + other.path);
      }
    }
    claims.add(wanted);
  }

  static @Nullable Path pathOrNull(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException notAPath) {
      return null;
    }
  }

  static String unusableName() {
    return "Java cannot use this file name in the present locale; set LC_ALL=C.UTF-8";
  }

  /** Writes one line to standard error: a warning, or the cause of a failure. */
  void tell(String message) {
    progressBar.erase();
    // Messages quote the user's files, which must not steer the terminal or forge a line.
    err.println(
        "copzero: " + (terminal.unicode() ? UserText.harmless(message) : UserText.ascii(message)));
  }

  /** Writes our own text, of any number of lines, to standard error. */
  void show(String text) {
    err.print(text);
    err.flush();
  }
}
