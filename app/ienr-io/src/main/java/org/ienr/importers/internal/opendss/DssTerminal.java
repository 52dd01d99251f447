package org.ienr.importers.internal.opendss;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.ienr.cases.internal.UserText;
import org.ienr.importers.internal.Numbers;
import org.ienr.importers.internal.Origin;

/**
 * A bus and the nodes that an element's conductors meet there, as in {@code 701.1.2}.
 *
 * @param site the bus whose coordinates it has: itself, unless the import has made it
 */
record DssTerminal(String bus, List<Integer> nodes, String site, Origin origin) {
  static DssTerminal of(DssSetting setting) {
    List<String> parts = Splitter.on('.').splitToList(setting.value());
    List<Integer> nodes = new ArrayList<>();
    for (String node : parts.subList(1, parts.size())) {
      if (!node.matches("\\d{0,6}")) {
        throw setting.refuse("is not a bus and its node numbers");
      } else if (!node.isEmpty()) {
        nodes.add(Integer.parseInt(node));
      }
    }
    if (parts.get(0).isBlank()) {
      throw setting.refuse("names no bus");
    }
    String bus = UserText.tidy(parts.get(0));
    return new DssTerminal(bus, nodes, bus, setting.origin());
  }

  static List<Integer> first(int conductors) {
    return IntStream.range(0, conductors).boxed().toList();
  }

  /** Nodes 1 to 3 are phases by convention. {@link DssNodes} finds the others that are. */
  static boolean isPhase(int node) {
    return node >= 1 && node <= 3;
  }

  String key() {
    return bus.toLowerCase(Locale.ROOT);
  }

  /** Returns the node of a phase conductor, which if not named is that of its own number. */
  int node(int conductor) {
    return conductor < nodes.size() ? nodes.get(conductor) : conductor + 1;
  }

  DssTerminal on(List<Integer> otherNodes) {
    return new DssTerminal(bus, otherNodes, site, origin);
  }

  DssTerminal named(String otherBus) {
    return new DssTerminal(otherBus, nodes, site, origin);
  }

  /** Returns this with only the nodes of some conductors. */
  DssTerminal part(List<Integer> conductors) {
    return on(conductors.stream().map(this::node).toList());
  }

  /** Returns this with the nodes that a load or winding lies between; one phase has two ends. */
  DssTerminal ends(int phases) {
    return phases > 1 ? part(first(phases)) : on(List.of(node(0), nodes.size() > 1 ? node(1) : 0));
  }

  /** For the ends of a one-phase element, returns whether both are phases. */
  boolean isAcrossPhases() {
    return nodes.size() == 2 && nodes.stream().allMatch(DssTerminal::isPhase);
  }

  /** For an element's ends, returns the line-to-line kV at which it has its rated voltage. */
  double lineKv(double ratedKv, int phases) {
    return phases > 1 || isAcrossPhases() ? ratedKv : ratedKv * Numbers.ROOT_3;
  }
}
