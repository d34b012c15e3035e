package org.copzero.input.build;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.copzero.input.entry.EntryCache;
import org.copzero.input.text.Limits;
import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;
import org.copzero.matrix.CompactEntries;
import org.copzero.matrix.ExactMatrix;
import org.copzero.matrix.ExpressionMatrices;
import org.copzero.matrix.IndexPair;
import org.copzero.matrix.TriangleIndex;
import org.copzero.number.Expression;
import org.copzero.number.Rationals;
import org.copzero.number.field.FieldException;
import org.copzero.number.field.NumberFields;
import org.copzero.runtime.StopSignal;
import org.hipparchus.fraction.BigFraction;

/**
 * Gathers the entries of any form into the upper triangle. An entry whose mirror image is already
 * there is compared with it, so a form that gives both halves has its symmetry checked.
 */
public final class MatrixBuilder {
  public static final String ROUNDED =
      "the entries look rounded, and are taken exactly; rounding moves a matrix off the boundary,"
          + " so try --rationalize TOLERANCE if fractions were meant,"
          + " or minimize --within EPS for the zeros that rounding hid";

  private static final Expression HALF = new Expression.Rational(BigFraction.ONE_HALF);
  private static final int SHOWN_BITS = 200;

  /** A class, since the first lambda of a run costs more than reading a small matrix. */
  private static final Function<Expression, BigFraction> VALUE =
      new Function<>() {
        @Override
        public BigFraction apply(Expression rational) {
          return ((Expression.Rational) rational).value();
        }
      };

  private final int order;
  private final Adjustments options;
  private final Place start;
  private final EntryCache entries = new EntryCache();
  private final Paged<Expression> slots;
  private final Change symmetrized = new Change();
  private final IdentityHashMap<Expression, Place> irrationals = new IdentityHashMap<>(2);
  private final List<Asymmetry> undecided = new ArrayList<>();
  private boolean circulant;
  private boolean oneWay;

  private record Place(Span span, int offset) {
    SyntaxException error(String cause) {
      return span.error(offset, cause);
    }
  }

  /** Entries (i, j) and (j, i) that are written differently, and may still be one number. */
  private record Asymmetry(int i, int j, Expression difference, Place place) {}

  public MatrixBuilder(int order, Adjustments options, Span span, int offset)
      throws SyntaxException {
    requireOrder(order, span, offset);
    this.order = order;
    this.options = options;
    this.start = new Place(span, offset);
    this.slots = new Paged<>(TriangleIndex.size(order), EntryCache.ZERO);
  }

  public static void requireOrder(int order, Span span, int offset) throws SyntaxException {
    if (order < 1 || order > Limits.ORDER) {
      throw span.error(offset, order < 1 ? "the order must be at least 1" : Limits.PAST_ORDER);
    }
  }

  public EntryCache entries() {
    return entries;
  }

  /** Whether the entry or its mirror image has been given. */
  public boolean has(int i, int j) {
    return slots.written(TriangleIndex.place(order, i, j)) != null;
  }

  public void put(int i, int j, Expression value, Span span, int offset) throws SyntaxException {
    int index = TriangleIndex.place(order, i, j);
    Expression mirror = slots.written(index);
    if (!(value instanceof Expression.Rational) && !irrationals.containsKey(value)) {
      irrationals.put(value, new Place(span, offset));
    }
    if (mirror == null) {
      slots.write(index, value);
    } else if (mirror != value) {
      slots.write(index, reconcile(i, j, value, mirror, new Place(span, offset)));
    }
  }

  /** Puts integers into row i from column j &gt;= i on, where nothing has been given yet. */
  public void putIntegers(int i, int j, int[] values, int count) {
    int first = TriangleIndex.place(order, i, j);
    for (int at = 0; at < count; at++) {
      slots.write(first + at, EntryCache.integer(values[at]));
    }
  }

  /** Makes this the circulant whose first row starts with the entries given. */
  public void repeatFirstRow() {
    circulant = true;
  }

  private Expression reconcile(int i, int j, Expression value, Expression mirror, Place place)
      throws SyntaxException {
    if (value instanceof Expression.Rational a && mirror instanceof Expression.Rational b) {
      if (a.value().equals(b.value())) {
        return mirror;
      }
      if (options.adjacency() && isEdge(a.value(), b.value())) {
        oneWay = true;
        return EntryCache.integer(1);
      }
      if (!options.symmetrize()) {
        throw asymmetry(
            i,
            j,
            place,
            " is " + shown(b.value()) + " but",
            " is " + shown(a.value()) + apart(a.value(), b.value()));
      }
      BigFraction mean = a.value().add(b.value()).divide(2);
      symmetrized.add(a.value(), mean, i, j, 2);
      return new Expression.Rational(mean);
    }
    Expression negated = new Expression.Product(EntryCache.integer(-1), mirror);
    undecided.add(new Asymmetry(i, j, new Expression.Sum(value, negated), place));
    if (!options.symmetrize()) {
      return mirror;
    }
    Expression mean = new Expression.Product(HALF, new Expression.Sum(value, mirror));
    irrationals.put(mean, place);
    return mean;
  }

