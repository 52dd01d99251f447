package org.ienr.importers.internal.opendss;

import static org.ienr.cases.internal.UserText.quote;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ienr.cases.internal.UserText;
import org.ienr.importers.internal.Origin;

/** The objects that an OpenDSS script has defined so far. */
final class DssCircuit {
  private static final int MOST_SETTINGS = 5_000_000;

  /** What each property may name, by class. */
  private static final ImmutableMap<String, String> REFERENCES =
      ImmutableMap.<String, String>builder()
          .put("linecode", "linecode")
          .put("xfmrcode", "xfmrcode")
          .put("geometry", "linegeometry")
          .put("spacing", "linespacing")
          .put("wire", "wiredata")
          .put("wires", "wiredata")
          .put("cncable", "cndata")
          .put("cncables", "cndata")
          .put("tscable", "tsdata")
          .put("tscables", "tsdata")
          .buildOrThrow();

  /** What {@code like} leaves as it was. */
  private static final ImmutableSet<String> NOT_COPIED =
      ImmutableSet.of("bus", "buses", "bus1", "bus2", "enabled");

  private final Map<String, DssElement> elements = new LinkedHashMap<>();
  private long work;

  String name = "";
  double loadMultiplier = 1;
  double generationMultiplier = 1;

  void clear() {
    elements.clear();
    name = "";
    loadMultiplier = 1;
    generationMultiplier = 1;
  }

  Collection<DssElement> all() {
    return elements.values();
  }

  List<DssElement> all(String kind) {
    return elements.values().stream().filter(element -> element.kind.equals(kind)).toList();
  }

  /** Returns the object of a name such as {@code Line.L1}, in any letter case. */
  Optional<DssElement> find(String fullName) {
    return Optional.ofNullable(elements.get(fullName.toLowerCase(Locale.ROOT)));
  }

  DssElement get(String fullName, Origin at) {
    return find(fullName)
        .orElseThrow(
            () -> at.refuse(quote(fullName) + " is not defined", "Define it above this line"));
  }

  DssElement add(String kind, String given, Origin at) {
    if (!DssVocabulary.PROPERTIES.containsKey(kind)
        && !DssVocabulary.PASSIVE_CLASSES.contains(kind)
        && !DssVocabulary.DROPPED_CLASSES.contains(kind)) {
      throw at.refuse(
          "objects of the class " + quote(kind) + " cannot be imported",
          "Check its spelling, or model it as a line, transformer or load");
    }
    spend(1, at);
    return elements.computeIfAbsent(
        kind + "." + given.toLowerCase(Locale.ROOT), unused -> new DssElement(kind, given, at));
  }

  /** Applies settings. One with no name is for the property after the previous one. */
  void edit(DssElement element, List<DssSetting> settings) {
    List<String> known = DssVocabulary.PROPERTIES.get(element.kind);
    int position = -1;
    for (DssSetting setting : settings) {
      spend(1, setting.origin());
      String property = setting.name();
      if (known != null) {
        position =
            property.isEmpty() ? position + 1 : known.indexOf(property(element, setting, known));
        if (position >= known.size()) {
          throw setting.refuse("follows the last property of " + element.id());
        }
        property = known.get(position);
      }
      if (property.equals("like")) {
        copy(element.kind + "." + setting.value(), setting.origin()).stream()
            .filter(each -> !NOT_COPIED.contains(each.name()))
            .forEach(element.settings::add);
      } else if (!setting.value().isEmpty()) {
        element.settings.add(resolve(setting.as(property, setting.value()), known != null));
      }
    }
  }

  private static String property(DssElement element, DssSetting setting, List<String> known) {
    return DssVocabulary.complete(setting.name(), known)
        .orElseThrow(
            () ->
                setting
                    .origin()
                    .refuse(
                        quote(setting.name()) + " is not a property of " + element.id(),
                        UserText.nearest(setting.name(), known)
                            .map(near -> "Did you mean " + quote(near) + "?")
                            .orElse("Check its spelling")));
  }

  private DssSetting resolve(DssSetting setting, boolean isRead) {
    String kind = REFERENCES.get(setting.name());
    if (kind == null || !isRead) {
      return setting;
    }
    List<List<DssSetting>> named =
        (setting.name().endsWith("s") ? setting.items() : List.of(setting))
            .stream().map(item -> copy(kind + "." + item.value(), setting.origin())).toList();
    return new DssSetting(setting.name(), setting.value(), false, setting.origin(), named);
  }

  private List<DssSetting> copy(String fullName, Origin at) {
    List<DssSetting> settings = get(fullName, at).settings;
    spend(settings.size(), at);
    return List.copyOf(settings);
  }

  void spend(long amount, Origin at) {
    work += amount;
    if (work > MOST_SETTINGS) {
      throw at.refuse(
          "the script runs to more than 5 million settings", "Import one feeder at a time");
    }
  }
}
