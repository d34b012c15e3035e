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
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.copzero.InputException;
import org.copzero.runtime.CheckpointFiles;
import org.copzero.runtime.FileFailures;
import org.copzero.runtime.FilePaths;
import org.jspecify.annotations.Nullable;

/** What one run of a command has of its surroundings: streams, files and a way to be stopped. */
final class Invocation {
  /** The file name that stands for a standard stream. */
  static final String STANDARD = "-";

  /** A file that is to be written, and the option or stream that writes it. */
  private record Claim(String writer, Path path) {}

  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final Terminal terminal;
  private final Watchdog brake;
  private final ProgressBar progressBar;
  private final List<Claim> claims = new ArrayList<>();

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
      claim(new Claim("standard output", Path.of("/dev/stdout")));
      return Output.standard(out, brake);
    }
    claim("-o", Objects.requireNonNull(path), inputs);
    return Output.to(path, brake);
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
      claim(new Claim(writer, path));
    }
  }

  /** Streams may share a file, as they only add to it. */
  private void claim(Claim claim) {
    for (Claim other : claims) {
      if (FilePaths.isSameFile(claim.path, other.path)
          && !(FilePaths.isStream(claim.path) && FilePaths.isStream(other.path))) {
        throw new UsageException(
            other.writer + " and " + claim.writer + " would both write " + other.path);
      }
    }
    claims.add(claim);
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
