package org.ienr.solver.ortools;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableMap;
import com.sun.jna.Pointer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.ienr.modeling.problem.Problem;
import org.ienr.modeling.solve.Limits;
import org.ienr.modeling.solve.Parameter;
import org.ienr.modeling.solve.Tuning;

/**
 * SCIP's parameters for a solve: ours, and then the user's.
 *
 * @param own the user's, each value of the Java type that matches SCIP's
 */
record ScipSettings(Tuning tuning, ImmutableMap<String, Object> own) {
  static final ScipSettings NONE = new ScipSettings(Tuning.none(), ImmutableMap.of());

  private static final int SMALL_COLUMNS = 1_000;
  private static final String PRESOLVE = "presolving/maxrounds";

  /** Lets SCIP itself judge each name and value. */
  static ScipSettings checked(String solver, Tuning tuning) {
    if (tuning.parameters().isEmpty()) {
      return new ScipSettings(tuning, ImmutableMap.of());
    }
    ScipApi api = NativeLibraries.scip();
    try (ScipInstance instance = new ScipInstance()) {
      return NativeOutput.sentTo(
          Optional.empty(),
          () ->
              instance.lend(
                  scip -> {
                    ImmutableMap.Builder<String, Object> own = ImmutableMap.builder();
                    for (Parameter parameter : tuning.parameters()) {
                      own.put(parameter.name(), tried(api, scip, solver, parameter));
                    }
                    return new ScipSettings(tuning, own.buildOrThrow());
                  }));
    }
  }

  ScipSettings withoutPresolve() {
    return new ScipSettings(
        tuning,
        ImmutableMap.<String, Object>builder().putAll(own).put(PRESOLVE, 0).buildKeepingLast());
  }

  /** After presolve SCIP can circle for ever on an unbounded LP; a small one needs none. */
  static boolean presolves(Problem problem) {
    return !isLinearProgram(problem) || problem.columns() > SMALL_COLUMNS;
  }

  static boolean isLinearProgram(Problem problem) {
    return !problem.hasIntegers() && problem.cones().isEmpty();
  }

  private static Object tried(ScipApi api, Pointer scip, String solver, Parameter parameter) {
    Pointer known = api.getParam(scip, parameter.name());
    if (known == null) {
      throw parameter.unknownTo(solver);
    }
    UnsoundParameters.SCIP.refuse(parameter);
    String text = parameter.value();
    Object value =
        switch (api.paramGetType(known)) {
          case 0 -> parameter.asBoolean();
          case 1 -> parameter.asInt();
          case 2 -> parameter.asLong();
          case 3 -> Math.max(-ScipApi.INFINITY, Math.min(ScipApi.INFINITY, parameter.asDouble()));
          case 4 -> {
            if (text.length() != 1 || !CharMatcher.ascii().matchesAllOf(text)) {
              throw parameter.refused("give one letter");
            }
            yield text.charAt(0);
          }
          default -> {
            if (text.contains("\"") || text.contains("#")) {
              throw parameter.refused("leave out quotation marks and #");
            }
            yield text;
          }
        };
    if (set(api, scip, parameter.name(), value) != ScipApi.OKAY) {
      throw parameter.refused("give a value in the range that SCIP's manual states");
    }
    return value;
  }

  /** Returns the settings as the lines of a SCIP settings file. */
  String asText(Problem problem, Limits limits, double absoluteGap) {
    return all(problem, limits, absoluteGap).entrySet().stream()
        .map(setting -> setting.getKey() + " = " + text(setting.getValue()))
        .collect(joining("\n"));
  }

  void apply(ScipApi api, Pointer scip, Problem problem, Limits limits, double absoluteGap) {
    all(problem, limits, absoluteGap)
        .forEach((name, value) -> ScipApi.check(set(api, scip, name, value), name));
  }

  private Map<String, Object> all(Problem problem, Limits limits, double absoluteGap) {
    Map<String, Object> all = new LinkedHashMap<>();
    // Ctrl-C belongs to the JVM.
    all.put("misc/catchctrlc", false);
    all.put("display/verblevel", tuning.log().isPresent() ? 4 : 0);
    // It tries huge values for want of bounds, and SCIP has then called such a point optimal.
    all.put("heuristics/trivial/freq", -1);
    // It cuts off the optimum where a row is tight there but for about 1e-9.
    all.put("constraints/linear/dualpresolving", false);
    all.put(PRESOLVE, presolves(problem) ? -1 : 0);
    all.put("numerics/feastol", Problem.TOLERANCE / 10);
    all.put("limits/gap", isLinearProgram(problem) ? 0 : limits.gap());
    all.put("limits/absgap", absoluteGap);
    all.put("limits/time", Math.min(ScipApi.INFINITY, limits.secondsLeft()));
    all.put("limits/totalnodes", limits.nodes() == Long.MAX_VALUE ? -1 : limits.nodes());
    // SCIP adds to the seed, and fails if that overflows.
    all.put("randomization/randomseedshift", limits.seed() % 1_000_000_000);
    all.putAll(own);
    return all;
  }

  private static String text(Object value) {
    if (value instanceof Double number) {
      return CNumbers.withoutPoint(number);
    }
    if (value instanceof Boolean flag) {
      return flag ? "TRUE" : "FALSE";
    }
    return value instanceof String ? "\"" + value + "\"" : value.toString();
  }

  private static int set(ScipApi api, Pointer scip, String name, Object value) {
    if (value instanceof Boolean flag) {
      return api.setBoolParam(scip, name, flag ? 1 : 0);
    } else if (value instanceof Integer number) {
      return api.setIntParam(scip, name, number);
    } else if (value instanceof Long number) {
      return api.setLongintParam(scip, name, number);
    } else if (value instanceof Double number) {
      return api.setRealParam(scip, name, number);
    } else if (value instanceof Character letter) {
      return api.setCharParam(scip, name, (byte) letter.charValue());
    }
    return api.setStringParam(scip, name, value.toString());
  }
}
