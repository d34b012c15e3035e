package org.copzero.report.html;

import java.io.OutputStream;
import java.util.List;
import org.copzero.report.common.ReportOptions;
import org.copzero.report.page.Excerpt;
import org.copzero.report.page.PagedDocument;
import org.copzero.report.page.Template;
import org.copzero.runtime.UserText;

/** One page that needs no other file. The limits keep it quick to open. */
public final class HtmlDocument extends PagedDocument {
  private static final Limits BATCH = new Limits(5_000, 100, 6_000_000);
  private static final Excerpt.Limits MATRIX = new Excerpt.Limits(2_500, 1_000, 1_500_000);
  private static final int FIGURES = 5;

  private final Markup markup = new Markup();

  public HtmlDocument(OutputStream out, ReportOptions options) {
    super(out, options.digits(), BATCH, MATRIX);
  }

  @Override
  protected String detail(Excerpt<?> excerpt, long number) {
    return new HtmlResult<>(markup, excerpt).article(number);
  }

  @Override
  protected String summary(String count, String tally, List<Row> rows, String omissions) {
    StringBuilder body = new StringBuilder();
    for (Row row : rows) {
      StringBuilder figures = new StringBuilder();
      row.figures().forEach(figure -> figures.append(markup.fill("cell", "figure", figure)));
      String source = UserText.markup(row.source());
      body.append(
          markup.fill(
              "summaryRow",
              row.number(),
              row.detailed() ? markup.fill("link", row.number(), source) : source,
              row.kind(),
              UserText.markup(row.answer()),
              1 + FIGURES - row.figures().size(),
              figures));
    }
    return markup.fill("summary", count, tally, body, markup.omission(omissions));
  }

  @Override
  protected String assemble(String title, String summary, String details) {
    String style = Template.resource("page.css");
    String script = Template.resource("page.js");
    return markup.fill("page", UserText.markup(title), style, script, summary, details);
  }
}
