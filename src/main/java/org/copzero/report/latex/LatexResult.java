package org.copzero.report.latex;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.copzero.analysis.Findings;
import org.copzero.analysis.MinimumFindings;
import org.copzero.face.MinimalFace;
import org.copzero.matrix.ExactMatrix;
import org.copzero.matrix.IndexPair;
import org.copzero.matrix.SparseVector;
import org.copzero.minimum.PointAndValue;
import org.copzero.number.Domain;
import org.copzero.report.common.IndexListFormat;
import org.copzero.report.common.Wording;
import org.copzero.report.latex.LatexMath.Named;
import org.copzero.report.page.Excerpt;
import org.copzero.report.page.Excerpt.Hull;
import org.copzero.report.page.Excerpt.Zero;
import org.copzero.report.page.GraphDrawing;
import org.copzero.report.page.Template;
import org.copzero.structure.CliqueHull;
import org.copzero.structure.PointLocation;
import org.copzero.structure.ZeroSet;
import org.copzero.zeros.Outcome;
import org.copzero.zeros.ZeroList;
import org.jgrapht.alg.drawing.model.Point2D;

/** The section of a LaTeX document for one matrix. */
final class LatexResult<T> {
  private static final int MOST_LABELS = 300;
  private static final int LONGEST_DEFINITION = 70;
  private static final int MOST_PAIRS = 300;
  private static final int LONGEST_WRITTEN_UNION = 6;
  private static final GraphDrawing.Limits DRAWN =
      new GraphDrawing.Limits(150, 1_200, Integer.MAX_VALUE);
  private static final double PICTURE_MILLIMETRES = 140;
  private static final double LARGEST_UNIT = 16;
  private static final double SMALLEST_NUMBERED_UNIT = 7;

  private final Template template;
  private final Excerpt<T> excerpt;
  private final Findings<T> findings;
  private final LatexMath<T> math;
  private final StringBuilder parts = new StringBuilder();

  LatexResult(Template template, Excerpt<T> excerpt) {
    this.template = template;
    this.excerpt = excerpt;
    this.findings = excerpt.findings();
    this.math = new LatexMath<>(template, excerpt);
  }

  String section() {
    reading();
    part("The matrix", whole("X", findings.matrix()));
    Outcome.Refuted<T> refuted = findings.shownWitness();
    if (refuted != null) {
      witness(refuted);
    }
    MinimumFindings<T> minimum = findings.minimum();
    if (minimum != null) {
      minimum(minimum);
    }
    if (findings.location() != null) {
      point(findings.location());
    }
    ZeroList<T> zeros = findings.listedZeros();
    if (zeros != null && !(excerpt.zeros().isEmpty() && excerpt.omittedZeros().isEmpty())) {
      zeros(zeros);
      supportSet();
    }
    ZeroSet<T> zeroSet = findings.describedZeroSet();
    if (zeroSet != null && zeroSet.zeros().size() > 0) {
      graph(zeroSet);
    }
    if (!excerpt.hulls().isEmpty()) {
      polytopes();
    }
    if (minimum != null) {
      nearMinimizers(minimum);
    }
    if (findings.face() != null) {
      face(findings.face());
    }
    String source = LatexText.user(findings.origin().source());
    return template.fill("result", source, template.fill(findings.verdict().name()), parts);
  }

  private void part(String title, String content) {
    parts.append(template.fill("part", title, content));
  }

  private void reading() {
    if (!excerpt.incompleteness().isEmpty()) {
      parts.append(template.fill("incomplete", excerpt.incompleteness()));
    }
    for (String sentence : Wording.reading(findings)) {
      parts.append(template.fill("paragraph", LatexText.user(sentence)));
    }
    for (Domain.Definition definition : findings.matrix().domain().definitions()) {
      // A root sign cannot break across lines.
      parts.append(
          definition.text().length() <= LONGEST_DEFINITION
              ? template.fill("definition", definition.latex())
              : template.fill("paragraph", LatexText.breakable(Wording.defining(definition))));
    }
    List<String> labels = findings.origin().labels();
    StringJoiner list = new StringJoiner(",\n", "Labels: ", ".");
    for (int k = 0; k < Math.min(labels.size(), MOST_LABELS); k++) {
      list.add((k + 1) + "~=~" + LatexText.user(labels.get(k)));
    }
    if (!labels.isEmpty()) {
      parts.append(template.fill("paragraph", list));
      parts.append(math.omission(Wording.omitted(MOST_LABELS, labels.size(), "label")));
    }
  }

