package org.copzero.report.graph;

import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Set;
import org.copzero.runtime.StopSignal;
import org.jgrapht.Graph;
import org.jgrapht.graph.GraphDelegator;

/**
 * A view whose vertices and edges run out once a signal is raised. An exporter then ends its file
 * properly, which it would not do after an exception.
 */
@SuppressWarnings("serial")
final class StoppableGraph<E> extends GraphDelegator<Integer, E> {
  private final StopSignal signal;
  private boolean whole = true;

  StoppableGraph(Graph<Integer, E> graph, StopSignal signal) {
    super(graph);
    this.signal = signal;
  }

  /** Whether nothing has been withheld so far. */
  boolean isWhole() {
    return whole;
  }

  @Override
  public Set<Integer> vertexSet() {
    return stoppable(super.vertexSet());
  }

  @Override
  public Set<E> edgeSet() {
    return stoppable(super.edgeSet());
  }

  private <I> Set<I> stoppable(Set<I> items) {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return items.size();
      }

      @Override
      public Iterator<I> iterator() {
        Iterator<I> rest = items.iterator();
        return new Iterator<>() {
          @Override
          public boolean hasNext() {
            boolean more = whole && rest.hasNext();
            whole &= !(more && signal.isRaised());
            return more && whole;
          }

          @Override
          public I next() {
            return rest.next();
          }
        };
      }
    };
  }
}
