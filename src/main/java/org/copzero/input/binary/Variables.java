package org.copzero.input.binary;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.copzero.input.text.Lines;
import org.copzero.input.text.Signature;
import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;
import org.copzero.input.text.Unpacked;
import org.jspecify.annotations.Nullable;

/** The variables of a file, divided into those that are read and those that are skipped. */
public record Variables(List<Variable> chosen, List<Variable> skipped) {
  public static final String NONE =
      "--variable picks from a .mat file, an .npz file or a workbook, and this is none of them";

  private static final int LISTED = 20;

  /**
   * Reads a file whose signature {@linkplain Signature#hasVariables has variables}.
   *
   * @param name the one to choose, or null for all that are square
   * @param holdsMatrix whether a sheet whose numbers fill no square is chosen all the same
   */
  public static Variables of(Lines file, @Nullable String name, Predicate<Sheet> holdsMatrix)
      throws IOException {
    List<Variable> all = all(file);
    List<Variable> chosen = new ArrayList<>();
    List<Variable> skipped = new ArrayList<>();
    for (Variable variable : all) {
      // MATLAB stores each scalar as a matrix of order 1.
      boolean wanted =
          name != null
              ? variable.name().equals(name)
              : all.size() == 1
                  || variable.order() > 1
                  || (variable instanceof Sheet sheet && holdsMatrix.test(sheet));
      (wanted ? chosen : skipped).add(variable);
    }
    if (chosen.isEmpty()) {
      throw new SyntaxException(
          (name == null
                  ? "no square matrix found"
                  : "there is no variable or sheet " + Span.quote(name))
              + (all.isEmpty() ? "; the file holds nothing" : "; the file holds " + list(all)));
    }
    return new Variables(chosen, name == null ? skipped : List.of());
  }

  /** The sheet of an edge list. Any text passes for one, so there must be no choice. */
  public Sheet onlySheet() throws SyntaxException {
    if (chosen.size() == 1 && chosen.get(0) instanceof Sheet sheet) {
      return sheet;
    }
    throw new SyntaxException(
        chosen.get(0) instanceof Sheet
            ? "name the sheet with --variable; the file holds " + list(chosen)
            : "an array is read only as an adjacency matrix");
  }

  /** Says what was skipped, if anything was. */
  public List<String> notes() {
    return skipped.isEmpty() ? List.of() : List.of("skipped " + list(skipped));
  }

  private static List<Variable> all(Lines file) throws IOException {
    Signature signature = file.signature();
    byte[] bytes = Unpacked.hold(file.bytes());
    if (signature.isMat4()) {
      return Mat4File.variables(bytes);
    }
    if (!signature.isZip()) {
      return Mat5Variables.of(bytes);
    }
    var members = ZipArchive.members(bytes);
    if (members.keySet().stream().allMatch(member -> member.endsWith(".npy"))) {
      return Npz.variables(members);
    }
    if (members.keySet().stream().anyMatch(member -> member.matches("(?i).*workbook\\d*\\.xml"))) {
      return Workbook.sheets(bytes, members);
    }
    throw new SyntaxException(Signature.OTHER_ARCHIVE);
  }

  private static String list(List<Variable> variables) {
    return variables.stream()
            .limit(LISTED)
            .map(
                v ->
                    v.name().isEmpty()
                        ? "one matrix with no name"
                        : Span.quote(v.name()) + " (" + v.description() + ")")
            .collect(Collectors.joining(", "))
        + (variables.size() > LISTED ? " and " + (variables.size() - LISTED) + " more" : "");
  }
}
