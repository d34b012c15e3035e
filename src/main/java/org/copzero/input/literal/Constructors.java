package org.copzero.input.literal;

import java.util.Set;
import org.copzero.input.entry.Latex;
import org.copzero.input.entry.Names;
import org.copzero.input.text.Brackets;
import org.copzero.input.text.Span;

/** The names that start a matrix literal. */
final class Constructors {
  /** Functions that make of their argument the matrix that it lists, or its transpose. */
  private static final Set<String> CONSTRUCTORS =
      Set.of(
          "array",
          "asarray",
          "matrix",
          "mat",
          "asmatrix",
          "tensor",
          "dataframe",
          "immutablematrix",
          "immutablemat",
          "matrixform",
          "sym",
          "reshape",
          "structure",
          "rbind",
          "cbind",
          "symmetric",
          "hermitian",
          "transpose",
          "sparse",
          "csr_matrix",
          "mutabledensematrix",
          "list");

  private static final Set<String> ELEMENT_TYPES =
      Set.of(
          "float64", "int", "int64", "bigint", "bigfloat", "rational", "any", "real", "qq", "zz");

  private Constructors() {}

  static boolean isKnown(String name) {
    return CONSTRUCTORS.contains(name);
  }

  /** Whether the name is called with, or is the element type of, a list. */
  static boolean startsAt(Span span, int start, int end) {
    char next = span.at(end);
    if (!Brackets.opens(next) || span.at(start) == '\\') {
      return false;
    }
    String name = Names.plain(span.text().substring(start, end));
    if (ELEMENT_TYPES.contains(name)) {
      return span.at(Latex.skipGroup(span, end)) == '[';
    }
    if (next == '{' || !CONSTRUCTORS.contains(name)) {
      return false;
    }
    int close = Brackets.match(span, end, span.length());
    for (int at = end + 1; at < close; at++) {
      if ("[{;".indexOf(span.at(at)) >= 0
          || span.text().startsWith("c(", at)
          || (span.at(at) == ',' && span.at(end + 1) == '(')) {
        return true;
      }
    }
    return close < 0;
  }
}
