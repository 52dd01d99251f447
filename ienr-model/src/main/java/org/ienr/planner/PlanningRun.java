package org.ienr.planner;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.ienr.blocks.Assembly;
import org.ienr.cases.Case;
import org.ienr.cases.InvalidCaseException;
import org.ienr.modeling.solve.Cancellation;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Reason;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.Workers;
import org.ienr.plan.Outcome;
import org.ienr.plan.Plan;
import org.ienr.planner.internal.ModelSize;
import org.ienr.planner.internal.Standing;
import org.ienr.planner.internal.dispatch.Dispatch;
import org.ienr.planner.internal.model.ModelJudge;
import org.ienr.planner.internal.model.RuleReader;
import org.ienr.planner.internal.search.Proposals;
import org.ienr.planner.internal.search.Rounds;
import org.ienr.restoration.UnsupportedCaseException;

/**
 * One run of the planner. The built-in model is first planned without being built, and a variant's
 * model judges those plans. The model is then searched whole if it is small, or if a variant has
 * what those stages do not see.
 */
final class PlanningRun {
  private static final System.Logger LOG = System.getLogger(PlanningRun.class.getName());

  /** A model with no more variables than this is searched whole at once. */
  private static final double SMALL_COLUMNS = 25_000;

  /** With local sources or gas, such a search still pays up to this many, after some rounds. */
  private static final double SEARCHED_COLUMNS = 80_000;

  /** Those rounds get a second for so many variables, about what the search needs to get going. */
  private static final double COLUMNS_FOR_A_SECOND = 4000;

  /** A larger model would not fit in memory. */
  private static final double MOST_COLUMNS = 2e7;

  /** A search of the whole model gives its first plans in about a second for so many variables. */
  private static final double COLUMNS_TO_START_IN_A_SECOND = 100_000;

  /** The rounds get this share of the time, and at most these seconds, to suit a large variant. */
  private static final double TRIAL_SHARE = 1.0 / 6;

  private static final double TRIAL_SECONDS = 10;

  private final Solver solver;
  private final Case input;
  private final PlanOptions options;
  private final Standing standing;
  private final double columns;
  private volatile Reason ending = Reason.EXHAUSTED;

  PlanningRun(Solver solver, Case input, PlanOptions options) {
    this.solver = solver;
    this.input = input;
    this.options = options;
    columns = ModelSize.columns(input);
    standing =
        new Standing(input, options.audit, options.solve.startClock().gap(), options.listener);
  }

  /** The work has a thread of its own, so that even building a huge model cannot make this late. */
  Outcome execute() {
    Limits limits = options.solve.startClock(solver);
    solver.requireAvailable();
    Thread caller = Thread.currentThread();
    Limits searching = limits.until(caller::isInterrupted);
    try {
      Workers.run(
          searching.plusGrace(WholeRun.FINISHING_SECONDS),
          List.of(finishing -> work(searching, finishing)));
    } catch (RuntimeException | Error e) {
      standing.close(Reason.UNKNOWN);
      throw e;
    }
    return standing.close(searching.reasonOr(ending));
  }

  private void work(Limits searching, Limits finishing) {
    int steps = input.horizon().steps();
    checkArgument(
        options.history.plan().isPresent()
            || options.warmStart.map(Plan::steps).orElse(steps) == steps,
        "The earlier plan has %s steps and the case %s; start from a plan with the same horizon",
        options.warmStart.map(Plan::steps).orElse(0),
        steps);
    if (options.isBuiltIn()) {
      planBuiltIn(searching, finishing);
    } else {
      planVariant(searching, finishing);
    }
  }

  private void planBuiltIn(Limits searching, Limits finishing) {
    Optional<Proposals> proposals =
        isSearch()
            ? Optional.of(new Proposals(input, options.history, searching))
            : Optional.empty();
    Optional<Rounds> rounds = startRounds(proposals, searching);
    if (rounds.isPresent() && standing.plan().isPresent() && !isSmall()) {
      run(rounds.get(), searching);
    } else if (prepare(rounds, searching)) {
      requireRoom(columns, rounds.isPresent());
      new WholeRun(solver, input, options, standing, searching, finishing)
          .solve(Optional.empty(), proposals, rounds);
    }
  }

