package org.copzero.input.format;

import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;

/** The comments of Octave's save -text that bear on the rows below them. */
public final class OctaveHeader {
  private OctaveHeader() {}

  /** Refuses a type whose lines are no rows: three triplets would pass for a 3 x 3 matrix. */
  public static void requireDense(Span line) throws SyntaxException {
    String text = line.text();
    if (text.matches(
        "# type: .*\\b(sparse|diagonal|permutation|complex|range|double_range)\\b.*")) {
      throw line.error(
          0,
          "Octave's type "
              + Span.quote(text.substring(8))
              + " is not stored as real rows; save"
              + " full(X) instead");
    }
  }
}
