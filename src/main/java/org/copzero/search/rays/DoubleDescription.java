package org.copzero.search.rays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.copzero.collect.Bits;
import org.copzero.collect.IndexList;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Ring;
import org.jspecify.annotations.Nullable;

/**
 * Extreme rays by the double description method (Motzkin et al. 1953; Fukuda and Prodon 1996), in
 * small steps. It starts from the cone in which only the free variables are nonnegative, and cuts
 * it by one more variable at a time. Degeneracy costs it nothing, but the cones on the way may have
 * far more rays than the last.
 *
 * @param <E> the scalars
 */
final class DoubleDescription<E> {
  /** What an entry of a new ray costs, where an entry of a pivot in longs costs 1. */
  private static final int ENTRY_COST = 64;

  private final Ring<E> ring;
  private final boolean[] imposed;
  private final int words;
  private List<SparseVector<E>> rays;

  /** Each ray's support among the variables imposed so far. */
  private List<long[]> patterns = new ArrayList<>();

  private int cuts;
  private @Nullable Cut cut;
  private boolean finished;

  DoubleDescription(Cone<E> cone) {
    ring = cone.ring();
    imposed = new boolean[cone.size()];
    words = Bits.words(cone.size());
    rays = cone.basis();
    for (int number = 0; number < cone.dimension(); number++) {
      imposed[cone.freeVariable(number)] = true;
      patterns.add(with(new long[words], cone.freeVariable(number)));
    }
  }

  boolean isFinished() {
    return finished;
  }

  /** The rays of the present cone, which is the whole answer once the method has finished. */
  List<SparseVector<E>> rays() {
    return rays;
  }

  /** How many rays are held in memory. */
  int held() {
    return rays.size() + (cut == null ? 0 : cut.nextRays.size());
  }

  /** Does a little of the work, and returns roughly what that cost. */
  long step() {
    if (cut != null) {
      return cut.step();
    }
    int variable = cheapestVariable();
    finished = variable < 0;
    if (!finished) {
      cut = new Cut(variable);
    }
    return (long) rays.size() * ENTRY_COST * words;
  }

  /** The variable with the fewest pairs to try, or -1 if no ray has a negative entry. */
  private int cheapestVariable() {
    long[] positive = new long[imposed.length];
    long[] negative = new long[imposed.length];
    for (SparseVector<E> ray : rays) {
      for (int at = 0; at < ray.size(); at++) {
        int variable = ray.support()[at];
        if (!imposed[variable]) {
          (ring.signum(ray.values().get(at)) > 0 ? positive : negative)[variable]++;
        }
      }
    }
    int best = -1;
    for (int variable = 0; variable < imposed.length; variable++) {
      long pairs = positive[variable] * negative[variable];
      if (negative[variable] > 0 && (best < 0 || pairs < positive[best] * negative[best])) {
        best = variable;
      }
    }
    return best;
  }

  private static long[] with(long[] pattern, int variable) {
    long[] larger = pattern.clone();
    Bits.add(larger, 0, variable);
    return larger;
  }

  /** Imposes one variable: each adjacent pair of rays with opposite signs there gives a new ray. */
  private final class Cut {
    private final int variable;
    private final List<SparseVector<E>> nextRays = new ArrayList<>();
    private final List<long[]> nextPatterns = new ArrayList<>();
    private final IndexList positive = new IndexList();
    private final IndexList candidates = new IndexList();
    private final PatternTree negative;
    private final PatternTree all;
    private int done;

    Cut(int variable) {
      this.variable = variable;
      IndexList negatives = new IndexList();
      int[] numbers = IndexList.range(rays.size());
      for (int ray = 0; ray < numbers.length; ray++) {
        int sign = ring.signum(entry(ray));
        if (sign != 0) {
          (sign > 0 ? positive : negatives).add(ray);
        }
        if (sign >= 0) {
          nextRays.add(rays.get(ray));
          nextPatterns.add(sign > 0 ? with(patterns.get(ray), variable) : patterns.get(ray));
        }
      }
      negative = new PatternTree(patterns, negatives.toArray());
      all = new PatternTree(patterns, numbers);
    }

    private E entry(int ray) {
      int at = Arrays.binarySearch(rays.get(ray).support(), variable);
      return at < 0 ? ring.zero() : rays.get(ray).values().get(at);
    }

    long step() {
      if (done < positive.size()) {
        long before = cost();
        combineWithNeighbours(positive.get(done++));
        return cost() - before;
      }
      rays = nextRays;
      patterns = nextPatterns;
      imposed[variable] = true;
      cuts++;
      cut = null;
      return 0;
    }

    private long cost() {
      return (negative.visits() + all.visits()) * words
          + (long) nextRays.size() * ENTRY_COST * (cuts + 2);
    }

    /** Two rays span a face of dimension 2 only if at most cuts + 2 imposed variables are not 0. */
    private void combineWithNeighbours(int ray) {
      long[] pattern = patterns.get(ray);
      int room = cuts + 2;
      for (long word : pattern) {
        room -= Long.bitCount(word);
      }
      negative.findNear(pattern, room, candidates);
      for (int at = 0; at < candidates.size(); at++) {
        int other = candidates.get(at);
        if (!all.unionHoldsAnother(ray, other)) {
          E factor = ring.negate(entry(other));
          nextRays.add(rays.get(ray).combine(ring, factor, rays.get(other), entry(ray)));
          long[] union = patterns.get(other).clone();
          for (int word = 0; word < words; word++) {
            union[word] |= pattern[word];
          }
          nextPatterns.add(union);
        }
      }
    }
  }
}
