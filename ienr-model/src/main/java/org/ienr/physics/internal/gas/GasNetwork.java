package org.ienr.physics.internal.gas;

import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ienr.cases.Asset;
import org.ienr.cases.Compressor;
import org.ienr.cases.GasSystem;
import org.ienr.cases.Pipe;
import org.ienr.cases.Regulator;
import org.ienr.cases.Valve;
import org.ienr.physics.internal.Forest;

/**
 * A gas network with its nodes numbered, and its links too: the pipes, then the compressors,
 * regulators and valves.
 *
 * <p>Its pressures are referred to the height of the first node: each is what gas at rest would
 * have there. A network with heights then obeys the equations of a level one.
 */
public final class GasNetwork {
  /** A flow below this, in Sm³/h, is none. */
  public static final double IDLE = 1e-7;

  public final GasSystem gas;
  public final List<Link> links = new ArrayList<>();
  public final int[] from;
  public final int[] to;

  /** By link, for referred pressures: a pipe's constant, and 0 for any other. */
  public final double[] weymouth;

  /** By node: its referred pressure over its true one. */
  public final double[] referral;

  /** The links at each node. */
  final ListMultimap<Integer, Integer> linksAt = ArrayListMultimap.create();

  private final Map<String, Integer> numbers;

  public GasNetwork(GasSystem gas) {
    this.gas = gas;
    numbers = Forest.numbered(gas.nodes());
    for (Pipe each : gas.pipes()) {
      links.add(new Link(each, each.from(), each.to(), -each.maxSm3h(), each.maxSm3h(), 1, 1));
    }
    for (Compressor each : gas.compressors()) {
      double bypassed = Math.min(1, each.minRatio());
      links.add(
          new Link(
              each,
              each.from(),
              each.to(),
              0 - each.backSm3h(),
              each.maxSm3h(),
              bypassed,
              each.maxRatio()));
    }
    for (Regulator each : gas.regulators()) {
      links.add(
          new Link(
              each,
              each.from(),
              each.to(),
              0 - each.backSm3h(),
              each.maxSm3h(),
              each.minRatio(),
              each.maxRatio()));
    }
    for (Valve each : gas.valves()) {
      links.add(new Link(each, each.from(), each.to(), -each.maxSm3h(), each.maxSm3h(), 1, 1));
    }
    from = links.stream().mapToInt(link -> number(link.from())).toArray();
    to = links.stream().mapToInt(link -> number(link.to())).toArray();
    referral =
        gas.nodes().stream()
            .mapToDouble(node -> gas.restingRatio(gas.nodes().get(0), node))
            .toArray();
    weymouth = new double[from.length];
    for (int link = 0; link < from.length; link++) {
      if (links.get(link).asset() instanceof Pipe pipe) {
        weymouth[link] = pipe.weymouth() * referral[from[link]] * referral[to[link]];
      }
      linksAt.put(from[link], link);
      linksAt.put(to[link], link);
    }
  }

  public int size() {
    return numbers.size();
  }

  public int number(String node) {
    return entry(numbers, node);
  }

  public double minKpa(int node) {
    return gas.minKpa(gas.nodes().get(node)) * referral[node];
  }

  public double maxKpa(int node) {
    return gas.maxKpa(gas.nodes().get(node)) * referral[node];
  }

  /** Returns the true pressure at a node, from the square of its referred one. */
  public double trueKpa(int node, double squared) {
    return Math.sqrt(Math.max(0, squared)) / referral[node];
  }

  public Asset asset(int link) {
    return links.get(link).asset();
  }

  /**
   * A link of any kind, with the range of its flow and, unless it is a pipe, of its ratio of outlet
   * to inlet pressure.
   */
  public record Link(
      Asset asset,
      String from,
      String to,
      double minSm3h,
      double maxSm3h,
      double minRatio,
      double maxRatio) {
    /** Returns whether a flow is within its limits. */
    public boolean carries(double sm3h) {
      double slack = IDLE * Math.max(1, maxSm3h);
      return sm3h >= minSm3h - slack && sm3h <= maxSm3h + slack;
    }

    /** Returns whether it is a compressor that can run on a flow. */
    public boolean boosts(double sm3h) {
      return asset instanceof Compressor k && (!turns(sm3h) || k.boostsBack());
    }

    /** Returns whether a flow passes it backwards, as it allows. */
    public boolean turns(double sm3h) {
      return sm3h < -IDLE && minSm3h < 0;
    }

    /**
     * Returns the lowest ratio of the pressure at {@code to} over that at {@code from}, at a flow.
     */
    public double minRatio(double sm3h) {
      return !turns(sm3h) ? minRatio : boosts(sm3h) ? 1 / maxRatio : 1;
    }

    /** Returns the highest such ratio. */
    public double maxRatio(double sm3h) {
      return turns(sm3h) ? 1 : maxRatio;
    }
  }
}
