package org.ienr.planner.internal.search;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.ienr.cases.Compressor;
import org.ienr.cases.GasNode;
import org.ienr.cases.GasStorage;
import org.ienr.cases.Pipe;
import org.ienr.cases.Tanker;
import org.ienr.modeling.Pair;
import org.ienr.modeling.Selection;
import org.ienr.restoration.Fleet;
import org.ienr.restoration.FuelSide;
import org.ienr.restoration.GasSide;
import org.ienr.restoration.ResponseSide;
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
    Set<Object> chosen = new HashSet<>();
    area.forEach(s -> chosen.addAll(s.nodes));
    r.fuel.modes.where(m -> inside.test(m.generator().node())).forEach(chosen::add);
    r.power.batteries.where(k -> inside.test(k.node())).forEach(chosen::add);
    r.response
        .programs
        .where(z -> z.zone().powerNode().filter(inside).isPresent())
        .forEach(chosen::add);
    r.power.switches.where(b -> inside.test(b.from()) || inside.test(b.to())).forEach(chosen::add);
    return Selection.withIndex(r.model, chosen::contains);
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
    Fleet.Unit unit = r.fuel.fleet.unit(tanker);
    return Selection.withIndex(
        r.model,
        index ->
            index instanceof Pair<?, ?> pair
                && (pair.first().equals(tanker) || pair.first().equals(unit)));
  }

  /** Returns the gas network, its loads, and the generators that draw on it. */
  Selection gas() {
    return Selection.withIndex(
        r.model,
        index ->
            index instanceof GasNode
                || index instanceof Pipe
                || index instanceof Compressor
                || index instanceof GasSide.Link
                || index instanceof GasStorage
                || (index instanceof ResponseSide.Program z && !z.isPower())
                || (index instanceof FuelSide.Mode m && m.generator().gas().isPresent()));
  }
}
