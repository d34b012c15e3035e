package org.copzero;

import java.util.Optional;
import org.copzero.analysis.Findings;
import org.copzero.analysis.MinimumFindings;
import org.copzero.structure.ZeroSet;

/**
 * What is known about one matrix. The type tells whether that is all that was asked for:
 *
 * <ul>
 *   <li>{@link NotCopositive}, with a witness;
 *   <li>{@link Copositive}, which is a {@link MinimalZeros} or an {@link Analysis} if those were
 *       asked for;
 *   <li>{@link Incomplete}, if a limit was reached first.
 * </ul>
 *
 * <p>Results are immutable, and safe for many threads.
 *
 * @param <T> the scalars
 */
public abstract sealed class Result<T> permits Copositive, NotCopositive, Incomplete {
  private final SymmetricMatrix<T> matrix;
  private final Findings<T> findings;

  Result(SymmetricMatrix<T> matrix, Findings<T> findings) {
    this.matrix = matrix;
    this.findings = findings;
  }

  /** {@return the matrix that was studied} */
  public final SymmetricMatrix<T> matrix() {
    return matrix;
  }

  /** {@return the verdict, which is undecided only in an {@link Incomplete} result} */
  public final Verdict verdict() {
    return switch (findings.verdict()) {
      case STRICT -> Verdict.STRICTLY_COPOSITIVE;
      case BOUNDARY -> Verdict.BOUNDARY;
      case REFUTED -> Verdict.NOT_COPOSITIVE;
      case UNDECIDED -> Verdict.UNDECIDED;
    };
  }

  /**
   * {@return the minimum over the simplex, if that was the question} An {@link Incomplete} result
   * has none.
   */
  public final Optional<Minimum<T>> minimum() {
    MinimumFindings<T> minimum = findings.minimum();
    ZeroSet<T> minimizers = findings.zeroSet();
    return minimum == null || minimizers == null || !findings.complete()
        ? Optional.empty()
        : Optional.of(new Minimum<>(matrix.exact(), minimum, minimizers));
  }

  final Findings<T> findings() {
    return findings;
  }

  /** The matrix's name and the verdict. {@link Report} writes the rest. */
  @Override
  public final String toString() {
    return matrix.name() + ": " + verdict() + (findings.complete() ? "" : ", incomplete");
  }
}
