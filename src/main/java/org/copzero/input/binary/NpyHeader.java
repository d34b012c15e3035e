package org.copzero.input.binary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.copzero.input.text.Characters;
import org.copzero.input.text.Signature;
import org.copzero.input.text.SyntaxException;

/**
 * What NumPy's .npy format, in versions 1 to 3, says of an array before its data.
 *
 * @param descr the byte order and the type, such as {@code <f8}; empty for records
 */
record NpyHeader(String descr, boolean byColumns, int[] shape) {
  private static final int MAX_LENGTH = 1 << 16;
  private static final String DAMAGED = "the .npy header is damaged";

  static NpyHeader read(InputStream in) throws IOException {
    byte[] lead = in.readNBytes(8);
    if (lead.length < 8 || !Signature.of(lead, lead.length).isNpy() || lead[6] < 1 || lead[6] > 3) {
      throw new SyntaxException("the .npy data has an unknown version, or stray bytes at its end");
    }
    ByteBuffer size = bytes(in, lead[6] == 1 ? 2 : 4, "its header").order(ByteOrder.LITTLE_ENDIAN);
    int length = lead[6] == 1 ? Short.toUnsignedInt(size.getShort()) : size.getInt();
    if (length < 0 || length > MAX_LENGTH) {
      throw new SyntaxException(DAMAGED);
    }
    String text = new String(bytes(in, length, "its header").array(), ISO_8859_1);
    return new NpyHeader(
        find(text, "'descr': *['\\[]((?<=')[!-&(-~]*|)"),
        find(text, "'fortran_order': *(True|False)").equals("True"),
        Arrays.stream(
                find(text, "'shape': *\\(((?:\\d+L?(?:, *| *(?=\\)))){0,64})\\)").split("\\D+"))
            .filter(word -> !word.isEmpty())
            .mapToInt(Characters::wholeNumber)
            .toArray());
  }

  NumberType type() throws SyntaxException {
    if (!descr.matches("[<>|](f[48]|[iu][1248]|b1)")) {
      throw new SyntaxException(
          "the .npy array holds neither float64, float32 nor integers; convert it with"
              + " astype(float), or print it");
    }
    return NumberType.valueOf(descr.substring(1).toUpperCase(Locale.ROOT));
  }

  /** The next numbers of the data. The part names them, should they be missing. */
  ByteBuffer numbers(InputStream in, long count, String part) throws IOException {
    return bytes(in, (int) Math.min(count * type().size(), Integer.MAX_VALUE), part)
        .order(descr.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }

  private static String find(String text, String pattern) throws SyntaxException {
    Matcher matcher = Pattern.compile(pattern).matcher(text);
    if (!matcher.find()) {
      throw new SyntaxException(DAMAGED);
    }
    return matcher.group(1);
  }

  private static ByteBuffer bytes(InputStream in, int count, String part) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new SyntaxException("the .npy data is cut short in " + part);
    }
    return ByteBuffer.wrap(bytes);
  }
}
