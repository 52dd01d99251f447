package org.ienr.cli;

import java.time.Duration;
import org.ienr.blocks.Formulation;
import org.ienr.planner.PlanOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say how to plan. */
final class SolveSettings {
  enum Rows {
    TIGHT,
    PAPER
  }

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop after this long (default: 60).")
  double seconds = 60;

  @Option(
      names = "--gap",
      paramLabel = "G",
      description = "Stop at this proven gap, a fraction (default: ${DEFAULT-VALUE}).")
  double gap = 0.001;

  @Option(
      names = "--ac-safe",
      description = "Plan again with margins until the AC power flow keeps every limit.")
  boolean acSafe;

  @Option(
      names = "--method",
      paramLabel = "search|direct",
      description = "direct hands the whole model to the solver.")
  PlanOptions.Method method = PlanOptions.Method.SEARCH;

  @Option(
      names = "--formulation",
      paramLabel = "tight|paper",
      description = "paper turns the tightening off.")
  Rows rows = Rows.TIGHT;

  @Mixin VariantOption variant = new VariantOption();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Use at most this many threads (default: every core).")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--seed", paramLabel = "N", description = "Seed the random choices (default: 0).")
  int seed;

  @Option(
      names = "--work-limit",
      paramLabel = "N",
      description = "Stop after N sub-problems, on one thread; the same seed repeats the run.")
  @Nullable Long workLimit;

  Duration timeLimit() {
    return Duration.ofMillis((long) (1000 * seconds));
  }

  PlanOptions options() {
    require(seconds >= 0, "--time-limit takes seconds, at least 0");
    require(gap >= 0 && gap <= 1, "--gap takes a fraction from 0 to 1, such as 0.01 for 1%");
    require(threads >= 1 && threads <= 1024, "--threads takes a number from 1 to 1024");
    require(seed >= 0, "--seed takes a number of at least 0");
    require(workLimit == null || workLimit >= 0, "--work-limit takes a number of at least 0");
    PlanOptions options =
        PlanOptions.defaults()
            .withGap(gap)
            .withAcSafety(acSafe)
            .withMethod(method)
            .withFormulation(rows == Rows.PAPER ? Formulation.paper() : Formulation.tight())
            .withThreads(threads)
            .withSeed(seed);
    options = variant.chosen().map(options::withVariant).orElse(options);
    return workLimit == null ? options : options.withWorkLimit(workLimit);
  }

  private static void require(boolean valid, String usage) {
    if (!valid) {
      throw new CommandFailure(ExitCode.BAD_INPUT, usage + ".");
    }
  }
}
