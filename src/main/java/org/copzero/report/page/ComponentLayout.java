package org.copzero.report.page;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.drawing.CircularLayoutAlgorithm2D;
import org.jgrapht.alg.drawing.FRLayoutAlgorithm2D;
import org.jgrapht.alg.drawing.IndexedFRLayoutAlgorithm2D;
import org.jgrapht.alg.drawing.LayoutAlgorithm2D;
import org.jgrapht.alg.drawing.model.Box2D;
import org.jgrapht.alg.drawing.model.LayoutModel2D;
import org.jgrapht.alg.drawing.model.MapLayoutModel2D;
import org.jgrapht.alg.drawing.model.Point2D;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.traverse.DepthFirstIterator;

/**
 * One connected graph laid out in a box with its corner at the origin: on a circle, which suits
 * cycles and dense graphs, or by Fruchterman and Reingold's forces where that is clearer. The seeds
 * are fixed, so that a report has the same bytes on every run.
 */
record ComponentLayout(Map<Integer, Point2D> places, double width, double height) {
  private static final int FEW_VERTICES = 40;
  private static final int TRIES = 5;
  private static final int ITERATIONS = 150;
  private static final double DENSE = 0.6;
  private static final double SPRING = 0.25;
  private static final double THETA = 0.8;

  /** An edge that passes this near a vertex seems to end there. */
  private static final double CLEARANCE = 0.33;

  static ComponentLayout of(Graph<Integer, DefaultEdge> whole, Set<Integer> vertices) {
    Graph<Integer, DefaultEdge> graph = induced(whole, vertices);
    int size = vertices.size();
    ComponentLayout best = onCircle(graph);
    boolean dense = graph.edgeSet().size() > DENSE * size * (size - 1) / 2;
    if (dense || vertices.stream().allMatch(vertex -> graph.degreeOf(vertex) <= 2)) {
      return best;
    }
    if (size > FEW_VERTICES) {
      var forces =
          new IndexedFRLayoutAlgorithm2D<Integer, DefaultEdge>(
              ITERATIONS / 2, THETA, SPRING, new Random(0));
      return scaled(run(forces, graph));
    }
    for (int seed = 0; seed < TRIES; seed++) {
      var forces =
          new FRLayoutAlgorithm2D<Integer, DefaultEdge>(ITERATIONS, SPRING, new Random(seed));
      ComponentLayout other = scaled(run(forces, graph));
      best = other.penalty(graph) < best.penalty(graph) ? other : best;
    }
    return best;
  }

  private static Graph<Integer, DefaultEdge> induced(
      Graph<Integer, DefaultEdge> whole, Set<Integer> vertices) {
    Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    Graphs.addAllVertices(graph, new TreeSet<>(vertices));
    for (int i : graph.vertexSet()) {
      for (int j : Graphs.neighborListOf(whole, i)) {
        graph.addEdge(i, j);
      }
    }
    return graph;
  }

  /** In the order of a depth-first walk, which follows a cycle or a path. */
  private static ComponentLayout onCircle(Graph<Integer, DefaultEdge> graph) {
    int start = graph.vertexSet().stream().min(Comparator.comparing(graph::degreeOf)).orElseThrow();
    Map<Integer, Integer> turn = new HashMap<>();
    new DepthFirstIterator<>(graph, start).forEachRemaining(v -> turn.put(v, turn.size()));
    var circle =
        new CircularLayoutAlgorithm2D<Integer, DefaultEdge>(
            0.5, Comparator.comparing(v -> Objects.requireNonNull(turn.get(v))));
    Map<Integer, Point2D> places = run(circle, graph);
    if (places.size() > 2) {
      // A quarter turn puts the first vertex at the top.
      places.replaceAll((vertex, point) -> Point2D.of(point.getY(), -point.getX()));
    } else {
      places.replaceAll((vertex, point) -> Point2D.of(-point.getX(), 0));
    }
    return scaled(places);
  }

  private static Map<Integer, Point2D> run(
      LayoutAlgorithm2D<Integer, DefaultEdge> algorithm, Graph<Integer, DefaultEdge> graph) {
    LayoutModel2D<Integer> model = new MapLayoutModel2D<>(Box2D.of(1, 1));
    algorithm.layout(graph, model);
    return new TreeMap<>(model.collect());
  }

  /** Moves the nearest vertices 1 apart, unless the box would be mostly empty then. */
  private static ComponentLayout scaled(Map<Integer, Point2D> places) {
    DoubleSummaryStatistics xs =
        places.values().stream().mapToDouble(Point2D::getX).summaryStatistics();
    DoubleSummaryStatistics ys =
        places.values().stream().mapToDouble(Point2D::getY).summaryStatistics();
    double width = xs.getMax() - xs.getMin();
    double height = ys.getMax() - ys.getMin();
    double widest = 2.5 * Math.sqrt(places.size());
    double scale =
        places.size() == 1
            ? 1
            : Math.min(1.2 / nearest(places.values()), widest / Math.max(width, height));
    places.replaceAll(
        (vertex, point) ->
            Point2D.of((point.getX() - xs.getMin()) * scale, (point.getY() - ys.getMin()) * scale));
    return new ComponentLayout(places, width * scale, height * scale);
  }

  private static double nearest(Collection<Point2D> places) {
    List<Point2D> points = new ArrayList<>(places);
    double nearest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < points.size(); i++) {
      for (int j = 0; j < i; j++) {
        nearest = Math.min(nearest, distance(points.get(i), points.get(j)));
      }
    }
    return nearest;
  }

  /** Counts crossings, and weighs heavily the edges that run through other vertices. */
  private int penalty(Graph<Integer, DefaultEdge> graph) {
    List<Point2D[]> segments = new ArrayList<>();
    for (DefaultEdge edge : graph.edgeSet()) {
      segments.add(
          new Point2D[] {
            places.get(graph.getEdgeSource(edge)), places.get(graph.getEdgeTarget(edge))
          });
    }
    int penalty = 0;
    for (Point2D[] segment : segments) {
      for (Point2D[] other : segments) {
        penalty += separates(segment, other) && separates(other, segment) ? 1 : 0;
      }
      double length = distance(segment[0], segment[1]);
      for (Point2D point : places.values()) {
        boolean between =
            Math.max(distance(point, segment[0]), distance(point, segment[1])) < length;
        penalty += between && Math.abs(side(segment, point)) < CLEARANCE * length ? 8 : 0;
      }
    }
    return penalty;
  }

  private static boolean separates(Point2D[] line, Point2D[] ends) {
    return side(line, ends[0]) * side(line, ends[1]) < 0;
  }

  /** Twice the signed area of the triangle. */
  private static double side(Point2D[] line, Point2D point) {
    return (line[1].getX() - line[0].getX()) * (point.getY() - line[0].getY())
        - (line[1].getY() - line[0].getY()) * (point.getX() - line[0].getX());
  }

  private static double distance(Point2D a, Point2D b) {
    double x = a.getX() - b.getX();
    double y = a.getY() - b.getY();
    return Math.sqrt(x * x + y * y);
  }
}
