package org.ienr.importers.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.ienr.cases.SwitchState;
import org.ienr.cases.internal.Partition;

/** Plans are radial, so every loop must be merged away or hold a switch. */
final class Loops {
  private Loops() {}

  /** Makes one branch of those that join the same two buses and are all closed, or all open. */
  static List<Link> mergeParallel(Collection<Link> links, Notes notes) {
    Map<List<Object>, Link> merged = new LinkedHashMap<>();
    for (Link link : links) {
      merged.merge(
          List.of(Set.of(link.from(), link.to()), link.isOpen()),
          link,
          (first, next) -> {
            notes.list(
                next.origin(),
                next.id() + " into " + first.id(),
                "parallel branches and the phases of a bank are merged",
                "Name the merged branch in damage");
            return first.parallel(next);
          });
    }
    return List.copyOf(merged.values());
  }

  /** Puts a closed switch into each loop that has none, off the shortest paths from the sources. */
  static List<Link> addSwitches(List<Link> links, FeederTree tree, Notes notes) {
    Map<Bus, Integer> numbers = new HashMap<>();
    ToIntFunction<Bus> number = bus -> numbers.computeIfAbsent(bus, unseen -> numbers.size());
    Partition parts = new Partition(2 * links.size());
    links.stream()
        .filter(link -> link.state().isEmpty() && tree.holds(link))
        .forEach(link -> parts.join(number.applyAsInt(link.from()), number.applyAsInt(link.to())));
    List<Link> switched = new ArrayList<>();
    for (Link link : links) {
      if (link.state().isPresent()
          || tree.holds(link)
          || parts.join(number.applyAsInt(link.from()), number.applyAsInt(link.to()))) {
        switched.add(link);
      } else {
        switched.add(link.withState(SwitchState.CLOSED));
        notes.list(
            link.origin(),
            link.id(),
            "the network is meshed and plans are radial, so a closed switch is assumed in",
            "Move each switch to where its loop is really opened");
      }
    }
    return switched;
  }
}
