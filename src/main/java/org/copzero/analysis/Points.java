package org.copzero.analysis;

import java.util.List;
import org.copzero.matrix.ExactMatrix;
import org.copzero.matrix.ExpressionMatrices;
import org.copzero.matrix.ExpressionMatrices.Joined;
import org.copzero.number.Expression;
import org.copzero.number.field.FieldException;
import org.copzero.structure.PointLocation;

/** Puts a point that is to be located into one field with its matrix. */
public final class Points {
  private Points() {}

  /** Throws IllegalArgumentException for a point that cannot be located. */
  public static <T> List<T> checked(ExactMatrix<T> matrix, List<T> point) {
    PointLocation.requirePoint(matrix.domain(), matrix.order(), point);
    return List.copyOf(point);
  }

  /** Throws IllegalArgumentException if no field holds both. */
  public static Joined<?> joined(ExactMatrix<?> matrix, List<Expression> point) {
    try {
      return ExpressionMatrices.join(matrix, point);
    } catch (FieldException unfit) {
      throw new IllegalArgumentException(
          "entry " + (unfit.index() + 1) + " of the point: " + unfit.getMessage(), unfit);
    }
  }
}
