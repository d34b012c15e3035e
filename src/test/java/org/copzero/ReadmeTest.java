package org.copzero;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.copzero.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The README's examples do what it says. */
class ReadmeTest {
  private static Matcher find(String pattern) throws IOException {
    Matcher found =
        Pattern.compile(pattern, Pattern.DOTALL).matcher(Files.readString(Path.of("README.md")));
    assertTrue(found.find(), pattern);
    return found;
  }

  @Test
  void theJavaExampleCompilesAndPrintsItsOutput(@TempDir Path folder) throws Exception {
    Matcher example = find("```java\n(.*?)```\\s+```text\n(.*?)```");
    Path source = Files.writeString(folder.resolve("Example.java"), example.group(1));
    assertEquals(new Run(0, example.group(2), ""), Run.of(Run.java(source.toString()).start()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"analyze \\S+", "minimize \\S+ --within \\S+"})
  void aCommandPrintsItsOutput(String command) throws IOException {
    Matcher example = find("\\./copzero (" + command + ").*?```\\s+```text\n(.*?)```");
    String out = Run.of((Object[]) example.group(1).split(" ")).out();
    for (String excerpt : example.group(2).split("\\.\\.\\.\n", -1)) {
      assertTrue(out.contains(excerpt), excerpt);
    }
  }

  @Test
  void theExamplesOfTheLibraryPageRunOneAfterAnother(@TempDir Path folder) throws Exception {
    StringBuilder program =
        new StringBuilder(
            """
       import java.nio.file.*;
       import java.util.*;
       import org.copzero.*;
       import org.hipparchus.fraction.BigFraction;
       class Page { public static void main(String[] arguments) throws Exception {
       """);
    Pattern.compile("```java\n(.*?)```", Pattern.DOTALL)
        .matcher(Files.readString(Path.of("docs/library.md")))
        .results()
        .forEach(example -> program.append(example.group(1)));
    Files.writeString(
        folder.resolve("Page.java"), program + "System.out.print(onBoundary.size()); } }");
    Files.createDirectory(folder.resolve("test-matrices"));
    Files.copy(Path.of(Samples.HORN), folder.resolve(Samples.HORN));
    assertEquals(
        new Run(0, "1", ""), Run.of(Run.java("Page.java").directory(folder.toFile()).start()));
  }
}
