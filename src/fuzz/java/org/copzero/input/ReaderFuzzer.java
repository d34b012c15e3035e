package org.copzero.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.code_intelligence.jazzer.Jazzer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.copzero.input.build.Adjustments;
import org.copzero.input.build.Reading;
import org.copzero.input.text.SyntaxException;
import org.hipparchus.fraction.BigFraction;

/** Any bytes must give matrices or one-line refusals: no exception, no hang and no silence. */
public final class ReaderFuzzer {
  private ReaderFuzzer() {}

  /** Takes a folder to work in and a number of seconds. The tests' cases are the seeds. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path corpus = Files.createDirectories(Path.of(arguments[0], "corpus"));
    int count = 0;
    for (var named : FormsTest.cases().toList()) {
      Files.writeString(corpus.resolve("seed-" + count++), FormsTest.text(named.getPayload()));
    }
    Files.write(corpus.resolve("npy"), Writings.npy("(1, 1)", ByteOrder.LITTLE_ENDIAN, 0.1));
    Files.write(corpus.resolve("gzip"), ReadingProperties.gzip("1 0\n0 1".getBytes(UTF_8)));
    Jazzer.main(
        new String[] {
          "--target_class=" + ReaderFuzzer.class.getName(),
          "--instrumentation_includes=org.copzero.input.**",
          "--reproducer_path=" + arguments[0],
          "-artifact_prefix=" + arguments[0] + "/",
          "-max_total_time=" + arguments[1],
          "-max_len=600",
          "-timeout=20",
          corpus.toString()
        });
  }

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] bytes) {
    boolean changing = bytes.length % 4 == 0;
    Adjustments options = new Adjustments(changing, changing ? new BigFraction(1, 1000) : null);
    List<Reading> readings =
        Readings.all(MatrixReader.of(new ByteArrayInputStream(bytes), "in", options));
    require(!readings.isEmpty(), "neither a matrix nor a refusal");
    for (Reading reading : readings) {
      if (reading instanceof Reading.Read read) {
        require(read.labels().isEmpty() || read.labels().size() == read.matrix().order(), "labels");
      } else {
        require(Readings.text(reading).matches("in: \\P{Cc}+"), Readings.text(reading));
      }
    }
    try {
      require(!VectorReader.vector(new String(bytes, UTF_8)).isEmpty(), "an empty vector");
    } catch (SyntaxException refusal) {
      require(!refusal.getMessage().isBlank(), "an empty refusal");
    }
  }

  private static void require(boolean holds, String error) {
    if (!holds) {
      throw new AssertionError(error);
    }
  }
}
