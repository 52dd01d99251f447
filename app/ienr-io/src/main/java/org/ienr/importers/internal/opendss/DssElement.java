package org.ienr.importers.internal.opendss;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ienr.importers.internal.Origin;

/** An OpenDSS object as the list of all its settings, because their order matters. */
final class DssElement {
  final String kind;
  final String name;
  final Origin origin;
  final List<DssSetting> settings = new ArrayList<>();

  /** The terminals that an Open command has opened. */
  final Set<Integer> openTerminals = new HashSet<>();

  DssElement(String kind, String name, Origin origin) {
    this.kind = kind;
    this.name = name;
    this.origin = origin;
  }

  /** Returns the name as OpenDSS shows it, such as {@code Line.L1}. */
  String id() {
    return Character.toUpperCase(kind.charAt(0)) + kind.substring(1) + "." + name;
  }

  Optional<DssSetting> last(String... names) {
    return last(settings, names);
  }

  static Optional<DssSetting> last(List<DssSetting> settings, String... names) {
    List<String> wanted = List.of(names);
    return Lists.reverse(settings).stream()
        .filter(each -> wanted.contains(each.name()))
        .findFirst();
  }

  double or(String property, double fallback) {
    return last(property).map(DssSetting::number).orElse(fallback);
  }

  int phases() {
    return last("phases").map(each -> each.count(DssConductors.MOST)).orElse(3);
  }

  boolean isOn() {
    return last("enabled").map(DssSetting::yes).orElse(true) && openTerminals.isEmpty();
  }

  DssTerminal terminal(String property) {
    return DssTerminal.of(
        last(property)
            .orElseThrow(() -> origin.refuse(id() + " has no " + property, "Name its bus")));
  }
}
