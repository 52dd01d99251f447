package org.ienr.importers.internal.opendss;

import static org.ienr.cases.internal.UserText.quote;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import java.util.ArrayList;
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

  /** The class of what each property names. */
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
          .put("yearly", "loadshape")
          .put("daily", "loadshape")
          .put("duty", "loadshape")
          .put("effcurve", "xycurve")
          .put("p-tcurve", "xycurve")
          .buildOrThrow();

  /** What {@code like} leaves as it was. */
  private static final ImmutableSet<String> OWN =
      ImmutableSet.of("bus", "buses", "bus1", "bus2", "earthmodel");

  final DssOptions options = new DssOptions();
  final DssControls controls = new DssControls(this);
  String name = "";

  private final Map<String, DssElement> elements = new LinkedHashMap<>();
  private final ListMultimap<String, DssElement> byKind = ArrayListMultimap.create();
  private long work;

  void clear() {
    elements.clear();
    byKind.clear();
    options.clear();
    controls.clear();
    name = "";
  }

  Collection<DssElement> all() {
    return elements.values();
  }

  List<DssElement> all(String kind) {
    return byKind.get(kind);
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
    if (!DssVocabulary.isClass(kind)) {
      throw at.refuse(
          "objects of the class " + quote(kind) + " cannot be imported",
          "Check its spelling, or model it as a line, transformer or load");
    }
    spend(1, at);
    Optional<DssElement> earlier = find(kind + "." + given);
    if (earlier.isPresent() && options.get("allowduplicates").filter(DssSetting::yes).isEmpty()) {
      earlier.get().warnings.add(DssWarning.TWICE);
      return earlier.get();
    }
    String free = given;
    for (int copy = 2; find(kind + "." + free).isPresent(); copy++) {
      spend(1, at);
      free = given + "-" + copy;
    }
    DssElement element = new DssElement(kind, free, at);
    elements.put(element.id().toLowerCase(Locale.ROOT), element);
    byKind.put(kind, element);
    if (kind.equals("line")) {
      options.get("earthmodel").ifPresent(element.settings::add);
    }
    return element;
  }

  /** Applies one command's settings. One with no name is for the property after the previous. */
  void edit(DssElement element, List<DssSetting> settings) {
    List<DssProperty> known = DssVocabulary.PROPERTIES.get(element.kind);
    if (known == null) {
      settings.stream()
          .filter(each -> each.name().equals("enabled"))
          .forEach(element.settings::add);
      return;
    }
    List<DssSetting> applied = new ArrayList<>();
    int position = -1;
    boolean emptied = false;
    for (DssSetting setting : settings) {
      spend(1, setting.origin());
      position =
          setting.name().isEmpty()
              ? position + 1
              : known.indexOf(property(element, setting, known));
      if (position >= known.size()) {
        throw setting.refuse("follows the last property of " + element.id());
      }
      DssProperty property = known.get(position);
      DssSetting named = setting.as(property.name(), setting.value());
      if (setting.value().isEmpty()) {
        emptied = true;
      } else if (property.use() == DssProperty.Use.REFUSED) {
        throw named
            .origin()
            .refuse(
                property.name() + "= of " + element.id() + " cannot be imported",
                "Describe it by its other properties");
      } else if (property.use() != DssProperty.Use.IDLE) {
        element.warnIf(emptied, DssWarning.EMPTY_VALUE);
        if (property.name().equals("like")) {
          imitate(element, named);
        }
        applied.add(resolve(element, named));
        element.settings.add(applied.get(applied.size() - 1));
      }
    }
    controls.edited(element, applied);
  }

  private void imitate(DssElement element, DssSetting like) {
    List<DssSetting> model = copy(element.kind + "." + like.value(), like.origin());
    element.settings.removeIf(each -> !OWN.contains(each.name()) && !each.is("wdg", "windings"));
    model.stream()
        .filter(each -> !OWN.contains(each.name()) && !each.name().equals("enabled"))
        .forEach(element.settings::add);
  }

  private static DssProperty property(
      DssElement element, DssSetting setting, List<DssProperty> known) {
    return DssProperty.complete(setting.name(), known)
        .orElseThrow(
            () ->
                setting
                    .origin()
                    .refuse(
                        quote(setting.name()) + " is not a property of " + element.id(),
                        UserText.nearest(setting.name(), Lists.transform(known, DssProperty::name))
                            .map(near -> "Did you mean " + quote(near) + "?")
                            .orElse("Check its spelling")));
  }

  private DssSetting resolve(DssElement element, DssSetting setting) {
    String kind = REFERENCES.get(setting.name());
    if (kind == null || (kind.equals("xycurve") && setting.lower().equals("none"))) {
      return setting;
    } else if (kind.equals("loadshape") && find(kind + "." + setting.value()).isEmpty()) {
      element.warnIf(!setting.lower().matches("none|default"), DssWarning.NO_SHAPE);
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
