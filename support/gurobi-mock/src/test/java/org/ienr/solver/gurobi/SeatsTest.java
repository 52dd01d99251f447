package org.ienr.solver.gurobi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.ienr.modeling.solve.Cancellation;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Reason;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.SolverUnavailableException;
import org.ienr.modeling.solve.Status;
import org.ienr.modeling.solve.Task;
import org.ienr.modeling.solve.Tuning;
import org.ienr.modeling.solve.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeatsTest extends Licensed {
  private static final SolveOptions BRIEF =
      SolveOptions.defaults().withTimeLimit(Duration.ofMillis(50));

  private final Limits unlimited = SolveOptions.defaults().startClock();

  @Test
  void everyAdapterOfAProcessReusesOneEnvironmentUntilItIsReleased() {
    for (int k = 0; k < 3; k++) {
      assertThat(Solver.named("gurobi").solve(tiny()).objective()).isEqualTo(3);
    }
    assertThat(licence.started).hasValue(1);
    gurobi.release();
    assertThat(licence.held).hasValue(0);
    assertThat(gurobi.solve(tiny()).objective()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void thePoolGrowsUntilItIsRefusedAndThenSolvesTakeTurns(int seats) {
    licence.seats = seats;
    licence.engine =
        highs ->
            task -> {
              await(() -> licence.refused.get() > 0);
              return highs.solve(task);
            };
    assertThat(solveAtOnce(gurobi, 5)).hasSize(5).containsOnly(3.0);
    assertThat(licence.started).hasValue(seats);
  }

  @Test
  void aCappedPoolAsksForNoMore() {
    licence.seats = 5;
    Seats seats = Seats.upTo(1, 60, 60);
    Seats.Seat only = seats.take(unlimited).orElseThrow();
    // So many polls outlast the pause after which a pool would grow.
    AtomicInteger polls = new AtomicInteger();
    assertThat(seats.take(unlimited.until(() -> polls.incrementAndGet() > 40))).isEmpty();
    only.close();
    seats.release();
    assertThat(licence.started).hasValue(1);
  }

  @Test
  void aRefusalAndALostConnectionAreRetried() {
    // So many take longer than a fault is borne.
    licence.faults.addAll(
        Collections.nCopies(6, new GRBException("Too many sessions", GRB.Error.CSWORKER)));
    licence.faults.add(new GRBException("Could not resolve host", GRB.Error.NETWORK));
    assertThat(gurobi.solve(tiny()).objective()).isEqualTo(3);
    assertThat(licence.refused).hasValue(7);
  }

  @Test
  void aLastingFailureIsNotRetriedAndGivesGurobisReason() {
    licence.faults.add(new GRBException("License expired 2015-04-01\n", GRB.Error.NO_LICENSE));
    assertThatThrownBy(() -> Solver.named("gurobi"))
        .isInstanceOf(SolverUnavailableException.class)
        .hasMessageContaining("10009, \"License expired 2015-04-01\"");
  }

  @Test
  void aFaultThatStaysGivesGurobisReason() {
    licence.faults.addAll(
        Collections.nCopies(100, new GRBException("Could not resolve host", GRB.Error.NETWORK)));
    assertThatThrownBy(gurobi::requireAvailable).hasMessageContaining("Could not resolve host");
  }

  @Test
  void withNoSeatAtAllTheTimeLimitIsAnErrorAndNotAPoorAnswer() {
    licence.seats = 0;
    Throwable thrown =
        untilASolveIsRefused(
            limit -> catchThrowable(() -> gurobi.solve(tiny(), BRIEF.withTimeLimit(limit))));
    assertThat(thrown)
        .isInstanceOf(SolverUnavailableException.class)
        .hasMessageContainingAll("use limit (0) exceeded", "free a seat");
  }

  @Test
  void withNoSeatAndNoTimeLimitPatienceEnds() {
    licence.seats = 0;
    assertThatThrownBy(() -> Seats.upTo(1, 0.1, 60).take(unlimited))
        .hasMessageContaining("use limit (0) exceeded");
  }

  @Test
  void waitingEndsWithTheLimitsOrAnInterrupt() {
    Seats.Seat only = Seats.shared().take(unlimited).orElseThrow();
    assertThat(gurobi.solve(tiny(), BRIEF).reason()).isEqualTo(Reason.TIME_LIMIT);
    Task task = Task.of(tiny().toProblem(), unlimited.until(() -> licence.refused.get() > 0));
    assertThat(gurobi.solve(task).reason()).isEqualTo(Reason.CANCELLED);
    Thread.currentThread().interrupt();
    assertThat(gurobi.solve(Task.of(task.problem(), unlimited)).reason())
        .isEqualTo(Reason.CANCELLED);
    assertThat(Thread.interrupted()).isTrue();
    only.close();
    assertThat(licence.runs).isEmpty();
  }

  @Test
  void aSolveFromAListenerFailsAndDoesNotWaitForItself() {
    Seats seats = Seats.upTo(1, 0.1, 60);
    Solver solver = new GurobiSolver(() -> seats, Tuning.none());
    Consumer<Solution> solving =
        news -> {
          if (news.hasPoint()) {
            solver.solve(tiny());
          }
        };
    assertThatThrownBy(() -> solver.solve(tiny(), SolveOptions.defaults().withListener(solving)))
        .hasMessageContaining("start no solve from a listener");
    seats.release();
  }

  @Test
  void aBoundGivesWayToAWaitingSolveAndThenGoesOn() {
    AtomicInteger runs = new AtomicInteger();
    licence.engine =
        highs ->
            task -> {
              if (runs.getAndIncrement() == 0) {
                await(task.limits()::isOver);
                return Result.of(Status.NO_SOLUTION).unlessProven(Reason.CANCELLED);
              }
              return highs.solve(task);
            };
    CompletableFuture<Result> bounding =
        CompletableFuture.supplyAsync(
            () -> gurobi.solve(Task.of(tiny().toProblem(), unlimited.forPart(Limits.Focus.BOUND))));
    await(() -> runs.get() > 0);
    assertThat(gurobi.solve(tiny()).objective()).isEqualTo(3);
    assertThat(bounding.join().status()).isEqualTo(Status.OPTIMAL);
    assertThat(licence.runs).extracting(run -> run.get("MIPFocus")).containsExactly(3, 0, 3);
  }

  @Test
  void aSeatInUseIsReleasedWhenItsSolveEnds() {
    Cancellation stop = new Cancellation();
    licence.engine =
        highs ->
            task -> {
              gurobi.release();
              stop.cancel();
              return highs.solve(task);
            };
    gurobi.solve(Task.of(tiny().toProblem(), unlimited.until(stop::isCancelled)));
    assertThat(licence.started).hasValue(1);
    assertThat(licence.held).hasValue(0);
  }

  @Test
  void anUnusedSeatGoesBackByItself() {
    Seats.upTo(1, 60, 0.05).requireLicence();
    await(() -> licence.held.get() == 0);
    assertThat(licence.started).hasValue(1);
  }

  @Test
  void anEmbeddersEnvironmentIsSharedInTurnAndLeftOpen() throws GRBException {
    licence.seats = 5;
    GRBEnv own = new GRBEnv(true);
    own.set(GRB.IntParam.OutputFlag, 0);
    own.set(GRB.IntParam.Cuts, 2);
    own.start();
    Solver solver = GurobiSolver.using(List.of(own, own));
    assertThat(solveAtOnce(solver, 4)).hasSize(4).containsOnly(3.0);
    solver.release();
    assertThat(licence.started).hasValue(1);
    assertThat(licence.held).hasValue(1);
    assertThat(licence.runs).hasSize(4).allSatisfy(run -> assertThat(run).containsEntry("Cuts", 2));
    own.dispose();
  }

  private List<Double> solveAtOnce(Solver solver, int count) {
    List<Double> objectives = new CopyOnWriteArrayList<>();
    Consumer<Limits> job = unused -> objectives.add(solver.solve(tiny()).objective());
    Workers.run(unlimited, Collections.nCopies(count, job));
    return objectives;
  }
}
