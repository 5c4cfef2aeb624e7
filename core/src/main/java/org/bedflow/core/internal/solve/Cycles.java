package org.bedflow.core.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.bedflow.core.internal.model.Network;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;

/**
 * Finds the recycles. Apart from the planner, so that a flowsheet with none loads no graph code.
 */
final class Cycles {
  private Cycles() {}

  /** Returns each set of units that feed each other, upstream ones first. */
  static List<Set<Integer>> inFlowOrder(Network network) {
    Graph<Integer, DefaultEdge> graph = new DefaultDirectedGraph<>(null, DefaultEdge::new, false);
    IntStream.range(0, network.settings()).forEach(graph::addVertex);
    for (int stream = 0; stream < network.streamCount(); stream++) {
      if (network.consumer(stream) >= 0) {
        graph.addEdge(network.producer(stream), network.consumer(stream));
      }
    }
    // Kosaraju's method finds them upstream first, and JGraphT's does not recurse; its Gabow does.
    List<Set<Integer>> components =
        new ArrayList<>(new KosarajuStrongConnectivityInspector<>(graph).stronglyConnectedSets());

    components.removeIf(
        parts ->
            parts.size() == 1 && parts.stream().noneMatch(part -> graph.containsEdge(part, part)));
    return components;
  }
}
