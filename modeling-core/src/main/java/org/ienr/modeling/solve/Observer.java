package org.ienr.modeling.solve;

/** Hears of a running solve's findings, on the solver's thread. */
public interface Observer {
  /** Hears nothing. */
  Observer NONE = new Observer() {};

  /** Receives a feasible point, by column. Neither side may change the array afterwards. */
  default void solution(double[] point) {}

  /** Receives a proven limit on the objective. */
  default void bound(double bound) {}

  /** Receives the work of one run of the native solver, as it ends. A solve may take many. */
  default void effort(Effort run) {}
}
