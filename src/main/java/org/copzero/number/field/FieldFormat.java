package org.copzero.number.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.copzero.number.Domain.Definition;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Writes numbers in the square roots, cosines and sines that the field was given in. */
final class FieldFormat {
  /** The square root of an integer this long gets a name, as it would fill every line. */
  private static final BigInteger LONG_RADICAND = BigInteger.TEN.pow(60);

  private enum Style {
    STANDALONE,
    PLAIN,
    LATEX
  }

  private final Generators generators;

  /** The basis, and then the other cosines of multiples of the generators' angles. */
  private final List<Monomial> terms;

  private final List<Coordinates> otherCosines = new ArrayList<>();
  private final List<BigInteger> namedRadicands;

  FieldFormat(Generators generators, Basis basis) {
    this.generators = generators;
    terms = new ArrayList<>(basis.monomials());
    namedRadicands =
        terms.stream()
            .map(Monomial::radicand)
            .filter(radicand -> radicand.compareTo(LONG_RADICAND) >= 0)
            .distinct()
            .toList();
    for (Angle angle : generators.angles()) {
      Monomial cosine = Monomial.twiceCosine(angle);
      if (!terms.contains(cosine)) {
        terms.add(cosine);
        otherCosines.add(basis.coordinates(cosine));
      }
    }
  }

  /** ASCII that may use the names of {@link #definitions}. */
  String plain(Coordinates number) {
    return write(number, Style.PLAIN);
  }

  /** ASCII that uses no name. */
  String standalone(Coordinates number) {
    return write(number, Style.STANDALONE);
  }

  String latex(Coordinates number) {
    return write(number, Style.LATEX);
  }

  List<Definition> definitions() {
    List<Definition> definitions = new ArrayList<>();
    for (BigInteger radicand : namedRadicands) {
      String symbol = root(radicand, Style.PLAIN);
      String latex = root(radicand, Style.LATEX) + " = \\sqrt{" + radicand + "}";
      definitions.add(new Definition(symbol, symbol + " = sqrt(" + radicand + ")", latex));
    }
    return definitions;
  }

  private String write(Coordinates number, Style style) {
    Coordinates weights = shortened(number);
    // A monomial holds 2 cos, and the text cos.
    BigInteger[] numerators = new BigInteger[weights.size()];
    for (int at = 0; at < numerators.length; at++) {
      numerators[at] = weights.numerators()[at].shiftLeft(terms.get(at).angles().size());
    }
    BigInteger denominator = Coordinates.reduced(numerators, weights.denominator()).denominator();
    List<Integer> order = new ArrayList<>();
    for (int at = 0; at < numerators.length; at++) {
      if (numerators[at].signum() != 0) {
        order.add(at);
      }
    }
    if (order.isEmpty()) {
      return "0";
    }
    // Lead with a positive term, as in sqrt(3) - 1. If there is none, a fraction takes the sign.
    Integer lead =
        order.stream().filter(at -> numerators[at].signum() > 0).findFirst().orElse(null);
    boolean fraction = !denominator.equals(BigInteger.ONE);
    int sign = lead == null && fraction ? -1 : 1;
    if (lead != null && order.remove(lead)) {
      order.add(0, lead);
    }
    StringBuilder sum = new StringBuilder();
    for (int at : order) {
      boolean negative = numerators[at].signum() != sign;
      sum.append(sum.isEmpty() ? (negative ? "-" : "") : (negative ? " - " : " + "));
      sum.append(term(numerators[at].abs(), terms.get(at), style));
    }
    if (!fraction) {
      return sum.toString();
    }
    String minus = sign < 0 ? "-" : "";
    if (style == Style.LATEX) {
      return minus + "\\frac{" + sum + "}{" + denominator + "}";
    }
    return minus + (order.size() > 1 ? "(" + sum + ")" : sum) + "/" + denominator;
  }

  private String term(BigInteger weight, Monomial monomial, Style style) {
    List<String> factors = new ArrayList<>();
    if (!weight.equals(BigInteger.ONE) || monomial.equals(Monomial.ONE)) {
      factors.add(weight.toString());
    }
    if (!monomial.radicand().equals(BigInteger.ONE)) {
      factors.add(root(monomial.radicand(), style));
    }
    for (Angle angle : monomial.angles()) {
      boolean sine = generators.isWrittenAsSine(angle);
      Angle shown = sine ? angle.complement() : angle;
      String function = sine ? "sin" : "cos";
      String multiple = shown.numerator() == 1 ? "" : Integer.toString(shown.numerator());
      factors.add(
          style == Style.LATEX
              ? "\\" + function + "(" + multiple + "\\pi/" + shown.denominator() + ")"
              : function
                  + "("
                  + multiple
                  + (multiple.isEmpty() ? "" : "*")
                  + "pi/"
                  + shown.denominator()
                  + ")");
    }
    return String.join(style == Style.LATEX ? "" : "*", factors);
  }

  private String root(BigInteger radicand, Style style) {
    int name = style == Style.STANDALONE ? 0 : namedRadicands.indexOf(radicand) + 1;
    if (style == Style.LATEX) {
      return name > 0 ? "r_{" + name + "}" : "\\sqrt{" + radicand + "}";
    }
    return name > 0 ? "r" + name : "sqrt(" + radicand + ")";
  }

  /**
   * Weights for all the terms. A cosine outside the basis is taken, greedily, while it replaces two
   * terms or more: so cos(3 pi/7) reads as typed, not as 1/2 - cos(pi/7) + cos(2 pi/7).
   */
  private Coordinates shortened(Coordinates number) {
    Coordinates rest = number;
    BigFraction[] extra = new BigFraction[otherCosines.size()];
    Arrays.fill(extra, BigFraction.ZERO);
    for (Replacement best = bestReplacement(rest); best != null; best = bestReplacement(rest)) {
      BigFraction weight = best.weight().divide(rest.denominator());
      extra[best.cosine()] = extra[best.cosine()].add(weight);
      rest = rest.add(otherCosines.get(best.cosine()).scale(weight.negate()));
    }
    BigInteger[] padded = Coordinates.zeros(terms.size());
    System.arraycopy(rest.numerators(), 0, padded, 0, rest.size());
    Coordinates weights = new Coordinates(padded, rest.denominator());
    for (int at = 0; at < extra.length; at++) {
      if (extra[at].signum() != 0) {
        weights = weights.add(Coordinates.single(terms.size(), rest.size() + at, extra[at]));
      }
    }
    return weights;
  }

  /** A multiple of one of the other cosines, to be taken from a number's numerators. */
  private record Replacement(int cosine, BigFraction weight) {}

  private @Nullable Replacement bestReplacement(Coordinates number) {
    Replacement best = null;
    int bestSaving = 0;
    for (int at = 0; at < otherCosines.size(); at++) {
      Coordinates cosine = otherCosines.get(at);
      Map<BigFraction, Integer> cancelled = new LinkedHashMap<>();
      int added = 1;
      for (int place = 0; place < number.size(); place++) {
        BigInteger entry = cosine.numerators()[place];
        if (entry.signum() != 0 && number.numerators()[place].signum() == 0) {
          added++;
        } else if (entry.signum() != 0) {
          cancelled.merge(new BigFraction(number.numerators()[place], entry), 1, Integer::sum);
        }
      }
      for (Map.Entry<BigFraction, Integer> ratio : cancelled.entrySet()) {
        if (ratio.getValue() - added > bestSaving) {
          bestSaving = ratio.getValue() - added;
          best = new Replacement(at, ratio.getKey().multiply(cosine.denominator()));
        }
      }
    }
    return best;
  }
}
