package org.copzero;

import org.copzero.input.graph.GraphForm;
import org.jspecify.annotations.Nullable;

/** How a file holds its graphs. */
public enum GraphFormat {
  /** Whichever of the others the content shows. */
  AUTO,
  /** DIMACS text: {@code p edge N M}, then lines {@code e U V}. */
  DIMACS,
  /** An edge list: two vertices on each line. */
  EDGES,
  /** An adjacency matrix of zeros and ones. */
  ADJACENCY,
  /** One graph on each line, in nauty's graph6 or sparse6. */
  GRAPH6;

  @Nullable GraphForm form() {
    return this == AUTO ? null : GraphForm.valueOf(name());
  }
}
