package org.ienr.solver.ortools;

import java.util.regex.Pattern;
import org.ienr.modeling.solve.Parameter;

/**
 * The parameters under which a solver's status and bound would be false, with nothing to show it,
 * or under which it ends the process.
 */
enum UnsoundParameters {
  HIGHS(
      "objective_bound|solve_relaxation|infinite_(bound|cost)|(small|large)_matrix_value|user_.*_scale",
      ".*(feasibility|optimality|residual|kkt)_tolerance"),
  SCIP(
      "numerics/infinity|constraints/(countsols/.*|nonlinear/assumeconvex)",
      "numerics/((dual)?feastol|(sum)?epsilon)"),
  CBC("", "(integer|primal|dual)Tolerance"),
  GLOP("drop_magnitude", ".*feasibility_tolerance|preprocessor_zero_tolerance"),
  // Those that begin with mip_ say how a model is rounded to whole coefficients.
  CP_SAT(
      "mip_.*|debug_crash_.*|fix_variables_to_their_hinted_value"
          + "|instantiate_all_variables|use_exact_lp_reason|cut_max_active_count_value",
      "");

  private static final double TIGHTEST = 1e-10;
  private static final double LOOSEST = 1e-4;

  private final Pattern never;
  private final Pattern tolerances;

  UnsoundParameters(String never, String tolerances) {
    this.never = Pattern.compile(never, Pattern.CASE_INSENSITIVE);
    this.tolerances = Pattern.compile(tolerances, Pattern.CASE_INSENSITIVE);
  }

  /** Fails on one of them. */
  void refuse(Parameter parameter) {
    String why = ", since the solver's status and bound might not hold for your model";
    if (never.matcher(parameter.name()).matches()) {
      throw parameter.refused("leave it out" + why);
    }
    if (tolerances.matcher(parameter.name()).matches()
        && (parameter.asDouble() < TIGHTEST || parameter.asDouble() > LOOSEST)) {
      throw parameter.refused("give a number from 1e-10 to 1e-4" + why);
    }
  }
}
