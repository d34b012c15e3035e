package org.copzero;

import java.util.List;
import java.util.Optional;
import org.copzero.analysis.Findings;
import org.copzero.analysis.MinimumFindings;

/**
 * A limit was reached before the question was answered. The {@link #verdict} is undecided, unless
 * the search had ended and only a later stage was stopped, or a minimization had met a negative
 * value.
 *
 * @param <T> the scalars
 */
public final class Incomplete<T> extends Result<T> {
  /** What ended the work. */
  public enum Cause {
    /** The time of {@link Options#withTimeLimit} was up. */
    TIME_LIMIT,
    /** The condition of {@link Options#withCancellation} became true. */
    CANCELLED,
    /** The heap was too small. */
    OUT_OF_MEMORY
  }

  private final Cause cause;

  Incomplete(SymmetricMatrix<T> matrix, Findings<T> findings, Cause cause) {
    super(matrix, findings);
    this.cause = cause;
  }

  /** {@return what ended the work} */
  public Cause cause() {
    return cause;
  }

  /**
   * {@return the zeros found before the end} While the verdict is undecided there may be others,
   * and these are minimal zeros only if the matrix is copositive.
   */
  public List<MinimalZero<T>> zerosSoFar() {
    return MinimalZero.listOf(matrix().exact(), findings().outcome().zeros());
  }

  /**
   * {@return the best point that a minimization had found} Its value is only an upper bound, unless
   * {@link #isMinimumProved}. Other questions have none.
   */
  public Optional<SimplexPoint<T>> bestSoFar() {
    return Optional.ofNullable(findings().minimum())
        .map(
            known ->
                new SimplexPoint<>(matrix().exact(), known.best().point(), known.best().value()));
  }

  /** {@return whether a minimization was stopped only after it had proved its best point} */
  public boolean isMinimumProved() {
    MinimumFindings<T> minimum = findings().minimum();
    return minimum != null && minimum.isProved();
  }
}
