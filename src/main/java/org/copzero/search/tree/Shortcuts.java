package org.copzero.search.tree;

import org.copzero.search.node.Precision;

/**
 * Which fast paths the search takes. None changes the verdict or the zeros; tests switch them to
 * show that.
 *
 * @param start the arithmetic at the root; {@code long} gives way at once if the entries are longer
 * @param graphs whether a graph's matrix is searched on bit sets
 * @param rayOrder the least order at which a semidefinite block goes to ray enumeration
 * @param descentOrder the least order at which a local descent looks for a witness first
 * @param boundOrder the least order at which rule 3 is fitted and rule 4 is weighted
 */
public record Shortcuts(
    Precision start, boolean graphs, int rayOrder, int descentOrder, int boundOrder) {
  /** Below these orders the tree is done before the shortcut has paid for itself. */
  public static final Shortcuts ALL = new Shortcuts(Precision.LONG, true, 8, 21, 26);

  /** For a caller that has already looked for a witness itself. */
  public Shortcuts withoutDescent() {
    return new Shortcuts(start, graphs, rayOrder, Integer.MAX_VALUE, boundOrder);
  }

  /** The tree alone, starting in the given arithmetic. */
  public static Shortcuts none(Precision start) {
    return new Shortcuts(start, false, Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE);
  }
}
