package org.copzero;

import java.io.IOException;

/** Is told of each matrix of a batch, in input order, on the thread that started the batch. */
@FunctionalInterface
public interface BatchListener {
  /**
   * Receives a result.
   *
   * @param result whole or not, as its type says
   * @throws IOException to end the batch
   */
  void answered(Result<?> result) throws IOException;

  /**
   * Receives input that was refused. By default this ends the batch; a listener that returns lets
   * the other matrices be answered.
   *
   * @param refusal the source, the place and the cause
   * @throws IOException to end the batch
   */
  default void refused(InputException refusal) throws IOException {
    throw refusal;
  }
}
