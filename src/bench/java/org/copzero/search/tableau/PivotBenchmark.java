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
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One pivot, with its sign masks, at a node with 6 indices in F and 24 in C. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class PivotBenchmark {
  /** The arithmetic: long, double, fixed point, exact. */
  @Param({"0", "53", "192", "2147483647"})
  public int bits;

  private TableauPool<BigInteger> tableaux;
  private Tableau<BigInteger> node;

  @Setup
  public void buildNode() {
    Random random = new Random(1);
    var x = Matrices.ofIntegers(30, (i, j) -> i == j ? 100 : random.nextInt(21) - 10);
    tableaux = new TableauPool<>(new MatrixViews<>(x.cleared(Integers.RING)));
    int[] fixed = IntStream.range(0, 6).toArray();
    node = tableaux.tryBuild(fixed, IntStream.range(6, 30).toArray(), new Precision(bits));
  }

  @Benchmark
  public int pivot() {
    Tableau<BigInteger> child = tableaux.pivot(node, 0, true);
    int row = child.shortestRow();
    tableaux.release(child);
    return row;
  }
}
