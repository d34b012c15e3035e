package org.copzero.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.copzero.matrix.ExactMatrix;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Rationals;
import org.copzero.zeros.Outcome;
import org.copzero.zeros.ZeroList;
import org.hipparchus.fraction.BigFraction;
import org.hipparchus.fraction.BigFractionField;
import org.hipparchus.linear.ArrayFieldVector;
import org.hipparchus.linear.FieldLUDecomposition;
import org.hipparchus.linear.MatrixUtils;

/**
 * The oracle: Lagrange's conditions on every face of the simplex, solved by Hipparchus. It uses
 * neither algorithm's criterion and none of the project's elimination.
 *
 * <p>A minimiser of the form with the smallest support is the only stationary point of its face, or
 * one could slide along the others to a smaller support. So is a minimal zero.
 */
public final class BruteForce {
  /** The only stationary point of a face, which is given by its bits. */
  public record Point(int face, SparseVector<BigFraction> vector, BigFraction value) {}

  private BruteForce() {}

  /** The whole outcome. The witness minimises the form on the first face where it is negative. */
  public static Outcome<BigFraction> solve(ExactMatrix<BigFraction> x) {
    List<Point> zeros = new ArrayList<>();
    for (int face = 1; face < 1 << x.order(); face++) {
      Point point = hasNonnegativeRow(x, face) ? null : stationaryPoint(x, face);
      if (point == null || point.value().signum() > 0) {
        continue;
      }
      if (point.value().signum() < 0) {
        return new Outcome.Refuted<>(point.vector(), point.value());
      }
      if (zeros.stream().noneMatch(zero -> (zero.face() & ~point.face()) == 0)) {
        zeros.add(point);
      }
    }
    return new Outcome.Copositive<>(
        new Zeros(x, sorted(zeros).stream().map(Point::vector).toList()));
  }

  /** The minimizer on each minimal face where the form reaches the level, sorted as zeros are. */
  public static List<Point> criticalSets(ExactMatrix<BigFraction> x, BigFraction level) {
    List<Point> points = new ArrayList<>();
    for (int face = 1; face < 1 << x.order(); face++) {
      int outside = ~face;
      if (points.stream().noneMatch(smaller -> (smaller.face() & outside) == 0)) {
        Point point = stationaryPoint(x, face);
        if (point != null && point.value().compareTo(level) <= 0) {
          points.add(point);
        }
      }
    }
    return sorted(points);
  }

  /** The least value of the form on the simplex. */
  public static BigFraction minimum(ExactMatrix<BigFraction> x) {
    return IntStream.range(1, 1 << x.order())
        .mapToObj(face -> stationaryPoint(x, face))
        .filter(Objects::nonNull)
        .map(Point::value)
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }

  private static List<Point> sorted(List<Point> points) {
    Comparator<int[]> bySize = Comparator.comparingInt(support -> support.length);
    Comparator<int[]> order = bySize.thenComparing(Arrays::compare);
    return points.stream()
        .sorted(Comparator.comparing(point -> point.vector().support(), order))
        .toList();
  }

  /** Beside other indices, a nonnegative row allows no negative value and no minimal zero. */
  private static boolean hasNonnegativeRow(ExactMatrix<BigFraction> x, int face) {
    int[] at = members(x, face);
    return at.length > 1
        && Arrays.stream(at)
            .anyMatch(i -> Arrays.stream(at).allMatch(j -> x.get(i, j).signum() >= 0));
  }

  private static int[] members(ExactMatrix<BigFraction> x, int face) {
    return IntStream.range(0, x.order()).filter(i -> (face >> i & 1) == 1).toArray();
  }

  /** The only t with X t = value * 1 and sum 1 on the face, if it exists and is positive. */
  private static Point stationaryPoint(ExactMatrix<BigFraction> x, int face) {
    int[] at = members(x, face);
    int size = at.length;
    var field = BigFractionField.getInstance();
    var bordered = MatrixUtils.createFieldMatrix(field, size + 1, size + 1);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        bordered.setEntry(i, j, x.get(at[i], at[j]));
      }
      bordered.setEntry(i, size, BigFraction.MINUS_ONE);
      bordered.setEntry(size, i, BigFraction.ONE);
    }
    var solver = new FieldLUDecomposition<>(bordered, e -> e.signum() == 0, false).getSolver();
    if (!solver.isNonSingular()) {
      return null;
    }
    var right = new ArrayFieldVector<>(field, size + 1);
    right.setEntry(size, BigFraction.ONE);
    List<BigFraction> solution = List.of(solver.solve(right).toArray());
    List<BigFraction> values = solution.subList(0, size);
    return values.stream().allMatch(value -> value.signum() > 0)
        ? new Point(face, new SparseVector<>(at, values), solution.get(size))
        : null;
  }

  private record Zeros(ExactMatrix<BigFraction> x, List<SparseVector<BigFraction>> vectors)
      implements ZeroList<BigFraction> {
    @Override
    public int size() {
      return vectors.size();
    }

    @Override
    public int[] support(int j) {
      return vectors.get(j).support().clone();
    }

    @Override
    public int[] extendedSupport(int j) {
      return IntStream.range(0, x.order())
          .filter(k -> x.rowTimes(k, vectors.get(j)).signum() == 0)
          .toArray();
    }

    @Override
    public List<BigFraction> values(int j) {
      return vectors.get(j).values();
    }

    @Override
    public List<String> formattedValues(int j) {
      return values(j).stream().map(Rationals.DOMAIN::format).toList();
    }
  }
}
