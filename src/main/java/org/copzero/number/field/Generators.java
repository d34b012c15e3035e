package org.copzero.number.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeSet;

/**
 * What generates a field. Each list ascends, and the record alone fixes the field's basis.
 *
 * @param radicands integers, independent modulo squares, whose square roots are generators
 * @param cosines the n for which cos(pi/n) is a generator
 * @param sines the n for which sin(pi/n) is one, kept apart so that output can write it as typed
 */
record Generators(List<BigInteger> radicands, List<Integer> cosines, List<Integer> sines) {
  /** The n for which cos(pi/n) generates the same field as sin(pi/denominator). */
  static int cosineForSine(int denominator) {
    return Angle.of(denominator - 2L, 2 * denominator).denominator();
  }

  /** The ascending n for which the numbers cos(pi/n) generate all the cosines and sines. */
  List<Integer> denominators() {
    SortedSet<Integer> denominators = new TreeSet<>(cosines);
    for (int sine : sines) {
      denominators.add(cosineForSine(sine));
    }
    return List.copyOf(denominators);
  }

  /** The acute multiples of the generators' angles whose cosines square roots do not express. */
  List<Angle> angles() {
    SortedSet<Angle> angles = new TreeSet<>();
    for (int denominator : denominators()) {
      for (int multiple = 1; 2 * multiple < denominator; multiple++) {
        Angle angle = Angle.of(multiple, denominator);
        if (!Angle.isRadical(angle.denominator())) {
          angles.add(angle);
        }
      }
    }
    return List.copyOf(angles);
  }

  /** Whether the cosine of an acute angle is nearer to the input as the complement's sine. */
  boolean isWrittenAsSine(Angle angle) {
    return !dividesAny(angle.denominator(), cosines)
        && dividesAny(angle.complement().denominator(), sines);
  }

  /** A text such as Q(sqrt(2),cos(pi/7)), which {@link GeneratorSet#parse} reads. */
  String descriptor() {
    StringJoiner text = new StringJoiner(",", "Q(", ")");
    radicands.forEach(radicand -> text.add("sqrt(" + radicand + ")"));
    cosines.forEach(denominator -> text.add("cos(pi/" + denominator + ")"));
    sines.forEach(denominator -> text.add("sin(pi/" + denominator + ")"));
    return text.toString();
  }

  /** The generators as algebraic integers: cosines with long denominators first, then roots. */
  List<Monomial> monomials() {
    List<Monomial> monomials = new ArrayList<>();
    denominators().forEach(n -> monomials.add(0, Monomial.twiceCosine(new Angle(1, n))));
    radicands.forEach(radicand -> monomials.add(Monomial.root(radicand)));
    return monomials;
  }

  private static boolean dividesAny(int divisor, List<Integer> integers) {
    return integers.stream().anyMatch(integer -> integer % divisor == 0);
  }
}
