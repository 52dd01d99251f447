package org.ienr.physics.internal.gas;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ienr.cases.Compressor;
import org.ienr.cases.GasNode;
import org.ienr.cases.Regulator;
import org.ienr.cases.Valve;
import org.ienr.physics.internal.Forest;

/**
 * The flow that a network finds by itself, when each source, regulator and compressor gives the
 * highest pressure that it can and that its outlet's band allows. Newton's method solves the
 * network for a mode of each of these controls, and the modes that the result contradicts are
 * changed.
 */
public final class DrivenFlow {
  private static final int MOST_ROUNDS = 60;

  /** Controls that change together can chase each other, so later rounds change one each. */
  private static final int BOLD_ROUNDS = 10;

  private static final int MOST_ITERATIONS = 100;

  /** Misfits, as shares of a squared pressure: to aim for, and to accept. */
  private static final double EXACT = 1e-13;

  private static final double CLOSE = 1e-9;

  /** On the network's own scale: the resistance of a link with none, and the leak of a shut one. */
  private static final double TRACE = 1e-11;

  private static final int OUTSIDE = -1;

  /** By link, and by node; the pressures are referred, and negative where no gas could arrive. */
  public final double[] flow;

  public final double[] squaredKpa;

  /** By node: what it gives to hold its pressure. */
  public final double[] supplied;

  /** The nodes that a held pressure reaches. */
  public final BitSet reached;

  private final GasNetwork network;
  private final double[] demand;
  private final double flowScale;
  private final List<Edge> edges = new ArrayList<>();

  private enum Mode {
    /** p²(to) = gain · p²(from) − K · F · |F|. */
    FOLLOWS,
    /** The outlet is at the top of its band. */
    HOLDS,
    /** The flow is at a limit. */
    FIXED
  }

  /** A link, or with no {@code from} a node's sources. */
  private static final class Edge {
    int link = OUTSIDE;
    int from = OUTSIDE;
    int to;
    double least = Double.NEGATIVE_INFINITY;
    double most = Double.POSITIVE_INFINITY;
    boolean controls;
    Mode mode = Mode.FOLLOWS;
    double gain = 1;

    /** Of a compressor that holds or follows: whether it works from {@code to} to {@code from}. */
    boolean turned;

    double sm3h;
  }

  /**
   * Returns the flow, or nothing if none is found.
   *
   * @param working by link; a compressor that is not working is bypassed
   * @param demand by node; that of a node out of reach is left out
   * @param most by node: what it may give to hold the top of its band. 0 is for a node with no
   *     source, and infinity for one that also takes in whatever comes
   * @param rated whether regulators and compressors pass no more than their ratings
   */
  public static Optional<DrivenFlow> of(
      GasNetwork network, IntPredicate working, double[] demand, double[] most, boolean rated) {
    DrivenFlow found = new DrivenFlow(network, working, demand, most, rated);
    return found.settle() ? Optional.of(found) : Optional.empty();
  }

  /** Returns each node's base load, less what the sources that hold no pressure inject there. */
  public static double[] baseDemand(GasNetwork network) {
    double[] demand = network.gas.nodes().stream().mapToDouble(GasNode::sm3h).toArray();
    network.gas.sources().stream()
        .filter(k -> !k.holdsPressure())
        .forEach(k -> demand[network.number(k.node())] -= k.maxSm3h());
    return demand;
  }

  /**
   * Returns the flow of the undamaged network, whose sources hold their pressure whatever they then
   * give. Ratings are kept if the demand allows.
   */
  public static Optional<DrivenFlow> holding(GasNetwork network, double[] demand) {
    double[] most = new double[demand.length];
    network.gas.sources().stream()
        .filter(k -> k.holdsPressure() && k.maxSm3h() > 0)
        .forEach(k -> most[network.number(k.node())] = Double.POSITIVE_INFINITY);
    return of(network, link -> true, demand, most, true)
        .filter(rated -> Arrays.stream(rated.squaredKpa).allMatch(squared -> squared >= 0))
        .or(() -> of(network, link -> true, demand, most, false));
  }

  /** Returns the nodes to which gas can pass from those with some supply. */
  public static BitSet reach(GasNetwork network, IntPredicate working, double[] supply) {
    BitSet reached = new BitSet();
    Deque<Integer> waiting = new ArrayDeque<>();
    IntStream.range(0, supply.length).filter(node -> supply[node] > 0).forEach(waiting::add);
    waiting.forEach(reached::set);
    while (!waiting.isEmpty()) {
      int node = waiting.remove();
      for (int link : network.linksAt.get(node)) {
        int other = network.from[link] + network.to[link] - node;
        GasNetwork.Link limits = network.links.get(link);
        if (!reached.get(other)
            && (node == network.from[link] ? limits.maxSm3h() > 0 : limits.minSm3h() < 0)
            && (working.test(link) || limits.asset() instanceof Compressor)) {
          reached.set(other);
          waiting.add(other);
        }
      }
    }
    return reached;
  }

