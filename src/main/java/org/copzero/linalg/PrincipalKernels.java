package org.copzero.linalg;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.copzero.matrix.RingMatrix;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Integers;
import org.copzero.runtime.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * Kernel vectors of many principal submatrices of one matrix, for one thread.
 *
 * <p>Integer entries are reduced modulo each prime once and remembered. After that a submatrix
 * costs a few eliminations in longs, the Chinese remainder theorem and one confirming product,
 * however long its entries are, while {@link Kernels} multiplies by them for every digit of the
 * answer.
 *
 * @param <E> the entries
 */
public final class PrincipalKernels<E> {
  /** An answer that needs more primes is as long as the minors, and lifting serves it better. */
  private static final int MOST_PRIMES = 256;

  /** An entry's bytes, and its factors modulo the first primes. */
  private static final class Reduced {
    final byte[] bytes;
    long[] factors = new long[0];
    int known;

    Reduced(BigInteger entry) {
      bytes = entry.toByteArray();
    }
  }

  private final RingMatrix<E> matrix;
  private final Map<BigInteger, Reduced> reduced = new HashMap<>();

  /** The primes that the last answer needed: a guess at the next, which spares failed attempts. */
  private int lastPrimes;

  /** Remembers nothing yet. */
  public PrincipalKernels(RingMatrix<E> matrix) {
    this.matrix = matrix;
  }

  /**
   * A vector that spans the kernel of the submatrix, or an empty list if that is nonsingular. The
   * submatrix without its last index must be positive definite.
   */
  @SuppressWarnings("unchecked") // E is BigInteger when the ring is the integers.
  public List<E> vector(int[] indices) {
    List<List<E>> rows = matrix.rows(indices);
    if (matrix.ring() instanceof Integers) {
      List<BigInteger> found = byRemainders((List<List<BigInteger>>) (List<?>) rows);
      if (found != null) {
        return (List<E>) found;
      }
    }
    List<List<E>> basis = Kernels.kernel(matrix.ring(), rows);
    return basis.isEmpty() ? List.of() : basis.get(0);
  }

  private @Nullable List<BigInteger> byRemainders(List<List<BigInteger>> rows) {
    int n = rows.size();
    Reduced[][] lower = new Reduced[n][];
    List<SparseVector<BigInteger>> equations = new ArrayList<>(n);
    for (int i = 0; i < n; i++) {
      equations.add(SparseVector.of(Integers.RING, rows.get(i)));
      lower[i] = new Reduced[i + 1];
      for (int j = 0; j <= i; j++) {
        lower[i][j] = reduced.computeIfAbsent(rows.get(i).get(j), Reduced::new);
      }
    }
    BigInteger[] residues = new BigInteger[n];
    Arrays.fill(residues, BigInteger.ZERO);
    BigInteger modulus = BigInteger.ONE;
    PrimeField field = PrimeField.FIRST;
    for (int primes = 1, attempt = lastPrimes * 7 / 8; primes <= MOST_PRIMES; primes++) {
      StopSignal.poll();
      long[][] factor = factorsModulo(lower, field, primes - 1);
      if (decompose(factor, field)) {
        if (factor[n - 1][n - 1] != 0) {
          return List.of();
        }
        join(residues, modulus, backSubstitute(factor, field), field);
        modulus = modulus.multiply(field.prime());
      }
      if (primes >= attempt && modulus.bitLength() > 1) {
        attempt = primes + primes / 8 + 1;
        SparseVector<BigInteger> proposal = LiftedVector.reconstruct(residues, modulus);
        if (proposal != null && LiftedVector.solves(equations, proposal)) {
          lastPrimes = primes;
          return proposal.dense(Integers.RING, n);
        }
      }
      field = field.next();
    }
    return null;
  }

  /** The lower triangle modulo the prime of that number; all earlier ones have been asked for. */
  private static long[][] factorsModulo(Reduced[][] lower, PrimeField field, int number) {
    long[][] factors = new long[lower.length][];
    for (int i = 0; i < lower.length; i++) {
      factors[i] = new long[i + 1];
      for (int j = 0; j <= i; j++) {
        Reduced entry = lower[i][j];
        if (entry.known == number) {
          if (entry.factors.length == number) {
            entry.factors = Arrays.copyOf(entry.factors, 2 * number + 1);
          }
          entry.factors[entry.known++] = field.factor(field.residue(entry.bytes));
        }
        factors[i][j] = entry.factors[number];
      }
    }
    return factors;
  }

  /** L D L' in place. False if the prime divides a pivot before the last. */
  private static boolean decompose(long[][] a, PrimeField field) {
    long[] inverses = new long[a.length];
    long[] scaled = new long[a.length];
    for (int i = 0; i < a.length; i++) {
      long[] row = a[i];
      for (int j = 0; j <= i; j++) {
        long value = row[j];
        for (int k = 0; k < j; k++) {
          value = field.subtract(value, field.times(scaled[k], a[j][k]));
        }
        scaled[j] = value;
        row[j] = j < i ? field.times(value, inverses[j]) : value;
      }
      if (i < a.length - 1) {
        if (row[i] == 0) {
          return false;
        }
        inverses[i] = field.inverse(row[i]);
      }
    }
    return true;
  }

  /** The residues of the y with L'y = e_n. */
  private static long[] backSubstitute(long[][] factor, PrimeField field) {
    long[] y = new long[factor.length];
    y[y.length - 1] = 1;
    for (int i = y.length - 1; i > 0; i--) {
      for (int j = 0; j < i; j++) {
        y[j] = field.subtract(y[j], field.times(factor[i][j], y[i]));
      }
    }
    return y;
  }

  /** Makes the residues modulo the modulus agree with the given ones modulo the prime too. */
  private static void join(BigInteger[] residues, BigInteger modulus, long[] y, PrimeField field) {
    long inverse = field.inverse(field.factor(field.residue(modulus)));
    for (int at = 0; at < y.length; at++) {
      long digit = field.times(inverse, field.subtract(y[at], field.residue(residues[at])));
      residues[at] = residues[at].add(modulus.multiply(BigInteger.valueOf(digit)));
    }
  }
}
