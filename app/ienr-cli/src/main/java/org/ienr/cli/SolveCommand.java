package org.ienr.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.ienr.cases.Case;
import org.ienr.io.PlanFiles;
import org.ienr.plan.Plan;
import org.ienr.planner.Replan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "solve",
    description = "Plan the restoration of a case. Ctrl-C ends the search and keeps the best plan.",
    sortOptions = false)
final class SolveCommand implements Callable<Integer> {
  @Parameters(paramLabel = "CASE", description = "A case in JSON or YAML.")
  Path caseFile = Path.of("");

  @Mixin PlanJob job = new PlanJob();

  @Option(names = "--warm-start", paramLabel = "PLAN", description = "Start from an earlier plan.")
  @Nullable Path warmStart;

  @Option(
      names = "--window",
      paramLabel = "STEPS",
      description = "Look only this far ahead, and plan again after each stride.")
  @Nullable Integer window;

  @Option(
      names = "--stride",
      paramLabel = "STEPS",
      description = "Keep this many steps of each window (default: half).")
  @Nullable Integer stride;

  @Mixin Terminal terminal = new Terminal();

  @Override
  public Integer call() {
    Case input = job.settings.variant.readToModel(caseFile, terminal);
    if (window != null || stride != null) {
      return roll(input);
    }
    Optional<Plan> earlier = Optional.ofNullable(warmStart).map(file -> earlierPlan(file, input));
    return job.run(
        terminal,
        caseFile,
        input,
        (planner, options) ->
            Planned.of(
                input, planner.plan(input, earlier.map(options::withWarmStart).orElse(options))));
  }

  private int roll(Case input) {
    int ahead = window == null ? 0 : window;
    int kept = stride == null ? Math.max(1, ahead / 2) : stride;
    if (kept < 1 || kept > ahead || warmStart != null) {
      throw new CommandFailure(
          ExitCode.BAD_INPUT,
          "--window takes at least 1 step, --stride from 1 to that, and neither goes with --warm-start.");
    }
    return job.run(
        terminal,
        caseFile,
        input,
        (planner, options) -> {
          Replan rolled = planner.roll(input, ahead, kept, options);
          if (rolled.outcome().plan().isPresent() && !rolled.input().equals(input)) {
            terminal.warn(
                "a window picked up loads that the next could not carry, so loads may be dropped in steps "
                    + rolled.input().newsSteps()
                    + ". Check the plan against "
                    + job.saveCase(rolled.input(), terminal)
                    + ", or widen --window.");
          }
          return Planned.of(rolled.input(), rolled.outcome());
        });
  }

  private Plan earlierPlan(Path file, Case input) {
    Plan plan =
        PlanFiles.read(file, terminal::warn)
            .plan()
            .orElseThrow(
                () ->
                    new CommandFailure(
                        ExitCode.BAD_INPUT, file + " holds no plan. Leave out --warm-start."));
    if (plan.steps() != input.horizon().steps()) {
      throw new CommandFailure(
          ExitCode.BAD_INPUT,
          file
              + " has "
              + plan.steps()
              + " steps and the case "
              + input.horizon().steps()
              + ". Start from a plan with the same horizon.");
    }
    return plan;
  }
}
