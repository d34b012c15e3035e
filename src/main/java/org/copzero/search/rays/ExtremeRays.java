package org.copzero.search.rays;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.copzero.collect.IndexSetTable;
import org.copzero.linalg.IntegerCholesky;
import org.copzero.linalg.Kernels;
import org.copzero.matrix.RingMatrix;
import org.copzero.matrix.SparseVector;
import org.copzero.runtime.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * The minimal zeros of a positive semidefinite block, which are the extreme rays of the cone {t
 * &gt;= 0 : X t = 0}, in steps. Exact and deterministic; proofs/faces.md has the arguments.
 *
 * <p>Parallel rows, direct sums and variables that are always 0 are taken out first. Reverse search
 * does the rest at a fixed cost for each ray, unless the cone is degenerate. Then it meets the same
 * rays again and again, and the time that it wastes is matched by time for double description,
 * until one of the two has finished.
 *
 * @param <E> the scalars
 */
public final class ExtremeRays<E> {
  /** How many leading indices are tried for a quick refutation, before any kernel is computed. */
  private static final int QUICK_TEST_ORDER = 64;

  /** Double description gets this many times the work that reverse search has wasted. */
  private static final int DESCRIPTION_SHARE = 4;

  /** Double description pauses when its rays have more entries than this. */
  private static final long MOST_HELD_ENTRIES = 1 << 23;

  private final RingMatrix<E> x;
  private final ParallelRows<E> parallel;
  private final Deque<Cone<E>> summands = new ArrayDeque<>();

  /** A ray is known by its support. */
  private final IndexSetTable sent;

  /** Null while summands are passed over. */
  private @Nullable Predicate<SparseVector<E>> sink;

  private boolean open = true;
  private int begun;
  private @Nullable Interleaving interleaving;

  private ExtremeRays(RingMatrix<E> x, int[] block) {
    this.x = x;
    parallel = new ParallelRows<>(x, block);
    sent = new IndexSetTable(x.order());
  }

  /**
   * The enumeration at its start, or null if the block is not positive semidefinite.
   *
   * @param block distinct indices, in any order
   */
  public static <E> @Nullable ExtremeRays<E> of(RingMatrix<E> x, int[] block) {
    int[] indices = block.clone();
    Arrays.sort(indices);
    if (IntegerCholesky.isIndefiniteAtLowPrecision(
        x, Arrays.copyOf(indices, Math.min(indices.length, QUICK_TEST_ORDER)))) {
      return null;
    }
    Cone<E> cone = coneOn(x, indices);
    if (!IntegerCholesky.isPositiveDefinite(x, cone.boundIndices())) {
      return null;
    }
    ExtremeRays<E> rays = new ExtremeRays<>(x, cone.dimension() > 0 ? indices : new int[0]);
    if (cone.dimension() > 0) {
      int[] distinct = rays.parallel.firstRows();
      rays.summands.addAll(
          (distinct.length == indices.length ? cone : coneOn(x, distinct)).summands());
    }
    return rays;
  }

  /**
   * Does one step. All steps together hand over a positive multiple of each extreme ray once, in
   * the indices of the matrix.
   *
   * @return false at the end, which comes early if the sink returns false
   */
  public boolean advance(Predicate<SparseVector<E>> receiver) {
    StopSignal.poll();
    sink = receiver;
    if (interleaving != null) {
      interleaving = interleaving.advance() ? interleaving : null;
    } else if (!summands.isEmpty()) {
      beginSummand();
    }
    return open && (interleaving != null || !summands.isEmpty());
  }

  /** The number of summands begun, and then any basic variables of the reverse search. */
  public int[] bookmark() {
    int[] basis = interleaving == null ? new int[0] : interleaving.dictionary.basis();
    int[] bookmark = new int[1 + basis.length];
    bookmark[0] = begun;
    System.arraycopy(basis, 0, bookmark, 1, basis.length);
    return bookmark;
  }

