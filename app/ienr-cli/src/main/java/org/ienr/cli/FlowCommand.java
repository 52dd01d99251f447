package org.ienr.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.errorprone.annotations.FormatMethod;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.ienr.cases.Case;
import org.ienr.cases.GasNode;
import org.ienr.cases.GasSource;
import org.ienr.cases.GasSystem;
import org.ienr.cases.PowerSystem;
import org.ienr.physics.BaseFlow;
import org.ienr.physics.BaseGasFlow;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "flow",
    description =
        "Solve the AC power flow and the gas flow of the undamaged networks at base load, with open switches open.")
final class FlowCommand implements Callable<Integer> {
  private static final double ROUNDING = 1e-6;

  @Mixin Terminal terminal = new Terminal();

  @Parameters(paramLabel = "CASE", description = "A case in JSON or YAML.")
  Path file = Path.of("");

  @Override
  public Integer call() {
    Case study = terminal.readCase(file);
    ObjectNode json = Json.object();
    List<String> lines = new ArrayList<>();
    boolean hasGas = !study.gas().nodes().isEmpty();
    PowerSystem power = study.power();
    // A gas network may come with a power network that only holds the place of one.
    boolean gasAlone =
        hasGas
            && power.branches().isEmpty()
            && power.nodes().stream().allMatch(node -> node.kw() == 0);
    if (!gasAlone || !power.substations().isEmpty()) {
      power(BaseFlow.of(study), json, gasAlone ? new ArrayList<>() : lines);
    }
    json.putPOJO("pressures", hasGas ? gas(study.gas(), lines) : Map.of());
    terminal.result(json, lines);
    return ExitCode.DONE;
  }

  private static void power(BaseFlow flow, ObjectNode json, List<String> lines) {
    json.put("loadKw", flow.loadKw())
        .put("lossKw", flow.lossKw())
        .put("minPu", flow.minPu())
        .put("minPuNode", flow.minPuNode())
        .putPOJO("voltages", flow.voltages());
    lines.add(line("Load: %.2f kW", flow.loadKw()));
    lines.add(line("Losses: %.2f kW", flow.lossKw()));
    lines.add(line("Lowest voltage: %.4f pu at node %s", flow.minPu(), flow.minPuNode()));
  }

  private static Map<String, Double> gas(GasSystem gas, List<String> lines) {
    BaseGasFlow flow = BaseGasFlow.of(gas);
    Map<String, Double> kpa = flow.pressures();
    lines.add(line("Gas load: %.2f Sm3/h", gas.nodes().stream().mapToDouble(GasNode::sm3h).sum()));
    kpa.entrySet().stream()
        .min(Map.Entry.comparingByValue())
        .ifPresent(
            low ->
                lines.add(
                    line("Lowest pressure: %.3f kPa at node %s", low.getValue(), low.getKey())));
    List<GasNode> low =
        gas.nodes().stream()
            .filter(i -> kpa.getOrDefault(i.id(), gas.minKpa(i)) < gas.minKpa(i) * (1 - ROUNDING))
            .toList();
    if (!low.isEmpty()) {
      lines.add(
          line(
              "Gas nodes below their minKpa: %d, the first being %s", low.size(), low.get(0).id()));
    }
    for (GasSource source : gas.sources()) {
      double sm3h = flow.supplies().getOrDefault(source.id(), 0.0);
      if (sm3h < -ROUNDING * source.maxSm3h() || sm3h > source.maxSm3h() * (1 + ROUNDING)) {
        lines.add(
            line(
                "To hold its pressure, source %s gives %.2f Sm3/h, outside its 0 to %.2f",
                source.id(), sm3h, source.maxSm3h()));
      }
    }
    return kpa;
  }

  @FormatMethod
  private static String line(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
