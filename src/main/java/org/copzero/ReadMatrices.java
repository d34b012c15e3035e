package org.copzero;

import java.io.IOException;
import java.util.Optional;
import org.copzero.input.MatrixReader;
import org.copzero.input.build.Reading;
import org.copzero.matrix.Origin;

/** The matrices of one input. */
final class ReadMatrices implements MatrixSource {
  private final MatrixReader reader;

  ReadMatrices(MatrixReader reader) {
    this.reader = reader;
  }

  /** The only matrix of a source, which is then closed. */
  static SymmetricMatrix<?> only(MatrixSource source) throws IOException {
    try (source) {
      SymmetricMatrix<?> first = source.next().orElseThrow();
      if (source.next().isPresent()) {
        throw new InputException(
            first.name(), first.name() + ": one matrix is expected, and there are several");
      }
      return first;
    }
  }

  @Override
  public Optional<SymmetricMatrix<?>> next() throws InputException {
    Reading reading = reader.next();
    if (reading instanceof Reading.Refused refused) {
      throw new InputException(refused.source(), refused.message());
    }
    if (reading instanceof Reading.Read read) {
      Origin origin =
          new Origin(read.source(), read.labels(), read.form(), read.notes(), read.changes());
      return Optional.of(new SymmetricMatrix<>(read.matrix(), origin));
    }
    return Optional.empty();
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
