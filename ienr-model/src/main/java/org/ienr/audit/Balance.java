package org.ienr.audit;

import org.ienr.audit.Report.Scale;

/** The sums that must be zero at the nodes of one network in one step, by each node's number. */
final class Balance {
  private final double[] total;
  private final double[] largest;
  private final String unit;
  private final double leastScale;

  /**
   * Judging a node against the whole network's demand would let a small load run on nothing, so it
   * is judged against its own largest term, and that demand gives only a floor.
   */
  Balance(int nodes, String unit, double networkDemand) {
    this.total = new double[nodes];
    this.largest = new double[nodes];
    this.unit = unit;
    this.leastScale = 0.01 * networkDemand;
  }

  void add(int node, double term) {
    total[node] += term;
    largest[node] = Math.max(largest[node], Math.abs(term));
  }

  void move(int from, int to, double flow) {
    add(from, -flow);
    add(to, flow);
  }

  void check(Report.Spot at, String rule, int node, double demand) {
    double size = Math.max(leastScale, Math.max(largest[node], Math.abs(demand)));
    at.equal(rule, "supply less demand", total[node], 0, Scale.of(size, unit));
  }
}
