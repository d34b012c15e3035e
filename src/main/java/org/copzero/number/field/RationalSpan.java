package org.copzero.number.field;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.copzero.runtime.StopSignal;
import org.hipparchus.fraction.BigFraction;

/**
 * The span of sparse rational vectors, kept in reduced row echelon form. Each row remembers how it
 * combines the vectors that were added, which gives coordinates.
 */
final class RationalSpan {
  private record Row(Map<Long, BigFraction> entries, Map<Long, BigFraction> combination) {
    void subtract(Row other, BigFraction factor) {
      subtractMultiple(entries, other.entries, factor);
      subtractMultiple(combination, other.combination, factor);
    }
  }

  private final Map<Long, Row> rowsByPivot = new TreeMap<>();

  int dimension() {
    return rowsByPivot.size();
  }

  /** Adds the vector factor * integers if it is outside the span, and tells whether it was. */
  boolean add(Map<Long, Long> integers, BigFraction factor) {
    StopSignal.poll();
    Row row = remainder(integers);
    if (row.entries().isEmpty()) {
      return false;
    }
    row.combination().put((long) dimension(), factor.reciprocal());
    Map.Entry<Long, BigFraction> first =
        Collections.min(row.entries().entrySet(), Map.Entry.comparingByKey());
    Long pivot = first.getKey();
    BigFraction scale = first.getValue().reciprocal();
    row.entries().replaceAll((place, entry) -> entry.multiply(scale));
    row.combination().replaceAll((place, entry) -> entry.multiply(scale));
    for (Row other : rowsByPivot.values()) {
      BigFraction entry = other.entries().get(pivot);
      if (entry != null) {
        other.subtract(row, entry);
      }
    }
    rowsByPivot.put(pivot, row);
    return true;
  }

  boolean contains(Map<Long, Long> integers) {
    return remainder(integers).entries().isEmpty();
  }

  /** The pivots' places, in a fixed order. Their entries determine a vector of the span. */
  List<Long> pivots() {
    return List.copyOf(rowsByPivot.keySet());
  }

  /** Takes a vector's entries at the pivots to its coordinates in the vectors that were added. */
  LinearMap coordinateMap() {
    List<Coordinates> images = new ArrayList<>();
    for (Row row : rowsByPivot.values()) {
      List<BigFraction> image = new ArrayList<>();
      for (long at = 0; at < dimension(); at++) {
        image.add(row.combination().getOrDefault(at, BigFraction.ZERO));
      }
      images.add(Coordinates.of(image));
    }
    return new LinearMap(images);
  }

  private Row remainder(Map<Long, Long> integers) {
    Row row = new Row(new HashMap<>(), new HashMap<>());
    integers.forEach((place, entry) -> row.entries().put(place, new BigFraction(entry)));
    for (Map.Entry<Long, Long> entry : integers.entrySet()) {
      Row pivotRow = rowsByPivot.get(entry.getKey());
      if (pivotRow != null) {
        row.subtract(pivotRow, new BigFraction(entry.getValue()));
      }
    }
    return row;
  }

  private static void subtractMultiple(
      Map<Long, BigFraction> target, Map<Long, BigFraction> source, BigFraction factor) {
    for (Map.Entry<Long, BigFraction> entry : source.entrySet()) {
      BigFraction before = target.getOrDefault(entry.getKey(), BigFraction.ZERO);
      BigFraction after = before.subtract(entry.getValue().multiply(factor));
      if (after.signum() == 0) {
        target.remove(entry.getKey());
      } else {
        target.put(entry.getKey(), after);
      }
    }
  }
}
