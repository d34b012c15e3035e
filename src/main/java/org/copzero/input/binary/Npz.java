package org.copzero.input.binary;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** NumPy's .npz format: an archive of .npy arrays. */
final class Npz {
  private Npz() {}

  static List<Variable> variables(Map<String, byte[]> members) throws IOException {
    if (members.keySet().containsAll(List.of("format.npy", "shape.npy", "data.npy"))) {
      return List.of(new ScipySparse(members).variable());
    }
    List<Variable> variables = new ArrayList<>();
    for (Map.Entry<String, byte[]> member : members.entrySet()) {
      int[] shape = NpyHeader.read(new ByteArrayInputStream(member.getValue())).shape();
      variables.add(
          new Variable.Array(
              member.getKey().substring(0, member.getKey().length() - ".npy".length()),
              Variable.size(shape),
              Npy.order(shape),
              new Npy(new ByteArrayInputStream(member.getValue()))));
    }
    return variables;
  }
}
