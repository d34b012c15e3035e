package org.copzero.input.binary;

import java.util.HashMap;
import java.util.Map;
import org.copzero.input.build.MatrixBuilder;
import org.copzero.input.build.PendingMatrices;
import org.copzero.input.entry.EntryCache;
import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;
import org.copzero.number.Expression;
import org.copzero.runtime.StopSignal;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A matrix of machine numbers, dense or sparse, while it is read. An error in its entries is kept
 * until the end, so that the rest of a stack stays in step.
 */
final class BinaryMatrix {
  private static final Span NOWHERE = new Span("", 0, 0);
  private static final int REMEMBERED = 1 << 16;
  private static final int EXACT_BINARY_PLACES = 20;

  private final int order;
  private final NumberType type;
  private final PendingMatrices pending;
  private final MatrixBuilder triangle;
  private final Map<Long, Expression.Rational> known = new HashMap<>();

  /** The entries of a sparse matrix, by row * order + column. */
  private final Map<Integer, Expression.Rational> sums = new HashMap<>();

  private @Nullable SyntaxException error;

  BinaryMatrix(int order, NumberType type, PendingMatrices pending) throws SyntaxException {
    this.order = order;
    this.type = type;
    this.pending = pending;
    triangle = new MatrixBuilder(order, pending.options(), NOWHERE, 0);
  }

  /** Gives an entry of a dense matrix. */
  void put(int i, int j, long bits) {
    if (i == j) {
      StopSignal.poll();
    }
    if (isFinite(i, j, bits)) {
      put(i, j, value(bits));
    }
  }

  /** Adds to an entry of a sparse matrix. As in SciPy, true and true make true. */
  void add(long i, long j, long bits) {
    StopSignal.poll();
    if (Math.min(i, j) < 0 || Math.max(i, j) >= order) {
      refuse(new SyntaxException("the sparse matrix is damaged: an index lies outside it"));
    } else if (isFinite((int) i, (int) j, bits) && bits != 0) {
      sums.merge(
          (int) (i * order + j),
          value(bits),
          (a, b) -> type == NumberType.B1 ? a : new Expression.Rational(a.value().add(b.value())));
    }
  }

  void refuse(SyntaxException cause) {
    error = cause;
  }

  /** Hands on the matrix or its refusal. The number counts the matrices of a stack. */
  void finish(int number, String form) {
    sums.forEach(
        (place, sum) -> {
          StopSignal.poll();
          int i = place / order;
          int j = place % order;
          put(i, j, sum);
          if (!sums.containsKey(j * order + i)) {
            put(j, i, EntryCache.ZERO);
          }
        });
    try {
      if (error != null) {
        throw error;
      }
      pending.add(number, triangle, form + ", taken exactly");
    } catch (SyntaxException refusal) {
      pending.refuse(number, refusal);
    }
  }

  private void put(int i, int j, Expression value) {
    try {
      if (error == null) {
        triangle.put(i, j, value, NOWHERE, 0);
      }
    } catch (SyntaxException asymmetry) {
      error = asymmetry;
    }
  }

  /** Is also false after any error, when no value is needed. */
  private boolean isFinite(int i, int j, long bits) {
    double value = Double.longBitsToDouble(bits);
    if (error == null && type.isFloat() && !Double.isFinite(value)) {
      error =
          new SyntaxException(
              "row " + (i + 1) + ", column " + (j + 1) + ": " + value + " is not a finite number");
    }
    return error == null;
  }

  private Expression.Rational value(long bits) {
    Expression.Rational value = known.get(bits);
    if (value == null) {
      BigFraction exact = type.value(bits);
      if (exact.getDenominator().bitLength() > EXACT_BINARY_PLACES) {
        triangle.entries().markRounded();
      }
      value = new Expression.Rational(exact);
      if (known.size() < REMEMBERED) {
        known.put(bits, value);
      }
    }
    return value;
  }
}
