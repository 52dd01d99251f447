package org.ienr.io;

import static org.ienr.cases.internal.UserText.quote;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ienr.cases.KeyPath;

/**
 * Catches a misspelt node in a later file. A node needs nothing but its id, so the slip would
 * quietly make a new one and leave the real one unchanged.
 */
final class NewNodes {
  /** Each network, and a key that only a file with the whole of it needs to give. */
  private static final ImmutableMap<String, String> NETWORKS =
      ImmutableMap.of("power", "baseKv", "gas", "maxKpa");

  private final Report report;
  private final SetMultimap<String, String> added = HashMultimap.create();

  NewNodes(Report report) {
    this.report = report;
  }

  void note(Node earlier, Node later) {
    NETWORKS.forEach(
        (network, key) -> {
          Set<String> ids = idsOf(later, network);
          boolean isWhole =
              later
                  .get(network)
                  .filter(
                      part ->
                          part.get(key).isPresent()
                              && (part.get("branches").isPresent()
                                  || part.get("pipes").isPresent()))
                  .isPresent();
          if (!ids.isEmpty() && !isWhole) {
            Set<String> before = idsOf(earlier, network);
            added.putAll(network, before.isEmpty() ? Set.of() : Sets.difference(ids, before));
          }
        });
  }

  void check(Node whole) {
    report.places().lookIn(whole);
    for (String network : NETWORKS.keySet()) {
      if (!added.containsKey(network)) {
        continue;
      }
      Set<String> loose = Sets.difference(added.get(network), named(whole, network));
      List<Node> nodes = nodesOf(whole, network);
      for (int i = 0; i < nodes.size(); i++) {
        Node node = nodes.get(i);
        String id = node.textOf("id").orElse("");
        if (loose.contains(id)) {
          report.fault(
              node.line(),
              KeyPath.of(network, "nodes").index(i).key("id"),
              quote(id) + " is in no earlier file, and nothing is joined to it",
              report
                  .places()
                  .meantBy(node)
                  .map(near -> "Did you mean " + quote(near) + "?")
                  .orElse("Give the id of the node to change, or join the new one to the network"));
        }
      }
    }
  }

  /** Returns the nodes that the network's links and sources name. */
  private static Set<String> named(Node whole, String network) {
    return whole.get(network).stream()
        .flatMap(
            part -> part instanceof Node.Fields object ? object.fields().stream() : Stream.empty())
        .flatMap(list -> itemsOf(list.value()).stream())
        .flatMap(
            asset -> Stream.of("from", "to", "node").flatMap(key -> asset.textOf(key).stream()))
        .collect(Collectors.toSet());
  }

  private static Set<String> idsOf(Node root, String network) {
    return nodesOf(root, network).stream()
        .flatMap(node -> node.textOf("id").stream())
        .collect(Collectors.toSet());
  }

  private static List<Node> nodesOf(Node root, String network) {
    return root.get(network)
        .flatMap(part -> part.get("nodes"))
        .map(NewNodes::itemsOf)
        .orElse(List.of());
  }

  private static List<Node> itemsOf(Node node) {
    return node instanceof Node.Items list ? list.items() : List.of();
  }
}
