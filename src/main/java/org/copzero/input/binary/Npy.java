package org.copzero.input.binary;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import org.copzero.input.build.PendingMatrices;
import org.copzero.input.text.SyntaxException;
import org.jspecify.annotations.Nullable;

/** NumPy's .npy format: a square array or a stack of them, taken exactly. */
public final class Npy implements Variable.Matrices {
  private final PushbackInputStream in;
  private @Nullable NpyHeader header;
  private int order;
  private int left;
  private int number;

  public Npy(InputStream in) {
    this.in = new PushbackInputStream(in);
  }

  @Override
  public boolean read(PendingMatrices pending) throws IOException {
    if (header == null || left == 0) {
      // Repeated calls of numpy.save on one file put array after array.
      int first = in.read();
      if (first < 0) {
        return false;
      }
      in.unread(first);
      header = NpyHeader.read(in);
      start(header);
    }
    left--;
    NumberType type = header.type();
    BinaryMatrix matrix = new BinaryMatrix(order, type, pending);
    for (int line = 0; line < order; line++) {
      ByteBuffer numbers = header.numbers(in, order, "row " + (line + 1));
      for (int at = 0; at < order; at++) {
        matrix.put(
            header.byColumns() ? at : line, header.byColumns() ? line : at, type.get(numbers, at));
      }
    }
    matrix.finish(++number, "NumPy .npy of type " + header.descr().substring(1));
    return true;
  }

  /** The order of the array's matrices, or 0 if it is no square and no stack of squares. */
  static int order(int[] shape) {
    boolean stack = shape.length == 3 && shape[0] > 0;
    int first = stack ? 1 : 0;
    return shape.length == first + 2 && shape[first] == shape[first + 1] ? shape[first] : 0;
  }

  private void start(NpyHeader array) throws SyntaxException {
    int[] shape = array.shape();
    order = order(shape);
    if (order == 0) {
      throw new SyntaxException(
          shape.length == 2 && shape[0] != shape[1]
              ? "the matrix is not square: it is " + Variable.size(shape)
              : "the .npy array is neither a matrix nor a stack of square matrices: it is "
                  + Variable.size(shape));
    }
    left = shape.length == 3 ? shape[0] : 1;
    if (array.byColumns() && left > 1) {
      throw new SyntaxException(
          "a stack in Fortran order is not read; use numpy.ascontiguousarray");
    }
  }
}
