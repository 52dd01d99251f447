package org.ienr.importers.internal.pandapipes;

import static org.ienr.importers.internal.Numbers.tidy;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.ienr.cases.Compressor;
import org.ienr.cases.GasSystem;
import org.ienr.cases.Regulator;
import org.ienr.cases.Valve;
import org.ienr.importers.internal.Notes;
import org.ienr.importers.internal.gas.GasDraft;
import org.ienr.importers.internal.pandas.PandasNet;
import org.ienr.importers.internal.pandas.PandasRow;

/** Reads all that joins two of pandapipes' junctions. */
final class PandapipesLinks {
  private static final String FROM = "from_junction";
  private static final String TO = "to_junction";

  private final PandasNet net;
  private final Fluid fluid;
  private final Junctions junctions;
  private final GasSystem.Builder gas;
  private final double ample;
  private final Notes notes;
  private final List<Conduit> conduits = new ArrayList<>();

  /** By a pipe's id: the valves at its ends. */
  private final ListMultimap<String, PandasRow> valvesOn = ArrayListMultimap.create();

  PandapipesLinks(
      PandasNet net,
      Fluid fluid,
      Junctions junctions,
      GasSystem.Builder gas,
      double ample,
      Notes notes) {
    this.net = net;
    this.fluid = fluid;
    this.junctions = junctions;
    this.gas = gas;
    this.ample = ample;
    this.notes = notes;
  }

  /** Adds the valves, regulators and compressors, and returns what is to become pipes. */
  List<Conduit> read(String powerNode) {
    for (PandasRow row : net.rows("valve")) {
      switch (row.label("et")) {
        case "" -> valve(row, FROM, TO);
        case "ju" -> valve(row, "junction", "element");
        case "pi" -> valvesOn.put("pipe-" + row.text("element"), row);
        default -> throw row.refuse("et", "is not ju or pi");
      }
    }
    each("pipe", this::pipe);
    net.rows("pipe").forEach(row -> valvesOn.removeAll(row.id()));
    if (!valvesOn.isEmpty()) {
      throw valvesOn.values().iterator().next().refuse("element", "is not in the pipe table");
    }
    each("valve_pipe", this::pipe);
    each("heat_exchanger", row -> throttle(row, FROM, TO));
    each("compressor", row -> compressor(row, powerNode));
    each("press_control", this::pressureControl);
    each("flow_control", this::flowControl);
    each("pump", this::pump);
    return conduits;
  }

  private void each(String table, Consumer<PandasRow> read) {
    net.rows(table).stream().filter(row -> joins(row, FROM, TO)).forEach(read);
  }

  private boolean joins(PandasRow row, String from, String to) {
    if (row.text(from).equals(row.text(to))) {
      list(row, "left out, as both ends are one junction", "Check their junctions");
      return false;
    }
    return junctions.inService(row, from, to) && isOpen(row, row.id());
  }

  private boolean isOpen(PandasRow valve, String subject) {
    if (!valve.flag("opened", true)) {
      notes.list(
          valve.origin(),
          subject,
          "left out, as shut by a valve, so plans cannot open them",
          "Add to gas.valves any that they may open");
    }
    return valve.flag("opened", true);
  }

  private void list(PandasRow row, String problem, String remedy) {
    notes.list(row.origin(), row.id(), problem, remedy);
  }

  private static double diameter(PandasRow row) {
    return row.has("inner_diameter_mm")
        ? row.positive("inner_diameter_mm") / 1000
        : row.positive("diameter_m");
  }

  private void pipe(PandasRow row) {
    double loss = row.or("loss_coefficient", 0);
    for (PandasRow valve : valvesOn.get(row.id())) {
      if (!isOpen(valve, row.id())) {
        return;
      }
      loss += valve.or("loss_coefficient", 0) * Math.pow(diameter(row) / diameter(valve), 4);
      list(valve, "an open valve on a pipe becomes part of that pipe", "Name the pipe in a storm");
    }
    add(row, FROM, TO, 1000 * row.nonNegative("length_km"), row.nonNegative("k_mm") / 1000, loss);
  }

