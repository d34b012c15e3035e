package org.copzero.spark;

import java.io.IOException;
import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import org.copzero.runtime.StopSignal;
import org.copzero.search.node.PausePolicy;
import org.copzero.search.node.Subtree;
import org.copzero.search.node.SubtreeResult;
import org.copzero.search.run.SerializedResult;
import org.copzero.search.tree.Problem;
import org.copzero.search.tree.SubtreeSolver;

/** The task of searching some subtrees in turn, for about a given time. */
record Slice(Cluster.Shared<PackedProblem> problem, List<Subtree> subtrees, long nanos)
    implements Cluster.Task<Slice.Completion> {
  /** These bound a result's size, and so the memory of the driver that receives many at once. */
  private static final int MOST_ZEROS = 50_000;

  private static final int MOST_PROOF_BYTES = 4 << 20;

  /**
   * What a slice has done.
   *
   * @param results of the first subtrees, at least one; it has not touched the others
   */
  record Completion(List<SerializedResult> results, long cpuNanos) implements Serializable {}

  /** The processor time of the running thread. */
  static long cpuNanos() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  @Override
  public Completion run() throws IOException {
    long start = cpuNanos();
    List<SerializedResult> results = explore(problem.get().open());
    return new Completion(results, cpuNanos() - start);
  }

  private <E> List<SerializedResult> explore(Problem<?, E> prepared) throws IOException {
    SubtreeSolver<E> solver = new SubtreeSolver<>(prepared);
    Budget budget = new Budget(System.nanoTime() + nanos);
    List<SerializedResult> results = new ArrayList<>();
    for (Subtree subtree : subtrees) {
      SubtreeResult<E> result = solver.explore(subtree, budget);
      results.add(SerializedResult.of(prepared, result));
      if (result.hasWitness() || budget.shouldPause(result)) {
        break;
      }
      budget.spend(result);
    }
    return results;
  }

  private static final class Budget implements PausePolicy {
    private final long end;
    private int zeros = MOST_ZEROS;
    private int proofBytes = MOST_PROOF_BYTES;

    Budget(long end) {
      this.end = end;
    }

    @Override
    public boolean shouldPause(SubtreeResult<?> soFar) {
      StopSignal.poll();
      return System.nanoTime() - end >= 0
          || soFar.zeroCount() >= zeros
          || soFar.proofLength() >= proofBytes;
    }

    void spend(SubtreeResult<?> result) {
      zeros -= result.zeroCount();
      proofBytes -= result.proofLength();
    }
  }
}
