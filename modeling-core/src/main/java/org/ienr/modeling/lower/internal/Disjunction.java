package org.ienr.modeling.lower.internal;

import java.util.List;
import org.ienr.modeling.problem.Indicator;
import org.ienr.modeling.problem.Rows;

/** A rule on which columns may differ from 0. Binary columns, its switches, choose a case. */
public sealed interface Disjunction permits OrderedSet, SemiContinuous {
  /** A disjunction as a model states it, with its switches in a run of columns. */
  record Placed(String name, Disjunction rule, int firstSwitch) {}

  /** Returns how far a point misses the nearest case, as a share of the value or of 1. */
  double violation(double[] point);

  /** Returns the number of switches. */
  int switches();

  /** Adds the rows and implications that mean the same. */
  void restate(int firstSwitch, Rows.Builder rows, List<Indicator> implications);

  /** Sets a point's switches to the nearest case, unless a value that decides it is NaN. */
  void choose(int firstSwitch, double[] point);
}
