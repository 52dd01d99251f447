package org.ienr.physics;

import static org.ienr.plan.internal.Entries.entry;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ienr.cases.Capacitor;
import org.ienr.cases.Case;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.physics.internal.power.Complex;
import org.ienr.physics.internal.power.Island;
import org.ienr.physics.internal.power.Islands;
import org.ienr.physics.internal.power.Phasors;
import org.ienr.plan.Plan;
import org.ienr.plan.Series;

/**
 * A plan replayed step by step with the exact AC power flow of each island.
 *
 * <p>Loads and sources keep their planned power, except for the island's reference, which holds the
 * voltage and makes up the losses. The reference is:
 *
 * <ol>
 *   <li>every substation with a set point, at that set point and at the angle that the plan's flows
 *       imply;
 *   <li>or else the substation with the most room under its rating, at the plan's voltage;
 *   <li>or else the running generator, battery or connected mobile unit with the most room, at the
 *       plan's voltage;
 *   <li>or else the variant's resource that gives most, at the plan's voltage and with no rating.
 * </ol>
 *
 * <p>A source that is damaged or cannot form a grid is never the reference. An island with no
 * substation, on which nothing flows, is dead and gives no readings.
 */
public final class AcReplay {
  private final Series lossKw;
  private final double lossKwh;
  private final Readings readings;
  private final Case study;
  private final Plan plan;
  private final int firstStep;
  private final ImmutableList<Reading> fuelShortfalls;

  private AcReplay(Case study, Plan plan, int firstStep, boolean keepsDrifts) {
    this.firstStep = firstStep;
    this.study = study;
    this.plan = plan;
    readings = new Readings(keepsDrifts, firstStep);
    LossFuel fuel = new LossFuel(study, plan);
    List<Source> all = Sources.all(study, plan, fuel);
    PlannedGrid grid = new PlannedGrid(study, plan);
    double[] losses = new double[plan.steps()];
    for (int step = 1; step <= plan.steps(); step++) {
      ListMultimap<String, Source> sources = ArrayListMultimap.create();
      for (Source source : all) {
        source.node(step).ifPresent(node -> sources.put(node, source));
      }
      Phasors injected = new Phasors(study.power().nodes().size());
      grid.injections.each(step, (node, kw, kvar) -> injected.add(node, new Complex(kw, kvar)));
      Islands islands = grid.islands(step);
      ListMultimap<Integer, Source> byIsland = islands.group(sources);
      int now = step;
      ListMultimap<Integer, Capacitor> capacitors =
          islands.group(
              Multimaps.index(
                  Iterables.filter(
                      study.power().capacitors(), k -> entry(plan.power().capacitors(), k).at(now)),
                  Capacitor::node));
      for (int number = 0; number < islands.count(); number++) {
        Island island = islands.get(number);
        losses[step - 1] +=
            new IslandReplay(study.power(), grid, island, step, readings)
                .run(
                    byIsland.get(number),
                    capacitors.get(number),
                    injected.select(island.wholeNode));
      }
    }
    lossKw = Series.copyOf(losses);
    lossKwh = Arrays.stream(losses).sum() * study.horizon().stepHours();
    fuelShortfalls = fuel.shortfalls();
  }

  /** Replays a plan against the limits of a case. */
  public static AcReplay of(Case study, Plan plan) {
    return from(1, study, plan);
  }

  /**
   * Replays a plan whose earlier steps cannot be changed: readings and excesses are those from a
   * step on, and losses are still those of all steps.
   */
  public static AcReplay from(int step, Case study, Plan plan) {
    return new AcReplay(study, plan, step, false);
  }

  /** Returns the losses in each step. An island whose flow does not converge adds none. */
  public Series lossKw() {
    return lossKw;
  }

  /** Returns the energy lost over the horizon. */
  public double lossKwh() {
    return lossKwh;
  }

  /** Returns the voltage nearest to or furthest past an edge of its band, if any island is live. */
  public Optional<Reading> worstVoltage() {
    return readings.worstVoltage;
  }

  /** Returns the highest loading, as a share of the rating, of any live branch that has one. */
  public Optional<Reading> worstBranch() {
    return readings.worstBranch;
  }

  /**
   * Returns the highest output, as a share of a rating, of any substation, generator, battery or
   * mobile unit.
   */
  public Optional<Reading> worstSource() {
    return readings.worstSource;
  }

  /** Returns every reading that is past its limit, by step. A battery's charge is among them. */
  public ImmutableList<Reading> excesses() {
    return ImmutableList.copyOf(readings.exceeded);
  }

  /** Returns whether there is no excess. This leaves out {@link #fuelShortfalls}. */
  public boolean holds() {
    return readings.exceeded.isEmpty();
  }

  /**
   * Returns the lowest level of each tank and mobile generator that the fuel for losses would take
   * below empty. These are not excesses: the remedy is a little more fuel, which no narrower rating
   * provides. A generator that is drawing piped gas takes the extra from its pipe, and that is not
   * followed.
   */
  public ImmutableList<Reading> fuelShortfalls() {
    return fuelShortfalls;
  }

  /**
   * Returns the readings with their drifts and their past. Few replays are asked, so it replays
   * again.
   */
  Readings inFull() {
    Readings all = new AcReplay(study, plan, firstStep, true).readings;
    PowerSystem power = study.power();
    // A dead node gives no reading, but its planned voltage must still lie in its band.
    for (PowerNode node : power.nodes()) {
      Series pu = entry(plan.power().nodes(), node).voltagePu();
      for (int step = 1; step < firstStep; step++) {
        all.add(Reading.Kind.LOW_VOLTAGE, node, step, pu.at(step), pu.at(step), power.minPu(node));
        all.add(Reading.Kind.HIGH_VOLTAGE, node, step, pu.at(step), pu.at(step), power.maxPu(node));
      }
    }
    return all;
  }
}
