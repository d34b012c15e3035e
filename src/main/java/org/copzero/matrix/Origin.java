package org.copzero.matrix;

import java.util.List;

/**
 * Where a matrix came from, and what was done to it on the way. All of it may be users' text.
 *
 * @param source the name of the file, or of the place in it
 * @param labels none, or one for each index
 * @param form how the input was understood, such as "upper triangle"; empty if nothing was read
 * @param notes what was skipped or assumed in reading, a line each
 * @param changes what the user's options did to the entries, a line each
 */
public record Origin(
    String source, List<String> labels, String form, List<String> notes, List<String> changes) {
  /** The origin of a matrix that has nothing but a name. */
  public static Origin named(String source) {
    return new Origin(source, List.of(), "", List.of(), List.of());
  }
}
