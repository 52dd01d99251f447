package org.ienr.audit;

import static org.ienr.plan.internal.Entries.entry;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ienr.cases.Asset;

/** The place of each of a network's nodes in its list. */
final class Numbers {
  private final Map<String, Integer> byId = new HashMap<>();

  Numbers(List<? extends Asset> nodes) {
    nodes.forEach(node -> byId.put(node.id(), byId.size()));
  }

  int of(String node) {
    return entry(byId, node);
  }

  int count() {
    return byId.size();
  }
}
