package org.copzero.search.run;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Rationals;
import org.copzero.search.node.Precision;
import org.copzero.search.node.Subtree;
import org.copzero.search.node.VectorVerifier;
import org.copzero.search.run.Frontier.Place;
import org.copzero.search.run.ProofStore.Segment;
import org.copzero.search.tree.Problem;

/** A frontier as the lines of a checkpoint, which docs/long-runs.md specifies. */
final class FrontierText<E> {
  /** Leaves room for all the nodes that a resumed run can add. */
  private static final long MOST_NODES = Long.MAX_VALUE / 2;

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
      out.write(vectorLine("witness", whole(frontier.witness)));
    }
    for (Place place : frontier.places()) {
      writeSegments(place.proofBefore, out);
      out.write(subtreeLine(place.subtree()));
    }
    writeSegments(frontier.proofAtEnd(), out);
  }

  /**
   * Adds one line to the frontier, or to the verifier, which multiplies each vector out again.
   *
   * @throws IllegalArgumentException with the cause, for a line that is wrong by itself
   */
  void read(String line, Frontier<E> frontier, VectorVerifier<E> verifier) {
    String[] words = line.split(" ", -1);
    switch (words[0]) {
      case "nodes" -> {
        require(words.length == 2, "one number must follow");
        frontier.nodes = number(words[1], 0, MOST_NODES);
      }
      case "zero" -> readZero(vector(words), verifier);
      case "witness" -> {
        require(!verifier.isRefuted(), "there is a witness already");
        require(verifier.tryWitness(vector(words)), "the form is not negative at the witness");
      }
      case "open" -> frontier.append(subtree(words));
      case "proved" -> frontier.proofAtEnd().add(segment(words));
      default -> throw new IllegalArgumentException("no line of this kind belongs here");
    }
  }

  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }

  private void readZero(SparseVector<E> vector, VectorVerifier<E> verifier) {
    int before = verifier.result.zeroCount();
    try {
      verifier.zero(vector);
    } catch (IllegalStateException failed) {
      throw new IllegalArgumentException("the vector is not a zero", failed);
    }
    require(verifier.result.zeroCount() > before, "the vector is not a zero");
  }

  /** The format has no fractions, which a search of uncleared entries may leave in a witness. */
  private SparseVector<E> whole(SparseVector<E> vector) {
    return problem.subring instanceof Rationals
        ? new SparseVector<>(vector.support(), problem.subring.primitive(vector.values()))
        : vector;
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
    require(words.length > 1 && words.length % 2 == 1, "pairs of index and value must follow");
    int[] support = new int[words.length / 2];
    List<E> values = new ArrayList<>(support.length);
    for (int at = 0; at < support.length; at++) {
      support[at] = index(words[2 * at + 1]);
      values.add(positiveValue(words[2 * at + 2]));
    }
    requireAscending(support);
    return new SparseVector<>(support, values);
  }

  private E positiveValue(String word) {
    E value;
    try {
      value = problem.subring.parse(word);
    } catch (IllegalArgumentException unreadable) {
      throw new IllegalArgumentException("a value is no number of the matrix's field", unreadable);
    }
    require(problem.subring.signum(value) > 0, "a value is not positive");
    return value;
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
    require(bar >= 3 && bar < end && rays != words.length - 1, "a part of the node is missing");
    int[] candidates = indices(words, bar + 1, end);
    requireAscending(candidates);
    return new Subtree(
        indices(words, 3, bar),
        candidates,
        new Precision(natural(words[1])).bits(),
        share(words[2]),
        Arrays.stream(words).skip(end + 1L).mapToInt(FrontierText::natural).toArray());
  }

  private static double share(String word) {
    double share = word.matches("[0-9]+(\\.[0-9]+)?(E-?[0-9]+)?") ? Double.parseDouble(word) : -1;
    require(share >= 0 && share <= 1, "the share is not from 0 to 1");
    return share;
  }

  private int[] indices(String[] words, int from, int to) {
    int[] indices = new int[to - from];
    for (int at = from; at < to; at++) {
      indices[at - from] = index(words[at]);
    }
    return indices;
  }

  private int index(String word) {
    return (int) number(word, 1, problem.views.order) - 1;
  }

  private static void requireAscending(int[] indices) {
    for (int at = 1; at < indices.length; at++) {
      require(indices[at - 1] < indices[at], "the indices do not ascend");
    }
  }

  private static void writeSegments(List<Segment> segments, Writer out) throws IOException {
    for (Segment segment : segments) {
      out.write("proved " + segment.offset() + " " + segment.length() + " " + segment.checksum());
      out.write('\n');
    }
  }

  private static Segment segment(String[] words) {
    require(words.length == 4, "three numbers must follow");
    return new Segment(
        number(words[1], ProofStore.START, Long.MAX_VALUE),
        natural(words[2]),
        number(words[3], 0, 0xFFFFFFFFL));
  }

  private static int natural(String word) {
    return (int) number(word, 0, Integer.MAX_VALUE);
  }

  private static long number(String word, long least, long most) {
    try {
      long number = Long.parseLong(word);
      if (number >= least && number <= most) {
        return number;
      }
    } catch (NumberFormatException unreadable) {
      // The same message serves.
    }
    throw new IllegalArgumentException("an integer from " + least + " to " + most + " is needed");
  }
}
