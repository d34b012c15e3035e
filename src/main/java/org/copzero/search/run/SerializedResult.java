package org.copzero.search.run;

import java.io.IOException;
import java.io.Serializable;
import java.io.StringWriter;
import org.copzero.search.node.SubtreeResult;
import org.copzero.search.node.VectorVerifier;
import org.copzero.search.run.Frontier.Place;
import org.copzero.search.tree.Problem;

/**
 * A {@link SubtreeResult} on its way to another machine, which has its own {@link Problem} of the
 * same matrix.
 *
 * @param lines the zeros, the witness and the open subtrees, as a checkpoint writes them
 * @param proof the text of the proof
 * @param proofOffsets where in that text each open subtree belongs
 */
public record SerializedResult(String lines, byte[] proof, int[] proofOffsets)
    implements Serializable {
  /** Serializes a result, which may be dropped afterwards. */
  public static <E> SerializedResult of(Problem<?, E> problem, SubtreeResult<E> result)
      throws IOException {
    Frontier<E> content = new Frontier<>(problem.views.order, null);
    content.nodes = result.nodes;
    content.zeros.addAll(result.zeros);
    content.witness = result.witness;
    result.rest.forEach(content::append);
    StringWriter lines = new StringWriter();
    new FrontierText<>(problem).write(content, lines);
    int[] offsets = result.proofOffsets.stream().mapToInt(offset -> offset).toArray();
    return new SerializedResult(lines.toString(), result.proof.toByteArray(), offsets);
  }

  /** Rebuilds the result, and multiplies each of its vectors out again. */
  public <E> SubtreeResult<E> open(Problem<?, E> problem) {
    Frontier<E> content = new Frontier<>(problem.views.order, null);
    VectorVerifier<E> verifier = problem.readingVerifier();
    FrontierText<E> text = new FrontierText<>(problem);
    lines.lines().forEach(line -> text.read(line, content, verifier));
    SubtreeResult<E> result = verifier.result;
    result.nodes = content.nodes;
    result.proof.writeBytes(proof);
    for (Place place : content.places()) {
      result.proofOffsets.add(proofOffsets[result.rest.size()]);
      result.rest.add(place.subtree());
    }
    return result;
  }
}
