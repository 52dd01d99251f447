package org.ienr.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ienr.conformance.Checks.assertOptimal;
import static org.ienr.conformance.Checks.assertSound;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.ienr.modeling.Model;
import org.ienr.modeling.solve.Cancellation;
import org.ienr.modeling.solve.Capability;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Status;
import org.ienr.modeling.solve.Task;
import org.junit.jupiter.api.Test;

/** Limits, cancellation, listeners and seeds. */
interface LimitTests extends Topic {
  @Test
  default void aWorkLimitLeavesNoSolution() {
    Solution solution = solve(MarketSplit.exact(), Checks.EXACT.withWorkLimit(3));
    assertThat(solution.status()).isEqualTo(Status.NO_SOLUTION);
    assertThatIllegalStateException().isThrownBy(solution::point).withMessageContaining("hasPoint");
  }

  @Test
  default void aWorkLimitKeepsTheSolutionAndATrueBound() {
    Solution solution = solve(MarketSplit.withSlack(solver()), Checks.EXACT.withWorkLimit(20));
    assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
    assertThat(solution.objective()).isPositive();
    assertThat(solution.bound().orElseThrow()).isLessThan(1e-6);
  }

  @Test
  default void aZeroTimeLimitLeavesNoSolution() {
    Solution solution = solve(MarketSplit.exact(), Checks.EXACT.withTimeLimit(Duration.ZERO));
    assertThat(solution.status()).isEqualTo(Status.NO_SOLUTION);
  }

  @Test
  default void aVeryLongTimeLimitIsNoLimit() {
    Knapsack knapsack = new Knapsack(1);
    SolveOptions options = Checks.EXACT.withTimeLimit(Duration.ofSeconds(Long.MAX_VALUE));
    assertOptimal(solve(knapsack.model, options), knapsack.optimum);
  }

  @Test
  default void aCancelledSolveDoesNotStart() {
    Cancellation stop = new Cancellation();
    stop.cancel();
    Solution solution = solve(MarketSplit.withSlack(solver()), Checks.EXACT.withCancellation(stop));
    assertThat(solution.status()).isEqualTo(Status.NO_SOLUTION);
  }

  /** It calls the adapter itself, which must return and not merely be left behind. */
  @Test
  default void cancellingStopsARunningSolver() {
    AtomicInteger polls = new AtomicInteger();
    Limits limits = Checks.EXACT.startClock().until(() -> polls.incrementAndGet() > 25);
    Result result = solver().solve(Task.of(MarketSplit.exact().toProblem(), limits));
    assertThat(result.status()).isEqualTo(Status.NO_SOLUTION);
    assertThat(polls).hasValueGreaterThan(25);
  }

  @Test
  default void cancellingAtTheFirstSolutionKeepsIt() {
    needs(Capability.PROGRESS);
    Cancellation stop = new Cancellation();
    Consumer<Solution> listener =
        progress -> {
          if (progress.hasPoint()) {
            stop.cancel();
          }
        };
    SolveOptions options = Checks.EXACT.withCancellation(stop).withListener(listener);
    assertThat(solve(MarketSplit.withSlack(solver()), options).status()).isEqualTo(Status.FEASIBLE);
  }

  @Test
  default void anInterruptStopsTheSolveAndStaysSet() {
    Thread.currentThread().interrupt();
    Solution solution = solve(MarketSplit.exact());
    assertThat(Thread.interrupted()).isTrue();
    assertThat(solution.status()).isEqualTo(Status.NO_SOLUTION);
  }

  @Test
  default void theListenerHearsOnlyWhatIsTrueAndBetter() {
    Knapsack knapsack = new Knapsack(1);
    List<Solution> heard = new CopyOnWriteArrayList<>();
    Solution last = solve(knapsack.model, Checks.EXACT.withListener(heard::add));
    heard.forEach(progress -> assertSound(knapsack.model, progress));
    assertThat(heard.stream().filter(Solution::hasPoint).map(Solution::objective))
        .isSorted()
        .endsWith(last.objective());
    double[] bounds = heard.stream().flatMapToDouble(news -> news.bound().stream()).toArray();
    assertThat(bounds).isNotEmpty();
    for (int k = 0; k < bounds.length; k++) {
      assertThat(bounds[k]).isBetween(knapsack.optimum - 1e-6, bounds[Math.max(0, k - 1)] + 1e-6);
    }
  }

  @Test
  default void aFailingListenerFailsTheSolve() {
    needsIntegers();
    RuntimeException failure = new IllegalStateException("from the listener");
    Consumer<Solution> listener =
        progress -> {
          if (progress.hasPoint()) {
            throw failure;
          }
        };
    assertThatThrownBy(() -> solve(new Knapsack(1).model, Checks.EXACT.withListener(listener)))
        .isSameAs(failure);
  }

  @Test
  default void aSeedAndAWorkLimitRepeatARun() {
    Model model = MarketSplit.withSlack(solver());
    SolveOptions options = SolveOptions.defaults().withWorkLimit(20).withSeed(Integer.MAX_VALUE);
    Solution first = solve(model, options);
    Solution second = solve(model, options);
    assertThat(second.point().toArray(model)).isEqualTo(first.point().toArray(model));
    assertThat(second.bound()).isEqualTo(first.bound());
  }
}
