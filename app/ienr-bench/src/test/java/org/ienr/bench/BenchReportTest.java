package org.ienr.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ienr.modeling.solve.Status.FEASIBLE;
import static org.ienr.modeling.solve.Status.INFEASIBLE;
import static org.ienr.modeling.solve.Status.NO_SOLUTION;
import static org.ienr.modeling.solve.Status.OPTIMAL;
import static org.ienr.modeling.solve.Status.UNBOUNDED;

import com.google.common.collect.ImmutableList;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import javax.imageio.ImageIO;
import org.assertj.core.data.Offset;
import org.ienr.bench.RunResult.Improvement;
import org.ienr.modeling.solve.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Figures worked out on paper, for minimising runs with a limit of 15 s. */
class BenchReportTest {
  private static final Offset<Double> EXACTLY = within(1e-12);
  private static final double NONE = Double.NaN;

  private final RunResult quickOnA = run("a", "quick", OPTIMAL, 3, 100, 1, 200, 2, 100);
  private final RunResult slowOnA = run("a", "slow", FEASIBLE, 15, 100, 3, 125);
  private final RunResult quickOnB = run("b", "quick", INFEASIBLE, 8, NONE);
  private final RunResult slowOnB = run("b", "slow", INFEASIBLE, 2, NONE);
  private final BenchReport report = report(quickOnA, slowOnA, quickOnB, slowOnB);

  @Test
  void thePrimalIntegralRunsToTheProofOrTheLimit() {
    assertThat(report.primalIntegral(quickOnA)).isCloseTo(1 + 0.5, EXACTLY);
    assertThat(report.primalIntegral(slowOnA)).isCloseTo(3 + 12 * 0.2, EXACTLY);
    assertThat(report.primalIntegral(quickOnB)).isCloseTo(8, EXACTLY);
  }

  @Test
  void thePrimalGapIsAtMostOneAndCalmNearZero() {
    RunResult crossing = run("a", "x", OPTIMAL, 5, -1, 0, 1, 4, -1);
    RunResult noisy = run("b", "x", OPTIMAL, 5, 0, 0, 1e-16, 4, 0);

    assertThat(report(crossing).primalIntegral(crossing)).isCloseTo(4, EXACTLY);
    assertThat(report(noisy).primalIntegral(noisy)).isCloseTo(0, EXACTLY);
  }

  @Test
  void standingsAreShiftedGeometricMeans() {
    Standing quick = report.standings().get(0);
    Standing slow = report.standings().get(1);

    assertThat(quick.solved()).isEqualTo(2);
    assertThat(quick.seconds()).isCloseTo(Math.sqrt(4 * 9) - 1, EXACTLY);
    assertThat(quick.firstSeconds()).hasValueCloseTo(1.0, EXACTLY);
    assertThat(slow.solved()).isEqualTo(1);
    assertThat(slow.seconds()).isCloseTo(Math.sqrt(16 * 3) - 1, EXACTLY);
    assertThat(slow.gap()).hasValueCloseTo(0.25, EXACTLY);
    assertThat(slow.primalIntegral()).isCloseTo((5.4 + 2) / 2, EXACTLY);
  }

  @Test
  void givingUpEarlyEarnsNothing() {
    Standing quitter = report(quickOnA, run("a", "x", NO_SOLUTION, 0.1, NONE)).standings().get(1);

    assertThat(quitter.seconds()).isCloseTo(15, EXACTLY);
    assertThat(quitter.firstSeconds()).hasValueCloseTo(15.0, EXACTLY);
    assertThat(quitter.primalIntegral()).isCloseTo(15, EXACTLY);
    assertThat(quitter.gap()).hasValue(1);
  }

  @Test
  void aProfileCountsRunsWithinAFactorOfTheBest() {
    Profile profile = report.timeProfile(report.results());
    Contender quick = quickOnA.trial().contender();

    assertThat(profile.share(quick, 3.9)).isEqualTo(0.5);
    assertThat(profile.share(quick, 4)).isEqualTo(1);
    assertThat(profile.share(slowOnA.trial().contender(), 1e9)).isEqualTo(0.5);
  }

  @Test
  void aBetterSolutionRefutesAProof() {
    BenchReport refuted = report(quickOnA, run("a", "wrong", OPTIMAL, 1, 110, 1, 110));

    assertThat(report.contradictions()).isEmpty();
    assertThat(refuted.contradictions()).singleElement().asString().contains("wrong", "110.0");
    assertThat(refuted.standings()).extracting(Standing::solved).containsExactly(1, 0);
    assertThat(report(quickOnA, run("a", "x", UNBOUNDED, 1, NONE)).contradictions()).hasSize(1);
  }

  @Test
  void drawsALineForEachContender(@TempDir Path folder) throws IOException {
    List<Path> files = report.drawProfiles(folder);
    report.writeTables(folder);

    assertThat(files).containsExactly(folder.resolve("profile-models.png"));
    BufferedImage image = ImageIO.read(files.get(0).toFile());
    int half = image.getWidth() / 2;
    int[] plotArea = image.getRGB(0, 0, half, image.getHeight(), null, 0, half);
    assertThat(Arrays.stream(plotArea).distinct().toArray()).contains(0xFF0072B2, 0xFFD55E00);
    assertThat(Files.readAllLines(folder.resolve("summary.csv"))).hasSize(3);
    assertThat(folder.resolve("integrals.csv")).content().contains("a,quick,0,100.0,1.5,");
  }

  private static BenchReport report(RunResult... runs) {
    return new BenchReport(List.of(runs), 0);
  }

  /** The trace alternates times and objectives. */
  private static RunResult run(
      String file, String solver, Status status, double seconds, double bound, double... trace) {
    ImmutableList.Builder<Improvement> steps = ImmutableList.builder();
    for (int k = 0; k < trace.length; k += 2) {
      steps.add(new Improvement(trace[k], trace[k + 1]));
    }
    return new RunResult(
        new Trial(file, "", new Contender(solver, "", ""), 0, 15, 1e-6, 1),
        Ending.FINISHED,
        status,
        false,
        steps.build(),
        DoubleStream.of(bound).filter(Double::isFinite).findAny(),
        OptionalDouble.empty(),
        seconds,
        "");
  }
}
