package org.copzero.search.run;

import static org.copzero.search.run.FrontierText.require;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.copzero.runtime.CheckpointFiles;
import org.copzero.runtime.StopSignal;
import org.copzero.search.node.VectorVerifier;
import org.copzero.search.run.Frontier.Place;
import org.copzero.search.tree.Problem;
import org.jspecify.annotations.Nullable;

/**
 * One search's frontier in a {@link CheckpointFile}. The finished segments of a proof lie beside
 * it, in a {@link ProofStore}.
 */
final class Checkpoint<E> {
  private static final long SHORTEST_INTERVAL = TimeUnit.SECONDS.toNanos(1);

  /** Saving takes at most about one part in this many of the run. */
  private static final int INTERVAL_PER_SAVE = 30;

  private final CheckpointFile file;
  private final Problem<?, E> problem;
  private final @Nullable String stage;
  private @Nullable ProofStore store;
  private long lastSave = System.nanoTime();
  private volatile long interval = SHORTEST_INTERVAL;

  /** The stage tells the searches of a minimization apart, and is null for any other search. */
  Checkpoint(CheckpointFile file, Problem<?, E> problem, @Nullable String stage) {
    this.file = file;
    this.problem = problem;
    this.stage = stage;
  }

  /**
   * Whether the run goes on from the file. It does not if there is none yet, if a proof is wanted
   * that the earlier runs did not record, or if a minimization has moved on. Changes nothing.
   */
  boolean canResume() throws CheckpointException {
    CheckpointFile.Header saved = file.header();
    if (saved != null && saved.proved() && problem.prover == null) {
      throw file.refusal("it records a certificate, which a run that asks for none would lose");
    }
    return header().equals(saved);
  }

  private CheckpointFile.Header header() {
    return new CheckpointFile.Header(problem.prover != null, stage);
  }

  /** Opens the file that holds the finished segments of the proof. The caller closes it. */
  ProofStore openStore(boolean resuming) throws CheckpointException {
    Path path = new CheckpointFiles(file.path).proof();
    if (resuming && !Files.exists(path)) {
      throw file.refusal("its part of the proof, " + path + ", is missing");
    }
    if (!resuming && Files.exists(path) && !ProofStore.isOne(path)) {
      throw new CheckpointException(path, "is in the way of the checkpoint's part of the proof");
    }
    store = ProofStore.lasting(path);
    return store;
  }

  /** Fills an empty frontier, after {@link #canResume} has said yes. */
  void load(Frontier<E> frontier) throws CheckpointException {
    try (BufferedReader lines = file.openBody()) {
      readBody(lines, frontier);
      FrontierValidator.validate(problem, frontier);
      if (store != null) {
        for (Place place : frontier.places()) {
          store.copy(place.proofBefore, OutputStream.nullOutputStream());
        }
        store.copy(frontier.proofAtEnd(), OutputStream.nullOutputStream());
      }
    } catch (IOException e) {
      throw file.explain("cannot be resumed, and is left as it is", e);
    } catch (IllegalArgumentException wrong) {
      throw file.refusal("it is damaged: " + wrong.getMessage());
    }
  }

  /** Reads all lines but the last, which {@link CheckpointFile#header} has seen. */
  private void readBody(BufferedReader lines, Frontier<E> frontier) throws IOException {
    FrontierText<E> text = new FrontierText<>(problem);
    VectorVerifier<E> verifier = problem.readingVerifier();
    int headerLines = file.headerLines();
    String misplaced = "'nodes' must be line " + (headerLines + 1) + ", and no other";
    long number = headerLines;
    String line = lines.readLine();
    for (String next = lines.readLine(); next != null; line = next, next = lines.readLine()) {
      StopSignal.poll();
      try {
        boolean first = ++number == headerLines + 1;
        require(first == line.startsWith("nodes "), misplaced);
        text.read(line, frontier, verifier);
      } catch (IllegalArgumentException wrong) {
        throw new IllegalArgumentException("line " + number + ": " + wrong.getMessage(), wrong);
      }
    }
    require(
        number > headerLines && line.length() == CheckpointFile.END_LINE_LENGTH - 1,
        "a line is missing, or runs into the last");
    frontier.zeros.addAll(verifier.result.zeros);
    frontier.witness = verifier.result.witness;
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
    file.replace(
        header(),
        out -> {
          if (store != null) {
            store.force();
          }
          new FrontierText<>(problem).write(frontier, out);
        });
    lastSave = System.nanoTime();
    interval = Math.max(SHORTEST_INTERVAL, INTERVAL_PER_SAVE * (lastSave - start));
  }
}
