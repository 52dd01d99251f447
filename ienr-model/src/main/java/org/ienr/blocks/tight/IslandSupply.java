package org.ienr.blocks.tight;

import static java.util.Objects.requireNonNull;
import static org.ienr.modeling.Algebra.constant;
import static org.ienr.modeling.Algebra.sum;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ienr.cases.PowerNode;
import org.ienr.modeling.Constraint;
import org.ienr.modeling.Expr;
import org.ienr.modeling.IndexSet;
import org.ienr.modeling.Range;
import org.ienr.modeling.Step;
import org.ienr.modeling.Var;
import org.ienr.restoration.Block;
import org.ienr.restoration.Network;
import org.ienr.restoration.Restoration;
import org.ienr.restoration.internal.Segments;
import org.ienr.restoration.internal.Segments.Segment;

/**
 * Strengthens (7a). Let g say that every line between a segment and the first piece with another
 * supply works. While it is 0, the segment balances on local sources and its islanded neighbours
 * alone. So each part e of its injection, in [lo, hi], has an islanded share {@code (1 − g) e}, of
 * at most {@code e − lo · g} and {@code hi · (1 − g)}, and those shares must cover the island.
 * Without this, a tenth of a repair in the relaxation brings all the power that the most valuable
 * loads need.
 */
public final class IslandSupply implements Block {
  /** A term of the balance, or the loads of one weight together. */
  private record Part(Segment segment, String name, Function<Step, Expr> injection) {
    @Override
    public String toString() {
      return segment + ", " + name;
    }
  }

  @Override
  public void declare(Restoration r) {}

  @Override
  public void close(Restoration r) {
    if (Families.named(r.model, "7a", "7e").size() < 2) {
      return;
    }
    var model = r.model;
    var steps = r.steps;
    var segments = singlyFed(new Segments(r));
    var parts =
        IndexSet.of("parts", segments.stream().flatMap(s -> partsOf(r, s).stream()).toList());
    var partsOf = parts.groupBy(Part::segment);
    var inner = segments.where(s -> segments.contains(parent(s)));
    var children = inner.groupBy(IslandSupply::parent);
    var fed = model.continuous("grid fed").between(0, 1).over(segments, steps);
    var islanded = model.continuous("islanded share").over(parts, steps);
    var exchange = model.continuous("island exchange").over(inner, steps);
    BiFunction<Segment, Step, Expr> working =
        (s, t) -> r.power.live(s.feed.orElseThrow().branch(), t);

    model.forAll(
        "grid fed",
        segments,
        steps,
        (s, t) ->
            fed.at(s, t)
                .le(working.apply(s, t))
                .and(
                    inner.contains(s) ? fed.at(s, t).le(fed.at(parent(s), t)) : Constraint.none()));

    islanded.atMost((part, t) -> Math.max(0, Range.of(part.injection().apply(t)).max()));
    model.forAll(
        "islanded share",
        parts,
        steps,
        (part, t) -> {
          Expr e = part.injection().apply(t);
          Expr g = fed.at(part.segment(), t);
          Range range = Range.of(e);
          Var share = islanded.at(part, t);
          return (Double.isFinite(range.min())
                  ? share.le(e.minus(g.times(range.min())))
                  : Constraint.none())
              .and(
                  Double.isFinite(range.max()) && range.max() != 0
                      ? share.le(constant(1).minus(g).times(range.max()))
                      : Constraint.none());
        });

    var reach = Maps.toMap(steps, t -> exchangeLimits(segments, partsOf, t));
    model.forAll(
        "island exchange",
        inner,
        steps,
        (s, t) -> {
          Range down = requireNonNull(requireNonNull(reach.get(t)).get(s));
          Expr joined = working.apply(s, t).minus(fed.at(s, t));
          return Double.isFinite(down.magnitude())
              ? exchange.at(s, t).between(joined.times(down.min()), joined.times(down.max()))
              : Constraint.none();
        });

    model.forAll(
        "island balance",
        segments,
        steps,
        (s, t) ->
            sum(partsOf.get(s), part -> islanded.at(part, t))
                .plus(inner.contains(s) ? exchange.at(s, t) : constant(0))
                .ge(sum(children.get(s), child -> exchange.at(child, t))));
  }

  /** Returns what can flow down into each segment from the others that are cut off with it. */
  private static Map<Segment, Range> exchangeLimits(
      IndexSet<Segment> segments, ImmutableListMultimap<Segment, Part> partsOf, Step t) {
    Map<Segment, Range> below = new HashMap<>();
    for (Segment s : segments.asList().reverse()) {
      Range own = Range.of(sum(partsOf.get(s), part -> part.injection().apply(t)));
      Range total =
          below.merge(s, new Range(Math.min(0, own.min()), Math.max(0, own.max())), Range::plus);
      below.merge(parent(s), requireNonNull(total), Range::plus);
    }
    Map<Segment, Range> group = new HashMap<>();
    Map<Segment, Range> limits = new HashMap<>();
    for (Segment s : segments) {
      Range own = requireNonNull(below.get(s));
      Range whole = group.getOrDefault(parent(s), own);
      group.put(s, whole);
      limits.put(s, Network.flowInto(own, whole));
    }
    return limits;
  }

  private static Segment parent(Segment segment) {
    return segment.feed.orElseThrow().parent();
  }

  /** Returns the segments that one line alone feeds: no substation or tie lies on or below them. */
  private static IndexSet<Segment> singlyFed(Segments segments) {
    Set<Segment> otherwiseFed = new HashSet<>();
    segments.ties.forEach(
        tie -> otherwiseFed.addAll(List.of(segments.of(tie.from()), segments.of(tie.to()))));
    for (Segment s : segments.all.asList().reverse()) {
      if (s.hasGrid || s.feed.isEmpty() || otherwiseFed.contains(s)) {
        otherwiseFed.add(s);
        s.feed.ifPresent(feed -> otherwiseFed.add(feed.parent()));
      }
    }
    return segments.all.where(s -> !otherwiseFed.contains(s));
  }

  private static List<Part> partsOf(Restoration r, Segment s) {
    List<Part> parts = new ArrayList<>();
    var loads = s.nodes.stream().filter(i -> i.kw() != 0).toList();
    Multimaps.index(loads, i -> i.kw() > 0 ? "loads of weight " + i.weight() : "net generation")
        .asMap()
        .forEach(
            (name, alike) ->
                parts.add(
                    new Part(
                        s,
                        name,
                        t ->
                            sum(
                                alike,
                                i -> r.power.served.at(i, t).times(-r.power.demand(i, t))))));
    for (PowerNode i : s.nodes) {
      IntStream.range(0, r.power.kw.terms(i, r.steps.at(1)).size())
          .forEach(
              k ->
                  parts.add(
                      new Part(
                          s,
                          "term " + (k + 1) + " at " + i.id(),
                          t -> r.power.kw.terms(i, t).get(k))));
    }
    return parts;
  }
}
