package org.copzero.input;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.copzero.matrix.ExactMatrix;
import org.jspecify.annotations.Nullable;

/**
 * The matrices and refusals found so far. The last is held back, as later lines may add to its
 * notes or show that a program goes on to change it.
 */
final class Drafts {
  private final Notes skipped;
  private final ReadOptions options;
  private final Deque<Draft> queue = new ArrayDeque<>();

  private long count;

  /** A reading that lacks only its source. */
  static final class Draft {
    final int line;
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
    void describe(List<String> names, String holder, List<String> remarks) {
      labels = List.copyOf(names);
      variable = holder;
      notes.addAll(0, remarks);
    }

    Reading named(String file, String source) {
      return matrix == null
          ? new Reading.Refused(source, file + ": " + error)
          : new Reading.Read(
              source, matrix, labels, form, List.copyOf(notes), List.copyOf(changes));
    }

    private void refuse(InputException cause) {
      matrix = null;
      error = String.valueOf(cause.getMessage());
    }
  }

  Drafts(Notes skipped, ReadOptions options) {
    this.skipped = skipped;
    this.options = options;
  }

  ReadOptions options() {
    return options;
  }

  /** Finishes a matrix, which the caller may then describe further. */
  Draft add(int line, Triangle triangle, String form) throws InputException {
    Draft draft = new Draft(line);
    draft.form = form;
    skipped.moveTo(draft.notes);
    draft.matrix = triangle.finish(draft.notes, draft.changes);
    enqueue(draft);
    return draft;
  }

  void refuse(int line, InputException error) {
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
  void watch(Span statement) {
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
  void close() {
    Draft last = queue.peekLast();
    if (last != null) {
      skipped.moveTo(last.notes);
    } else if (count == 0) {
      refuse(1, new InputException(1, 1, "no matrix found: the input is empty, or all comment"));
    }
  }

  int waiting() {
    return queue.size();
  }

  /** How many pending there have been. */
  long count() {
    return count;
  }

  @Nullable Draft poll() {
    return queue.poll();
  }
}
