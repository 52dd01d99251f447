package org.ienr.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.ienr.blocks.Formulation;
import org.ienr.modeling.Model;
import org.ienr.modeling.file.ModelFileException;
import org.ienr.modeling.file.ModelFiles;
import org.ienr.modeling.file.WriteOption;
import org.ienr.restoration.UnsupportedCaseException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    description = "Write the restoration model of a case as an MPS, LP or CBF file.",
    sortOptions = false)
final class ExportCommand implements Callable<Integer> {
  @Parameters(paramLabel = "CASE", description = "A case in JSON or YAML.")
  Path caseFile = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "Ends in .mps, .lp or .cbf, with .gz after that for gzip.")
  Path out = Path.of("");

  @Option(
      names = "--formulation",
      paramLabel = "tight|paper",
      description = "paper turns the tightening off.")
  SolveSettings.Rows rows = SolveSettings.Rows.TIGHT;

  @Option(
      names = "--convex",
      description = "Relax the gas flow equations to cones, which CBF needs. Gives a bound.")
  boolean convex;

  @Option(names = "--fixed", description = "Write fixed MPS: short names and rounded numbers.")
  boolean fixed;

  @Mixin VariantOption variant = new VariantOption();

  @Mixin Terminal terminal = new Terminal();

  @Override
  public Integer call() {
    if (!ModelFiles.isModelFile(out)) {
      throw new CommandFailure(
          ExitCode.BAD_INPUT,
          "--out takes a file that ends in .mps, .lp or .cbf, or those and .gz.");
    }
    Formulation base = rows == SolveSettings.Rows.PAPER ? Formulation.paper() : Formulation.tight();
    Formulation formulation = variant.chosen().map(each -> each.formulation(base)).orElse(base);
    List<WriteOption> options = new ArrayList<>();
    if (convex) {
      options.add(WriteOption.CONVEX);
    }
    if (fixed) {
      options.add(WriteOption.FIXED_MPS);
    }
    Model model;
    try {
      model = formulation.build(variant.readToModel(caseFile, terminal)).model;
      ModelFiles.write(model, out, options.toArray(WriteOption[]::new));
    } catch (UnsupportedCaseException e) {
      throw new CommandFailure(ExitCode.BAD_INPUT, caseFile + ": " + e.getMessage());
    } catch (ModelFileException e) {
      String flag = e.remedy().contains("convex") ? " The flag for that is --convex." : "";
      throw new CommandFailure(ExitCode.BAD_INPUT, e.getMessage() + flag);
    }
    terminal.result(
        Json.object().put("file", out.toString()).put("variables", model.variableCount()),
        List.of("The model, of " + model.variableCount() + " variables, is in " + out + "."));
    return ExitCode.DONE;
  }
}