  private DrivenFlow(
      GasNetwork network, IntPredicate working, double[] demand, double[] most, boolean rated) {
    this.network = network;
    this.demand = demand;
    flow = new double[network.links.size()];
    squaredKpa = new double[network.size()];
    supplied = new double[network.size()];
    reached = reach(network, working, most);
    flowScale = Math.max(1, reached.stream().mapToDouble(node -> Math.abs(demand[node])).sum());
    Forest valved =
        new Forest(
            network.size(),
            network.from,
            network.to,
            link -> network.asset(link) instanceof Valve && working.test(link));
    Forest fed =
        new Forest(
            network.size(),
            network.from,
            network.to,
            link -> working.test(link) || network.asset(link) instanceof Compressor,
            IntStream.range(0, most.length).filter(node -> most[node] > 0).toArray());
    for (int link = 0; link < flow.length; link++) {
      boolean compressor = network.asset(link) instanceof Compressor;
      if (reached.get(network.from[link])
          && reached.get(network.to[link])
          && (compressor || working.test(link))) {
        Edge edge = new Edge();
        edge.link = link;
        edge.from = network.from[link];
        edge.to = network.to[link];
        // A compressor beside an open valve would only drive gas round.
        edge.controls =
            network.asset(link) instanceof Regulator
                || (compressor
                    && working.test(link)
                    && valved.part[edge.from] != valved.part[edge.to]);
        if (edge.controls) {
          GasNetwork.Link limits = network.links.get(link);
          edge.least = rated || limits.minSm3h() == 0 ? limits.minSm3h() : edge.least;
          edge.most = rated || limits.maxSm3h() == 0 ? limits.maxSm3h() : edge.most;
          // With no flow to show its way, it must not draw on an inlet that only it feeds.
          edge.turned = edge.least < 0 && fed.parentLink[edge.from] == link;
        }
        edges.add(edge);
      }
    }
    for (int node = 0; node < most.length; node++) {
      if (most[node] > 0) {
        Edge edge = new Edge();
        edge.to = node;
        edge.mode = Mode.HOLDS;
        edge.controls = Double.isFinite(most[node]);
        edge.least = 0;
        edge.most = most[node];
        edges.add(edge);
      }
    }
  }

