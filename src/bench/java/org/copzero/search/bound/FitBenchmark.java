package org.copzero.search.bound;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.RealVector;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The inner step of the fit: one row, whose support is known and has all other indices. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class FitBenchmark {
  @Param({"80", "200"})
  public int order;

  private double[][] p;
  private double[] row;
  private int[] support;
  private NonnegativeLeastSquares solver;

  @Setup
  public void build() {
    Random random = new Random(1);
    p = new double[order][order];
    for (int i = 0; i < order; i++) {
      for (int j = 0; j <= i; j++) {
        p[i][j] = i == j ? 1 : -random.nextDouble() / order;
        p[j][i] = p[i][j];
      }
    }
    row = new double[order];
    Arrays.fill(row, -0.01);
    support = IntStream.range(1, order).toArray();
    solver = new NonnegativeLeastSquares(p);
  }

  @Benchmark
  public boolean ours() {
    return solver.solve(row, 0, support);
  }

  @Benchmark
  @Fork(jvmArgsAppend = "-XX:-UseSuperWord")
  public boolean oursWithoutVectors() {
    return ours();
  }

  /** The factorization and the solution alone, without the test of the signs. */
  @Benchmark
  public RealVector hipparchus() {
    return new CholeskyDecomposition(new Array2DRowRealMatrix(p, false))
        .getSolver()
        .solve(new ArrayRealVector(row, false));
  }
}
