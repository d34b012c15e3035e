package org.copzero.report;

import static org.copzero.report.Reports.X_BAR;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.copzero.analysis.Findings;
import org.copzero.analysis.Findings.Scope;
import org.copzero.matrix.Origin;
import org.copzero.report.common.ReportOptions;
import org.copzero.runtime.UserText;
import org.copzero.testing.Matrices;
import org.junit.jupiter.api.Test;

class TextReportTest {
  private static final ReportOptions ASCII = new ReportOptions(0, false, false, false);
  private static final ReportOptions TERMINAL = new ReportOptions(0, false, true, true);

  private static void assertHolds(String part, String text) {
    assertTrue(text.contains(part), text);
  }

  @Test
  void readsAsThePapersExample() {
    assertEquals(
        """
        x.txt: copositive, on the boundary of the cone
        Order 5.

        4 minimal zeros, normalized to sum 1
          τ(1) = (1/2, 1/2,   0,   0,   0)   M(1) = {1, 2, 3}
          τ(2) = (1/2,   0,   0,   0, 1/2)   M(2) = {1, 4, 5}
          τ(3) = (  0, 1/2, 1/2,   0,   0)   M(3) = {1, 2, 3}
          τ(4) = (  0,   0,   0, 1/2, 1/2)   M(4) = {1, 4, 5}

        Graph G(X): 4 vertices and 2 edges
          1–3  2–4

        Zero set T₀: 2 polytopes, dimension 1, 2 connected components
          T₀ = conv{τ(1), τ(3)}   segment   P*(1) = {1, 2, 3}
             ∪ conv{τ(2), τ(4)}   segment   P*(2) = {1, 4, 5}
        """,
        Reports.write(OutputKind.TEXT, Reports.analyzed(X_BAR)));
  }

  @Test
  void checkStopsAtTheVerdictAndSaysHowTheFileWasRead() {
    Origin origin = new Origin("x", List.of(), "rows", List.of("a note"), List.of("a change"));
    assertEquals(
        """
        x: copositive, on the boundary of the cone
        Order 5, read as rows.
        Changed as asked: a change
        Note: a note
        """,
        Reports.write(OutputKind.TEXT, Reports.findings(origin, X_BAR, Scope.CHECK, false)));
  }

  @Test
  void headsColumnsWithLabelsAndSetsDecimalsBeneath() {
    Origin origin = new Origin("x", List.of("a", "second", "c"), "", List.of(), List.of());
    assertHolds(
        """
                  a  second  c
          t = ( 1/2,    1/2, 0)
            ~ (0.50,   0.50, 0)
          t'Xt = -1/2 ~ -0.50
        """,
        Reports.write(
            OutputKind.TEXT,
            new ReportOptions(2, false, false, false),
            Reports.findings(origin, Reports.REFUTED, Scope.CHECK, false)));
  }

  @Test
  void showsLongVectorsByTheirSupport() {
    assertHolds(
        "   τ(1) = (1/2, 1/2) on {1, 2}      M(1) = {1, 2, 3, 31}\n",
        Reports.write(OutputKind.TEXT, Reports.analyzed(Matrices.horn(31))));
  }

  @Test
  void givesLongEntriesALineEach() {
    String big = "1" + "0".repeat(40);
    String text =
        Reports.write(
            OutputKind.TEXT,
            Reports.analyzed(Matrices.parse("1 -" + big + "; -" + big + " 1" + "0".repeat(80))));
    assertHolds("\n    2: 1/1" + "0".repeat(39) + "1\n", text);
  }

  @Test
  void locatesAPoint() {
    String text = Reports.write(OutputKind.TEXT, Reports.located(X_BAR, 1, 3, 2, 0, 0));
    assertHolds("The point is a zero, but not a minimal one\n", text);
    assertHolds("  t/6 = (1/3) τ(1)\n      + (2/3) τ(3)\n", text);
    assertHolds("It lies in 1 polytope\n  T₀(1) = conv{τ(1), τ(3)}", text);
    assertHolds(
        "tᵀXt = 4\n", Reports.write(OutputKind.TEXT, Reports.located(X_BAR, 2, 0, 0, 0, 0)));
  }

  @Test
  void asciiIsPureAndLosesNoLabel() {
    String text = Reports.write(OutputKind.TEXT, ASCII, Reports.awkward());
    assertTrue(text.chars().allMatch(c -> c == '\n' || (c >= ' ' && c <= '~' && c != '?')), text);
    assertHolds(UserText.escape('α') + "_1 & " + UserText.escape('中') + "\\U0001F600", text);
  }

  @Test
  void sendsNoControlCharacterToATerminal() {
    String text = Reports.write(OutputKind.TEXT, TERMINAL, Reports.awkward());
    assertTrue(text.chars().noneMatch(c -> c == '?' || (c != '\n' && Character.isISOControl(c))));
    assertHolds("α_1 & 中😀", text);
  }

  @Test
  void cutsLongListsOnlyOnATerminal() {
    Findings<?> findings = Reports.analyzed(Reports.moonMoser(6));
    String whole = Reports.write(OutputKind.TEXT, findings);
    assertEquals(729, Reports.count(whole, "conv{"));
    assertFalse(whole.contains("-o FILE"));
    String cut = Reports.write(OutputKind.TEXT, TERMINAL, findings);
    assertEquals(50, Reports.count(cut, "conv{"));
    assertHolds("… and 679 more\n", cut);
    assertHolds("-o FILE", cut);
  }

  @Test
  void namesACompleteGraphInsteadOfListingIt() {
    String text =
        Reports.write(OutputKind.TEXT, Reports.analyzed(Matrices.ofIntegers(40, (i, j) -> 0)));
    assertHolds("40 vertices and 780 edges, complete\n\n", text);
    assertHolds("conv{τ(1), …, τ(40)}   39-simplex   P*(1) = {1, …, 40}", text);
  }

  @Test
  void keepsAnErrorOnlyInABatch() {
    Findings<?> strict = Reports.analyzed(Reports.STRICT);
    String alone = Reports.write(OutputKind.TEXT, strict);
    String error = "bad.txt: error\nbad.txt:2:3: <x> is no number\n";
    assertEquals("", Reports.write(OutputKind.TEXT, new Findings<?>[] {null}));
    assertEquals(
        error + "\n" + alone + "\n" + error,
        Reports.write(OutputKind.TEXT, new Findings<?>[] {null, strict, null}));
  }
}
