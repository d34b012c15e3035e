package org.copzero.checker;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.code_intelligence.jazzer.Jazzer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.copzero.testing.BruteForce;
import org.copzero.testing.Matrices;
import org.hipparchus.fraction.BigFraction;

/** Any bytes must give a one-line rejection or a true claim: no exception and no hang. */
public final class CertificateFuzzer {
  private static final int LARGEST_SOLVED_ORDER = 7;

  private CertificateFuzzer() {}

  /** Takes a folder to work in and a number of seconds. Cases and kept files are the seeds. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path corpus = Files.createDirectories(Path.of(arguments[0], "certificates"));
    List<String> seeds = new ArrayList<>();
    for (String line : CheckerTest.cases().toList()) {
      String[] parts = line.replace("!", "").split(" \\| ");
      seeds.add(CheckerTest.certificate("rational", parts[0], parts[1]));
    }
    try (Stream<Path> kept = Files.list(Path.of("proofs/certificates"))) {
      for (Path file : kept.toList()) {
        seeds.add(Files.readString(file));
      }
    }
    for (int at = 0; at < seeds.size(); at++) {
      Files.writeString(corpus.resolve("seed-" + at), seeds.get(at), ISO_8859_1);
    }
    Files.write(corpus.resolve("gzip"), CheckerTest.gzip(seeds.get(0)));
    Jazzer.main(
        new String[] {
          "--target_class=" + CertificateFuzzer.class.getName(),
          "--instrumentation_includes=org.copzero.checker.**",
          "--reproducer_path=" + arguments[0],
          "-artifact_prefix=" + arguments[0] + "/",
          "-max_total_time=" + arguments[1],
          "-max_len=2000",
          "-timeout=60",
          corpus.toString()
        });
  }

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    List<StatedMatrix> stated = new ArrayList<>();
    Ruling ruling = Checker.check(new ByteArrayInputStream(bytes), stated::add);
    if (ruling instanceof Ruling.Rejected rejected) {
      assertTrue(rejected.reason().matches("[a-z 0-9]+: [ -~]+"), rejected.reason());
    } else if (stated.get(0).root().isEmpty()
        && stated.get(0).rows().size() <= LARGEST_SOLVED_ORDER) {
      assertTrueClaim(stated.get(0), ruling);
    }
  }

  private static void assertTrueClaim(StatedMatrix x, Ruling ruling) {
    BigFraction minimum =
        BruteForce.minimum(
            Matrices.of(
                x.rows().size(),
                (i, j) -> new BigFraction(x.rows().get(i).get(j - i).get(0), x.denominator())));
    if (ruling instanceof Ruling.SimplexMinimum proved) {
      var value = new BigFraction(proved.numerator().get(0), proved.denominator());
      assertEquals(0, minimum.compareTo(value));
    } else if (ruling instanceof Ruling.Copositive proved) {
      assertEquals(proved.minimalZeros() == 0 ? 1 : 0, minimum.signum());
    } else {
      assertEquals(-1, minimum.signum());
    }
  }
}
