package org.copzero.report.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.copzero.analysis.Findings;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Domain;
import org.copzero.report.page.Excerpt;
import org.copzero.report.page.Excerpt.Hull;
import org.copzero.report.page.Excerpt.Zero;
import org.copzero.structure.PointLocation;
import org.copzero.zeros.Outcome;
import org.copzero.zeros.ZeroList;

/** The zero set, or a witness, drawn inside the triangle or the tetrahedron. */
final class HtmlSimplex<T> {
  /** For each corner its place, and the place of its name. */
  private static final int[][] TRIANGLE = {
    {200, 48, 200, 14}, {50, 308, 16, 322}, {350, 308, 384, 322}
  };

  /** Seen so that no corner hides inside the outline, and one edge is behind. */
  private static final int[][] TETRAHEDRON = {
    {190, 46, 190, 14}, {48, 248, 14, 256}, {236, 310, 266, 330}, {352, 196, 386, 196}
  };

  private static final Set<int[]> HIDDEN_EDGE = Set.of(TETRAHEDRON[1], TETRAHEDRON[3]);
  private static final int[][] VIEWS = {
    {0, 1, 2, 3}, {0, 2, 1, 3}, {0, 1, 3, 2}, {0, 2, 3, 1}, {0, 3, 1, 2}, {0, 3, 2, 1}
  };
  private static final double AMPLE_GAP = 100;
  private static final int BITS = 30;

  private final Markup markup;
  private final Excerpt<T> excerpt;
  private final Findings<T> findings;
  private final Domain<T> domain;

  /** For each index, its corner. */
  private int[][] corners;

  private record Place(double x, double y) {}

  HtmlSimplex(Markup markup, Excerpt<T> excerpt) {
    this.markup = markup;
    this.excerpt = excerpt;
    this.findings = excerpt.findings();
    this.domain = findings.matrix().domain();
    this.corners = findings.matrix().order() == 3 ? TRIANGLE : TETRAHEDRON;
  }

  /** The panel; empty unless the order is 3 or 4 and there is a whole answer to draw. */
  String panel() {
    if (findings.matrix().order() != corners.length) {
      return "";
    }
    Outcome.Refuted<T> refuted = findings.shownWitness();
    if (refuted != null) {
      List<Place> carrier = new ArrayList<>();
      for (int k : refuted.witness().support()) {
        carrier.add(new Place(corners[k][0], corners[k][1]));
      }
      String face = markup.fill("carrier", outline(carrier));
      return panel("witnessInSimplex", face + mark(refuted.witness()));
    }
    ZeroList<T> zeros = findings.minimalZeros();
    if (zeros == null || excerpt.hulls().isEmpty()) {
      return "";
    }
    if (corners.length == 4) {
      turnToSeparate(zeros);
    }
    StringBuilder content = new StringBuilder();
    for (Hull hull : excerpt.hulls()) {
      List<Place> places =
          Arrays.stream(hull.polytope().zeros()).mapToObj(j -> place(zeros, j)).toList();
      content.append(markup.fill("hull", hull.number() + 1, outline(places)));
    }
    for (Zero zero : excerpt.zeros()) {
      Place place = place(zeros, zero.number());
      content.append(
          markup.fill("vertex", zero.number() + 1, Math.round(place.x()), Math.round(place.y())));
    }
    PointLocation<T> location = findings.location();
    return location == null
        ? panel("zeroSetInSimplex", content.toString())
        : panel("pointInSimplex", content + mark(location.point()));
  }

  /** From one side a polygon can look like a line, so takes the view that spreads zeros most. */
  private void turnToSeparate(ZeroList<T> zeros) {
    int[][] best = corners;
    double bestGap = -1;
    for (int[] view : VIEWS) {
      corners = Arrays.stream(view).mapToObj(k -> TETRAHEDRON[k]).toArray(int[][]::new);
      double gap = AMPLE_GAP;
      for (int j = 0; j < zeros.size(); j++) {
        for (int i = 0; i < j; i++) {
          Place a = place(zeros, i);
          Place b = place(zeros, j);
          gap = Math.min(gap, StrictMath.hypot(a.x() - b.x(), a.y() - b.y()));
        }
      }
      best = gap > bestGap ? corners : best;
      bestGap = Math.max(gap, bestGap);
    }
    corners = best;
  }

  private String panel(String title, String content) {
    StringBuilder front = new StringBuilder();
    StringBuilder behind = new StringBuilder();
    StringBuilder names = new StringBuilder();
    for (int j = 0; j < corners.length; j++) {
      names.append(markup.fill("corner", j + 1, corners[j][2], corners[j][3]));
      for (int i = 0; i < j; i++) {
        boolean hidden = Set.of(corners[i], corners[j]).equals(HIDDEN_EDGE);
        StringBuilder path = hidden ? behind : front;
        path.append("M" + corners[i][0] + " " + corners[i][1]);
        path.append("L" + corners[j][0] + " " + corners[j][1]);
      }
    }
    String body = corners.length == 3 ? "triangle" : "tetrahedron";
    return markup.fill("simplexPanel", markup.fill(title, body), front, behind, names + content);
  }

  private String mark(SparseVector<T> vector) {
    Place place = place(vector);
    return markup.fill("mark", Math.round(place.x()), Math.round(place.y()));
  }

  /** The vertices of a polygon, or of the whole simplex, stay in convex position in this view. */
  private static String outline(List<Place> vertices) {
    List<Place> places = new ArrayList<>(vertices);
    double x = places.stream().mapToDouble(Place::x).average().orElseThrow();
    double y = places.stream().mapToDouble(Place::y).average().orElseThrow();
    places.sort(Comparator.comparingDouble(p -> StrictMath.atan2(p.y() - y, p.x() - x)));
    StringJoiner points = new StringJoiner(" ");
    places.forEach(place -> points.add(Math.round(place.x()) + "," + Math.round(place.y())));
    return points.toString();
  }

  private Place place(ZeroList<T> zeros, int j) {
    return place(new SparseVector<>(zeros.support(j), zeros.values(j)));
  }

  private Place place(SparseVector<T> vector) {
    T sum = domain.sum(vector.values());
    double x = 0;
    double y = 0;
    for (int at = 0; at < vector.size(); at++) {
      T share = domain.divide(vector.values().get(at), sum);
      double weight = Math.scalb(domain.approximate(share, BITS).doubleValue(), -BITS);
      x += weight * corners[vector.support()[at]][0];
      y += weight * corners[vector.support()[at]][1];
    }
    return new Place(x, y);
  }
}
