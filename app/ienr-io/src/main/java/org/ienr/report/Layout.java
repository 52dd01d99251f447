package org.ienr.report;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Where nodes are drawn, with y growing downwards.
 *
 * <p>Without coordinates this is a one-line diagram of a spanning tree: a node's column is its
 * distance from the source, the longest way on continues the row, and each lateral takes the first
 * row below that is free in its columns. No two links of the tree cross.
 *
 * @param schematic whether the places are columns and rows, and not points of a plane
 * @param inTree by link, whether it belongs to the spanning tree
 */
record Layout(boolean schematic, List<Point> places, BitSet inTree) {
  /** So many positions outline a feeder, though its service drops may have none. */
  private static final int MAKES_A_MAP = 100;

  private static final int MANY_ROWS = 60;
  private static final int SHALLOW = 3;

  record Point(double x, double y) {}

  static Layout of(Network network) {
    Tree tree = new Tree(network);
    List<Network.Node> located = network.nodes.stream().filter(Layout::isLocated).toList();
    boolean spread = located.stream().map(Layout::given).distinct().count() > 1;
    boolean enough = 2 * located.size() >= network.nodes.size() || located.size() >= MAKES_A_MAP;
    if (spread && enough) {
      return new Layout(false, geographic(network, tree, located), tree.links);
    }
    List<Point> diagram = diagram(tree);
    double rows = 1 + diagram.stream().mapToDouble(Point::y).max().orElse(0);
    boolean isStar = tree.roots.size() == 1 && rows > MANY_ROWS && Ints.max(tree.depth) <= SHALLOW;
    return new Layout(!isStar, isStar ? wheel(diagram, rows) : diagram, tree.links);
  }

  /** Bends a tall, narrow diagram round its source. */
  private static List<Point> wheel(List<Point> diagram, double rows) {
    double turn = 2 * Math.PI / rows;
    return diagram.stream()
        .map(at -> new Point(at.x() * Math.sin(turn * at.y()), -at.x() * Math.cos(turn * at.y())))
        .toList();
  }

  private static boolean isLocated(Network.Node node) {
    return node.x().isPresent() && node.y().isPresent();
  }

  private static Point given(Network.Node node) {
    return new Point(node.x().orElseThrow(), -node.y().orElseThrow());
  }

  /** A node without coordinates is drawn a little way from a neighbour. */
  private static List<Point> geographic(Network network, Tree tree, List<Network.Node> located) {
    DoubleSummaryStatistics xs =
        located.stream().mapToDouble(node -> given(node).x()).summaryStatistics();
    DoubleSummaryStatistics ys =
        located.stream().mapToDouble(node -> given(node).y()).summaryStatistics();
    double span = Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    double gap = span / Math.max(40, network.nodes.size() / 5.0);
    // A root without coordinates is drawn by a located node of its tree, or else of a tie to it.
    Point[] below = new Point[network.nodes.size()];
    for (Network.Link tie : Iterables.filter(network.links, Network.Link::tie)) {
      List<Integer> ends = List.of(network.number(tie.from()), network.number(tie.to()));
      ends.stream()
          .map(network.nodes::get)
          .filter(Layout::isLocated)
          .forEach(end -> ends.forEach(node -> below[node] = given(end)));
    }
    for (int node : Lists.reverse(tree.order)) {
      if (isLocated(network.nodes.get(node))) {
        below[node] = given(network.nodes.get(node));
      }
      if (below[node] != null && tree.parent[node] >= 0) {
        below[tree.parent[node]] = below[node];
      }
    }
    Point[] places = new Point[network.nodes.size()];
    for (int node : tree.order) {
      if (isLocated(network.nodes.get(node))) {
        places[node] = below[node];
        continue;
      }
      Point near =
          tree.parent[node] >= 0
              ? places[tree.parent[node]]
              : Objects.requireNonNullElse(below[node], new Point(xs.getMin(), ys.getMin()));
      // The golden angle keeps the neighbours of one node apart.
      places[node] =
          new Point(near.x() + gap * Math.cos(2.4 * node), near.y() + gap * Math.sin(2.4 * node));
    }
    return List.of(places);
  }

  private static List<Point> diagram(Tree tree) {
    int size = tree.parent.length;
    int[] reach = new int[size];
    for (int node : Lists.reverse(tree.order)) {
      if (tree.parent[node] >= 0) {
        reach[tree.parent[node]] = Math.max(reach[tree.parent[node]], reach[node] + 1);
      }
    }
    Point[] places = new Point[size];
    int[] firstFreeRow = new int[size + 1];
    Deque<Integer> heads = new ArrayDeque<>(tree.roots);
    while (!heads.isEmpty()) {
      int head = heads.removeFirst();
      int left = Math.max(0, tree.depth[head] - 1);
      int right = tree.depth[head] + reach[head];
      int row = Arrays.stream(firstFreeRow, left, right + 1).max().orElseThrow();
      Arrays.fill(firstFreeRow, left, right + 1, row + 1);
      for (int node = head; node >= 0; ) {
        places[node] = new Point(tree.depth[node], row);
        List<Integer> next = new ArrayList<>(tree.children.get(node));
        next.sort(Comparator.comparingInt(child -> -reach[child]));
        node = next.isEmpty() ? -1 : next.remove(0);
        // The laterals furthest along are placed first, so that nearer ones pass beneath them.
        Lists.reverse(next).forEach(heads::addFirst);
      }
    }
    return List.of(places);
  }

  /** A breadth-first forest from the sources, over the links that are normally closed. */
  private static final class Tree {
    final int[] parent;
    final int[] depth;
    final List<Integer> roots = new ArrayList<>();
    final List<Integer> order = new ArrayList<>();
    final ListMultimap<Integer, Integer> children = ArrayListMultimap.create();
    final BitSet links = new BitSet();

    Tree(Network network) {
      parent = new int[network.nodes.size()];
      depth = new int[parent.length];
      ListMultimap<Integer, Integer> linksAt = ArrayListMultimap.create();
      for (int k = 0; k < network.links.size(); k++) {
        Network.Link link = network.links.get(k);
        if (!link.tie()) {
          linksAt.put(network.number(link.from()), k);
          linksAt.put(network.number(link.to()), k);
        }
      }
      BitSet seen = new BitSet();
      IntStream.concat(
              network.sources.stream()
                  .filter(Network.Source::upstream)
                  .mapToInt(source -> network.number(source.node())),
              IntStream.range(0, parent.length))
          .forEachOrdered(root -> grow(network, linksAt, seen, root));
    }

    private void grow(
        Network network, ListMultimap<Integer, Integer> linksAt, BitSet seen, int root) {
      if (seen.get(root)) {
        return;
      }
      seen.set(root);
      parent[root] = -1;
      roots.add(root);
      order.add(root);
      for (int next = order.size() - 1; next < order.size(); next++) {
        int node = order.get(next);
        for (int k : linksAt.get(node)) {
          Network.Link link = network.links.get(k);
          int other = network.number(link.from()) + network.number(link.to()) - node;
          if (!seen.get(other)) {
            seen.set(other);
            parent[other] = node;
            depth[other] = depth[node] + 1;
            children.put(node, other);
            order.add(other);
            links.set(k);
          }
        }
      }
    }
  }
}
