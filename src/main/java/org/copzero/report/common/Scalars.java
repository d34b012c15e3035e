package org.copzero.report.common;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.copzero.analysis.Findings;
import org.copzero.analysis.MinimumFindings;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Decimals;
import org.copzero.number.Domain;
import org.copzero.runtime.StopSignal;
import org.copzero.zeros.ZeroList;

/**
 * Formats the numbers of one matrix: exactly, and in decimals where those are asked for.
 *
 * @param <T> the scalars
 */
public final class Scalars<T> {
  /**
   * A vector ready to be shown.
   *
   * @param support the indices of the nonzero entries, from 0
   * @param exact the entries at those indices
   * @param decimals the same rounded, or nothing if no digits were asked for
   */
  public record FormattedVector(int[] support, List<String> exact, List<String> decimals) {
    /** Whether it has more than three entries, all equal, so that one may stand for them. */
    public boolean isUniform() {
      for (int at = 1; at < exact.size(); at++) {
        if (!exact.get(at).equals(exact.get(0))) {
          return false;
        }
      }
      return exact.size() > 3;
    }

    /** The characters in all its numbers. */
    public long length() {
      long length = 0;
      for (int at = 0; at < support.length; at++) {
        length += at(at).exact().length() + at(at).decimal().length();
      }
      return length;
    }

    /** The characters in its longest number. */
    public int longest() {
      int longest = 0;
      for (int at = 0; at < support.length; at++) {
        longest = Math.max(longest, at(at).width());
      }
      return longest;
    }

    public Value at(int position) {
      return new Value(exact.get(position), decimals.isEmpty() ? "" : decimals.get(position));
    }
  }

  /**
   * A number ready to be shown.
   *
   * @param exact the number
   * @param decimal the same rounded, or empty if no digits were asked for
   */
  public record Value(String exact, String decimal) {
    /** The length of the longer of the two. */
    public int width() {
      return Math.max(exact.length(), decimal.length());
    }

    /** The exact value, followed by the sign and the decimal if there is one. */
    public String joined(String approximately) {
      return decimal.isEmpty() ? exact : exact + approximately + decimal;
    }
  }

  /** Millions of zeros often share a few values, and rounding costs far more than a look-up. */
  private static final int REMEMBERED_DIGITS = 1_000_000;

  private static final int QUICK_DIGITS = 1_000;

  private static final int UNASKED_DIGITS = 10;

  private final Domain<T> domain;
  private final int digits;
  private final Map<String, String> rounded = new HashMap<>();

  public Scalars(Domain<T> domain, int digits) {
    this.domain = domain;
    this.digits = digits;
  }

  /**
   * With the digits that were asked for. Otherwise a minimum that is hard to read brings its own,
   * for it and the vectors that go with it.
   */
  public static <T> Scalars<T> forReading(Findings<T> findings, int digits) {
    Domain<T> domain = findings.matrix().domain();
    MinimumFindings<T> minimum = findings.minimum();
    boolean unasked =
        digits == 0
            && minimum != null
            && !domain.format(minimum.best().value()).matches("-?[0-9/]{1,9}");
    return new Scalars<>(domain, unasked ? UNASKED_DIGITS : digits);
  }

  public boolean hasDecimals() {
    return digits > 0;
  }

  /** About how long a decimal is, without computing one; 0 if there are none. */
  public int decimalWidth() {
    return hasDecimals() ? digits + "-0.0".length() : 0;
  }

  public String exact(T value) {
    return domain.format(value);
  }

  private String decimal(T value, String exact) {
    String known = rounded.get(exact);
    if (known != null) {
      return known;
    }
    if ((long) rounded.size() * (digits + exact.length()) > REMEMBERED_DIGITS) {
      rounded.clear();
    }
    if (digits > QUICK_DIGITS) {
      StopSignal.poll();
    }
    String decimal = Decimals.round(domain, value, digits);
    rounded.put(exact, decimal);
    return decimal;
  }

  public Value format(T value) {
    String exact = exact(value);
    return new Value(exact, hasDecimals() ? decimal(value, exact) : "");
  }

  public FormattedVector format(SparseVector<T> vector) {
    List<String> exact = new ArrayList<>(vector.size());
    for (T value : vector.values()) {
      exact.add(exact(value));
    }
    return new FormattedVector(vector.support(), exact, decimals(vector.values(), exact));
  }

  public FormattedVector format(ZeroList<T> zeros, int j) {
    List<String> exact = zeros.formattedValues(j);
    if (!hasDecimals()) {
      return new FormattedVector(zeros.support(j), exact, List.of());
    }
    List<String> decimals = new ArrayList<>(exact.size());
    for (String value : exact) {
      String known = rounded.get(value);
      if (known == null) {
        return new FormattedVector(zeros.support(j), exact, decimals(zeros.values(j), exact));
      }
      decimals.add(known);
    }
    return new FormattedVector(zeros.support(j), exact, decimals);
  }

  private List<String> decimals(List<T> values, List<String> exact) {
    if (!hasDecimals()) {
      return List.of();
    }
    List<String> decimals = new ArrayList<>(values.size());
    for (int at = 0; at < values.size(); at++) {
      decimals.add(decimal(values.get(at), exact.get(at)));
    }
    return decimals;
  }
}
