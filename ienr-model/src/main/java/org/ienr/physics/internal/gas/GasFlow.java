package org.ienr.physics.internal.gas;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ienr.physics.internal.Forest;

/**
 * The exact gas flow of one step, for given injections and the plan's compressor ratios.
 *
 * <p>Every link obeys p²(to) = gain · p²(from) − K · F · |F|: a pipe has gain 1, and a compressor
 * has K = 0. The flows in the chords fix those in the tree, and these fix the pressures from the
 * root's, which is the plan's. Newton's method then closes each chord's own equation.
 *
 * <p>A regulator passes a given flow and holds its outlet at the plan's pressure, so it is in no
 * loop, and the network behind it is solved on its own scale.
 */
public final class GasFlow {
  private static final int MOST_ROUNDS = 100;
  private static final int MOST_HALVINGS = 60;

  /** As a share of the squared pressure where the loop closes. */
  private static final double TOLERANCE = 1e-12;

  /** Keeps the derivative of F · |F| from vanishing in an idle pipe. */
  private static final double LEAST_FLOW = 1e-6;

  /** As a share of the steepest: the slope that stands in for none, in a system of the nodes. */
  private static final double LEAST_SLOPE = 1e-9;

  /**
   * Beyond so many loops, a sparse system of the nodes is quicker than a dense one of the loops.
   */
  private static final int MOST_DENSE_LOOPS = 60;

  private final GasSetting setting;
  private final GasNetwork network;
  private final double[] gain;
  private final double[] weymouth;
  private final Forest tree;

  /** The links outside the tree; each closes one loop. */
  private final int[] chords;

  public GasFlow(GasSetting setting) {
    this.setting = setting;
    network = setting.network;
    int links = network.links.size();
    gain = new double[links];
    weymouth = network.weymouth;
    for (int link = 0; link < links; link++) {
      double ratio = setting.kpa[network.to[link]] / setting.kpa[network.from[link]];
      boolean boosts = setting.role[link] == GasSetting.Role.BOOSTING;
      gain[link] = boosts && Double.isFinite(ratio) && ratio > 0 ? ratio * ratio : 1;
    }
    IntStream outlets =
        IntStream.range(0, links)
            .filter(link -> !setting.joins(link) && setting.flow[link] > 0)
            .map(link -> network.to[link]);
    IntStream sources =
        network.gas.sources().stream().mapToInt(each -> network.number(each.node()));
    tree =
        new Forest(
            network.size(),
            network.from,
            network.to,
            setting::joins,
            IntStream.concat(outlets, sources).toArray());
    Set<Integer> inTree = Arrays.stream(tree.parentLink).boxed().collect(toImmutableSet());
    chords =
        IntStream.range(0, links)
            .filter(link -> setting.joins(link) && !inTree.contains(link))
            .toArray();
  }

  /**
   * Returns the flows and pressures, or nothing if they do not converge. The roots take any
   * imbalance.
   *
   * @param flow for each link: its flow if the equations do not decide it, or else a first guess
   */
  public Optional<State> solve(double[] injection, double[] flow) {
    State state = new State(injection, flow);
    for (int round = 0; round < MOST_ROUNDS && state.error > TOLERANCE; round++) {
      State next = improve(state, injection);
      if (!(next.error < state.error)) {
        break;
      }
      state = next;
    }
    // Compressors in parallel may disagree by the rounding of the plan's pressures.
    return state.error <= 1e5 * TOLERANCE ? Optional.of(state) : Optional.empty();
  }

  private State improve(State state, double[] injection) {
    double[] direction =
        chords.length > MOST_DENSE_LOOPS
            ? byNodes(state)
            : DenseSystem.solve(jacobian(state), state.misfit);
    State next = state;
    for (int halvings = 0; halvings < MOST_HALVINGS && !(next.error < state.error); halvings++) {
      double length = Math.scalb(1.0, -halvings);
      double[] flow = state.flow.clone();
      for (int i = 0; i < chords.length; i++) {
        flow[chords[i]] -= length * direction[i];
      }
      next = new State(injection, flow);
    }
    return next;
  }

  /**
   * All but the pipe law is linear, so a column is the response to one unit of flow round a loop.
   */
  private double[][] jacobian(State state) {
    int loops = chords.length;
    double[][] matrix = new double[loops][loops];
    for (int column = 0; column < loops; column++) {
      double[] drop = roundLoop(chords[column]);
      Arrays.setAll(
          drop,
          link ->
              2 * weymouth[link] * Math.max(LEAST_FLOW, Math.abs(state.flow[link])) * drop[link]);
      double[] change = misfits(pressures(drop, root -> 0), drop);
      for (int row = 0; row < loops; row++) {
        matrix[row][column] = change[row];
      }
    }
    return matrix;
  }

