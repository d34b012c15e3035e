package org.copzero.number.field;

import java.math.BigInteger;
import java.util.function.Supplier;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatContext;
import org.apfloat.ApfloatMath;

/**
 * Approximations from apfloat, which come with no error bound: {@link Enclosures} confirms them.
 * This is the only class that loads apfloat.
 */
final class ApfloatApproximations {
  /** Hexadecimal digits pass to and from BigInteger without a radix conversion. */
  private static final int RADIX = 16;

  private static final int SPARE_DIGITS = 24;

  private ApfloatApproximations() {}

  /** About sqrt(radicand) * 2^scale, for a scale that 4 divides. */
  static BigInteger squareRoot(BigInteger radicand, int scale) {
    long digits = ((long) scale + radicand.bitLength() / 2) / 4 + SPARE_DIGITS;
    // From a BigInteger apfloat would read through a buffer of megabytes.
    String hexadecimal = radicand.toString(RADIX);
    return contained(() -> ApfloatMath.sqrt(new Apfloat(hexadecimal, digits, RADIX)), scale);
  }

  /** About 2 cos(pi / 2n) * 2^scale, for a scale that 4 divides. */
  static BigInteger twiceCosineOfHalf(int n, int scale) {
    long digits = scale / 4L + SPARE_DIGITS;
    // Newton's iteration for a root of i is many times quicker than apfloat's cosine.
    return contained(
        () -> {
          Apcomplex i = new Apcomplex(new Apfloat(0, digits, RADIX), new Apfloat(1, digits, RADIX));
          Apfloat cosine = ApcomplexMath.root(i, n).real();
          return cosine.add(cosine);
        },
        scale);
  }

  /**
   * Computes in memory and on this thread alone. By default apfloat writes long numbers to files in
   * the working directory and starts a thread pool. A host program's own settings stay as they are.
   */
  private static BigInteger contained(Supplier<Apfloat> value, int scale) {
    ApfloatContext outer = ApfloatContext.getThreadContext();
    ApfloatContext context = (ApfloatContext) ApfloatContext.getContext().clone();
    context.setNumberOfProcessors(1);
    context.setMemoryThreshold(Long.MAX_VALUE);
    context.setMaxMemoryBlockSize(Long.MAX_VALUE / 2);
    ApfloatContext.setThreadContext(context);
    try {
      return ApfloatMath.scale(value.get(), scale / 4).truncate().toBigInteger();
    } finally {
      if (outer == null) {
        ApfloatContext.removeThreadContext();
      } else {
        ApfloatContext.setThreadContext(outer);
      }
    }
  }
}
