package org.copzero.face;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.copzero.linalg.Kernels;
import org.copzero.linalg.NullSpace;
import org.copzero.matrix.ExactMatrix;
import org.copzero.matrix.IndexPair;
import org.copzero.matrix.SparseVector;
import org.copzero.matrix.TriangleIndex;
import org.copzero.number.Domain;
import org.copzero.number.Subring;
import org.copzero.zeros.ZeroList;
import org.jspecify.annotations.Nullable;

/**
 * The minimal face of the copositive cone at a matrix X, and what can be taken off X without
 * leaving the cone. The face spans the symmetric B with (B t)_k = 0 for every minimal zero t and
 * every k in its extended support (Dickinson and Hildebrand 2016). Indices count from 0. Immutable.
 *
 * @param <T> the scalars
 */
public final class MinimalFace<T> {
  private final List<ExactMatrix<T>> basis;
  private final List<IndexPair> reduciblePairs;
  private final @Nullable ExactMatrix<T> direction;
  private final @Nullable SparseVector<T> orthogonalVector;

  private <E> MinimalFace(ExactMatrix<T> matrix, ZeroList<T> zeros, Subring<T, E> ring) {
    FaceEquations<T, E> equations = new FaceEquations<>(matrix, zeros, ring);
    FaceSpan<E> span = new FaceSpan<>(ring, equations);
    basis =
        new AbstractList<>() {
          @Override
          public ExactMatrix<T> get(int number) {
            return symmetric(matrix, inDomain(ring, span.vector(number)));
          }

          @Override
          public int size() {
            return span.dimension();
          }
        };
    reduciblePairs = pairs(matrix.order(), equations.unconstrained());
    direction = basis.size() > 1 ? noMultiple(matrix, basis) : null;
    NullSpace<E> orthogonal = Kernels.nullSpace(ring, matrix.order(), equations.generators(), 0);
    orthogonalVector = orthogonal.dimension() == 0 ? null : inDomain(ring, orthogonal.vector(0));
  }

  /** The face of a copositive matrix, given all its minimal zeros. */
  public static <T> MinimalFace<T> of(ExactMatrix<T> matrix, ZeroList<T> zeros) {
    return new MinimalFace<>(matrix, zeros, matrix.domain().subring());
  }

  /** The dimension of the face: 0 for the zero matrix, p(p + 1)/2 for a strictly copositive one. */
  public int dimension() {
    return basis.size();
  }

  /** Whether X spans an extreme ray of the cone. */
  public boolean extremal() {
    return dimension() == 1;
  }

  /**
   * If the dimension is above 1, a matrix B that is no multiple of X, with X + eB and X - eB
   * copositive for all small e.
   */
  public Optional<ExactMatrix<T>> direction() {
    return Optional.ofNullable(direction);
  }

  /** A basis of the face's span. Each matrix is computed when it is asked for. */
  public List<ExactMatrix<T>> basis() {
    return basis;
  }

  /** The sorted pairs i &lt;= j for which X - e E_ij is copositive for some e &gt; 0. */
  public List<IndexPair> reduciblePairs() {
    return reduciblePairs;
  }

  /**
   * Whether the minimal zeros span the whole space, which is when X is irreducible with respect to
   * the semidefinite cone (Hildebrand 2014).
   */
  public boolean zerosSpan() {
    return orthogonalVector == null;
  }

  /** Unless the zeros span, a w orthogonal to all of them: X - e w w' is copositive for small e. */
  public Optional<SparseVector<T>> orthogonalVector() {
    return Optional.ofNullable(orthogonalVector);
  }

  private static <T, E> SparseVector<T> inDomain(Subring<T, E> ring, SparseVector<E> vector) {
    List<T> values = new ArrayList<>(vector.size());
    for (E value : vector.values()) {
      values.add(ring.quotient(value, ring.one()));
    }
    return new SparseVector<>(vector.support(), Collections.unmodifiableList(values));
  }

  /** A view, as a large matrix's basis has some p^2 / 2 members with few entries each. */
  private static <T> ExactMatrix<T> symmetric(ExactMatrix<T> like, SparseVector<T> places) {
    List<T> triangle =
        new AbstractList<>() {
          @Override
          public T get(int place) {
            int at = Arrays.binarySearch(places.support(), Objects.checkIndex(place, size()));
            return at < 0 ? like.domain().zero() : places.values().get(at);
          }

          @Override
          public int size() {
            return like.upperTriangle().size();
          }
        };
    return new ExactMatrix<>(like.domain(), like.order(), triangle);
  }

  private static List<IndexPair> pairs(int order, int[] places) {
    return new AbstractList<>() {
      @Override
      public IndexPair get(int number) {
        return TriangleIndex.pair(order, places[number]);
      }

      @Override
      public int size() {
        return places.length;
      }
    };
  }

  /** Of two independent matrices, at most one is a multiple of X. */
  private static <T> ExactMatrix<T> noMultiple(ExactMatrix<T> matrix, List<ExactMatrix<T>> basis) {
    ExactMatrix<T> first = basis.get(0);
    Domain<T> domain = matrix.domain();
    List<T> x = matrix.upperTriangle();
    List<T> b = first.upperTriangle();
    int lead = 0;
    while (domain.isZero(b.get(lead))) {
      lead++;
    }
    for (int place = 0; place < x.size(); place++) {
      T left = domain.multiply(x.get(place), b.get(lead));
      if (!left.equals(domain.multiply(x.get(lead), b.get(place)))) {
        return first;
      }
    }
    return basis.get(1);
  }
}
