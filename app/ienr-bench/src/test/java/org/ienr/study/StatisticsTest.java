package org.ienr.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.data.Percentage.withPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.TTest;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.ienr.cases.Case;
import org.ienr.cases.Damage;
import org.ienr.plan.PlanStatus;
import org.ienr.study.Comparison.Verdict;
import org.ienr.study.StudyReport.AssetCost;
import org.junit.jupiter.api.Test;

/** The statistics, on rows that are made up so that the right answer is known. */
class StatisticsTest {
  private static final Case SYSTEM = Fixtures.village();

  private static Row solved(double service, double room) {
    PlanStatus status = room > 0 ? PlanStatus.FEASIBLE : PlanStatus.OPTIMAL;
    return new Row(
        status,
        service,
        room,
        service,
        service + room,
        service,
        Double.NaN,
        100 * (1 - service),
        0,
        "",
        0);
  }

  private static Row failed() {
    return Row.failed("crashed", 0);
  }

  @SafeVarargs
  private static StudyReport report(int storms, IntFunction<Row>... options) {
    List<Row> rows = new ArrayList<>();
    for (int storm = 0; storm < storms; storm++) {
      for (IntFunction<Row> option : options) {
        rows.add(option.apply(storm));
      }
    }
    List<Option> named =
        IntStream.range(0, options.length).mapToObj(k -> Option.of("o" + k, SYSTEM)).toList();
    return new Results(Study.of(named, Storms.sampled(List.of(), storms, 0)), rows).report(0);
  }

  /** Storms that differ far more than the options do. */
  private static double weather(int storm) {
    return 0.2 + 0.06 * (storm % 10);
  }

  private static double gain(int storm) {
    return 0.02 + 0.001 * (storm % 3);
  }

  private static Verdict verdict(int storms, IntFunction<Row> first, IntFunction<Row> second) {
    return report(storms, first, second).comparisons().get(0).verdict();
  }

  @Test
  void theIntervalIsStudents() {
    // Student's sleep data: a mean of 1.58, from 0.7001 to 2.4599.
    Estimate mean = Estimate.meanOf(new double[] {1.2, 2.4, 1.3, 1.3, 0, 1, 1.8, 0.8, 4.6, 1.4});

    assertThat(mean.low()).isCloseTo(0.7001, within(1e-4));
    assertThat(mean.high()).isCloseTo(2.4599, within(1e-4));
    assertThat(Estimate.meanOf(new double[] {1}).high()).isInfinite();
  }

  @Test
  void pairingFindsWhatTheStormsWouldHide() {
    StudyReport report =
        report(30, s -> solved(weather(s), 0), s -> solved(weather(s) + gain(s), 0));

    Comparison pair = report.comparisons().get(0);
    assertThat(report.options().get(0).service().mean().high())
        .isGreaterThan(report.options().get(1).service().mean().low());
    assertThat(report.options().get(0).service().median()).isCloseTo(0.47, within(1e-12));
    assertThat(pair.service().value()).isCloseTo(0.021, within(1e-12));
    assertThat(pair.unservedKwh().value()).isCloseTo(-2.1, within(1e-9));
    assertThat(pair.wins()).isEqualTo(30);
    assertThat(pair.verdict()).isEqualTo(Verdict.BETTER);
    assertThat(verdict(30, s -> solved(weather(s) + gain(s), 0), s -> solved(weather(s), 0)))
        .isEqualTo(Verdict.WORSE);
  }

  @Test
  void onlyTheGapOfTheOneBehindCanUndoARanking() {
    Comparison open =
        report(30, s -> solved(weather(s), 0.03), s -> solved(weather(s) + gain(s), 0))
            .comparisons()
            .get(0);

    assertThat(open.verdict()).isEqualTo(Verdict.GAPS_TOO_WIDE);
    assertThat(open.gapLow()).isCloseTo(-0.009, within(1e-12));
    assertThat(open.sentence()).contains("gaps are too wide");
    assertThat(verdict(30, s -> solved(weather(s), 0), s -> solved(weather(s) + gain(s), 0.1)))
        .isEqualTo(Verdict.BETTER);
    assertThat(
            verdict(30, s -> solved(weather(s), Double.NaN), s -> solved(weather(s) + gain(s), 0)))
        .isEqualTo(Verdict.GAPS_TOO_WIDE);
  }

  @Test
  void equalPlansAreTheSameOnlyIfTheyAreProven() {
    assertThat(verdict(9, s -> solved(weather(s), 0), s -> solved(weather(s), 0)))
        .isEqualTo(Verdict.SAME);
    assertThat(verdict(9, s -> solved(weather(s), 0.1), s -> solved(weather(s), 0.1)))
        .isEqualTo(Verdict.GAPS_TOO_WIDE);
  }

