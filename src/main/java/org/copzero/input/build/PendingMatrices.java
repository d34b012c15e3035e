package org.copzero.input.build;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.copzero.input.text.Notes;
import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;
import org.copzero.matrix.ExactMatrix;
import org.jspecify.annotations.Nullable;

/**
 * The matrices and refusals found so far. The last is held back, as later lines may add to its
 * notes or show that a program goes on to change it.
 */
public final class PendingMatrices {
  private final Notes skipped;
  private final Adjustments options;
  private final Deque<Draft> queue = new ArrayDeque<>();

  private long count;

  /** A reading that lacks only its source. */
  public static final class Draft {
    public final int line;
    private String variable = "";
    private @Nullable ExactMatrix<?> matrix;
    private List<String> labels = List.of();
    private String form = "";
    private String error = "";
    private final List<String> notes = new ArrayList<>();
    private final List<String> changes = new ArrayList<>();

    private Draft(int line) {
      this.line = line;
    }

    /** Gives the matrix its labels, the variable that holds it, and notes on its reading. */
    public void describe(List<String> names, String holder, List<String> remarks) {
      labels = List.copyOf(names);
      variable = holder;
      notes.addAll(0, remarks);
    }

    public Reading named(String file, String source) {
      return matrix == null
          ? new Reading.Refused(source, file + ": " + error)
          : new Reading.Read(
              source, matrix, labels, form, List.copyOf(notes), List.copyOf(changes));
    }

    private void refuse(SyntaxException cause) {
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

  public void refuse(int line, SyntaxException error) {
    Draft draft = new Draft(line);
    skipped.moveTo(draft.notes);
    draft.refuse(error);
    enqueue(draft);
  }

  private void enqueue(Draft draft) {
    queue.add(draft);
    count++;
  }

  /** Refuses the last matrix if a statement that is not read assigns to it. */
  public void watch(Span statement) {
    Draft last = queue.peekLast();
    if (last != null
        && !last.variable.isEmpty()
        && assignsTo(last.variable, statement.text().strip())) {
      last.refuse(
          statement.error(
              statement.skipSpace(0),
              Span.quote(statement.text())
                  + " changes the matrix, and programs are not run; run it, and save the result"));
    }
  }

  private static boolean assignsTo(String variable, String text) {
    String place = "(?:\\[[^=;]{0,200}\\]|\\([^=;]{0,200}\\))?";
    String name = "(?:^|[;>:]\\s?|^for .{0,200}\\s)" + Pattern.quote(variable);
    return text.contains(variable)
        && Pattern.compile(name + place + "\\s*(?:\\.?[-+*/^:]?=(?!=)|<-)\\s*\\S")
            .matcher(text)
            .find();
  }

  /** Ends the input: the last lines' notes go to the last matrix, and no matrix is a refusal. */
  public void close() {
    Draft last = queue.peekLast();
    if (last != null) {
      skipped.moveTo(last.notes);
    } else if (count == 0) {
      refuse(1, new SyntaxException(1, 1, "no matrix found: the input is empty, or all comment"));
    }
  }

  public int waiting() {
    return queue.size();
  }

  /** How many pending there have been. */
  public long count() {
    return count;
  }

  public @Nullable Draft poll() {
    return queue.poll();
  }
}
