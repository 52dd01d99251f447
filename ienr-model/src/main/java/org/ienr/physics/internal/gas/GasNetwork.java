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
 */
public final class GasNetwork {
  public final GasSystem gas;
  public final List<Link> links = new ArrayList<>();
  public final int[] from;
  public final int[] to;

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
          new Link(each, each.from(), each.to(), 0, each.maxSm3h(), bypassed, each.maxRatio()));
    }
    for (Regulator each : gas.regulators()) {
      links.add(
          new Link(
              each, each.from(), each.to(), 0, each.maxSm3h(), each.minRatio(), each.maxRatio()));
    }
    for (Valve each : gas.valves()) {
      links.add(new Link(each, each.from(), each.to(), -each.maxSm3h(), each.maxSm3h(), 1, 1));
    }
    from = links.stream().mapToInt(link -> number(link.from())).toArray();
    to = links.stream().mapToInt(link -> number(link.to())).toArray();
    for (int link = 0; link < from.length; link++) {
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
      double maxRatio) {}
}
