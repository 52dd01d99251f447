package org.ienr.planner.internal.model;

import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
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
import org.ienr.physics.internal.gas.GasFlow;
import org.ienr.physics.internal.gas.GasNetwork;
import org.ienr.physics.internal.gas.GasSetting;
import org.ienr.restoration.GasSide;
import org.ienr.restoration.GasSide.Link;
import org.ienr.restoration.Restoration;

/**
 * Works out how gas really divides round loops, for the injections of a point. Regulators and
 * running compressors keep their flows, and the model then checks the pressures.
 */
public final class LoopFlows implements Simulator {
  private static final double IDLE = 1e-9;

  private final Restoration r;
  private final GasSide gas;

  /** It numbers the links as {@link GasSide#links} does. */
  private final GasNetwork network;

  public LoopFlows(Restoration r) {
    this.r = r;
    gas = r.gas;
    network = new GasNetwork(r.input.gas());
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
      for (double[] signs : equations(carrying).loops()) {
        Affine sum = Affine.of(0);
        double largest = 0;
        for (int link = 0; link < signs.length; link++) {
          if (signs[link] != 0 && network.asset(link) instanceof Pipe pipe) {
            Var flow = gas.flow.at(pipe, t);
            double slope = network.weymouth[link] * Math.abs(simulated.value(flow));
            sum = sum.plus(signs[link] * slope, Affine.ofColumn(flow.column()));
            largest = Math.max(largest, slope);
          }
        }
        tangents.add(sum.times(1 / largest));
      }
    }
    return tangents;
  }

  private GasFlow equations(Predicate<Link> free) {
    return new GasFlow(GasSetting.passive(network, k -> free.test(gas.links.asList().get(k))));
  }

  /** Returns each node's place in a walk from the supplies. */
  private Map<String, Integer> order(Predicate<Link> usable) {
    List<GasNode> roots =
        Stream.concat(gas.sources.stream().map(GasSource::node), gas.gates.stream().map(Link::to))
            .map(gas::node)
            .toList();
    Map<String, Integer> order = new HashMap<>();
    Iterables.concat(gas.network.walk(roots, usable))
        .forEach(visit -> order.put(visit.node().id(), order.size()));
    return order;
  }

  /** Returns flows in the passive links that take from each node what the given ones do. */
  private double[] balance(double[] given, Predicate<Link> passive) {
    double[] injection = new double[network.size()];
    for (Link link : gas.links.where(passive)) {
      int k = gas.links.indexOf(link);
      injection[network.from[k]] += given[k];
      injection[network.to[k]] -= given[k];
    }
    // From no flow in the chords, a loop that carries nothing stays idle.
    return equations(passive)
        .solve(injection, new double[given.length])
        .map(state -> state.flow)
        .orElse(given);
  }

  private void settle(Point relaxed, Step t, Point.Builder exact) {
    double[] flow =
        gas.links.stream().mapToDouble(link -> relaxed.value(gas.through(link, t))).toArray();
    Predicate<Link> passive = link -> isPassive(link, relaxed, t);
    Map<String, Integer> order = order(passive);
    double[] settled = balance(flow, passive);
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
}
