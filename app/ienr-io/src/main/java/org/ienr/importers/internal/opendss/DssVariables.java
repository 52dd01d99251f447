package org.ienr.importers.internal.opendss;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The values that {@code Var} gives to names such as {@code @size}. */
final class DssVariables {
  /** A whole value, a member of an array or calculation, or a name before or after a dot. */
  private static final Pattern USE =
      Pattern.compile("(?<![^\\s,|.=\"'(\\[{])@[^\\s,|.^\"')\\]}]++");

  private final Map<String, DssSetting> values = new HashMap<>();
  private final DssCircuit circuit;

  DssVariables(DssCircuit circuit) {
    this.circuit = circuit;
  }

  void define(DssSetting variable) {
    values.put(variable.name(), substitute(variable));
  }

  void clear() {
    values.clear();
  }

  DssSetting substitute(DssSetting setting) {
    DssSetting whole = values.get(setting.lower());
    if (whole != null) {
      circuit.spend(whole.value().length(), setting.origin());
      return new DssSetting(
          setting.name(), whole.value(), whole.quoted(), setting.origin(), List.of());
    } else if (!setting.value().contains("@")) {
      return setting;
    }
    return setting.as(
        setting.name(),
        USE.matcher(setting.value())
            .replaceAll(use -> Matcher.quoteReplacement(textOf(use.group(), setting))));
  }

  private String textOf(String name, DssSetting user) {
    DssSetting value = values.get(name.toLowerCase(Locale.ROOT));
    if (value == null) {
      return name;
    }
    circuit.spend(value.value().length(), user.origin());
    return value.quoted() && value.isCalculation() ? String.valueOf(value.number()) : value.value();
  }
}
