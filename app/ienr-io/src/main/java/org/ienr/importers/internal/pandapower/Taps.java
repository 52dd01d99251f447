package org.ienr.importers.internal.pandapower;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ienr.cases.VoltageRegulator;
import org.ienr.importers.internal.Notes;
import org.ienr.importers.internal.Numbers;
import org.ienr.importers.internal.pandas.PandasNet;
import org.ienr.importers.internal.pandas.PandasRow;

/** The tap changers of pandapower's transformers, and the controllers that move them. */
final class Taps {
  private static final List<String> CHANGERS = List.of("tap_", "tap2_");

  private final Notes notes;

  /** By a transformer's id: a controller that is not yet part of a branch. */
  private final Map<String, Control> controls = new LinkedHashMap<>();

  private record Control(
      PandasRow row, String side, double lowPu, double highPu, boolean discrete) {}

  Taps(PandasNet net, Notes notes) {
    this.notes = notes;
    net.rows("controller").stream().filter(PandasRow::inService).forEach(this::control);
  }

  private void control(PandasRow row) {
    JsonNode wrapped = row.cell(row.has("object") ? "object" : "controller");
    String kind = wrapped.path("_class").asText();
    if (!kind.equals("DiscreteTapControl") && !kind.equals("ContinuousTapControl")) {
      notes.unsupported(row.origin(), (row.id() + " " + kind).strip());
      return;
    }
    JsonNode object = PandasNet.unwrap(wrapped, row.origin());
    boolean threeWindings =
        object.path("element").asText().equals("trafo3w")
            || object.path("trafotype").asText().equals("3W");
    double index =
        PandasNet.number(object.path(object.has("element_index") ? "element_index" : "tid"));
    double set = PandasNet.number(object.path("vm_set_pu"));
    boolean discrete = kind.startsWith("Discrete");
    Control control =
        new Control(
            row,
            object.path("side").asText("lv"),
            discrete ? PandasNet.number(object.path("vm_lower_pu")) : set,
            discrete ? PandasNet.number(object.path("vm_upper_pu")) : set,
            discrete);
    if (!Double.isFinite(index + control.lowPu() + control.highPu())
        || control.lowPu() > control.highPu()
        || controls.putIfAbsent((threeWindings ? "trafo3w-" : "trafo-") + (long) index, control)
            != null) {
      warnOfFixed(row);
    }
  }

  /**
   * Returns the regulator that holds a winding's bus, if a controller does so with a plain tap
   * changer on that winding or on {@code other}.
   */
  Optional<VoltageRegulator> regulator(PandasRow row, String held, String other) {
    Control control = controls.get(row.id());
    String side = row.label("tap_side");
    double most = row.or("tap_max", Double.NaN);
    double least = row.or("tap_min", Double.NaN);
    if (control == null
        || !control.side().equals(held)
        || !(side.equals(held) || side.equals(other))
        || !(most > least)) {
      return Optional.empty();
    }
    double power = side.equals(held) ? 1 : -1;
    double a = Math.pow(factor(row, "tap_", least), power);
    double b = Math.pow(factor(row, "tap_", most), power);
    if (a == b) {
      return Optional.empty();
    }
    controls.remove(row.id());
    return Optional.of(
        new VoltageRegulator(
            Numbers.tidy(Math.min(a, b)),
            Numbers.tidy(Math.max(a, b)),
            control.discrete() ? (int) Math.rint(most - least) : 0,
            Numbers.tidy((control.lowPu() + control.highPu()) / 2),
            Numbers.tidy(control.highPu() - control.lowPu()),
            0,
            0));
  }

  /** Returns what the taps that no regulator moves multiply a winding's voltage by. */
  static double of(PandasRow row, String winding, boolean regulated) {
    return CHANGERS.stream()
        .skip(regulated ? 1 : 0)
        .filter(tap -> row.label(tap + "side").equals(winding))
        .mapToDouble(tap -> factor(row, tap, row.or(tap + "pos", Double.NaN)))
        .reduce(1, (a, b) -> a * b);
  }

  private static double factor(PandasRow row, String tap, double position) {
    double step =
        (position - row.or(tap + "neutral", Double.NaN)) * row.or(tap + "step_percent", 0) / 100;
    double angle = Math.toRadians(row.or(tap + "step_degree", 0));
    return Double.isNaN(step) || isUntyped(row, tap) || onlyShifts(row, tap)
        ? 1
        : Math.hypot(1 + step * Math.cos(angle), step * Math.sin(angle));
  }

  /** Since version 3, a tap changer with no type does nothing. */
  private static boolean isUntyped(PandasRow row, String tap) {
    return row.cells().containsKey(tap + "changer_type") && !row.has(tap + "changer_type");
  }

  private static boolean onlyShifts(PandasRow row, String tap) {
    return row.flag(tap + "phase_shifter", false)
        || row.label(tap + "changer_type").equals("Ideal");
  }

  /** Names what a transformer has beyond its ratios. */
  void warnOfDropped(PandasRow row) {
    // A vector group's shift is a multiple of 30 degrees, and is the same in transformers that
    // meet.
    boolean shifts =
        List.of("", "mv_", "lv_").stream()
            .anyMatch(side -> row.or("shift_" + side + "degree", 0) % 30 != 0);
    for (String tap : CHANGERS) {
      if (Math.abs(row.or(tap + "pos", Double.NaN) - row.or(tap + "neutral", 0)) > 0) {
        shifts |= onlyShifts(row, tap) || row.or(tap + "step_degree", 0) % 180 != 0;
        if (isUntyped(row, tap) || Double.isNaN(row.or(tap + "neutral", Double.NaN))) {
          notes.list(
              row.origin(),
              row.id(),
              "taps with no tap_changer_type or no tap_neutral change nothing, as in pandapower",
              "Set both to use the tap");
        } else if (row.flag("tap_at_star_point", false)) {
          notes.minor(
              row.origin(),
              row.id(),
              "taps at the star point are taken at the terminal",
              "Expect small differences in voltage");
        }
      }
    }
    if (shifts) {
      notes.phaseShift(row.origin(), row.id());
    }
    if (row.flag("tap_dependency_table", false) || row.flag("tap_dependent_impedance", false)) {
      notes.serious(
          row.origin(),
          row.id(),
          "tables of ratio and impedance by tap are not read, so tap_step_percent and vk_percent apply",
          "Check the branches' ratio, rOhm and xOhm");
    }
  }

  /** Names the controllers that did not become regulators. */
  void warnOfUnused() {
    controls.values().forEach(control -> warnOfFixed(control.row()));
  }

  private void warnOfFixed(PandasRow controller) {
    notes.serious(
        controller.origin(),
        controller.id(),
        "these tap controllers cannot be kept, so their taps stay as the file has them",
        "Give the branch a regulator by hand");
  }
}
