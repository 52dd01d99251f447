package org.ienr.bench;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.io.Serializable;
import java.util.Map;
import org.ienr.modeling.solve.Solver;
import org.ienr.modeling.solve.SolverUnavailableException;
import org.ienr.modeling.solve.Tuning;

/**
 * The solvers' own parameters in a bench.
 *
 * @param shared those of every run
 * @param settings by name, those that one contender sets over them
 * @param logs whether the solvers' logs are wanted
 */
record Tunings(
    ImmutableMap<String, String> shared,
    ImmutableMap<String, ImmutableMap<String, String>> settings,
    boolean logs)
    implements Serializable {
  static final Tunings NONE = new Tunings(ImmutableMap.of(), ImmutableMap.of(), false);

  Tunings withShared(Map<String, String> parameters) {
    return new Tunings(ImmutableMap.copyOf(parameters), settings, logs);
  }

  Tunings withSetting(String name, Map<String, String> parameters) {
    checkArgument(
        name.matches("[\\p{L}\\p{N}._-]+"),
        "A setting cannot be named '%s'; use letters, digits, '.', '_' and '-'",
        name);
    return new Tunings(shared, over(settings, Map.of(name, ImmutableMap.copyOf(parameters))), logs);
  }

  Tunings withLogs() {
    return new Tunings(shared, settings, true);
  }

  /** Returns what {@link Contender#solver} is for each setting of a solver. */
  ImmutableList<String> variantsOf(String solver) {
    return settings.isEmpty()
        ? ImmutableList.of(solver)
        : settings.keySet().stream()
            .map(name -> solver + Contender.SEPARATOR + name)
            .collect(ImmutableList.toImmutableList());
  }

  ImmutableMap<String, String> of(Contender contender) {
    return over(shared, settings.getOrDefault(contender.setting(), ImmutableMap.of()));
  }

  /** Fails on a parameter or a log that the contender's solver refuses. */
  void check(Contender contender) {
    Tuning tuning = Tuning.none().withParameters(of(contender));
    if (tuning.parameters().isEmpty() && !logs) {
      return;
    }
    try {
      Solver solver = Solver.named(contender.adapter());
      // Finding it may have taken a licence seat, which the runs' processes need.
      solver.release();
      solver.tuned(logs ? tuning.withLog(line -> {}) : tuning);
    } catch (SolverUnavailableException expected) {
      // Its runs say so, or check the parameters in a process that has the solver.
    }
  }

  private static <V> ImmutableMap<String, V> over(Map<String, V> under, Map<String, V> top) {
    return ImmutableMap.<String, V>builder().putAll(under).putAll(top).buildKeepingLast();
  }
}
