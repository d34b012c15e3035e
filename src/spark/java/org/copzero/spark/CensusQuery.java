package org.copzero.spark;

import java.io.Serializable;
import org.copzero.GraphMatrices;
import org.copzero.Options;
import org.copzero.Question;
import org.copzero.ReportStyle;
import org.jspecify.annotations.Nullable;

/**
 * What a census asks of each entry.
 *
 * @param construction if given, each entry is a graph, sent as its matrix Y, and this makes the
 *     matrix to study; that may be the hard part, so it is left to the executors
 */
public record CensusQuery(
    Question question, Options options, ReportStyle style, @Nullable GraphMatrices construction) {
  /** Makes the same query on every machine. */
  @FunctionalInterface
  public interface Factory extends Serializable {
    /** The query. */
    CensusQuery create();
  }
}
