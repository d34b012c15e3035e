package org.copzero.input;

import java.util.ArrayList;
import org.copzero.input.build.PendingMatrices;
import org.copzero.input.entry.ScalarFactor;
import org.copzero.input.literal.Prompts;
import org.copzero.input.table.Block;
import org.copzero.input.table.Row;
import org.copzero.input.text.Characters;
import org.copzero.input.text.Notes;
import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a text that belong to no matrix. A lone number is among them unless the text holds
 * nothing else: in a pasted session it is a result, such as a determinant.
 */
final class SkippedText {
  private final Notes notes;
  private final PendingMatrices pending;
  private @Nullable Row firstText;
  private @Nullable Block firstNumber;
  private boolean started;
  private boolean numberIsFirst;
  private boolean numberIsResult;

  SkippedText(Notes notes, PendingMatrices pending) {
    this.notes = notes;
    this.pending = pending;
  }

  void skip(Row line) {
    boolean better = firstText == null || (firstText.numbers == 0 && line.numbers > 0);
    firstText = better && pending.count() == 0 ? line : firstText;
    String text = line.text();
    numberIsResult |=
        firstNumber == null && text.endsWith(")") && Prompts.after(text).length() < text.length();
    // In a frame, the number is a denominator under something that is not read.
    numberIsResult |= line.span.text().indexOf(Characters.FRAME) >= 0;
    notes.skip(line.line(), text);
    started = true;
  }

  /** Notes a comment that names what follows it. */
  void declaration(Span line) {
    notes.comment(line.line());
    started = true;
  }

  /** Takes a block of one entry. At the top of a text it can only count the matrices below. */
  void number(Block block) {
    Row row = block.rows().get(0);
    if (firstNumber != null || pending.count() > 0) {
      numberIsResult = true;
      notes.skip(row.line(), row.text());
    } else {
      firstNumber = block;
      numberIsFirst = !started;
    }
  }

  /** Ends the text. One without a matrix is refused at the line that comes nearest to a row. */
  void close() throws SyntaxException {
    Row number = firstNumber == null ? null : firstNumber.rows().get(0);
    if (pending.count() > 0) {
      if (number != null) {
        notes.skip(number.line(), number.text());
      }
      if (number != null && numberIsFirst) {
        pending.announce(
            number.statedOrder(),
            number.error(
                Span.quote(number.text())
                    + " does not count the matrices below; for a factor, write * after it"));
      }
    } else if (firstNumber != null && number != null) {
      if (numberIsResult) {
        throw number.error(
            "no matrix found, only lone numbers; write a matrix of order 1 as [[a]]");
      }
      firstNumber.addTo(
          pending, number.line(), ScalarFactor.NONE, "a single entry", new ArrayList<>());
    } else if (firstText != null) {
      if (firstText.numbers > 0 && !firstText.text().contains("=")) {
        Block.requireNumbers(firstText, false);
      }
      throw firstText.error(
          "no matrix found: "
              + Span.quote(firstText.text())
              + " is no row of numbers; for a graph, use from-graph");
    }
  }
}