  private boolean settle() {
    List<Edge> controls = edges.stream().filter(edge -> edge.controls).toList();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      boolean converged = converge();
      boolean changed = false;
      for (int k = 0; k < controls.size() && !(changed && round >= BOLD_ROUNDS); k++) {
        changed |= revise(controls.get((k + round) % controls.size()));
      }
      if (!changed) {
        for (Edge edge : edges) {
          if (edge.from == OUTSIDE) {
            supplied[edge.to] = edge.sm3h;
          } else {
            flow[edge.link] = edge.sm3h;
          }
        }
        return converged;
      }
    }
    return false;
  }

  private double top(int node) {
    return Math.pow(network.maxKpa(node), 2);
  }

  private boolean converge() {
    Arrays.setAll(squaredKpa, this::top);
    edges.stream().filter(edge -> edge.mode != Mode.FIXED).forEach(edge -> edge.sm3h = 0);
    double before = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double error = iterate(iteration == 0 ? flowScale / 10 : 0);
      if (iteration > 0 && (error < EXACT || (error < CLOSE && error > 0.9 * before))) {
        return true;
      }
      before = error;
    }
    return before < CLOSE;
  }

  /** Makes one of Newton's steps, and returns the misfit before it. */
  private double iterate(double leastFlow) {
    NodalSystem system = new NodalSystem(network.size());
    double[] lacking = new double[network.size()];
    reached.stream().forEach(node -> lacking[node] = demand[node]);
    double[] given = new double[edges.size()];
    double[] push = new double[edges.size()];
    double[] pull = new double[edges.size()];
    double error = 0;
    for (int k = 0; k < given.length; k++) {
      Edge edge = edges.get(k);
      double scale = top(edge.to);
      double slope = TRACE * scale / flowScale;
      double misfit = 0;
      switch (edge.mode) {
        case FOLLOWS -> {
          double weymouth = network.weymouth[edge.link];
          slope = Math.max(slope, 2 * weymouth * Math.max(leastFlow, Math.abs(edge.sm3h)));
          misfit =
              edge.gain * squaredKpa[edge.from]
                  - squaredKpa[edge.to]
                  - weymouth * edge.sm3h * Math.abs(edge.sm3h);
          push[k] = edge.gain / slope;
          pull[k] = 1 / slope;
        }
        case HOLDS -> {
          misfit =
              edge.turned ? squaredKpa[edge.from] - top(edge.from) : scale - squaredKpa[edge.to];
          (edge.turned ? push : pull)[k] = 1 / slope;
        }
        case FIXED -> {
          push[k] = TRACE * flowScale / scale;
          pull[k] = push[k];
        }
      }
      error = Math.max(error, Math.abs(misfit) / scale);
      given[k] = misfit / slope;
      lacking[edge.to] -= edge.sm3h;
      if (edge.from == OUTSIDE) {
        system.supply(edge.to, given[k], pull[k]);
      } else {
        lacking[edge.from] += edge.sm3h;
        system.link(edge.from, edge.to, given[k], push[k], pull[k]);
      }
    }
    for (int node = 0; node < lacking.length; node++) {
      system.supply(node, -lacking[node], 0);
      error = Math.max(error, Math.abs(lacking[node]) / flowScale);
    }
    double[] rise = system.solve();
    Arrays.setAll(squaredKpa, node -> squaredKpa[node] + rise[node]);
    for (int k = 0; k < given.length; k++) {
      Edge edge = edges.get(k);
      if (edge.mode != Mode.FIXED) {
        edge.sm3h +=
            given[k]
                + (edge.from == OUTSIDE ? 0 : push[k] * rise[edge.from])
                - pull[k] * rise[edge.to];
      }
    }
    return error;
  }

  /**
   * Puts a control in the mode that its flow and pressures ask for, and returns whether that is
   * new.
   */
  private boolean revise(Edge edge) {
    double slack = CLOSE * flowScale;
    if (edge.mode == Mode.FIXED) {
      // It stays while its pressures press it against its limit, or press it neither way.
      if (edge.sm3h != 0) {
        return pressure(edge, edge.sm3h < 0) < -CLOSE && work(edge, edge.sm3h < 0);
      }
      return (edge.most > 0 && pressure(edge, false) > CLOSE && work(edge, false))
          || (edge.least < 0 && pressure(edge, true) > CLOSE && work(edge, true));
    }
    boolean back = edge.sm3h < -slack || (edge.turned && edge.sm3h <= slack);
    // Only a link whose ends are at one pressure can turn without shutting first.
    boolean shuts = back != edge.turned && (edge.mode == Mode.HOLDS || edge.gain != 1);
    if (shuts || edge.sm3h < edge.least - slack || edge.sm3h > edge.most + slack) {
      edge.sm3h = shuts ? 0 : back ? edge.least : edge.most;
      edge.mode = Mode.FIXED;
      return true;
    }
    return work(edge, back);
  }

  private double inlet(Edge edge, boolean back) {
    return edge.from == OUTSIDE ? Double.POSITIVE_INFINITY : squaredKpa[back ? edge.to : edge.from];
  }

  /** Returns by what share a control that worked one way would raise the pressure at its outlet. */
  private double pressure(Edge edge, boolean back) {
    int outlet = back ? edge.from : edge.to;
    double gain = gain(edge, back, inlet(edge, back), top(outlet));
    double wanted = Double.isNaN(gain) ? top(outlet) : gain * inlet(edge, back);
    return (wanted - squaredKpa[outlet]) / top(outlet);
  }

  /** Sets a control to work one way, and returns whether that is new. */
  private boolean work(Edge edge, boolean back) {
    double gain = gain(edge, back, inlet(edge, back), top(back ? edge.from : edge.to));
    boolean holds = Double.isNaN(gain);
    Mode mode = holds ? Mode.HOLDS : Mode.FOLLOWS;
    double along = holds ? 1 : back ? 1 / gain : gain;
    boolean changed = mode != edge.mode || along != edge.gain;
    edge.mode = mode;
    edge.gain = along;
    edge.turned = back;
    return changed;
  }

  /**
   * Returns a control's squared ratio along its flow, or NaN if it can hold the top of the band.
   */
  private double gain(Edge edge, boolean back, double inlet, double top) {
    if (edge.from == OUTSIDE) {
      return Double.NaN;
    }
    GasNetwork.Link link = network.links.get(edge.link);
    double most = Math.pow(link.maxRatio(), 2);
    if (back && !link.boosts(-1)) {
      return 1;
    } else if (most * inlet <= top * (1 + CLOSE)) {
      return most;
    }
    double least =
        Math.pow(link.asset() instanceof Compressor k ? k.minRatio() : link.minRatio(), 2);
    return least * inlet < top * (1 - CLOSE) ? Double.NaN : Math.min(1, least);
  }
}
