package org.copzero.minimum;

import java.util.Arrays;

/**
 * In doubles, a face of the simplex on which the form is strictly convex, with its inner minimizer.
 * An index enters or leaves by a move along which the others stay optimal, and any that reach 0 on
 * the way leave too. The inverse of the bordered matrix [0 1'; 1 X_S] makes such a move cost
 * O(|S|^2). Positions in S count from 1, as 0 is the border's.
 */
final class ActiveSet {
  private final DoubleRows<?> rows;
  private final int[] support;
  private final double[] weights;
  private final double[] direction;
  private final double[] border;
  private double[][] inverse = new double[0][];
  private int size;

  ActiveSet(DoubleRows<?> rows) {
    this.rows = rows;
    support = new int[rows.order() + 1];
    weights = new double[rows.order() + 1];
    direction = new double[rows.order() + 1];
    border = new double[rows.order() + 1];
  }

  int size() {
    return size;
  }

  int index(int position) {
    return support[position];
  }

  int[] support() {
    return Arrays.copyOfRange(support, 1, size + 1);
  }

  double[] weights() {
    return Arrays.copyOfRange(weights, 1, size + 1);
  }

  /** Goes to a vertex, which also clears the rounding errors of earlier moves. */
  void reset(int vertex) {
    reserve(2);
    size = 1;
    support[1] = vertex;
    weights[1] = 1;
    inverse[0][0] = -rows.get(vertex)[vertex];
    inverse[0][1] = 1;
    inverse[1][0] = 1;
    inverse[1][1] = 0;
  }

  /** Fills the array with X times the point, except for infinity on S, and gives the form. */
  double multiply(double[] image) {
    Arrays.fill(image, 0);
    int p = 1;
    for (; p < size; p += 2) {
      addRows(image, weights[p], rows.get(support[p]), weights[p + 1], rows.get(support[p + 1]));
    }
    if (p == size) {
      addRows(image, weights[p], rows.get(support[p]), 0, rows.get(support[p]));
    }
    double value = 0;
    for (p = 1; p <= size; p++) {
      value += weights[p] * image[support[p]];
      image[support[p]] = Double.POSITIVE_INFINITY;
    }
    return value;
  }

  /** Raises the weight of an index outside S while the form falls, as it must at first. */
  void add(int index) {
    double[] row = rows.get(index);
    for (double weight = 0; ; ) {
      double[] first = rows.get(support[1]);
      double slope = weight * (row[index] - first[index]);
      border[0] = 1;
      for (int p = 1; p <= size; p++) {
        border[p] = row[support[p]];
        slope += weights[p] * (border[p] - first[support[p]]);
      }
      double curvature = row[index];
      Arrays.fill(direction, 0, size + 1, 0);
      for (int p = 0; p <= size; p++) {
        addRow(direction, border[p], inverse[p], size + 1);
      }
      for (int p = 0; p <= size; p++) {
        curvature -= border[p] * direction[p];
      }
      double step = curvature > 0 ? Math.max(0, -slope / curvature) : Double.POSITIVE_INFINITY;
      int blocking = firstToVanish(step);
      step = blocking == 0 ? step : weights[blocking] / direction[blocking];
      if (!Double.isFinite(step) || (blocking > 0 && size == 1)) {
        reset(index);
        return;
      }
      addRow(weights, -step, direction, size + 1);
      weight += step;
      if (blocking == 0) {
        append(index, weight, curvature);
        return;
      }
      remove(blocking);
    }
  }

  /** Lowers the weight at a position to 0, unless it is the only one. */
  void drop(int position) {
    for (int target = position; size > 1; ) {
      System.arraycopy(inverse[target], 0, direction, 0, size + 1);
      int blocking = firstToVanish(Double.POSITIVE_INFINITY);
      if (blocking == 0) {
        return;
      }
      addRow(weights, -weights[blocking] / direction[blocking], direction, size + 1);
      remove(blocking);
      if (blocking == target) {
        return;
      }
      target = target > size ? blocking : target;
    }
  }

  /** The position that a move against the direction empties within the step, or 0. */
  private int firstToVanish(double longest) {
    int first = 0;
    double step = longest;
    for (int p = 1; p <= size; p++) {
      if (direction[p] > 0 && weights[p] < step * direction[p]) {
        step = weights[p] / direction[p];
        first = p;
      }
    }
    return first;
  }

  private void append(int index, double weight, double curvature) {
    size++;
    reserve(size + 1);
    support[size] = index;
    weights[size] = weight;
    direction[size] = -1;
    Arrays.fill(inverse[size], 0, size + 1, 0);
    for (int p = 0; p <= size; p++) {
      inverse[p][size] = 0;
      addRow(inverse[p], direction[p] / curvature, direction, size + 1);
    }
  }

  /** The last position takes the place of the one that goes. */
  private void remove(int position) {
    double[] gone = inverse[position];
    for (int p = 0; p <= size; p++) {
      if (p != position) {
        addRow(inverse[p], -gone[p] / gone[position], gone, size + 1);
        inverse[p][position] = inverse[p][size];
      }
    }
    inverse[position] = inverse[size];
    inverse[size] = gone;
    support[position] = support[size];
    weights[position] = weights[size];
    size--;
  }

  private void reserve(int length) {
    if (inverse.length < length) {
      double[][] old = inverse;
      int capacity = Math.min(rows.order() + 1, 2 * length + 8);
      inverse = new double[capacity][capacity];
      for (int p = 0; p < old.length; p++) {
        System.arraycopy(old[p], 0, inverse[p], 0, old.length);
      }
    }
  }

  private static void addRow(double[] sum, double factor, double[] row, int length) {
    for (int k = 0; k < length; k++) {
      sum[k] += factor * row[k];
    }
  }

  private static void addRows(double[] sum, double a, double[] first, double b, double[] second) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += a * first[k] + b * second[k];
    }
  }
}
