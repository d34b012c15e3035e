package org.copzero.cli;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.copzero.InputException;
import org.copzero.runtime.FileFailures;
import org.jspecify.annotations.Nullable;

/** What one run of a command has of its surroundings: streams, files and a way to be stopped. */
final class Invocation {
  /** The file name that stands for a standard stream. */
  static final String STANDARD = "-";

  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final Terminal terminal;
  private final Watchdog brake;
  private final ProgressBar progressBar;
  private final List<Path> claimed = new ArrayList<>();

  Invocation(
      InputStream in, OutputStream out, OutputStream err, Terminal terminal, Watchdog brake) {
    this.in = in;
    this.out = out;
    this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
    this.terminal = terminal;
    this.brake = brake;
    this.progressBar = new ProgressBar(this.err);
  }

  Terminal terminal() {
    return terminal;
  }

  Watchdog brake() {
    return brake;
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
      Path path = Path.of(name);
      if (Files.isDirectory(path)) {
        throw new IOException("it is a folder");
      }
      // A channel's stream fails in available() on a pipe, such as the shell's <(...).
      return Files.isRegularFile(path) || !Files.isReadable(path)
          ? Files.newInputStream(path)
          : new FileInputStream(path.toFile());
    } catch (IOException failure) {
      throw new InputException(name, name + ": cannot be read: " + FileFailures.cause(failure));
    } catch (InvalidPathException failure) {
      throw new InputException(name, name + ": " + unusableName());
    }
  }

  /** Opens the destination of {@code -o}, standard output if there is none, once it is safe. */
  Output output(@Nullable Path path, List<String> inputs) throws IOException {
    if (isStandard(path)) {
      return Output.standard(out, brake);
    }
    claim("-o", Objects.requireNonNull(path), inputs);
    return Output.to(path, brake);
  }

  static boolean isStandard(@Nullable Path path) {
    return path == null || path.toString().equals(STANDARD);
  }

  /** Refuses a file to be written that is one of the inputs, or that another option writes. */
  void claim(String option, Path path, List<String> inputs) throws IOException {
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      return; // A device holds nothing that could be lost.
    }
    for (String input : inputs) {
      Path read = input.equals(STANDARD) ? Path.of("/dev/stdin") : pathOrNull(input);
      if (read != null && isSameFile(path, read)) {
        throw new UsageException(option + " " + path + " would overwrite an input");
      }
    }
    for (Path other : claimed) {
      if (isSameFile(path, other)) {
        throw new UsageException(option + " " + path + " is also written by another option");
      }
    }
    claimed.add(path);
    brake.cleanBeside(path);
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

  private static boolean isSameFile(Path one, Path other) throws IOException {
    if (Files.exists(one) && Files.exists(other)) {
      return Files.isSameFile(one, other);
    }
    Path folder = one.toAbsolutePath().getParent();
    Path otherFolder = other.toAbsolutePath().getParent();
    return folder != null
        && otherFolder != null
        && String.valueOf(one.getFileName()).equals(String.valueOf(other.getFileName()))
        && Files.exists(folder)
        && Files.exists(otherFolder)
        && Files.isSameFile(folder, otherFolder);
  }

  /** Writes one line to standard error: a warning, or the cause of a failure. */
  void tell(String message) {
    progressBar.erase();
    StringBuilder line = new StringBuilder("copzero: ");
    for (int at = 0; at < message.length(); at++) {
      char c = message.charAt(at);
      // Messages quote the user's files, whose control characters must not steer the terminal.
      if ((Character.isISOControl(c) && c != '\n') || (c > '~' && !terminal.unicode())) {
        line.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        line.append(c);
      }
    }
    err.println(line);
  }
}
