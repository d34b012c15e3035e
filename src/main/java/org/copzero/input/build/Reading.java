package org.copzero.input.build;

import java.util.List;
import org.copzero.matrix.ExactMatrix;

/** What became of one matrix of the input. */
public sealed interface Reading {
  /** The input's name, with {@code :line} added where it holds, or may hold, several matrices. */
  String source();

  /**
   * A matrix.
   *
   * @param labels one for each index, or none
   * @param form how it was written, such as "comma-separated rows"
   * @param notes what was skipped or assumed, a line each
   * @param changes what the {@link Adjustments} did to it, a line each
   */
  record Read(
      String source,
      ExactMatrix<?> matrix,
      List<String> labels,
      String form,
      List<String> notes,
      List<String> changes)
      implements Reading {}

  /**
   * Input that is no matrix.
   *
   * @param message whole in itself: the file, the line and column, and the cause
   */
  record Refused(String source, String message) implements Reading {}
}
