package org.copzero.input;

import org.copzero.input.build.PendingMatrices;
import org.copzero.input.table.Block;
import org.copzero.input.table.Row;
import org.copzero.input.text.Notes;
import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;
import org.jspecify.annotations.Nullable;

/** The lines of a text that belong to no matrix. */
final class SkippedText {
  private final Notes notes;
  private final PendingMatrices pending;
  private @Nullable Row firstText;

  SkippedText(Notes notes, PendingMatrices pending) {
    this.notes = notes;
    this.pending = pending;
  }

  /** Notes a line of text, and refuses the last matrix if the line assigns to it. */
  void skip(Row line) {
    pending.watch(line.span);
    boolean better = firstText == null || (firstText.numbers == 0 && line.numbers > 0);
    firstText = better && pending.count() == 0 ? line : firstText;
    notes.skip(line.line(), line.text());
  }

  /** Refuses a text without a matrix, at the line that comes nearest to a row. */
  void requireMatrix() throws SyntaxException {
    if (firstText == null || pending.count() > 0) {
      return;
    }
    if (firstText.numbers > 0 && !firstText.text().contains("=")) {
      Block.requireNumbers(firstText, false);
    }
    throw firstText.error(
        "no matrix found: " + Span.quote(firstText.text()) + " is no row of numbers");
  }
}
