package org.ienr.planner.internal.model;

import java.util.stream.Stream;
import org.ienr.modeling.Family;
import org.ienr.modeling.Pair;
import org.ienr.modeling.Selection;
import org.ienr.restoration.Fleet;
import org.ienr.restoration.Restoration;

/** The restoration model's variables, in the groups that moves free and settle together. */
public final class Decisions {
  public final Selection all;
  public final Selection crews;
  public final Selection tankers;
  public final Selection addedFleets;

  /** Where the vehicles of those fleets are parked. Their trips may be continuous, and follow. */
  public final Selection addedStops;

  public final Selection switches;
  public final Selection pickups;
  public final Selection operations;

  /** The continuous variables that, once held, settle a step's gas flows and generation. */
  public final Selection dispatch;

  public Decisions(Restoration r) {
    all = Selection.all(r.model);
    crews =
        r.repair.fleet.routing().variables().or(r.repair.crews.all()).or(r.repair.working.all());
    tankers = r.fuel.fleet.routing().variables().or(r.fuel.parked.all());
    addedFleets =
        r.addedFleets().stream()
            .map(fleet -> fleet.routing().variables())
            .reduce(Selection.none(r.model), Selection::or);
    addedStops =
        Selection.withIndex(
            r.model,
            index ->
                index instanceof Pair<?, ?> stop
                    && stop.first() instanceof Fleet.Unit unit
                    && r.addedFleets().stream().anyMatch(fleet -> fleet.units.contains(unit)));
    switches = r.power.closed.all();
    pickups = r.power.served.all().or(r.gas.served.all());
    operations = all.except(crews).except(tankers);
    dispatch =
        Stream.of(
                r.gas.flow,
                r.gas.drop,
                r.gas.pressure2,
                r.fuel.kw,
                r.fuel.kvar,
                r.power.charge,
                r.power.discharge)
            .map(Family::all)
            .reduce(Selection.none(r.model), Selection::or);
  }
}
