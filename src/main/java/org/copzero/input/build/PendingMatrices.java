package org.copzero.input.build;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.copzero.input.text.Notes;
import org.copzero.input.text.SyntaxException;
import org.copzero.matrix.ExactMatrix;
import org.jspecify.annotations.Nullable;

/**
 * The matrices and refusals found so far. The last is held back, as later lines may add to its
 * notes, and so is one in a variable, which they may change.
 */
public final class PendingMatrices {
  private final Notes skipped;
  private final Adjustments options;
  private final Deque<Draft> queue = new ArrayDeque<>();

  private long count;
  private long announced;
  private @Nullable SyntaxException miscount;

  /** A reading that lacks only its source. */
  public static final class Draft {
    public final int line;
    private int holds;
    private @Nullable ExactMatrix<?> matrix;
    private List<String> labels = List.of();
    private String form = "";
    private String error = "";
    private final List<String> notes = new ArrayList<>();
    private final List<String> changes = new ArrayList<>();

    private Draft(int line) {
      this.line = line;
    }

    /** Gives the matrix its labels, and notes on its reading. */
    public void describe(List<String> names, List<String> remarks) {
      labels = List.copyOf(names);
      notes.addAll(0, remarks);
    }

    /** Keeps the matrix back, or lets it go again: a later line may yet change its variable. */
    public void hold(boolean held) {
      holds += held ? 1 : -1;
    }

    /** Whether the matrix was read, and needed no symmetrizing. */
    public boolean isSymmetric() {
      return matrix != null
          && changes.stream().noneMatch(change -> change.startsWith("symmetrized"));
    }

    public Reading named(String file, String source) {
      return matrix == null
          ? new Reading.Refused(source, file + ": " + error)
          : new Reading.Read(
              source, matrix, labels, form, List.copyOf(notes), List.copyOf(changes));
    }

    public void refuse(SyntaxException cause) {
      matrix = null;
      error = String.valueOf(cause.getMessage());
    }
  }

  public PendingMatrices(Notes skipped, Adjustments options) {
    this.skipped = skipped;
    this.options = options;
  }

  public Adjustments options() {
    return options;
  }

  /** Finishes a matrix, which the caller may then describe further. */
  public Draft add(int line, MatrixBuilder triangle, String form) throws SyntaxException {
    Draft draft = new Draft(line);
    draft.form = form;
    skipped.moveTo(draft.notes);
    draft.matrix = triangle.finish(draft.notes, draft.changes);
    enqueue(draft);
    return draft;
  }

  public Draft refuse(int line, SyntaxException error) {
    Draft draft = new Draft(line);
    skipped.moveTo(draft.notes);
    draft.refuse(error);
    enqueue(draft);
    return draft;
  }

  private void enqueue(Draft draft) {
    queue.add(draft);
    count++;
  }

  /**
   * Takes a number above the first matrix for the number of matrices.
   *
   * @param otherwise the refusal if the input ends with another number of them
   */
  public void announce(long matrices, SyntaxException otherwise) {
    announced = matrices;
    miscount = otherwise;
  }

  /** Ends the input: the last lines' notes go to the last matrix, and no matrix is a refusal. */
  public void close() {
    Draft last = queue.peekLast();
    if (last != null) {
      skipped.moveTo(last.notes);
    } else if (count == 0) {
      refuse(1, new SyntaxException(1, 1, "no matrix found: the input is empty, or all comment"));
    }
    if (miscount != null && count != announced) {
      if (last != null && count == 1) {
        last.refuse(miscount);
      } else {
        refuse(1, miscount);
      }
    }
  }

  /** How many are ready to be handed on, the last included. */
  public int waiting() {
    return queue.isEmpty() || queue.getFirst().holds > 0 ? 0 : queue.size();
  }

  /** How many matrices and refusals there have been. */
  public long count() {
    return count;
  }

  public @Nullable Draft poll() {
    return queue.poll();
  }
}
