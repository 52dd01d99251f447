package org.ienr.planner.internal.model;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ienr.cases.Compressor;
import org.ienr.cases.GasNode;
import org.ienr.cases.GasSource;
import org.ienr.cases.Pipe;
import org.ienr.cases.Valve;
import org.ienr.modeling.Point;
import org.ienr.modeling.Selection;
import org.ienr.modeling.Step;
import org.ienr.modeling.Var;
import org.ienr.modeling.problem.Affine;
import org.ienr.modeling.search.Simulator;
import org.ienr.restoration.GasSide;
import org.ienr.restoration.GasSide.Link;
import org.ienr.restoration.Network;
import org.ienr.restoration.Restoration;

/**
 * Works out how gas really divides round loops, for the injections of a point. The flows that obey
 * Weymouth are those that minimise Σ K |F|³, so Newton's method finds them from any start.
 * Regulators and running compressors keep their flows, and the model then checks the pressures.
 */
public final class LoopFlows implements Simulator {
  private static final int MOST_ROUNDS = 60;
  private static final double CLOSED = 1e-11;
  private static final double IDLE = 1e-9;

  private final Restoration r;
  private final GasSide gas;
  private final double[] resistance;

  /** The links of a loop by number, its chord first, each with 1 or −1 for the way round. */
  private record Loop(ImmutableMap<Integer, Integer> signs) {}

  public LoopFlows(Restoration r) {
    this.r = r;
    gas = r.gas;
    resistance =
        gas.links.stream()
            .mapToDouble(link -> link.asset() instanceof Pipe pipe ? pipe.weymouth() : 0)
            .toArray();
  }

  @Override
  public Selection integers() {
    return gas.forward.all();
  }

  @Override
  public Point simulate(Point relaxed) {
    Point.Builder exact = Point.builder(r.model);
    r.steps.forEach(t -> settle(relaxed, t, exact));
    return exact.build();
  }

  /** Round each loop, Σ ± K |F₀| F = 0: the pipes as linear resistors. */
  @Override
  public List<Affine> tangents(Point simulated) {
    List<Affine> tangents = new ArrayList<>();
    for (Step t : r.steps) {
      // Only pipes that carry gas count, since the others may be broken.
      Predicate<Link> carrying =
          link ->
              link.asset() instanceof Pipe
                  && simulated.has(gas.through(link, t))
                  && Math.abs(simulated.value(gas.through(link, t))) > IDLE;
      for (Loop loop : loops(carrying, tree(carrying))) {
        Affine sum = Affine.of(0);
        double largest = 0;
        for (Map.Entry<Integer, Integer> e : loop.signs().entrySet()) {
          Var flow = gas.through(gas.links.asList().get(e.getKey()), t);
          double slope = resistance[e.getKey()] * Math.abs(simulated.value(flow));
          sum = sum.plus(e.getValue() * slope, Affine.ofColumn(flow.column()));
          largest = Math.max(largest, slope);
        }
        tangents.add(sum.times(1 / largest));
      }
    }
    return tangents;
  }

  /** Returns each node's visit in a walk from the supplies, in the order reached. */
  private Map<String, Network.Visit<GasNode, Link>> tree(Predicate<Link> usable) {
    List<GasNode> roots =
        Stream.concat(gas.sources.stream().map(GasSource::node), gas.gates.stream().map(Link::to))
            .map(gas::node)
            .toList();
    return Maps.uniqueIndex(
        Iterables.concat(gas.network.walk(roots, usable)), visit -> visit.node().id());
  }

  private List<Loop> loops(Predicate<Link> usable, Map<String, Network.Visit<GasNode, Link>> tree) {
    Set<Link> spanning =
        tree.values().stream().flatMap(visit -> visit.edge().stream()).collect(toImmutableSet());
    return gas.links.stream()
        .filter(link -> usable.test(link) && !spanning.contains(link))
        .map(chord -> loop(chord, tree))
        .toList();
  }

  private void settle(Point relaxed, Step t, Point.Builder exact) {
    double[] flow =
        gas.links.stream().mapToDouble(link -> relaxed.value(gas.through(link, t))).toArray();
    Predicate<Link> passive = link -> isPassive(link, relaxed, t);
    var tree = tree(passive);
    Map<String, Integer> order = new HashMap<>();
    tree.keySet().forEach(node -> order.put(node, order.size()));
    List<Loop> loops = loops(passive, tree);
    // From the tree's flows, a loop that carries nothing stays exactly idle.
    loops.forEach(loop -> circulate(flow, loop, -flow[loop.signs().keySet().iterator().next()]));
    double[] settled = balance(flow, loops);
    for (Link link : gas.links.where(passive)) {
      double amount = settled[gas.links.indexOf(link)];
      exact.set(gas.through(link, t), amount);
      if (link.asset() instanceof Pipe pipe) {
        Var forward = gas.forward.at(pipe, t);
        // An idle pipe points away from the supply, the way in which it would first be used.
        boolean along =
            Math.abs(amount) > IDLE
                ? amount > 0
                : entry(order, link.from()) < entry(order, link.to());
        exact
            .set(gas.drop.at(pipe, t), pipe.weymouth() * amount * amount)
            .set(
                forward,
                Doubles.constrainToRange(
                    along ? 1 : 0, forward.lowerBound(), forward.upperBound()));
      }
    }
  }

