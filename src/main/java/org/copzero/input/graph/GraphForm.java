package org.copzero.input.graph;

/** The ways in which a file may hold graphs. */
public enum GraphForm {
  /** The text form of the DIMACS clique and colouring challenges. */
  DIMACS,
  /** Two vertices a row. */
  EDGES,
  /** Zeros and ones, in any form that a matrix may have. */
  ADJACENCY,
  /** One graph a line, in nauty's graph6 or sparse6. */
  GRAPH6
}
