package org.ienr.importers.internal.opendss;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ienr.importers.internal.Origin;

/** An OpenDSS object as the list of all its settings, because their order matters. */
final class DssElement {
  final String kind;
  final String name;
  final Origin origin;
  final List<DssSetting> settings = new ArrayList<>();
  final Set<DssWarning> warnings = EnumSet.noneOf(DssWarning.class);

  /** By terminal, the conductors that a command or a control has opened. */
  private final Map<Integer, BitSet> open = new HashMap<>();

  DssElement(String kind, String name, Origin origin) {
    this.kind = kind;
    this.name = name;
    this.origin = origin;
  }

  /** Returns the name as OpenDSS shows it, such as {@code Line.L1}. */
  String id() {
    return Character.toUpperCase(kind.charAt(0)) + kind.substring(1) + "." + name;
  }

  void warnIf(boolean condition, DssWarning warning) {
    if (condition) {
      warnings.add(warning);
    }
  }

  Optional<DssSetting> last(String... names) {
    return last(settings, names);
  }

  static Optional<DssSetting> last(List<DssSetting> settings, String... names) {
    for (int i = settings.size() - 1; i >= 0; i--) {
      if (settings.get(i).is(names)) {
        return Optional.of(settings.get(i));
      }
    }
    return Optional.empty();
  }

  double or(String property, double fallback) {
    return last(property).map(DssSetting::number).orElse(fallback);
  }

  double positiveOr(String property, double fallback) {
    return last(property).map(DssSetting::positive).orElse(fallback);
  }

  double withinOr(String property, double least, double most, double fallback) {
    return last(property).map(each -> each.within(least, most)).orElse(fallback);
  }

  boolean says(String property) {
    return last(property).filter(DssSetting::yes).isPresent();
  }

  int phases() {
    return last("phases").map(each -> each.count(DssConductors.MOST)).orElse(3);
  }

  boolean isEnabled() {
    return last("enabled").map(DssSetting::yes).orElse(true);
  }

  /** Opens or closes one conductor of a terminal, or for 0 all of them. */
  void operate(int terminal, int conductor, boolean opens) {
    open.computeIfAbsent(terminal, unused -> new BitSet())
        .set(Math.max(0, conductor - 1), conductor == 0 ? DssConductors.MOST : conductor, opens);
  }

  /** Returns whether it is enabled, and these conductors are closed at these terminals. */
  boolean conducts(List<Integer> conductors, int... terminals) {
    BitSet broken = new BitSet();
    for (int terminal : terminals) {
      broken.or(open.getOrDefault(terminal, new BitSet()));
    }
    long count = conductors.stream().filter(broken::get).count();
    warnIf(count > 0 && count < conductors.size(), DssWarning.PART_OPEN);
    return count == 0 && isEnabled();
  }

  boolean isOn() {
    return conducts(DssTerminal.first(phases()), 1, 2);
  }

  DssTerminal terminal(String property) {
    return DssTerminal.of(
        last(property)
            .orElseThrow(() -> origin.refuse(id() + " has no " + property, "Name its bus")));
  }
}
