package org.ienr.planner.internal.search;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.ienr.cases.Asset;
import org.ienr.cases.Battery;
import org.ienr.cases.Branch;
import org.ienr.cases.Generator;
import org.ienr.cases.PowerNode;
import org.ienr.cases.Tanker;
import org.ienr.modeling.Selection;
import org.ienr.restoration.Restoration;
import org.ienr.restoration.internal.Segments;
import org.ienr.restoration.internal.Segments.Segment;

/** Picks out the variables of assets that belong together. */
final class Regions {
  private final Restoration r;
  private final Segments segments;

  Regions(Restoration r, Segments segments) {
    this.r = r;
    this.segments = segments;
  }

  /** Returns the loads and sources of a share of the segments, grown from one through its lines. */
  Selection area(double share, RandomGenerator random) {
    Set<Segment> area = new LinkedHashSet<>();
    while (area.size() < share * segments.all.size()) {
      List<Segment> adjoining =
          segments.all.stream()
              .filter(
                  s ->
                      !area.contains(s)
                          && !s.hasGrid
                          && area.stream().anyMatch(inside -> feeds(inside, s) || feeds(s, inside)))
              .toList();
      List<Segment> choices = adjoining.isEmpty() ? segments.all.asList() : adjoining;
      area.add(choices.get(random.nextInt(choices.size())));
    }
    Predicate<String> inside = node -> area.contains(segments.of(node));
    return r.roles.belongingTo(asset -> nodesOf(asset).anyMatch(inside));
  }

  /** Returns the power nodes at which an asset stands. */
  private static Stream<String> nodesOf(Object asset) {
    if (asset instanceof Branch b) {
      return Stream.of(b.from(), b.to());
    }
    if (asset instanceof Generator k) {
      return Stream.of(k.node());
    }
    if (asset instanceof Battery k) {
      return Stream.of(k.node());
    }
    return asset instanceof PowerNode i ? Stream.of(i.id()) : Stream.empty();
  }

  private static boolean feeds(Segment parent, Segment child) {
    return child.feed.filter(feed -> feed.parent().equals(parent)).isPresent();
  }

  /** Returns one tanker's route and transfers. */
  Selection tanker(RandomGenerator random) {
    if (r.fuel.tankers.size() == 0) {
      return Selection.none(r.model);
    }
    Tanker tanker = r.fuel.tankers.asList().get(random.nextInt(r.fuel.tankers.size()));
    return r.roles.belongingTo(tanker::equals);
  }

  /** Returns the gas network, its loads, and the generators that draw on it. */
  Selection gas() {
    Set<Asset> assets = new HashSet<>(r.gas.nodes.asList());
    r.gas.links.forEach(link -> assets.add(link.asset()));
    assets.addAll(r.gas.storages.asList());
    assets.addAll(r.fuel.generators.where(k -> k.gas().isPresent()).asList());
    return r.roles.belongingTo(assets::contains);
  }
}
