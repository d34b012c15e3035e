package org.copzero.search.tableau;

import java.math.BigInteger;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.copzero.number.Integers;
import org.copzero.search.node.MatrixViews;
import org.copzero.search.node.Precision;
import org.copzero.testing.Matrices;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One pivot at a node with 6 indices in F. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class PivotBenchmark {
  /** A node with 24 indices in C, in long, double, fixed point and exact numbers. */
  @State(Scope.Thread)
  public static class Small extends Node {
    @Param({"0", "53", "192", "2147483647"})
    public int bits;

    @Setup
    public void build() {
      build(24, new Precision(bits));
    }
  }

  /** A larger node in double. */
  @State(Scope.Thread)
  public static class Large extends Node {
    @Param({"100", "300"})
    public int candidates;

    @Setup
    public void build() {
      build(candidates, Precision.DOUBLE);
    }
  }

  /** A node of a definite matrix. */
  public static class Node {
    private TableauPool<BigInteger> pool;
    private Tableau<BigInteger> tableau;

    void build(int candidates, Precision precision) {
      Random random = new Random(1);
      int order = 6 + candidates;
      var x = Matrices.ofIntegers(order, (i, j) -> i == j ? 100 : random.nextInt(21) - 10);
      pool = new TableauPool<>(new MatrixViews<>(x.cleared(Integers.RING)));
      int[] fixed = IntStream.range(0, 6).toArray();
      tableau = pool.tryBuild(fixed, IntStream.range(6, order).toArray(), precision);
    }

    int pivot() {
      Tableau<BigInteger> child = pool.pivot(tableau, 7, TableauPool.Parts.ALL);
      int row = child.shortestRow();
      pool.release(child);
      return row;
    }
  }

  @Benchmark
  public int small(Small node) {
    return node.pivot();
  }

  @Benchmark
  public int large(Large node) {
    return node.pivot();
  }

  @Benchmark
  @Fork(jvmArgsAppend = "-XX:-UseSuperWord")
  public int largeWithoutVectors(Large node) {
    return node.pivot();
  }
}
