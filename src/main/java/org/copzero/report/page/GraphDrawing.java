package org.copzero.report.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.copzero.report.common.Wording;
import org.copzero.structure.ZeroSet;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.drawing.model.Point2D;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/**
 * Places for the vertices of G(X), or of as much of it as a picture can hold. Close vertices are
 * about 1 apart, and y grows downwards.
 *
 * @param places the drawn vertices, by their numbers from 0
 * @param edges all edges between them
 * @param omission a sentence on what is not drawn; empty if all is
 */
public record GraphDrawing(
    Map<Integer, Point2D> places, List<int[]> edges, double width, double height, String omission) {

  /** How much is drawn. Only vertices with a number below {@code below} are. */
  public record Limits(int vertices, int edges, int below) {}

  /** Of a component that is too large, so much is drawn. More would be illegible. */
  private static final int EDGES_OF_A_PART = 130;

  private static final int VERTICES_OF_A_PART = 120;
  private static final double ASPECT = 1.4;
  private static final double GAP = 1.2;

  public static GraphDrawing of(ZeroSet<?> zeroSet, Limits limits) {
    Graph<Integer, DefaultEdge> graph = wholeComponents(zeroSet, limits);
    String part = "Only whole components are drawn, with ";
    if (graph.vertexSet().isEmpty()) {
      graph = firstVertices(zeroSet, limits);
      part = "Only the subgraph on the first zeros is drawn, with ";
    }
    int drawn = graph.vertexSet().size();
    int all = zeroSet.zeros().size();
    String omission =
        drawn == all
            ? ""
            : part + Wording.number(drawn) + " of the " + Wording.number(all) + " vertices.";
    List<ComponentLayout> layouts = new ArrayList<>();
    for (var component : new ConnectivityInspector<>(graph).connectedSets()) {
      layouts.add(ComponentLayout.of(graph, component));
    }
    layouts.sort(Comparator.comparingInt(layout -> -layout.places().size()));
    List<int[]> edges = new ArrayList<>();
    for (DefaultEdge edge : graph.edgeSet()) {
      edges.add(new int[] {graph.getEdgeSource(edge), graph.getEdgeTarget(edge)});
    }
    return packed(layouts, edges, omission);
  }

  private static Graph<Integer, DefaultEdge> wholeComponents(ZeroSet<?> zeroSet, Limits limits) {
    Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    for (int[] component : zeroSet.components()) {
      if (graph.vertexSet().size() + component.length > limits.vertices()
          || component[component.length - 1] >= limits.below()) {
        break;
      }
      long ends = 0;
      for (int j : component) {
        ends += zeroSet.neighbours(j).length;
      }
      if (graph.edgeSet().size() + ends / 2 > limits.edges()) {
        break;
      }
      for (int j : component) {
        graph.addVertex(j);
        for (int i : zeroSet.neighbours(j)) {
          if (i < j) {
            graph.addEdge(i, j);
          }
        }
      }
    }
    return graph;
  }

  private static Graph<Integer, DefaultEdge> firstVertices(ZeroSet<?> zeroSet, Limits limits) {
    Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    int most = Math.min(VERTICES_OF_A_PART, Math.min(limits.below(), zeroSet.zeros().size()));
    for (int j = 0; j < most && graph.edgeSet().size() + j <= EDGES_OF_A_PART; j++) {
      graph.addVertex(j);
      for (int i = 0; i < j; i++) {
        if (zeroSet.adjacent(i, j)) {
          graph.addEdge(i, j);
        }
      }
    }
    return graph;
  }

  /** Sets the components side by side in rows, as lines of text are set. */
  private static GraphDrawing packed(
      List<ComponentLayout> layouts, List<int[]> edges, String omission) {
    double area = 0;
    for (ComponentLayout layout : layouts) {
      area += (layout.width() + GAP) * (layout.height() + GAP);
    }
    double rowWidth = Math.sqrt(area * ASPECT);
    Map<Integer, Point2D> places = new TreeMap<>();
    double left = 0;
    double top = 0;
    double width = 0;
    double height = 0;
    for (ComponentLayout layout : layouts) {
      if (left > 0 && left + layout.width() > rowWidth) {
        left = 0;
        top = height + GAP;
      }
      for (Map.Entry<Integer, Point2D> place : layout.places().entrySet()) {
        Point2D point = place.getValue();
        places.put(place.getKey(), Point2D.of(left + point.getX(), top + point.getY()));
      }
      width = Math.max(width, left + layout.width());
      height = Math.max(height, top + layout.height());
      left += layout.width() + GAP;
    }
    return new GraphDrawing(places, edges, width, height, omission);
  }

  /** The place of a drawn vertex. */
  public Point2D place(int vertex) {
    return Objects.requireNonNull(places.get(vertex));
  }
}
