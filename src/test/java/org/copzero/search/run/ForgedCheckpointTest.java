package org.copzero.search.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A checkpoint whose digest fits is still believed in nothing that can be checked. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ForgedCheckpointTest {
  private static ForgedCheckpoints forged;

  @BeforeAll
  static void searchOnce(@TempDir Path folder) throws IOException {
    forged = new ForgedCheckpoints(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          zero 1 1 2 1 3 0 => line 5: a value is not positive
          zero 1 -1 2 -1 => a value is not positive
          zero 1 1 2 x => no number
          zero 2 1 1 1 => do not ascend
          zero 1 1 1 1 => do not ascend
          zero 1 1 2 => pairs
          zero => pairs
          zero 25 1 => from 1 to 24
          zero 1 1 2 2 => not a zero
          zero 1 1 2 1;zero 1 3 2 3 => zero 2: it is listed twice
          zero 1 1 2 2 3 1 => not minimal
          zero 1 1 2 1 6 1 => not minimal
          zero 1 1 2 1;open 0 0.5 1 | 2 5 => lies in an open node
          witness 1 1 => not negative
          nodes 1 => line 5: 'nodes' must be line 4
          end 0;zero 6 1 => line 5: no line of this kind
          proved 26 1 0 => has none
          proved 0 1 0 => from 26
          open 0 NaN | 6 => share
          open 0 2.0 | 6 => share
          open 7 0.5 | 6 => no arithmetic
          open 2000000000 0.5 | 7 8 => its arithmetic
          open 0 0.5 6 => missing
          open 0 0.5 | 8 7 => do not ascend
          open 0 0.5 7 | 7 8 => occurs twice
          open 0 0.5 | 1 7 => two blocks
          open 0 0.5 6 | => not positive
          open 0 0.5 7 | 15 => not definite
          open 53 0.5 7 15 | 8 => not definite
          open 0 0.5 1 | 3 => not joined
          open 0 0.5 1 2 | => too many
          open 0 0.5 | 6;open 0 0.5 | 6 => open node 2: it overlaps
          open 0 0.5 1 | 2 5;open 0 0.5 | 1 2 => overlaps
          open 0 0.5 1 | 2 5;open 0 0.5 2 | 1 3 => overlaps
          open 0 0.5 | 16 17 rays 1 => whole block
          open 0 0.5 | 1 2 3 4 5 rays 1 => not semidefinite
          open 0 0.5 | 7 8 9 10 12 13 14 15 rays 1 => not semidefinite
          open 0 0.5 | 16 17 18 19 20 21 22 23 24 rays 99 => fewer summands
          open 0 0.5 | 16 17 18 19 20 21 22 23 24 rays 1 0 0 1 => basis
          open 0 0.5 | 16 17 18 19 20 21 22 23 24 rays 1 0 1 2 => basis
          open 0 0.5 | 16 17 18 19 20 21 22 23 24 rays 1 0 1 99 => basis
          """)
  void aFalseLineIsRefusedWithItsCause(String lines, String cause) throws IOException {
    String refusal = forged.refusalOf("nodes 2\n" + lines.replace(';', '\n') + "\n");
    assertTrue(refusal.contains(cause), refusal);
  }

  @Test
  void trueFilesResumeAndEditedOnesAreRefusedOrGiveTrueZeros() throws IOException {
    List<String> bodies = forged.trueBodies();
    var byRays =
        bodies.stream().collect(Collectors.partitioningBy(body -> body.contains(" rays ")));
    for (String body : bodies) {
      assertEquals("", forged.refusalOf(body));
    }
    Random random = new Random(1);
    int refused = 0;
    for (int count = 0; count < 400; count++) {
      List<String> kind = byRays.get(count % 3 == 0);
      String body = edited(kind.get(random.nextInt(kind.size())), random);
      refused += forged.refusalOf(body).isEmpty() ? 0 : 1;
    }
    assertTrue(refused > 200 && refused < 390, refused + " were refused");
  }

  /** Repeats a line, or drops, adds or changes one of its words. Open nodes come last. */
  private static String edited(String body, Random random) {
    List<String> lines = new ArrayList<>(body.lines().toList());
    int open = (int) lines.stream().filter(line -> line.startsWith("open ")).count();
    int at = lines.size() - 1 - random.nextInt(open + 1);
    List<String> words = new ArrayList<>(List.of(lines.get(at).split(" ")));
    int place = random.nextInt(words.size());
    String number = Integer.toString(random.nextInt(random.nextBoolean() ? 9 : 26));
    switch (random.nextInt(5)) {
      case 0 -> lines.add(lines.get(at));
      case 1 -> words.remove(place);
      case 2 -> words.add(place + 1, number);
      default -> words.set(place, number);
    }
    lines.set(at, String.join(" ", words));
    return String.join("\n", lines) + "\n";
  }
}
