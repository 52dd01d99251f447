package org.ienr.physics;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingDouble;
import static org.ienr.plan.internal.Entries.entry;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.ienr.cases.Branch;
import org.ienr.cases.Case;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.internal.UserText;

/** Warns of load that the networks cannot serve even without damage. */
public final class PeakLoad {
  private PeakLoad() {}

  /**
   * Returns a warning if it can be shown that the undamaged gas network cannot serve all its load,
   * however its regulators, valves and compressors are set.
   */
  public static Optional<String> gasWarning(Case study) {
    return IntactGas.warning(study);
  }

  /**
   * Returns a warning if the substations alone cannot keep the undamaged network above its lower
   * voltage limits in the step of highest demand. A substation with no set point is given the top
   * of its node's band, and open switches stay open.
   */
  public static Optional<String> warning(Case study) {
    PowerSystem power = study.power().toBuilder().baseOutputs(List.of()).build();
    Map<Optional<String>, Double> kwByProfile =
        power.nodes().stream()
            .collect(
                groupingBy(PowerNode::profile, LinkedHashMap::new, summingDouble(PowerNode::kw)));
    double[] demand = new double[study.horizon().steps()];
    kwByProfile.forEach(
        (profile, kw) ->
            Arrays.setAll(demand, k -> demand[k] + kw * study.multiplier(profile, k + 1)));
    double peakKw = Doubles.max(demand);
    int peak = 1 + Doubles.indexOf(demand, peakKw);
    String start =
        String.format(
            Locale.ROOT,
            "Even undamaged%s, the network cannot serve its peak load (%.0f kW, step %d) from its substations",
            power.branches().stream().anyMatch(Branch::startsOpen)
                ? " and with its switches as they stand"
                : "",
            peakKw,
            peak);
    Map<String, Double> voltage;
    try {
      voltage =
          IntactFlow.of(power, node -> study.multiplier(node.profile(), peak), power::maxPu)
              .voltagePu();
    } catch (PowerFlowException e) {
      return Optional.of(start + ". " + e.getMessage());
    }
    ToDoubleFunction<PowerNode> shortfall = node -> power.minPu(node) - entry(voltage, node);
    return power.nodes().stream()
        .filter(node -> voltage.containsKey(node.id()) && shortfall.applyAsDouble(node) > 1e-5)
        .max(Comparator.comparingDouble(shortfall))
        .map(
            node ->
                String.format(
                    Locale.ROOT,
                    "%s within the voltage band: node %s falls to %.4f pu, below its limit of %s."
                        + " Load may stay unserved after the repairs; lower minPu if that voltage is acceptable.",
                    start,
                    UserText.quote(node.id()),
                    entry(voltage, node),
                    UserText.number(power.minPu(node))));
  }
}
