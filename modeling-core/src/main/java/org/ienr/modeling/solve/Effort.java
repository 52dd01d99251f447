package org.ienr.modeling.solve;

/**
 * Work as a solver itself counts it, so the counts of different solvers do not compare.
 *
 * @param nodes of branch and bound
 * @param iterations of the simplex and interior-point methods
 */
public record Effort(long nodes, long iterations) {
  /** Returns the work of both. */
  public Effort plus(Effort other) {
    return new Effort(nodes + other.nodes, iterations + other.iterations);
  }
}
