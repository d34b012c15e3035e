package org.copzero;

import java.util.Locale;
import java.util.Optional;

/** The forms in which a {@link Report} is written. */
public enum Format {
  /** For people. */
  TEXT,
  /** One object for each matrix, one on a line. */
  JSON,
  /** One document for pdflatex. */
  LATEX,
  /** One self-contained page. */
  HTML,
  /** The graph G(X) of an {@link Analysis}, for Graphviz. */
  DOT,
  /** The graph G(X) of an {@link Analysis}, as GraphML. */
  GRAPHML;

  /**
   * {@return the format that a file's ending stands for, if any}
   *
   * @param name such as {@code report.html}
   */
  public static Optional<Format> ofFileName(String name) {
    int dot = name.lastIndexOf('.');
    return Optional.ofNullable(
        switch (dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT)) {
          case "txt" -> TEXT;
          case "json", "jsonl", "ndjson" -> JSON;
          case "tex", "latex" -> LATEX;
          case "html", "htm" -> HTML;
          case "dot", "gv" -> DOT;
          case "graphml" -> GRAPHML;
          default -> null;
        });
  }
}
