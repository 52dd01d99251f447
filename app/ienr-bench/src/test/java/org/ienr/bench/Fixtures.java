package org.ienr.bench;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ienr.jobs.JobRunner;

final class Fixtures {
  static final Path ONE_REPAIR =
      Path.of(System.getProperty("project.root"), "examples/cases/small/one-repair.json");

  private Fixtures() {}

  /** Writes: minimise −3a − 4b − 2c over binaries with 2a + 3b + c ≤ 4. The optimum is −6. */
  static Path knapsack(Path folder) throws IOException {
    return Files.writeString(
        folder.resolve("knapsack.mps"),
        """
        NAME knapsack
        ROWS
         N value
         L weight
        COLUMNS
         a value -3 weight 2
         b value -4 weight 3
         c value -2 weight 1
        RHS
         rhs weight 4
        BOUNDS
         BV bnd a
         BV bnd b
         BV bnd c
        ENDATA
        """);
  }

  /** Returns a bench whose processes start quickly. */
  static Bench bench(Path file, String... solvers) {
    return Bench.of(List.of(file)).withSolvers(List.of(solvers)).withRunner(runner());
  }

  static JobRunner runner(String... more) {
    return new JobRunner(
        System.getProperty("java.class.path"),
        ImmutableList.<String>builder()
            .add("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC")
            .add(more)
            .build());
  }
}
