package org.ienr.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.util.concurrent.TimeUnit;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.SolverUnavailableException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * The tests that every adapter must pass. Extend it in the adapter's tests and implement {@code
 * solver()}. Where the solver cannot run, or refuses what it declares that it does not take, each
 * test is skipped with the reason.
 */
// The timeout only turns a hang into a failure; no test depends on the clock.
@Timeout(value = 5, unit = TimeUnit.MINUTES)
@ExtendWith(Refusals.class)
public abstract class SolverConformance
    implements StatusTests,
        LimitTests,
        StartTests,
        ConeTests,
        NonConvexTests,
        NumericTests,
        DualTests,
        GenerationTests,
        AdapterTests {
  /** Creates the suite. */
  protected SolverConformance() {}

  @Override
  public abstract Solver solver();

  @BeforeEach
  void skipWhereTheSolverCannotRun() {
    try {
      solver().requireAvailable();
    } catch (SolverUnavailableException e) {
      abort(e.getMessage());
    }
  }

  @Test
  void isFoundByTheServiceLoader() {
    assertThat(solver().name()).isLowerCase();
    assertThat(Solver.installed())
        .filteredOn(installed -> installed.name().equals(solver().name()))
        .singleElement()
        .hasSameClassAs(solver());
  }
}
