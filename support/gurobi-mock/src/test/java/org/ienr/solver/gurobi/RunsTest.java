package org.ienr.solver.gurobi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ienr.modeling.Algebra.norm;
import static org.ienr.modeling.Algebra.square;
import static org.ienr.modeling.Algebra.unless;

import com.gurobi.gurobi.GRBModel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.ienr.modeling.Model;
import org.ienr.modeling.Point;
import org.ienr.modeling.Var;
import org.ienr.modeling.Violation;
import org.ienr.modeling.solve.Effort;
import org.ienr.modeling.solve.Incumbent;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Observer;
import org.ienr.modeling.solve.Reason;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Solution;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.modeling.solve.Status;
import org.ienr.modeling.solve.Task;
import org.ienr.modeling.solve.Tuning;
import org.junit.jupiter.api.Test;

/** What goes into a run of Gurobi, and what is made of its answer. */
class RunsTest extends Licensed {
  /** Meets the squares of {@link #rated}'s cone within 1e-7, but not its lengths. */
  private static final double[] LOOSE = {0, 3e-4, 2.0003, 2.0003 * 2.0003};

  private final Model model = new Model("m");

  @Test
  void parametersFollowOursAndDoNotReachTheNextSolve() {
    Tuning tuning =
        Tuning.none()
            .withParameter("mipfocus", "2")
            .withParameter("Heuristics", "0.25")
            .withParameter("NodefileDir", "nodes");
    gurobi.tuned(tuning).solve(tiny());
    gurobi.solve(tiny());
    assertThat(licence.started).hasValue(1);
    assertThat(licence.runs.get(0))
        .containsEntry("MIPFocus", 2)
        .containsEntry("Heuristics", 0.25)
        .containsEntry("NodefileDir", "nodes");
    assertThat(licence.runs.get(1))
        .containsEntry("MIPFocus", 0)
        .containsEntry("OutputFlag", 0)
        .doesNotContainKeys("Heuristics", "NodefileDir");
  }

  @Test
  void theLogComesInWholeLinesAndTheWorkIsCounted() {
    List<String> log = new ArrayList<>();
    Solution solution = gurobi.tuned(Tuning.none().withLog(log::add)).solve(tiny());
    assertThat(log).containsExactly("Optimize a model with 1 columns", "", "Solved");
    assertThat(solution.effort())
        .contains(
            new Effort(GRBModel.NODES, GRBModel.SIMPLEX_ITERATIONS + GRBModel.BARRIER_ITERATIONS));
  }

  @Test
  void onlyANonConvexModelIsAllowedToBe() {
    Var x = model.continuous("x").between(0, 2).scalar();
    Var y = model.continuous("y").scalar();
    model.require("cone", norm(x, y).le(9));
    model.maximize("gain", y);
    gurobi.solve(model);
    model.require("square", square(x).eq(y));
    assertThat(gurobi.solve(model).objective()).isCloseTo(4, within(1e-3));
    assertThat(licence.runs).extracting(run -> run.get("NonConvex")).startsWith(1, 2);
  }

  @Test
  void aContinuousModelsBoundIsGurobisOwn() {
    Var x = model.continuous("x").scalar();
    model.require("floor", x.ge(1));
    model.minimize("cost", x);
    licence.engine =
        highs ->
            task -> {
              Result solved = highs.solve(task);
              OptionalDouble half = OptionalDouble.of(solved.bound().orElseThrow() / 2);
              return new Result(Status.FEASIBLE, solved.point(), half, Reason.TIME_LIMIT);
            };
    Solution solution = gurobi.solve(model);
    assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
    assertThat(solution.bound().orElseThrow()).isCloseTo(0.5, within(1e-5));
  }

  @Test
  void aPointThatMeetsOnlyTheSquaresIsRepaired() {
    rated(task -> ended(Optional.of(LOOSE), Reason.WORK_LIMIT));
    List<Solution> heard = new ArrayList<>();
    assertRepaired(gurobi.solve(model, SolveOptions.defaults().withListener(heard::add)));
    assertThat(heard).hasSize(1);
  }

  @Test
  void anEarlierPointIsKeptInCaseTheLastCannotBeRepaired() {
    rated(
        task -> {
          // No solution has this value of the binary.
          double[] hopeless = {1, 0, 20, 400};
          task.observer().solution(hopeless);
          return ended(Optional.of(hopeless), Reason.WORK_LIMIT);
        });
    assertRepaired(gurobi.solve(model));
  }

  @Test
  void gurobiStopsEarlyToLeaveTimeForARepair() {
    rated(
        task -> {
          await(task.limits()::isOver);
          return ended(Optional.of(LOOSE), Reason.CANCELLED);
        });
    Limits limits = SolveOptions.defaults().withTimeLimit(Duration.ofHours(1)).startClock();
    Task task = Task.of(model.toProblem(), limits);
    Incumbent best = new Incumbent(task.problem(), Observer.NONE);
    try (Seats.Seat seat = Seats.shared().take(limits).orElseThrow()) {
      Turn turn = new Turn(new Optimizer(seat.env, Tuning.none()), task, best);
      assertThat(turn.take(() -> false, limits.secondsLeft())).isTrue();
    }
    Result result = best.conclusion(limits);
    assertRepaired(Solution.of(model, task.problem(), result));
    assertThat(result.reason()).isEqualTo(Reason.TIME_LIMIT);
  }

  @Test
  void anOptimumAtTheUsersOwnGapIsALimit() {
    licence.engine =
        highs ->
            task -> {
              double[] poor = {2};
              double bound = task.problem().objectiveAt(new double[] {3});
              return new Result(Status.OPTIMAL, Optional.of(poor), OptionalDouble.of(bound));
            };
    Solution solution = gurobi.tuned(Tuning.none().withParameter("MIPGap", "0.5")).solve(tiny());
    assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
    assertThat(solution.reason()).isEqualTo(Reason.WORK_LIMIT);
  }

  /** Makes a model on which Gurobi reports the loose point and then ends as told. */
  private void rated(Function<Task, Result> ending) {
    Var on = model.binary("on").scalar();
    Var x = model.continuous("x").scalar();
    Var y = model.continuous("y").scalar();
    Var z = model.continuous("z").scalar();
    model.require("rating", norm(x).le(on.times(5)));
    model.require("bypass", unless(on).then(y.eq(x.plus(2))));
    model.require("square", square(y).eq(z));
    model.require("off", on.times(2).le(1));
    model.maximize("gain", z.plus(x).minus(on.times(100)));
    licence.engine =
        highs ->
            task -> {
              if (task.problem().cones().isEmpty()) {
                return highs.solve(task);
              }
              task.observer().solution(LOOSE);
              return ending.apply(task);
            };
  }

  private static Result ended(Optional<double[]> point, Reason reason) {
    return new Result(Status.FEASIBLE, point, OptionalDouble.empty(), reason);
  }

  private void assertRepaired(Solution solution) {
    assertThat(model.check(Point.of(model, LOOSE)))
        .extracting(Violation::family)
        .containsExactly("rating");
    assertThat(model.check(solution.point())).isEmpty();
    assertThat(solution.objective()).isCloseTo(4, within(1e-5));
    assertThat(licence.started).hasValue(1);
  }
}
