package org.copzero;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.copzero.analysis.Findings.Scope;
import org.copzero.analysis.Stages;
import org.copzero.runtime.CheckpointFiles;
import org.copzero.runtime.FilePaths;
import org.copzero.search.run.FrontierExecutor;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** How a question is answered. Immutable: each {@code with} method gives a changed copy. */
public final class Options {
  private static final Options DEFAULTS = new Options(new Values());

  /** Never changed once an {@code Options} holds it in its final field. */
  private static final class Values {
    Algorithm algorithm = Algorithm.BRANCH;
    int threads = Runtime.getRuntime().availableProcessors();
    boolean face;
    @Nullable BigFraction within;
    @Nullable Duration timeLimit;
    @Nullable BooleanSupplier cancellation;
    @Nullable Consumer<Progress> progressListener;
    @Nullable DoubleConsumer bestValueListener;
    @Nullable Consumer<String> warningListener;
    @Nullable Path certificate;
    @Nullable Path checkpoint;
    @Nullable FrontierExecutor executor;

    Values copy() {
      Values copy = new Values();
      copy.algorithm = algorithm;
      copy.threads = threads;
      copy.face = face;
      copy.within = within;
      copy.bestValueListener = bestValueListener;
      copy.timeLimit = timeLimit;
      copy.cancellation = cancellation;
      copy.progressListener = progressListener;
      copy.warningListener = warningListener;
      copy.certificate = certificate;
      copy.checkpoint = checkpoint;
      copy.executor = executor;
      return copy;
    }
  }

  private final Values values;

  private Options(Values values) {
    this.values = values;
  }

  /** {@return the tree search on all processors, with no limit, no face and no files} */
  public static Options defaults() {
    return DEFAULTS;
  }

  /**
   * {@return these options with another algorithm}
   *
   * @param algorithm by default {@link Algorithm#BRANCH}
   */
  public Options withAlgorithm(Algorithm algorithm) {
    Values changed = values.copy();
    changed.algorithm = Objects.requireNonNull(algorithm);
    return new Options(changed);
  }

