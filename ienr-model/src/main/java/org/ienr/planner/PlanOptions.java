package org.ienr.planner;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.ienr.audit.Audit;
import org.ienr.blocks.Formulation;
import org.ienr.cases.Case;
import org.ienr.modeling.solve.Cancellation;
import org.ienr.modeling.solve.SolveOptions;
import org.ienr.plan.Outcome;
import org.ienr.plan.Plan;
import org.ienr.planner.internal.History;
import org.ienr.variant.Variant;
import org.ienr.variant.internal.Stamps;

/** Immutable settings of one planning run. Each {@code with} method returns a changed copy. */
public final class PlanOptions {
  /** How the model is solved. */
  public enum Method {
    /** A constructed plan, then neighbourhood search beside a bound. */
    SEARCH,
    /** The whole model is handed to the solver. */
    DIRECT
  }

  SolveOptions solve = SolveOptions.defaults().withTimeLimit(Duration.ofSeconds(60)).withGap(0.001);
  Method method = Method.SEARCH;
  Formulation formulation = Formulation.tight();
  Optional<Plan> warmStart = Optional.empty();
  Optional<Consumer<Outcome>> listener = Optional.empty();
  boolean acSafe;
  Audit audit = Audit.standard();
  History history = History.NONE;

  // The fields formulation and audit are these, as the variant changes them.
  private Formulation chosenFormulation = formulation;
  private Audit chosenAudit = audit;
  private Optional<Variant> variant = Optional.empty();

  private PlanOptions() {}

  /** Returns a search of the tight formulation on every core, for 60 s or to a gap of 0.001. */
  public static PlanOptions defaults() {
    return new PlanOptions();
  }

  /** Stops after that much wall time, which includes building the model. */
  public PlanOptions withTimeLimit(Duration limit) {
    return with(copy -> copy.solve = solve.withTimeLimit(limit));
  }

  /** Stops once the proven gap is at most this fraction. */
  public PlanOptions withGap(double fraction) {
    return with(copy -> copy.solve = solve.withGap(fraction));
  }

  /**
   * Stops after that many sub-problems, or nodes when the method is direct. The run uses one
   * thread, and the same seed repeats it unless the time limit cuts it short.
   */
  public PlanOptions withWorkLimit(long units) {
    return with(copy -> copy.solve = solve.withWorkLimit(units));
  }

  /** Seeds every random choice. */
  public PlanOptions withSeed(int seed) {
    return with(copy -> copy.solve = solve.withSeed(seed));
  }

  /** Uses at most that many threads. */
  public PlanOptions withThreads(int count) {
    return with(copy -> copy.solve = solve.withThreads(count));
  }

  /** Stops when asked to, with the best plan so far. Interrupting the thread does the same. */
  public PlanOptions withCancellation(Cancellation request) {
    return with(copy -> copy.solve = solve.withCancellation(request));
  }

  /** Chooses how the model is solved. */
  public PlanOptions withMethod(Method chosen) {
    return with(copy -> copy.method = chosen);
  }

  /** Chooses the model's blocks: the paper's, the tight ones, or a variant of either. */
  public PlanOptions withFormulation(Formulation chosen) {
    return varied(copy -> copy.chosenFormulation = chosen);
  }

  /** Chooses the rules by which a plan is called verified. A variant brings its own. */
  public PlanOptions withAudit(Audit rules) {
    return varied(copy -> copy.chosenAudit = rules);
  }

  /**
   * Plans a variant, in place of any chosen before. It changes the formulation and the audit,
   * whenever those are chosen, and the outcome records its name and figures.
   */
  public PlanOptions withVariant(Variant chosen) {
    return varied(copy -> copy.variant = Optional.of(chosen));
  }

  private PlanOptions varied(Consumer<PlanOptions> change) {
    PlanOptions copy = with(change);
    copy.formulation = copy.chosenFormulation;
    copy.audit = copy.chosenAudit;
    if (copy.variant.isPresent()) {
      copy.formulation = copy.variant.get().formulation(copy.formulation);
      copy.audit = copy.variant.get().audit(copy.audit);
    }
    return copy;
  }

  /** Returns an outcome with the name and figures of the variant, if there is one. */
  Outcome stamped(Case input, Outcome outcome) {
    return variant.map(chosen -> Stamps.on(outcome, chosen, input)).orElse(outcome);
  }

  Replan stamped(Replan again) {
    return new Replan(
        again.input(), stamped(again.input(), again.outcome()), again.withdrawn(), again.issued());
  }

  /** Returns these options with a listener that gets stamped outcomes. */
  PlanOptions stamping(Case input) {
    return with(
        copy -> copy.listener = listener.map(told -> found -> told.accept(stamped(input, found))));
  }

  /** Returns whether the model is the built-in one, about which the planner may assume things. */
  boolean isBuiltIn() {
    return formulation.equals(Formulation.tight()) || formulation.equals(Formulation.paper());
  }

  /** Holds the past, and starts from the plan that it comes from. */
  PlanOptions withHistory(History past) {
    return with(
        copy -> {
          copy.history = past;
          copy.warmStart = past.plan();
        });
  }

  /** Starts from an earlier plan with the same horizon. What no longer fits the case is dropped. */
  public PlanOptions withWarmStart(Plan earlier) {
    return with(copy -> copy.warmStart = Optional.of(earlier));
  }

  /**
   * Passes on each better plan, audited, and each better bound: one at a time, from another thread.
   */
  public PlanOptions withListener(Consumer<Outcome> receiver) {
    return with(copy -> copy.listener = Optional.of(receiver));
  }

  /** Plans again with margins until the exact AC power flow keeps every limit too. */
  public PlanOptions withAcSafety(boolean required) {
    return with(copy -> copy.acSafe = required);
  }

  private PlanOptions with(Consumer<PlanOptions> change) {
    PlanOptions copy = new PlanOptions();
    copy.solve = solve;
    copy.method = method;
    copy.formulation = formulation;
    copy.warmStart = warmStart;
    copy.listener = listener;
    copy.acSafe = acSafe;
    copy.audit = audit;
    copy.history = history;
    copy.chosenFormulation = chosenFormulation;
    copy.chosenAudit = chosenAudit;
    copy.variant = variant;
    change.accept(copy);
    return copy;
  }
}
