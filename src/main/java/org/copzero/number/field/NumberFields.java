package org.copzero.number.field;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.copzero.number.Domain;
import org.copzero.number.Expression;
import org.copzero.number.Rationals;
import org.copzero.number.algebraic.AlgebraicNumber;

/** Puts numbers, as users wrote them, into one real number field. */
public final class NumberFields {
  /** The greatest degree of a field over the rationals. */
  public static final int MAX_DEGREE = 64;

  /** A batch of matrices mostly stays within a few fields, which are then built once. */
  private static final int CACHE_SIZE = 32;

  private static final Map<Generators, NumberField> RECENT = new ConcurrentHashMap<>();

  /**
   * Numbers in one field.
   *
   * @param domain the field, whose degree is 1 if all the values are rational
   * @param values one for each expression, in order
   */
  public record Evaluated(NumberField domain, List<AlgebraicNumber> values) {}

  private NumberFields() {}

  /** The expressions' values, in the field that their roots, cosines and sines generate. */
  public static Evaluated evaluate(List<Expression> expressions) throws FieldException {
    Evaluated wide = evaluate(new GeneratorSet(), expressions);
    GeneratorSet used = generatorsUsed(wide);
    if (used.degree() == wide.domain().degree()) {
      return wide;
    }
    NumberField narrow = of(used.generators());
    return new Evaluated(narrow, wide.values().stream().map(narrow::embed).toList());
  }

  /**
   * The expressions' values, in a field into which the given one {@linkplain NumberField#embed
   * embeds}.
   */
  public static Evaluated extend(NumberField field, List<Expression> expressions)
      throws FieldException {
    GeneratorSet generators = new GeneratorSet();
    generators.addAll(field.generators());
    return evaluate(generators, expressions);
  }

  /**
   * The inverse of {@link Domain#descriptor}: the rationals or a {@link NumberField}. Throws {@link
   * IllegalArgumentException} for any other text.
   */
  public static Domain<?> domain(String descriptor) {
    return descriptor.equals(Rationals.DOMAIN.descriptor())
        ? Rationals.DOMAIN
        : of(GeneratorSet.parse(descriptor));
  }

  static NumberField of(Generators generators) {
    NumberField field = RECENT.get(generators);
    if (field == null) {
      field = new NumberField(generators);
      if (RECENT.size() >= CACHE_SIZE) {
        RECENT.clear();
      }
      RECENT.put(generators, field);
    }
    return field;
  }

  private static Evaluated evaluate(GeneratorSet generators, List<Expression> expressions)
      throws FieldException {
    // Identity, since a record's hash code would recurse through a deep tree.
    IdentityHashMap<Expression, Expression> merged = new IdentityHashMap<>();
    IdentityHashMap<Expression, AlgebraicNumber> known = new IdentityHashMap<>();
    List<AlgebraicNumber> values = new ArrayList<>(expressions.size());
    int index = 0;
    try {
      for (; index < expressions.size(); index++) {
        merged.computeIfAbsent(expressions.get(index), typed -> collect(typed, generators));
      }
      NumberField field = of(generators.generators());
      Evaluator evaluator = new Evaluator(field);
      for (index = 0; index < expressions.size(); index++) {
        values.add(known.computeIfAbsent(merged.get(expressions.get(index)), evaluator::fold));
      }
      return new Evaluated(field, values);
    } catch (ArithmeticException e) {
      throw new FieldException(String.valueOf(e.getMessage()), index);
    }
  }

  /** Adds the expression's leaves to the generators, and returns it with its roots merged. */
  private static Expression collect(Expression typed, GeneratorSet generators) {
    Expression merged = RootMerger.merge(typed);
    for (Expression node : ExpressionFold.nodes(merged)) {
      if (node instanceof Expression.SquareRoot root) {
        generators.addRoot(root.radicand().getNumerator());
      } else if (node instanceof Expression.Cosine cosine) {
        generators.addCosine(cosine.multipleOfPi().getDenominator());
      } else if (node instanceof Expression.Sine sine) {
        generators.addSine(sine.multipleOfPi().getDenominator());
      }
    }
    return merged;
  }

  /** The generators that are left after cancellation: sin(pi/7)^2 needs cos(pi/7) alone. */
  private static GeneratorSet generatorsUsed(Evaluated evaluated) {
    NumberField field = evaluated.domain();
    BitSet used = new BitSet();
    for (AlgebraicNumber value : evaluated.values()) {
      Coordinates coordinates = field.coordinates(value);
      for (int at = used.nextClearBit(1); at < field.degree(); at = used.nextClearBit(at + 1)) {
        used.set(at, coordinates.numerators()[at].signum() != 0);
      }
    }
    GeneratorSet generators = new GeneratorSet();
    used.stream()
        .forEach(
            at -> generators.addFactors(field.basis().monomials().get(at), field.generators()));
    return generators;
  }
}
