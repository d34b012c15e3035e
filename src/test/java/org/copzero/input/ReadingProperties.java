package org.copzero.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.copzero.input.build.Rationalizer;
import org.copzero.input.build.Reading;
import org.copzero.matrix.ExactMatrix;
import org.copzero.testing.Matrices;
import org.hipparchus.fraction.BigFraction;

class ReadingProperties {
  /** Small integers look like size lines and labels, which is where misreads come from. */
  private static ExactMatrix<BigFraction> draw(int order, Random random) {
    int kind = random.nextInt(4);
    return Matrices.of(
        order,
        (i, j) ->
            switch (random.nextInt(kind + 1)) {
              case 0 -> new BigFraction(random.nextInt(order + 1));
              case 1 -> new BigFraction(random.nextInt(7) - 3);
              case 2 -> new BigFraction(random.nextInt(20_001) - 10_000, 1000);
              default ->
                  new BigFraction(
                      BigInteger.valueOf(random.nextLong()),
                      BigInteger.TEN.pow(random.nextInt(25)));
            });
  }

  @Property(seed = "61")
  void everyFormIsReadBackEqual(@ForAll @IntRange(min = 2, max = 4) int order, @ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    ExactMatrix<BigFraction> x = draw(order, random);
    for (Map.Entry<String, String> form : new Writings(x).all().entrySet()) {
      if (random.nextInt(4) == 0) {
        assertEquals(
            List.of(Readings.text(x)),
            Readings.texts(Readings.of(encode(form.getValue(), random))),
            form.getKey() + ":\n" + form.getValue());
      }
    }
  }

  private static byte[] encode(String text, Random random) throws IOException {
    String encoding =
        List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252").get(random.nextInt(4));
    boolean legacy = encoding.equals("windows-1252");
    String marked = legacy ? text.replace('−', '–') : (random.nextBoolean() ? "\uFEFF" : "") + text;
    String lineEnd = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
    byte[] bytes =
        (marked + "\n".repeat(random.nextInt(3))).replace("\n", lineEnd).getBytes(encoding);
    return random.nextInt(8) == 0 ? gzip(bytes) : bytes;
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  @Property(seed = "62")
  void aLetterInPlaceOfADigitNeverGivesAnotherMatrix(
      @ForAll @IntRange(min = 2, max = 4) int order, @ForAll long seed) {
    Random random = new Random(seed);
    ExactMatrix<BigFraction> x = draw(order, random);
    List<String> texts = List.copyOf(new Writings(x).all().values());
    StringBuilder text = new StringBuilder(texts.get(random.nextInt(texts.size())));
    int at = random.nextInt(text.length());
    while (!Character.isDigit(text.charAt(at))) {
      at = (at + 1) % text.length();
    }
    text.setCharAt(at, 'O');
    for (Reading reading : Readings.of(text.toString())) {
      if (reading instanceof Reading.Read) {
        assertEquals(Readings.text(x), Readings.text(reading), text.toString());
      }
    }
  }

  @Property(seed = "63")
  void doublesAreTakenExactly(@ForAll long bits, @ForAll boolean bigEndian) {
    double value = Double.longBitsToDouble(bits);
    ByteOrder order = bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    Reading reading = Readings.of(Writings.npy("(1, 1)", order, value)).get(0);
    if (Double.isFinite(value)) {
      BigFraction entry = (BigFraction) ((Reading.Read) reading).matrix().get(0, 0);
      BigDecimal scaled = new BigDecimal(value).multiply(new BigDecimal(entry.getDenominator()));
      assertEquals(entry.getNumerator(), scaled.toBigIntegerExact());
    } else {
      assertEquals(
          "in: row 1, column 1: " + value + " is not a finite number", Readings.text(reading));
    }
  }

  @Property(seed = "64")
  void noSmallerDenominatorIsWithinTheTolerance(
      @ForAll @IntRange(min = -3000, max = 3000) int numerator,
      @ForAll @IntRange(min = 1, max = 1000) int denominator,
      @ForAll @IntRange(min = 1, max = 2000) int steps) {
    BigFraction x = new BigFraction(numerator, denominator);
    BigFraction tolerance = new BigFraction(1, steps);
    BigFraction simplest = new Rationalizer(tolerance).simplest(x);
    assertTrue(simplest.subtract(x).abs().compareTo(tolerance) <= 0);
    for (int q = 1; q < simplest.getDenominatorAsInt(); q++) {
      int p = Math.floorDiv(2 * numerator * q + denominator, 2 * denominator);
      assertFalse(new BigFraction(p, q).subtract(x).abs().compareTo(tolerance) <= 0, p + "/" + q);
    }
  }
}
