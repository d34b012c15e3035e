package org.copzero.input;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.copzero.input.build.Adjustments;
import org.copzero.input.build.Reading;
import org.copzero.matrix.ExactMatrix;

/** Reads whole inputs, and puts the results in a form that tests can compare. */
final class Readings {
  private Readings() {}

  static List<Reading> all(MatrixReader reader) {
    List<Reading> readings = new ArrayList<>();
    for (Reading reading = reader.next(); reading != null; reading = reader.next()) {
      readings.add(reading);
    }
    return readings;
  }

  static List<Reading> of(String text) {
    return all(MatrixReader.inline(text, "in", Adjustments.EXACT));
  }

  static List<Reading> of(byte[] bytes) {
    return all(MatrixReader.of(new ByteArrayInputStream(bytes), "in", Adjustments.EXACT));
  }

  /** A matrix as n# and its upper triangle, and a refusal as its message. */
  static String text(Reading reading) {
    return reading instanceof Reading.Read read
        ? text(read.matrix())
        : ((Reading.Refused) reading).message();
  }

  static List<String> texts(List<Reading> readings) {
    return readings.stream().map(Readings::text).toList();
  }

  static <T> String text(ExactMatrix<T> matrix) {
    return matrix.upperTriangle().stream()
        .map(matrix.domain()::format)
        .collect(Collectors.joining(",", matrix.order() + "#", ""));
  }
}
