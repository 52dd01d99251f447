package org.ienr.restoration.internal;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ienr.cases.Branch;
import org.ienr.cases.PowerNode;
import org.ienr.modeling.IndexSet;
import org.ienr.restoration.Network;
import org.ienr.restoration.PowerSide;
import org.ienr.restoration.Restoration;

/**
 * The power network cut at every branch that is damaged or has a switch. Each piece stays whole.
 */
public final class Segments {
  /** The pieces. Each comes after the one that feeds it. */
  public final IndexSet<Segment> all;

  /** The cut branches that feed no piece: open switches, and whatever else closes a loop. */
  public final ImmutableList<Branch> ties;

  private final Map<String, Segment> ofNode = new HashMap<>();

  /** A piece of the network. */
  public static final class Segment {
    /** The nodes. */
    public final ImmutableList<PowerNode> nodes;

    /** Whether a substation is among the nodes. */
    public final boolean hasGrid;

    /**
     * The branch on the feeding side, with the switches as they start, unless the piece is a root.
     */
    public final Optional<Feed> feed;

    private Segment(ImmutableList<PowerNode> nodes, boolean hasGrid, Optional<Feed> feed) {
      this.nodes = nodes;
      this.hasGrid = hasGrid;
      this.feed = feed;
    }

    @Override
    public String toString() {
      return "segment of " + nodes.get(0).id();
    }
  }

  /** The branch that joins a piece to its parent. */
  public record Feed(Segment parent, Branch branch) {}

  /**
   * Cuts a model's power network. Each part, as first switched, is rooted at its first substation.
   */
  public Segments(Restoration r) {
    Network<PowerNode, Branch> network = r.power.network;
    List<PowerNode> roots = r.power.substations.stream().map(s -> network.node(s.node())).toList();
    // A piece's first node in this walk is entered by a cut branch, from a piece that came earlier.
    Map<String, Network.Visit<PowerNode, Branch>> entries = new LinkedHashMap<>();
    Iterables.concat(network.walk(roots, PowerSide::startsClosed))
        .forEach(visit -> entries.put(visit.node().id(), visit));
    List<Segment> segments = new ArrayList<>();
    Set<String> feeding = new HashSet<>();
    for (List<Network.Visit<PowerNode, Branch>> part :
        network.walk(
            Iterables.transform(entries.values(), Network.Visit::node), b -> !r.power.canOpen(b))) {
      Network.Visit<PowerNode, Branch> head = requireNonNull(entries.get(part.get(0).node().id()));
      ImmutableList<PowerNode> nodes =
          part.stream().map(Network.Visit::node).collect(toImmutableList());
      Segment segment =
          new Segment(
              nodes,
              nodes.stream().anyMatch(node -> !r.power.substationsAt(node).isEmpty()),
              head.edge().map(branch -> new Feed(of(head.parent().id()), branch)));
      head.edge().ifPresent(branch -> feeding.add(branch.id()));
      nodes.forEach(node -> ofNode.put(node.id(), segment));
      segments.add(segment);
    }
    all = IndexSet.of("segments", segments);
    ties =
        r.power.branches.stream()
            .filter(b -> r.power.canOpen(b) && !feeding.contains(b.id()))
            .collect(toImmutableList());
  }

  /** Returns the piece that holds the node of an id. */
  public Segment of(String node) {
    return requireNonNull(ofNode.get(node), node);
  }
}