  /**
   * Returns the same step of the chords' flows as the Jacobian gives, through the nodes' pressures.
   */
  private double[] byNodes(State state) {
    double[] slope = new double[gain.length];
    Arrays.setAll(slope, link -> 2 * weymouth[link] * Math.abs(state.flow[link]));
    double least = LEAST_SLOPE * Math.max(LEAST_SLOPE, Arrays.stream(slope).max().orElse(0));
    double[] misfit = new double[gain.length];
    for (int i = 0; i < chords.length; i++) {
      misfit[chords[i]] = state.misfit[i] * scale(chords[i]);
    }
    NodalSystem system = new NodalSystem(network.size());
    for (int link = 0; link < gain.length; link++) {
      if (setting.joins(link)) {
        slope[link] = Math.max(least, slope[link]);
        system.link(
            network.from[link],
            network.to[link],
            misfit[link] / slope[link],
            gain[link] / slope[link],
            1 / slope[link]);
      }
    }
    IntStream.range(0, network.size())
        .filter(node -> tree.parentLink[node] < 0)
        .forEach(root -> system.supply(root, 0, 1 / least));
    double[] rise = system.solve();
    return Arrays.stream(chords)
        .mapToDouble(
            link ->
                (rise[network.to[link]] - gain[link] * rise[network.from[link]] - misfit[link])
                    / slope[link])
        .toArray();
  }

  private double scale(int link) {
    return Math.max(1, Math.pow(setting.kpa[network.to[link]], 2));
  }

  /** Returns each loop as a sign for each link: 1 or −1 for the way round, and 0 off the loop. */
  public List<double[]> loops() {
    return Arrays.stream(chords).mapToObj(this::roundLoop).toList();
  }

  private double[] roundLoop(int chord) {
    double[] unit = new double[gain.length];
    unit[chord] = 1;
    return flows(new double[network.size()], unit);
  }

  /** Returns the given flows, with those in the tree replaced so that every node balances. */
  private double[] flows(double[] injection, double[] given) {
    double[] surplus = injection.clone();
    double[] flow = given.clone();
    for (int link = 0; link < flow.length; link++) {
      if (tree.parentLink[network.from[link]] != link
          && tree.parentLink[network.to[link]] != link) {
        surplus[network.from[link]] -= flow[link];
        surplus[network.to[link]] += flow[link];
      }
    }
    for (int i = surplus.length - 1; i >= 0; i--) {
      int node = tree.order[i];
      int link = tree.parentLink[node];
      if (link >= 0) {
        flow[link] = node == network.from[link] ? surplus[node] : -surplus[node];
        surplus[network.from[link] + network.to[link] - node] += surplus[node];
      }
    }
    return flow;
  }

  private double[] pressures(double[] drop, IntToDoubleFunction atRoot) {
    double[] squared = new double[network.size()];
    for (int node : tree.order) {
      int link = tree.parentLink[node];
      if (link < 0) {
        squared[node] = atRoot.applyAsDouble(node);
      } else if (node == network.to[link]) {
        squared[node] = gain[link] * squared[network.from[link]] - drop[link];
      } else {
        squared[node] = (squared[network.to[link]] + drop[link]) / gain[link];
      }
    }
    return squared;
  }

  private double[] misfits(double[] squared, double[] drop) {
    return Arrays.stream(chords)
        .mapToDouble(
            link ->
                (gain[link] * squared[network.from[link]] - drop[link] - squared[network.to[link]])
                    / scale(link))
        .toArray();
  }

  /** Flows that balance every node, and the pressures that they give along the tree. */
  public final class State {
    public final double[] flow;

    /** Negative where the network cannot carry the flow at all. */
    public final double[] squaredKpa;

    private final double[] misfit;
    private final double error;

    private State(double[] injection, double[] given) {
      flow = flows(injection, given);
      double[] drop = new double[flow.length];
      Arrays.setAll(drop, link -> weymouth[link] * flow[link] * Math.abs(flow[link]));
      squaredKpa = pressures(drop, root -> setting.kpa[root] * setting.kpa[root]);
      misfit = misfits(squaredKpa, drop);
      error = Math.sqrt(Arrays.stream(misfit).map(each -> each * each).sum());
    }
  }
}
