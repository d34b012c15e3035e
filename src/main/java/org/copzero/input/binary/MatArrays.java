package org.copzero.input.binary;

import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import org.copzero.input.build.PendingMatrices;
import org.copzero.input.text.SyntaxException;

/** MATLAB's numeric arrays as variables, whichever version of file they come from. */
final class MatArrays {
  private MatArrays() {}

  /** An array by its entries in column order. An n by n by k array is a stack of k matrices. */
  static Variable dense(
      String name,
      int[] shape,
      boolean complex,
      NumberType type,
      IntToLongFunction entries,
      String form) {
    int order = shape[0];
    int pages = shape.length == 3 ? shape[2] : 1;
    return variable(
        name,
        shape,
        complex,
        new Variable.Matrices() {
          private int page;

          @Override
          public boolean read(PendingMatrices pending) throws SyntaxException {
            BinaryMatrix matrix = new BinaryMatrix(order, type, pending);
            for (int at = 0; at < order * order; at++) {
              matrix.put(at % order, at / order, entries.applyAsLong(page * order * order + at));
            }
            matrix.finish(++page, form);
            return page < pages;
          }
        });
  }

  /** A matrix by a procedure that adds its entries. */
  static Variable sparse(
      String name,
      int[] shape,
      boolean complex,
      NumberType type,
      Consumer<BinaryMatrix> entries,
      String form) {
    return variable(
        name,
        shape,
        complex,
        pending -> {
          BinaryMatrix matrix = new BinaryMatrix(shape[0], type, pending);
          entries.accept(matrix);
          matrix.finish(1, "sparse " + form);
          return false;
        });
  }

  private static Variable variable(
      String name, int[] shape, boolean complex, Variable.Matrices matrices) {
    String size = Variable.size(shape);
    if (shape.length > 3 || shape[0] != shape[1] || shape[0] < 1 || shape[shape.length - 1] < 1) {
      return Variable.Array.notSquare(name, size);
    }
    return complex
        ? Variable.Array.refused(name, size, shape[0], "it is complex, and entries must be real")
        : new Variable.Array(name, size, shape[0], matrices);
  }
}
