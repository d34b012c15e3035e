package org.copzero.input.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.copzero.input.build.MatrixBuilder;
import org.copzero.input.build.PendingMatrices;
import org.copzero.input.entry.EntryCache;
import org.copzero.input.text.Characters;
import org.copzero.input.text.Signature;
import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;
import org.copzero.number.Expression;
import org.copzero.runtime.StopSignal;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** NumPy's .npy format, versions 1 to 3: a square array or a stack of them, taken exactly. */
public final class Npy {
  private static final Span NOWHERE = new Span("", 0, 0);
  private static final int MAX_HEADER = 1 << 16;
  private static final int REMEMBERED = 1 << 16;
  private static final int EXACT_BINARY_PLACES = 20;

  private final InputStream in;
  private final Map<Long, Expression> known = new HashMap<>();
  private String type = "";
  private ByteOrder byteOrder = ByteOrder.LITTLE_ENDIAN;
  private boolean byColumns;
  private int order;
  private int left;
  private int number;

  public Npy(InputStream in) {
    this.in = in;
  }

  /** Reads the next matrix, and tells whether there was one. */
  public boolean read(PendingMatrices pending) throws IOException {
    if (left == 0) {
      // Repeated calls of numpy.save on one file put array after array.
      byte[] lead = in.readNBytes(8);
      if (lead.length == 0) {
        return false;
      }
      readHeader(lead);
    }
    left--;
    number++;
    known.clear();
    MatrixBuilder triangle = new MatrixBuilder(order, pending.options(), NOWHERE, 0);
    SyntaxException error = null;
    for (int i = 0; i < order; i++) {
      StopSignal.poll();
      ByteBuffer row = bytes(order * (type.charAt(1) - '0'), "row " + (i + 1)).order(byteOrder);
      error = error == null ? readRow(row, i, triangle) : error;
    }
    try {
      if (error != null) {
        throw error;
      }
      pending.add(number, triangle, "NumPy .npy of type " + type + ", taken exactly");
    } catch (SyntaxException refused) {
      pending.refuse(number, refused);
    }
    return true;
  }

  private void readHeader(byte[] lead) throws IOException {
    if (lead.length < 8 || !Signature.of(lead, lead.length).isNpy() || lead[6] < 1 || lead[6] > 3) {
      throw new SyntaxException("the .npy data has an unknown version, or stray bytes at its end");
    }
    ByteBuffer size = bytes(lead[6] == 1 ? 2 : 4, "its header").order(ByteOrder.LITTLE_ENDIAN);
    int length = lead[6] == 1 ? Short.toUnsignedInt(size.getShort()) : size.getInt();
    if (length < 0 || length > MAX_HEADER) {
      throw new SyntaxException("the .npy header is damaged");
    }
    String header = new String(bytes(length, "its header").array(), ISO_8859_1);
    Matcher descr =
        find(
            header,
            "'descr': *'([<>|])(f[48]|[iu][1248]|b1)'",
            "holds neither float64, float32 nor integers; convert it with astype(float), or print it");
    type = descr.group(2);
    byteOrder = descr.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    byColumns =
        find(header, "'fortran_order': *(True|False)", "has a damaged header")
            .group(1)
            .equals("True");
    Matcher shape =
        find(
            header,
            "'shape': *\\((?:([1-9]\\d*)L?, *)?(\\d+)L?, *(\\d+)L?,? *\\)",
            "is neither a matrix nor a stack of matrices");
    left = shape.group(1) == null ? 1 : Characters.wholeNumber(shape.group(1));
    order = Characters.wholeNumber(shape.group(2));
    if (!shape.group(2).equals(shape.group(3))) {
      throw new SyntaxException(
          "the matrix is not square: it is "
              + order
              + " by "
              + Characters.wholeNumber(shape.group(3)));
    }
    if (byColumns && left > 1) {
      throw new SyntaxException(
          "a stack in Fortran order is not read; use numpy.ascontiguousarray");
    }
    MatrixBuilder.requireOrder(order, NOWHERE, 0);
  }

  private static Matcher find(String header, String pattern, String error) throws SyntaxException {
    Matcher matcher = Pattern.compile(pattern).matcher(header);
    if (!matcher.find()) {
      throw new SyntaxException("the .npy array " + error);
    }
    return matcher;
  }

  private ByteBuffer bytes(int count, String part) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new SyntaxException("the .npy data is cut short in " + part);
    }
    return ByteBuffer.wrap(bytes);
  }

  /** Returns its error instead of throwing it, so that the rest of a stack stays in step. */
  private @Nullable SyntaxException readRow(ByteBuffer row, int index, MatrixBuilder triangle) {
    try {
      for (int at = 0; at < order; at++) {
        int i = byColumns ? at : index;
        int j = byColumns ? index : at;
        long bits = next(row);
        if (type.charAt(0) == 'f' && !Double.isFinite(Double.longBitsToDouble(bits))) {
          return new SyntaxException(
              "row "
                  + (i + 1)
                  + ", column "
                  + (j + 1)
                  + ": "
                  + Double.longBitsToDouble(bits)
                  + " is not a finite number");
        }
        triangle.put(i, j, value(bits, triangle.entries()), NOWHERE, 0);
      }
      return null;
    } catch (SyntaxException error) {
      return error;
    }
  }

  private long next(ByteBuffer row) {
    return switch (type) {
      case "f4" -> Double.doubleToRawLongBits(row.getFloat());
      case "i4" -> row.getInt();
      case "u4" -> Integer.toUnsignedLong(row.getInt());
      case "i2" -> row.getShort();
      case "u2" -> Short.toUnsignedLong(row.getShort());
      case "i1" -> row.get();
      case "u1", "b1" -> Byte.toUnsignedLong(row.get());
      default -> row.getLong();
    };
  }

  private Expression value(long bits, EntryCache entries) {
    Expression value = known.get(bits);
    if (value == null) {
      BigFraction exact =
          type.charAt(0) == 'f'
              ? exactly(Double.longBitsToDouble(bits))
              : new BigFraction(
                  type.equals("u8")
                      ? new BigInteger(Long.toUnsignedString(bits))
                      : BigInteger.valueOf(bits));
      if (exact.getDenominator().bitLength() > EXACT_BINARY_PLACES) {
        entries.markRounded();
      }
      value = new Expression.Rational(exact);
      if (known.size() < REMEMBERED) {
        known.put(bits, value);
      }
    }
    return value;
  }

  private static BigFraction exactly(double value) {
    int exponent = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
    BigInteger significand = BigInteger.valueOf((long) Math.scalb(value, -exponent));
    return new BigFraction(
        significand.shiftLeft(Math.max(exponent, 0)),
        BigInteger.ONE.shiftLeft(Math.max(-exponent, 0)));
  }
}
