package org.ienr.importers.internal.opendss;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.TreeMultimap;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;

/**
 * Finds the nodes that a source reaches along conductors and through windings. Those are the
 * phases, whatever their numbers.
 */
final class DssNodes {
  private final ListMultimap<Node, Node> next = ArrayListMultimap.create();
  private final TreeMultimap<String, Integer> live = TreeMultimap.create();

  private record Node(String bus, int number) {}

  void join(DssTerminal one, DssTerminal other, int conductors) {
    for (int i = 0; i < conductors; i++) {
      link(new Node(one.key(), one.node(i)), new Node(other.key(), other.node(i)));
    }
  }

  /** Joins the ends of a transformer's windings, but not their neutrals. */
  void couple(DssElement transformer, List<DssTerminal> windings, int phases) {
    Node core = new Node(transformer.id(), 1);
    for (DssTerminal ends : windings) {
      List<Integer> nodes = ends.nodes().stream().filter(node -> node > 0).toList();
      List<Integer> usual = nodes.stream().filter(DssTerminal::isPhase).toList();
      (phases > 1 ? nodes : usual.isEmpty() ? nodes.stream().limit(1).toList() : usual)
          .forEach(node -> link(core, new Node(ends.key(), node)));
    }
  }

  private void link(Node one, Node other) {
    if (one.number > 0 && other.number > 0) {
      next.put(one, other);
      next.put(other, one);
    }
  }

  /** Spreads from a source, through open switches too. Call it after all is joined. */
  void feed(DssTerminal source, int phases) {
    Deque<Node> reached = new ArrayDeque<>();
    DssTerminal.first(phases).forEach(i -> reached.add(new Node(source.key(), source.node(i))));
    while (!reached.isEmpty()) {
      Node node = reached.remove();
      if (node.number > 0 && live.put(node.bus, node.number)) {
        reached.addAll(next.get(node));
      }
    }
  }

  boolean isLive(DssTerminal at, int conductor) {
    return live.containsEntry(at.key(), at.node(conductor));
  }

  /**
   * Returns a terminal with its phases numbered 1 to 3. Where a bus holds two circuits, the one on
   * higher nodes is a bus of its own, such as {@code pole.5}.
   */
  DssTerminal resolve(DssTerminal at) {
    NavigableSet<Integer> all = live.get(at.key());
    List<Integer> high = List.copyOf(all.tailSet(4));
    if (at.nodes().stream().noneMatch(high::contains)) {
      return at;
    }
    DssTerminal usual =
        at.on(
            at.nodes().stream().map(n -> high.contains(n) ? high.indexOf(n) % 3 + 1 : n).toList());
    int rank = at.nodes().stream().filter(all::contains).findFirst().map(high::indexOf).orElse(-1);
    return rank < 0 || (rank < 3 && high.size() == all.size())
        ? usual
        : usual.named(at.bus() + "." + high.get(rank - rank % 3));
  }
}
