package org.ienr.study;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.Comparators;
import com.google.common.collect.ImmutableList;
import com.google.common.math.Quantiles;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ienr.cases.Damage;
import org.ienr.plan.PlanStatus;
import org.ienr.study.StudyReport.Distribution;
import org.ienr.study.StudyReport.OptionSummary;
import org.ienr.study.StudyReport.WorstStorm;

/** The rows of a finished study, by storm and option, and what they add up to. */
final class Results {
  /** A difference in service below this is rounding. */
  static final double NEGLIGIBLE = 1e-7;

  private static final int WORST_STORMS = 10;
  private static final int SMALL_SAMPLE = 30;

  final Study study;
  private final List<Row> rows;
  private final double[] fullService;
  private final AssetCosts assetCosts;

  Results(Study study, List<Row> rows) {
    this.study = study;
    this.rows = rows;
    fullService = study.options.stream().mapToDouble(Option::fullService).toArray();
    int[] planned = storms().filter(storm -> row(storm, 0).hasPlan()).toArray();
    assetCosts =
        new AssetCosts(
            values(0, Row::service),
            k ->
                option(0).suffered(study.storms.get(planned[k])).stream()
                    .map(Damage::key)
                    .toList());
  }

  int stormCount() {
    return study.storms.count();
  }

  IntStream storms() {
    return IntStream.range(0, stormCount());
  }

  IntStream options() {
    return IntStream.range(0, study.options.size());
  }

  Option option(int index) {
    return study.options.get(index);
  }

  Row row(int storm, int option) {
    return rows.get(storm * study.options.size() + option);
  }

  /** Returns a figure in each storm in which an option has a plan. */
  double[] values(int option, ToDoubleFunction<Row> figure) {
    return storms()
        .mapToObj(s -> row(s, option))
        .filter(Row::hasPlan)
        .mapToDouble(figure)
        .toArray();
  }

  /** Returns the least that the best plan of a scenario serves. */
  double least(int storm, int option) {
    return row(storm, option).hasPlan() ? row(storm, option).service() : 0;
  }

  /** Returns the most that it serves. */
  double most(int storm, int option) {
    return least(storm, option) + room(storm, option);
  }

  /** Returns what a better plan could gain: the distance to the bound, or else to full service. */
  double room(int storm, int option) {
    Row row = row(storm, option);
    double unserved = fullService[option] - least(storm, option);
    double open = row.bound() - row.objective();
    return Math.max(0, Double.isNaN(open) ? unserved : Math.min(open, unserved));
  }

  StudyReport report(int resumed) {
    return new StudyReport(
        options().mapToObj(this::summary).collect(toImmutableList()),
        comparisons(),
        worstStorms(),
        assetCosts.ranked(),
        caveats(),
        resumed);
  }

  private OptionSummary summary(int option) {
    double[] gaps = values(option, row -> Double.isNaN(row.gap()) ? 1 : row.gap());
    return new OptionSummary(
        option(option).name(),
        gaps.length,
        (int) storms().filter(s -> row(s, option).status() == PlanStatus.OPTIMAL).count(),
        stormCount() - gaps.length,
        distribution(values(option, Row::service)),
        distribution(values(option, Row::unservedKwh)),
        distribution(values(option, Row::unservedSm3)),
        Estimate.meanOf(gaps).value());
  }

  private static Distribution distribution(double[] values) {
    return new Distribution(
        Estimate.meanOf(values),
        percentile(values, 0),
        percentile(values, 10),
        percentile(values, 50),
        percentile(values, 90),
        percentile(values, 100));
  }

  private static double percentile(double[] values, int index) {
    return values.length == 0 ? Double.NaN : Quantiles.percentiles().index(index).compute(values);
  }

  private ImmutableList<Comparison> comparisons() {
    int count = study.options.size();
    ImmutableList.Builder<Comparison> all = ImmutableList.builder();
    for (int against = 0; against < count; against++) {
      for (int option = against + 1; option < count; option++) {
        all.add(new Pairing(this, option, against, count * (count - 1) / 2).compare());
      }
    }
    return all.build();
  }

  private ImmutableList<WorstStorm> worstStorms() {
    Comparator<Integer> worseFirst =
        Comparator.<Integer>comparingDouble(s -> row(s, 0).hasPlan() ? row(s, 0).service() : -1)
            .thenComparingInt(s -> s);
    return storms().boxed().collect(Comparators.least(WORST_STORMS, worseFirst)).stream()
        .map(
            s ->
                new WorstStorm(
                    s,
                    study.storms.get(s),
                    options().mapToObj(o -> row(s, o).service()).collect(toImmutableList())))
        .collect(toImmutableList());
  }

  private ImmutableList<String> caveats() {
    ImmutableList.Builder<String> caveats = ImmutableList.builder();
    long failed = rows.stream().filter(row -> !row.hasPlan()).count();
    if (failed > 0) {
      caveats.add(
          failed
              + " of "
              + rows.size()
              + " scenarios have no plan. The means leave them out, and may"
              + " flatter an option that fails in the hardest storms; the verdicts allow for them.");
    }
    if (!study.storms.isSampled()) {
      caveats.add(
          "The storms are listed, not sampled. The intervals hold only if they are a fair sample"
              + " of the storms to come.");
    }
    if (stormCount() < SMALL_SAMPLE) {
      caveats.add(
          "With fewer than "
              + SMALL_SAMPLE
              + " storms the intervals are rough, and too narrow"
              + " if rare storms decide the mean.");
    }
    double limit = study.settings.timeLimit().toMillis() / 1e3;
    long timed =
        rows.stream()
            .filter(row -> row.status() != PlanStatus.OPTIMAL && row.seconds() >= 0.9 * limit)
            .count();
    if (timed > 0) {
      caveats.add(
          timed
              + " of the solves ran to their time limit, so their rows depend on the machine's speed.");
    }
    if (DoubleStream.of(fullService).distinct().count() > 1) {
      caveats.add(
          "The options differ in what full service is, so compare their unserved energy instead.");
    }
    return caveats.build();
  }

  /** Says how the assets' costs were found. */
  String assetMethod() {
    String method =
        assetCosts.isAdjusted()
            ? "Each loss is from a regression of service on which assets are damaged, so it allows for the other damage in each storm."
            : "Each loss compares the storms that damage the asset with those that spare it. These storms are too few, or too alike, to allow for their other damage.";
    String reading =
        study.storms.isSampled()
            ? " It is a mean over that other damage, so the losses of several assets need not add up."
            : " Assets that fail together in these storms share the blame, so a loss is an association and may not be a cause.";
    return method
        + reading
        + (assetCosts.unrated() == 0
            ? ""
            : " Assets left out, for being damaged or spared in fewer than "
                + AssetCosts.FEWEST
                + " storms: "
                + assetCosts.unrated()
                + ".");
  }
}
