package org.copzero.input.binary;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import org.copzero.input.text.Limits;
import org.copzero.input.text.SyntaxException;
import org.copzero.input.text.Unpacked;
import us.hebi.matlab.mat.format.Mat5Type;

/**
 * Unpacks the variables of a .mat file of versions 5 to 7, and checks their framing for mfl-core.
 * That library allocates whatever a length claims, tests no checksum, and takes a cut tag for the
 * end of the file.
 */
final class Mat5Elements {
  private static final int FILE_HEADER = 128;
  private static final int TAG = 8;
  private static final int CHAR_CLASS = 4;
  private static final int SPARSE_CLASS = 5;
  private static final int LAST_NUMERIC_CLASS = 15;
  private static final Set<Integer> NUMERIC_TYPES = Set.of(1, 2, 3, 4, 5, 6, 7, 9, 12, 13);
  private static final int OPAQUE_CLASS = 17;
  private static final int LOGICAL_FLAG = 1 << 9;

  /** An element whose tag stands at one offset, and whose data at another. */
  private record Element(int type, int tag, int start, int length, int next) {}

  private Mat5Elements() {}

  /** Each variable as an unpacked file of its own, with the library's reduced header. */
  static List<ByteBuffer> split(byte[] bytes) throws SyntaxException {
    require(bytes.length >= FILE_HEADER);
    ByteOrder order =
        bytes[FILE_HEADER - 1] == 'M' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    ByteBuffer file = ByteBuffer.wrap(bytes).order(order);
    Unpacked unpacked = new Unpacked();
    List<ByteBuffer> variables = new ArrayList<>();
    for (Element element : elements(file, FILE_HEADER, bytes.length)) {
      ByteBuffer content =
          element.type() == Mat5Type.Compressed.id()
              ? inflate(bytes, element, unpacked)
              : file.slice(element.tag(), element.start() + element.length() - element.tag());
      ByteBuffer variable = ByteBuffer.allocate(TAG + content.remaining()).order(order);
      variable.put(bytes, FILE_HEADER - 4, 4).putInt(0).put(content).flip();
      List<Element> inside = elements(variable, TAG, variable.limit());
      require(inside.size() == 1 && inside.get(0).type() == Mat5Type.Matrix.id());
      check(variable, inside.get(0), 0);
      variables.add(variable);
    }
    return variables;
  }

  private static ByteBuffer inflate(byte[] bytes, Element element, Unpacked unpacked)
      throws SyntaxException {
    try {
      return ByteBuffer.wrap(
          unpacked.read(
              () ->
                  new InflaterInputStream(
                      new ByteArrayInputStream(bytes, element.start(), element.length()))));
    } catch (SyntaxException tooLarge) {
      throw tooLarge;
    } catch (IOException e) {
      throw damaged();
    }
  }

  /** The elements that fill a range. Only compressed ones are not padded to a multiple of 8. */
  private static List<Element> elements(ByteBuffer file, int from, int to) throws SyntaxException {
    List<Element> elements = new ArrayList<>();
    for (int at = from; at < to; at = elements.get(elements.size() - 1).next()) {
      require(to - at >= TAG);
      int word = file.getInt(at);
      if (word >>> 16 != 0) {
        require(word >>> 16 <= 4);
        elements.add(new Element(word & 0xffff, at, at + 4, word >>> 16, at + TAG));
      } else {
        int length = length(file, at, to);
        require(length >= 0 && length <= to - at - TAG);
        int padded = word == Mat5Type.Compressed.id() ? length : (length + TAG - 1) / TAG * TAG;
        elements.add(new Element(word, at, at + TAG, length, at + TAG + padded));
      }
    }
    return elements;
  }

  /** Mends Octave's length of a char matrix of 3 or 4 letters, which is 4 bytes too large. */
  private static int length(ByteBuffer file, int tag, int to) {
    int length = file.getInt(tag + 4);
    if (file.getInt(tag) == Mat5Type.Matrix.id()
        && length % TAG == 4
        && length > 4 * TAG
        && length - 4 <= to - tag - TAG
        && (file.getInt(tag + 2 * TAG) & 0xff) == CHAR_CLASS
        && (file.getInt(tag + length - 4) & 0xffff) == Mat5Type.Utf8.id()) {
      length -= 4;
      file.putInt(tag + 4, length);
    }
    return length;
  }

  /** An array's parts are its flags, its shape, its name and then its data. */
  private static void check(ByteBuffer file, Element array, int depth) throws SyntaxException {
    List<Element> parts = elements(file, array.start(), array.start() + array.length());
    if (parts.isEmpty()) {
      return;
    }
    require(depth < Limits.NESTING && parts.size() >= 3 && parts.get(0).length() == TAG);
    int flags = file.getInt(parts.get(0).start());
    int arrayClass = flags & 0xff;
    // Octave gives a sparse logical matrix the class of a dense one.
    if (arrayClass == SPARSE_CLASS || ((flags & LOGICAL_FLAG) != 0 && parts.size() == 6)) {
      require(parts.size() >= 6);
      file.putInt(parts.get(0).start(), flags - arrayClass + SPARSE_CLASS);
      checkSparse(file, parts);
    } else if (arrayClass == OPAQUE_CLASS) {
      // Under another name for its type system the library leaves an object uninterpreted.
      require(parts.get(2).length() > 0);
      file.put(parts.get(2).start(), (byte) '_');
    } else if (arrayClass <= LAST_NUMERIC_CLASS) {
      require(count(file, parts.get(1)) <= array.length());
      require(
          arrayClass < SPARSE_CLASS
              || (parts.size() > 3 && NUMERIC_TYPES.contains(parts.get(3).type())));
    }
    for (Element part : parts) {
      require(part.type() != Mat5Type.Compressed.id());
      if (part.type() == Mat5Type.Matrix.id()) {
        check(file, part, depth + 1);
      }
    }
  }

  private static long count(ByteBuffer file, Element shape) throws SyntaxException {
    long count = 1;
    for (int at = 0; at + 4 <= shape.length(); at += 4) {
      int length = file.getInt(shape.start() + at);
      require(length >= 0);
      count = Math.min(count * length, Integer.MAX_VALUE);
    }
    return count;
  }

  /**
   * The data is the rows' indices, the columns' starts and the values. This also mends two habits
   * of MATLAB that the library refuses: the flags may state room for more entries than are stored,
   * and MATLAB tags the bytes of a logical matrix as doubles.
   */
  private static void checkSparse(ByteBuffer file, List<Element> parts) throws SyntaxException {
    int flags = parts.get(0).start();
    file.putInt(flags + 4, Math.max(parts.get(3).length() / 4, 1));
    int stored = 0;
    for (int at = 0; at + 4 <= parts.get(4).length(); at += 4) {
      int start = file.getInt(parts.get(4).start() + at);
      require(at == 0 ? start == 0 : start >= stored);
      stored = start;
    }
    require(stored <= parts.get(3).length() / 4);
    Element values = parts.get(5);
    if ((file.getInt(flags) & LOGICAL_FLAG) != 0 && values.length() == stored) {
      file.putInt(values.tag(), file.getInt(values.tag()) - values.type() + Mat5Type.UInt8.id());
    }
  }

  private static void require(boolean sound) throws SyntaxException {
    if (!sound) {
      throw damaged();
    }
  }

  static SyntaxException damaged() {
    return new SyntaxException("the .mat file is damaged or cut short");
  }
}
