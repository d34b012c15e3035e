package org.copzero.cli.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Who is watching the standard streams. Java cannot ask this of one stream, so the launcher tells
 * it in system properties, and the bare jar looks in /proc where there is one.
 *
 * @param output whether standard output is a terminal
 * @param error whether standard error is one
 * @param unicode whether the user's locale shows UTF-8
 */
public record Terminal(boolean output, boolean error, boolean unicode) {
  public static Terminal detect() {
    String encoding = System.getProperty("copzero.encoding", System.getProperty("native.encoding"));
    return new Terminal(isTerminal("1"), isTerminal("2"), "UTF-8".equalsIgnoreCase(encoding));
  }

  private static boolean isTerminal(String descriptor) {
    String told = System.getProperty("copzero.terminals");
    if (told != null) {
      return told.contains(descriptor);
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd", descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException noProcFileSystem) {
      return false;
    }
  }
}
