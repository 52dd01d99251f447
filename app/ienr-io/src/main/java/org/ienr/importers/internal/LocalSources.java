package org.ienr.importers.internal;

import static org.ienr.cases.internal.UserText.quote;
import static org.ienr.importers.internal.Numbers.tidy;

import java.util.ArrayList;
import java.util.List;
import org.ienr.cases.BaseOutput;
import org.ienr.cases.Battery;
import org.ienr.cases.FuelMode;
import org.ienr.cases.FuelType;
import org.ienr.cases.Generator;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.Solar;
import org.ienr.cases.Tank;

/**
 * The generators, solar panels and stores of a {@link PowerDraft}, which stay apart from its loads.
 */
public final class LocalSources {
  /** Of a diesel set at full load. */
  private static final double LITRES_PER_KWH = 0.3;

  private final Notes notes;
  private final List<Generator> generators = new ArrayList<>();
  private final List<Tank> tanks = new ArrayList<>();
  private final List<Solar> solar = new ArrayList<>();
  private final List<Battery> batteries = new ArrayList<>();
  private final List<BaseOutput> outputs = new ArrayList<>();

  LocalSources(Notes notes) {
    this.notes = notes;
  }

  /** Adds a generator of unknown fuel, as a diesel set on an empty tank. */
  public void generator(
      String id, Bus bus, double ratedKw, double kva, boolean formsGrid, Origin at) {
    if (!(ratedKw > 0 && ratedKw < 1e8)) {
      notes.serious(
          at,
          id,
          "generators with no rating in kW are left out of plans",
          "List them under power.generators to use them");
      return;
    }
    double rating = kva >= ratedKw && kva < 1e8 ? kva : ratedKw;
    String tank = id + "-tank";
    tanks.add(new Tank(tank, FuelType.DIESEL, bus.id, 0, 0));
    generators.add(
        Generator.builder(id, bus.id)
            .maxKvar(tidy(0.6 * rating))
            .gridForming(formsGrid)
            .diesel(
                FuelMode.builder(tidy(rating))
                    .point(tidy(ratedKw), tidy(LITRES_PER_KWH * ratedKw))
                    .tank(tank)
                    .build())
            .build());
    notes.serious(
        at,
        id,
        "the fuel of these generators is unknown, so each is a diesel set on an empty tank and gives nothing in a plan",
        "Fill a tank in the storm's file, in litres: fuel: {tanks: [{id: "
            + quote(tank)
            + ", capacity: 1000, initial: 1000}]}. "
            + "Its curve assumes "
            + LITRES_PER_KWH
            + " L per kWh");
  }

  /** Adds a source whose inverter follows the grid. */
  public void solar(String id, Bus bus, double kw, Origin at) {
    if (kw > 0) {
      solar.add(new Solar(id, bus.id, tidy(kw), ""));
      notes.serious(
          at,
          id,
          "these inverters form no grid, and have no profile, so plans count on their kW by day and night",
          "Give each a profile under power.solar in the storm's file");
    }
  }

  public void battery(Battery battery, Origin at) {
    batteries.add(battery);
    if (!battery.gridForming()) {
      notes.list(
          at,
          battery.id(),
          "these stores form no grid, so they cannot carry an island alone",
          "Set gridForming under power.batteries for those that can");
    }
  }

  /** Names a generator that holds its voltage in the file's own power flow. */
  public void holdsNoVoltage(String id, Origin at) {
    notes.list(
        at,
        id,
        "these generators hold no voltage in the base flow, but give the kvar that the file has stored, if any",
        "Save the file with its solved flow for the same voltages");
  }

  /** Records what a source gives in the file's own power flow. */
  public void output(String id, Bus bus, double kw, double kvar) {
    if (kw != 0 || kvar != 0) {
      outputs.add(new BaseOutput(id, bus.id, tidy(kw), tidy(kvar)));
    }
  }

  public List<Tank> tanks() {
    return List.copyOf(tanks);
  }

  void addTo(PowerSystem.Builder system) {
    system.generators(generators).solar(solar).batteries(batteries).baseOutputs(outputs);
  }
}
