package org.copzero.input.binary;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import org.copzero.input.text.SyntaxException;
import org.copzero.runtime.StopSignal;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** The variables of a .mat file of versions 5 to 7, with those inside structures and cells. */
final class Mat5Variables {
  private static final String FORM = "MATLAB .mat";

  private final List<Variable> variables = new ArrayList<>();

  private Mat5Variables() {}

  static List<Variable> of(byte[] bytes) throws SyntaxException {
    Mat5Variables file = new Mat5Variables();
    for (ByteBuffer variable : Mat5Elements.split(bytes)) {
      for (MatFile.Entry entry : parse(variable).getEntries()) {
        // The data of MATLAB's objects is an array with no name.
        if (!entry.getName().isEmpty()) {
          file.add(entry.getName(), entry.getValue());
        }
      }
    }
    return file.variables;
  }

  private static MatFile parse(ByteBuffer variable) throws SyntaxException {
    try {
      return Mat5.newReader(Sources.wrap(variable)).setReducedHeader(true).readMat();
    } catch (IOException e) {
      throw Mat5Elements.damaged();
    }
  }

  /** Names each part as MATLAB would index it. */
  private void add(String name, Array array) {
    StopSignal.poll();
    int count = array.getNumElements();
    if (array instanceof Matrix matrix) {
      variables.add(numeric(name, matrix));
    } else if (array instanceof Cell cell) {
      for (int at = 0; at < count; at++) {
        add(name + "{" + (at + 1) + "}", cell.get(at));
      }
    } else if (array instanceof Struct struct && array.getType() == MatlabType.Structure) {
      for (int at = 0; at < count; at++) {
        for (String field : struct.getFieldNames()) {
          add(name + (count == 1 ? "" : "(" + (at + 1) + ")") + "." + field, struct.get(field, at));
        }
      }
    } else {
      boolean text = array.getType() == MatlabType.Character;
      variables.add(Variable.Array.notSquare(name, text ? "text" : "an object"));
    }
  }

  private static Variable numeric(String name, Matrix matrix) {
    int[] shape = matrix.getDimensions();
    if (matrix instanceof Sparse sparse) {
      return MatArrays.sparse(
          name, shape, matrix.isComplex(), NumberType.F8, entries(sparse), FORM);
    }
    NumberType type =
        switch (matrix.getType()) {
          case Double, Single -> NumberType.F8;
          case UInt64 -> NumberType.U8;
          default -> NumberType.I8;
        };
    IntToLongFunction entries =
        type.isFloat() ? at -> Double.doubleToRawLongBits(matrix.getDouble(at)) : matrix::getLong;
    return MatArrays.dense(name, shape, matrix.isComplex(), type, entries, FORM);
  }

  private static Consumer<BinaryMatrix> entries(Sparse sparse) {
    return matrix -> {
      try {
        sparse.forEach(
            (i, j, real, imaginary) -> matrix.add(i, j, Double.doubleToRawLongBits(real)));
      } catch (IndexOutOfBoundsException | IllegalArgumentException missingValues) {
        matrix.refuse(Mat5Elements.damaged());
      }
    };
  }
}
