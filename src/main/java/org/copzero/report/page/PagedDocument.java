package org.copzero.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.copzero.analysis.Findings;
import org.copzero.analysis.MinimumFindings;
import org.copzero.report.common.Renderer;
import org.copzero.report.common.Scalars;
import org.copzero.report.common.Wording;
import org.copzero.runtime.StopSignal;
import org.copzero.runtime.StoppedException;
import org.copzero.structure.ZeroSet;
import org.copzero.zeros.OutcomeKind;
import org.copzero.zeros.ZeroList;

/**
 * A document to be read as pages, so of bounded size: the first matrices in detail, after a summary
 * table if there are several. It is held in memory until it is finished.
 */
public abstract class PagedDocument implements Renderer {
  /** How much of a batch a document holds. */
  public record Limits(int rows, int details, int detailCharacters) {}

  /**
   * A row of the summary table.
   *
   * @param number the place in the batch, from 1
   * @param kind the verdict's key, or "error"
   * @param answer the verdict in words, or the error's message
   * @param figures order, minimal zeros, polytopes, dimension and face dimension; empty if unknown
   * @param detailed whether the document shows the matrix in detail
   */
  public record Row(
      long number,
      String source,
      String kind,
      String answer,
      List<String> figures,
      boolean detailed) {}

  private final OutputStream out;
  private final int digits;
  private final Limits limits;
  private final Excerpt.Limits excerptLimits;
  private final List<Row> rows = new ArrayList<>();
  private final StringBuilder details = new StringBuilder();
  private final Map<String, Long> tally = new LinkedHashMap<>();
  private long matrices;
  private long answered;
  private int detailed;

  public PagedDocument(OutputStream out, int digits, Limits limits, Excerpt.Limits excerptLimits) {
    this.out = out;
    this.digits = digits;
    this.limits = limits;
    this.excerptLimits = excerptLimits;
  }

  /** The part for one matrix, which has the given place in the batch. */
  protected abstract String detail(Excerpt<?> excerpt, long number);

  /**
   * The summary of a batch: its size, its tally of verdicts, its table, and sentences on what is
   * left out.
   */
  protected abstract String summary(String count, String tally, List<Row> rows, String omissions);

  /** The whole document. The title is users' text. */
  protected abstract String assemble(String title, String summary, String details);

  @Override
  public final boolean isStoppable(Findings<?> findings) {
    return true;
  }

  @Override
  public final boolean add(Findings<?> findings) {
    answered++;
    boolean whole = true;
    boolean room =
        rows.size() < limits.rows()
            && detailed < limits.details()
            && details.length() < limits.detailCharacters();
    if (room) {
      Excerpt<?> excerpt = new Excerpt<>(findings, digits, excerptLimits);
      details.append(StopSignal.NEVER.govern(() -> detail(excerpt, matrices + 1)));
      detailed++;
      whole = excerpt.isWhole();
    }
    OutcomeKind verdict = findings.verdict();
    String brief = verdict == OutcomeKind.BOUNDARY ? "on the boundary" : verdict.phrase();
    tally.merge(brief, 1L, Long::sum);
    matrices++;
    if (rows.size() < limits.rows()) {
      String answer =
          brief + minimum(findings) + (whole && findings.complete() ? "" : " (incomplete)");
      String source = findings.origin().source();
      rows.add(new Row(matrices, source, verdict.key(), answer, figures(findings), room));
    }
    return whole;
  }

  private static <T> String minimum(Findings<T> findings) {
    MinimumFindings<T> minimum = findings.minimum();
    if (minimum == null) {
      return "";
    }
    T value = minimum.best().value();
    Scalars.Value shown =
        StopSignal.NEVER.govern(() -> Scalars.forReading(findings, 0).format(value));
    return (minimum.isProved() ? ", minimum " : ", best value ")
        + (shown.decimal().isEmpty() ? shown.exact() : "about " + shown.decimal());
  }

  /** The columns count the zeros of X, so a minimization leaves them empty. */
  private static List<String> figures(Findings<?> findings) {
    ZeroList<?> zeros = findings.minimum() == null ? findings.minimalZeros() : null;
    ZeroSet<?> zeroSet = findings.minimum() == null ? findings.describedZeroSet() : null;
    String polytopes = "";
    String dimension = "";
    try {
      if (zeroSet != null && zeroSet.streams()) {
        polytopes = "over " + Wording.number(ZeroSet.SORTED_LIMIT);
      } else if (zeroSet != null) {
        polytopes = Wording.number(zeroSet.polytopeCount());
        dimension = zeroSet.dimension() < 0 ? "" : Wording.number(zeroSet.dimension());
      }
    } catch (StoppedException stopped) {
      polytopes = "stopped";
    }
    return List.of(
        Wording.number(findings.matrix().order()),
        zeros == null ? "" : Wording.number(zeros.size()),
        polytopes,
        dimension,
        findings.face() == null ? "" : Wording.number(findings.face().dimension()));
  }

  @Override
  public final void addError(String source, String message) {
    tally.merge("with an error", 1L, Long::sum);
    matrices++;
    if (rows.size() < limits.rows()) {
      rows.add(new Row(matrices, source, "error", message, List.of(), false));
    }
  }

  @Override
  public final void finish() throws IOException {
    boolean single = matrices == 1 && answered == 1;
    String count = Wording.count(matrices, "matrix", "matrices");
    StringJoiner verdicts = new StringJoiner(", ", "", ".").setEmptyValue("");
    tally.forEach((phrase, number) -> verdicts.add(Wording.number(number) + " " + phrase));
    String summary = single ? "" : summary(count, verdicts.toString(), rows, omissions());
    String title = single ? rows.get(0).source() : count;
    out.write(assemble(title, summary, details.toString()).getBytes(UTF_8));
  }

  private String omissions() {
    String table = Wording.omitted(rows.size(), matrices, "row");
    return detailed == answered
        ? table
        : ("Only the first " + Wording.number(detailed) + " answers follow in detail. " + table)
            .strip();
  }
}
