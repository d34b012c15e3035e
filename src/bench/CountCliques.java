import java.io.File;
import org.jgrapht.Graph;
import org.jgrapht.alg.clique.PivotBronKerboschCliqueFinder;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.nio.dimacs.DIMACSImporter;
import org.jgrapht.util.SupplierUtil;

/** JGraphT as a peer: prints the number of maximal cliques of a DIMACS graph. */
final class CountCliques {
  private CountCliques() {}

  public static void main(String[] arguments) {
    Graph<Integer, DefaultEdge> graph =
        new SimpleGraph<>(SupplierUtil.createIntegerSupplier(), DefaultEdge::new, false);
    new DIMACSImporter<Integer, DefaultEdge>().importGraph(graph, new File(arguments[0]));
    long count = 0;
    for (var clique : new PivotBronKerboschCliqueFinder<>(graph)) {
      count += clique.isEmpty() ? 0 : 1;
    }
    System.out.println(count);
  }
}
