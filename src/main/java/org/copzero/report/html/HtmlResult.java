package org.copzero.report.html;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.copzero.analysis.Findings;
import org.copzero.analysis.MinimumFindings;
import org.copzero.face.MinimalFace;
import org.copzero.matrix.ExactMatrix;
import org.copzero.matrix.IndexPair;
import org.copzero.minimum.PointAndValue;
import org.copzero.number.Domain;
import org.copzero.report.common.IndexListFormat;
import org.copzero.report.common.Scalars;
import org.copzero.report.common.Wording;
import org.copzero.report.page.Excerpt;
import org.copzero.report.page.Excerpt.Hull;
import org.copzero.runtime.UserText;
import org.copzero.structure.CliqueHull;
import org.copzero.structure.PointLocation;
import org.copzero.structure.ZeroSet;
import org.copzero.zeros.Outcome;
import org.copzero.zeros.ZeroList;

/** The part of a page for one matrix: its verdict, and a panel for each thing that is known. */
final class HtmlResult<T> {
  private static final int MOST_OPEN_LABELS = 30;
  private static final int MOST_TERMS = 40;
  private static final int MOST_PAIRS = 500;
  private static final int FEW_VERTICES = 6;

  private final Markup markup;
  private final Excerpt<T> excerpt;
  private final Findings<T> findings;
  private final Scalars<T> scalars;
  private final List<String> labels;

  HtmlResult(Markup markup, Excerpt<T> excerpt) {
    this.markup = markup;
    this.excerpt = excerpt;
    this.findings = excerpt.findings();
    this.scalars = excerpt.scalars();
    this.labels = findings.origin().labels();
  }

  String article(long number) {
    String incompleteness = excerpt.incompleteness();
    return markup.fill(
        "result",
        number,
        findings.verdict().key(),
        UserText.markup(findings.origin().source()),
        markup.fill(findings.verdict().name()),
        incompleteness.isEmpty() ? "" : markup.fill("incomplete", incompleteness),
        reading(),
        panels());
  }

  private String reading() {
    StringBuilder reading = new StringBuilder();
    for (String sentence : Wording.reading(findings)) {
      reading.append(markup.fill("sentence", UserText.markup(sentence)));
    }
    for (Domain.Definition definition : findings.matrix().domain().definitions()) {
      reading.append(markup.fill("sentence", UserText.markup(Wording.defining(definition))));
    }
    if (!labels.isEmpty()) {
      StringBuilder items = new StringBuilder();
      labels.forEach(label -> items.append(markup.fill("label", UserText.markup(label))));
      reading.append(markup.fill("labels", labels.size() <= MOST_OPEN_LABELS ? "open" : "", items));
    }
    return reading.toString();
  }

  private String panels() {
    HtmlMatrix<T> matrix = whole(findings.matrix());
    String grid = matrix.grid("X", scalars);
    StringBuilder panels = new StringBuilder();
    panels.append(markup.fill("matrixPanel", matrix.isWide() ? Markup.WIDE : "", grid));
    Outcome.Refuted<T> refuted = findings.shownWitness();
    if (refuted != null) {
      panels.append(witness(refuted));
    }
    MinimumFindings<T> minimum = findings.minimum();
    if (minimum != null) {
      panels.append(minimum(minimum));
    }
    if (findings.location() != null) {
      panels.append(point(findings.location()));
    }
    ZeroSet<T> zeroSet = findings.describedZeroSet();
    if (zeroSet != null && !excerpt.zeros().isEmpty()) {
      panels.append(HtmlGraph.panel(markup, findings.zerosOf(), zeroSet, excerpt.zeros().size()));
    }
    panels.append(new HtmlSimplex<>(markup, excerpt).panel());
    ZeroList<T> zeros = findings.listedZeros();
    if (zeros != null && !(excerpt.zeros().isEmpty() && excerpt.omittedZeros().isEmpty())) {
      panels.append(new HtmlZeros(markup, excerpt).panel(Wording.zerosTitle(findings, zeros)));
    }
    if (!excerpt.hulls().isEmpty()) {
      panels.append(polytopes());
    }
    if (minimum != null) {
      panels.append(nearMinimizers(minimum));
    }
    if (findings.face() != null) {
      panels.append(face(findings.face()));
    }
    return panels.toString();
  }

