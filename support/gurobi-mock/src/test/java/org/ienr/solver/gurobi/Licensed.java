package org.ienr.solver.gurobi;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.Uninterruptibles;
import com.gurobi.gurobi.Licence;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.ienr.modeling.Model;
import org.ienr.modeling.Var;
import org.ienr.modeling.solve.Solver;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;

/** Gives each test a licence of one seat, and checks that it kept Gurobi's rules. */
// The timeout only turns a deadlock into a failure.
@Timeout(120)
abstract class Licensed {
  final Licence licence = Licence.install(1);
  final Solver gurobi = new GurobiSolver();

  /** Returns a model whose optimum is 3. */
  static Model tiny() {
    Model model = new Model("tiny");
    Var x = model.integer("x").between(0, 9).scalar();
    model.require("limit", x.times(2).le(7));
    model.maximize("gain", x);
    return model;
  }

  static void await(BooleanSupplier condition) {
    while (!condition.getAsBoolean()) {
      Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(2));
    }
  }

  /**
   * Makes an attempt with ever longer time limits, until one lasts to be refused a seat twice: once
   * as the licence is looked for, and once by a solve.
   */
  <T> T untilASolveIsRefused(Function<Duration, T> attempt) {
    for (Duration limit = Duration.ofMillis(250); ; limit = limit.multipliedBy(2)) {
      gurobi.release();
      licence.refused.set(0);
      T outcome = attempt.apply(limit);
      if (licence.refused.get() > 1) {
        return outcome;
      }
    }
  }

  @AfterEach
  void everythingIsFreed() {
    gurobi.release();
    assertThat(licence.misuses).isEmpty();
    assertThat(licence.undisposed).hasValue(0);
  }
}