  /**
   * {@return these options with another number of threads} No result depends on it.
   *
   * @param threads at least 1
   */
  public Options withThreads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("the number of threads must be at least 1");
    }
    Values changed = values.copy();
    changed.threads = threads;
    return new Options(changed);
  }

  /**
   * {@return these options with or without the minimal face}
   *
   * @param face whether a copositive result has its {@link Copositive#face}
   */
  public Options withFace(boolean face) {
    Values changed = values.copy();
    changed.face = face;
    return new Options(changed);
  }

  /**
   * {@return these options with the {@link Minimum#nearMinimizers}} No certificate covers them.
   *
   * @param distance how far above the minimum the form may lie, not negative
   */
  public Options withNearMinimizers(BigFraction distance) {
    if (distance.signum() < 0) {
      throw new IllegalArgumentException("the distance from the minimum must not be negative");
    }
    Values changed = values.copy();
    changed.within = distance;
    return new Options(changed);
  }

  /**
   * {@return these options with a time limit, past which the result is {@link Incomplete}}
   *
   * @param limit the wall-clock time for each matrix, not negative
   */
  public Options withTimeLimit(Duration limit) {
    if (limit.isNegative()) {
      throw new IllegalArgumentException("the time limit must not be negative");
    }
    Values changed = values.copy();
    changed.timeLimit = limit;
    return new Options(changed);
  }

  /**
   * {@return these options with a way to cancel, after which the result is {@link Incomplete}}
   *
   * @param cancelled asked often and from any thread, such as an {@code AtomicBoolean}'s {@code
   *     get}; once true it must stay so
   */
  public Options withCancellation(BooleanSupplier cancelled) {
    Values changed = values.copy();
    changed.cancellation = Objects.requireNonNull(cancelled);
    return new Options(changed);
  }

  /**
   * {@return these options with a listener to the tree search}
   *
   * @param listener called some ten times a second, from one thread at a time; in a batch it is
   *     told of the earliest matrix that is still open
   */
  public Options withProgressListener(Consumer<Progress> listener) {
    Values changed = values.copy();
    changed.progressListener = Objects.requireNonNull(listener);
    return new Options(changed);
  }

  /**
   * {@return these options with a listener to failures that do not touch the answer} One such is
   * that a finished search could not save its checkpoint.
   *
   * @param listener takes a whole message, on any thread
   */
  public Options withWarningListener(Consumer<String> listener) {
    Values changed = values.copy();
    changed.warningListener = Objects.requireNonNull(listener);
    return new Options(changed);
  }

  /**
   * {@return these options with a listener to the least value that a minimization has found}
   *
   * @param listener gets that value rounded, just before each report of {@link Progress} is due
   */
  public Options withBestValueListener(DoubleConsumer listener) {
    Values changed = values.copy();
    changed.bestValueListener = Objects.requireNonNull(listener);
    return new Options(changed);
  }

  /**
   * {@return these options with a certificate of the verdict and of all minimal zeros}
   *
   * @param file appears only when the proof is whole; gzipped if its name ends in {@code .gz}
   */
  public Options withCertificate(Path file) {
    Values changed = values.copy();
    changed.certificate = Objects.requireNonNull(file);
    return new Options(changed);
  }

  /**
   * {@return these options with a checkpoint, saved at intervals and on stopping}
   *
   * @param file the search resumes from it if it exists
   */
  public Options withCheckpoint(Path file) {
    Values changed = values.copy();
    changed.checkpoint = Objects.requireNonNull(file);
    return new Options(changed);
  }

  /** These options with a cluster to search the tree. */
  Options withExecutor(FrontierExecutor executor) {
    Values changed = values.copy();
    changed.executor = executor;
    return new Options(changed);
  }

  Stages.Plan plan() {
    return new Stages.Plan(
        algorithm() == Algorithm.PAPER,
        values.face,
        values.within,
        values.certificate,
        values.checkpoint,
        values.executor);
  }

  Algorithm algorithm() {
    return values.algorithm;
  }

  int threads() {
    return values.threads;
  }

  @Nullable Duration timeLimit() {
    return values.timeLimit;
  }

  boolean isCancelled() {
    return values.cancellation != null && values.cancellation.getAsBoolean();
  }

  @Nullable Consumer<Progress> progressListener() {
    return values.progressListener;
  }

  @Nullable Consumer<String> warningListener() {
    return values.warningListener;
  }

  @Nullable DoubleConsumer bestValueListener() {
    return values.bestValueListener;
  }

  boolean hasListener() {
    return progressListener() != null || warningListener() != null || bestValueListener() != null;
  }

  @Nullable Path checkpoint() {
    return values.checkpoint;
  }

  boolean writesFiles() {
    return values.certificate != null || values.checkpoint != null;
  }

  /** Refuses options that are each valid, but not together or not for this question. */
  void requireConsistent(Question question) {
    boolean minimizing = question.scope() == Scope.MINIMIZE;
    if (minimizing && values.face) {
      throw new IllegalArgumentException("a minimization has no minimal face");
    }
    if (values.within != null && (!minimizing || algorithm() == Algorithm.PAPER)) {
      throw new IllegalArgumentException("near-minimizers need a minimization by the tree search");
    }
    if (algorithm() == Algorithm.PAPER && writesFiles()) {
      throw new IllegalArgumentException(
          "the paper's algorithm has no tree, so no certificate and no checkpoint");
    }
    Path certificate = values.certificate;
    if (certificate != null && values.checkpoint != null) {
      for (Path file : new CheckpointFiles(values.checkpoint).all()) {
        if (FilePaths.isSameFile(certificate, file)) {
          throw new IllegalArgumentException(
              "the certificate and the checkpoint need the same file, " + file);
        }
      }
    }
  }
}
