package org.copzero.input.binary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Map;
import org.copzero.input.build.PendingMatrices;
import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;

/** The .npz file of scipy.sparse.save_npz, in each of its five formats. */
final class ScipySparse {
  private final Map<String, byte[]> members;

  /** An array of up to three dimensions. */
  private record Numbers(NpyHeader header, NumberType type, ByteBuffer buffer) {
    int length(int axis) {
      return header.shape()[axis];
    }

    long get(int... indices) {
      int position = 0;
      for (int at = 0; at < indices.length; at++) {
        int axis = header.byColumns() ? indices.length - 1 - at : at;
        position = position * length(axis) + indices[axis];
      }
      return type.get(buffer, position);
    }
  }

  ScipySparse(Map<String, byte[]> members) {
    this.members = members;
  }

  Variable variable() throws IOException {
    Numbers shape = indices("shape");
    if (shape.length(0) != 2 || shape.get(0) != shape.get(1)) {
      return Variable.Array.refused("", "sparse", 0, "the sparse matrix is not square");
    }
    int order = (int) Math.min(Math.max(shape.get(0), 0), Integer.MAX_VALUE);
    return new Variable.Array("", "sparse", order, pending -> read(order, pending));
  }

  private boolean read(int order, PendingMatrices pending) throws IOException {
    InputStream text = open("format");
    NpyHeader.read(text);
    String format = new String(text.readAllBytes(), ISO_8859_1).replace("\0", "");
    if (!format.matches("csr|csc|bsr|coo|dia")) {
      throw new SyntaxException("SciPy has no sparse format " + Span.quote(format));
    }
    Numbers data = array("data", format.equals("bsr") ? 3 : format.equals("dia") ? 2 : 1);
    BinaryMatrix matrix = new BinaryMatrix(order, data.type(), pending);
    switch (format) {
      case "coo" -> coordinates(data, matrix);
      case "dia" -> diagonals(order, data, matrix);
      default -> compressed(format, order, data, matrix);
    }
    matrix.finish(1, "SciPy's sparse " + format + " of type " + data.header().descr().substring(1));
    return false;
  }

  private void coordinates(Numbers data, BinaryMatrix matrix) throws IOException {
    Numbers rows = indices("row");
    Numbers columns = indices("col");
    require(rows.length(0) == data.length(0) && columns.length(0) == data.length(0), "data");
    for (int at = 0; at < data.length(0); at++) {
      matrix.add(rows.get(at), columns.get(at), data.get(at));
    }
  }

  /** Each diagonal is stored by columns, with padding where it runs outside the matrix. */
  private void diagonals(int order, Numbers data, BinaryMatrix matrix) throws IOException {
    Numbers offsets = indices("offsets");
    require(offsets.length(0) == data.length(0), "offsets");
    for (int at = 0; at < data.length(0); at++) {
      for (int j = 0; j < Math.min(order, data.length(1)); j++) {
        long i = j - offsets.get(at);
        if (i >= 0 && i < order) {
          matrix.add(i, j, data.get(at, j));
        }
      }
    }
  }

  /** The formats csr and csc are bsr with blocks of one entry, and its transpose. */
  private void compressed(String format, int order, Numbers data, BinaryMatrix matrix)
      throws IOException {
    boolean blocks = format.equals("bsr");
    boolean transposed = format.equals("csc");
    int height = blocks ? data.length(1) : 1;
    int width = blocks ? data.length(2) : 1;
    Numbers indices = indices("indices");
    Numbers starts = indices("indptr");
    require(indices.length(0) == data.length(0), "indices");
    require((starts.length(0) - 1L) * height == order && starts.get(0) == 0, "indptr");
    for (int line = 0; line < order / height; line++) {
      long end = starts.get(line + 1);
      require(starts.get(line) <= end && end <= data.length(0), "indptr");
      for (int at = (int) starts.get(line); at < end; at++) {
        require(indices.get(at) >= 0 && indices.get(at) < order, "indices");
        for (int place = 0; place < height * width; place++) {
          long major = (long) line * height + place / width;
          long minor = indices.get(at) * width + place % width;
          long bits = blocks ? data.get(at, place / width, place % width) : data.get(at);
          matrix.add(transposed ? minor : major, transposed ? major : minor, bits);
        }
      }
    }
  }

  private Numbers indices(String name) throws IOException {
    Numbers indices = array(name, 1);
    require(!indices.type().isFloat(), name);
    return indices;
  }

  private Numbers array(String name, int dimensions) throws IOException {
    InputStream in = open(name);
    NpyHeader header = NpyHeader.read(in);
    require(header.shape().length == dimensions, name);
    long count = 1;
    for (int length : header.shape()) {
      count = Math.min(count * length, Integer.MAX_VALUE);
    }
    return new Numbers(header, header.type(), header.numbers(in, count, name));
  }

  private InputStream open(String name) throws SyntaxException {
    byte[] member = members.get(name + ".npy");
    if (member == null) {
      throw new SyntaxException("the sparse matrix lacks its array '" + name + "'");
    }
    return new ByteArrayInputStream(member);
  }

  private static void require(boolean fits, String name) throws SyntaxException {
    if (!fits) {
      throw new SyntaxException("the sparse matrix is damaged: '" + name + "' does not fit it");
    }
  }
}
