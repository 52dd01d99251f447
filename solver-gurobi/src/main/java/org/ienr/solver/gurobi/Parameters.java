package org.ienr.solver.gurobi;

import com.google.common.base.Ascii;
import com.google.common.primitives.Doubles;
import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBModel;
import java.util.Arrays;
import java.util.Optional;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.problem.internal.Arithmetic;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Parameter;
import org.ienr.modeling.solve.Result;
import org.ienr.modeling.solve.Tuning;

/**
 * Sets Gurobi's parameters. A model has its own copy of them, so none reaches the next solve in its
 * environment. Numbers are passed as numbers, since native code may read text by the locale.
 */
final class Parameters {
  private static final int MOST_THREADS = 1024;

  // The values of NonConvex.
  private static final int REFUSE_NON_CONVEX = 1;
  private static final int BRANCH_ON_NON_CONVEX = 2;

  private Parameters() {}

  /** Sets our choices, and then the user's. */
  static void set(GRBModel model, Form form, Limits limits, Tuning tuning) throws GRBException {
    if (tuning.log().isPresent() || !tuning.parameters().isEmpty()) {
      // Without output there is nothing for a callback or for LogFile.
      model.set(GRB.IntParam.LogToConsole, 0);
      model.set(GRB.IntParam.OutputFlag, 1);
    }
    // Gurobi divides a gap by the objective and not by the bound.
    double gap = Arithmetic.GAP_SHARE * Math.max(limits.gap(), Problem.TOLERANCE);
    model.set(GRB.DoubleParam.MIPGap, gap / (1 + gap));
    model.set(GRB.DoubleParam.MIPGapAbs, gap * Result.SMALLEST_GAP_BASE * Math.abs(form.scale()));
    model.set(GRB.DoubleParam.TimeLimit, Math.min(GRB.INFINITY, limits.secondsLeft()));
    model.set(GRB.DoubleParam.NodeLimit, (double) limits.nodes());
    model.set(GRB.DoubleParam.FeasibilityTol, Problem.TOLERANCE / 10);
    model.set(GRB.DoubleParam.IntFeasTol, Problem.TOLERANCE / 10);
    model.set(GRB.DoubleParam.BarQCPConvTol, Problem.TOLERANCE / 100);
    model.set(GRB.IntParam.Seed, limits.seed() % GRB.MAXINT);
    model.set(GRB.IntParam.Threads, Math.min(limits.threads(), MOST_THREADS));
    // A cone that Gurobi does not recognise should be an error, and not a far slower solve.
    model.set(GRB.IntParam.NonConvex, form.isConvex() ? REFUSE_NON_CONVEX : BRANCH_ON_NON_CONVEX);
    model.set(
        GRB.IntParam.MIPFocus,
        switch (limits.focus()) {
          case BALANCED -> 0;
          case SOLUTIONS -> 1;
          case BOUND -> 3;
        });
    for (Parameter parameter : tuning.parameters()) {
      pass(parameter, model::set, model::set, model::set);
    }
  }

  /** Tries the user's parameters on an environment that takes no seat. */
  static void check(Tuning tuning) {
    if (tuning.parameters().isEmpty()) {
      return;
    }
    try {
      GRBEnv env = Environments.empty();
      try {
        env.set(GRB.IntParam.LogToConsole, 0);
        for (Parameter parameter : tuning.parameters()) {
          if (isNamed(parameter, GRB.DoubleParam.Cutoff)) {
            throw parameter.refused(
                "leave it out, since the solver's status and bound might not hold for your model");
          } else if (isNamed(parameter, GRB.IntParam.LogToConsole)) {
            // Trying it would print.
            pass(parameter, (key, value) -> {}, env::set, env::set);
          } else {
            pass(parameter, env::set, env::set, env::set);
          }
        }
      } finally {
        env.dispose();
      }
    } catch (GRBException e) {
      throw Errors.failure(e);
    }
  }

  /** Returns whether Gurobi may call optimal what is not within our gap. */
  static boolean setGap(Tuning tuning) {
    return tuning.parameters().stream()
        .anyMatch(
            parameter ->
                isNamed(parameter, GRB.DoubleParam.MIPGap)
                    || isNamed(parameter, GRB.DoubleParam.MIPGapAbs));
  }

  private interface Setter<K, V> {
    void set(K key, V value) throws GRBException;
  }

  private static void pass(
      Parameter parameter,
      Setter<GRB.IntParam, Integer> whole,
      Setter<GRB.DoubleParam, Double> real,
      Setter<String, String> text) {
    Optional<GRB.IntParam> wholeKey = find(GRB.IntParam.values(), parameter);
    Optional<GRB.DoubleParam> realKey = find(GRB.DoubleParam.values(), parameter);
    try {
      if (wholeKey.isPresent()) {
        whole.set(wholeKey.get(), parameter.asInt());
      } else if (realKey.isPresent()) {
        real.set(
            realKey.get(),
            Doubles.constrainToRange(parameter.asDouble(), -GRB.INFINITY, GRB.INFINITY));
      } else {
        text.set(parameter.name(), parameter.value());
      }
    } catch (GRBException e) {
      throw e.getErrorCode() == GRB.Error.UNKNOWN_PARAMETER
          ? parameter.unknownTo(GurobiSolver.NAME)
          : parameter.refused("Gurobi says \"" + Errors.reason(e) + "\"");
    }
  }

  private static <K extends Enum<K>> Optional<K> find(K[] keys, Parameter parameter) {
    return Arrays.stream(keys).filter(key -> isNamed(parameter, key)).findAny();
  }

  /** Gurobi ignores case and underscores in a name. */
  private static boolean isNamed(Parameter parameter, Enum<?> key) {
    return Ascii.equalsIgnoreCase(parameter.name().replace("_", ""), key.name().replace("_", ""));
  }
}
