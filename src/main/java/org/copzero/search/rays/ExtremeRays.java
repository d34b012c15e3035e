package org.copzero.search.rays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.copzero.matrix.IndexSets;
import org.copzero.matrix.Kernels;
import org.copzero.matrix.RingMatrix;
import org.copzero.matrix.SparseVector;
import org.copzero.runtime.StopSignal;

/**
 * The minimal zeros of a positive semidefinite block, which are the extreme rays of the cone {t
 * &gt;= 0 : X t = 0}. Exact and deterministic; proofs/faces.md has the arguments.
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
  private static final int GLANCE = 64;

  /** Double description gets this many times the work that reverse search has wasted. */
  private static final int DESCRIPTION_SHARE = 4;

  /** Double description stands still when its rays have more entries than this. */
  private static final long MOST_HELD_ENTRIES = 1 << 23;

  private final RingMatrix<E> x;
  private final ParallelRows<E> parallel;
  private final Predicate<SparseVector<E>> sink;

  /** A ray is known by its support. */
  private final IndexSets sent;

  private boolean open = true;

  private ExtremeRays(RingMatrix<E> x, int[] block, Predicate<SparseVector<E>> sink) {
    this.x = x;
    this.sink = sink;
    parallel = new ParallelRows<>(x, block);
    sent = new IndexSets(x.order());
  }

  /**
   * Hands over a positive multiple of each extreme ray once, in the indices of the matrix, until
   * the sink returns false.
   *
   * @param block distinct indices, in any order
   * @return false, with no call of the sink, if the block is not positive semidefinite
   */
  public static <E> boolean enumerate(
      RingMatrix<E> x, int[] block, Predicate<SparseVector<E>> sink) {
    int[] indices = block.clone();
    Arrays.sort(indices);
    if (Definiteness.isPlainlyIndefinite(
        x, Arrays.copyOf(indices, Math.min(indices.length, GLANCE)))) {
      return false;
    }
    Cone<E> cone = coneOn(x, indices);
    if (!Definiteness.isPositiveDefinite(x, cone.boundIndices())) {
      return false;
    }
    if (cone.dimension() > 0) {
      ExtremeRays<E> rays = new ExtremeRays<>(x, indices, sink);
      int[] distinct = rays.parallel.firstRows();
      rays.enumerateSummands(distinct.length == indices.length ? cone : coneOn(x, distinct));
    }
    return true;
  }

  private static <E> Cone<E> coneOn(RingMatrix<E> x, int[] indices) {
    List<SparseVector<E>> basis = new ArrayList<>();
    for (List<E> vector : Kernels.kernel(x.ring(), x.rows(indices))) {
      basis.add(SparseVector.of(x.ring(), vector));
    }
    return new Cone<>(x.ring(), indices, basis);
  }

  private void enumerateSummands(Cone<E> cone) {
    for (Cone<E> summand : cone.summands()) {
      if (open && summand.dimension() == 1) {
        sendIfNonnegative(summand, summand.basis().get(0));
      } else if (open) {
        enumerateSummand(summand);
      }
    }
  }

  /** Recurs at most once, as no variable is always 0 in the cone on the live ones. */
  private void enumerateSummand(Cone<E> cone) {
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
      enumerateSummands(coneOn(x, cone.indicesAt(live)));
    } else {
      race(cone, dictionary);
    }
  }

  private void race(Cone<E> cone, Dictionary<E> dictionary) {
    sendVertex(cone, dictionary);
    ReverseSearch<E> search = new ReverseSearch<>(dictionary);
    DoubleDescription<E> description = new DoubleDescription<>(cone);
    long basisCost = 3L * DESCRIPTION_SHARE * dictionary.rows() * dictionary.columns();
    long owed = 0;
    while (open && !description.isFinished()) {
      StopSignal.poll();
      if (owed > 0 && (long) description.held() * dictionary.rows() < MOST_HELD_ENTRIES) {
        owed -= description.step();
      } else if (search.advance()) {
        long cost = basisCost * dictionary.tableau().entryCost();
        owed += sendVertex(cone, dictionary) ? -cost : cost;
      } else {
        return;
      }
    }
    for (int at = 0; open && at < description.rays().size(); at++) {
      StopSignal.poll();
      sendIfNonnegative(cone, description.rays().get(at));
    }
  }

  /** Tells whether the vertex was new. */
  private boolean sendVertex(Cone<E> cone, Dictionary<E> dictionary) {
    int[] variables = dictionary.support();
    int[] support = cone.indicesAt(variables);
    boolean fresh = sent.add(support);
    if (fresh) {
      open = parallel.forEachCopy(new SparseVector<>(support, dictionary.values(variables)), sink);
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
      open = parallel.forEachCopy(new SparseVector<>(support, ray.values()), sink);
    }
  }
}
