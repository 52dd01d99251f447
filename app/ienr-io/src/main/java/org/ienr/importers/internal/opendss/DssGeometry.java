package org.ienr.importers.internal.opendss;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.ienr.importers.internal.Impedance;
import org.ienr.importers.internal.Origin;

/**
 * Wires and cables in their places, and their impedance per metre by the modified Carson equations.
 */
final class DssGeometry {
  private static final double FARADS_PER_METRE = 2 * Math.PI * 8.854e-12;
  private static final double TAPE_OHM_METRES = 2.3718e-8;

  private final List<Slot> slots = new ArrayList<>();
  private int phases = 3;
  private int active;
  private boolean reduces = true;
  private double unit = 0.3048;

  private static final class Slot {
    double x;
    double height;
    double unit = Double.NaN;
    List<DssSetting> wire = List.of();
    String kind = "";
  }

  /** In metres and ohm per metre. A cable's screen has the centre of its core. */
  private record Conductor(double x, double height, double resistance, double gmr, double radius) {
    double distanceTo(Conductor other) {
      double between = Math.hypot(x - other.x, height - other.height);
      return between > 0 ? between : Math.max(radius, other.radius);
    }
  }

  void apply(DssSetting setting) {
    switch (setting.name()) {
      case "geometry", "spacing" -> {
        boolean arrays = setting.name().equals("spacing");
        reduces &= arrays;
        setting.named().get(0).forEach(arrays ? this::applySpacing : this::apply);
        slots.forEach(slot -> slot.unit = arrays ? unit : slot.unit);
      }
      case "detailed" -> {
        if (!setting.yes()) {
          throw setting.refuse("cannot be imported; give each conductor's x and h");
        }
      }
      case "nconds" -> resize(setting.count(DssConductors.MOST));
      case "nphases" -> phases = setting.count(DssConductors.MOST);
      case "cond" -> active = setting.count(slots.size()) - 1;
      case "x" -> slot(active, setting).x = setting.number();
      case "h" -> slot(active, setting).height = setting.number();
      case "units" -> {
        unit = orOne(setting.metres());
        slot(active, setting).unit = unit;
      }
      case "wire", "cncable", "tscable" -> string(setting, active);
      case "cncables", "tscables" -> string(setting, 0);
      case "wires" -> string(setting, Math.max(0, slots.size() - setting.named().size()));
      case "like" -> active = 0;
      case "reduce" -> reduces = setting.yes();
      default -> {}
    }
    if (setting.name().equals("cond") && Double.isNaN(slots.get(active).unit)) {
      slots.get(active).unit = unit;
    }
  }

  private void applySpacing(DssSetting setting) {
    if (setting.name().equals("x") || setting.name().equals("h")) {
      List<DssSetting> items = setting.items();
      for (active = 0; active < items.size(); active++) {
        apply(items.get(active));
      }
      active = 0;
    } else {
      apply(setting);
    }
  }

  private void resize(int size) {
    while (slots.size() < size) {
      slots.add(new Slot());
    }
    slots.subList(size, slots.size()).clear();
    active = 0;
  }

  private Slot slot(int index, DssSetting setting) {
    if (slots.isEmpty()) {
      resize(3);
    }
    if (index >= slots.size()) {
      throw setting.refuse("goes beyond the " + slots.size() + " conductors");
    }
    return slots.get(index);
  }

  private void string(DssSetting wires, int first) {
    for (int i = 0; i < wires.named().size(); i++) {
      slot(first + i, wires).wire = wires.named().get(i);
      slot(first + i, wires).kind = wires.name();
    }
  }

  /** Returns the settings of the first phase's wire, which rate the line. */
  List<DssSetting> firstWire() {
    return slots.isEmpty() ? List.of() : slots.get(0).wire;
  }

  /**
   * Returns the phases' ohms, with the other conductors grounded.
   *
   * @param skin whether resistances come from those for direct current, as in Deri's earth model
   */
  DssConductors perMetre(double hertz, double earthOhmMetres, boolean skin, Origin line) {
    List<Conductor> all = new ArrayList<>();
    slots.forEach(slot -> all.add(core(slot, skin ? hertz : 0, line)));
    if (all.stream().map(each -> List.of(each.x, each.height)).distinct().count() < all.size()) {
      throw line.refuse("two conductors of this line are in one place", "Give each its x and h");
    }
    for (int i = 0; i < slots.size(); i++) {
      if (!slots.get(i).kind.startsWith("wire")) {
        all.add(screen(slots.get(i), all.get(i), line));
      }
    }
    double earth = Math.PI * Math.PI * hertz * 1e-7;
    double depth = 658.5 * Math.sqrt(earthOhmMetres / hertz);
    return new DssConductors(
            all.size(),
            (i, j) -> {
              Conductor one = all.get(i);
              double distance = i.equals(j) ? one.gmr() : one.distanceTo(all.get(j));
              return new Impedance(
                  earth + (i.equals(j) ? one.resistance() : 0),
                  4e-7 * Math.PI * hertz * Math.log(depth / distance));
            })
        .keep(conductor -> conductor < phases());
  }