  private String whole(String name, ExactMatrix<T> matrix) {
    return math.matrix(name, matrix, IntStream.range(0, matrix.order()).toArray());
  }

  private String vector(String name, SparseVector<T> vector) {
    return math.vectors(List.of(new Named<>(name, vector)));
  }

  private void witness(Outcome.Refuted<T> refuted) {
    part(
        "The witness",
        template.fill(
            "witness",
            vector("t", refuted.witness()),
            math.equation("t^\\top Xt", refuted.value()),
            math.matrix("X_I", findings.matrix(), refuted.witness().support())));
  }

  private void minimum(MinimumFindings<T> minimum) {
    if (minimum.isProved()) {
      part("The minimum", template.fill("minimum", math.equation("\\nu", minimum.best().value())));
    } else {
      part(Wording.BEST_SO_FAR, pointAndValue("t", minimum.best()));
    }
  }

  private void nearMinimizers(MinimumFindings<T> minimum) {
    ZeroList<T> near = minimum.nearMinimizers();
    if (near != null) {
      StringBuilder points = new StringBuilder();
      int number = 0;
      for (PointAndValue<T> point : excerpt.nearMinimizers()) {
        points.append(pointAndValue("t(" + ++number + ")", point));
      }
      String title = LatexText.breakable(Wording.nearTitle(minimum, near) + ".");
      String omission = math.omission(excerpt.omittedNearMinimizers());
      part("The near-minimizers", template.fill("paragraph", title) + points + omission);
    }
  }

  private String pointAndValue(String name, PointAndValue<T> point) {
    return vector(name, point.point()) + math.equation(name + "^\\top X" + name, point.value());
  }

  private void point(PointLocation<T> location) {
    String weights = math.entries(new Named<>("\\alpha", location.weights()));
    part(
        "The point",
        template.fill(
            "point",
            Wording.answer(location),
            vector("t", location.point()),
            math.equation("t^\\top Xt", location.value()),
            location.isZero() ? template.fill("combination", weights) : ""));
  }

  private void zeros(ZeroList<T> zeros) {
    List<Named<T>> vectors = new ArrayList<>();
    for (Zero zero : excerpt.zeros()) {
      SparseVector<T> vector =
          new SparseVector<>(zero.vector().support(), zeros.values(zero.number()));
      vectors.add(new Named<>("\\tau(" + (zero.number() + 1) + ")", vector));
    }
    String omission = math.omission(excerpt.omittedZeros());
    part(Wording.zerosTitle(findings, zeros), math.vectors(vectors) + omission);
  }

  private void supportSet() {
    List<Zero> zeros = excerpt.zeros();
    int widest =
        widest(zeros.stream().map(zero -> zero.vector().support()).toList(), 0)
            + widest(zeros.stream().map(Zero::extendedSupport).toList(), 0);
    String rows =
        math.equations(
            zeros.size(),
            widest + 30,
            (at, tab) -> {
              Zero zero = zeros.get(at);
              String support = LatexMath.set(zero.vector().support(), "", "");
              String extended = LatexMath.set(zero.extendedSupport(), "", "");
              return template.fill("supportRow", zero.number() + 1, support, extended, tab);
            });
    String omission = math.omission(excerpt.omittedZeros());
    part(
        "The extended minimal zeros support set",
        template.fill("supportSet", findings.zerosOf(), rows) + omission);
  }

