package org.copzero.certificate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.copzero.number.Integers;
import org.copzero.proof.NonnegativePart;
import org.jspecify.annotations.Nullable;

/**
 * Proposes witnesses at one precision, rounded as coarsely as their slack allows. Each method
 * returns null when it sees no slack. The factor of X_F is kept from step to step.
 */
final class Proposer<R> {
  private static final int INVERSE_ITERATIONS = 3;
  private static final int COSINE_BITS = 48;

  private final ScaledMatrix<R> a;
  private final ApproximateArithmetic<R> arithmetic;
  private final Cholesky<R> cholesky;
  private final int[] factored;

  Proposer(ScaledMatrix<R> a) {
    this.a = a;
    this.arithmetic = a.arithmetic();
    this.cholesky = new Cholesky<>(arithmetic);
    this.factored = new int[a.exact().order()];
  }

  /** The number of binary digits of a count. */
  static int bits(int count) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(count);
  }

  /** Rule 1: A_F^-1 (e_i + epsilon * 1), whose image is positive on F and not only nonnegative. */
  @Nullable List<BigInteger> row(int[] fixed, int position, int[] candidates) {
    int size = fixed.length;
    if (!factor(fixed, size)) {
      return null;
    }
    R[] u = arithmetic.zeros(size);
    u[position] = arithmetic.power(0);
    cholesky.solve(u);
    R[] direction = arithmetic.zeros(size);
    Arrays.fill(direction, arithmetic.power(0));
    cholesky.solve(direction);
    List<R[]> rows = new ArrayList<>(candidates.length);
    int logEpsilon = 0;
    for (int k : candidates) {
      R[] row = a.row(k, fixed, size);
      R loss = arithmetic.dot(row, direction, size);
      if (arithmetic.sign(loss) < 0) {
        R slack = arithmetic.dot(row, u, size);
        if (arithmetic.sign(slack) <= 0) {
          return null;
        }
        logEpsilon =
            Math.min(logEpsilon, arithmetic.exponent(slack) - arithmetic.exponent(loss) - 2);
      }
      rows.add(row);
    }
    for (int at = 0; at < size; at++) {
      u[at] =
          arithmetic.add(u[at], arithmetic.multiply(arithmetic.power(logEpsilon), direction[at]));
    }
    int unit = logEpsilon;
    for (R[] row : rows) {
      int largest = arithmetic.exponent(row);
      if (largest != ApproximateArithmetic.NO_EXPONENT) {
        R slack = arithmetic.dot(row, u, size);
        if (arithmetic.sign(slack) <= 0) {
          return null;
        }
        unit = Math.min(unit, arithmetic.exponent(slack) - largest - 1);
      }
    }
    return unscaled(u, bits(size) - unit, fixed);
  }

  /** Rule 2. The form is stationary at the exact vector, so an error counts only by its square. */
  @Nullable List<BigInteger> excluded(int[] fixed) {
    int last = fixed.length - 1;
    if (!factor(fixed, last)) {
      return null;
    }
    R[] v = a.row(fixed[last], fixed, fixed.length);
    R form = cholesky.pivot(v);
    if (arithmetic.sign(form) >= 0) {
      return null;
    }
    cholesky.backward(v);
    R zero = arithmetic.zeros(1)[0];
    for (int at = 0; at < last; at++) {
      v[at] = arithmetic.subtract(zero, v[at]);
    }
    v[last] = arithmetic.power(0);
    return unscaled(v, Math.max(0, bits(last) - (arithmetic.exponent(form) >> 1)), fixed);
  }

  /** Rule 3: factors the matrix less a multiple of I that pays for the rounding, and confirms. */
  @Nullable CholeskyWitness definite(int[] indices, int kept, @Nullable NonnegativePart part) {
    List<R[]> target = new ArrayList<>(indices.length);
    for (int i = 0; i < indices.length; i++) {
      target.add(a.row(indices[i], indices, i + 1));
    }
    if (part != null && part.isFitted()) {
      lowerToCosines(target, part);
    } else if (part != null && !lowerComplement(target, indices, kept)) {
      return null;
    }
    Cholesky<R> plain = shifted(target, arithmetic.zeros(1)[0]);
    if (plain == null) {
      return null;
    }
    int margin = leastEigenvalueExponent(plain) - 2;
    for (int attempt = 0; margin > -arithmetic.bits(); attempt++) {
      Cholesky<R> shifted = shifted(target, arithmetic.power(margin));
      if (shifted != null) {
        CholeskyWitness factor = rounded(shifted, bits(indices.length) + attempt - margin, indices);
        if (factor.proves(a.exact(), indices)) {
          return factor;
        }
      }
      // The estimate is far too high if its start misses the least eigenvector.
      margin -= 2 << attempt;
    }
    return null;
  }

  /** Sets the positive entries of the Schur complement past the kept indices to 0. */
  private boolean lowerComplement(List<R[]> target, int[] indices, int kept) {
    if (!factor(indices, kept)) {
      return false;
    }
    List<R[]> reduced = new ArrayList<>();
    for (int j = kept; j < indices.length; j++) {
      R[] own = cholesky.forward(Arrays.copyOf(target.get(j), kept));
      for (int k = kept; k < j; k++) {
        lower(target.get(j), k, arithmetic.dot(own, reduced.get(k - kept), kept));
      }
      reduced.add(own);
    }
    return true;
  }

  private void lowerToCosines(List<R[]> target, NonnegativePart part) {
    R[] lengths = arithmetic.zeros(target.size());
    for (int j = 0; j < lengths.length; j++) {
      lengths[j] = arithmetic.sqrt(target.get(j)[j]);
      for (int k = 0; k < j; k++) {
        R scale = arithmetic.multiply(lengths[j], lengths[k]);
        lower(target.get(j), k, arithmetic.multiply(of(part.cosine(j, k)), scale));
      }
    }
  }

  private void lower(R[] row, int k, R most) {
    if (arithmetic.sign(arithmetic.subtract(row[k], most)) > 0) {
      row[k] = most;
    }
  }

  private R of(double cosine) {
    long scaled = Math.round(Math.scalb(cosine, COSINE_BITS));
    return arithmetic.of(Integers.RING, BigInteger.valueOf(scaled), -COSINE_BITS);
  }

  private @Nullable Cholesky<R> shifted(List<R[]> target, R shift) {
    Cholesky<R> factor = new Cholesky<>(arithmetic);
    for (R[] original : target) {
      R[] row = original.clone();
      row[row.length - 1] = arithmetic.subtract(row[row.length - 1], shift);
      if (!factor.append(row)) {
        return null;
      }
    }
    return factor;
  }

  /** By inverse iteration, from a start that no symmetry of the matrix is likely to share. */
  private int leastEigenvalueExponent(Cholesky<R> factor) {
    R[] vector = arithmetic.zeros(factor.size());
    for (int at = 0; at < vector.length; at++) {
      vector[at] = arithmetic.power(-((at * 0x9E3779B9) >>> 30));
    }
    int growth = 0;
    for (int round = 0; round < INVERSE_ITERATIONS; round++) {
      int before = arithmetic.exponent(vector);
      growth = arithmetic.exponent(factor.solve(vector)) - before;
    }
    return -Math.max(growth, 1);
  }

  private CholeskyWitness rounded(Cholesky<R> factor, int shift, int[] indices) {
    int least = 0;
    BigInteger[][] rows = new BigInteger[indices.length][];
    for (int i = 0; i < rows.length; i++) {
      least = Math.min(least, a.exponent(indices[i]) + shift);
      rows[i] = new BigInteger[i + 1];
      for (int k = 0; k <= i; k++) {
        rows[i][k] = arithmetic.round(factor.row(i)[k], shift);
      }
    }
    int[] weightBits = new int[indices.length];
    for (int i = 0; i < rows.length; i++) {
      weightBits[i] = a.exponent(indices[i]) + shift - least;
    }
    return new CholeskyWitness(-2 * least, weightBits, rows);
  }

  /** Rounds the vector times 2^shift, and turns it from a vector for A into one for X. */
  private List<BigInteger> unscaled(R[] vector, int shift, int[] fixed) {
    int least = Integer.MAX_VALUE;
    for (int i : fixed) {
      least = Math.min(least, a.exponent(i));
    }
    List<BigInteger> integers = new ArrayList<>(fixed.length);
    for (int at = 0; at < fixed.length; at++) {
      integers.add(arithmetic.round(vector[at], shift).shiftLeft(a.exponent(fixed[at]) - least));
    }
    return integers;
  }

  private boolean factor(int[] fixed, int count) {
    int shared = 0;
    while (shared < Math.min(cholesky.size(), count) && factored[shared] == fixed[shared]) {
      shared++;
    }
    cholesky.truncate(shared);
    for (int at = shared; at < count; at++) {
      factored[at] = fixed[at];
      if (!cholesky.append(a.row(fixed[at], fixed, at + 1))) {
        return false;
      }
    }
    return true;
  }
}
