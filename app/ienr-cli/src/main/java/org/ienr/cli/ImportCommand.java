package org.ienr.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.ienr.cases.Case;
import org.ienr.cases.GasNode;
import org.ienr.cases.GasSystem;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.SwitchState;
import org.ienr.importers.ImportedCase;
import org.ienr.importers.NetworkFiles;
import org.ienr.io.CaseFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description = "Turn a power network, a gas network or both into a case.",
    sortOptions = false)
final class ImportCommand implements Callable<Integer> {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "MATPOWER .m, an OpenDSS master file, pandapower or pandapipes JSON, or GasModels matgas .m.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "CASE",
      description = "The case to write, in JSON or, if it ends in .yaml, YAML.")
  Path out = Path.of("");

  @Mixin Terminal terminal = new Terminal();

  @Override
  public Integer call() throws IOException {
    protectSources();
    ImportedCase imported = NetworkFiles.read(files.toArray(Path[]::new));
    CaseFiles.write(imported.network(), out);
    // A large network can pass the limits of YAML, which is better heard now.
    Case written = CaseFiles.read(out);
    imported.warnings().forEach(terminal::warn);
    terminal.result(
        Json.object().put("file", out.toString()).set("warnings", Json.faults(imported.warnings())),
        summary(written, imported.warnings().size()));
    return ExitCode.DONE;
  }

  private void protectSources() throws IOException {
    boolean isSource = out.toString().matches("(?is).*\\.(m|dss)");
    for (Path file : files) {
      isSource |= Files.exists(out) && Files.exists(file) && Files.isSameFile(file, out);
    }
    if (isSource) {
      throw new CommandFailure(
          ExitCode.BAD_INPUT, "--out names a network file. Give the case a name of its own.");
    }
  }

  private List<String> summary(Case written, int warnings) {
    PowerSystem power = written.power();
    GasSystem gas = written.gas();
    List<String> lines = new ArrayList<>();
    lines.add("The case is in " + out + (warnings == 0 ? "." : ", but see the warnings."));
    lines.add(
        String.format(
            Locale.ROOT,
            "Power nodes: %d, with %.1f kW at %.4g kV. Branches: %d, of which %d open. Substations: %d.",
            power.nodes().size(),
            power.nodes().stream().mapToDouble(PowerNode::kw).sum(),
            power.baseKv(),
            power.branches().size(),
            power.branches().stream()
                .filter(branch -> branch.switchState().equals(Optional.of(SwitchState.OPEN)))
                .count(),
            power.substations().size()));
    if (!gas.nodes().isEmpty()) {
      lines.add(
          String.format(
              Locale.ROOT,
              "Gas nodes: %d, with %.1f Sm3/h. Pipes: %d. Regulators: %d. Valves: %d. Compressors: %d. Sources: %d.",
              gas.nodes().size(),
              gas.nodes().stream().mapToDouble(GasNode::sm3h).sum(),
              gas.pipes().size(),
              gas.regulators().size(),
              gas.valves().size(),
              gas.compressors().size(),
              gas.sources().size()));
    }
    return lines;
  }
}
