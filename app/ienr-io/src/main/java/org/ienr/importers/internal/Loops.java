package org.ienr.importers.internal;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.ienr.cases.SwitchState;
import org.ienr.cases.internal.Partition;

/** Plans are radial, so every loop must be a set of parallel circuits or hold a switch. */
final class Loops {
  private Loops() {}

  /** Makes one branch of the phases of each bank, and marks the circuits that run side by side. */
  static List<Link> pair(Collection<Link> links, Notes notes) {
    List<Link> banks = new ArrayList<>();
    ListMultimap<Set<Bus>, Integer> between = ArrayListMultimap.create();
    for (Link link : links) {
      List<Integer> others = between.get(Set.of(link.from(), link.to()));
      Optional<Integer> bank =
          others.stream()
              .filter(
                  k ->
                      (banks.get(k).phases & link.phases) == 0
                          && banks.get(k).isOpen() == link.isOpen())
              .findFirst();
      if (bank.isPresent()) {
        Link first = banks.get(bank.get());
        banks.set(bank.get(), first.merged(link.along(first)));
        notes.minor(
            link.origin(),
            link.id() + " into " + first.id(),
            "the phases of a bank are merged",
            "Name the merged branch in damage");
      } else {
        others.add(banks.size());
        banks.add(link);
      }
    }
    for (int k = 0; k < banks.size(); k++) {
      Link link = banks.get(k);
      int own = k;
      Optional<Link> first =
          between.get(Set.of(link.from(), link.to())).stream()
              .filter(earlier -> earlier < own)
              .map(banks::get)
              .filter(other -> other.parallelTo.isEmpty() && link.along(other).canShareWith(other))
              .findFirst();
      if (first.isPresent()) {
        banks.set(k, link.along(first.get()).beside(first.get()));
        notes.list(
            link.origin(),
            link.id() + " beside " + first.get().id(),
            "parallel circuits stay apart, so the id that once named them merged now names only the first",
            "To take them all out, list each under damage");
      }
    }
    return banks;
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
    // Parallel circuits close no loop among themselves, so the first with no switch speaks for all.
    Map<String, Boolean> radial = new HashMap<>();
    links.stream()
        .filter(link -> link.state().isEmpty() && tree.holds(link))
        .forEach(link -> radial.put(link.parallelTo.orElse(link.id()), true));
    for (Link link : links) {
      if (link.state().isPresent()
          || radial.computeIfAbsent(
              link.parallelTo.orElse(link.id()),
              unseen -> parts.join(number.applyAsInt(link.from()), number.applyAsInt(link.to())))) {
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
