package org.copzero.theory;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.copzero.matrix.ExactMatrix;
import org.copzero.search.Search;
import org.copzero.search.run.SearchSettings;
import org.copzero.structure.CliqueHull;
import org.copzero.structure.ZeroSet;
import org.copzero.testing.Outcomes;
import org.copzero.zeros.Outcome;
import org.copzero.zeros.ZeroList;
import org.hipparchus.fraction.BigFraction;

/** What the product says of a copositive matrix, in the paper's terms. */
final class Solved {
  private static final int GRID_SAMPLES = 12;

  final ExactMatrix<BigFraction> x;
  final ZeroList<BigFraction> zeros;
  final ZeroSet<BigFraction> zeroSet;

  /** The vectors tau(j), written out. */
  final List<List<BigFraction>> tau = new ArrayList<>();

  final List<CliqueHull> polytopes = new ArrayList<>();

  Solved(ExactMatrix<BigFraction> x) {
    this.x = x;
    zeros = Outcomes.zeros(branch(x));
    zeroSet = ZeroSet.of(x, zeros);
    zeroSet.polytopes().forEach(polytopes::add);
    for (int j = 0; j < zeros.size(); j++) {
      List<BigFraction> dense = new ArrayList<>(Collections.nCopies(x.order(), BigFraction.ZERO));
      for (int at = 0; at < zeros.support(j).length; at++) {
        dense.set(zeros.support(j)[at], zeros.values(j).get(at));
      }
      tau.add(dense);
    }
  }

  static Outcome<BigFraction> branch(ExactMatrix<BigFraction> x) {
    try {
      return Search.branch(x, SearchSettings.plain());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  int support(int j) {
    return Definitions.set(zeros.support(j));
  }

  List<Integer> supports() {
    return IntStream.range(0, zeros.size()).mapToObj(this::support).toList();
  }

  /** The paper's M(j). */
  int extendedSupport(int j) {
    return Definitions.set(zeros.extendedSupport(j));
  }

  /** The paper's P*(s). */
  static int support(CliqueHull polytope) {
    return Definitions.set(polytope.support());
  }

  static List<Integer> clique(CliqueHull polytope) {
    return Arrays.stream(polytope.zeros()).boxed().toList();
  }

  List<List<BigFraction>> vertices(CliqueHull polytope) {
    return clique(polytope).stream().map(tau::get).toList();
  }

  List<List<BigFraction>> submatrix(int set) {
    return x.rows(Definitions.members(set));
  }

  /**
   * Zeros found with no search: some of the vectors with entries 0, 1 and 2 where the form is 0,
   * normalized. The matrix has small integer entries.
   */
  List<List<BigFraction>> gridZeros() {
    int order = x.order();
    long[][] entries = new long[order][order];
    for (int i = 0; i < order * order; i++) {
      entries[i / order][i % order] = x.get(i / order, i % order).getNumerator().longValueExact();
    }
    List<int[]> found = new ArrayList<>();
    for (int[] t = new int[order]; advance(t); ) {
      long form = 0;
      for (int i = 0; i < order; i++) {
        for (int j = 0; t[i] != 0 && j < order; j++) {
          form += t[i] * entries[i][j] * t[j];
        }
      }
      if (form == 0) {
        found.add(t.clone());
      }
    }
    Collections.shuffle(found, new Random(found.size()));
    return found.stream()
        .limit(GRID_SAMPLES)
        .map(t -> Definitions.normalized(Arrays.stream(t).mapToObj(BigFraction::new).toList()))
        .toList();
  }

  private static boolean advance(int[] digits) {
    for (int at = 0; at < digits.length; at++) {
      digits[at] = (digits[at] + 1) % 3;
      if (digits[at] != 0) {
        return true;
      }
    }
    return false;
  }
}
