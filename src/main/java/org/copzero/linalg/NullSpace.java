package org.copzero.linalg;

import java.util.List;
import org.copzero.matrix.SparseVector;

/**
 * The solutions of a homogeneous linear system. The dimension is proved; the basis, which may be
 * huge, is computed one vector at a time. Safe for many threads.
 *
 * @param <E> the scalars
 */
public interface NullSpace<E> {
  /** The number of basis vectors. */
  int dimension();

  /** The primitive basis vector with this number, from 0. */
  SparseVector<E> vector(int number);

  /** As few of the system's rows as have the same solutions. */
  List<SparseVector<E>> independentRows();
}
