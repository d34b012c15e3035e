package org.copzero.number.field;

import java.util.ArrayList;
import java.util.List;
import org.copzero.number.field.GaloisGroup.Automorphism;
import org.hipparchus.fraction.BigFraction;

/** The Galois group at work on coordinates: conjugates, and through them reciprocals. */
final class Conjugation {
  private final List<Automorphism> automorphisms;
  private final List<LinearMap> chain = new ArrayList<>();
  private final Multiplication multiplication;

  Conjugation(Generators generators, GaloisGroup group, Basis basis, Multiplication products) {
    multiplication = products;
    automorphisms = group.chain();
    SquareClasses classes = new SquareClasses(generators.radicands());
    for (Automorphism automorphism : group.chain()) {
      List<Coordinates> images = new ArrayList<>();
      for (Monomial monomial : basis.monomials()) {
        List<Angle> angles =
            monomial.angles().stream().map(a -> group.apply(automorphism, a)).sorted().toList();
        Coordinates image = basis.coordinates(new Monomial(monomial.radicand(), angles));
        int negated = classes.classOf(monomial.radicand()) & automorphism.negatedRoots();
        images.add(Integer.bitCount(negated) % 2 == 0 ? image : image.negate());
      }
      chain.add(new LinearMap(images));
    }
  }

  /** Generators of the group. */
  List<Automorphism> generators() {
    return automorphisms;
  }

  /** The image of a number under one of the {@link #generators}. */
  Coordinates apply(Automorphism generator, Coordinates number) {
    return chain.get(automorphisms.indexOf(generator)).apply(number);
  }

  /** The distinct conjugates of a number, which comes first. Their count is its degree. */
  List<Coordinates> conjugates(Coordinates number) {
    List<Coordinates> orbit = new ArrayList<>(List.of(number));
    for (LinearMap automorphism : chain) {
      for (int at = 0; at < orbit.size(); at++) {
        Coordinates image = automorphism.apply(orbit.get(at));
        if (!orbit.contains(image)) {
          orbit.add(image);
        }
      }
    }
    return orbit;
  }

  /**
   * The reciprocal of a nonzero number. Multiplying by conjugates takes it down a tower of
   * subfields to a rational, in 12 products at degree 64, where a linear system takes 64^3 steps.
   */
  Coordinates reciprocal(Coordinates number) {
    // The denominator stays in: for a quotient of short numbers it cancels most of each product.
    Coordinates norm = number;
    List<Coordinates> cofactors = new ArrayList<>();
    for (LinearMap automorphism : chain) {
      Coordinates cofactor = automorphism.apply(norm);
      if (!cofactor.equals(norm)) {
        Coordinates conjugate = automorphism.apply(cofactor);
        for (; !conjugate.equals(norm); conjugate = automorphism.apply(conjugate)) {
          cofactor = multiplication.multiply(cofactor, conjugate);
        }
        cofactors.add(cofactor);
        norm = multiplication.multiply(norm, cofactor);
      }
    }
    if (!norm.isZeroFrom(1)) {
      throw new IllegalStateException("a norm is irrational");
    }
    Coordinates product = Coordinates.single(norm.size(), 0, BigFraction.ONE);
    // The last cofactors are the longest, and the sparsest: they meet before the dense ones join.
    for (int at = cofactors.size() - 1; at >= 0; at--) {
      product = multiplication.multiply(product, cofactors.get(at));
    }
    return product.scale(norm.denominator(), norm.numerators()[0]);
  }
}
