package org.copzero.report.html;

import org.copzero.report.common.Wording;
import org.copzero.report.page.GraphDrawing;
import org.copzero.structure.ZeroSet;
import org.jgrapht.alg.drawing.model.Point2D;

/** G(X) in SVG. Vertices are numbered if they are few, and else are dots. */
final class HtmlGraph {
  private static final int MOST_EDGES = 20_000;
  private static final int MOST_NUMBERED = 60;
  private static final int MOST_IN_HALF_A_ROW = 400;
  private static final int MARGIN = 30;

  private HtmlGraph() {}

  /** The panel, in which only the first {@code listed} zeros may appear. */
  static String panel(Markup markup, String matrix, ZeroSet<?> zeroSet, int listed) {
    GraphDrawing drawing =
        GraphDrawing.of(zeroSet, new GraphDrawing.Limits(listed, MOST_EDGES, listed));
    int size = drawing.places().size();
    boolean numbered = size <= MOST_NUMBERED;
    // A small graph is spread out, so that it fills its panel.
    double unit = Math.max(56, Math.min(120, 230 / Math.max(drawing.width(), drawing.height())));
    StringBuilder edges = new StringBuilder();
    for (int[] edge : drawing.edges()) {
      long[] a = pixels(drawing.place(edge[0]), unit);
      long[] b = pixels(drawing.place(edge[1]), unit);
      edges.append(markup.fill("edge", edge[0] + 1, edge[1] + 1, a[0], a[1], b[0], b[1]));
    }
    StringBuilder vertices = new StringBuilder();
    for (int j : drawing.places().keySet()) {
      long[] place = pixels(drawing.place(j), unit);
      vertices.append(markup.fill(numbered ? "vertex" : "dot", j + 1, place[0], place[1]));
    }
    long[] corner = pixels(Point2D.of(drawing.width(), drawing.height()), unit);
    String kind = numbered ? "numbered" : "crowded";
    return markup.fill(
        "graphPanel",
        size > MOST_IN_HALF_A_ROW ? "large" : "",
        matrix,
        Wording.graphSize(zeroSet),
        markup.fill("graph", kind, corner[0] + MARGIN, corner[1] + MARGIN, edges, vertices),
        markup.omission(drawing.omission()));
  }

  private static long[] pixels(Point2D place, double unit) {
    return new long[] {
      MARGIN + Math.round(place.getX() * unit), MARGIN + Math.round(place.getY() * unit)
    };
  }
}
