package org.ienr.blocks.field;

import static org.ienr.modeling.Algebra.each;
import static org.ienr.modeling.Algebra.sum;
import static org.ienr.modeling.Algebra.when;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import org.ienr.cases.Branch;
import org.ienr.modeling.Constraint;
import org.ienr.modeling.Expr;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Step;
import org.ienr.restoration.Block;
import org.ienr.restoration.Restoration;
import org.ienr.restoration.Role;
import org.ienr.restoration.internal.Segments;
import org.ienr.restoration.internal.Segments.Segment;

/**
 * Switches may be operated unless locked, and every island stays radial. Each segment also carries
 * the number of the feeder that supplies it, so no switch joins two substations that start apart.
 *
 * <p>Links form no loop through a node k exactly when they can be pointed so that at most one
 * leaves each node and none leaves k: a loop has as many links as nodes. Every loop has a tie, so
 * one end of each tie serves as k.
 */
public final class Switching implements Block {
  /** A branch that can open, with the circuits parallel to it, between segments by number. */
  private record Link(Branch branch, int from, int to) {
    @Override
    public String toString() {
      return branch.id();
    }
  }

  @Override
  public void declare(Restoration r) {
    var power = r.power;
    if (power.switches.size() == 0) {
      return;
    }
    power.closed.setBounds(0, 1);
    power
        .closed
        .atLeast((b, t) -> b.locked() && !b.startsOpen() ? 1 : 0)
        .atMost((b, t) -> b.locked() && b.startsOpen() ? 0 : 1);
    Expr operations = Operations.count(r, "switch", power.switches, power.closed);
    r.input
        .power()
        .maxSwitchOperations()
        .ifPresent(most -> r.model.require("switch operations", operations.le(most)));
    Segments segments = new Segments(r);
    radial(r, segments);
    feedersApart(r, segments);
  }

  private static void feedersApart(Restoration r, Segments segments) {
    var power = r.power;
    var roots = segments.all.where(s -> s.hasGrid && s.feed.isEmpty());
    if (roots.size() < 2) {
      return;
    }
    var feeder =
        r.model
            .continuous("feeder number")
            .between(0, roots.size() - 1)
            .over(segments.all, r.steps);
    r.model.forAll(
        "one feeder",
        power.branches.where(
            b -> power.canOpen(b) && !segments.of(b.from()).equals(segments.of(b.to()))),
        r.steps,
        (b, t) ->
            when(power.live(b, t))
                .then(feeder.at(segments.of(b.from()), t).eq(feeder.at(segments.of(b.to()), t))));
    r.model.forAll(
        "own feeder",
        power.substations,
        r.steps,
        (s, t) -> {
          Segment root = segments.of(s.node());
          while (root.feed.isPresent()) {
            root = root.feed.get().parent();
          }
          Constraint own = feeder.at(segments.of(s.node()), t).eq(roots.indexOf(root));
          return when(r.repair.inService(s, t)).then(own);
        });
  }

  private static void radial(Restoration r, Segments segments) {
    var model = r.model;
    ToIntFunction<String> place = node -> segments.all.indexOf(segments.of(node));

    List<Link> all = new ArrayList<>();
    r.power
        .branches
        .where(
            b ->
                b.parallelTo().isEmpty() && r.power.circuits(b).stream().allMatch(r.power::canOpen))
        .forEach(b -> all.add(new Link(b, place.applyAsInt(b.from()), place.applyAsInt(b.to()))));
    BiFunction<Link, Step, Expr> conducts = conducting(r, IndexSet.of("links", all));

    model.forAll(
        "loop within a segment",
        IndexSet.of("links", all).where(e -> e.from() == e.to()),
        r.steps,
        (e, t) -> conducts.apply(e, t).eq(0));
    var links = IndexSet.of("links", onLoops(all));
    Set<Integer> ends = new LinkedHashSet<>();
    Set<Branch> ties = Set.copyOf(segments.ties);
    links
        .where(e -> ties.containsAll(r.power.circuits(e.branch())))
        .forEach(e -> ends.add(ends.contains(e.to()) ? e.to() : e.from()));
    var roots = IndexSet.of("loop roots", ends);
    var leaving = links.groupBy(Link::from);
    var entering = links.groupBy(Link::to);
    var forward = model.continuous("points forward").between(0, 1).over(roots, links, r.steps);

    model.forAll(
        "pointing",
        roots,
        links,
        r.steps,
        (k, e, t) -> forward.at(k, e, t).le(conducts.apply(e, t)));
    model.forAll(
        "radial",
        roots,
        IndexSet.of("places on loops", Sets.union(leaving.keySet(), entering.keySet())),
        r.steps,
        (k, i, t) ->
            sum(leaving.get(i), e -> forward.at(k, e, t))
                .plus(sum(entering.get(i), e -> conducts.apply(e, t).minus(forward.at(k, e, t))))
                .le(i.equals(k) ? 0 : 1));
  }

  /** Parallel circuits conduct as one link while any of them does. */
  private static BiFunction<Link, Step, Expr> conducting(Restoration r, IndexSet<Link> links) {
    var several = links.where(e -> r.power.circuits(e.branch()).size() > 1);
    var any = r.model.continuous("any circuit live").between(0, 1).over(several, r.steps);
    r.roles.assign(any, Role.DERIVED);
    r.model.forAll(
        "any circuit live",
        several,
        r.steps,
        (e, t) -> each(r.power.circuits(e.branch()), b -> r.power.live(b, t).le(any.at(e, t))));
    return (e, t) -> several.contains(e) ? any.at(e, t) : r.power.live(e.branch(), t);
  }

  /** Strips the dead ends, which no loop can use. */
  private static List<Link> onLoops(List<Link> all) {
    List<Link> left = new ArrayList<>(all.stream().filter(e -> e.from() != e.to()).toList());
    Multiset<Integer> degree = HashMultiset.create();
    do {
      degree.clear();
      left.forEach(e -> degree.addAll(List.of(e.from(), e.to())));
    } while (left.removeIf(e -> degree.count(e.from()) == 1 || degree.count(e.to()) == 1));
    return left;
  }
}
