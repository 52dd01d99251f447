package org.ienr.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.ienr.modeling.file.ModelFiles;
import org.ienr.modeling.solve.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportCommandTest {
  private static final Path CASES =
      Path.of(System.getProperty("project.root"), "examples", "cases", "small");
  private static final Path REPAIR = CASES.resolve("one-repair.json");

  @TempDir Path folder;

  @Test
  void bothFormulationsGiveTheWorkedAnswer() throws IOException {
    Path tight = folder.resolve("tight.mps.gz");
    Path paper = folder.resolve("paper.lp");
    Run first = Run.of("export", REPAIR, "--out", tight, "--json");
    Run second = Run.of("export", REPAIR, "--out", paper, "--formulation", "paper", "--json");
    assertThat(first.json().get("file").asText()).isEqualTo(tight.toString());
    assertThat(first.json().get("variables")).isNotEqualTo(second.json().get("variables"));
    for (Path file : new Path[] {tight, paper}) {
      // The objective is the service less small penalties.
      assertThat(Solver.named("highs").solve(ModelFiles.read(file)).objective())
          .isCloseTo(0.375, within(0.005));
    }
  }

  @Test
  void gasNeedsTheConvexFlagForCbf() {
    Path pipes = CASES.resolve("parallel-pipes.json");
    Path file = folder.resolve("gas.cbf");
    Run refused = Run.of("export", pipes, "--out", file);
    assertThat(refused.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(refused.err()).contains("--convex");
    assertThat(file).doesNotExist();
    assertThat(Run.of("export", pipes, "--out", file, "--convex").exitCode()).isZero();
    assertThat(ModelFiles.read(file).toProblem().cones()).isNotEmpty();
  }

  @Test
  void refusesAFileOfNoKnownFormat() {
    Run run = Run.of("export", REPAIR, "--out", folder.resolve("model.json"));
    assertThat(run.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(run.err()).contains(".mps, .lp or .cbf");
    assertThat(folder).isEmptyDirectory();
  }
}
