package org.ienr.plan;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import org.ienr.cases.FuelType;

/**
 * The operation of the power network, by asset id.
 *
 * @param nodes which loads are served, and the voltages
 * @param branches the flow from each branch's {@code from} node to its {@code to} node
 * @param substations what each substation injects
 * @param generators each generator's output and fuel
 * @param batteries each battery's output and charge
 * @param switches whether each switch is closed, by the id of its branch
 * @param running whether a generator runs, for those that {@link
 *     org.ienr.cases.PowerSystem#commits}
 * @param capacitors whether each capacitor is connected and live
 */
public record PowerPlan(
    ImmutableMap<String, NodeState> nodes,
    ImmutableMap<String, Flow> branches,
    ImmutableMap<String, Flow> substations,
    ImmutableMap<String, GeneratorState> generators,
    ImmutableMap<String, BatteryState> batteries,
    ImmutableMap<String, Flags> switches,
    ImmutableMap<String, Flags> running,
    ImmutableMap<String, Flags> capacitors) {
  /** Makes the plan of a network with no capacitor. */
  public PowerPlan(
      ImmutableMap<String, NodeState> nodes,
      ImmutableMap<String, Flow> branches,
      ImmutableMap<String, Flow> substations,
      ImmutableMap<String, GeneratorState> generators,
      ImmutableMap<String, BatteryState> batteries,
      ImmutableMap<String, Flags> switches,
      ImmutableMap<String, Flags> running) {
    this(nodes, branches, substations, generators, batteries, switches, running, ImmutableMap.of());
  }

  /** Makes the plan of a network with no switch and no committed generator. */
  public PowerPlan(
      ImmutableMap<String, NodeState> nodes,
      ImmutableMap<String, Flow> branches,
      ImmutableMap<String, Flow> substations,
      ImmutableMap<String, GeneratorState> generators,
      ImmutableMap<String, BatteryState> batteries) {
    this(nodes, branches, substations, generators, batteries, ImmutableMap.of(), ImmutableMap.of());
  }

  /**
   * A power node.
   *
   * @param served whether its load is connected; never for a node with no load
   * @param voltagePu its voltage in the linear model, which has one even for a dead node
   */
  public record NodeState(Flags served, Series voltagePu) {}

  /** Active and reactive power. */
  public record Flow(Series kw, Series kvar) {}

  /**
   * A generator.
   *
   * @param fuel the mode in each step, the first being that of step 1
   * @param kw its active output
   * @param kvar its reactive output
   * @param burned the litres or Sm³ that it burns in the step
   * @param pipedSm3h what it draws from the gas network
   */
  public record GeneratorState(
      ImmutableList<FuelType> fuel, Series kw, Series kvar, Series burned, Series pipedSm3h) {
    /** Returns the mode in a step, counted from 1. */
    public FuelType fuelAt(int step) {
      return fuel.get(Steps.index(step, fuel.size()));
    }
  }

  /**
   * A battery.
   *
   * @param chargeKw what it takes from the network
   * @param dischargeKw what it gives to the network
   * @param kvar its reactive output
   * @param soc its state of charge at the end of the step, as a share of its capacity
   */
  public record BatteryState(Series chargeKw, Series dischargeKw, Series kvar, Series soc) {}
}
