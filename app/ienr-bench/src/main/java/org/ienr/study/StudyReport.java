package org.ienr.study;

import com.google.common.collect.ImmutableList;

/**
 * What a study shows. A figure that does not exist, as for an option with no plan at all, is NaN.
 *
 * @param options each option's figures, with the baseline first
 * @param comparisons each later option against each earlier one, the baseline's first
 * @param worstStorms up to ten storms: any without a baseline plan, then by the baseline's service
 * @param assets what each asset's damage costs the baseline, the costliest first
 * @param caveats sentences on what limits these figures
 * @param resumed how many scenarios an earlier attempt had solved
 */
public record StudyReport(
    ImmutableList<OptionSummary> options,
    ImmutableList<Comparison> comparisons,
    ImmutableList<WorstStorm> worstStorms,
    ImmutableList<AssetCost> assets,
    ImmutableList<String> caveats,
    int resumed) {
  /**
   * How an option did. The distributions cover the storms in which it has a plan.
   *
   * @param option its name
   * @param planned the storms in which it has a plan that passed the audit
   * @param optimal those in which that plan is proven optimal
   * @param failed the storms in which it has none
   * @param service the total service
   * @param unservedKwh the power demand not met
   * @param unservedSm3 the gas demand not met
   * @param meanGap the mean gap of its plans, in which no bound counts as 1
   */
  public record OptionSummary(
      String option,
      int planned,
      int optimal,
      int failed,
      Distribution service,
      Distribution unservedKwh,
      Distribution unservedSm3,
      double meanGap) {}

  /**
   * A figure over the storms. Percentiles are interpolated linearly between the sorted values.
   *
   * @param mean the mean
   * @param min the least value
   * @param p10 the 10th percentile
   * @param median the 50th
   * @param p90 the 90th
   * @param max the greatest value
   */
  public record Distribution(
      Estimate mean, double min, double p10, double median, double p90, double max) {}

  /**
   * A storm in which the baseline does badly.
   *
   * @param index its place among the study's storms, from 0
   * @param storm its name and damage
   * @param service the service of each option in it, in order
   */
  public record WorstStorm(int index, Storms.Storm storm, ImmutableList<Double> service) {}

  /**
   * What the damage of one asset costs.
   *
   * @param asset its {@link Damage#key()}
   * @param damaged in how many of the storms it is damaged
   * @param loss the service lost in a storm that damages it, against one that does not
   * @param expectedLoss that loss, times the share of storms that damage it
   * @param clear whether the loss exceeds chance, given how many assets were looked at
   */
  public record AssetCost(
      String asset, int damaged, Estimate loss, double expectedLoss, boolean clear) {}

  /** Returns how many scenarios have no plan that passed the audit. */
  public int failed() {
    return options.stream().mapToInt(OptionSummary::failed).sum();
  }
}
