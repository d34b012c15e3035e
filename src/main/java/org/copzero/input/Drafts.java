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
  private @Nullable Row firstText;
  private long count;

  /** A reading that lacks only its source. */
  static final class Draft {
    final int line;
    String variable = "";
    private @Nullable ExactMatrix<?> matrix;
    private List<String> labels = List.of();
    private String form = "";
    private String fault = "";
    private final List<String> notes = new ArrayList<>();
    private final List<String> changes = new ArrayList<>();

    private Draft(int line) {
      this.line = line;
    }

    Reading named(String file, String source) {
      return matrix == null
          ? new Reading.Refused(source, file + ": " + fault)
          : new Reading.Read(
              source, matrix, labels, form, List.copyOf(notes), List.copyOf(changes));
    }

    private void refuse(InputException cause) {
      matrix = null;
      fault = String.valueOf(cause.getMessage());
    }
  }

  Drafts(Notes skipped, ReadOptions options) {
    this.skipped = skipped;
    this.options = options;
  }

  ReadOptions options() {
    return options;
  }

  /** Reads the block's entries. A fault in them refuses this matrix alone. */
  void add(int line, String variable, Block block, Factor factor, String form, List<String> notes) {
    try {
      Draft draft = add(line, block.read(factor, options, notes), form);
      draft.notes.addAll(0, notes);
      draft.labels = List.copyOf(block.labels());
      draft.variable = variable;
    } catch (InputException fault) {
      refuse(line, fault);
    }
  }

  Draft add(int line, Triangle triangle, String form) throws InputException {
    Draft draft = new Draft(line);
    draft.form = form;
    skipped.moveTo(draft.notes);
    draft.matrix = triangle.finish(draft.notes, draft.changes);
    enqueue(draft);
    return draft;
  }

  void refuse(int line, InputException fault) {
    Draft draft = new Draft(line);
    skipped.moveTo(draft.notes);
    draft.refuse(fault);
    enqueue(draft);
  }

  private void enqueue(Draft draft) {
    queue.add(draft);
    count++;
  }

  /** Notes a line of text, and refuses the last matrix if the line assigns to it. */
  void skip(Row line) {
    String text = line.text();
    watch(line.span);
    boolean better = firstText == null || (firstText.numbers == 0 && line.numbers > 0);
    firstText = better && count == 0 ? line : firstText;
    skipped.skip(line.line(), text);
  }

  /** Refuses the last matrix if a statement that is not read assigns to it. */
  void watch(Span statement) {
    Draft last = queue.peekLast();
    if (last != null
        && !last.variable.isEmpty()
        && assignsTo(last.variable, statement.text().strip())) {
      last.refuse(
          statement.fault(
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
      refuse(1, nothingFound());
    }
  }

  private InputException nothingFound() {
    if (firstText == null) {
      return new InputException(1, 1, "no matrix found: the input is empty, or all comment");
    }
    try {
      if (firstText.numbers > 0 && !firstText.text().contains("=")) {
        Block.requireNumbers(firstText, false);
      }
    } catch (InputException faultyCell) {
      return faultyCell;
    }
    return firstText.fault(
        "no matrix found: " + Span.quote(firstText.text()) + " is no row of numbers");
  }

  int waiting() {
    return queue.size();
  }

  /** How many drafts there have been. */
  long count() {
    return count;
  }

  @Nullable Draft poll() {
    return queue.poll();
  }
}
