package org.ienr.physics.internal.power;

import static org.ienr.plan.internal.Entries.entry;

import com.google.common.base.Suppliers;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ienr.cases.Branch;
import org.ienr.cases.VoltageRegulator;
import org.ienr.physics.internal.Forest;

/**
 * The ratios of an island's branches, and the control that moves its regulators' taps. Parallel
 * circuits are on one tap.
 */
public final class Taps {
  /** Regulators in a row all answer the same error, so each makes up only this share at a time. */
  private static final double DAMPING = 0.7;

  private static final double RESOLUTION = 1e-7;

  /** How far a tap should move, as a change of ratio; 0 if the regulator is content. */
  private interface Control {
    double wanted(PowerFlow flow, int branch, VoltageRegulator regulator);
  }

  /** The branches whose ratio is not always 1. */
  final int[] transforming;

  private final Island island;
  private final Control control;
  private final Map<String, Integer> leaders = new LinkedHashMap<>();
  private final Map<String, Double> taps = new HashMap<>();

  private Taps(Island island, IntToDoubleFunction start, Control control) {
    this.island = island;
    this.control = control;
    transforming =
        IntStream.range(0, island.from.length)
            .filter(b -> island.branches.get(b).transforms())
            .toArray();
    for (int b : transforming) {
      Branch branch = island.branches.get(b);
      if (branch.regulator().isPresent() && leaders.putIfAbsent(branch.corridor(), b) == null) {
        taps.put(branch.corridor(), branch.regulator().get().nearestTap(start.applyAsDouble(b)));
      }
    }
  }

  /**
   * Returns regulators that start at neutral and follow their own settings. One that is fed from
   * its {@code to} side rests.
   */
  public static Taps automatic(Island island, int reference) {
    IntPredicate forward = fedForward(island, reference);
    return new Taps(
        island,
        b -> 1,
        (flow, b, regulator) -> {
          double error = regulator.voltagePu() - flow.compensatedPu(b, regulator);
          return forward.test(b)
                  && Math.abs(error) > Math.max(regulator.bandPu(), regulator.tapStep()) / 2
              ? error
              : 0;
        });
  }

  /**
   * Returns regulators that each hold a given voltage on their side away from the reference, to the
   * nearest tap.
   */
  public static Taps holding(
      Island island, int reference, IntToDoubleFunction start, IntToDoubleFunction pu) {
    IntPredicate forward = fedForward(island, reference);
    return new Taps(
        island,
        start,
        (flow, b, regulator) -> {
          int far = forward.test(b) ? island.to[b] : island.from[b];
          double error = pu.applyAsDouble(far) - flow.voltagePu(far);
          // A little over half a step, or two taps would each send it to the other.
          return Math.abs(error) <= 0.6 * regulator.tapStep()
              ? 0
              : forward.test(b) ? error : -error;
        });
  }

  /** Returns regulators that stay on the taps nearest to some ratios. */
  public static Taps resting(Island island, IntToDoubleFunction tap) {
    return new Taps(island, tap, (flow, b, regulator) -> 0);
  }

  private static IntPredicate fedForward(Island island, int reference) {
    Supplier<Forest> tree =
        Suppliers.memoize(
            () -> new Forest(island.size(), island.from, island.to, b -> true, reference));
    return b -> {
      int above = tree.get().parentLink[island.from[b]];
      return above < 0 || island.from[above] + island.to[above] != island.from[b] + island.to[b];
    };
  }

  double ratio(int branch) {
    Branch link = island.branches.get(branch);
    return link.regulator().isEmpty()
        ? link.ratio()
        : link.ratio() * taps.getOrDefault(link.corridor(), 1.0);
  }

  /** Lets each regulator act on a flow, and returns whether any tap moved. */
  boolean adjust(PowerFlow flow) {
    boolean moved = false;
    for (Map.Entry<String, Integer> leader : leaders.entrySet()) {
      VoltageRegulator regulator = island.branches.get(leader.getValue()).regulator().orElseThrow();
      double wanted = control.wanted(flow, leader.getValue(), regulator);
      if (Math.abs(wanted) > RESOLUTION) {
        double step = regulator.tapStep();
        double size = DAMPING * Math.abs(wanted);
        double tap = entry(taps, leader.getKey());
        double next =
            regulator.nearestTap(
                tap
                    + Math.copySign(
                        step == 0 ? size : step * Math.max(1, Math.floor(size / step)), wanted));
        taps.put(leader.getKey(), next);
        moved |= next != tap;
      }
    }
    return moved;
  }

  /** Puts every regulator on its highest tap, and returns whether any was lower. */
  boolean raise() {
    Map<String, Double> before = new HashMap<>(taps);
    leaders.forEach(
        (id, b) -> taps.put(id, island.branches.get(b).regulator().orElseThrow().maxRatio()));
    return !before.equals(taps);
  }
}
