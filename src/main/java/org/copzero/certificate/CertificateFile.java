package org.copzero.certificate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.copzero.matrix.ExactMatrix;
import org.copzero.number.Domain;
import org.copzero.proof.MinimumProver;
import org.copzero.proof.ProofSteps;
import org.copzero.proof.Prover;
import org.copzero.proof.StepSource;
import org.copzero.runtime.AtomicFile;
import org.copzero.runtime.StopSignal;
import org.copzero.zeros.Outcome;
import org.copzero.zeros.ZeroList;
import org.jspecify.annotations.Nullable;

/**
 * The certificate of one matrix, gzipped if its name ends in {@code .gz}. The file appears when the
 * search concludes; closing this before then leaves an earlier file of that name as it was.
 *
 * @param <T> the scalars
 */
public final class CertificateFile<T> implements Prover<T>, MinimumProver<T>, Closeable {
  private static final int BUFFER = 1 << 16;

  private final ExactMatrix<T> matrix;
  private final NumberEncoding<T> encoding;
  private final Numerators<?> numerators;
  private final Path path;
  private final AtomicFile file;

  /** Fails at once if the file cannot be written. */
  public CertificateFile(ExactMatrix<T> matrix, Path path) throws IOException {
    this.matrix = matrix;
    this.encoding = NumberEncoding.of(matrix.domain());
    this.numerators = Numerators.of(matrix, encoding);
    this.path = path;
    this.file = new AtomicFile(path);
  }

  /**
   * Writes steps as the certificate of this matrix does, on a machine that does not have the file.
   */
  public static <T> StepSource stepsOf(ExactMatrix<T> matrix) throws IOException {
    Numerators<?> numerators = Numerators.of(matrix, NumberEncoding.of(matrix.domain()));
    return out -> new StepWriter<>(numerators, out);
  }

  @Override
  public ProofSteps steps(OutputStream out) {
    return new StepWriter<>(numerators, out);
  }

  @Override
  public Path scratchNeighbour() {
    // The folder of a device or a pipe is no place for files.
    return Files.exists(path) && !Files.isRegularFile(path)
        ? Path.of(System.getProperty("java.io.tmpdir"), "certificate")
        : path.toAbsolutePath();
  }

  @Override
  public void conclude(Outcome<T> outcome, TreeText tree) throws IOException {
    commit(outcome, null, tree);
  }

  /** The steps speak of B X - Q A J, for the stated matrix X/Q and the stated value A/B. */
  @Override
  public Attempt<T> attempt(T value) {
    Domain<T> domain = matrix.domain();
    T factor = domain.of(numerators.denominator().multiply(encoding.denominator(List.of(value))));
    List<T> entries = matrix.shifted(factor, domain.multiply(factor, value)).upperTriangle();
    ExactMatrix<T> shifted = new ExactMatrix<>(domain, matrix.order(), entries);
    Numerators<?> shiftedNumerators = Numerators.of(shifted, encoding);
    return new Attempt<>(
        shifted,
        new Prover<>() {
          @Override
          public ProofSteps steps(OutputStream out) {
            return new StepWriter<>(shiftedNumerators, out);
          }

          @Override
          public Path scratchNeighbour() {
            return CertificateFile.this.scratchNeighbour();
          }

          @Override
          public void conclude(Outcome<T> outcome, TreeText tree) throws IOException {
            commit(outcome, value, tree);
          }
        });
  }

  private void commit(Outcome<T> outcome, @Nullable T minimum, TreeText tree) throws IOException {
    if (path.toString().toLowerCase(Locale.ROOT).endsWith(".gz")) {
      try (FastGzip gzip = new FastGzip(file.stream())) {
        OutputStream buffered = new BufferedOutputStream(gzip, BUFFER);
        write(outcome, minimum, tree, buffered);
        buffered.flush();
        gzip.finish();
      }
    } else {
      write(outcome, minimum, tree, file.stream());
    }
    file.commit();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private void write(Outcome<T> outcome, @Nullable T minimum, TreeText tree, OutputStream out)
      throws IOException {
    LineWriter line = new LineWriter(out);
    boolean extended =
        minimum != null || (outcome instanceof Outcome.Copositive && hasWeightedStep(tree));
    line.start("copzero-certificate " + (extended ? 2 : 1)).end();
    writeMatrix(line);
    if (outcome instanceof Outcome.Refuted<T> refuted) {
      line.start("claim not-copositive").end();
      writeVector(line.start("witness"), refuted.witness().support(), refuted.witness().values());
    } else if (outcome instanceof Outcome.Copositive<T> copositive) {
      ZeroList<T> zeros = copositive.zeros();
      line.start((minimum == null ? "claim copositive " : "claim minimum ") + zeros.size()).end();
      if (minimum != null) {
        line.start("value").words(encoding.words(List.of(minimum)));
        line.word(encoding.denominator(List.of(minimum)).toString()).end();
      }
      for (int j = 0; j < zeros.size(); j++) {
        StopSignal.poll();
        writeVector(line.start("zero"), zeros.support(j), zeros.values(j));
      }
      line.start("tree").end();
      tree.writeTo(out);
    } else {
      throw new IllegalArgumentException("a stopped search proves nothing");
    }
    line.start("end").end();
  }

  /** Only the text can tell, as other runs and machines may have written parts of it. */
  private static boolean hasWeightedStep(TreeText tree) throws IOException {
    var scanner =
        new OutputStream() {
          boolean found;

          // No other step has a w.
          @Override
          public void write(int character) {
            found |= character == 'w';
          }

          @Override
          public void write(byte[] text, int from, int length) {
            found |= new String(text, from, length, ISO_8859_1).indexOf('w') >= 0;
          }
        };
    tree.writeTo(scanner);
    return scanner.found;
  }

  private void writeMatrix(LineWriter line) throws IOException {
    line.start("order " + numerators.matrix().order()).end();
    line.start("field").words(encoding.field()).end();
    line.start("denominator").word(numerators.denominator().toString()).end();
    for (int i = 0; i < numerators.matrix().order(); i++) {
      StopSignal.poll();
      line.start("row").words(numerators.row(i)).end();
    }
  }

  private void writeVector(LineWriter line, int[] support, List<T> values) throws IOException {
    line.indices(support).word(":").words(encoding.words(values)).end();
  }

  /** Compresses at the fastest level, so that gzip does not slow the search down. */
  private static final class FastGzip extends GZIPOutputStream {
    FastGzip(OutputStream out) throws IOException {
      super(out, BUFFER);
      def.setLevel(Deflater.BEST_SPEED);
    }

    /** Frees the compressor, and leaves the stream to its owner. */
    @Override
    public void close() {
      def.end();
    }
  }
}
