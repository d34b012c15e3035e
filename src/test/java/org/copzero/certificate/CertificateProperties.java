package org.copzero.certificate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.copzero.checker.Ruling;
import org.copzero.matrix.ExactMatrix;
import org.copzero.number.Expression;
import org.copzero.number.field.FieldException;
import org.copzero.number.field.NumberFields;
import org.copzero.search.node.Precision;
import org.copzero.search.paper.PaperAlgorithm;
import org.copzero.search.tree.Shortcuts;
import org.copzero.testing.DegenerateMatrices;
import org.copzero.testing.Matrices;
import org.hipparchus.fraction.BigFraction;

/** Whatever path the search takes, its certificate proves what the paper's algorithm finds. */
class CertificateProperties {
  private static final List<Shortcuts> PATHS =
      List.of(
          Shortcuts.ALL,
          new Shortcuts(Precision.LONG, true, 1, 1, 1),
          Shortcuts.none(Precision.DOUBLE),
          Shortcuts.none(Precision.WIDE),
          Shortcuts.none(Precision.EXACT));

  @Provide
  Arbitrary<ExactMatrix<BigFraction>> degenerate() {
    return DegenerateMatrices.all();
  }

  @Provide
  Arbitrary<ExactMatrix<BigFraction>> boundary() {
    return DegenerateMatrices.boundary();
  }

  @Property
  void everyPathGivesAProof(@ForAll("degenerate") ExactMatrix<BigFraction> x, @ForAll long seed)
      throws IOException {
    String text = assertProved(x, new Random(seed));
    for (String step : "part clash empty listed branch exclude definite count".split(" ")) {
      Statistics.label(step)
          .collect(text.contains("\n" + step))
          .coverage(coverage -> coverage.check(true).count(count -> count > 0));
    }
  }

  @Property(tries = 60)
  void nearTheBoundaryAndBeyondTheRangeOfDouble(
      @ForAll("boundary") ExactMatrix<BigFraction> x, @ForAll long seed) throws IOException {
    Random random = new Random(seed);
    BigFraction tiny = power(-List.of(9, 17, 60, 400).get(random.nextInt(4)));
    var moved =
        Matrices.of(
            x.order(),
            (i, j) -> x.get(i, j).add(tiny.multiply(i == j ? 9 : random.nextInt(5) - 2)));
    int spread = random.nextBoolean() ? 0 : 200;
    var diagonal = Stream.generate(() -> power(spread * (random.nextInt(3) - 1)));
    assertProved(Matrices.scaled(moved, diagonal.limit(x.order()).toList()), random);
  }

  @Property(tries = 10)
  void aFittedNonnegativePartIsOneStep(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    int order = 30;
    var columns = Stream.generate(() -> random.ints(order, -9, 10).toArray()).limit(20).toList();
    var sum =
        Matrices.ofIntegers(
            order,
            (i, j) ->
                columns.stream().mapToInt(column -> column[i] * column[j]).sum()
                    + (i == j ? 0 : random.nextInt(200)));
    // A row without a negative entry is a block of its own, with its own steps.
    Assume.that(
        IntStream.range(0, order)
            .allMatch(i -> IntStream.range(0, order).anyMatch(j -> sum.get(i, j).signum() < 0)));
    var diagonal = Stream.generate(() -> power(200 * (random.nextInt(3) - 1)));
    var x = Matrices.scaled(sum, diagonal.limit(order).toList());
    String text = Proofs.certify(x, Shortcuts.ALL);
    assertEquals(new Ruling.Copositive(order, 0), Proofs.check(text, x));
    assertFalse(text.contains("\nsplit"));
  }

  @Property(tries = 100)
  void algebraicEntries(@ForAll("boundary") ExactMatrix<BigFraction> x, @ForAll long seed)
      throws IOException, FieldException {
    Random random = new Random(seed);
    List<Expression> pool =
        List.of(
            new Expression.Rational(BigFraction.ONE),
            new Expression.SquareRoot(new BigFraction(2 + random.nextInt(2), 5)),
            new Expression.Cosine(new BigFraction(1, 4 + random.nextInt(4))));
    var numbers = NumberFields.evaluate(pool);
    var field = numbers.domain();
    var embedded = ExactMatrix.of(field, x.order(), (i, j) -> field.of(x.get(i, j)));
    var diagonal = Stream.generate(() -> numbers.values().get(random.nextInt(pool.size())));
    var scaled = Matrices.scaled(embedded, diagonal.limit(x.order()).toList());
    assertEquals(
        Proofs.expected(x.order(), PaperAlgorithm.run(x)),
        Proofs.check(Proofs.certify(scaled, Shortcuts.ALL), scaled));
  }

  private static String assertProved(ExactMatrix<BigFraction> x, Random random) throws IOException {
    String text = Proofs.certify(x, PATHS.get(random.nextInt(PATHS.size())));
    assertEquals(Proofs.expected(x.order(), PaperAlgorithm.run(x)), Proofs.check(text, x), text);
    return text;
  }

  private static BigFraction power(int exponent) {
    BigFraction power = new BigFraction(BigInteger.TEN.pow(Math.abs(exponent)));
    return exponent < 0 ? power.reciprocal() : power;
  }
}
