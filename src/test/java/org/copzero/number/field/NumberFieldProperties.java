package org.copzero.number.field;

import static org.copzero.number.field.Expressions.evaluate;
import static org.copzero.number.field.Expressions.minus;
import static org.copzero.number.field.Expressions.reference;
import static org.copzero.number.field.Expressions.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.copzero.input.VectorReader;
import org.copzero.input.text.SyntaxException;
import org.copzero.number.Decimals;
import org.copzero.number.Domain.Definition;
import org.copzero.number.Expression;
import org.copzero.number.algebraic.AlgebraicNumber;
import org.copzero.number.field.NumberFields.Evaluated;
import org.hipparchus.fraction.BigFraction;

class NumberFieldProperties {
  /** The reference values have 260 digits, so one this small stands for an exact 0. */
  private static final BigDecimal NOISE = new BigDecimal("1e-200");

  @Provide
  Arbitrary<List<Expression>> triples() {
    return RandomExpressions.triples();
  }

  @Property(seed = "801")
  void theFieldLawsHold(@ForAll("triples") List<Expression> triple) {
    Evaluated evaluated = together(triple);
    NumberField field = evaluated.domain();
    AlgebraicNumber a = evaluated.values().get(0);
    AlgebraicNumber b = evaluated.values().get(1);
    AlgebraicNumber c = evaluated.values().get(2);
    assertEquals(a.add(b), b.add(a));
    assertEquals(a.multiply(b), b.multiply(a));
    assertEquals(a.add(b).add(c), a.add(b.add(c)));
    assertEquals(a.multiply(b).multiply(c), a.multiply(b.multiply(c)));
    assertEquals(a.multiply(b.subtract(c)), a.multiply(b).subtract(a.multiply(c)));
    assertEquals(a, a.add(field.getZero()).multiply(field.getOne()));
    assertTrue(a.add(a.negate()).isZero());
    assertEquals(a.signum() * b.signum(), a.multiply(b).signum());
    if (!a.isZero()) {
      assertEquals(field.getOne(), a.multiply(a.reciprocal()));
      assertEquals(b, field.divide(b.multiply(a), a));
    }
  }

  @Property(seed = "802")
  void signsAgreeWith200DigitValues(
      @ForAll("triples") List<Expression> triple, @ForAll @IntRange(max = 190) int places) {
    // Less its own leading digits, a number is as near to 0 as the reference can still tell.
    BigDecimal leading = reference(triple.get(0)).setScale(places, RoundingMode.HALF_EVEN);
    BigFraction near = new BigFraction(leading.unscaledValue(), BigInteger.TEN.pow(places));
    for (Expression expression :
        List.of(triple.get(1), minus(triple.get(0), new Expression.Rational(near)))) {
      BigDecimal expected = reference(expression);
      int sign = expected.abs().compareTo(NOISE) < 0 ? 0 : expected.signum();
      assertEquals(sign, value(expression).signum());
    }
  }

  @Property(seed = "803", tries = 300)
  void approximationsKeepTheirBounds(
      @ForAll("triples") List<Expression> triple,
      @ForAll @IntRange(min = -40, max = 500) int shift) {
    Evaluated evaluated = together(triple);
    NumberField field = evaluated.domain();
    AlgebraicNumber a = evaluated.values().get(0);
    Assume.that(a.toRational().isEmpty());
    BigDecimal exact = reference(triple.get(0));
    BigInteger floor = exact.multiply(twoTo(shift)).setScale(0, RoundingMode.FLOOR).toBigInteger();
    assertEquals(floor, field.approximate(a, shift));
    int magnitude = field.magnitude(a);
    assertTrue(twoTo(magnitude - 1).compareTo(exact.abs()) <= 0);
    assertTrue(twoTo(magnitude).compareTo(exact.abs()) > 0);
    assertEquals(Double.parseDouble(exact.toString()), a.getReal());
  }

  @Property(seed = "804", tries = 300)
  void decimalsAreCorrectlyRounded(
      @ForAll("triples") List<Expression> triple,
      @ForAll @IntRange(min = 1, max = 200) int digits) {
    Evaluated evaluated = together(triple);
    AlgebraicNumber a = evaluated.values().get(0);
    Assume.that(a.toRational().isEmpty());
    BigDecimal rounded = new BigDecimal(Decimals.round(evaluated.domain(), a, digits));
    assertEquals(reference(triple.get(0)).round(new MathContext(digits)), rounded);
  }

