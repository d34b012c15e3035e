package org.copzero.report.latex;

import java.io.OutputStream;
import java.util.List;
import org.copzero.report.common.ReportOptions;
import org.copzero.report.page.Excerpt;
import org.copzero.report.page.PagedDocument;
import org.copzero.report.page.Template;

/** One document for pdflatex, in the paper's notation. The limits keep it quick to compile. */
public final class LatexDocument extends PagedDocument {
  private static final Limits BATCH = new Limits(1_000, 100, 2_000_000);
  private static final Excerpt.Limits MATRIX = new Excerpt.Limits(300, 300, 250_000);

  private final Template template = new Template("document.tex");

  public LatexDocument(OutputStream out, ReportOptions options) {
    super(out, options.digits(), BATCH, MATRIX);
  }

  @Override
  protected String detail(Excerpt<?> excerpt, long number) {
    return new LatexResult<>(template, excerpt).section();
  }

  @Override
  protected String summary(String count, String tally, List<Row> rows, String omissions) {
    StringBuilder body = new StringBuilder();
    for (Row row : rows) {
      String source = LatexText.user(row.source());
      String answer = LatexText.user(row.answer());
      String figures = String.join(" & ", row.figures());
      body.append(
          row.figures().isEmpty()
              ? template.fill("errorRow", row.number(), source, answer)
              : template.fill("summaryRow", row.number(), source, answer, figures));
    }
    String note = omissions.isEmpty() ? "" : template.fill("omission", omissions);
    return template.fill("summary", count, tally, body, note);
  }

  @Override
  protected String assemble(String title, String summary, String details) {
    return template.fill("document", summary, details);
  }
}
