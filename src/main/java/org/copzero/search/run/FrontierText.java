package org.copzero.search.run;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.copzero.matrix.SparseVector;
import org.copzero.search.node.Precision;
import org.copzero.search.node.Subtree;
import org.copzero.search.node.VectorVerifier;
import org.copzero.search.run.Frontier.Place;
import org.copzero.search.run.ProofStore.Stretch;
import org.copzero.search.tree.Problem;

/** A frontier as the lines of a checkpoint, which docs/long-runs.md specifies. */
final class FrontierText<E> {
  private final Problem<?, E> problem;

  FrontierText(Problem<?, E> problem) {
    this.problem = problem;
  }

  void write(Frontier<E> frontier, Writer out) throws IOException {
    out.write("nodes " + frontier.nodes + "\n");
    for (int j = 0; j < frontier.zeros.size(); j++) {
      out.write(vectorLine("zero", frontier.zeros.vector(j, problem.subring)));
    }
    if (frontier.witness != null) {
      out.write(vectorLine("witness", frontier.witness));
    }
    for (Place place : frontier.places) {
      writeStretches(place.proofBefore, out);
      out.write(subtreeLine(place.subtree()));
    }
    writeStretches(frontier.proofAtEnd, out);
  }

  /**
   * Adds one line to the frontier, or to the collector, which multiplies each vector out again.
   * Throws a runtime exception for a line that {@link #write} could not have written.
   */
  void read(String line, Frontier<E> frontier, VectorVerifier<E> collector) {
    String[] words = line.split(" ", -1);
    switch (words[0]) {
      case "nodes" -> frontier.nodes = Long.parseLong(words[1]);
      case "zero" -> collector.zero(vector(words));
      case "witness" -> collector.witness(vector(words));
      case "open" -> frontier.append(subtree(words));
      case "proved" ->
          frontier.proofAtEnd.add(
              new Stretch(
                  Long.parseLong(words[1]), Integer.parseInt(words[2]), Long.parseLong(words[3])));
      default -> throw new IllegalArgumentException("unknown line");
    }
  }

  private String vectorLine(String kind, SparseVector<E> vector) {
    StringBuilder line = new StringBuilder(kind);
    for (int at = 0; at < vector.size(); at++) {
      line.append(' ').append(vector.support()[at] + 1);
      line.append(' ').append(problem.subring.encode(vector.values().get(at)));
    }
    return line.append('\n').toString();
  }

  private SparseVector<E> vector(String[] words) {
    int[] support = new int[words.length / 2];
    List<E> values = new ArrayList<>(support.length);
    for (int at = 0; at < support.length; at++) {
      support[at] = Integer.parseInt(words[2 * at + 1]) - 1;
      values.add(problem.subring.parse(words[2 * at + 2]));
    }
    return new SparseVector<>(support, values);
  }

  private static String subtreeLine(Subtree subtree) {
    StringBuilder line = new StringBuilder("open ");
    line.append(subtree.bits()).append(' ').append(subtree.share());
    for (int index : subtree.fixed()) {
      line.append(' ').append(index + 1);
    }
    line.append(" |");
    for (int index : subtree.candidates()) {
      line.append(' ').append(index + 1);
    }
    if (subtree.bookmark().length > 0) {
      line.append(" rays");
      for (int number : subtree.bookmark()) {
        line.append(' ').append(number);
      }
    }
    return line.append('\n').toString();
  }

  private Subtree subtree(String[] words) {
    int bar = Arrays.asList(words).indexOf("|");
    int rays = Arrays.asList(words).indexOf("rays");
    int end = rays < 0 ? words.length : rays;
    return new Subtree(
        indices(words, 3, bar),
        indices(words, bar + 1, end),
        new Precision(Integer.parseInt(words[1])).bits(),
        Double.parseDouble(words[2]),
        Arrays.stream(words).skip(end + 1L).mapToInt(Integer::parseInt).toArray());
  }

  private int[] indices(String[] words, int from, int to) {
    int[] indices = new int[to - from];
    for (int at = from; at < to; at++) {
      indices[at - from] =
          Objects.checkIndex(Integer.parseInt(words[at]) - 1, problem.entries.order);
    }
    return indices;
  }

  private static void writeStretches(List<Stretch> stretches, Writer out) throws IOException {
    for (Stretch stretch : stretches) {
      out.write("proved " + stretch.offset() + " " + stretch.length() + " " + stretch.checksum());
      out.write('\n');
    }
  }
}
