package org.copzero.structure;

import static org.copzero.structure.StructureSamples.boxed;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.copzero.matrix.ExactMatrix;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Domain;
import org.copzero.number.Rationals;
import org.copzero.number.field.FieldException;
import org.copzero.testing.Matrices;
import org.hipparchus.fraction.BigFraction;

class LocationProperties {
  @Provide
  Arbitrary<ExactMatrix<BigFraction>> boundary() {
    return StructureSamples.boundary();
  }

  @Property(seed = "1", tries = 400)
  void theWeightsGiveAZeroBack(@ForAll("boundary") ExactMatrix<BigFraction> x, @ForAll long seed) {
    assertCombinationsAreLocated(x, new Random(seed));
  }

  @Example
  void irrationalZerosAreLocatedToo() throws FieldException {
    for (int seed = 0; seed < 5; seed++) {
      assertCombinationsAreLocated(StructureSamples.hildebrand(5), new Random(seed));
    }
  }

  /** A polytope holds a combination exactly when it has all the vertices that went into it. */
  private static <T> void assertCombinationsAreLocated(ExactMatrix<T> x, Random random) {
    Domain<T> field = x.domain();
    ZeroSet<T> set = StructureSamples.zeroSet(x);
    for (CliqueHull polytope : set.polytopes()) {
      int[] chosen =
          Arrays.stream(polytope.zeros())
              .filter(j -> j == polytope.zeros()[0] || random.nextBoolean())
              .toArray();
      List<T> amounts =
          random.ints(chosen.length, 1, 9).mapToObj(n -> field.of(BigInteger.valueOf(n))).toList();
      List<T> point = combine(set, new SparseVector<>(chosen, amounts));
      PointLocation<T> location = PointLocation.of(set, point);

      assertTrue(location.isZero() && field.isZero(location.value()));
      assertEquals(field.sum(amounts), location.scale());
      assertEquals(
          chosen.length == 1 ? OptionalInt.of(chosen[0]) : OptionalInt.empty(),
          location.minimalZero());
      assertEquals(holders(set, chosen), Arrays.stream(location.polytopes()).boxed().toList());
      assertEquals(holders(set, chosen), holders(set, location.weights().support()));
      assertTrue(location.weights().values().stream().allMatch(w -> field.signum(w) > 0));
      assertEquals(field.one(), field.sum(location.weights().values()));
      assertEquals(
          point.stream().map(entry -> field.divide(entry, location.scale())).toList(),
          combine(set, location.weights()));
    }
  }

  @Example
  void aVectorThatIsNoZeroGetsItsExactValue() {
    var location =
        PointLocation.of(StructureSamples.zeroSet(Matrices.horn(5)), point("1/3 0 2 0 0"));
    assertFalse(location.isZero() || location.isMinimal());
    assertEquals(new BigFraction(49, 9), location.value());
    assertEquals(0, location.polytopes().length);
    assertEquals(0, location.weights().size());
  }

  @Example
  void aVectorOutsideTheOrthantIsRefusedWithTheCause() {
    assertEquals("the point has 2 entries, but the matrix has order 5", refusal("1 1"));
    assertEquals("entry 3 of the point is negative: -1/2", refusal("1 1 -1/2 0 0"));
    assertEquals("the point is the zero vector; it needs a positive entry", refusal("0 0 0 0 0"));
  }

  private static String refusal(String entries) {
    var set = StructureSamples.zeroSet(Matrices.horn(5));
    return assertThrows(IllegalArgumentException.class, () -> PointLocation.of(set, point(entries)))
        .getMessage();
  }

  private static List<BigFraction> point(String entries) {
    return Arrays.stream(entries.split(" ")).map(Rationals.DOMAIN::parse).toList();
  }

  private static List<Long> holders(ZeroSet<?> set, int[] zeros) {
    List<Long> numbers = new ArrayList<>();
    long number = 0;
    for (CliqueHull polytope : set.polytopes()) {
      if (boxed(polytope.zeros()).containsAll(boxed(zeros))) {
        numbers.add(number);
      }
      number++;
    }
    return numbers;
  }

  private static <T> List<T> combine(ZeroSet<T> set, SparseVector<T> weights) {
    Domain<T> field = set.matrix().domain();
    List<T> sum = new ArrayList<>(Collections.nCopies(set.matrix().order(), field.zero()));
    for (int at = 0; at < weights.size(); at++) {
      List<T> zero = StructureSamples.entries(set, weights.support()[at]);
      for (int k = 0; k < sum.size(); k++) {
        sum.set(k, field.add(sum.get(k), field.multiply(weights.values().get(at), zero.get(k))));
      }
    }
    return sum;
  }
}
