package org.copzero.report;

/** The forms in which a report is written. */
public enum OutputKind {
  /** For people, on a terminal or in a file. */
  TEXT,
  /** One object per matrix, one per line. */
  JSON,
  /** One document for pdflatex. */
  LATEX,
  /** One self-contained page. */
  HTML,
  /** The graph G(X) for Graphviz. Findings without a zero set give an empty graph that says why. */
  DOT,
  /** The graph G(X) as GraphML. Findings without a zero set give an empty graph that says why. */
  GRAPHML
}
