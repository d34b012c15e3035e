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
    LOCATE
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
    return scope != Scope.CHECK && outcome instanceof Outcome.Copositive<T> copositive
        ? copositive.zeros()
        : null;
  }

  /** The zeros that a report lists: all of them, or those found so far. */
  public @Nullable ZeroList<T> listedZeros() {
    return scope == Scope.CHECK || outcome instanceof Outcome.Refuted<T> ? null : outcome.zeros();
  }

  /** The zero set, if a report describes all of it. */
  public @Nullable ZeroSet<T> describedZeroSet() {
    return scope == Scope.ANALYZE ? zeroSet : null;
  }
}
