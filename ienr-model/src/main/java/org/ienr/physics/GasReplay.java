package org.ienr.physics;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ienr.cases.Asset;
import org.ienr.cases.Case;
import org.ienr.physics.internal.gas.GasFlow;
import org.ienr.physics.internal.gas.GasNetwork;
import org.ienr.physics.internal.gas.GasSetting;
import org.ienr.plan.Availability;
import org.ienr.plan.Plan;

/**
 * How far a plan's pressures and flows are from those that the exact Weymouth equation gives for
 * its injections, compressor ratios and flows through regulators. Damaged links and shut valves
 * pass nothing. In each part between regulators, one node keeps the plan's pressure: the outlet of
 * the first regulator that feeds it, or else the node of its first source, or else its first node.
 *
 * @param worstPressure the largest difference at a node, in kPa; empty with no gas nodes
 * @param worstFlow the largest difference in a pipe, compressor, regulator or valve, in Sm³/h;
 *     empty with none
 * @param unsolvedSteps the steps in which the equations did not converge
 */
public record GasReplay(
    Optional<Difference> worstPressure,
    Optional<Difference> worstFlow,
    ImmutableList<Integer> unsolvedSteps) {
  /**
   * Replays every step of a plan. A pressure that the flows would drive below zero is given as 0.
   */
  public static GasReplay of(Case study, Plan plan) {
    GasNetwork network = new GasNetwork(study.gas());
    List<Asset> links = Lists.transform(network.links, GasNetwork.Link::asset);
    Availability availability = Availability.of(study, plan);
    List<Difference> pressures = new ArrayList<>();
    List<Difference> flows = new ArrayList<>();
    ImmutableList.Builder<Integer> unsolved = ImmutableList.builder();
    for (int step = 1; step <= plan.steps(); step++) {
      GasSetting setting = GasSetting.of(network, study, plan, availability, step);
      Optional<GasFlow.State> exact = new GasFlow(setting).solve(setting.injection, setting.flow);
      if (exact.isEmpty()) {
        unsolved.add(step);
        continue;
      }
      double[] planned = new double[network.size()];
      double[] kpa = new double[network.size()];
      Arrays.setAll(planned, node -> setting.kpa[node] / network.referral[node]);
      Arrays.setAll(kpa, node -> network.trueKpa(node, exact.get().squaredKpa[node]));
      worst(study.gas().nodes(), step, planned, kpa).ifPresent(pressures::add);
      worst(links, step, setting.plannedFlow, exact.get().flow).ifPresent(flows::add);
    }
    return new GasReplay(largest(pressures.stream()), largest(flows.stream()), unsolved.build());
  }

  private static Optional<Difference> worst(
      List<? extends Asset> assets, int step, double[] planned, double[] exact) {
    return largest(
        IntStream.range(0, assets.size())
            .mapToObj(i -> new Difference(assets.get(i).id(), step, planned[i], exact[i])));
  }

  private static Optional<Difference> largest(Stream<Difference> differences) {
    return differences.max(Comparator.comparingDouble(Difference::amount));
  }

  /**
   * A planned value beside the exact one.
   *
   * @param asset the id of the node or link
   * @param step the step, counted from 1
   * @param planned the plan's value
   * @param exact the replay's value
   */
  public record Difference(String asset, int step, double planned, double exact) {
    /** Returns the size of the difference. */
    public double amount() {
      return Math.abs(exact - planned);
    }
  }
}
