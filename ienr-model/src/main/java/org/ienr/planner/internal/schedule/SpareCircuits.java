package org.ienr.planner.internal.schedule;

import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multimaps;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.ienr.cases.Asset;
import org.ienr.cases.Branch;
import org.ienr.cases.Case;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.internal.Partition;

/** Damage to one of several parallel circuits cuts nobody off, but the rest may not carry all. */
final class SpareCircuits {
  private SpareCircuits() {}

  /** Returns the weighted kW that wait for each damaged circuit while those beside it conduct. */
  static ImmutableMap<Branch, Double> shortfalls(Case input, Set<Asset> damaged) {
    PowerSystem power = input.power();
    if (power.branches().stream().allMatch(b -> b.parallelTo().isEmpty())) {
      return ImmutableMap.of();
    }
    List<Branch> closed = power.branches().stream().filter(b -> !b.startsOpen()).toList();
    ImmutableMap.Builder<Branch, Double> found = ImmutableMap.builder();
    for (Collection<Branch> circuits : Multimaps.index(closed, Branch::corridor).asMap().values()) {
      if (circuits.size() > 1 && circuits.stream().anyMatch(damaged::contains)) {
        List<PowerNode> loads = behind(power, closed, circuits.iterator().next().corridor());
        for (Branch broken : Iterables.filter(circuits, damaged::contains)) {
          double all = circuits.stream().mapToDouble(power::limitKva).sum();
          double rest =
              circuits.stream().filter(b -> !b.equals(broken)).mapToDouble(power::limitKva).sum();
          found.put(
              broken,
              IntStream.rangeClosed(1, input.horizon().steps())
                  .mapToDouble(t -> carried(input, loads, t, all) - carried(input, loads, t, rest))
                  .average()
                  .orElse(0));
        }
      }
    }
    return found.buildOrThrow();
  }

  /** Returns the weighted kW of some loads that fit in so many kVA, if all give up one share. */
  private static double carried(Case input, List<PowerNode> loads, int step, double mostKva) {
    double kw = 0;
    double kvar = 0;
    double weighted = 0;
    for (PowerNode i : loads) {
      double multiplier = input.multiplier(i.profile(), step);
      kw += multiplier * i.kw();
      kvar += multiplier * i.kvar();
      weighted += multiplier * i.kw() * i.weight();
    }
    return kw > 0 ? weighted * Math.min(1, mostKva / Math.hypot(kw, kvar)) : 0;
  }

  /** Returns the loads that only a corridor joins to a substation. */
  private static List<PowerNode> behind(PowerSystem power, List<Branch> closed, String corridor) {
    Map<String, Integer> numbers = new HashMap<>();
    power.nodes().forEach(i -> numbers.put(i.id(), 1 + numbers.size()));
    Partition parts = new Partition(1 + numbers.size());
    power.substations().forEach(s -> parts.join(0, entry(numbers, s.node())));
    closed.stream()
        .filter(b -> !b.corridor().equals(corridor))
        .forEach(b -> parts.join(entry(numbers, b.from()), entry(numbers, b.to())));
    Partition without = new Partition(parts);
    closed.forEach(b -> parts.join(entry(numbers, b.from()), entry(numbers, b.to())));
    return power.nodes().stream()
        .filter(i -> i.kw() > 0)
        .filter(i -> parts.leader(entry(numbers, i.id())) == parts.leader(0))
        .filter(i -> without.leader(entry(numbers, i.id())) != without.leader(0))
        .toList();
  }
}