  @Test
  void anOptionGainsNothingByFailing() {
    StudyReport report =
        report(
            30,
            s -> solved(weather(s), 0),
            s -> s % 10 == 0 ? failed() : solved(weather(s) + gain(s), 0));

    assertThat(report.comparisons().get(0).pairs()).isEqualTo(27);
    assertThat(report.comparisons().get(0).verdict()).isEqualTo(Verdict.TOO_MANY_FAILURES);
    assertThat(report.caveats()).anyMatch(caveat -> caveat.startsWith("3 of 60"));
    assertThat(verdict(3, s -> failed(), s -> failed())).isEqualTo(Verdict.TOO_MANY_FAILURES);
    assertThat(verdict(200, s -> solved(0.2, 0), s -> s == 0 ? failed() : solved(0.8, 0)))
        .isEqualTo(Verdict.BETTER);
  }

  @Test
  void aFewStormsThatAgreeAreNoProof() {
    assertThat(verdict(5, s -> solved(0.5, 0), s -> solved(0.6, 0)))
        .isEqualTo(Verdict.TOO_FEW_STORMS);
  }

  @Test
  void equalOptionsAreSeldomRanked() {
    Random random = new Random(1);
    IntFunction<Row> noise = s -> solved(weather(s) + 0.02 * random.nextGaussian(), 0);
    long ranked =
        IntStream.range(0, 400)
            .filter(
                k ->
                    report(20, noise, noise, noise, noise).comparisons().stream()
                        .anyMatch(
                            c -> c.verdict() == Verdict.BETTER || c.verdict() == Verdict.WORSE))
            .count();

    // Six uncorrected tests would rank some pair in about 80 of these studies.
    assertThat(ranked).isBetween(5L, 28L);
  }

  @Test
  void anAssetIsNotBlamedForTheCompanyItKeeps() {
    Random random = new Random(2);
    int n = 200;
    double[][] broken = new double[n][2];
    double[] service = new double[n];
    for (int s = 0; s < n; s++) {
      broken[s][0] = random.nextInt(2);
      broken[s][1] = random.nextDouble() < 0.85 ? broken[s][0] : 1 - broken[s][0];
      service[s] = 1 - 0.3 * broken[s][0] + 0.02 * random.nextGaussian();
    }
    AssetCosts costs =
        new AssetCosts(
            service,
            s ->
                IntStream.range(0, 2)
                    .filter(k -> broken[s][k] > 0)
                    .mapToObj(List.of("trunk", "bystander")::get)
                    .toList());

    OLSMultipleLinearRegression reference = new OLSMultipleLinearRegression();
    reference.newSampleData(service, broken);
    List<AssetCost> ranked = costs.ranked();
    assertThat(ranked)
        .extracting(AssetCost::asset, AssetCost::clear)
        .containsExactly(tuple("trunk", true), tuple("bystander", false));
    assertThat(ranked.get(0).loss().value())
        .isCloseTo(-reference.estimateRegressionParameters()[1], within(1e-9));
    assertThat(ranked.get(0).loss().standardError())
        .isCloseTo(reference.estimateRegressionParametersStandardErrors()[1], withPercentage(25));
  }

  @Test
  void assetsThatAlwaysFailTogetherGetWelchsIntervalAndRareOnesNone() {
    double[] service = {0.5, 0.6, 0.4, 0.55, 0.9, 1, 0.95, 0.92, 0.99, 0.97};
    AssetCosts costs =
        new AssetCosts(
            service, s -> s < 4 ? List.of("a", "b") : s == 4 ? List.of("rare") : List.of());

    Estimate loss = costs.ranked().get(0).loss();
    assertThat(costs.isAdjusted()).isFalse();
    assertThat(costs.unrated()).isEqualTo(1);
    assertThat(loss.value() / loss.standardError())
        .isCloseTo(
            new TTest().t(Arrays.copyOfRange(service, 4, 10), Arrays.copyOf(service, 4)),
            within(1e-9));
  }

  @Test
  void sampledStormsFollowTheirProbabilitiesIndependently() {
    Storms.Hazard a = new Storms.Hazard(Damage.of("a", "a", 1), 0.2);
    Storms.Hazard b = new Storms.Hazard(Damage.of("b", "b", 1), 0.5);
    Storms both = Storms.sampled(List.of(a, b), 10_000, 7);
    Storms alone = Storms.sampled(List.of(b), 100, 7);
    Storms reseeded = Storms.sampled(List.of(b), 100, 8);

    assertThat(
            IntStream.range(0, 10_000)
                .filter(s -> both.get(s).damage().contains(a.damage()))
                .count())
        .isBetween(1880L, 2120L);
    assertThat(IntStream.range(0, 10_000).filter(s -> both.get(s).damage().size() == 2).count())
        .isBetween(910L, 1090L);
    assertThat(IntStream.range(0, 100))
        .allMatch(
            s -> both.get(s).damage().contains(b.damage()) == !alone.get(s).damage().isEmpty());
    assertThat(IntStream.range(0, 100)).anyMatch(s -> !alone.get(s).equals(reseeded.get(s)));
  }
}
