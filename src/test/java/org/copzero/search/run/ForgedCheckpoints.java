package org.copzero.search.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.copzero.matrix.ExactMatrix;
import org.copzero.runtime.StopSignal;
import org.copzero.search.Search;
import org.copzero.testing.Matrices;
import org.copzero.testing.Outcomes;
import org.copzero.zeros.Outcome;
import org.hipparchus.fraction.BigFraction;

/** Checkpoints of one copositive matrix with any lines at all, under a digest that fits them. */
final class ForgedCheckpoints {
  /** Blocks for a graph (1 to 5), a zero row (6), the tableau (7 to 15) and rays (16 to 24). */
  private static final ExactMatrix<BigFraction> MATRIX =
      Matrices.directSum(
          CheckpointTest.BLOCKS,
          Matrices.ofIntegers(
              9, (i, j) -> (2 * i - 7) * (2 * j - 7) + (i * i % 7 - 2) * (j * j % 7 - 2)));

  private final Path file;
  private final String header;
  private final List<String> zeros;

  ForgedCheckpoints(Path folder) throws IOException {
    file = folder.resolve("forged.checkpoint");
    Files.deleteIfExists(file);
    zeros = Outcomes.lines(Outcomes.zeros(resume()));
    header = String.join("\n", Files.readAllLines(file).subList(0, 3)) + "\n";
  }

  /** The lines after the header of true checkpoints, from the start of the search to its end. */
  List<String> trueBodies() throws IOException {
    List<String> bodies = new ArrayList<>();
    for (int polls = 0; ; polls += 7) {
      Files.deleteIfExists(file);
      AtomicInteger left = new AtomicInteger(polls);
      var outcome = new StopSignal(() -> left.decrementAndGet() < 0).govern(this::resume);
      if (Files.exists(file)) {
        String text = Files.readString(file);
        bodies.add(text.substring(header.length(), text.lastIndexOf("end ")));
      }
      if (!(outcome instanceof Outcome.Stopped)) {
        return bodies.stream().distinct().toList();
      }
    }
  }

  /**
   * The refusal of these lines, or "" if the search resumes. It may then miss the zeros that the
   * lines leave out, but all that it lists must be true.
   */
  String refusalOf(String body) throws IOException {
    String text = header + body;
    text += "end " + HexFormat.of().formatHex(sha256(text)) + "\n";
    Files.writeString(file, text, ISO_8859_1);
    try {
      List<String> found = Outcomes.lines(Outcomes.zeros(resume()));
      assertTrue(zeros.containsAll(found), body);
      return "";
    } catch (CheckpointException refusal) {
      assertEquals(text, Files.readString(file, ISO_8859_1));
      assertTrue(refusal.getMessage().matches("\\P{Cc}*damaged\\P{Cc}*"), refusal.getMessage());
      return refusal.getMessage();
    }
  }

  private Outcome<BigFraction> resume() throws IOException {
    return Search.branch(MATRIX, new SearchSettings<>(1, false, null, file, null));
  }

  private static byte[] sha256(String text) {
    try {
      return MessageDigest.getInstance("SHA-256").digest(text.getBytes(ISO_8859_1));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
  }
}
