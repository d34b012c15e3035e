package org.copzero.input.binary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.copzero.input.text.SyntaxException;

/** MATLAB's files of version 4, which mfl-core does not read: a header, a name and the columns. */
final class Mat4File {
  private static final int HEADER = 20;
  private static final int BIG_ENDIAN = 1000;
  private static final int TEXT = 1;
  private static final int SPARSE = 2;
  private static final String FORM = "MATLAB 4 .mat";
  private static final List<NumberType> TYPES =
      List.of(
          NumberType.F8, NumberType.F4, NumberType.I4, NumberType.I2, NumberType.U2, NumberType.U1);

  private Mat4File() {}

  static List<Variable> variables(byte[] bytes) throws SyntaxException {
    boolean big = bytes[2] != 0;
    ByteBuffer file =
        ByteBuffer.wrap(bytes).order(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    List<Variable> variables = new ArrayList<>();
    while (file.hasRemaining()) {
      require(file.remaining() >= HEADER);
      int code = file.getInt() - (big ? BIG_ENDIAN : 0);
      int rows = file.getInt();
      int columns = file.getInt();
      int imaginary = file.getInt();
      int nameLength = file.getInt();
      require(code >= 0 && code / 10 < TYPES.size() && code % 10 <= SPARSE);
      require(rows >= 0 && columns >= 0 && imaginary >>> 1 == 0 && nameLength > 0);
      NumberType type = TYPES.get(code / 10);
      int entrySize = type.size() << imaginary;
      long room = (long) file.remaining() - nameLength;
      require(room >= 0 && (long) rows * columns <= room / entrySize);
      String name = new String(bytes, file.position(), nameLength - 1, ISO_8859_1).trim();
      ByteBuffer data = file.position(file.position() + nameLength).slice().order(file.order());
      file.position(file.position() + rows * columns * entrySize);
      if (code % 10 == TEXT) {
        variables.add(Variable.Array.notSquare(name, "text"));
      } else if (code % 10 == SPARSE) {
        require(type.isFloat() && rows > 0 && (columns == 3 || columns == 4));
        variables.add(sparse(name, type, data, rows, columns == 4));
      } else {
        variables.add(
            MatArrays.dense(
                name,
                new int[] {rows, columns},
                imaginary == 1,
                type,
                at -> type.get(data, at),
                FORM));
      }
    }
    return variables;
  }

  /** The columns hold the rows' indices, the columns' and the values. The last row is the size. */
  private static Variable sparse(
      String name, NumberType type, ByteBuffer data, int rows, boolean complex) {
    int[] shape = {whole(type.get(data, rows - 1)), whole(type.get(data, 2 * rows - 1))};
    return MatArrays.sparse(
        name,
        shape,
        complex,
        type,
        matrix -> {
          for (int at = 0; at < rows - 1; at++) {
            long i = whole(type.get(data, at));
            long j = whole(type.get(data, rows + at));
            matrix.add(i - 1, j - 1, type.get(data, 2 * rows + at));
          }
        },
        FORM);
  }

  /** Is 0, which is no index, for a fraction. */
  private static int whole(long bits) {
    double value = Double.longBitsToDouble(bits);
    return value == (int) value ? (int) value : 0;
  }

  private static void require(boolean sound) throws SyntaxException {
    if (!sound) {
      throw new SyntaxException(
          "this is binary data: a .mat file of version 4 that is damaged or cut short, or no"
              + " matrix file");
    }
  }
}
