package org.copzero;

import java.util.List;
import org.copzero.analysis.Findings.Scope;
import org.copzero.input.VectorReader;
import org.copzero.input.text.SyntaxException;
import org.copzero.number.Expression;

/** What to find out about each matrix of a batch. */
public final class Question {
  /** The verdict alone, as {@link Copzero#check} gives it. */
  public static final Question CHECK = new Question(Scope.CHECK, List.of());

  /** The minimal zeros too, as {@link Copzero#zeros} gives them. */
  public static final Question ZEROS = new Question(Scope.ZEROS, List.of());

  /** The whole zero set, as {@link Copzero#analyze} gives it. */
  public static final Question ANALYZE = new Question(Scope.ANALYZE, List.of());

  /** The minimum over the simplex, as {@link Copzero#minimize} gives it. */
  public static final Question MINIMIZE = new Question(Scope.MINIMIZE, List.of());

  private final Scope scope;
  private final List<Expression> point;

  private Question(Scope scope, List<Expression> point) {
    this.scope = scope;
    this.point = point;
  }

  /**
   * {@return the question whose {@link Analysis} also has the {@link Analysis#location} of a point}
   * If the point needs a larger number field than the matrix, the result's matrix is in that field.
   *
   * @param point such as {@code 1/2, 1/2, 0} or {@code [1 sqrt(3) 1]}
   * @throws IllegalArgumentException if the text is no vector
   */
  public static Question locate(String point) {
    try {
      return new Question(Scope.LOCATE, VectorReader.vector(point));
    } catch (SyntaxException refusal) {
      throw new IllegalArgumentException(refusal.getMessage(), refusal);
    }
  }

  Scope scope() {
    return scope;
  }

  List<Expression> point() {
    return point;
  }
}
