package org.copzero.number.field;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Collects a field's generators. The one that takes the degree past the limit is refused at once,
 * with an {@link ArithmeticException}, before anything of that size is built.
 */
final class GeneratorSet {
  /** Any cosine or sine with a longer denominator has a degree far past the limit. */
  private static final int MAX_DENOMINATOR = 4096;

  private final SquareClasses classes = new SquareClasses(List.of());
  private final Set<BigInteger> seenRadicands = new HashSet<>();
  private final SortedSet<Integer> cosines = new TreeSet<>();
  private final SortedSet<Integer> sines = new TreeSet<>();
  private int degree = 1;

  /** The inverse of {@link Generators#descriptor}. */
  static Generators parse(String descriptor) {
    GeneratorSet set = new GeneratorSet();
    try {
      for (String generator : descriptor.split("[,()]+(?=[sc]|$)", -1)) {
        if (generator.startsWith("sqrt(")) {
          set.addRoot(new BigInteger(generator.substring("sqrt(".length())).abs());
        } else if (generator.startsWith("cos(pi/")) {
          set.addCosine(new BigInteger(generator.substring("cos(pi/".length())).abs());
        } else if (generator.startsWith("sin(pi/")) {
          set.addSine(new BigInteger(generator.substring("sin(pi/".length())).abs());
        }
      }
    } catch (ArithmeticException | NumberFormatException e) {
      throw new IllegalArgumentException("not a number field: " + descriptor, e);
    }
    Generators generators = set.generators();
    if (!generators.descriptor().equals(descriptor)) {
      throw new IllegalArgumentException("not a number field: " + descriptor);
    }
    return generators;
  }

  /** Adds the square root of a nonnegative integer. */
  void addRoot(BigInteger radicand) {
    if (radicand.signum() > 0
        && seenRadicands.add(radicand)
        && classes.add(SquareClasses.shorten(radicand))) {
      measure();
    }
  }

  /** Adds cos(k pi / denominator); every k prime to the denominator gives the same field. */
  void addCosine(BigInteger denominator) {
    int n = checked("cos", denominator);
    if (!Angle.isRadical(n) && cosines.add(n)) {
      measure();
    }
    addRootsWithin(n);
  }

  /** Adds sin(k pi / denominator), likewise. */
  void addSine(BigInteger denominator) {
    int n = checked("sin", denominator);
    int cosine = Generators.cosineForSine(n);
    if (!Angle.isRadical(cosine) && sines.add(n)) {
      measure();
    }
    addRootsWithin(cosine);
  }

  /** Adds all generators of a field. */
  void addAll(Generators generators) {
    generators.radicands().forEach(this::addRoot);
    generators.cosines().forEach(n -> addCosine(BigInteger.valueOf(n)));
    generators.sines().forEach(n -> addSine(BigInteger.valueOf(n)));
  }

  /** Adds the factors of a monomial, in the notation of the field that it comes from. */
  void addFactors(Monomial monomial, Generators source) {
    addRoot(monomial.radicand());
    for (Angle angle : monomial.angles()) {
      if (source.isWrittenAsSine(angle)) {
        addSine(BigInteger.valueOf(angle.complement().denominator()));
      } else {
        addCosine(BigInteger.valueOf(angle.denominator()));
      }
    }
  }

  /** The degree of the field so far. */
  int degree() {
    return degree;
  }

  Generators generators() {
    List<BigInteger> radicands = classes.leastGenerators();
    // A long square factor can hide in one product and cancel in another: go on to a fixed point,
    // so that a descriptor is read back as it was written.
    for (List<BigInteger> last = List.of(); !radicands.equals(last); ) {
      last = radicands;
      radicands =
          new SquareClasses(last.stream().map(SquareClasses::shorten).toList()).leastGenerators();
    }
    return new Generators(radicands, List.copyOf(cosines), List.copyOf(sines));
  }

  /** Output shows cos(pi/4), cos(pi/6) and cos(pi/5), and their multiples, in square roots. */
  private void addRootsWithin(int denominator) {
    if (denominator % 4 == 0) {
      addRoot(BigInteger.TWO);
    }
    if (denominator % 6 == 0) {
      addRoot(BigInteger.valueOf(3));
    }
    if (denominator % 5 == 0) {
      addRoot(BigInteger.valueOf(5));
    }
  }

  private static int checked(String function, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    if (denominator.compareTo(BigInteger.valueOf(MAX_DENOMINATOR)) > 0) {
      String angle =
          denominator.bitLength() < Long.SIZE ? "/" + denominator : " with so long a denominator";
      throw new ArithmeticException(
          function
              + " of a multiple of pi"
              + angle
              + " needs a number field of a degree far above the limit of "
              + NumberFields.MAX_DEGREE);
    }
    return denominator.intValue();
  }

  private void measure() {
    Generators soFar =
        new Generators(classes.leastGenerators(), List.copyOf(cosines), List.copyOf(sines));
    degree = new GaloisGroup(soFar).order();
    if (degree > NumberFields.MAX_DEGREE) {
      throw new ArithmeticException(
          "the square roots, cosines and sines need a number field of degree "
              + degree
              + " or more, above the limit of "
              + NumberFields.MAX_DEGREE);
    }
  }
}
