package org.copzero;

import java.util.Optional;
import org.copzero.analysis.Findings;

/**
 * The matrix is copositive, strictly or on the boundary, and all that was asked for is known.
 *
 * @param <T> the scalars
 */
public sealed class Copositive<T> extends Result<T> permits MinimalZeros {
  Copositive(SymmetricMatrix<T> matrix, Findings<T> findings) {
    super(matrix, findings);
  }

  /** {@return the minimal face of the copositive cone, if {@link Options#withFace} asked for it} */
  public final Optional<Face<T>> face() {
    return Optional.ofNullable(findings().face()).map(face -> new Face<>(matrix(), face));
  }
}
