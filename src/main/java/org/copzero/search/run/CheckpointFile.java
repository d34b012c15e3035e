package org.copzero.search.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.copzero.matrix.ExactMatrix;
import org.copzero.runtime.AtomicFile;
import org.copzero.runtime.CheckpointFiles;
import org.copzero.runtime.FileFailures;
import org.copzero.runtime.FilePaths;
import org.copzero.runtime.LockFile;
import org.copzero.runtime.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * The file in which a search outlives its process. It is replaced whole or not at all, names its
 * matrix by a digest, and ends with a digest of itself. No other run can use it until it is closed.
 */
public final class CheckpointFile implements Closeable {
  /**
   * What the first lines say.
   *
   * @param proved whether a proof is recorded
   * @param stage for a minimization, the line that says which of its searches this is
   */
  public record Header(boolean proved, @Nullable String stage) {}

  /** Writes the lines after the header. */
  @FunctionalInterface
  interface Body {
    void writeTo(Writer out) throws IOException;
  }

  static final int END_LINE_LENGTH = "end \n".length() + 64;

  private static final String SIGNATURE = "copzero checkpoint ";

  // The versions. The second has one more line, the stage.
  private static final int PLAIN = 1;
  private static final int MINIMIZATION = 2;

  final Path path;
  private final int version;
  private final String matrixLine;
  private final LockFile lock;

  /** Takes the file, which need not exist, for one search of the matrix or for its minimization. */
  public CheckpointFile(Path path, ExactMatrix<?> matrix, boolean minimization)
      throws CheckpointException {
    this.path = path;
    version = minimization ? MINIMIZATION : PLAIN;
    matrixLine = "matrix " + matrix.order() + " " + fingerprint(matrix);
    if (Files.isDirectory(path) || FilePaths.isStream(path)) {
      throw new CheckpointException(path, "a checkpoint must be a plain file");
    }
    lock = lock(path);
  }

  private static LockFile lock(Path file) throws CheckpointException {
    Path path = new CheckpointFiles(file).lock();
    LockFile lock;
    try {
      lock = LockFile.tryAcquire(path);
    } catch (IOException e) {
      throw new CheckpointException(
          path, "the checkpoint cannot be locked: " + FileFailures.causeOfWriting(e));
    }
    if (lock == null) {
      throw new CheckpointException(file, "another run is using the checkpoint");
    }
    return lock;
  }

  /** Null if there is no file yet. Refuses one that is not intact, or is for another task. */
  public @Nullable Header header() throws CheckpointException {
    if (!Files.exists(path)) {
      return null;
    }
    try {
      checkIntact();
      try (BufferedReader lines = Files.newBufferedReader(path, ISO_8859_1)) {
        lines.readLine();
        if (!matrixLine.equals(lines.readLine())) {
          throw refusal("it belongs to another matrix");
        }
        String line = lines.readLine();
        boolean proved = proofLine(true).equals(line);
        if (!proved && !proofLine(false).equals(line)) {
          throw refusal("it is damaged: line 3 must be 'proof yes' or 'proof no'");
        }
        return new Header(proved, version == PLAIN ? null : String.valueOf(lines.readLine()));
      }
    } catch (IOException e) {
      throw explain("cannot be read", e);
    }
  }

  int headerLines() {
    return version == PLAIN ? 3 : 4;
  }

  /** The lines after the header, with the last. The caller closes the reader. */
  BufferedReader openBody() throws IOException {
    BufferedReader lines = Files.newBufferedReader(path, ISO_8859_1);
    try {
      for (int line = 0; line < headerLines(); line++) {
        lines.readLine();
      }
      return lines;
    } catch (IOException e) {
      lines.close();
      throw e;
    }
  }

  void replace(Header header, Body body) throws CheckpointException {
    try (AtomicFile target = AtomicFile.replacing(path)) {
      MessageDigest digest = sha256();
      Writer out =
          new BufferedWriter(
              new OutputStreamWriter(new DigestOutputStream(target.stream(), digest), US_ASCII));
      out.write(SIGNATURE + version + "\n" + matrixLine + "\n" + proofLine(header.proved) + "\n");
      if (header.stage != null) {
        out.write(header.stage + "\n");
      }
      body.writeTo(out);
      out.flush();
      target.stream().write(endLine(digest).getBytes(US_ASCII));
      target.commit();
    } catch (IOException e) {
      throw explain("cannot be saved, and any earlier save is left as it was", e);
    }
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }

  private void checkIntact() throws IOException {
    long body = Files.size(path) - END_LINE_LENGTH;
    MessageDigest digest = sha256();
    try (InputStream in = Files.newInputStream(path)) {
      byte[] chunk = in.readNBytes((int) Math.max(0, Math.min(body, 1 << 16)));
      String start = new String(chunk, US_ASCII);
      if (!start.startsWith(SIGNATURE)) {
        throw refusal("it is not a checkpoint of copzero, or is damaged at its start");
      }
      if (start.startsWith(SIGNATURE + (version == MINIMIZATION ? PLAIN : MINIMIZATION) + "\n")) {
        throw refusal(
            version == MINIMIZATION
                ? "it is not that of a minimization"
                : "it is that of a minimization, or damaged");
      }
      if (!start.startsWith(SIGNATURE + version + "\n")) {
        throw refusal("it is damaged, or was written by a later version of copzero");
      }
      while (chunk.length > 0) {
        StopSignal.poll();
        digest.update(chunk);
        body -= chunk.length;
        chunk = in.readNBytes((int) Math.min(body, 1 << 16));
      }
      if (!new String(in.readAllBytes(), US_ASCII).equals(endLine(digest))) {
        throw refusal("it is damaged: its content does not match its checksum");
      }
    }
  }

  /** The failure for a file that is unfit for this cause. */
  public CheckpointException refusal(String cause) {
    return new CheckpointException(
        path, "the checkpoint cannot be resumed, as " + cause + ". It is left as it is.");
  }

  CheckpointException explain(String failure, IOException e) {
    if (e instanceof CheckpointException explained) {
      return explained;
    }
    return new CheckpointException(
        path, "the checkpoint " + failure + ": " + FileFailures.causeOfWriting(e));
  }

  private static String proofLine(boolean proved) {
    return proved ? "proof yes" : "proof no";
  }

  private static String endLine(MessageDigest digest) {
    return "end " + HexFormat.of().formatHex(digest.digest()) + "\n";
  }

  private static <T> String fingerprint(ExactMatrix<T> matrix) {
    MessageDigest digest = sha256();
    digest.update((matrix.domain().descriptor() + "\n").getBytes(US_ASCII));
    for (T entry : matrix.upperTriangle()) {
      StopSignal.poll();
      digest.update((matrix.domain().encode(entry) + "\n").getBytes(US_ASCII));
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
