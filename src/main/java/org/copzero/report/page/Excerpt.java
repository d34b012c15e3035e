package org.copzero.report.page;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.copzero.analysis.Findings;
import org.copzero.minimum.PointAndValue;
import org.copzero.report.common.Scalars;
import org.copzero.report.common.Scalars.FormattedVector;
import org.copzero.report.common.Wording;
import org.copzero.runtime.StopSignal;
import org.copzero.runtime.StoppedException;
import org.copzero.structure.CliqueHull;
import org.copzero.structure.PointLocation;
import org.copzero.structure.ZeroSet;
import org.copzero.zeros.ZeroList;

/**
 * The zeros and polytopes that fit on a page: the first ones, or those that hold a located point.
 * Making it is the only part of a page that can take long, and so the only part that a stop ends.
 */
public final class Excerpt<T> {
  /** How much of one matrix a page holds. */
  public record Limits(int zeros, int polytopes, int characters) {}

  /** A minimal zero and its number, from 0. */
  public record Zero(int number, FormattedVector vector, int[] extendedSupport) {}

  /** A polytope and its number, from 0. */
  public record Hull(long number, CliqueHull polytope) {}

  /** There may be too many polytopes to count, and the page must still be written. */
  private static final long MOST_COUNTED = 2_000_000;

  /** Each near-minimizer takes several lines. */
  private static final int MOST_NEAR = 200;

  private final Findings<T> findings;
  private final Scalars<T> scalars;
  private final Limits limits;
  private final List<Zero> zeros = new ArrayList<>();
  private final List<Hull> hulls = new ArrayList<>();
  private final List<PointAndValue<T>> nearMinimizers = new ArrayList<>();
  private int nearCount;
  private int zeroCount;
  private long hullCount;
  private String shape = "";
  private boolean whole = true;

  Excerpt(Findings<T> findings, int digits, Limits limits) {
    this.findings = findings;
    this.scalars = Scalars.forReading(findings, digits);
    this.limits = limits;
    ZeroList<T> listed = findings.listedZeros();
    if (listed != null) {
      StopSignal.NEVER.govern(() -> takeZeros(listed));
    }
    ZeroList<T> near = findings.minimum() == null ? null : findings.minimum().nearMinimizers();
    if (near != null) {
      StopSignal.NEVER.govern(() -> takeNearMinimizers(near));
    }
    try {
      takePolytopes();
    } catch (StoppedException stopped) {
      whole = false;
      shape = "stopped before the polytopes were counted";
    }
  }

  private List<Zero> takeZeros(ZeroList<T> listed) {
    PointLocation<T> location = findings.location();
    zeroCount = location == null ? listed.size() : location.weights().size();
    IntUnaryOperator number = at -> location == null ? at : location.weights().support()[at];
    long characters = 0;
    for (int at = 0; at < Math.min(zeroCount, limits.zeros()); at++) {
      int j = number.applyAsInt(at);
      FormattedVector vector = scalars.format(listed, j);
      int[] extendedSupport = listed.extendedSupport(j);
      characters += vector.length() + extendedSupport.length;
      if (characters > limits.characters()) {
        break;
      }
      zeros.add(new Zero(j, vector, extendedSupport));
    }
    return zeros;
  }

  private List<PointAndValue<T>> takeNearMinimizers(ZeroList<T> near) {
    nearCount = near.size();
    long characters = 0;
    for (int j = 0; j < Math.min(nearCount, Math.min(limits.zeros(), MOST_NEAR)); j++) {
      characters += scalars.format(near, j).length();
      if (characters > limits.characters()) {
        break;
      }
      nearMinimizers.add(PointAndValue.of(findings.matrix(), near, j));
    }
    return nearMinimizers;
  }

  private void takePolytopes() {
    PointLocation<T> location = findings.location();
    ZeroSet<T> zeroSet = location == null ? findings.describedZeroSet() : findings.zeroSet();
    if (zeroSet == null) {
      return;
    }
    long wanted = location == null ? Long.MAX_VALUE : location.polytopes().length;
    Iterator<CliqueHull> all = zeroSet.polytopes().iterator();
    for (long s = 0; hulls.size() < Math.min(wanted, limits.polytopes()) && all.hasNext(); s++) {
      CliqueHull polytope = all.next();
      if (location == null || location.polytopes()[hulls.size()] == s) {
        hulls.add(new Hull(s, polytope));
      }
    }
    if (location != null) {
      hullCount = wanted;
      return;
    }
    for (hullCount = hulls.size(); hullCount <= MOST_COUNTED && all.hasNext(); hullCount++) {
      all.next();
    }
    shape =
        hullCount <= MOST_COUNTED
            ? Wording.shape(zeroSet)
            : "more than " + Wording.count(MOST_COUNTED, "polytope");
  }

  public Findings<T> findings() {
    return findings;
  }

  public Scalars<T> scalars() {
    return scalars;
  }

  public List<Zero> zeros() {
    return zeros;
  }

  public List<PointAndValue<T>> nearMinimizers() {
    return nearMinimizers;
  }

  public List<Hull> hulls() {
    return hulls;
  }

  /** The number of polytopes, the dimension and the components, in words. */
  public String shape() {
    return shape;
  }

  /** False if a stop came before the polytopes were counted. */
  boolean isWhole() {
    return whole;
  }

  /** Why the page does not answer everything; empty if it does. */
  public String incompleteness() {
    return whole ? Wording.incompleteness(findings) : Wording.STOPPED_LATE;
  }

  /** A sentence on the zeros that are left out; empty if there are none. */
  public String omittedZeros() {
    return Wording.omitted(
        zeros.size(), zeroCount, findings.minimum() == null ? "zero" : "minimizer");
  }

  /** The same for the near-minimizers. */
  public String omittedNearMinimizers() {
    return Wording.omitted(nearMinimizers.size(), nearCount, "index set");
  }

  /** A sentence on the polytopes that are left out; empty if there are none. */
  public String omittedHulls() {
    if (!whole) {
      return "The run was stopped, and this list is not whole.";
    }
    return hullCount <= MOST_COUNTED
        ? Wording.omitted(hulls.size(), hullCount, "polytope")
        : "Left out: all but the first " + Wording.count(hulls.size(), "polytope") + ".";
  }
}
