package org.ienr.planner.internal.dispatch;

import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.random.RandomGenerator;

/**
 * How much work a dispatch of the local sources deserves.
 *
 * @param thorough whether to plan demand response and to close in on the optimum, which are slow
 * @param worthwhile is told the objective of the relaxation, and may end the work there
 * @param random varies the tankers' routes, if present
 */
public record Care(boolean thorough, DoublePredicate worthwhile, Optional<RandomGenerator> random) {
  /** Returns the same, for a model whose objective lacks a constant. */
  Care lacking(double constant) {
    return new Care(thorough, relaxed -> worthwhile.test(relaxed + constant), random);
  }
}
