package org.ienr.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.ienr.physics.BaseFlow;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "flow",
    description =
        "Run an AC power flow on the undamaged network at base load, with open switches open.")
final class FlowCommand implements Callable<Integer> {
  @Mixin Terminal terminal = new Terminal();

  @Parameters(paramLabel = "CASE", description = "A case in JSON or YAML.")
  Path file = Path.of("");

  @Override
  public Integer call() {
    BaseFlow flow = BaseFlow.of(terminal.readCase(file));
    terminal.result(
        Json.object()
            .put("loadKw", flow.loadKw())
            .put("lossKw", flow.lossKw())
            .put("minPu", flow.minPu())
            .put("minPuNode", flow.minPuNode())
            .putPOJO("voltages", flow.voltages()),
        List.of(
            String.format(Locale.ROOT, "Load: %.2f kW", flow.loadKw()),
            String.format(Locale.ROOT, "Losses: %.2f kW", flow.lossKw()),
            String.format(
                Locale.ROOT,
                "Lowest voltage: %.4f pu at node %s",
                flow.minPu(),
                flow.minPuNode())));
    return ExitCode.DONE;
  }
}
