package org.copzero.number.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.fraction.BigFraction;

/**
 * A field's basis over the rationals: 1, then square roots, then cosines, then as few products of
 * these as it takes.
 *
 * <p>The powers of one generator would be simpler, but with five square roots they give sqrt(2)
 * coefficients of a hundred digits. In this basis entries stay short and read as they were typed.
 * Linear relations between monomials are found by writing each as a sum of roots of unity.
 */
final class Basis {
  /**
   * The number factor * sum. The place m * order + k stands for the k-th root of unity times the
   * square root of the m-th foreign radicand.
   */
  record Expansion(BigFraction factor, Map<Long, Long> sum) {}

  private final RootsOfUnity roots;
  private final SquareClasses foreign;
  private final Map<BigInteger, Expansion> expandedRoots = new ConcurrentHashMap<>();
  private final List<Monomial> monomials = new ArrayList<>();
  private final RationalSpan span = new RationalSpan();
  private final Map<Monomial, Coordinates> checked = new ConcurrentHashMap<>();
  private final List<Long> pivots;
  private final LinearMap fromPivots;

  /** The basis of the field, whose degree is known. */
  Basis(Generators generators, int degree) {
    roots = new RootsOfUnity(generators.denominators());
    foreign = new SquareClasses(generators.radicands().stream().map(roots::foreignPart).toList());
    List<Monomial> candidates = new ArrayList<>();
    new SquareClasses(generators.radicands())
        .members().stream().sorted().forEach(radicand -> candidates.add(Monomial.root(radicand)));
    generators.angles().forEach(angle -> candidates.add(Monomial.twiceCosine(angle)));
    candidates.forEach(this::offer);
    List<Monomial> factors = List.copyOf(monomials);
    Set<Monomial> tried = new HashSet<>(candidates);
    for (int at = 1; at < monomials.size() && monomials.size() < degree; at++) {
      for (Monomial factor : factors) {
        Monomial product = monomials.get(at).times(factor);
        if (monomials.size() < degree && tried.add(product)) {
          offer(product);
        }
      }
    }
    if (monomials.size() != degree) {
      throw new IllegalStateException(generators.descriptor() + " has not degree " + degree);
    }
    pivots = span.pivots();
    fromPivots = span.coordinateMap();
  }

  /** The basis elements. The first is 1. */
  List<Monomial> monomials() {
    return monomials;
  }

  RootsOfUnity roots() {
    return roots;
  }

  /** The square classes, by mask, of the radicands' parts that are prime to the roots' order. */
  List<BigInteger> foreignRadicands() {
    return foreign.members();
  }

  /** The coordinates of a monomial from elsewhere, which is first shown to lie in the field. */
  Coordinates checkedCoordinates(Monomial monomial) {
    Coordinates known = checked.get(monomial);
    if (known == null) {
      if (foreign.classOf(roots.foreignPart(monomial.radicand())) < 0
          || !span.contains(expand(monomial).sum())) {
        throw new IllegalArgumentException("a number lies outside the field");
      }
      known = coordinates(monomial);
      checked.put(monomial, known);
    }
    return known;
  }

  /** The coordinates of a product or a conjugate of monomials that lie in the field. */
  Coordinates coordinates(Monomial monomial) {
    Expansion expansion = expand(monomial);
    BigInteger[] entries = new BigInteger[pivots.size()];
    for (int at = 0; at < entries.length; at++) {
      entries[at] = BigInteger.valueOf(expansion.sum().getOrDefault(pivots.get(at), 0L));
    }
    return fromPivots.apply(entries, BigInteger.ONE).scale(expansion.factor());
  }

  private void offer(Monomial monomial) {
    Expansion expansion = expand(monomial);
    if (span.add(expansion.sum(), expansion.factor())) {
      monomials.add(monomial);
    }
  }

  Expansion expand(Monomial monomial) {
    Expansion root = expandedRoots.computeIfAbsent(monomial.radicand(), this::expandRoot);
    Map<Long, Long> product = root.sum();
    for (Angle angle : monomial.angles()) {
      product = roots.multiply(product, roots.twiceCosine(angle));
    }
    long offset = roots.order() * foreign.classOf(roots.foreignPart(monomial.radicand()));
    Map<Long, Long> placed = new HashMap<>();
    roots.normalForm(product).forEach((exponent, entry) -> placed.put(offset + exponent, entry));
    return new Expansion(root.factor(), placed);
  }

  /** A square root is a rational times Gauss sums times the root of a foreign class's member. */
  private Expansion expandRoot(BigInteger radicand) {
    BigInteger core = foreign.members().get(foreign.classOf(roots.foreignPart(radicand)));
    Map<Long, Long> sum = Map.of(0L, 1L);
    for (int prime : roots.primes()) {
      if (RootsOfUnity.dividesOddly(prime, radicand)) {
        core = core.multiply(BigInteger.valueOf(prime));
        sum = roots.multiply(sum, roots.squareRoot(prime));
      }
    }
    BigInteger root = Objects.requireNonNull(SquareClasses.exactRoot(radicand.multiply(core)));
    return new Expansion(new BigFraction(root, core), sum);
  }
}
