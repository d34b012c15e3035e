package org.copzero.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import org.copzero.matrix.ExactMatrix;
import org.copzero.number.Domain;
import org.copzero.number.field.NumberFields;

/**
 * A matrix on its way to another machine.
 *
 * @param field the descriptor of its domain
 * @param entries the upper triangle, parted by spaces
 */
record PackedMatrix(String field, int order, String entries) implements Serializable {
  static <T> PackedMatrix of(ExactMatrix<T> matrix) {
    StringBuilder entries = new StringBuilder();
    for (T entry : matrix.upperTriangle()) {
      entries.append(matrix.domain().encode(entry)).append(' ');
    }
    return new PackedMatrix(matrix.domain().descriptor(), matrix.order(), entries.toString());
  }

  ExactMatrix<?> open() {
    return open(NumberFields.domain(field));
  }

  private <T> ExactMatrix<T> open(Domain<T> domain) {
    // A graph's matrix has millions of entries, and two or three values.
    Map<String, T> seen = new HashMap<>();
    List<T> triangle = new ArrayList<>();
    for (StringTokenizer words = new StringTokenizer(entries); words.hasMoreTokens(); ) {
      triangle.add(seen.computeIfAbsent(words.nextToken(), domain::parse));
    }
    return new ExactMatrix<>(domain, order, triangle);
  }
}
