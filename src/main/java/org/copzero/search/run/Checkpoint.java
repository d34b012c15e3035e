package org.copzero.search.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.copzero.search.run.FrontierText.require;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.concurrent.TimeUnit;
import org.copzero.matrix.ExactMatrix;
import org.copzero.runtime.AtomicFile;
import org.copzero.runtime.CheckpointFiles;
import org.copzero.runtime.FileFailures;
import org.copzero.runtime.FilePaths;
import org.copzero.runtime.LockFile;
import org.copzero.runtime.StopSignal;
import org.copzero.search.node.VectorVerifier;
import org.copzero.search.run.Frontier.Place;
import org.copzero.search.tree.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The file in which a frontier outlives its process. It is replaced whole or not at all, names its
 * matrix by a digest, and ends with a digest of itself. The finished segments of a proof lie beside
 * it, in a {@link ProofStore}. No other run can use it until it is closed.
 */
final class Checkpoint<E> implements Closeable {
  private static final String SIGNATURE = "copzero checkpoint ";
  private static final int VERSION = 1;
  private static final int END_LINE_LENGTH = "end \n".length() + 64;
  private static final int HEADER_LINES = 3;
  private static final long SHORTEST_INTERVAL = TimeUnit.SECONDS.toNanos(1);

  /** Saving takes at most about one part in this many of the run. */
  private static final int INTERVAL_PER_SAVE = 30;

  private final Path file;
  private final Problem<?, E> problem;
  private final String matrixLine;
  private final LockFile lock;
  private @Nullable ProofStore store;
  private long lastSave = System.nanoTime();
  private volatile long interval = SHORTEST_INTERVAL;