  private HtmlMatrix<T> whole(ExactMatrix<T> matrix) {
    return new HtmlMatrix<>(markup, matrix, IntStream.range(0, matrix.order()).toArray(), labels);
  }

  private String witness(Outcome.Refuted<T> refuted) {
    int[] support = refuted.witness().support();
    return markup.fill(
        "witnessPanel",
        markup.value(scalars.format(refuted.value())),
        markup.entries("t", scalars.format(refuted.witness())),
        new HtmlMatrix<>(markup, findings.matrix(), support, labels).grid("X", scalars));
  }

  private String minimum(MinimumFindings<T> minimum) {
    return minimum.isProved()
        ? markup.fill("minimumPanel", markup.value(scalars.format(minimum.best().value())))
        : markup.fill("pointsPanel", Wording.BEST_SO_FAR, pointAndValue(minimum.best()), "");
  }

  private String nearMinimizers(MinimumFindings<T> minimum) {
    ZeroList<T> near = minimum.nearMinimizers();
    if (near == null) {
      return "";
    }
    StringBuilder items = new StringBuilder();
    excerpt.nearMinimizers().forEach(point -> items.append(pointAndValue(point)));
    String omission = markup.omission(excerpt.omittedNearMinimizers());
    return markup.fill("pointsPanel", Wording.nearTitle(minimum, near), items, omission);
  }

  private String pointAndValue(PointAndValue<T> point) {
    return markup.fill(
        "pointAndValue",
        new IndexListFormat("", "", "…", MOST_TERMS).set(point.point().support()),
        markup.value(scalars.format(point.value())),
        markup.entries("t", scalars.format(point.point())));
  }

  private String point(PointLocation<T> location) {
    String weights = markup.entries("α", scalars.format(location.weights()));
    return markup.fill(
        "pointPanel",
        Wording.answer(location),
        markup.entries("t", scalars.format(location.point())),
        markup.value(scalars.format(location.value())),
        location.isZero() ? markup.fill("combination", weights) : "");
  }

  private String polytopes() {
    String[] name = markup.fill("zeroName", "#").split("#", -1);
    IndexListFormat zeros = new IndexListFormat(name[0], name[1], "…", MOST_TERMS);
    IndexListFormat indices = new IndexListFormat("", "", "…", MOST_TERMS);
    // The script can highlight only the zeros that the page holds.
    int lastListed = excerpt.zeros().stream().mapToInt(Excerpt.Zero::number).max().orElse(-1);
    StringBuilder items = new StringBuilder();
    int mostVertices = 0;
    for (Hull hull : excerpt.hulls()) {
      CliqueHull polytope = hull.polytope();
      mostVertices = Math.max(mostVertices, polytope.zeros().length);
      items.append(
          markup.fill(
              "polytope",
              hull.number() + 1,
              Markup.runs(
                  Arrays.stream(polytope.zeros()).takeWhile(j -> j <= lastListed).toArray()),
              Markup.runs(polytope.support()),
              zeros.set(polytope.zeros()),
              Wording.kind(polytope),
              indices.set(polytope.support())));
    }
    PointLocation<T> location = findings.location();
    String title = findings.minimum() == null ? "The zero set" : "All minimizers";
    return markup.fill(
        "polytopesPanel",
        mostVertices > FEW_VERTICES ? Markup.WIDE : "",
        location == null ? markup.fill("union", title, excerpt.shape()) : Wording.holders(location),
        items,
        markup.omission(excerpt.omittedHulls()));
  }

  private String face(MinimalFace<T> face) {
    List<IndexPair> pairs = face.reduciblePairs();
    StringJoiner listed = new StringJoiner(", ");
    pairs.stream().limit(MOST_PAIRS).map(Wording::pair).forEach(listed::add);
    String omission = markup.omission(Wording.omitted(MOST_PAIRS, pairs.size(), "pair"));
    return markup.fill(
        "facePanel",
        Wording.extremality(face).replace("X", markup.fill("variable", "X")),
        face.direction().map(b -> markup.fill("direction", whole(b).grid("B", scalars))).orElse(""),
        pairs.isEmpty()
            ? markup.fill("irreducible")
            : markup.fill("reducible", Wording.count(pairs.size(), "pair"), listed, omission),
        face.orthogonalVector()
            .map(w -> markup.fill("orthogonal", markup.entries("w", scalars.format(w))))
            .orElse(markup.fill("spanning")));
  }
}
