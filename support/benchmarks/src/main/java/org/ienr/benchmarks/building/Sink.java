package org.ienr.benchmarks.building;

/** Takes a linear problem piece by piece. A process uses one kind, so the calls are inlined. */
interface Sink {
  void column(double lower, double upper, double cost, boolean integer);

  /** Starts a row. */
  void row(double lower, double upper);

  /** Adds a term to the row started last. */
  void term(int column, double coefficient);

  Built finish();
}
