package org.copzero.number.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.copzero.number.Domain;
import org.copzero.number.Subring;
import org.copzero.number.algebraic.AlgebraicNumber;
import org.hipparchus.Field;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A real number field that square roots and cosines generate. It is its own subring: after {@link
 * #clear}, fraction-free elimination keeps the denominators small without a second type.
 *
 * <p>Its operations also take numbers of any field whose generators are among its own.
 */
public final class NumberField implements Domain<AlgebraicNumber>, Field<AlgebraicNumber> {
  private final Generators generators;
  private final String descriptor;
  private final Basis basis;
  private final Multiplication multiplication;
  private final RealEmbedding embedding;
  private final Lazy<Conjugation> conjugation;
  private final Lazy<FieldFormat> fieldFormat;
  private final Lazy<PowerBasis> powerBasis;
  private final Lazy<Reduction> reduction;
  private final AlgebraicNumber zero;
  private final AlgebraicNumber one;

  NumberField(Generators generators) {
    this.generators = generators;
    descriptor = generators.descriptor();
    GaloisGroup group = new GaloisGroup(generators);
    basis = new Basis(generators, group.order());
    multiplication = new Multiplication(basis);
    embedding = new RealEmbedding(basis.monomials());
    conjugation = new Lazy<>(() -> new Conjugation(generators, group, basis, multiplication));
    fieldFormat = new Lazy<>(() -> new FieldFormat(generators, basis));
    powerBasis = new Lazy<>(() -> new PowerBasis(this));
    reduction = new Lazy<>(() -> new Reduction(this));
    zero = of(BigFraction.ZERO);
    one = of(BigFraction.ONE);
  }

  /** The dimension over the rationals. */
  public int degree() {
    return basis.monomials().size();
  }

  /** The field by one generator and its minimal polynomial, as a certificate states it. */
  public PowerBasis powerBasis() {
    return powerBasis.get();
  }

  /** The field modulo a prime. Throws {@link ArithmeticException} if its basis rules that out. */
  public Reduction reduction() {
    return reduction.get();
  }

  /** The number as an element of this field. Its own field's generators must be among ours. */
  public AlgebraicNumber embed(AlgebraicNumber number) {
    return number(coordinates(number));
  }

  @Override
  public AlgebraicNumber zero() {
    return zero;
  }

  @Override
  public AlgebraicNumber one() {
    return one;
  }

  @Override
  public AlgebraicNumber getZero() {
    return zero;
  }

  @Override
  public AlgebraicNumber getOne() {
    return one;
  }

  @Override
  public Class<AlgebraicNumber> getRuntimeClass() {
    return AlgebraicNumber.class;
  }

  @Override
  public AlgebraicNumber of(BigInteger integer) {
    return of(new BigFraction(integer));
  }

  @Override
  public AlgebraicNumber of(BigFraction rational) {
    return number(Coordinates.single(degree(), 0, rational));
  }

  @Override
  public AlgebraicNumber add(AlgebraicNumber a, AlgebraicNumber b) {
    return number(coordinates(a).add(coordinates(b)));
  }

  @Override
  public AlgebraicNumber subtract(AlgebraicNumber a, AlgebraicNumber b) {
    return number(coordinates(a).add(coordinates(b).negate()));
  }

  @Override
  public AlgebraicNumber multiply(AlgebraicNumber a, AlgebraicNumber b) {
    return number(multiplication.multiply(coordinates(a), coordinates(b)));
  }

  @Override
  public AlgebraicNumber negate(AlgebraicNumber a) {
    return number(coordinates(a).negate());
  }

  @Override
  public AlgebraicNumber divide(AlgebraicNumber a, AlgebraicNumber b) {
    return multiply(a, b.reciprocal());
  }

  @Override
  public int signum(AlgebraicNumber a) {
    return embedding.signum(coordinates(a));
  }

  @Override
  public boolean isZero(AlgebraicNumber a) {
    return a.isZero();
  }

  /** Is the floor, so the same in every field and on every run. */
  @Override
  public BigInteger approximate(AlgebraicNumber a, int shift) {
    return embedding.floor(coordinates(a), shift);
  }

  @Override
  public int magnitude(AlgebraicNumber a) {
    return embedding.magnitude(coordinates(a));
  }

  /** The multiple whose first nonzero entry is an integer and whose coordinates are coprime. */
  @Override
  public List<AlgebraicNumber> primitive(List<AlgebraicNumber> vector) {
    for (AlgebraicNumber first : vector) {
      if (!first.isZero()) {
        AlgebraicNumber size = signum(first) < 0 ? first.negate() : first;
        return clear(vector.stream().map(entry -> divide(entry, size)).toList());
      }
    }
    return vector;
  }

  @Override
  public List<AlgebraicNumber> clear(List<AlgebraicNumber> values) {
    BigInteger multiple = BigInteger.ONE;
    for (AlgebraicNumber value : values) {
      BigInteger denominator = coordinates(value).denominator();
      multiple = multiple.multiply(denominator.divide(denominator.gcd(multiple)));
    }
    List<AlgebraicNumber> cleared = new ArrayList<>(values.size());
    for (AlgebraicNumber value : values) {
      cleared.add(
          value.isZero() ? zero : number(coordinates(value).scale(multiple, BigInteger.ONE)));
    }
    return cleared;
  }

  @Override
  public BigInteger denominator(AlgebraicNumber a) {
    return coordinates(a).denominator();
  }

  @Override
  public AlgebraicNumber quotient(AlgebraicNumber numerator, AlgebraicNumber denominator) {
    return divide(numerator, denominator);
  }

  @Override
  public Subring<AlgebraicNumber, AlgebraicNumber> subring() {
    return this;
  }

  /** The numerators of the coordinates with colons between, then a slash and the denominator. */
  @Override
  public String encode(AlgebraicNumber a) {
    Coordinates coordinates = coordinates(a);
    StringJoiner text = new StringJoiner(":", "", "/" + coordinates.denominator());
    for (BigInteger numerator : coordinates.numerators()) {
      text.add(numerator.toString());
    }
    return text.toString();
  }

  @Override
  public AlgebraicNumber parse(String text) {
    int slash = text.indexOf('/');
    String[] parts = text.substring(0, Math.max(slash, 0)).split(":", -1);
    BigInteger denominator = new BigInteger(text.substring(slash + 1));
    if (parts.length != degree() || denominator.signum() <= 0) {
      throw new IllegalArgumentException("not a number of " + descriptor + ": " + text);
    }
    BigInteger[] numerators = new BigInteger[parts.length];
    for (int at = 0; at < parts.length; at++) {
      numerators[at] = new BigInteger(parts[at]);
    }
    return number(Coordinates.reduced(numerators, denominator));
  }

  @Override
  public String format(AlgebraicNumber a) {
    return fieldFormat().plain(coordinates(a));
  }

  @Override
  public String latex(AlgebraicNumber a) {
    return fieldFormat().latex(coordinates(a));
  }

  @Override
  public List<Definition> definitions() {
    return fieldFormat().definitions();
  }

  @Override
  public String descriptor() {
    return descriptor;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NumberField that && descriptor.equals(that.descriptor);
  }

  @Override
  public int hashCode() {
    return descriptor.hashCode();
  }

  @Override
  public String toString() {
    return descriptor;
  }

  /** The field with the generators of both. Throws {@link ArithmeticException} past the limit. */
  NumberField join(NumberField other) {
    if (equals(other)) {
      return this;
    }
    GeneratorSet both = new GeneratorSet();
    both.addAll(generators);
    both.addAll(other.generators);
    return NumberFields.of(both.generators());
  }

  Generators generators() {
    return generators;
  }

  Basis basis() {
    return basis;
  }

  Multiplication multiplication() {
    return multiplication;
  }

  Conjugation conjugation() {
    return conjugation.get();
  }

  FieldFormat fieldFormat() {
    return fieldFormat.get();
  }

  /** The basis element at the position. */
  AlgebraicNumber unit(int at) {
    return number(Coordinates.single(degree(), at, BigFraction.ONE));
  }

  AlgebraicNumber number(Coordinates coordinates) {
    return new FieldNumber(this, coordinates);
  }

  Coordinates coordinates(AlgebraicNumber number) {
    FieldNumber source = FieldNumber.cast(number);
    if (equals(source.getField())) {
      return source.coordinates();
    }
    Coordinates sum = coordinates(zero);
    List<Monomial> monomials = source.getField().basis.monomials();
    for (int at = 0; at < monomials.size(); at++) {
      if (source.coordinates().numerators()[at].signum() != 0) {
        sum =
            sum.add(
                basis.checkedCoordinates(monomials.get(at)).scale(source.coordinates().get(at)));
      }
    }
    return sum;
  }
}