  private boolean isPassive(Link link, Point point, Step t) {
    if (link.asset() instanceof Compressor k) {
      return point.value(gas.running.at(k, t)) < IDLE;
    }
    return link.asset() instanceof Pipe pipe
        ? point.value(r.repair.inService(pipe, t)) > IDLE
        : link.asset() instanceof Valve && point.isOn(gas.open.at(link, t));
  }

  /** The chord, and the way back through the tree. Links above the fork cancel. */
  private Loop loop(Link chord, Map<String, Network.Visit<GasNode, Link>> visits) {
    Map<Integer, Integer> signs = new LinkedHashMap<>(Map.of(gas.links.indexOf(chord), 1));
    for (int way : List.of(1, -1)) {
      for (var at = entry(visits, way == 1 ? chord.to() : chord.from());
          at.edge().isPresent();
          at = entry(visits, at.parent())) {
        Link link = at.edge().get();
        signs.merge(
            gas.links.indexOf(link), link.from().equals(at.node().id()) ? way : -way, Integer::sum);
      }
    }
    return new Loop(ImmutableMap.copyOf(Maps.filterValues(signs, sign -> sign != 0)));
  }

  private static void circulate(double[] flow, Loop loop, double amount) {
    loop.signs().forEach((link, sign) -> flow[link] += sign * amount);
  }

  private double[] balance(double[] start, List<Loop> loops) {
    double[] flow = start;
    for (int round = 0; round < MOST_ROUNDS && misfit(flow, loops) > CLOSED; round++) {
      double[] step = newtonStep(flow, loops);
      double[] next = flow;
      for (double length = 1;
          length > CLOSED && !(misfit(next, loops) < misfit(flow, loops));
          length /= 2) {
        next = flow.clone();
        for (int k = 0; k < step.length; k++) {
          circulate(next, loops.get(k), -length * step[k]);
        }
      }
      if (!(misfit(next, loops) < misfit(flow, loops))) {
        break;
      }
      flow = next;
    }
    return flow;
  }

  private double fall(double[] flow, Loop loop) {
    return loop.signs().entrySet().stream()
        .mapToDouble(
            e ->
                e.getValue()
                    * resistance[e.getKey()]
                    * flow[e.getKey()]
                    * Math.abs(flow[e.getKey()]))
        .sum();
  }

  private double misfit(double[] flow, List<Loop> loops) {
    return Math.sqrt(loops.stream().mapToDouble(loop -> Math.pow(fall(flow, loop), 2)).sum());
  }

  private double[] newtonStep(double[] flow, List<Loop> loops) {
    double[][] slopes = new double[loops.size()][loops.size()];
    for (int i = 0; i < slopes.length; i++) {
      for (int j = 0; j < slopes.length; j++) {
        for (Map.Entry<Integer, Integer> e : loops.get(i).signs().entrySet()) {
          slopes[i][j] +=
              2
                  * resistance[e.getKey()]
                  * Math.abs(flow[e.getKey()])
                  * e.getValue()
                  * loops.get(j).signs().getOrDefault(e.getKey(), 0);
        }
      }
      // An idle loop has no slope.
      slopes[i][i] += 1e-9 * slopes[i][i] + 1e-14;
    }
    return solvePositive(slopes, loops.stream().mapToDouble(loop -> fall(flow, loop)).toArray());
  }

  /** Eliminates in place. The matrix is positive definite, so it needs no pivoting. */
  private static double[] solvePositive(double[][] matrix, double[] right) {
    for (int k = 0; k < right.length; k++) {
      for (int i = 0; i < right.length; i++) {
        double factor = i == k ? 0 : matrix[i][k] / matrix[k][k];
        for (int j = k; factor != 0 && j < right.length; j++) {
          matrix[i][j] -= factor * matrix[k][j];
        }
        right[i] -= factor * right[k];
      }
    }
    return IntStream.range(0, right.length).mapToDouble(k -> right[k] / matrix[k][k]).toArray();
  }
}
