package org.copzero.input;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.copzero.matrix.ExactMatrix;
import org.copzero.number.Rationals;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Reads the matrices of one input. Every failure, even a missing file, is a refusal. */
public final class MatrixReader implements Closeable {
  private final String name;
  private final @Nullable Path path;
  private @Nullable Lines lines;
  private boolean ended;

  private MatrixReader(String name, @Nullable Path path, @Nullable Lines lines) {
    this.name = name;
    this.path = path;
    this.lines = lines;
  }

  /** Reads a file. */
  public static MatrixReader open(Path path, ReadOptions options) {
    return new MatrixReader(path.toString(), path, null);
  }

  /** Reads a stream, and closes it when this reader is closed. */
  public static MatrixReader of(InputStream in, String name, ReadOptions options) {
    return new MatrixReader(name, null, Lines.of(in));
  }

  /** Reads a text, such as {@code [1 -1; -1 1]}. */
  public static MatrixReader inline(String text, String name, ReadOptions options) {
    return new MatrixReader(name, null, Lines.of(text));
  }

  /** The next matrix or refusal, or null at the end. There is always at least one. */
  public @Nullable Reading next() {
    if (ended) {
      return null;
    }
    try {
      if (lines == null) {
        lines = Lines.open(java.util.Objects.requireNonNull(path));
      }
      return read(lines);
    } catch (IOException e) {
      ended = true;
      return new Reading.Refused(name, InputException.describe(name, e));
    }
  }

  private @Nullable Reading read(Lines in) throws IOException {
    boolean fresh = in.number() == 0;
    boolean market = false;
    List<BigFraction> values = new ArrayList<>();
    for (String line = in.next(); line != null; line = in.next()) {
      market |= line.startsWith("%%MatrixMarket matrix array") && line.contains("symmetric");
      if (line.isBlank() || line.startsWith("%") || line.startsWith("#")) {
        continue;
      }
      int hash = line.indexOf('#');
      for (String word : line.substring(hash + 1).strip().split("[,\\s]+", -1)) {
        values.add(VectorReader.rational(word));
      }
      if (hash > 0) {
        return triangle(VectorReader.rational(line.substring(0, hash)).intValue(), values);
      }
    }
    ended = true;
    if (values.isEmpty() && !fresh) {
      return null;
    }
    if (market && values.size() > 2) {
      return triangle(values.get(0).intValue(), values.subList(2, values.size()));
    }
    int order = (int) Math.sqrt(values.size());
    if (order == 0 || order * order != values.size()) {
      throw new InputException("not a square matrix");
    }
    List<BigFraction> upper = new ArrayList<>();
    for (int i = 0; i < order; i++) {
      for (int j = i; j < order; j++) {
        if (!values.get(i * order + j).equals(values.get(j * order + i))) {
          throw new InputException("not symmetric");
        }
        upper.add(values.get(i * order + j));
      }
    }
    return triangle(order, upper);
  }

  private Reading triangle(int order, List<BigFraction> upper) throws InputException {
    if (upper.size() != (long) order * (order + 1) / 2) {
      throw new InputException("wrong number of entries");
    }
    ExactMatrix<BigFraction> matrix = new ExactMatrix<>(Rationals.DOMAIN, order, upper);
    return new Reading.Read(name, matrix, List.of(), "rows", List.of(), List.of());
  }

  @Override
  public void close() throws IOException {
    if (lines != null) {
      lines.close();
    }
  }
}
