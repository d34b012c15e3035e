package org.copzero.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.copzero.input.build.Reading;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The cases of forms.txt, refusals.txt and sessions.txt. */
class FormsTest {
  static Stream<Named<List<String>>> cases() throws IOException {
    return Stream.of(cases("forms.txt"), cases("refusals.txt"), cases("sessions.txt"))
        .flatMap(file -> file);
  }

  private static Stream<Named<List<String>>> cases(String file) throws IOException {
    try (InputStream in = FormsTest.class.getResourceAsStream(file)) {
      return Arrays.stream(new String(in.readAllBytes(), UTF_8).split("(?m)^=== "))
          .skip(1)
          .map(text -> text.lines().toList())
          .map(lines -> Named.of(lines.get(0), lines.subList(1, lines.size())));
    }
  }

  static String text(List<String> lines) {
    return lines.stream().filter(line -> !line.startsWith("-> ")).collect(Collectors.joining("\n"));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void textIsReadAsStated(List<String> lines) {
    String text = text(lines);
    List<Reading> readings = Readings.of(text);
    String found = text.replace("\n", "\\n") + " gave " + Readings.texts(readings);
    int count = 0;
    for (String line : lines.stream().filter(each -> each.startsWith("-> ")).toList()) {
      String[] claim = (line.substring(3) + " ").split(" ", 2);
      boolean remark = claim[0].equals("note") || claim[0].equals("labels");
      count += remark ? 0 : 1;
      assertTrue(count <= readings.size(), found);
      check(claim[0], claim[1].strip(), readings.get(count - 1), found);
    }
    assertEquals(count, readings.size(), found);
  }

  private static void check(String kind, String part, Reading reading, String found) {
    if (kind.equals("refused")) {
      String message = assertInstanceOf(Reading.Refused.class, reading, found).message();
      assertTrue(
          message.matches("in: line \\d+, column \\d+: .+") && message.contains(part), found);
      return;
    }
    Reading.Read read = assertInstanceOf(Reading.Read.class, reading, found);
    switch (kind) {
      case "note" -> assertTrue(read.notes().toString().contains(part), found + read.notes());
      case "labels" -> assertEquals(part, String.join("|", read.labels()), found);
      default -> assertEquals(kind, Readings.text(read), found);
    }
  }
}
