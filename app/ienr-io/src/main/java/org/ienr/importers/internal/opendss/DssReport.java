package org.ienr.importers.internal.opendss;

import java.util.List;
import org.ienr.importers.internal.Notes;

/** Tells the user of all in an OpenDSS circuit that the case does not have as OpenDSS does. */
final class DssReport {
  private DssReport() {}

  static void write(DssCircuit circuit, Notes notes) {
    double hertz = circuit.options.hertz;
    for (DssElement element : circuit.all()) {
      if (element.isEnabled()) {
        if (DssVocabulary.DROPPED_CLASSES.contains(element.kind)) {
          notes.unsupported(element.origin, element.id());
        }
        element.warnIf(
            DssVocabulary.DROPPED_CONTROLS.contains(element.kind), DssWarning.DROPPED_CONTROL);
        element.warnIf(
            !element.kind.equals("vsource")
                && element
                    .last("yearly", "daily", "duty")
                    .filter(s -> !s.named().isEmpty())
                    .isPresent(),
            DssWarning.SHAPE);
        for (DssProperty property : known(element)) {
          if (property.use() == DssProperty.Use.WARNED) {
            element
                .last(property.name())
                .filter(setting -> property.isLost(setting, hertz))
                .ifPresent(
                    setting ->
                        notes.serious(
                            setting.origin(),
                            element.id(),
                            "the property " + property.name() + " is not honoured, of",
                            "Expect another result than OpenDSS's where it acts"));
          }
        }
      }
    }
    for (DssWarning warning : DssWarning.values()) {
      circuit.all().stream()
          .filter(element -> element.warnings.contains(warning))
          .forEach(element -> warning.note(notes, element.origin, element.id()));
    }
    for (DssSetting option : circuit.options.all()) {
      if (DssProperty.complete(option.name(), DssVocabulary.OPTIONS)
          .orElseThrow()
          .isLost(option, hertz)) {
        notes.list(
            option.origin(),
            option.name() + "=" + option.value(),
            "the case is one power flow of all phases at the base load, in spite of the options",
            "Expect another result than OpenDSS's last solution");
      }
    }
  }

  private static List<DssProperty> known(DssElement element) {
    List<DssProperty> known = DssVocabulary.PROPERTIES.get(element.kind);
    return known == null ? List.of() : known;
  }
}
