package org.copzero.input.binary;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.copzero.input.build.PendingMatrices;
import org.copzero.input.text.SyntaxException;

/** A named part of a file: an array, or a workbook's sheet. */
public interface Variable {
  /** Gives matrices one at a time. */
  @FunctionalInterface
  interface Matrices {
    /** Reads the next matrix, if there is one, and tells whether more may follow. */
    boolean read(PendingMatrices pending) throws IOException;
  }

  /** Is empty for the one matrix of a file that names none. */
  String name();

  /** What it is, to follow the word "is": "3 by 4", for one. */
  String description();

  /** The order of the matrix that its shape promises, or 0. */
  int order();

  /** What messages and reports call it. */
  default String within(String file) {
    return name().isEmpty() ? file : file + ":" + name().replaceAll("\\p{Cc}", " ");
  }

  /** A variable of a .mat or .npz file. */
  record Array(String name, String description, int order, Matrices matrices) implements Variable {
    /** One that is refused if it is asked for. */
    static Array notSquare(String name, String description) {
      return refused(name, description, 0, "it is no square matrix of numbers, but " + description);
    }

    static Array refused(String name, String description, int order, String cause) {
      return new Array(
          name,
          description,
          order,
          pending -> {
            throw new SyntaxException(cause);
          });
    }
  }

  /** An array's shape in words. */
  static String size(int... shape) {
    if (shape.length < 2) {
      return shape.length == 0 ? "a scalar" : "a vector of length " + shape[0];
    }
    return Arrays.stream(shape).mapToObj(Integer::toString).collect(Collectors.joining(" by "));
  }
}