  /** Returns how many conductors OpenDSS gives the line: its neutrals too, unless it reduces. */
  int kept() {
    return reduces ? phases() : slots.size();
  }

  int phases() {
    return Math.min(phases, slots.size());
  }

  /** Returns each phase's farads per metre to ground, when the phases are balanced. */
  double capacitance(Origin line) {
    Wire first = new Wire(firstWire(), line);
    if (!slots.get(0).kind.startsWith("wire")) {
      return first.has("diains") && first.has("inslayer")
          ? FARADS_PER_METRE
              * first.or("epsr", () -> 2.3)
              / -Math.log(1 - 2 * first.get("inslayer") / first.get("diains"))
          : 0;
    }
    List<Conductor> all = slots.stream().map(slot -> core(slot, 0, line)).toList();
    DssConductors potentials =
        new DssConductors(
            all.size(),
            (i, j) -> {
              Conductor one = all.get(i);
              Conductor other = all.get(j);
              double image = Math.hypot(one.x - other.x, one.height + other.height);
              return new Impedance(Math.log(image / one.distanceTo(other)), 0);
            });
    double each = potentials.keep(conductor -> conductor < phases()).total(false).r() / phases();
    return each > 0 ? FARADS_PER_METRE / each : 0;
  }

  private Conductor core(Slot slot, double skinHertz, Origin line) {
    Wire wire = new Wire(slot.wire, line);
    double ohm = wire.or("rac", () -> 1.02 * wire.get("rdc")) / wire.along();
    if (skinHertz > 0) {
      double direct = wire.or("rdc", () -> wire.get("rac") / 1.02) / wire.along();
      double skin = Math.pow(8e-7 * Math.PI * skinHertz / direct, 2);
      ohm = direct > 0 ? direct * (1 + skin / (192 + 0.8 * skin)) : 0;
    }
    double gmr =
        wire.has("gmrac")
            ? wire.get("gmrac") * wire.unit("gmrunits", "radunits")
            : 0.7788 * wire.or("radius", () -> wire.get("diam") / 2) * wire.across();
    double metres = Double.isNaN(slot.unit) ? unit : slot.unit;
    double radius =
        wire.or("radius", () -> wire.or("diam", () -> 2 * gmr / 0.7788 / wire.across()) / 2);
    return new Conductor(slot.x * metres, slot.height * metres, ohm, gmr, radius * wire.across());
  }

  private static Conductor screen(Slot slot, Conductor core, Origin line) {
    Wire cable = new Wire(slot.wire, line);
    if (slot.kind.startsWith("ts")) {
      double diameter = cable.get("diashield") * cable.across();
      double tape = cable.get("tapelayer") * cable.across();
      double lap = DssElement.last(slot.wire, "tapelap").map(DssSetting::number).orElse(20.0);
      double ohm = TAPE_OHM_METRES / (Math.PI * diameter * tape * Math.sqrt(50 / (100 - lap)));
      double radius = (diameter - tape) / 2;
      return new Conductor(core.x(), core.height(), ohm, radius, radius);
    }
    double strands = cable.or("k", () -> 2.0);
    double strand = cable.get("diastrand") * cable.across();
    double radius = (cable.get("diacable") * cable.across() - strand) / 2;
    double own =
        cable.has("gmrstrand")
            ? cable.get("gmrstrand") * cable.unit("gmrunits", "radunits")
            : 0.7788 * strand / 2;
    double gmr = radius * Math.pow(own * strands / radius, 1 / strands);
    double ohm = cable.get("rstrand") / cable.along() / strands;
    return new Conductor(core.x(), core.height(), ohm, gmr, radius);
  }

  private static double orOne(double metres) {
    return Double.isNaN(metres) ? 1 : metres;
  }

  private record Wire(List<DssSetting> settings, Origin line) {
    boolean has(String name) {
      return DssElement.last(settings, name).isPresent();
    }

    double get(String name) {
      return DssElement.last(settings, name)
          .orElseThrow(
              () -> line.refuse("a conductor of this line has no " + name, "Give its wire data"))
          .number();
    }

    double or(String name, Supplier<Double> fallback) {
      return has(name) ? get(name) : fallback.get();
    }

    double unit(String name, String otherwise) {
      return DssElement.last(settings, name)
          .or(() -> DssElement.last(settings, otherwise))
          .map(each -> orOne(each.metres()))
          .orElse(1.0);
    }

    double across() {
      return unit("radunits", "gmrunits");
    }

    double along() {
      return unit("runits", "runits");
    }
  }
}
