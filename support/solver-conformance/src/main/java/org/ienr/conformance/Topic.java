package org.ienr.conformance;

import static org.ienr.conformance.Checks.assertSound;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.ienr.modeling.Model;
import org.ienr.modeling.solve.Capability;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;

/** A part of the suite. */
interface Topic {
  /** Returns the adapter under test. */
  Solver solver();

  /** Solves, and checks what must hold of any answer. */
  default Solution solve(Model model, SolveOptions options) {
    Solution solution = solver().solve(model, options);
    assertSound(model, solution);
    return solution;
  }

  /** Solves to a gap fine enough to compare with a worked answer. */
  default Solution solve(Model model) {
    return solve(model, Checks.EXACT);
  }

  /** Skips the test on an adapter that takes no integer variables. */
  default void needsIntegers() {
    assumeTrue(solver().takesIntegers(), solver().name() + " takes no integer variables");
  }

  /** Skips the test on an adapter that lacks a capability. */
  default void needs(Capability capability) {
    assumeTrue(
        solver().capabilities().contains(capability), solver().name() + " lacks " + capability);
  }
}
