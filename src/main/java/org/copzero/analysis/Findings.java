package org.copzero.analysis;

import org.copzero.face.MinimalFace;
import org.copzero.matrix.ExactMatrix;
import org.copzero.matrix.Origin;
import org.copzero.structure.PointLocation;
import org.copzero.structure.ZeroSet;
import org.copzero.zeros.Outcome;
import org.copzero.zeros.OutcomeKind;
import org.copzero.zeros.ZeroList;
import org.jspecify.annotations.Nullable;

/**
 * All that is known about one matrix.
 *
 * @param origin where the matrix came from
 * @param matrix the matrix that was studied, after any change
 * @param scope how far the command was to go
 * @param outcome what the search found
 * @param zeroSet the graph and the polytopes, if they were asked for and reached
 * @param face the minimal face, if it was asked for and reached
 * @param location the place of a given point, if it was asked for and reached
 * @param minimum the minimum over the simplex, if that was the question; the listed zeros and the
 *     zero set are then those of X - vJ, and the outcome is what follows for X
 * @param complete false if any stage was stopped
 * @param <T> the scalars
 */
public record Findings<T>(
    Origin origin,
    ExactMatrix<T> matrix,
    Scope scope,
    Outcome<T> outcome,
    @Nullable ZeroSet<T> zeroSet,
    @Nullable MinimalFace<T> face,
    @Nullable PointLocation<T> location,
    @Nullable MinimumFindings<T> minimum,
    boolean complete) {

  /** How far a command goes. A report shows nothing beyond it. */
  public enum Scope {
    /** The verdict, with its witness. */
    CHECK,
    /** That, and the minimal zeros. */
    ZEROS,
    /** That, and the graph and the polytopes. */
    ANALYZE,
    /** The minimal zeros, and the place of one point among them. */
    LOCATE,
    /** The minimum over the simplex, and the set of all minimizers. */
    MINIMIZE
  }

  /** Findings whose search was stopped are never complete, whatever the caller says. */
  public Findings {
    complete = complete && !(outcome instanceof Outcome.Stopped<T>);
  }

  public OutcomeKind verdict() {
    return outcome.kind();
  }

  /** The whole list of minimal zeros, if it is known and in scope. */
  public @Nullable ZeroList<T> minimalZeros() {
    if (minimum != null) {
      return minimum.minimizers();
    }
    return scope != Scope.CHECK && outcome instanceof Outcome.Copositive<T> copositive
        ? copositive.zeros()
        : null;
  }

  /** The zeros that a report lists: all of them, or those found so far. */
  public @Nullable ZeroList<T> listedZeros() {
    if (minimum != null) {
      return minimum.minimizers();
    }
    return scope == Scope.CHECK || outcome instanceof Outcome.Refuted<T> ? null : outcome.zeros();
  }

  /** The number of zeros, minimizers and near-minimizers that are held. */
  public long vectorCount() {
    return minimum == null
        ? outcome.zeros().size()
        : sizeOf(minimum.minimizers()) + sizeOf(minimum.nearMinimizers());
  }

  private static long sizeOf(@Nullable ZeroList<?> list) {
    return list == null ? 0 : list.size();
  }

  /** The zero set, if a report describes all of it. */
  public @Nullable ZeroSet<T> describedZeroSet() {
    return scope == Scope.ANALYZE || scope == Scope.MINIMIZE ? zeroSet : null;
  }

  /** The witness, if a report shows it as such and not as a minimizer or the best point. */
  public Outcome.@Nullable Refuted<T> shownWitness() {
    return minimum == null && outcome instanceof Outcome.Refuted<T> refuted ? refuted : null;
  }

  /** What reports call the matrix whose zeros they list. */
  public String zerosOf() {
    return minimum == null ? "X" : "Y";
  }
}
