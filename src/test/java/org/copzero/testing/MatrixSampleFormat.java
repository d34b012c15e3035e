package org.copzero.testing;

import net.jqwik.api.SampleReportingFormat;
import org.copzero.matrix.ExactMatrix;

/** Makes jqwik print a failing matrix in the form that {@link Matrices#parse} reads. */
public final class MatrixSampleFormat implements SampleReportingFormat {
  @Override
  public boolean appliesTo(Object value) {
    return value instanceof ExactMatrix<?>;
  }

  @Override
  public Object report(Object value) {
    return Matrices.text((ExactMatrix<?>) value).strip().replace("\n", "; ");
  }
}