  private void valve(PandasRow row, String from, String to) {
    if (joins(row, from, to)) {
      throttle(row, from, to);
    }
  }

  private void throttle(PandasRow row, String from, String to) {
    double loss = row.or("loss_coefficient", 0);
    if (loss > 0) {
      list(
          row,
          "these throttle the gas, so they become pipes, which plans cannot shut",
          "Add a valve in series to shut one");
    }
    add(row, from, to, 0, 0, loss);
  }

  private void add(
      PandasRow row, String from, String to, double length, double roughness, double loss) {
    if (loss < 0) {
      throw row.refuse("loss_coefficient", "is negative");
    } else if (length == 0 && loss == 0) {
      gas.add(new Valve(row.id(), row.text(from), row.text(to), ample));
    } else if (roughness >= diameter(row)) {
      throw row.refuse("k_mm", "is above the diameter");
    } else {
      double kelvin =
          (junctions.at(row, from).positive("tfluid_k")
                  + junctions.at(row, to).positive("tfluid_k"))
              / 2;
      conduits.add(
          new Conduit(
              row.id(),
              row.text(from),
              row.text(to),
              length,
              diameter(row),
              roughness,
              loss,
              kelvin));
    }
  }

  /** pandapipes lets gas back through a compressor at one pressure. */
  private void compressor(PandasRow row, String powerNode) {
    double ratio = row.positive("pressure_ratio");
    if (ratio < 1) {
      gas.add(new Regulator(row.id(), row.text(FROM), row.text(TO), ample, ratio, ratio, ample));
      return;
    }
    gas.add(
        Compressor.builder(row.id(), row.text(FROM), row.text(TO), powerNode)
            .maxSm3h(ample)
            .backSm3h(ample)
            .minRatio(ratio)
            .maxRatio(ratio)
            .kwPerSm3h(0)
            .kvarPerKw(0)
            .build());
    list(
        row,
        GasDraft.gasDriven(powerNode),
        "For an electric one, set powerNode, kwPerSm3h and kvarPerKw");
  }

  private void pressureControl(PandasRow row) {
    if (!row.flag("control_active", true)) {
      passive(row);
      return;
    }
    if (!junctions.at(row, "controlled_junction").index().equals(row.text(TO))) {
      notes.serious(
          row.origin(),
          row.id(),
          "these hold their set pressure at their own outlet, and not at the junction that they control",
          "Raise the outlet's maxKpa by the fall between the two");
    }
    junctions.hold(row, TO, "controlled_p_bar");
    regulator(row, row.or("max_mdot_kg_per_s", Double.POSITIVE_INFINITY));
    list(
        row,
        "pressure controls become regulators, which pass gas one way and cannot raise its pressure",
        "Model a booster as a compressor");
  }

  private void flowControl(PandasRow row) {
    if (!row.flag("control_active", true)) {
      passive(row);
      return;
    }
    regulator(row, row.number("controlled_mdot_kg_per_s"));
    list(
        row,
        "flow controls become regulators, which pass at most their set flow and cannot raise the pressure",
        "Expect less flow where the pressures do not drive it");
  }

  /** A negative limit is for a flow backwards. */
  private void regulator(PandasRow row, double kgPerSecond) {
    gas.add(
        Regulator.of(
            row.id(),
            row.text(kgPerSecond < 0 ? TO : FROM),
            row.text(kgPerSecond < 0 ? FROM : TO),
            tidy(Math.min(ample, fluid.sm3h(Math.abs(kgPerSecond))))));
  }

  private void passive(PandasRow row) {
    add(row, FROM, TO, 0, 0, 0);
    list(
        row,
        "controls that are not active become valves, which lose no pressure",
        "Activate them to keep their set points");
  }

  private void pump(PandasRow row) {
    add(row, FROM, TO, 0, 0, 0);
    notes.serious(
        row.origin(),
        row.id(),
        "pumps become valves, and raise no pressure",
        "Model them as compressors");
  }
}