  private static boolean isEdge(BigFraction a, BigFraction b) {
    return a.signum() * b.signum() == 0 && a.add(b).equals(BigFraction.ONE);
  }

  private static String shown(BigFraction x) {
    boolean isLong = x.getNumerator().bitLength() + x.getDenominator().bitLength() > SHOWN_BITS;
    return isLong ? Change.brief(x) : Change.asTyped(x);
  }

  private static String apart(BigFraction a, BigFraction b) {
    return shown(a).equals(shown(b)) ? " (" + Change.brief(a.subtract(b).abs()) + " apart)" : "";
  }

  private SyntaxException asymmetry(int i, int j, Place place, String first, String second) {
    return place.error(
        "the matrix is not symmetric: entry ("
            + (j + 1)
            + ", "
            + (i + 1)
            + ")"
            + first
            + " entry ("
            + (i + 1)
            + ", "
            + (j + 1)
            + ")"
            + second
            + (options.adjacency()
                ? ", and an edge is a 1"
                : "; --symmetrize takes (X + X^T)/2, which has the same quadratic form"));
  }

  /** The matrix, with what the options changed in it. */
  ExactMatrix<?> finish(List<String> notes, List<String> changes) throws SyntaxException {
    decidePairs();
    if (oneWay) {
      notes.add("an edge that is given in one direction only is taken as an edge");
    }
    if (!symmetrized.isNone()) {
      changes.add("symmetrized to (X + X^T)/2: " + symmetrized.describe());
    } else if (options.symmetrize()) {
      notes.add("--symmetrize changed nothing");
    }
    BigFraction tolerance = options.tolerance();
    if (tolerance != null) {
      Change change = rationalize(new Rationalizer(tolerance));
      if (change.isNone()) {
        notes.add("--rationalize changed nothing");
      } else {
        changes.add("rationalized within " + Change.brief(tolerance) + ": " + change.describe());
      }
    } else if (entries.looksRounded()) {
      notes.add(ROUNDED);
    }
    if (irrationals.isEmpty()) {
      return new ExactMatrix<>(Rationals.DOMAIN, order, whole(slots.convert(VALUE)));
    }
    List<Expression> expressions = whole(slots);
    try {
      return ExpressionMatrices.of(order, expressions);
    } catch (FieldException e) {
      List<Expression> stored = CompactEntries.stored(expressions);
      Expression wrong = stored.get(Math.min(e.index(), stored.size() - 1));
      throw irrationals.getOrDefault(wrong, start).error(String.valueOf(e.getMessage()));
    }
  }

  private <T> List<T> whole(List<T> given) {
    return circulant ? new CirculantEntries<>(given, order) : given;
  }

  private void decidePairs() throws SyntaxException {
    if (undecided.isEmpty()) {
      return;
    }
    try {
      var evaluated = NumberFields.evaluate(undecided.stream().map(Asymmetry::difference).toList());
      for (int at = 0; at < undecided.size(); at++) {
        Asymmetry pair = undecided.get(at);
        if (!evaluated.domain().isZero(evaluated.values().get(at))) {
          if (!options.symmetrize()) {
            throw asymmetry(pair.i, pair.j, pair.place, " differs from", "");
          }
          symmetrized.addIrrationalPair();
        }
      }
    } catch (FieldException e) {
      Asymmetry wrong = undecided.get(Math.min(e.index(), undecided.size() - 1));
      throw wrong.place.error(String.valueOf(e.getMessage()));
    }
  }

  private Change rationalize(Rationalizer rationalizer) {
    Change change = new Change();
    for (int at = slots.nextWritten(0); at < slots.size(); at = slots.nextWritten(at + 1)) {
      if (slots.get(at) instanceof Expression.Rational entry) {
        BigFraction simplest = rationalizer.simplest(entry.value());
        if (!simplest.equals(entry.value())) {
          StopSignal.poll();
          IndexPair pair = TriangleIndex.pair(order, at);
          int i = pair.row();
          int j = pair.column();
          int copies = circulant ? (j == 0 || 2 * j == order ? order : 2 * order) : i == j ? 1 : 2;
          change.add(entry.value(), simplest, i, j, copies);
          slots.write(at, new Expression.Rational(simplest));
        }
      }
    }
    return change;
  }
}
