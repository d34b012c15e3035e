package org.copzero;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * Decides copositivity and finds the zeros of a symmetric matrix, in exact arithmetic.
 *
 * <pre>{@code
 * var x = SymmetricMatrix.of(new long[][] {{1, -1}, {-1, 1}});
 * if (Copzero.analyze(x) instanceof Analysis<BigFraction> analysis) {
 *   System.out.println(analysis.minimalZeros()); // [[1/2, 1/2] on [0, 1]]
 * }
 * }</pre>
 *
 * <p>Indices count from 0. Any number of threads may call these methods at once. Each throws {@link
 * IllegalArgumentException} for options that do not fit each other, or the single matrix given.
 */
public final class Copzero {
  private Copzero() {}

  /**
   * Finds the verdict alone, and stops as soon as it is known.
   *
   * @param <T> the scalars
   * @param matrix the matrix
   * @return a {@link Copositive}, a {@link NotCopositive} or an {@link Incomplete}
   */
  public static <T> Result<T> check(SymmetricMatrix<T> matrix) {
    return withDefaults(Question.CHECK, matrix);
  }

  /**
   * Finds the verdict alone, and stops as soon as it is known.
   *
   * @param <T> the scalars
   * @param matrix the matrix
   * @param options how to work
   * @return a {@link Copositive}, a {@link NotCopositive} or an {@link Incomplete}
   * @throws IOException if the certificate or the checkpoint cannot be used
   */
  public static <T> Result<T> check(SymmetricMatrix<T> matrix, Options options) throws IOException {
    return answerTyped(Question.CHECK, matrix, options);
  }

  /**
   * Finds the verdict and every minimal zero.
   *
   * @param <T> the scalars
   * @param matrix the matrix
   * @return a {@link MinimalZeros}, a {@link NotCopositive} or an {@link Incomplete}
   */
  public static <T> Result<T> zeros(SymmetricMatrix<T> matrix) {
    return withDefaults(Question.ZEROS, matrix);
  }

  /**
   * Finds the verdict and every minimal zero.
   *
   * @param <T> the scalars
   * @param matrix the matrix
   * @param options how to work
   * @return a {@link MinimalZeros}, a {@link NotCopositive} or an {@link Incomplete}
   * @throws IOException if the certificate or the checkpoint cannot be used
   */
  public static <T> Result<T> zeros(SymmetricMatrix<T> matrix, Options options) throws IOException {
    return answerTyped(Question.ZEROS, matrix, options);
  }

  /**
   * Finds the verdict, the minimal zeros, their graph and the polytopes of the zero set.
   *
   * @param <T> the scalars
   * @param matrix the matrix
   * @return an {@link Analysis}, a {@link NotCopositive} or an {@link Incomplete}
   */
  public static <T> Result<T> analyze(SymmetricMatrix<T> matrix) {
    return withDefaults(Question.ANALYZE, matrix);
  }

  /**
   * Finds the verdict, the minimal zeros, their graph and the polytopes of the zero set.
   *
   * @param <T> the scalars
   * @param matrix the matrix
   * @param options how to work
   * @return an {@link Analysis}, a {@link NotCopositive} or an {@link Incomplete}
   * @throws IOException if the certificate or the checkpoint cannot be used
   */
  public static <T> Result<T> analyze(SymmetricMatrix<T> matrix, Options options)
      throws IOException {
    return answerTyped(Question.ANALYZE, matrix, options);
  }

  /**
   * Finds the minimum of t'Xt over the simplex, and all minimizers. The verdict is its sign.
   *
   * @param <T> the scalars
   * @param matrix any symmetric matrix
   * @return a {@link Copositive} or a {@link NotCopositive}, either with its {@link
   *     Result#minimum}, or an {@link Incomplete}
   */
  public static <T> Result<T> minimize(SymmetricMatrix<T> matrix) {
    return withDefaults(Question.MINIMIZE, matrix);
  }

  /**
   * Finds the minimum of t'Xt over the simplex, and all minimizers. The verdict is its sign.
   *
   * @param <T> the scalars
   * @param matrix any symmetric matrix
   * @param options how to work, and whether to add {@link Options#withNearMinimizers
   *     near-minimizers}
   * @return a {@link Copositive} or a {@link NotCopositive}, either with its {@link
   *     Result#minimum}, or an {@link Incomplete} with its {@link Incomplete#bestSoFar}
   * @throws IOException if the certificate or the checkpoint cannot be used
   */
  public static <T> Result<T> minimize(SymmetricMatrix<T> matrix, Options options)
      throws IOException {
    return answerTyped(Question.MINIMIZE, matrix, options);
  }

  /**
   * Answers any question about one matrix, on the calling thread.
   *
   * @param question what to find out
   * @param matrix the matrix
   * @param options how to work
   * @return what {@link #answerAll} would hand over for it
   * @throws IOException an {@link InputException} if the matrix does not fit the question's point
   *     or the algorithm; or if the certificate or the checkpoint cannot be used
   */
  public static Result<?> answer(Question question, SymmetricMatrix<?> matrix, Options options)
      throws IOException {
    options.requireConsistent(question);
    return Query.of(question, matrix, options).answer();
  }

  /**
   * Answers the question for each matrix of a source: in parallel, in input order, and in memory
   * that does not grow with their number. After a cancellation the matrices already read are handed
   * over, as {@link Incomplete} if need be, and the rest is left unread.
   *
   * @param question what to find out
   * @param source read on another thread, and left open
   * @param options how to work; a certificate or a checkpoint allows one matrix only
   * @param listener is told of each result and each refusal
   * @return false if a cancellation left some of the source unread
   * @throws IOException if the listener throws it, or a certificate or checkpoint cannot be used
   */
  public static boolean answerAll(
      Question question, MatrixSource source, Options options, BatchListener listener)
      throws IOException {
    return new Batch(question, options, null, listener).run(source);
  }

  /**
   * As {@link #answerAll(Question, MatrixSource, Options, BatchListener)}, and adds each result and
   * refusal to a report, after the listener has been told. Rendering is then parallel too, and the
   * report is flushed whenever the next answer has to be waited for. A result whose long report a
   * limit cuts short reaches the listener a second time, as an {@link Incomplete}.
   *
   * @param question what to find out
   * @param source read on another thread, and left open
   * @param options how to work; writing a long report has the time limit to itself again
   * @param listener is told of each result and each refusal
   * @param report left open
   * @return false if a cancellation left some of the source unread
   * @throws IOException also if the report cannot be written
   */
  public static boolean answerAll(
      Question question,
      MatrixSource source,
      Options options,
      BatchListener listener,
      Report report)
      throws IOException {
    return new Batch(question, options, report, listener).run(source);
  }

  private static <T> Result<T> answerTyped(
      Question question, SymmetricMatrix<T> matrix, Options options) throws IOException {
    options.requireConsistent(question);
    return new Query<>(question.scope(), matrix, List.of(), options).answer();
  }

  private static <T> Result<T> withDefaults(Question question, SymmetricMatrix<T> matrix) {
    try {
      return answerTyped(question, matrix, Options.defaults());
    } catch (IOException e) {
      throw new UncheckedIOException("the default options use no file", e);
    }
  }
}