  private void planVariant(Limits searching, Limits finishing) {
    WholeRun whole = new WholeRun(solver, input, options, standing, searching, finishing);
    Optional<Assembly> light =
        isSearch() && columns > SEARCHED_COLUMNS ? forGivenCrews(whole) : Optional.empty();
    requireRoom(light.isPresent() ? 0 : columns, false);
    Assembly model = light.orElseGet(() -> whole.build(false));
    standing.judgeBy(new ModelJudge(model, options.history, solver, searching));
    options.warmStart.ifPresent(
        earlier ->
            standing.offerEarlier(earlier, options.history.plan().equals(options.warmStart)));
    Optional<RuleReader> reader =
        isSearch() ? Optional.of(new RuleReader(model, options.history)) : Optional.empty();
    Optional<Proposals> proposals =
        reader.map(
            rows -> new Proposals(input, options.history, rows.rules(), !isSmall(), searching));
    Optional<Rounds> rounds = startRounds(proposals, searching);
    if (rounds.isPresent() && !isSmall()) {
      boolean seen = model.onlyRestricts() && reader.orElseThrow().readsWholeObjective();
      if (roundsSuffice(rounds.get(), seen, searching)) {
        return;
      }
    } else if (!prepare(rounds, searching)) {
      return;
    }
    requireRoom(columns, rounds.isPresent());
    whole.solve(light.isPresent() ? Optional.empty() : Optional.of(model), proposals, rounds);
  }

  private Optional<Assembly> forGivenCrews(WholeRun whole) {
    requireRoom(ModelSize.dispatchColumns(input), false);
    try {
      return options
          .formulation
          .assembleForGivenCrews(input)
          .map(model -> whole.withPast(model, true));
    } catch (InvalidCaseException | UnsupportedCaseException e) {
      throw e;
    } catch (RuntimeException e) {
      // A block may look for the crews' own variables. If its fault is another, it will show again.
      LOG.log(System.Logger.Level.DEBUG, "The variant's blocks need the crews' routes", e);
      return Optional.empty();
    }
  }

  /**
   * Runs the rounds of a large variant, to the end unless a trial shows that the whole model would
   * do better. That is so if the stages have not {@code seen} all that it has, or if it refuses
   * their best plans.
   */
  private boolean roundsSuffice(Rounds rounds, boolean seen, Limits searching) {
    BooleanSupplier wanting =
        () ->
            standing.plan().isEmpty()
                || ((!seen || standing.hasRefusedBetter())
                    && !standing.isSettled()
                    && columns
                        <= Math.min(
                            MOST_COLUMNS, COLUMNS_TO_START_IN_A_SECOND * searching.secondsLeft()));
    Limits trial =
        options.solve.workLimit().isPresent()
            ? searching
            : searching.within(Math.min(TRIAL_SECONDS, TRIAL_SHARE * searching.secondsLeft()));
    Cancellation handedOver = new Cancellation();
    run(
        rounds,
        searching.until(
            () -> {
              if (trial.isOver() && !searching.isOver() && wanting.getAsBoolean()) {
                handedOver.cancel();
              }
              return handedOver.isCancelled();
            }));
    return searching.isOver() || !(handedOver.isCancelled() || wanting.getAsBoolean());
  }

  private boolean isSearch() {
    return options.method == PlanOptions.Method.SEARCH;
  }

  private boolean isSmall() {
    return columns <= (Dispatch.needsModel(input) ? SEARCHED_COLUMNS : SMALL_COLUMNS);
  }

  private Optional<Rounds> startRounds(Optional<Proposals> proposals, Limits searching) {
    Optional<Rounds> rounds =
        proposals
            .filter(unused -> options.solve.workLimit().orElse(1) > 0)
            .map(given -> new Rounds(given, solver, options.solve, standing));
    rounds.ifPresent(given -> given.start(options.warmStart, searching));
    return rounds;
  }

  private void run(Rounds rounds, Limits limits) {
    ending = rounds.run(limits) ? Reason.WORK_LIMIT : Reason.EXHAUSTED;
  }

  /** Makes the rounds that precede a search of the whole model, and returns whether one is due. */
  private boolean prepare(Optional<Rounds> rounds, Limits searching) {
    if (rounds.isEmpty()) {
      return true;
    }
    rounds.get().quickly(searching);
    if (columns > SMALL_COLUMNS && options.solve.workLimit().isEmpty() && isSmall()) {
      rounds.get().run(searching.within(columns / COLUMNS_FOR_A_SECOND));
    }
    return !searching.isOver() || standing.plan().isEmpty();
  }

  private static void requireRoom(double variables, boolean triedWithout) {
    if (variables > MOST_COLUMNS) {
      throw new UnsupportedCaseException(
          String.format(
              Locale.ROOT,
              "the whole model would have about %,.0f variables, above the limit of %,.0f. %s, or use fewer, longer steps.",
              variables,
              MOST_COLUMNS,
              triedWithout
                  ? "No plan was found without it: look for limits that not even doing nothing keeps"
                  : "Plan it by the default search with no variant, which builds none"));
    }
  }
}
