package org.copzero.matrix;

import java.util.ArrayList;
import java.util.List;
import org.copzero.number.Domain;
import org.copzero.number.Expression;
import org.copzero.number.Rationals;
import org.copzero.number.algebraic.AlgebraicNumber;
import org.copzero.number.field.FieldException;
import org.copzero.number.field.NumberField;
import org.copzero.number.field.NumberFields;
import org.copzero.number.field.NumberFields.Evaluated;
import org.hipparchus.fraction.BigFraction;

/** Matrices from entries as users wrote them, and matrices carried from one field to another. */
public final class ExpressionMatrices {
  /**
   * A matrix and further numbers in one field, which is the matrix's {@code domain()}.
   *
   * @param <T> the field's elements
   */
  public record Joined<T>(ExactMatrix<T> matrix, List<T> values) {}

  private ExpressionMatrices() {}

  /**
   * The matrix with this upper triangle by rows. It is over the rationals when all entries turn out
   * rational, as cos(pi/3) does. An exception's index is a position among the triangle's {@link
   * CompactEntries#stored} values.
   */
  public static ExactMatrix<?> of(int order, List<Expression> upperTriangle) throws FieldException {
    List<Expression> stored = CompactEntries.stored(upperTriangle);
    List<BigFraction> rationals = leadingRationals(stored);
    if (rationals.size() < stored.size()) {
      Evaluated evaluated = NumberFields.evaluate(stored);
      if (evaluated.domain().degree() > 1) {
        return new ExactMatrix<>(
            evaluated.domain(),
            order,
            CompactEntries.withStored(upperTriangle, evaluated.values()));
      }
      rationals = rationals(evaluated.values());
    }
    return new ExactMatrix<>(
        Rationals.DOMAIN, order, CompactEntries.withStored(upperTriangle, rationals));
  }

  /**
   * The matrix and the expressions' values in one field. This serves a point to locate, whose
   * entries may lie outside the matrix's field: join first, then search the joined matrix and
   * locate the joined values. The result holds the very same matrix when its field is enough. An
   * exception's index is a position among the expressions.
   */
  public static <T> Joined<?> join(ExactMatrix<T> matrix, List<Expression> expressions)
      throws FieldException {
    Domain<T> domain = matrix.domain();
    List<BigFraction> rationals = leadingRationals(expressions);
    if (rationals.size() == expressions.size()) {
      return new Joined<>(matrix, rationals.stream().map(domain::of).toList());
    }
    Evaluated evaluated =
        domain instanceof NumberField field
            ? NumberFields.extend(field, expressions)
            : NumberFields.evaluate(expressions);
    NumberField common = evaluated.domain();
    if (common.degree() == 1) {
      return new Joined<>(matrix, rationals(evaluated.values()).stream().map(domain::of).toList());
    }
    if (common.equals(domain)) {
      List<String> encoded = evaluated.values().stream().map(common::encode).toList();
      return new Joined<>(matrix, encoded.stream().map(domain::parse).toList());
    }
    List<AlgebraicNumber> triangle = new ArrayList<>(matrix.upperTriangle().size());
    for (T entry : matrix.upperTriangle()) {
      triangle.add(
          entry instanceof AlgebraicNumber number
              ? common.embed(number)
              : common.of((BigFraction) entry));
    }
    return new Joined<>(new ExactMatrix<>(common, matrix.order(), triangle), evaluated.values());
  }

  private static List<BigFraction> leadingRationals(List<Expression> expressions) {
    List<BigFraction> rationals = new ArrayList<>(expressions.size());
    for (Expression expression : expressions) {
      if (!(expression instanceof Expression.Rational rational)) {
        break;
      }
      rationals.add(rational.value());
    }
    return rationals;
  }

  private static List<BigFraction> rationals(List<AlgebraicNumber> numbers) {
    return numbers.stream().map(number -> number.toRational().orElseThrow()).toList();
  }
}