  /** The length of the longest set, in which each index has so many characters around it. */
  private static int widest(List<int[]> sets, int around) {
    IndexListFormat format = new IndexListFormat("x".repeat(around), "", "...", Integer.MAX_VALUE);
    return sets.stream().mapToInt(set -> format.set(set).replace(" ", "").length()).max().orElse(0);
  }

  private void graph(ZeroSet<T> zeroSet) {
    GraphDrawing drawing = GraphDrawing.of(zeroSet, DRAWN);
    double unit =
        Math.min(LARGEST_UNIT, PICTURE_MILLIMETRES / Math.max(drawing.width(), drawing.height()));
    boolean numbered = unit >= SMALLEST_NUMBERED_UNIT;
    StringBuilder vertices = new StringBuilder();
    for (int j : drawing.places().keySet()) {
      Point2D place = drawing.place(j);
      String text = numbered ? Integer.toString(j + 1) : "";
      vertices.append(
          template.fill("vertex", j + 1, rounded(place.getX()), rounded(place.getY()), text));
    }
    StringBuilder edges = new StringBuilder();
    drawing.edges().forEach(edge -> edges.append(template.fill("edge", edge[0] + 1, edge[1] + 1)));
    part(
        "The minimal zeros graph",
        template.fill(
            "graph",
            findings.zerosOf(),
            Wording.graphSize(zeroSet),
            rounded(unit),
            template.fill(numbered ? "numbered" : "dots"),
            vertices,
            edges,
            math.omission(drawing.omission())));
  }

  private static double rounded(double length) {
    return Math.round(length * 100) / 100.0;
  }

  private void polytopes() {
    List<Hull> hulls = excerpt.hulls();
    int widest =
        widest(hulls.stream().map(hull -> hull.polytope().zeros()).toList(), 3)
            + widest(hulls.stream().map(hull -> hull.polytope().support()).toList(), 0);
    String rows = math.equations(hulls.size(), widest + 40, (at, tab) -> hull(hulls.get(at), tab));
    String omission = math.omission(excerpt.omittedHulls());
    if (findings.location() != null) {
      part(Wording.holders(findings.location()), rows + omission);
      return;
    }
    StringJoiner union = new StringJoiner("\\cup ", "T_0 = ", "");
    if (hulls.size() <= LONGEST_WRITTEN_UNION && omission.isEmpty()) {
      hulls.forEach(hull -> union.add("T_0(" + (hull.number() + 1) + ")"));
    } else {
      union.add("\\bigcup_{s\\in S} T_0(s)");
    }
    boolean zeros = findings.minimum() == null;
    part(
        zeros ? "The zero set" : "All minimizers",
        template.fill(
            "union",
            zeros ? "normalized zeros" : "minimizers",
            union,
            excerpt.shape(),
            rows,
            omission));
  }

  private String hull(Hull hull, String tab) {
    CliqueHull polytope = hull.polytope();
    String zeros = LatexMath.set(polytope.zeros(), "\\tau(", ")");
    String support = LatexMath.set(polytope.support(), "", "");
    return template.fill("hullRow", hull.number() + 1, zeros, support, polytope.dimension(), tab);
  }

  private void face(MinimalFace<T> face) {
    List<IndexPair> pairs = face.reduciblePairs();
    StringJoiner listed = new StringJoiner(",\n");
    pairs.stream().limit(MOST_PAIRS).forEach(pair -> listed.add("$" + Wording.pair(pair) + "$"));
    String omission = math.omission(Wording.omitted(MOST_PAIRS, pairs.size(), "pair"));
    part(
        "The minimal face",
        template.fill(
            "face",
            Wording.extremality(face).replace("X", "$X$"),
            face.direction().map(b -> template.fill("direction", whole("B", b))).orElse(""),
            pairs.isEmpty()
                ? template.fill("irreducible")
                : template.fill("reducible", Wording.count(pairs.size(), "pair"), listed, omission),
            face.orthogonalVector()
                .map(w -> template.fill("orthogonal", vector("w", w)))
                .orElse(template.fill("spanning"))));
  }
}