  /**
   * Goes from the start to another enumeration's bookmark. The steps from there give every ray that
   * the other has not given, and may repeat some that it has.
   *
   * @throws IllegalArgumentException if no enumeration of this block has that bookmark
   */
  public void seek(int[] bookmark) {
    while (begun < bookmark[0] && !summands.isEmpty()) {
      interleaving = null;
      beginSummand();
    }
    int[] basis = Arrays.copyOfRange(bookmark, 1, bookmark.length);
    if (begun < bookmark[0]) {
      throw new IllegalArgumentException("its block has fewer summands");
    } else if (basis.length == 0) {
      interleaving = null;
    } else if (interleaving == null
        || !interleaving.dictionary.pivotTo(basis)
        || !interleaving.search.isFeasible()) {
      throw new IllegalArgumentException("reverse search does not pass that basis");
    }
  }

  private static <E> Cone<E> coneOn(RingMatrix<E> x, int[] indices) {
    List<SparseVector<E>> basis = new ArrayList<>();
    for (List<E> vector : Kernels.kernel(x.ring(), x.rows(indices))) {
      basis.add(SparseVector.of(x.ring(), vector));
    }
    return new Cone<>(x.ring(), indices, basis);
  }

  /** A summand is put back in parts at most once, as no variable is always 0 on the live ones. */
  private void beginSummand() {
    Cone<E> cone = summands.remove();
    begun++;
    if (cone.dimension() == 1) {
      sendIfNonnegative(cone, cone.basis().get(0));
      return;
    }
    Dictionary<E> dictionary = new Dictionary<>(cone);
    Simplex<E> simplex = new Simplex<>(dictionary);
    if (!simplex.findVertex()) {
      return;
    }
    sendVertex(cone, dictionary);
    if (!open) {
      return;
    }
    int[] live = simplex.liveVariables();
    if (live.length < cone.size()) {
      summands.addAll(coneOn(x, cone.indicesAt(live)).summands());
    } else {
      sendVertex(cone, dictionary);
      interleaving = new Interleaving(cone, dictionary);
    }
  }

  /** Reverse search and double description on one summand. */
  private final class Interleaving {
    private final Cone<E> cone;
    private final Dictionary<E> dictionary;
    private final ReverseSearch<E> search;
    private final DoubleDescription<E> description;
    private long descriptionBudget;

    Interleaving(Cone<E> cone, Dictionary<E> dictionary) {
      this.cone = cone;
      this.dictionary = dictionary;
      search = new ReverseSearch<>(dictionary);
      description = new DoubleDescription<>(cone);
    }

    /** False once either has finished. */
    boolean advance() {
      if (description.isFinished()) {
        for (int at = 0; open && at < description.rays().size(); at++) {
          StopSignal.poll();
          sendIfNonnegative(cone, description.rays().get(at));
        }
        return false;
      }
      if (descriptionBudget > 0
          && (long) description.held() * dictionary.rows() < MOST_HELD_ENTRIES) {
        descriptionBudget -= description.step();
        return true;
      }
      if (!search.advance()) {
        return false;
      }
      long entries = (long) dictionary.rows() * dictionary.columns();
      long cost = 3 * DESCRIPTION_SHARE * entries * dictionary.tableau().entryCost();
      descriptionBudget += sendVertex(cone, dictionary) ? -cost : cost;
      return true;
    }
  }

  /** Tells whether the vertex was new. */
  private boolean sendVertex(Cone<E> cone, Dictionary<E> dictionary) {
    int[] variables = dictionary.support();
    int[] support = cone.indicesAt(variables);
    boolean fresh = sent.add(support);
    if (fresh) {
      send(new SparseVector<>(support, dictionary.values(variables)));
    }
    return fresh;
  }

  private void sendIfNonnegative(Cone<E> cone, SparseVector<E> ray) {
    for (E value : ray.values()) {
      if (x.ring().signum(value) < 0) {
        return;
      }
    }
    int[] support = cone.indicesAt(ray.support());
    if (sent.add(support)) {
      send(new SparseVector<>(support, ray.values()));
    }
  }

  private void send(SparseVector<E> ray) {
    open = sink == null || parallel.forEachCopy(ray, sink);
  }
}
