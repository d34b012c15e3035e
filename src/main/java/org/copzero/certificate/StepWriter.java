package org.copzero.certificate;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.copzero.proof.NonnegativePart;
import org.copzero.proof.ProofSteps;
import org.jspecify.annotations.Nullable;

/** Writes one line for each step. A line depends on its step alone, not on those before it. */
final class StepWriter<E> implements ProofSteps {
  private final RuleWitnesses<E> witnesses;
  private final LineWriter line;

  /** Between steps all 0; within one, the class of each candidate plus 1. */
  private final int[] classOf;

  StepWriter(Numerators<E> numerators, OutputStream out) {
    this.witnesses = new RuleWitnesses<>(numerators);
    this.line = new LineWriter(out);
    this.classOf = new int[numerators.matrix().order()];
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
  public void closeDefinite(int[] fixed, int[] candidates, @Nullable NonnegativePart ceiling)
      throws IOException {
    int[] indices = Arrays.copyOf(fixed, fixed.length + candidates.length);
    System.arraycopy(candidates, 0, indices, fixed.length, candidates.length);
    CholeskyWitness factor = witnesses.definite(indices, fixed.length, ceiling);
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
    int used = 0;
    for (int[] members : classes) {
      used += members.length > 0 ? 1 : 0;
      for (int k : members) {
        classOf[k] = used;
      }
    }
    line.start("count");
    for (int k = 0; k < classOf.length; k++) {
      if (classOf[k] > 0) {
        line.index(classOf[k] - 1);
        classOf[k] = 0;
      }
    }
    line.end();
  }
}
