package org.copzero.report;

import static org.copzero.report.Reports.count;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.copzero.analysis.Findings;
import org.copzero.report.common.Wording;
import org.copzero.report.latex.LatexText;
import org.copzero.testing.Matrices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the HTML and the LaTeX hold. How they behave in their programs is for .ci/reports. */
class PagedReportTest {
  @Test
  void thePageTellsSupportFromTheRestOfM() {
    String page = Reports.write(OutputKind.HTML, Reports.analyzed(Reports.X_BAR));
    String row =
        page.lines().filter(line -> line.startsWith("<tr data-zero=\"2\"")).findAny().get();
    assertEquals(
        "support other other extended support",
        row.replaceAll("<td class=\"(\\w+)\">", "$1 ").replaceAll("<.*?>|τ|[()0-9/]", "").strip());
    assertTrue(page.contains("data-polytope=\"2\" data-zeros=\"2 4\" data-support=\"1 4-5\""));
    assertEquals(2, count(page, "<path data-ends="));
    assertEquals(10, count(page, "<td class=\"negative\">"));
  }

  @Test
  void thePageHoldsUsersTextAsText() {
    String page = Reports.write(OutputKind.HTML, Reports.awkward(), null);
    assertFalse(page.contains("<img") || page.contains("<b>") || page.contains("<x>"));
    assertTrue(page.contains("&lt;img src=x onerror=f()&gt;"));
    assertTrue(page.contains("{{title}} %$#"));
    assertFalse(page.contains("http:") || page.contains("https:"));
  }

  @Test
  void onlyOrdersThreeAndFourAreDrawnInTheirSimplex() {
    String triangle =
        Reports.write(OutputKind.HTML, Reports.analyzed(Matrices.parse("1 -1 1; -1 1 -1; 1 -1 1")));
    assertTrue(
        triangle.contains("points=\"200,308 125,178\"")
            || triangle.contains("points=\"125,178 200,308\""));
    assertTrue(
        Reports.write(OutputKind.HTML, Reports.analyzed(Reports.REFUTED))
            .contains("translate(125 178)"));
    assertFalse(
        Reports.write(OutputKind.HTML, Reports.analyzed(Reports.X_BAR)).contains("<polygon"));
  }

  @Test
  void thePageComesEvenIfThePolytopesCannotBeCounted() {
    String page = Reports.write(OutputKind.HTML, Reports.analyzed(Reports.moonMoser(21)));
    assertTrue(page.contains("more than 2,000,000 polytopes"));
    assertTrue(page.contains("Left out: all but the first 1,000 polytopes."));
  }

  @Test
  void latexUsesThePapersNotation() {
    String latex = Reports.write(OutputKind.LATEX, Reports.analyzed(Reports.X_BAR));
    assertTrue(latex.contains("\\tau(2) &= \\bigl(\\tfrac{1}{2},\\ 0,\\ 0,\\ 0,\\ \\tfrac{1}{2}"));
    assertTrue(latex.contains("M(2) &= \\{1,4,5\\}"));
    assertTrue(latex.contains("T_0 = T_0(1)\\cup T_0(2)"));
    assertTrue(latex.contains("T_0(2) &= \\operatorname{conv}\\{\\tau(2),\\tau(4)\\}"));
    assertTrue(latex.contains("\\draw (v2) -- (v4);"));
    assertFalse(latex.contains("\\newcommand"));
  }

  @Test
  void latexEscapesUsersText() {
    assertEquals("a\\_b \\& \\{\\%\\} \\#\\$", LatexText.user("a_b & {%} #$"));
    assertEquals("\\textbackslash{}x\\textasciicircum{}", LatexText.user("\\x^"));
    assertEquals("é$\\alpha$$\\mathrm{\\Omega}$", LatexText.user("éαΩ"));
    assertEquals("\\textbackslash{}u4E2D\\allowbreak{}", LatexText.user("中"));
    assertTrue(
        LatexText.breakable("7".repeat(9_999)).lines().allMatch(line -> line.length() < 200));
  }

  @ParameterizedTest
  @EnumSource(names = {"HTML", "LATEX"})
  void saysWhatIsLeftOutOfALargeResult(OutputKind format) {
    String report = Reports.write(format, Reports.analyzed(Reports.moonMoser(7)));
    int shown = count(report, format == OutputKind.HTML ? "<li data-polytope" : "{conv}");
    String rest = Wording.number(2_187 - shown);
    assertTrue(report.contains("Left out: the last " + rest + " of 2,187 polytopes."));
  }

  @ParameterizedTest
  @EnumSource(names = {"HTML", "LATEX"})
  void summarizesABatchAndBoundsItsDetail(OutputKind format) {
    Findings<?>[] batch = new Findings<?>[103];
    Arrays.fill(batch, 1, 103, Reports.analyzed(Reports.STRICT));
    String report = Reports.write(format, batch);
    assertTrue(report.contains("103 matrices"));
    assertTrue(report.contains("1 with an error, 102 strictly copositive."));
    assertTrue(report.contains("Only the first 100 answers follow in detail."));
    assertEquals(100, count(report, ": it has no zeros"));
  }

  @ParameterizedTest
  @EnumSource(names = {"HTML", "LATEX"})
  void showsOnlyWhatHoldsALocatedPoint(OutputKind format) {
    String report = Reports.write(format, Reports.located(Reports.X_BAR, 2, 0, 0, 1, 3));
    assertTrue(report.contains("a zero, but not a minimal one"));
    assertTrue(report.contains("It lies in 1 polytope"));
    assertTrue(
        report.contains(format == OutputKind.HTML ? "<li data-polytope=\"2\"" : "T_0(2) &="));
    assertFalse(report.contains(format == OutputKind.HTML ? "<tr data-zero=\"1\"" : "\\tau(1)"));
  }
}
