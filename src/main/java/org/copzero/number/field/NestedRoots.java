package org.copzero.number.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.copzero.number.Expression;
import org.copzero.number.algebraic.AlgebraicNumber;
import org.copzero.number.field.GaloisGroup.Automorphism;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Writes the square root of an irrational number in cosines and square roots of rationals, if that
 * can be done: sqrt(2 + sqrt(2)) is 2 cos(pi/8). The argument is in proofs/fields.md.
 */
public final class NestedRoots {
  private static final int MAX_DIGITS = 1_000;

  private NestedRoots() {}

  /** The nonnegative root. Throws an {@link ArithmeticException}, with the cause, if none is. */
  public static Expression denest(Expression radicand) {
    FieldNumber square = value(radicand);
    if (square.signum() < 0) {
      throw new ArithmeticException("the square root of a negative number is not real");
    }
    if (square.toRational().isPresent()) {
      return expression(value(new Expression.SquareRoot(square.toRational().orElseThrow())));
    }
    if (square.heightBits() * Math.log10(2) > MAX_DIGITS) {
      throw new ArithmeticException(
          "the irrational number under a square root is past the limit of "
              + MAX_DIGITS
              + " digits");
    }
    Expression root = rootIn(square.getField(), square);
    if (root != null) {
      return root;
    }
    for (GeneratorSet larger : extensions(square.getField().generators())) {
      root = rootIn(NumberFields.of(larger.generators()), square);
      if (root != null) {
        return root;
      }
    }
    throw new ArithmeticException(
        "this nested square root lies in no field of square roots and cosines within the limit of"
            + " degree "
            + NumberFields.MAX_DEGREE);
  }

  /** The root, if it is a number of the field times the square root of a rational. */
  private static @Nullable Expression rootIn(NumberField field, AlgebraicNumber square) {
    FieldNumber whole = FieldNumber.cast(field.clear(List.of(square)).get(0));
    ConjugateProducts products = new ConjugateProducts(whole);
    // An automorphism takes t * y to action(t) * y, where y is the root.
    List<UnaryOperator<AlgebraicNumber>> actions = new ArrayList<>();
    for (Automorphism generator : field.conjugation().generators()) {
      Coordinates product = products.of(generator);
      if (product == null) {
        throw new ArithmeticException(
            "this nested square root equals no expression in cosines of rational multiples of pi"
                + " and square roots of rationals");
      }
      AlgebraicNumber ratio = field.divide(field.number(product), whole);
      actions.add(
          t ->
              field.multiply(
                  ratio, field.number(field.conjugation().apply(generator, field.coordinates(t)))));
    }
    for (int at = 0; at < field.degree(); at++) {
      AlgebraicNumber t = eigenvector(field, actions, field.unit(at));
      if (!t.isZero()) {
        AlgebraicNumber factor = primitive(field, t.reciprocal());
        return field
            .divide(square, field.multiply(factor, factor))
            .toRational()
            .map(r -> new Expression.Product(new Expression.SquareRoot(r), expression(factor)))
            .map(root -> expression(value(root)))
            .orElse(null);
      }
    }
    return null;
  }

  /** Projects a number to one that each action fixes or negates. The result may be 0. */
  private static AlgebraicNumber eigenvector(
      NumberField field, List<UnaryOperator<AlgebraicNumber>> actions, AlgebraicNumber start) {
    AlgebraicNumber t = start;
    for (UnaryOperator<AlgebraicNumber> action : actions) {
      AlgebraicNumber first = t;
      AlgebraicNumber image = action.apply(action.apply(first));
      for (; !image.equals(first); image = action.apply(action.apply(image))) {
        t = field.add(t, image);
      }
    }
    for (UnaryOperator<AlgebraicNumber> action : actions) {
      AlgebraicNumber fixed = field.add(t, action.apply(t));
      t = fixed.isZero() ? t : fixed;
    }
    return t;
  }

  /** The positive multiple with coprime integer coordinates, which leaves the shortest radicand. */
  private static AlgebraicNumber primitive(NumberField field, AlgebraicNumber number) {
    BigInteger[] numerators = field.coordinates(number).numerators().clone();
    BigInteger common = List.of(numerators).stream().reduce(BigInteger.ZERO, BigInteger::gcd);
    return field.number(
        Coordinates.reduced(numerators, number.signum() < 0 ? common.negate() : common));
  }

  /** The larger fields within the limit that can hold a root that ours lacks, the least first. */
  private static List<GeneratorSet> extensions(Generators generators) {
    List<Integer> denominators = generators.denominators();
    List<Integer> offered = new ArrayList<>();
    offered.add(2 * denominators.stream().map(Integer::lowestOneBit).reduce(4, Math::max));
    for (int prime = 5; prime / 2 <= NumberFields.MAX_DEGREE; prime += 4) {
      int p = prime;
      if (SquareClasses.isPrime(p)
          && (denominators.stream().anyMatch(n -> n % p == 0)
              || generators.radicands().stream().anyMatch(r -> RootsOfUnity.dividesOddly(p, r)))) {
        offered.addAll(List.of(p, 2 * p));
      }
    }
    List<GeneratorSet> fields = new ArrayList<>(List.of(new GeneratorSet()));
    fields.get(0).addAll(generators);
    for (int denominator : offered) {
      for (GeneratorSet smaller : List.copyOf(fields)) {
        GeneratorSet larger = withCosine(smaller, denominator);
        if (larger.degree() > smaller.degree()) {
          fields.add(larger);
        }
      }
    }
    fields.sort(Comparator.comparingInt(GeneratorSet::degree));
    return fields.subList(1, fields.size());
  }

  private static GeneratorSet withCosine(GeneratorSet smaller, int denominator) {
    GeneratorSet larger = new GeneratorSet();
    larger.addAll(smaller.generators());
    try {
      larger.addCosine(BigInteger.valueOf(denominator));
      return larger;
    } catch (ArithmeticException pastTheLimit) {
      return smaller;
    }
  }

  private static FieldNumber value(Expression expression) {
    try {
      return FieldNumber.cast(NumberFields.evaluate(List.of(expression)).values().get(0));
    } catch (FieldException e) {
      throw new ArithmeticException(Objects.requireNonNull(e.getMessage()));
    }
  }

  /** The number as the sum of its field's basis elements. */
  private static Expression expression(AlgebraicNumber number) {
    NumberField field = FieldNumber.cast(number).getField();
    Coordinates coordinates = field.coordinates(number);
    Expression sum = new Expression.Rational(coordinates.get(0));
    for (int at = 1; at < coordinates.size(); at++) {
      if (coordinates.get(at).signum() != 0) {
        Monomial monomial = field.basis().monomials().get(at);
        Expression term =
            new Expression.Product(
                new Expression.Rational(
                    coordinates.get(at).multiply(1 << monomial.angles().size())),
                new Expression.SquareRoot(new BigFraction(monomial.radicand())));
        for (Angle angle : monomial.angles()) {
          term = new Expression.Product(term, new Expression.Cosine(angle.multipleOfPi()));
        }
        sum = new Expression.Sum(sum, term);
      }
    }
    return sum;
  }
}
