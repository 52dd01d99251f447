package org.ienr.cli;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableMap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.ienr.cases.Case;
import org.ienr.cases.GasNode;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.SwitchState;
import org.ienr.cases.internal.UserText;
import org.ienr.io.CaseFiles;
import org.ienr.io.FileFault;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "validate", description = "List every fault of a case, and any likely slips.")
final class ValidateCommand implements Callable<Integer> {
  @Mixin VariantOption variant = new VariantOption();

  @Mixin Terminal terminal = new Terminal();

  @Parameters(paramLabel = "CASE", description = "A case in JSON or YAML.")
  Path file = Path.of("");

  @Override
  public Integer call() {
    List<FileFault> warnings = new ArrayList<>();
    Case read =
        CaseFiles.read(
            file,
            warnings::add,
            each -> variant.chosen().ifPresent(chosen -> chosen.validate(each)));
    warnings.forEach(terminal::warn);
    // What was understood, so that a missing section or a wrong unit stands out.
    String contents =
        String.format(
                Locale.ROOT,
                "Steps: %d of %s h. Power nodes: %d, with %.1f kW. Gas nodes: %d, with %.1f Sm3/h. Damages: %d. Crews: %d. Tankers: %d.",
                read.horizon().steps(),
                UserText.number(read.horizon().stepHours()),
                read.power().nodes().size(),
                read.power().nodes().stream().mapToDouble(PowerNode::kw).sum(),
                read.gas().nodes().size(),
                read.gas().nodes().stream().mapToDouble(GasNode::sm3h).sum(),
                read.repair().damage().size(),
                read.repair().units().size(),
                read.fuel().tankers().size())
            + extras(read);
    terminal.result(
        Json.object().put("valid", true).set("warnings", Json.faults(warnings)),
        List.of(
            file + " is valid" + (warnings.isEmpty() ? "." : ", but see the warnings."), contents));
    return ExitCode.DONE;
  }

  /** Counts the parts that most cases lack, where there are any. */
  private static String extras(Case read) {
    PowerSystem power = read.power();
    List<SwitchState> switches =
        power.branches().stream().flatMap(branch -> branch.switchState().stream()).toList();
    return ImmutableMap.of(
            "Open switches", Collections.frequency(switches, SwitchState.OPEN),
            "Closed switches", Collections.frequency(switches, SwitchState.CLOSED),
            "Solar", power.solar().size(),
            "Mobile generators", power.mobileGenerators().size(),
            "Mobile batteries", power.mobileBatteries().size(),
            "Regulators", read.gas().regulators().size(),
            "Valves", read.gas().valves().size())
        .entrySet()
        .stream()
        .filter(count -> count.getValue() > 0)
        .map(count -> " " + count.getKey() + ": " + count.getValue() + ".")
        .collect(joining());
  }
}
