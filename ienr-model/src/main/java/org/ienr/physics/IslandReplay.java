package org.ienr.physics;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ienr.cases.Branch;
import org.ienr.cases.Capacitor;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.physics.Reading.Kind;
import org.ienr.physics.internal.Forest;
import org.ienr.physics.internal.power.Complex;
import org.ienr.physics.internal.power.Island;
import org.ienr.physics.internal.power.Phasors;
import org.ienr.physics.internal.power.PowerFlow;
import org.ienr.physics.internal.power.Taps;

/** The AC replay of one island in one step. */
record IslandReplay(
    PowerSystem power, PlannedGrid grid, Island island, int step, Readings readings) {
  /**
   * Takes the island's readings, and returns its losses in kW. What is injected includes the
   * capacitors that are on.
   */
  double run(List<Source> sources, List<Capacitor> capacitors, Phasors injected) {
    List<Source> references = sources.isEmpty() ? List.of() : references(sources);
    Map<Source, Complex> extra = new HashMap<>();
    double lossKw = 0;
    if (references.isEmpty()) {
      int node = injected.largest();
      double kva = injected.get(node).abs();
      if (kva > 10 * Source.NOISE) {
        readings.add(Kind.NO_REFERENCE, island.nodes.get(node), step, kva, kva, 0);
      }
    } else if (references.get(0) instanceof SubstationSource
        || !injected.isWithin(Source.NOISE)
        || sources.stream().anyMatch(source -> source.planned(step).abs() > Source.NOISE)) {
      // Local sources are not judged on the few kvar of an idle line.
      Phasors shunts =
          references.get(0) instanceof SubstationSource
              ? island.charging()
              : new Phasors(island.size());
      for (Capacitor capacitor : capacitors) {
        int node = island.number(capacitor.node());
        injected.add(node, new Complex(0, -capacitor.kvar()));
        shunts.add(node, new Complex(0, capacitor.kvar()));
      }
      Optional<PowerFlow> flow =
          PowerFlow.solve(island, held(references), injected, shunts, taps(references));
      if (flow.isPresent()) {
        read(flow.get());
        extra = shares(references, flow.get(), injected);
        lossKw = flow.get().lossKw();
      } else {
        int node = largest(each -> -plannedPu(each));
        PowerNode lowest = island.nodes.get(node);
        readings.add(Kind.NO_SOLUTION, lowest, step, plannedPu(node), 0, power.minPu(lowest));
      }
    }
    for (Source source : sources) {
      source.deliver(
          step, source.planned(step).plus(extra.getOrDefault(source, Complex.ZERO)), readings);
    }
    return lossKw;
  }

  /** Returns the sources that hold the voltage and make up the losses; see {@link AcReplay}. */
  private List<Source> references(List<Source> sources) {
    List<Source> available = sources.stream().filter(source -> source.formsGrid(step)).toList();
    List<Source> pinned =
        available.stream().filter(source -> setPoint(source).isPresent()).toList();
    if (!pinned.isEmpty()) {
      return pinned;
    }
    // Rounding noise must not decide between sources that are all at a limit.
    return available.stream()
        .max(
            Comparator.<Source, Boolean>comparing(source -> source instanceof SubstationSource)
                .thenComparing(source -> !(source instanceof UnratedSource))
                .thenComparingDouble(source -> Math.max(source.spare(step), 10 * Source.NOISE))
                .thenComparingDouble(source -> source.planned(step).abs()))
        .stream()
        .toList();
  }

  /**
   * Between several references the voltages are not the regulators' to hold, so they keep the
   * plan's taps.
   */
  private Taps taps(List<Source> references) {
    return references.size() > 1
        ? Taps.resting(island, this::plannedTap)
        : Taps.holding(island, node(references.get(0)), this::plannedTap, this::plannedPu);
  }

  private double plannedTap(int branch) {
    return plannedRatio(branch) / island.branches.get(branch).ratio();
  }

  private double plannedRatio(int branch) {
    if (island.branches.get(branch).regulator().isEmpty()) {
      return island.branches.get(branch).ratio();
    }
    double fall = 2 * island.impedance[branch].times(plannedFlow(branch).conjugate()).re();
    return Math.sqrt(Math.max(0, Math.pow(plannedPu(island.to[branch]), 2) + fall))
        / plannedPu(island.from[branch]);
  }

  private static OptionalDouble setPoint(Source source) {
    return source instanceof SubstationSource grid
        ? grid.substation.voltagePu()
        : OptionalDouble.empty();
  }

  private Map<Integer, Complex> held(List<Source> references) {
    double[] angle =
        references.size() > 1 ? plannedAngles(node(references.get(0))) : new double[island.size()];
    Map<Integer, Complex> held = new LinkedHashMap<>();
    for (Source source : references) {
      int node = node(source);
      held.put(node, Complex.polar(setPoint(source).orElse(plannedPu(node)), angle[node]));
    }
    return held;
  }

  /**
   * Returns the angles that the plan's flows imply, so that substations share the load as planned.
   */
  private double[] plannedAngles(int root) {
    Forest tree = new Forest(island.size(), island.from, island.to, branch -> true, root);
    double[] angle = new double[island.size()];
    for (int node : tree.order) {
      int branch = tree.parentLink[node];
      if (branch >= 0) {
        int from = island.from[branch];
        int to = island.to[branch];
        double drop =
            island.impedance[branch].times(plannedFlow(branch).conjugate()).im()
                / (plannedRatio(branch) * plannedPu(from) * plannedPu(to));
        angle[node] = node == to ? angle[from] - drop : angle[to] + drop;
      }
    }
    return angle;
  }

  /**
   * Returns what each reference supplies beyond the plan; those at one node share by their room.
   */
  private Map<Source, Complex> shares(List<Source> references, PowerFlow flow, Phasors injected) {
    ToDoubleFunction<Source> room = source -> Math.max(source.spare(step), Source.NOISE);
    Map<Integer, Double> roomByNode =
        references.stream()
            .collect(Collectors.groupingBy(this::node, Collectors.summingDouble(room)));
    return Maps.toMap(
        references,
        source -> {
          int node = node(source);
          return flow.injection(node)
              .minus(injected.get(node))
              .times(room.applyAsDouble(source) / requireNonNull(roomByNode.get(node)));
        });
  }

  private void read(PowerFlow flow) {
    for (int i = 0; i < island.size(); i++) {
      PowerNode node = island.nodes.get(i);
      double planned = plannedPu(i);
      double actual = flow.voltagePu(i);
      readings.add(Kind.LOW_VOLTAGE, node, step, planned, actual, power.minPu(node));
      readings.add(Kind.HIGH_VOLTAGE, node, step, planned, actual, power.maxPu(node));
    }
    for (int i = 0; i < island.branches.size(); i++) {
      Branch branch = island.branches.get(i);
      if (branch.kva().isPresent() || branch.amps().isPresent()) {
        double limit =
            Math.min(
                branch.kva().orElse(Double.POSITIVE_INFINITY),
                power.ampereKva(branch) * flow.carryingPu(i));
        readings.add(Kind.BRANCH_KVA, branch, step, plannedFlow(i).abs(), flow.kva(i), limit);
      }
    }
  }

  private int node(Source source) {
    return island.number(source.node(step).orElseThrow());
  }

  private int largest(IntToDoubleFunction value) {
    return IntStream.range(0, island.size())
        .boxed()
        .max(Comparator.comparingDouble(value::applyAsDouble))
        .orElseThrow();
  }

  private double plannedPu(int node) {
    return grid.voltagePu(island.wholeNode[node], step);
  }

  private Complex plannedFlow(int branch) {
    return grid.flow(island.wholeBranch[branch], step);
  }
}