  Checkpoint(Path file, Problem<?, E> problem) throws CheckpointException {
    this.file = file;
    this.problem = problem;
    matrixLine = "matrix " + problem.entries.order + " " + fingerprint(problem.matrix);
    if (Files.isDirectory(file) || FilePaths.isStream(file)) {
      throw new CheckpointException(file, "a checkpoint must be a plain file");
    }
    lock = lock(file);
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

  /**
   * Whether the run goes on from the file. It does not if there is none yet, or if a proof is
   * wanted that the earlier runs did not record. Reads, and changes nothing.
   */
  boolean canResume() throws CheckpointException {
    if (!Files.exists(file)) {
      return false;
    }
    try {
      checkIntact();
      try (BufferedReader lines = Files.newBufferedReader(file, ISO_8859_1)) {
        return checkHeader(lines);
      }
    } catch (IOException e) {
      throw explain("cannot be read", e);
    }
  }

  /** Opens the file that holds the finished segments of the proof. The caller closes it. */
  ProofStore openStore(boolean resuming) throws CheckpointException {
    Path path = new CheckpointFiles(file).proof();
    if (resuming && !Files.exists(path)) {
      throw refusal("its part of the proof, " + path + ", is missing");
    }
    if (!resuming && Files.exists(path) && !ProofStore.isOne(path)) {
      throw new CheckpointException(path, "is in the way of the checkpoint's part of the proof");
    }
    store = ProofStore.lasting(path);
    return store;
  }

  /** Fills an empty frontier, after {@link #canResume} has said yes. */
  void load(Frontier<E> frontier) throws CheckpointException {
    try (BufferedReader lines = Files.newBufferedReader(file, ISO_8859_1)) {
      checkHeader(lines);
      readBody(lines, frontier);
      FrontierValidator.validate(problem, frontier);
      if (store != null) {
        for (Place place : frontier.places()) {
          store.copy(place.proofBefore, OutputStream.nullOutputStream());
        }
        store.copy(frontier.proofAtEnd(), OutputStream.nullOutputStream());
      }
    } catch (IOException e) {
      throw explain("cannot be resumed, and is left as it is", e);
    } catch (IllegalArgumentException wrong) {
      throw refusal("it is damaged: " + wrong.getMessage());
    }
  }

  /** Reads all lines but the last, which {@link #checkIntact} has seen. */
  private void readBody(BufferedReader lines, Frontier<E> frontier) throws IOException {
    FrontierText<E> text = new FrontierText<>(problem);
    VectorVerifier<E> verifier = problem.readingVerifier();
    long number = HEADER_LINES;
    String line = lines.readLine();
    for (String next = lines.readLine(); next != null; line = next, next = lines.readLine()) {
      StopSignal.poll();
      try {
        boolean first = ++number == HEADER_LINES + 1;
        require(first == line.startsWith("nodes "), "'nodes' must be line 4, and no other");
        text.read(line, frontier, verifier);
      } catch (IllegalArgumentException wrong) {
        throw new IllegalArgumentException("line " + number + ": " + wrong.getMessage(), wrong);
      }
    }
    require(
        number > HEADER_LINES && line.length() == END_LINE_LENGTH - 1,
        "a line is missing, or runs into the last");
    frontier.zeros.addAll(verifier.harvest.zeros);
    frontier.witness = verifier.harvest.witness;
  }

  /** How long work may go unsaved. */
  long intervalNanos() {
    return interval;
  }

  void saveIfDue(Frontier<E> frontier) throws CheckpointException {
    // A finished search saves by itself, and survives a failure.
    if (System.nanoTime() - lastSave >= interval && !frontier.isFinished()) {
      save(frontier);
    }
  }

  void save(Frontier<E> frontier) throws CheckpointException {
    long start = System.nanoTime();
    try (AtomicFile target = AtomicFile.replacing(file)) {
      if (store != null) {
        store.force();
      }
      MessageDigest digest = sha256();
      Writer out =
          new BufferedWriter(
              new OutputStreamWriter(new DigestOutputStream(target.stream(), digest), US_ASCII));
      out.write(SIGNATURE + VERSION + "\n" + matrixLine + "\n" + proofLine(store != null) + "\n");
      new FrontierText<>(problem).write(frontier, out);
      out.flush();
      target.stream().write(endLine(digest).getBytes(US_ASCII));
      target.commit();
    } catch (IOException e) {
      throw explain("cannot be saved, and any earlier save is left as it was", e);
    }
    lastSave = System.nanoTime();
    interval = Math.max(SHORTEST_INTERVAL, INTERVAL_PER_SAVE * (lastSave - start));
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }

  private void checkIntact() throws IOException {
    long body = Files.size(file) - END_LINE_LENGTH;
    MessageDigest digest = sha256();
    try (InputStream in = Files.newInputStream(file)) {
      byte[] chunk = in.readNBytes((int) Math.max(0, Math.min(body, 1 << 16)));
      String start = new String(chunk, US_ASCII);
      if (!start.startsWith(SIGNATURE)) {
        throw refusal("it is not a checkpoint of copzero, or is damaged at its start");
      }
      if (!start.startsWith(SIGNATURE + VERSION + "\n")) {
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

  private boolean checkHeader(BufferedReader lines) throws IOException {
    lines.readLine();
    if (!matrixLine.equals(lines.readLine())) {
      throw refusal("it belongs to another matrix");
    }
    String line = lines.readLine();
    boolean proved = proofLine(true).equals(line);
    if (!proved && !proofLine(false).equals(line)) {
      throw refusal("it is damaged: line 3 must be 'proof yes' or 'proof no'");
    }
    if (proved && problem.prover == null) {
      throw refusal("it records a certificate, which a run that asks for none would lose");
    }
    return proved == (problem.prover != null);
  }

  private CheckpointException refusal(String cause) {
    return new CheckpointException(
        file, "the checkpoint cannot be resumed, as " + cause + ". It is left as it is.");
  }

  private CheckpointException explain(String failure, IOException e) {
    if (e instanceof CheckpointException explained) {
      return explained;
    }
    return new CheckpointException(
        file, "the checkpoint " + failure + ": " + FileFailures.causeOfWriting(e));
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
