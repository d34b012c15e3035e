package org.copzero.report.common;

import java.io.IOException;
import org.copzero.analysis.Findings;

/** One output in one format, to which matrices are added in order. */
public interface Renderer {
  /** Whether the matrix's part takes so long to write that a stop must end it. */
  boolean isStoppable(Findings<?> findings);

  /** Adds a matrix. Returns false if a stop cut its part short. */
  boolean add(Findings<?> findings) throws IOException;

  /** Adds a matrix that could not be answered. */
  void addError(String source, String message) throws IOException;

  /** Adds that a stop left a source unread, or the rest of it. */
  default void addUnread(String source) throws IOException {
    addError(source, "the run was stopped before this input was read to its end");
  }

  /** Writes whatever ends the output. */
  void finish() throws IOException;

  /** A document in which a matrix's part depends on nothing before it. */
  interface Sequential extends Renderer {
    /** The part of a matrix whose report is not long. Safe for many threads. */
    byte[] render(Findings<?> findings) throws IOException;

    /** Adds what {@link #render} gave. */
    void add(byte[] part) throws IOException;
  }
}
