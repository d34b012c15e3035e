package org.copzero.certificate;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.copzero.collect.Bits;
import org.copzero.number.Integers;
import org.copzero.proof.NonnegativePart;
import org.copzero.proof.ProofSteps;
import org.jspecify.annotations.Nullable;

/** Writes one line for each step. A line depends on its step alone, not on those before it. */
final class StepWriter<E> implements ProofSteps {
  private final RuleWitnesses<E> witnesses;
  private final LineWriter line;

  private final int[] classOf;
  private final long[] inClasses;

  StepWriter(Numerators<E> numerators, OutputStream out) {
    this.witnesses = new RuleWitnesses<>(numerators);
    this.line = new LineWriter(out);
    this.classOf = new int[numerators.matrix().order()];
    this.inClasses = new long[Bits.words(classOf.length)];
  }

  @Override
  public void split(int j) throws IOException {
    line.start("split").index(j).end();
  }

  @Override
  public void part(int[] part) throws IOException {
    Arrays.sort(part);
    line.start("part").indices(part).end();
  }

  @Override
  public void dropClashes() throws IOException {
    line.start("clash").end();
  }

  @Override
  public void closeEmpty() throws IOException {
    line.start("empty").end();
  }

  @Override
  public void closeByRow(int[] fixed, int position, int[] candidates) throws IOException {
    line.start("branch").words(witnesses.row(fixed, position, candidates)).end();
  }

  @Override
  public void closeExcluded(int[] fixed) throws IOException {
    line.start("exclude").words(witnesses.excluded(fixed)).end();
  }

  @Override
  public void closeZero() throws IOException {
    line.start("listed").end();
  }

  @Override
  public void closeDefinite(int[] fixed, int[] candidates, @Nullable NonnegativePart part)
      throws IOException {
    int[] indices = Arrays.copyOf(fixed, fixed.length + candidates.length);
    System.arraycopy(candidates, 0, indices, fixed.length, candidates.length);
    CholeskyWitness factor = witnesses.definite(indices, fixed.length, part);
    line.start("definite").word(BigInteger.ONE.shiftLeft(factor.scaleBits()).toString()).word(":");
    for (int bits : factor.weightBits()) {
      line.words(Numerators.decimal(List.of(BigInteger.ONE.shiftLeft(bits))));
    }
    for (BigInteger[] row : factor.rows()) {
      line.word(":").words(Numerators.decimal(Arrays.asList(row)));
    }
    line.end();
  }

  @Override
  public void closeByCount(int[][] classes) throws IOException {
    int[] candidates = numberClasses(classes);
    line.start("count");
    writeClasses(candidates);
  }

  @Override
  public void closeByWeights(int[] fixed, int[][] classes, IntFunction<BigInteger> weights)
      throws IOException {
    int[] candidates = numberClasses(classes);
    line.start("weighted");
    for (int[] indices : new int[][] {fixed, candidates}) {
      for (int index : indices) {
        line.word(Integers.RING.encode(weights.apply(index)));
      }
    }
    line.word(":");
    writeClasses(candidates);
  }

  /** Fills {@link #classOf}, and gives C in ascending order. */
  private int[] numberClasses(int[][] classes) {
    Arrays.fill(inClasses, 0);
    for (int number = 0; number < classes.length; number++) {
      for (int k : classes[number]) {
        classOf[k] = number;
        Bits.add(inClasses, 0, k);
      }
    }
    return Bits.members(inClasses, 0, inClasses.length);
  }

  private void writeClasses(int[] candidates) throws IOException {
    for (int k : candidates) {
      line.index(classOf[k]);
    }
    line.end();
  }
}
