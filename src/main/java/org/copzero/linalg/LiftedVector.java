package org.copzero.linalg;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.copzero.collect.IndexList;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Integers;
import org.copzero.number.RationalReconstruction;
import org.copzero.runtime.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * One kernel vector from a factorization modulo a prime, by p-adic lifting (Dixon 1982). Each digit
 * costs one solve and one product, where a further prime would cost an elimination. Lifting stops
 * as soon as a reconstruction passes the exact product, so a short vector is cheap however long the
 * minors are.
 */
final class LiftedVector {
  /** Bits left unused by numerator and denominator, so that chance fractions are rare. */
  private static final int SPARE_BITS = 5;

  private static final int LONG_MODULUS_BITS = 10_000;

  private final ModularEchelon echelon;
  private final List<SparseVector<BigInteger>> rows;
  private final BigInteger[] digitsSoFar;

  /** For each row, minus its product with the digits carried, divided by their modulus. */
  private final BigInteger[] residuals;

  private BigInteger modulus = BigInteger.ONE;
  private long @Nullable [] lastDigits;
  private final List<SplitRow> splitRows = new ArrayList<>();

  private LiftedVector(ModularEchelon echelon, int free) {
    this.echelon = echelon;
    rows = echelon.independentRows();
    digitsSoFar = new BigInteger[echelon.columns()];
    Arrays.fill(digitsSoFar, BigInteger.ZERO);
    digitsSoFar[free] = BigInteger.ONE;
    residuals = new BigInteger[rows.size()];
    for (int row = 0; row < residuals.length; row++) {
      int at = Arrays.binarySearch(rows.get(row).support(), free);
      residuals[row] = at < 0 ? BigInteger.ZERO : rows.get(row).values().get(at).negate();
    }
  }

  /**
   * The primitive solution of the independent rows that is positive at this free column and 0 at
   * the others.
   */
  static SparseVector<BigInteger> at(ModularEchelon echelon, int free) {
    LiftedVector lifted = new LiftedVector(echelon, free);
    for (int digits = 0; ; ) {
      for (int goal = digits + digits / 4 + 1; digits < goal; digits++) {
        lifted.addDigit();
      }
      SparseVector<BigInteger> proposal = reconstruct(lifted.digitsSoFar, lifted.modulus);
      if (proposal != null && solves(lifted.rows, proposal)) {
        return proposal;
      }
    }
  }

  /** Whether every row's exact product with the vector is 0. */
  static boolean solves(List<SparseVector<BigInteger>> rows, SparseVector<BigInteger> vector) {
    BitSet support = new BitSet();
    for (int index : vector.support()) {
      support.set(index);
    }
    for (SparseVector<BigInteger> row : rows) {
      if (meets(row, support)) {
        StopSignal.poll();
        if (row.dot(Integers.RING, vector).signum() != 0) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean meets(SparseVector<BigInteger> row, BitSet indices) {
    for (int index : row.support()) {
      if (indices.get(index)) {
        return true;
      }
    }
    return false;
  }

  private void addDigit() {
    StopSignal.poll();
    PrimeField field = echelon.field();
    if (lastDigits != null) {
      carry(lastDigits);
    }
    long[] residues = new long[residuals.length];
    for (int row = 0; row < residues.length; row++) {
      residues[row] = field.residue(residuals[row]);
    }
    long[] solution = echelon.solve(residues);
    for (int column = 0; column < solution.length; column++) {
      BigInteger digit = BigInteger.valueOf(solution[column]);
      digitsSoFar[column] = digitsSoFar[column].add(modulus.multiply(digit));
    }
    lastDigits = solution;
    modulus = modulus.multiply(field.prime());
  }

  /** Is put off until another digit is wanted, as most vectors of a sparse system need just one. */
  private void carry(long[] digits) {
    for (int row = 0; row < residuals.length; row++) {
      if (row == splitRows.size()) {
        splitRows.add(new SplitRow(rows.get(row)));
      }
      BigInteger residual = residuals[row].subtract(splitRows.get(row).times(digits));
      residuals[row] = residual.divide(echelon.field().prime());
    }
  }

  /**
   * The integer vector that is a positive multiple of the fractions behind the residues, or null if
   * the modulus is too short. Each entry adds to the common denominator only what it needs, so with
   * a residue 1 among them the result is primitive with no gcd of its entries taken.
   */
  static @Nullable SparseVector<BigInteger> reconstruct(BigInteger[] residues, BigInteger modulus) {
    int bits = modulus.bitLength() / 2 - SPARE_BITS;
    BigInteger common = BigInteger.ONE;
    IndexList support = new IndexList();
    List<BigInteger> values = new ArrayList<>();
    for (int column = 0; column < residues.length; column++) {
      if (residues[column].signum() == 0) {
        continue;
      }
      if (modulus.bitLength() > LONG_MODULUS_BITS) {
        StopSignal.poll();
      }
      BigInteger residue = residues[column].multiply(common).mod(modulus);
      RationalReconstruction fraction = new RationalReconstruction(residue, modulus, bits);
      BigInteger more = fraction.denominator();
      if (!more.equals(BigInteger.ONE)) {
        common = common.multiply(more);
        if (common.bitLength() > bits) {
          return null;
        }
        for (int at = 0; at < values.size(); at++) {
          values.set(at, values.get(at).multiply(more));
        }
      }
      support.add(column);
      values.add(fraction.numerator());
    }
    boolean invertible =
        common.equals(BigInteger.ONE) || common.gcd(modulus).equals(BigInteger.ONE);
    return invertible ? new SparseVector<>(support.toArray(), values) : null;
  }
}
