package org.ienr.importers.internal.opendss;

import com.google.common.base.Splitter;
import com.google.common.primitives.ImmutableIntArray;
import java.util.List;
import java.util.Locale;
import org.ienr.cases.internal.UserText;
import org.ienr.importers.internal.Numbers;
import org.ienr.importers.internal.Origin;

/** A bus and the nodes that an element's conductors meet there, as in {@code 701.1.2}. */
record DssTerminal(String bus, ImmutableIntArray nodes, Origin origin) {
  static DssTerminal of(DssSetting setting) {
    List<String> parts = Splitter.on('.').splitToList(setting.value());
    ImmutableIntArray.Builder nodes = ImmutableIntArray.builder();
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
    return new DssTerminal(UserText.tidy(parts.get(0)), nodes.build(), setting.origin());
  }

  String key() {
    return bus.toLowerCase(Locale.ROOT);
  }

  /** Nodes 1 to 3 are phases by convention, and the rest neutrals or ground. */
  boolean isPhase(int conductor) {
    int node = conductor < nodes.length() ? nodes.get(conductor) : conductor + 1;
    return node >= 1 && node <= 3;
  }

  /** Returns the line-to-line kV at which a one-phase element has its rated voltage across it. */
  double lineKv(double ratedKv, int phases, boolean delta) {
    boolean betweenPhases = nodes.length() > 1 ? isPhase(0) && isPhase(1) : delta;
    return phases > 1 || betweenPhases ? ratedKv : ratedKv * Numbers.ROOT_3;
  }

  static boolean isDelta(DssSetting connection) {
    return connection.lower().startsWith("d") || connection.lower().equals("ll");
  }
}
