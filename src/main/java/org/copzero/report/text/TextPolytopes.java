package org.copzero.report.text;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.copzero.report.common.Symbols;
import org.copzero.report.common.Wording;
import org.copzero.structure.CliqueHull;
import org.copzero.structure.ZeroSet;

/** The graph and the polytopes in a text report. */
final class TextPolytopes {
  /** Past this many edges, which the sets M(j) determine anyway, only --edges lists them. */
  private static final long EDGES_UNASKED = 1_000_000;

  private static final int SAMPLED_POLYTOPES = 1_000;
  private static final int WIDEST_ALIGNED = 60;

  private final TextLines lines;
  private final Symbols symbols;
  private final ZeroSet<?> zeroSet;

  TextPolytopes(TextLines lines, ZeroSet<?> zeroSet) {
    this.lines = lines;
    this.symbols = lines.symbols();
    this.zeroSet = zeroSet;
  }

  void graph(String matrix, boolean allEdges) {
    int vertices = zeroSet.zeros().size();
    long edges = zeroSet.edgeCount();
    boolean complete = Wording.isComplete(vertices, edges);
    lines.heading("Graph G(" + matrix + "): " + Wording.graphSize(zeroSet));
    if (allEdges || (!complete && edges <= EDGES_UNASKED)) {
      long left = lines.shown(edges);
      for (int i = 0; left > 0; i++) {
        for (int j : zeroSet.neighbours(i)) {
          if (j > i && left-- > 0) {
            lines.step();
            lines.addFolding("  ", (i + 1) + symbols.edge() + (j + 1));
          }
        }
      }
      lines.endList(edges);
    } else if (!complete) {
      lines.line("  i and j are adjacent when M(j) holds the support of zero i.");
      lines.line("  To list the edges, add --edges.");
    }
  }

  void union(String name) {
    // Counting a streamed list takes a pass over it, so its totals come after it.
    boolean streams = zeroSet.streams();
    String title = name + " " + symbols.zeroSet() + ": ";
    lines.heading(title + (streams ? Wording.MANY_POLYTOPES : Wording.shape(zeroSet)));
    long shown = lines.shown(streams ? Long.MAX_VALUE : zeroSet.polytopeCount());
    Iterator<CliqueHull> rest = zeroSet.polytopes().iterator();
    List<CliqueHull> sample = new ArrayList<>();
    int hullWidth = 0;
    int nameWidth = 0;
    while (sample.size() < Math.min(shown, SAMPLED_POLYTOPES)) {
      CliqueHull polytope = rest.next();
      sample.add(polytope);
      hullWidth = Math.max(hullWidth, lines.widthOfZeros(polytope.zeros()));
      nameWidth = Math.max(nameWidth, Wording.kind(polytope).length());
    }
    String first = "  " + symbols.zeroSet() + " = conv";
    String further = " ".repeat(3 + symbols.zeroSet().length()) + symbols.union() + " conv";
    int nameColumn = first.length() + Math.min(hullWidth, WIDEST_ALIGNED);
    for (long s = 0; s < shown && (s < sample.size() || rest.hasNext()); s++) {
      lines.step();
      CliqueHull polytope = s < sample.size() ? sample.get((int) s) : rest.next();
      lines.add(s == 0 ? first : further);
      polytope(s, polytope, nameColumn, nameWidth);
    }
    if (streams) {
      lines.show();
    }
    lines.endList(zeroSet.polytopeCount());
    if (streams) {
      lines.line("  In all: " + Wording.shape(zeroSet));
    }
  }

  /** Lists the polytopes at these ascending positions. */
  void selection(long[] positions) {
    long shown = lines.shown(positions.length);
    Iterator<CliqueHull> all = zeroSet.polytopes().iterator();
    long s = 0;
    for (int at = 0; at < shown; s++) {
      CliqueHull polytope = all.next();
      if (s == positions[at]) {
        lines.step();
        lines.add("  ").add(symbols.zeroSet()).add("(").add(s + 1).add(") = conv");
        polytope(s, polytope, 0, 0);
        at++;
      }
    }
    lines.endList(positions.length);
  }

  private void polytope(long s, CliqueHull polytope, int nameColumn, int nameWidth) {
    String name = Wording.kind(polytope);
    lines.addZeros(polytope.zeros()).padTo(nameColumn);
    lines.add("   ").add(name).spaces(nameWidth - name.length());
    lines.add("   P*(").add(s + 1).add(") = ").addIndices(polytope.support()).end();
  }

  void components(String vertices) {
    List<int[]> components = zeroSet.components();
    // If there is one, or each is a polytope, the union has said it all.
    if (components.size() == 1 || components.size() == zeroSet.polytopeCount()) {
      return;
    }
    lines.heading("Connected components, by their " + vertices);
    for (int c = 0; c < lines.shown(components.size()); c++) {
      lines.step();
      lines.add("  ").addZeros(components.get(c)).end();
    }
    lines.endList(components.size());
  }
}
