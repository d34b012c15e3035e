package org.copzero.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.code_intelligence.jazzer.Jazzer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.copzero.input.build.Adjustments;
import org.copzero.input.build.Reading;
import org.copzero.input.graph.GraphOptions;
import org.copzero.input.graph.GraphReader;
import org.copzero.input.graph.GraphReading;
import org.copzero.input.text.Signature;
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
    for (String name : BinaryFiles.KEPT) {
      Files.write(corpus.resolve(name), BinaryFiles.kept(name));
    }
    Files.write(corpus.resolve("indptr"), BinaryFiles.members("csr.npz").get("indptr.npy"));
    Files.writeString(
        corpus.resolve("sheet"),
        BinaryFiles.sheet(
            "<mergeCell ref='A1:B1'/>",
            "<c t='s'><v>0</v></c>",
            "1|<c r='B2' s='0'><f>A2</f><v>2</v></c>",
            "2|<c t='inlineStr'><is><t>1/2</t></is></c>"));
    Files.write(corpus.resolve("dimacs"), "17\np edge 3 2\nn 1 2\n\0\200@".getBytes(ISO_8859_1));
    Jazzer.main(
        new String[] {
          "--target_class=" + ReaderFuzzer.class.getName(),
          "--instrumentation_includes=org.copzero.input.**",
          "--reproducer_path=" + arguments[0],
          "-artifact_prefix=" + arguments[0] + "/",
          "-max_total_time=" + arguments[1],
          "-max_len=1500",
          "-timeout=20",
          corpus.toString()
        });
  }

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    read(bytes);
    // Checksums keep mutations out of archives, so these are built around the input.
    if (bytes.length > 0 && bytes[0] == '<') {
      read(BinaryFiles.zip(BinaryFiles.workbookParts(new String(bytes, UTF_8), "")));
    } else if (Signature.of(bytes, bytes.length).isNpy()) {
      for (String format : List.of("csr.npz", "coo.npz", "dia.npz", "bsr.npz")) {
        Map<String, byte[]> members = BinaryFiles.members(format);
        for (String name : members.keySet()) {
          Map<String, byte[]> changed = new HashMap<>(members);
          changed.put(name, bytes);
          read(BinaryFiles.zip(changed));
        }
      }
    }
  }

  private static void read(byte[] bytes) {
    GraphReader graphs =
        new GraphReader(new ByteArrayInputStream(bytes), "in", new GraphOptions(null, null, true));
    for (GraphReading graph = graphs.next(); graph != null; graph = graphs.next()) {
      require(
          !(graph instanceof GraphReading.Refused refused) || refused.message().startsWith("in"),
          "a refusal without its source");
    }
    boolean changing = bytes.length % 4 == 0;
    Adjustments options = new Adjustments(changing, changing ? new BigFraction(1, 1000) : null);
    List<Reading> readings =
        Readings.all(MatrixReader.of(new ByteArrayInputStream(bytes), "in", options));
    require(!readings.isEmpty(), "neither a matrix nor a refusal");
    for (Reading reading : readings) {
      if (reading instanceof Reading.Read read) {
        require(read.labels().isEmpty() || read.labels().size() == read.matrix().order(), "labels");
      } else {
        require(Readings.text(reading).matches("in:\\P{Cc}+"), Readings.text(reading));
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