  @Property(seed = "805", tries = 300)
  void aNumberIsTheSameInEveryField(@ForAll("triples") List<Expression> triple) {
    List<AlgebraicNumber> shared = together(triple).values();
    AlgebraicNumber a = value(triple.get(0));
    AlgebraicNumber b = value(triple.get(1));
    assertEquals(shared.get(0), a);
    assertEquals(shared.get(0).hashCode(), a.hashCode());
    assertEquals(shared.get(0).subtract(shared.get(1)).signum(), a.compareTo(b));
    assertEquals(shared.get(0).multiply(shared.get(1)), a.multiply(b));
  }

  @Property(seed = "806", tries = 300)
  void textRebuildsTheFieldAndItsNumbers(@ForAll("triples") List<Expression> triple) {
    Evaluated evaluated = together(triple);
    NumberField field = evaluated.domain();
    assertEquals(field.generators(), GeneratorSet.parse(field.descriptor()));
    for (AlgebraicNumber a : evaluated.values()) {
      assertEquals(a, NumberFields.domain(field.descriptor()).parse(field.encode(a)));
    }
  }

  @Property(seed = "807", tries = 300)
  void positiveMultiplesShareTheirPrimitiveVector(@ForAll("triples") List<Expression> triple) {
    Evaluated evaluated = together(triple);
    NumberField field = evaluated.domain();
    List<AlgebraicNumber> vector = evaluated.values().subList(0, 2);
    AlgebraicNumber c = evaluated.values().get(2);
    AlgebraicNumber factor = c.multiply(c).add(field.one());
    List<AlgebraicNumber> primitive = field.primitive(vector);
    assertEquals(primitive, field.primitive(vector.stream().map(factor::multiply).toList()));
    assertEquals(vector.get(0).signum(), primitive.get(0).signum());
    assertEquals(vector.get(1).signum(), primitive.get(1).signum());
    assertEquals(
        vector.get(0).multiply(primitive.get(1)), vector.get(1).multiply(primitive.get(0)));
  }

  @Property(seed = "808", tries = 200)
  void thePowerBasisStatesTheSameNumbers(@ForAll("triples") List<Expression> triple) {
    Evaluated evaluated = together(triple);
    NumberField field = evaluated.domain();
    PowerBasis powers = field.powerBasis();
    List<BigFraction> polynomial =
        powers.minimalPolynomial().stream().map(BigFraction::new).toList();
    assertEquals(field.degree() + 1, polynomial.size());
    assertTrue(powers.evaluate(polynomial).isZero());
    for (AlgebraicNumber a : evaluated.values()) {
      assertEquals(a, powers.evaluate(powers.coefficients(a)));
    }
  }

  @Property(seed = "809", tries = 200)
  void residuesAddAndMultiplyAsTheNumbersDo(@ForAll("triples") List<Expression> triple) {
    Evaluated evaluated = together(triple);
    Reduction reduction = evaluated.domain().reduction();
    List<AlgebraicNumber> values = evaluated.values();
    List<BigInteger> residues = values.stream().map(reduction::residue).toList();
    assertEquals(BigInteger.ONE, reduction.residue(evaluated.domain().one()));
    assertEquals(
        residues.get(0).multiply(residues.get(1)).add(residues.get(2)).mod(reduction.prime()),
        reduction.residue(values.get(0).multiply(values.get(1)).add(values.get(2))));
  }

  @Property(seed = "810", tries = 300)
  void whatIsPrintedReadsBackAsTheSameNumber(@ForAll("triples") List<Expression> triple)
      throws SyntaxException {
    Evaluated evaluated = together(triple);
    AlgebraicNumber a = evaluated.values().get(0);
    String plain = evaluated.domain().format(a);
    String latex = evaluated.domain().latex(a);
    for (Definition definition : evaluated.domain().definitions()) {
      plain = plain.replace(definition.symbol(), definition.text().split(" = ")[1]);
      latex = latex.replace(definition.latex().split(" = ")[0], definition.latex().split(" = ")[1]);
    }
    assertEquals(a.toString(), plain);
    assertEquals(a, value(VectorReader.number(plain)), plain);
    assertEquals(a, value(VectorReader.number(latex)), latex);
  }

  private static Evaluated together(List<Expression> expressions) {
    return evaluate(expressions.toArray(Expression[]::new));
  }

  private static BigDecimal twoTo(int exponent) {
    return new BigDecimal(exponent < 0 ? "0.5" : "2").pow(Math.abs(exponent));
  }
}
